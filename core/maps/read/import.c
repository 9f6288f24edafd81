#include "maps/read/import.h"

#include "base/text.h"
#include "maps/read/fields.h"
#include "maps/read/formats.h"
#include "maps/read/job.h"
#include "maps/read/slivers.h"
#include "maps/read/sort.h"

/* How near to the fields heights must come, and a source or other fields. */
enum { GROUND_WITHIN_M = 50, SOURCE_WITHIN_M = 5000 };

static gboolean is_degrees(const DripCrs *system)
{
    return system->kind == DRIP_CRS_DEGREES || system->kind == DRIP_CRS_WEB_MERCATOR;
}

static gboolean read_layers(DripImportJob *job, const DripMapFile *file, GError **error)
{
    GPtrArray *notes = job->import->notes;
    if (!drip_read_map(file, job->layers, notes, error))
        return FALSE;
    for (guint i = 0; i < job->layers->len; i++) {
        DripLayer *layer = job->layers->pdata[i];
        if (layer->has_links && job->layers->len == 1)
            drip_map_note(notes, "It links to other files, and links are not followed.");
        if ((layer->n_spots > 0 || layer->raster != NULL) &&
            (!drip_layer_orient(layer, job->outline != NULL ? &job->site : NULL, notes, error) ||
             !drip_layer_sort(layer, notes, error)))
            return FALSE;
    }
    for (guint i = job->layers->len; i-- > 0;) {
        const DripLayer *layer = job->layers->pdata[i];
        if (layer->n_spots == 0 && layer->raster == NULL)
            g_ptr_array_remove_index(job->layers, i);
    }
    return TRUE;
}

static double reach_m(const DripLayer *layer)
{
    return layer->raster != NULL || (layer->n_spots >= 3 && !drip_layer_has_fields(layer))
               ? GROUND_WITHIN_M
               : SOURCE_WITHIN_M;
}

/* Moves the layers but `lead` onto the site, and drops those that miss it. */
static void join_layers(DripImportJob *job, const DripLayer *lead)
{
    for (guint i = 0; i < job->layers->len; i++) {
        DripLayer *layer = job->layers->pdata[i];
        g_autoptr(GError) reason = NULL;
        DripFit fit;
        if (layer == lead)
            continue;
        if (drip_site_fit(&job->site, layer, reach_m(layer), &fit, &reason)) {
            drip_site_join(&job->site, layer, &fit, job->import->notes);
            continue;
        }
        drip_map_note(job->import->notes, "%s is left out: %s.", drip_quote(layer->name).text,
                      reason->message);
        g_ptr_array_remove_index(job->layers, i--);
    }
}

/* The map's own fields lead; else the workbook's; else its first layer. */
static gboolean find_site(DripImportJob *job, GError **error)
{
    DripLayer *lead = NULL;
    g_autoptr(GError) reason = NULL;
    gboolean fits = FALSE;
    for (guint i = job->layers->len; i-- > 0;) {
        DripLayer *layer = job->layers->pdata[i];
        DripFit fit;
        lead = drip_layer_has_fields(layer) ? layer : lead;
        fits |=
            job->outline != NULL && drip_site_fit(&job->site, layer, reach_m(layer), &fit, &reason);
    }
    if (lead == NULL && !fits && reason != NULL && !job->held[DRIP_MAP_OUTLINE].is_example)
        return drip_fail(error, "%s", reason->message);
    if (lead == NULL && !fits && reason != NULL)
        drip_map_note(job->import->notes, "It was not joined to the fields in this workbook: %s.",
                      reason->message);
    if (lead != NULL || !fits) {
        g_clear_pointer(&job->outline, drip_layer_free);
        lead = lead != NULL ? lead : job->layers->pdata[0];
        if (!drip_site_found(&job->site, lead, error))
            return FALSE;
    }
    join_layers(job, lead);
    return TRUE;
}

static void cover_point(DripCover *cover, DripPoint point)
{
    drip_extent_add(&cover->whole, point);
    drip_box_add(&cover->box, point);
}

