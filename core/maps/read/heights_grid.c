/* The cells of a grid that lie over the farm. */
#include "base/text.h"
#include "maps/read/heights.h"
#include "maps/read/sort.h"

enum { MAX_CELLS = 1000000, PROBES = 400 };

#define MARGIN_M 10.0
/* Finer cells show furrows and plants, not the lie of the land. */
#define FINEST_M 0.5
#define COARSE_M 8

static DripPoint place_of(const DripRaster *raster, double column, double row)
{
    return drip_point_step(drip_point_step(raster->origin, raster->across, column), raster->down,
                           row);
}

static DripPoint cell_of(const DripRaster *raster, DripPoint place)
{
    DripPoint zero = {0, 0};
    DripPoint from = drip_point_minus(place, raster->origin);
    double area = drip_point_side(raster->across, raster->down, zero);
    return (DripPoint){drip_point_side(from, raster->down, zero) / area,
                       drip_point_side(raster->across, from, zero) / area};
}

/* The longer side of the cells, at the farm. */
static double cell_size_m(const DripLayer *layer, const DripSite *site)
{
    DripPoint middle = drip_box_middle(site->box);
    DripPoint place = drip_crs_convert(&site->plane, &layer->system, middle);
    DripPoint across = drip_point_step(place, layer->raster->across, 1);
    DripPoint down = drip_point_step(place, layer->raster->down, 1);
    return fmax(drip_point_distance(middle, drip_crs_convert(&layer->system, &site->plane, across)),
                drip_point_distance(middle, drip_crs_convert(&layer->system, &site->plane, down)));
}

/* It has no columns when the box misses the grid. */
static DripWindow window_over(const DripLayer *layer, const DripSite *site, DripBox box,
                              double cell_m)
{
    const DripRaster *raster = layer->raster;
    box = drip_site_box_in(&site->plane, box, &layer->system,
                           place_of(raster, raster->columns / 2.0, raster->rows / 2.0).x);
    DripBox cells = DRIP_EMPTY_BOX;
    for (int i = 0; i < 4; i++)
        drip_box_add(&cells, cell_of(raster, (DripPoint){i % 2 ? box.high.x : box.low.x,
                                                         i / 2 ? box.high.y : box.low.y}));
    DripPoint first = {fmax(floor(cells.low.x), 0), fmax(floor(cells.low.y), 0)};
    DripPoint span = {fmin(ceil(cells.high.x), raster->columns - 1) - first.x,
                      fmin(ceil(cells.high.y), raster->rows - 1) - first.y};
    if (!(span.x >= 0 && span.y >= 0))
        return (DripWindow){0};
    int stride = (int)fmax(1, fmin(FINEST_M / cell_m + 0.01, fmin(span.x, span.y) / 2));
    while ((floor(span.x / stride) + 1) * (floor(span.y / stride) + 1) > MAX_CELLS)
        stride += 1 + stride / 16;
    return (DripWindow){(int)first.x, (int)first.y, (int)span.x / stride + 1,
                        (int)span.y / stride + 1, stride};
}

static gboolean in_a_field(const DripCover *cover, DripPoint point)
{
    for (guint i = 0; i < cover->fields->len; i++)
        if (drip_ring_contains(&g_array_index(cover->fields, DripRing, i), point))
            return TRUE;
    return FALSE;
}

/* Looks at an even sample of the cells without data, and of those with. */
static gboolean check_gaps(const DripSpot *spots, int count, const DripCover *cover,
                           GPtrArray *notes, GError **error)
{
    double in_fields[2] = {0, 0};
    int counts[2] = {0, 0};
    for (int i = 0; i < count; i++)
        counts[isnan(spots[i].elevation_m) != 0]++;
    for (int i = 0, seen[2] = {0, 0}; counts[1] > 0 && i < count; i++) {
        int missing = isnan(spots[i].elevation_m) != 0;
        int step = (counts[missing] / PROBES) | 1;
        if (seen[missing]++ % step == 0 && in_a_field(cover, spots[i].at))
            in_fields[missing] += step;
    }
    if (counts[0] == 0 || (in_fields[0] == 0 && in_fields[1] > 0))
        return drip_fail(error, "it has no data over the fields");
    if (in_fields[1] > 0)
        drip_map_note(notes,
                      "The grid has no data for about %s%% of the fields. There the ground is "
                      "bridged from the heights around.",
                      drip_digits(100 * in_fields[1] / (in_fields[0] + in_fields[1]), 2).text);
    return TRUE;
}

static void note_coarseness(const DripHeights *heights, gboolean whole_metres, GPtrArray *notes)
{
    if (heights->cell_m >= COARSE_M || whole_metres)
        drip_map_note(
            notes,
            "This grid is too coarse for emitters that do not compensate: its cells are %s m "
            "wide%s. A satellite's heights are often metres out, and 1 m in a head of 10 changes "
            "such an emitter's flow by 5%%. Survey the fields, or use compensating emitters.",
            drip_digits(heights->cell_m, 2).text,
            whole_metres ? " and its heights are whole metres" : "");
}

gboolean drip_heights_from_grid(DripHeights *heights, const DripLayer *layer,
                                const DripCover *cover, GPtrArray *notes, GError **error)
{
    double cell_m = cell_size_m(layer, cover->site);
    if (!(cell_m > 1e-4 && cell_m < 2000))
        return drip_fail(error, "its cells are %s m wide, which tells nothing of a field",
                         drip_digits(cell_m, 2).text);
    double margin_m = fmax(MARGIN_M, 1.5 * cell_m);
    DripWindow w = window_over(layer, cover->site, drip_box_widened(cover->box, margin_m), cell_m);
    int count = w.columns * w.rows;
    if (count == 0)
        return TRUE;
    g_autofree double *values = g_try_new(double, count);
    g_autofree DripSpot *spots = g_try_new(DripSpot, count);
    if (values == NULL || spots == NULL)
        return drip_no_memory(error);
    for (int i = 0; i < count; i++)
        values[i] = NAN;
    if (!layer->raster->read(layer->raster, &w, values, error))
        return FALSE;
    int n = 0;
    double rise_m = 0;
    gboolean whole_metres = drip_layer_height_unit(layer) == 1;
    for (int i = 0; i < count; i++) {
        /* To and fro, so that each cell is beside the one before. */
        int row = i / w.columns;
        int column = row % 2 == 0 ? i % w.columns : w.columns - 1 - i % w.columns;
        DripPoint place =
            place_of(layer->raster, w.column + column * w.stride, w.row + row * w.stride);
        spots[n] = (DripSpot){drip_crs_convert(&layer->system, &cover->site->plane, place),
                              values[row * w.columns + column] * drip_layer_height_unit(layer)};
        n += drip_extent_holds(&cover->whole, spots[n].at, margin_m);
    }
    drip_drop_no_data(spots, n, 10);
    if (n > 0 && !check_gaps(spots, n, cover, notes, error))
        return FALSE;
    for (int i = 0, first = heights->count; i < n; i++) {
        if (isnan(spots[i].elevation_m))
            continue;
        if (!drip_heights_add(heights, spots[i], FALSE, error))
            return FALSE;
        whole_metres &= spots[i].elevation_m == floor(spots[i].elevation_m);
        rise_m =
            fmax(rise_m, fabs(spots[i].elevation_m - heights->samples[first].spot.elevation_m));
        heights->layer = layer;
        heights->n_read++;
    }
    heights->cell_m = cell_m;
    heights->stride_m = cell_m * w.stride;
    note_coarseness(heights, whole_metres && rise_m > 0, notes);
    return TRUE;
}
