#include "farm/search/coarse_ground.h"

#define FINEST_CELL_M 2.0
enum { MOST_CELLS = 128, SLOPE_SAMPLES = 16 }; /* along a side of the field */

void drip_coarse_init(DripCoarseGround *ground, const DripLand *land, int field)
{
    const DripPlot *plot = &land->plots[field];
    int hint = 0;
    *ground = (DripCoarseGround){plot, drip_ring_box(&plot->rings[0]),
                                 drip_ground_is_plane(land->ground)};
    DripPoint size = drip_point_minus(ground->box.high, ground->box.low);
    ground->cell_m = MAX(FINEST_CELL_M, MAX(size.x, size.y) / (ground->is_plane ? 1 : MOST_CELLS));
    ground->columns = (int)(size.x / ground->cell_m) + 2;
    ground->rows = (int)(size.y / ground->cell_m) + 2;
    ground->elevations_m = g_new(double, ground->rows * ground->columns);
    /* To and fro, so that each corner is near the one before. */
    for (int i = 0; i < ground->rows * ground->columns; i++) {
        int row = i / ground->columns;
        int column = row % 2 ? ground->columns - 1 - i % ground->columns : i % ground->columns;
        DripPoint at = drip_point_step(ground->box.low, (DripPoint){column, row}, ground->cell_m);
        ground->elevations_m[row * ground->columns + column] =
            drip_ground_at(land->ground, at, &hint);
    }
}

void drip_coarse_clear(DripCoarseGround *ground)
{
    g_free(ground->elevations_m);
}

/* Points on a grid inside the field, and some of its corners. */
static GArray *sample_field(const DripCoarseGround *ground)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(DripPoint));
    const DripRing *edge = &ground->plot->rings[0];
    DripPoint size = drip_point_minus(ground->box.high, ground->box.low);
    for (int i = 0; i < SLOPE_SAMPLES * SLOPE_SAMPLES; i++) {
        int row = i / SLOPE_SAMPLES;
        DripPoint at = {ground->box.low.x + (i % SLOPE_SAMPLES + 0.5) * size.x / SLOPE_SAMPLES,
                        ground->box.low.y + (row + 0.5) * size.y / SLOPE_SAMPLES};
        if (drip_ring_contains(edge, at))
            g_array_append_val(points, at);
    }
    for (int i = 0; i < edge->count; i += 1 + edge->count / SLOPE_SAMPLES)
        g_array_append_val(points, edge->at[i]);
    return points;
}

DripPoint drip_coarse_slope(const DripCoarseGround *ground)
{
    g_autoptr(GArray) points = sample_field(ground);
    DripPoint mean = {0};
    DripPoint rise = {0};
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (guint i = 0; i < points->len; i++)
        mean = drip_point_step(mean, g_array_index(points, DripPoint, i), 1.0 / points->len);
    for (guint i = 0; i < points->len; i++) {
        DripPoint off = drip_point_minus(g_array_index(points, DripPoint, i), mean);
        rise = drip_point_step(
            rise, off,
            drip_coarse_at(ground, drip_coarse_cells(ground, g_array_index(points, DripPoint, i))));
        xx += off.x * off.x;
        xy += off.x * off.y;
        yy += off.y * off.y;
    }
    double det = MAX(xx * yy - xy * xy, 1e-9);
    return (DripPoint){(rise.x * yy - rise.y * xy) / det, (rise.y * xx - rise.x * xy) / det};
}

double drip_coarse_top_m(const DripCoarseGround *ground)
{
    g_autoptr(GArray) points = sample_field(ground);
    double top_m = -INFINITY;
    for (guint i = 0; i < points->len; i++)
        top_m = fmax(
            top_m,
            drip_coarse_at(ground, drip_coarse_cells(ground, g_array_index(points, DripPoint, i))));
    return top_m;
}
