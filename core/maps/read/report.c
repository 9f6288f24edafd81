/* What an import tells the user. */
#include "base/text.h"
#include "maps/read/fields.h"
#include "maps/read/job.h"

enum { MAX_NAMED = 4, MAX_NOTES = 14, SPIKE_M = 3 };

static const char *plural(int count)
{
    return count == 1 ? "" : "s";
}

static void sum_up_fields(GString *text, const GArray *rings, double area_m2)
{
    int fields = 0;
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < rings->len; i++) {
        const DripMapRing *ring = &g_array_index(rings, DripMapRing, i);
        if (ring->hole == NULL && ++fields <= MAX_NAMED)
            g_string_append_printf(names, "%s%s", fields > 1 ? ", " : "",
                                   drip_quote(ring->field).text);
    }
    int holes = (int)rings->len - fields;
    g_string_append_printf(text, "Outline: %d field%s (%s%s)", fields, plural(fields), names->str,
                           fields > MAX_NAMED ? " and more" : "");
    if (holes > 0)
        g_string_append_printf(text, " with %d hole%s", holes, plural(holes));
    if (!isnan(area_m2))
        g_string_append_printf(text, ", %s ha or %s acres", drip_digits(area_m2 / 1e4, 4).text,
                               drip_digits(area_m2 / 4046.8564224, 4).text);
    g_string_append(text, ".\n");
}

static void sum_up_ground(GString *text, const DripHeights *heights)
{
    double low_m = INFINITY;
    double high_m = -INFINITY;
    for (int i = 0; i < heights->count; i++) {
        low_m = fmin(low_m, heights->samples[i].spot.elevation_m);
        high_m = fmax(high_m, heights->samples[i].spot.elevation_m);
    }
    g_string_append_printf(text, "Ground: %d heights from %s to %s m", heights->count,
                           drip_digits(round(low_m * 100) / 100, 7).text,
                           drip_digits(round(high_m * 100) / 100, 7).text);
    if (heights->count < heights->n_read && (heights->cell_m > 0 || heights->miss_m > 0))
        g_string_append_printf(text, ", which keep within %d cm of the %d that were read",
                               (int)ceil(100 * fmax(heights->miss_m, 0.001)), heights->n_read);
    g_string_append(text, ".\n");
}

static void sum_up_source(GString *text, const DripShape *source)
{
    /* A surveyor's point has a number for its name, and a code that says more. */
    const char *name = drip_map_words(source->name) != 0 || source->group[0] == '\0'
                           ? source->name
                           : source->group;
    g_string_append_printf(text, "Source: %s.\n",
                           name[0] != '\0' ? drip_quote(name).text : "one point");
}

/* A slip of the pen, or a mark for no data that the file does not declare. */
static void note_spike(const DripHeights *heights, GPtrArray *notes)
{
    const DripSample *samples = heights->samples;
    for (int sign = -1; sign <= 1; sign += 2) {
        const DripSpot *extreme = &samples[0].spot;
        for (int i = 1; i < heights->count; i++)
            if (sign * (samples[i].spot.elevation_m - extreme->elevation_m) > 0)
                extreme = &samples[i].spot;
        gboolean stands_out = FALSE;
        for (int i = 0; i < heights->count; i++)
            stands_out |= fabs(samples[i].spot.elevation_m - extreme->elevation_m) >
                          SPIKE_M + drip_point_distance(samples[i].spot.at, extreme->at);
        if (stands_out)
            drip_map_note(notes,
                          "The height of %s m would make a cliff. Check that it is true ground.",
                          drip_digits(extreme->elevation_m, 6).text);
    }
}