static void cover_field(DripCover *cover, int count, const void *corners, gsize step)
{
    DripRing ring = {count, g_new(DripPoint, count)};
    for (int i = 0; i < count; i++)
        cover_point(cover, ring.at[i] = *(const DripPoint *)(const void *)((const char *)corners +
                                                                           i * step));
    g_array_append_val(cover->fields, ring);
}

static void clear_field(gpointer ring)
{
    g_free(((DripRing *)ring)->at);
}

static void cover_fields(DripImportJob *job)
{
    DripCover *cover = &job->cover;
    const DripLayer *held = job->outline;
    for (guint i = 0; i < job->rings->len; i++) {
        const DripMapRing *ring = &g_array_index(job->rings, DripMapRing, i);
        if (ring->hole == NULL)
            cover_field(cover, ring->ring.count, ring->ring.at, sizeof(DripPoint));
    }
    for (int i = 0; held != NULL && i < held->n_shapes; i++)
        cover_field(cover, held->shapes[i].count, &held->spots[held->shapes[i].first].at,
                    sizeof(DripSpot));
    DripBox box = job->site.box;
    for (int i = 0; cover->fields->len == 0 && i < 4; i++)
        cover_point(cover,
                    (DripPoint){i % 2 ? box.high.x : box.low.x, i / 2 ? box.high.y : box.low.y});
    job->site.box = cover->box;
}

/* The point with the surest name; or the only point that there is. */
static void find_source(DripImportJob *job)
{
    int points = 0;
    int sources = 0;
    guint best = 0;
    for (guint l = 0; l < job->layers->len; l++) {
        const DripLayer *layer = job->layers->pdata[l];
        for (const DripShape *shape = layer->shapes;
             shape != NULL && shape < layer->shapes + layer->n_shapes; shape++) {
            gboolean named = shape->kind == DRIP_SHAPE_SOURCE;
            if ((!named && shape->kind != DRIP_SHAPE_POINT) ||
                !drip_extent_holds(&job->cover.whole, layer->spots[shape->first].at,
                                   SOURCE_WITHIN_M))
                continue;
            guint rank = named ? 1 + g_bit_storage(shape->words & DRIP_WORD_ANY_SOURCE) : 1;
            points++;
            sources += named;
            if (rank > best) {
                best = rank;
                job->source = shape;
                job->source_layer = layer;
            }
        }
    }
    /* Beside fields, a pin with such a name as theirs is a label. */
    gboolean is_label =
        job->source != NULL && job->rings->len > 0 && job->source->words & ~DRIP_WORD_OTHER;
    for (guint i = 0; job->source != NULL && i < job->rings->len; i++)
        is_label |= g_str_equal(g_array_index(job->rings, DripMapRing, i).field, job->source->name);
    if (job->source == NULL)
        return;
    if (sources == 0 && (points > 1 || is_label))
        job->source = NULL;
    else if (sources == 0)
        drip_map_note(job->import->notes, "Its only point was taken as the source.");
    else if (sources > 1)
        drip_map_note(job->import->notes,
                      "%d points might be the source. To choose another, name it "
                      "\"source\".",
                      sources);
}

/* Whether what the workbook holds lies at these fields; *at is its first place on the plane. */
static gboolean belongs(DripImportJob *job, DripMapPart part, DripPoint *at)
{
    g_autoptr(DripLayer) layer = drip_held_layer(&job->held[part], part);
    gboolean new_fields = job->rings->len > 0;
    DripSite site = job->site;
    DripFit fit;
    if (layer == NULL)
        return FALSE;
    if ((new_fields && job->held[part].is_example) ||
        !drip_site_fit(&site, layer, reach_m(layer), &fit, NULL)) {
        job->import->stale[part] = new_fields && job->import->tables[part].rows == 0;
        return FALSE;
    }
    *at = drip_crs_convert(&fit.layer, &fit.plane, layer->spots[0].at);
    return TRUE;
}

