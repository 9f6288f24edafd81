#include "maps/read/heights.h"

#include "base/text.h"
#include "maps/read/sort.h"

/* A survey of up to so many points is kept whole. */
enum { MAX_UNTHINNED = 5000, MAX_ALONG_CONTOURS = 300000, LAST_MARGIN_M = 8000 };

#define CONTOUR_STEP_M 5.0
#define FIRST_MARGIN_M 30.0
#define NEAR_FIELD_M 10
/* Between the fields only a main is laid. */
#define SLACK_BETWEEN 8
#define SAME_SPOT_M 0.01

gboolean drip_heights_add(DripHeights *heights, DripSpot spot, gboolean kept, GError **error)
{
    if (heights->count == heights->room) {
        int room = MAX(2 * heights->room, 1024);
        DripSample *samples = room <= 4 * DRIP_MAP_MAX_POINTS
                                  ? g_try_renew(DripSample, heights->samples, room)
                                  : NULL;
        if (samples == NULL)
            return drip_no_memory(error);
        heights->samples = samples;
        heights->room = room;
    }
    heights->samples[heights->count++] = (DripSample){spot, 1, kept};
    return TRUE;
}

static gboolean is_near(const DripCover *cover, DripPoint point)
{
    return drip_extent_holds(&cover->whole, point, LAST_MARGIN_M);
}

/* The heights of a polygon that are all the same are those at which it is shown, not the ground's.
 */
static gboolean gives_heights(const DripLayer *layer, const DripShape *shape, gboolean edges)
{
    if (shape->kind == DRIP_SHAPE_LINE || shape->kind == DRIP_SHAPE_OUTER ||
        shape->kind == DRIP_SHAPE_INNER)
        return edges && !drip_shape_is_level(layer, shape);
    return !edges && shape->kind != DRIP_SHAPE_NOTHING;
}

static gboolean add_spots(DripHeights *heights, const GPtrArray *layers, const DripCover *cover,
                          gboolean edges, GError **error)
{
    for (guint l = 0; l < layers->len; l++) {
        const DripLayer *layer = layers->pdata[l];
        for (int i = 0; i < layer->n_shapes; i++) {
            const DripShape *shape = &layer->shapes[i];
            for (int k = gives_heights(layer, shape, edges) ? 0 : shape->count; k < shape->count;
                 k++) {
                DripSpot spot = layer->spots[shape->first + k];
                if (isnan(spot.elevation_m) || !is_near(cover, spot.at))
                    continue;
                if (!drip_heights_add(heights, spot, TRUE, error))
                    return FALSE;
                heights->layer = heights->layer != NULL ? heights->layer : layer;
            }
        }
    }
    return TRUE;
}

/* Triangles would cut across a contour whose points are far apart, so more are on offer along it.
 * With a step of 0 it only measures. */
static gboolean walk_contours(DripHeights *heights, const GPtrArray *layers, const DripCover *cover,
                              double step_m, double *length_m, GError **error)
{
    for (guint l = 0; l < layers->len; l++) {
        const DripLayer *layer = layers->pdata[l];
        for (int i = 0; i < layer->n_shapes; i++) {
            const DripSpot *spots = &layer->spots[layer->shapes[i].first];
            for (int k = 1;
                 layer->shapes[i].kind == DRIP_SHAPE_CONTOUR && k < layer->shapes[i].count; k++) {
                if (!is_near(cover, spots[k - 1].at) || !is_near(cover, spots[k].at))
                    continue;
                double piece_m = drip_point_distance(spots[k - 1].at, spots[k].at);
                int steps = step_m > 0 ? (int)(piece_m / step_m) : 0;
                *length_m += piece_m;
                for (int s = 1; s < steps; s++) {
                    DripPoint at =
                        drip_point_between(spots[k - 1].at, spots[k].at, 1.0 * s / steps);
                    if (!drip_heights_add(heights, (DripSpot){at, spots[k].elevation_m}, FALSE,
                                          error))
                        return FALSE;
                }
            }
        }
    }
    return TRUE;
}

static DripExtent extent_within(const DripHeights *heights, const DripCover *cover, double margin_m)
{
    DripExtent extent = drip_extent_empty();
    for (int i = 0; i < heights->count; i++)
        if (drip_extent_holds(&cover->whole, heights->samples[i].spot.at, margin_m))
            drip_extent_add(&extent, heights->samples[i].spot.at);
    return extent;
}

/* With the least margin that leaves heights all round the farm, as far as there are any. */
static void cut(DripHeights *heights, const DripCover *cover)
{
    DripExtent all = extent_within(heights, cover, LAST_MARGIN_M);
    double margin_m = FIRST_MARGIN_M / 2;
    for (gboolean enough = FALSE; !enough && margin_m < LAST_MARGIN_M;) {
        DripExtent extent = extent_within(heights, cover, margin_m *= 2);
        enough = TRUE;
        for (int i = 0; i < DRIP_EXTENT_SIDES; i++)
            enough &= extent.at[i] >= fmin(all.at[i], cover->whole.at[i]);
    }
    int n = 0;
    for (int i = 0; i < heights->count; i++)
        if (drip_extent_holds(&cover->whole, heights->samples[i].spot.at, margin_m))
            heights->samples[n++] = heights->samples[i];
    heights->count = n;
}

static int count_kept(const DripHeights *heights)
{
    int kept = 0;
    for (int i = 0; i < heights->count; i++)
        kept += heights->samples[i].kept;
    return kept;
}

