/* Coordinates as people give them, in metres or in degrees. */
#include <string.h>

#include "input/table_open.h"
#include "land/reading.h"
#include "land/utm.h"

/* No field is watered nearer to the poles. */
#define NORTHMOST 72
#define SOUTHMOST (-56)
/* Metres are taken for UTM when that brings them so near to the degrees. */
#define UTM_FIT_M 3000

gboolean drip_places_given(const DripArg *arg)
{
    for (int row = 0; arg->given && row < arg->grid->rows; row++) {
        int figures = 0;
        for (int column = 0; column < arg->grid->columns; column++) {
            const DripCell *cell = drip_grid_at(arg->grid, row, column);
            if (cell->kind == DRIP_CELL_NUMBER || cell->kind == DRIP_CELL_ERROR)
                return TRUE;
            /* A title may hold a figure, as "WGS 84" does, but not start with one. */
            if (cell->kind == DRIP_CELL_TEXT)
                figures += g_ascii_isdigit(cell->text[strspn(cell->text, " +-.NSEW")]);
        }
        if (figures > 0)
            return TRUE;
    }
    return FALSE;
}

static gboolean has_pair(const DripTable *table, int first)
{
    if (!drip_table_has(table, first) || !drip_table_has(table, first + 1))
        return FALSE;
    for (int row = table->first_row; row < table->end_row; row++)
        if (!drip_cell_is_blank(drip_table_cell(table, row, first)) ||
            !drip_cell_is_blank(drip_table_cell(table, row, first + 1)))
            return TRUE;
    return FALSE;
}

gboolean drip_places_open(DripPlaces *places, const DripArg *arg, const DripParam *columns,
                          gboolean prefer_degrees, int most_rows, GError **error)
{
    DripTable *table = &places->table;
    if (!drip_table_open(table, arg, columns, DRIP_HEADER_REQUIRED, error))
        return FALSE;
    gboolean metres = has_pair(table, DRIP_AT_X);
    gboolean degrees = has_pair(table, DRIP_AT_LATITUDE);
    if (!metres && !degrees)
        return drip_table_fail(table, table->header_row, error,
                               "the table needs the columns x and y, or latitude and longitude");
    places->is_degrees = degrees && (prefer_degrees || !metres);
    for (int row = table->first_row, count = 0; row < table->end_row; row++)
        if (!drip_table_row_is_blank(table, row) && ++count > most_rows)
            return drip_table_fail(table, row, error, "the table may have at most %d points",
                                   most_rows);
    return TRUE;
}

const char *drip_degrees_fault(DripPoint place)
{
    if (fabs(place.x) > 360 || fabs(place.y) > 180 || (fabs(place.y) > 90 && fabs(place.x) > 90))
        return "these are not degrees; metres belong under x and y";
    if (place.y <= NORTHMOST && place.y >= SOUTHMOST)
        return NULL;
    if (fabs(place.y) > 90 || (place.x <= NORTHMOST && place.x >= SOUTHMOST))
        return "no farm lies at that latitude; latitude and longitude seem to be swapped";
    return fabs(place.y) > 85 ? "no farm lies at that latitude" : NULL;
}

gboolean drip_places_read(const DripPlaces *places, int row, DripPoint *place, GError **error)
{
    const DripTable *table = &places->table;
    int columns[] = {places->is_degrees ? DRIP_AT_LONGITUDE : DRIP_AT_X,
                     places->is_degrees ? DRIP_AT_LATITUDE : DRIP_AT_Y};
    DripArg args[2];
    for (int i = 0; i < 2; i++) {
        if (!drip_table_read(table, row, columns[i], &args[i], error))
            return FALSE;
        if (!args[i].given)
            return drip_table_fail(table, row, error, "%s is missing", args[i].param->name);
    }
    *place = (DripPoint){args[0].number, args[1].number};
    const char *fault = places->is_degrees ? drip_degrees_fault(*place) : NULL;
    return fault == NULL ||
           drip_table_fail(table, row, error, "latitude %s, longitude %s: %s",
                           drip_digits(place->y, 8).text, drip_digits(place->x, 8).text, fault);
}

