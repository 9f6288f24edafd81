#include "land/land_read.h"

#include "land/reading.h"

/* Further than this beyond the ground's points, a height is a guess worth a warning. */
#define GUESSED_M 10
/* What a telephone's position may be out by. */
#define SAME_SOURCE_M 25

const DripParam drip_land_keys[] = {
    {"outline", .form = DRIP_FORM_GRID, DRIP_OPTIONAL,
     .help = "The corners of the fields, in order round each: a table with the columns x and y "
             "(east and north) or latitude and longitude, and perhaps field (its name) and hole "
             "(blank on the outer edge, else the hole's name)"},
    {"field_length", DRIP_LENGTH, DRIP_WITHIN(1, 20000), DRIP_OPTIONAL,
     .help = "In place of an outline: the side of a rectangle that runs east from (0, 0)"},
    {"field_width", DRIP_LENGTH, DRIP_WITHIN(0.1, 20000), DRIP_OPTIONAL,
     .help = "The side of that rectangle that runs north"},
    {"slope_along", DRIP_ANY_SLOPE, DRIP_DEFAULT(0),
     .help = "In place of ground: the rise along field_length, to the east"},
    {"slope_across", DRIP_ANY_SLOPE, DRIP_DEFAULT(0),
     .help = "In place of ground: the rise along field_width, to the north"},
    {"ground", .form = DRIP_FORM_GRID, DRIP_OPTIONAL,
     .help = "Heights, scattered, along contours or on a grid: a table with the columns x and y, "
             "or latitude and longitude, and elevation"},
    {"source_x", DRIP_ANY_COORDINATE,
     .help = "Where the pump or tank stands, east; at the first corner when left out"},
    {"source_y", DRIP_ANY_COORDINATE, .help = "Where the pump or tank stands, north"},
    {"source_latitude", DRIP_ANGLE, DRIP_WITHIN(-180, 180), DRIP_OPTIONAL,
     .read_text = drip_read_latitude,
     .help = "Where the pump or tank stands, negative in the south. Beside source_x, it places "
             "fields in metres on the globe"},
    {"source_longitude", DRIP_ANGLE, DRIP_WITHIN(-180, 360), DRIP_OPTIONAL,
     .read_text = drip_read_longitude,
     .help = "Where the pump or tank stands, negative in the west"},
    {NULL},
};

static gboolean read_rectangle(DripLand *land, const DripSpec *spec, GError **error)
{
    if (!drip_spec_given(spec, "field_length") && !drip_spec_given(spec, "field_width")) {
        drip_fail(error, "the land is missing: give outline, or field_length and "
                         "field_width");
        return FALSE;
    }
    if (!drip_spec_need(spec, "field_length", error) || !drip_spec_need(spec, "field_width", error))
        return FALSE;
    DripPoint size = {drip_spec_number(spec, "field_length"),
                      drip_spec_number(spec, "field_width")};
    DripPoint corners[] = {{0, 0}, {size.x, 0}, size, {0, size.y}};
    DripRing ring = {4, g_memdup2(corners, sizeof corners)};
    DripPlot plot = {g_strdup("1"), 1, g_memdup2(&ring, sizeof ring)};
    land->is_rectangle = TRUE;
    land->n_plots = 1;
    land->plots = g_memdup2(&plot, sizeof plot);
    drip_land_measure(land);
    return TRUE;
}

/* Whether a table is there to be used, in place of two numbers. */
static gboolean choose_table(const DripSpec *spec, const char *table, const char *first,
                             const char *second, gboolean *used, GError **error)
{
    int chosen[2] = {0, 0};
    *used = drip_places_given(drip_spec_arg(spec, table));
    if (*used &&
        (!drip_spec_choose(spec, (const char *const[]){table, first, NULL}, &chosen[0], error) ||
         !drip_spec_choose(spec, (const char *const[]){table, second, NULL}, &chosen[1], error)))
        return FALSE;
    *used = *used && chosen[0] == 0 && chosen[1] == 0;
    return TRUE;
}

/* Both keys or neither; NAN for neither. */
static gboolean read_pair(const DripSpec *spec, const char *x, const char *y, DripPoint *place,
                          GError **error)
{
    *place = (DripPoint){drip_spec_number(spec, x), drip_spec_number(spec, y)};
    return isnan(place->x) == isnan(place->y) ||
           (drip_spec_need(spec, x, error) && drip_spec_need(spec, y, error));
}