static gboolean import_source(DripImportJob *job, GError **error)
{
    DripSample source = {0};
    find_source(job);
    if (job->source == NULL) {
        if (belongs(job, DRIP_MAP_SOURCE, &source.spot.at))
            cover_point(&job->cover, source.spot.at);
        return TRUE;
    }
    source.spot = job->source_layer->spots[job->source->first];
    cover_point(&job->cover, source.spot.at);
    return drip_write_spots(job->import, DRIP_MAP_SOURCE, &job->site,
                            is_degrees(&job->source_layer->system) || is_degrees(&job->site.given),
                            &source, 1, error);
}

static gboolean import_ground(DripImportJob *job, GError **error)
{
    DripHeights *heights = &job->heights;
    DripPoint at;
    gboolean has_ground = belongs(job, DRIP_MAP_GROUND, &at);
    if (!drip_heights_read(heights, job->layers, &job->cover, job->import->notes, error))
        return FALSE;
    if (heights->count > 0 && heights->from_edges && has_ground && job->rings->len > 0) {
        drip_map_note(job->import->notes, "The workbook's ground stays: the map has heights only "
                                          "along its outlines.");
        heights->count = 0;
    }
    if (heights->count == 0)
        return TRUE;
    if (job->cover.fields->len == 0 && (heights->miss_m > 2 * DRIP_THIN_TOLERANCE_M ||
                                        heights->stride_m > fmax(heights->cell_m, 1)))
        return drip_fail(error,
                         "it has too many heights to be taken whole; import the fields first, "
                         "so that it can be cut to them");
    job->import->stale[DRIP_MAP_GROUND] = FALSE;
    return drip_write_spots(job->import, DRIP_MAP_GROUND, &job->site,
                            is_degrees(&heights->layer->system) || is_degrees(&job->site.given),
                            heights->samples, heights->count, error);
}

static gboolean run(DripImportJob *job, const DripMapFile *file, GError **error)
{
    job->outline = drip_held_layer(&job->held[DRIP_MAP_OUTLINE], DRIP_MAP_OUTLINE);
    if (job->outline != NULL && !drip_site_found(&job->site, job->outline, NULL))
        g_clear_pointer(&job->outline, drip_layer_free);
    if (!read_layers(job, file, error))
        return FALSE;
    if (job->layers->len == 0)
        return drip_import_report(job, error);
    if (!find_site(job, error) ||
        (job->rings = drip_map_fields(job->layers, job->import->notes, error)) == NULL)
        return FALSE;
    drip_trim_slivers(job->rings, job->import->notes);
    cover_fields(job);
    return (job->rings->len == 0 ||
            drip_write_outline(job->import, &job->site, is_degrees(&job->site.given), job->rings,
                               error)) &&
           import_source(job, error) && import_ground(job, error) && drip_import_report(job, error);
}

gboolean drip_map_import(const DripMapFile *file, const DripHeld *held, DripImport *import,
                         GError **error)
{
    g_autoptr(GPtrArray) layers = g_ptr_array_new_with_free_func((GDestroyNotify)drip_layer_free);
    g_autoptr(GArray) fields = g_array_new(FALSE, FALSE, sizeof(DripRing));
    g_array_set_clear_func(fields, clear_field);
    g_autoptr(GError) reason = NULL;
    DripImportJob job = {held, import, layers};
    job.cover = (DripCover){&job.site, fields, drip_extent_empty(), DRIP_EMPTY_BOX};
    import->notes = g_ptr_array_new_with_free_func(g_free);
    gboolean done = run(&job, file, &reason);
    g_clear_pointer(&job.outline, drip_layer_free);
    g_clear_pointer(&job.rings, g_array_unref);
    g_free(job.heights.samples);
    return done || drip_fail(error, "%s cannot be imported: %s.", drip_quote(file->name).text,
                             reason->message);
}

void drip_import_clear(DripImport *import)
{
    for (int part = 0; part < DRIP_MAP_PARTS; part++) {
        drip_result_clear(&import->tables[part]);
        g_clear_pointer(&import->systems[part], g_free);
    }
    g_clear_pointer(&import->summary, g_free);
    g_clear_pointer(&import->notes, g_ptr_array_unref);
}