gboolean drip_places_check_size(const DripPlaces *places, DripBox box, GError **error)
{
    double size = drip_point_distance(box.low, box.high);
    if (places->is_degrees || size == 0 || size >= 1 || fabs(box.low.x) > 360 ||
        fabs(box.low.y) > 180)
        return TRUE;
    return drip_table_fail(&places->table, places->table.first_row, error,
                           "as metres the whole %s is %s across; degrees belong under the headers "
                           "latitude and longitude",
                           places->table.name, drip_show_briefly(size, DRIP_LENGTH).text);
}

/* The zone in which the metres are near the degrees, or 0. A survey may overrun its zone. */
static int find_zone(DripPoint metres, double latitude, double longitude, double within_m)
{
    int own = ABS(drip_utm_zone(latitude, longitude));
    for (int i = 0; i < 6 && drip_could_be_utm(metres); i++) {
        int zone = ((own + 58 + i / 2) % 60 + 1) * (i % 2 == 0 ? 1 : -1);
        if (drip_point_distance(drip_utm_from_degrees(zone, latitude, longitude), metres) <
            within_m)
            return zone;
    }
    return 0;
}

gboolean drip_land_place(DripLand *land, DripPoint place, gboolean is_degrees, DripPoint *local)
{
    DripFrame *frame = &land->frame;
    if (is_degrees && !frame->on_globe) {
        DripPoint middle = drip_box_middle(land->box);
        land->utm_zone = frame->utm_zone =
            find_zone(drip_frame_out(frame, middle), place.y, place.x,
                      UTM_FIT_M + drip_point_distance(middle, land->box.high));
        frame->on_globe = frame->utm_zone != 0;
    }
    if (!is_degrees && frame->is_degrees && drip_could_be_utm(place)) {
        if (land->utm_zone == 0)
            land->utm_zone =
                find_zone(place, frame->latitude, frame->longitude,
                          UTM_FIT_M + drip_point_distance(land->box.low, land->box.high));
        is_degrees = land->utm_zone != 0;
        if (is_degrees)
            drip_utm_to_degrees(land->utm_zone, place, &place.y, &place.x);
    }
    if (is_degrees && !frame->on_globe)
        return FALSE;
    *local =
        is_degrees ? drip_frame_from_degrees(frame, place.y, place.x) : drip_frame_in(frame, place);
    return TRUE;
}

static double miss_m(const DripLand *land, DripPoint place, gboolean is_degrees)
{
    DripLand copy = *land;
    DripPoint local;
    if (!drip_land_place(&copy, place, is_degrees, &local))
        return INFINITY;
    return drip_point_distance(local, drip_box_clamp(land->box, local));
}

const char *drip_land_miss_hint(const DripLand *land, DripPoint place, gboolean is_degrees)
{
    double near_m = MIN(miss_m(land, place, is_degrees) / 10, DRIP_MAX_LAND_M);
    if (miss_m(land, (DripPoint){place.y, place.x}, is_degrees) < near_m)
        return is_degrees ? "; latitude and longitude seem to be swapped, here or in the outline"
                          : "; x and y seem to be swapped, here or in the outline";
    if (is_degrees && (miss_m(land, (DripPoint){-place.x, place.y}, TRUE) < near_m ||
                       miss_m(land, (DripPoint){place.x, -place.y}, TRUE) < near_m))
        return "; a sign seems to be wrong: south and west are negative";
    if (!is_degrees && fabs(place.x) <= 180 && fabs(place.y) <= 90 &&
        miss_m(land, place, TRUE) < near_m)
        return "; these seem to be degrees, which belong under latitude and longitude";
    return "";
}