/* Given both ways, the source ties fields in metres to the globe. */
static gboolean tie_to_globe(DripLand *land, DripPoint degrees, GError **error)
{
    DripPoint in_utm;
    if (drip_land_place(land, degrees, TRUE, &in_utm))
        return drip_point_distance(in_utm, land->source) < SAME_SOURCE_M ||
               drip_fail(
                   error,
                   "source_x and source_y are %s from source_latitude and "
                   "source_longitude; give one pair, or make them agree",
                   drip_show_briefly(drip_point_distance(in_utm, land->source), DRIP_LENGTH).text);
    land->frame.on_globe = TRUE;
    land->frame.anchor = land->source;
    land->frame.latitude = degrees.y;
    land->frame.longitude = degrees.x;
    return TRUE;
}

static gboolean place_source(DripLand *land, DripPoint metres, DripPoint degrees, GError **error)
{
    DripPoint corner = land->plots[0].rings[0].at[0];
    gboolean is_degrees = !isnan(degrees.x) && (land->frame.is_degrees || isnan(metres.x));
    DripPoint place = is_degrees ? degrees : metres;
    land->has_source = !isnan(place.x);
    land->source = corner;
    if (!land->has_source)
        return TRUE;
    if (!drip_land_place(land, place, is_degrees, &land->source))
        return drip_fail(error, "the source is in degrees, and the fields are in metres that are "
                                "not UTM near it; give source_x and source_y");
    if (!is_degrees && land->frame.is_degrees && land->utm_zone == 0)
        return drip_fail(error, "the outline is in degrees, so give source_latitude and "
                                "source_longitude in place of source_x and source_y");
    double away_m = drip_point_distance(land->source, corner);
    if (away_m > DRIP_MAX_LAND_M)
        return drip_fail(error, "%s: the source is %s km from the fields%s",
                         is_degrees ? "source_latitude, source_longitude" : "source_x, source_y",
                         drip_digits(away_m / 1000, 3).text,
                         drip_land_miss_hint(land, place, is_degrees));
    if (land->frame.is_degrees)
        land->frame.origin = drip_point_minus((DripPoint){0, 0}, land->source);
    return is_degrees || isnan(degrees.x) || tie_to_globe(land, degrees, error);
}

static gboolean read_land(DripLand *land, const DripSpec *spec, GError **error)
{
    gboolean has_outline = FALSE;
    gboolean has_ground = FALSE;
    DripPoint metres;
    DripPoint degrees;
    if (!choose_table(spec, "outline", "field_length", "field_width", &has_outline, error) ||
        !choose_table(spec, "ground", "slope_along", "slope_across", &has_ground, error) ||
        !read_pair(spec, "source_x", "source_y", &metres, error) ||
        !read_pair(spec, "source_longitude", "source_latitude", &degrees, error))
        return FALSE;
    if (!isnan(degrees.x) && drip_degrees_fault(degrees) != NULL)
        return drip_fail(error, "source_latitude: %s", drip_degrees_fault(degrees));
    if (!(has_outline ? drip_outline_read(land, drip_spec_arg(spec, "outline"),
                                          isnan(degrees.x) ? NULL : &degrees, error)
                      : read_rectangle(land, spec, error)) ||
        !place_source(land, metres, degrees, error))
        return FALSE;
    if (has_ground)
        return drip_survey_read(land, drip_spec_arg(spec, "ground"), error);
    land->ground = drip_ground_new_plane(
        land->plots[0].rings[0].at[0],
        (DripPoint){drip_spec_number(spec, "slope_along"), drip_spec_number(spec, "slope_across")});
    return TRUE;
}

gboolean drip_land_read(DripLand *land, const DripSpec *spec, DripCall *call)
{
    *land = (DripLand){.frame.unit_m = 1};
    if (!read_land(land, spec, &call->error)) {
        drip_land_clear(land);
        return FALSE;
    }
    if (land->utm_zone != 0)
        drip_note(call, "The metres are taken as UTM zone %d%c on WGS 84.", ABS(land->utm_zone),
                  land->utm_zone > 0 ? 'N' : 'S');
    if (land->unsurveyed_m > GUESSED_M)
        drip_warn(call,
                  "The fields reach %s beyond the points of ground; heights there follow the "
                  "mean slope.",
                  drip_show_briefly(land->unsurveyed_m, DRIP_LENGTH).text);
    if (land->source_beyond_m > GUESSED_M)
        drip_warn(call,
                  "The source stands %s beyond the points of ground, so its height is a "
                  "guess; add a point there.",
                  drip_show_briefly(land->source_beyond_m, DRIP_LENGTH).text);
    return TRUE;
}