static gboolean spans_fields(const DripHeights *heights, const DripCover *cover)
{
    DripExtent extent = extent_within(heights, cover, LAST_MARGIN_M);
    for (guint i = 0; i < cover->fields->len; i++) {
        const DripRing *ring = &g_array_index(cover->fields, DripRing, i);
        for (int k = 0; k < ring->count; k++)
            if (!drip_extent_holds(&extent, ring->at[k], NEAR_FIELD_M))
                return FALSE;
    }
    return heights->count >= 3;
}

static gboolean from_shapes(DripHeights *heights, const GPtrArray *layers, const DripCover *cover,
                            GError **error)
{
    double length_m = 0;
    if (!add_spots(heights, layers, cover, FALSE, error))
        return FALSE;
    heights->from_edges = heights->count < 3;
    if ((!spans_fields(heights, cover) && !add_spots(heights, layers, cover, TRUE, error)) ||
        !walk_contours(heights, layers, cover, 0, &length_m, error) ||
        !walk_contours(heights, layers, cover, fmax(CONTOUR_STEP_M, length_m / MAX_ALONG_CONTOURS),
                       &length_m, error))
        return FALSE;
    if (count_kept(heights) > MAX_UNTHINNED)
        cut(heights, cover);
    heights->n_read = count_kept(heights);
    for (int i = 0; heights->n_read > MAX_UNTHINNED && i < heights->count; i++)
        heights->samples[i].kept = FALSE;
    return TRUE;
}

static int by_place(gconstpointer a, gconstpointer b, gpointer data)
{
    DripPoint first = ((const DripSample *)data)[*(const int *)a].spot.at;
    DripPoint second = ((const DripSample *)data)[*(const int *)b].spot.at;
    double gap = round(first.x / SAME_SPOT_M) - round(second.x / SAME_SPOT_M);
    if (gap == 0)
        gap = round(first.y / SAME_SPOT_M) - round(second.y / SAME_SPOT_M);
    return (gap > 0) - (gap < 0);
}

/* Of several heights at one place the first stays. */
static gboolean drop_repeats(DripHeights *heights, GPtrArray *notes, GError **error)
{
    DripSample *samples = heights->samples;
    g_autofree int *order = g_try_new(int, heights->count + 1);
    if (order == NULL)
        return drip_no_memory(error);
    for (int i = 0; i < heights->count; i++)
        order[i] = i;
    g_qsort_with_data(order, heights->count, sizeof *order, by_place, samples);
    double worst_m = 0;
    for (int i = 1, first = 0; i < heights->count; i++) {
        if (by_place(&order[first], &order[i], samples) != 0) {
            first = i;
            continue;
        }
        DripSpot *repeat = &samples[order[i]].spot;
        worst_m = fmax(worst_m, fabs(repeat->elevation_m - samples[order[first]].spot.elevation_m));
        repeat->elevation_m = NAN;
    }
    int n = 0;
    for (int i = 0; i < heights->count; i++)
        if (!isnan(samples[i].spot.elevation_m))
            samples[n++] = samples[i];
    heights->count = n;
    if (worst_m > DRIP_THIN_TOLERANCE_M)
        drip_map_note(notes, "Some places have two heights, up to %s m apart; the first was kept.",
                      drip_digits(worst_m, 2).text);
    return TRUE;
}

static void give_slack(DripHeights *heights, const DripCover *cover)
{
    guint count = cover->fields->len;
    g_autofree DripExtent *extents = g_new(DripExtent, count + 1);
    for (guint i = 0; i < count; i++) {
        const DripRing *ring = &g_array_index(cover->fields, DripRing, i);
        extents[i] = drip_extent_empty();
        for (int k = 0; k < ring->count; k++)
            drip_extent_add(&extents[i], ring->at[k]);
    }
    double near_m = fmax(NEAR_FIELD_M, 1.5 * heights->stride_m);
    /* The field of one sample is the first to be tried for the next. */
    for (guint i = 0, field = 0; count > 0 && i < (guint)heights->count; i++) {
        guint tried = 0;
        for (; tried < count &&
               !drip_extent_holds(&extents[field], heights->samples[i].spot.at, near_m);
             tried++)
            field = (field + 1) % count;
        heights->samples[i].slack = tried < count ? 1 : SLACK_BETWEEN;
    }
}

gboolean drip_heights_read(DripHeights *heights, const GPtrArray *layers, const DripCover *cover,
                           GPtrArray *notes, GError **error)
{
    int grids = 0;
    for (guint i = 0; i < layers->len; i++) {
        const DripLayer *layer = layers->pdata[i];
        grids += layer->raster != NULL;
        if (layer->raster != NULL && !drip_heights_from_grid(heights, layer, cover, notes, error))
            return FALSE;
    }
    if ((grids == 0 && !from_shapes(heights, layers, cover, error)) ||
        (grids != 1 && !drop_repeats(heights, notes, error)))
        return FALSE;
    give_slack(heights, cover);
    if (!drip_thin(heights->samples, heights->count, &heights->miss_m, error))
        return FALSE;
    if (isnan(heights->miss_m) && heights->count > 1)
        drip_map_note(notes, "Its %d heights lie in one line, which tells no ground.",
                      heights->count);
    int n = 0;
    for (int i = 0; !isnan(heights->miss_m) && i < heights->count; i++)
        if (heights->samples[i].kept)
            heights->samples[n++] = heights->samples[i];
    heights->count = n;
    return TRUE;
}