static void note_ground(const DripHeights *heights, GPtrArray *notes)
{
    const DripLayer *layer = heights->layer;
    const DripCrs *system = &layer->system;
    note_spike(heights, notes);
    if (heights->miss_m > 2 * DRIP_THIN_TOLERANCE_M)
        drip_map_note(notes,
                      "The ground is too rough to keep to a few centimetres with %d points. "
                      "If the map shows crops, trees or roofs, use one of the bare ground.",
                      DRIP_THIN_MAX_POINTS);
    if (heights->stride_m > heights->cell_m)
        drip_map_note(notes, "The grid was read at every %s m.",
                      drip_digits(heights->stride_m, 2).text);
    if (layer->handheld || (heights->from_edges && system->kind == DRIP_CRS_DEGREES))
        drip_map_note(notes,
                      "Heights from a hand-held GPS or from Google Earth are often metres out, "
                      "which is too coarse for emitters that do not compensate.");
    if (heights->from_edges)
        drip_map_note(notes,
                      "The only heights are along the outlines and other lines, so a rise or "
                      "a dip inside a field is missed.");
    if (system->height_unit_m == 0 &&
        (system->unit_m != 1 || layer->height_unit_unsure || layer->raster != NULL))
        drip_map_note(notes, "The heights have no unit; they were taken as %s.",
                      system->unit_m == 1 ? "metres" : "feet, as x and y are");
    if (layer->zeros > 0)
        drip_map_note(notes, "Heights of 0 among the others were taken as unknown.");
}

static void note_layer(const DripLayer *layer, gboolean has_ground, GPtrArray *notes)
{
    g_autofree char *name = drip_crs_to_text(&layer->system);
    if (layer->zeros > 0 && !has_ground)
        drip_map_note(
            notes,
            "Its altitudes are 0, which means unknown and not level, so it gives no ground.");
    if (layer->system.other_datum)
        drip_map_note(
            notes, "Its degrees, in %s, were taken as WGS 84's, which are within about 2 m.", name);
    if (layer->system.kind == DRIP_CRS_WEB_MERCATOR)
        drip_map_note(notes, "Web Mercator is not true to scale, so it was turned into degrees.");
    if (layer->system.kind == DRIP_CRS_UNNAMED && !layer->unit_stated)
        drip_map_note(notes, "Its x and y have no unit; they were taken as %s.",
                      layer->system.unit_m == 1 ? "metres" : "feet, as the fields' were");
}

/* Notes on single shapes come first, and may be many. */
static void shorten(GPtrArray *notes)
{
    if (notes->len <= MAX_NOTES)
        return;
    guint dropped = notes->len - MAX_NOTES + 1;
    g_ptr_array_remove_range(notes, MAX_NAMED, dropped);
    g_ptr_array_insert(notes, MAX_NAMED, g_strdup("More notes of this kind are left out."));
}

static gboolean refuse_empty(const GPtrArray *notes, GError **error)
{
    g_autoptr(GString) text = g_string_new("it holds no outline, ground or source.");
    for (guint i = 0; i < MIN(notes->len, MAX_NAMED); i++)
        g_string_append_printf(text, " %s", (const char *)notes->pdata[i]);
    return drip_fail(error, "%.*s", (int)text->len - 1, text->str);
}

gboolean drip_import_report(DripImportJob *job, GError **error)
{
    DripImport *import = job->import;
    gboolean has_fields = import->tables[DRIP_MAP_OUTLINE].rows > 0;
    gboolean has_ground = import->tables[DRIP_MAP_GROUND].rows > 0;
    if (has_ground)
        note_ground(&job->heights, import->notes);
    for (guint i = 0; i < job->layers->len; i++)
        note_layer(job->layers->pdata[i], has_ground, import->notes);
    if (!has_fields && !has_ground && job->source == NULL)
        return refuse_empty(import->notes, error);
    double area_m2 = drip_import_check(import, job->held);
    shorten(import->notes);
    GString *text = g_string_new(NULL);
    if (has_fields)
        sum_up_fields(text, job->rings, area_m2);
    if (has_ground)
        sum_up_ground(text, &job->heights);
    if (job->source != NULL)
        sum_up_source(text, job->source);
    g_autofree char *system = drip_crs_to_text(&job->site.given);
    if (job->site.given.kind == DRIP_CRS_PLANE || job->site.given.kind == DRIP_CRS_UTM)
        g_string_append_printf(text, "System: %s%s.\n", system,
                               job->site.given.unit_m != 1 ? "; written in metres" : "");
    import->summary = g_string_free(text, FALSE);
    return TRUE;
}
