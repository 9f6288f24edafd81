#include "farm/search/lateral_sketch.h"

#include "hydraulics/exact/line.h"

#define FINEST_CELL_M 2.0
enum { MOST_CELLS = 128, FEWEST_SAMPLES = 5, MOST_SAMPLES = 14, SLOPE_SAMPLES = 16 };

/* For a lateral of so many outlets. */
typedef struct {
    double along_m; /* lost from one spacing before the first outlet to the last */
    double sum_m;   /* of along_m for every smaller number */
    double entry_m; /* what the take-off and the true distance to the first outlet add */
} Loss;

struct DripRelief {
    const DripPlot *plot;
    const DripPlanting *planting;
    DripTube tube, takeoff;
    double outlet_lph;
    GArray *losses;
    DripBox box;
    gboolean is_plane;
    double cell_m;
    int columns, rows; /* of corners */
    double *ground;
};

DripRelief *drip_relief_new(const DripJob *job, int field)
{
    DripRelief *relief = g_new0(DripRelief, 1);
    const DripPlanting *planting = relief->planting = &job->plantings[field];
    DripConnection connection = drip_design_outlet_connection(&planting->lateral);
    int hint = 0;
    relief->plot = &job->land->plots[field];
    relief->tube = drip_tube(&planting->lateral.friction, &connection, planting->bore_mm);
    relief->takeoff = (DripTube){relief->tube.bore, 0, planting->takeoff_coefficient};
    relief->outlet_lph = drip_planting_outlet_lph(planting);
    relief->losses = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(Loss)), 1);
    relief->box = drip_ring_box(&relief->plot->rings[0]);
    relief->is_plane = drip_ground_is_plane(job->land->ground);
    DripPoint size = drip_point_minus(relief->box.high, relief->box.low);
    relief->cell_m = MAX(FINEST_CELL_M, MAX(size.x, size.y) / (relief->is_plane ? 1 : MOST_CELLS));
    relief->columns = (int)(size.x / relief->cell_m) + 2;
    relief->rows = (int)(size.y / relief->cell_m) + 2;
    relief->ground = g_new(double, relief->rows * relief->columns);
    for (int i = 0; i < relief->rows * relief->columns; i++) {
        int row = i / relief->columns;
        int column = row % 2 ? relief->columns - 1 - i % relief->columns : i % relief->columns;
        DripPoint at = drip_point_step(relief->box.low, (DripPoint){column, row}, relief->cell_m);
        relief->ground[row * relief->columns + column] =
            drip_ground_at(job->land->ground, at, &hint);
    }
    return relief;
}

void drip_relief_free(DripRelief *relief)
{
    g_array_unref(relief->losses);
    g_free(relief->ground);
    g_free(relief);
}

static DripPoint in_cells(const DripRelief *relief, DripPoint point)
{
    return drip_point_step((DripPoint){0}, drip_point_minus(point, relief->box.low),
                           1 / relief->cell_m);
}

static inline double ground_at(const DripRelief *relief, DripPoint cells)
{
    int column = CLAMP((int)cells.x, 0, relief->columns - 2);
    int row = CLAMP((int)cells.y, 0, relief->rows - 2);
    const double *low = relief->ground + row * relief->columns + column;
    const double *high = low + relief->columns;
    double south = low[0] + (cells.x - column) * (low[1] - low[0]);
    double north = high[0] + (cells.x - column) * (high[1] - high[0]);
    return south + (cells.y - row) * (north - south);
}

static const Loss *losses_up_to(DripRelief *relief, int outlets)
{
    const DripDesign *lateral = &relief->planting->lateral;
    while ((int)relief->losses->len <= outlets) {
        Loss last = g_array_index(relief->losses, Loss, relief->losses->len - 1);
        double flow_lph = relief->losses->len * relief->outlet_lph;
        double ignored = 0;
        Loss next = {last.along_m +
                         drip_tube_loss(&relief->tube, lateral->spacing_m, flow_lph, &ignored),
                     last.sum_m + last.along_m,
                     drip_tube_loss(&relief->takeoff, lateral->first_outlet_m - lateral->spacing_m,
                                    flow_lph, &ignored)};
        g_array_append_val(relief->losses, next);
    }
    return &g_array_index(relief->losses, Loss, 0);
}

/* `start` and `step`, a metre along the lateral, are in cells. */
static void add_lateral(DripRelief *relief, DripTakeoff *takeoff, DripPoint start, DripPoint step,
                        double length_m)
{
    const DripDesign *lateral = &relief->planting->lateral;
    double count = length_m > 0 ? drip_design_outlets_on(lateral, length_m + 1e-6) : 0;
    int outlets = (int)MIN(count, DRIP_MAX_OUTLETS);
    if (outlets < 1)
        return;
    const Loss *losses = losses_up_to(relief, outlets);
    int samples = relief->is_plane
                      ? FEWEST_SAMPLES
                      : (int)CLAMP(length_m / relief->cell_m / 1.5, FEWEST_SAMPLES, MOST_SAMPLES);
    double lost_m = losses[outlets].entry_m + losses[outlets].along_m;
    double stride = (outlets - 1.0) / samples;
    double ground_m = 0;
    for (int i = 0; i <= samples; i++) {
        int outlet = (int)(i * stride + 0.5);
        double elevation_m = ground_at(
            relief,
            drip_point_step(start, step, lateral->first_outlet_m + outlet * lateral->spacing_m));
        double need_m = elevation_m + lost_m - losses[outlets - 1 - outlet].along_m;
        takeoff->most_m = MAX(takeoff->most_m, need_m);
        takeoff->least_m = MIN(takeoff->least_m, need_m);
        ground_m += i == 0 || i == samples ? elevation_m / 2 : elevation_m;
    }
    takeoff->sum_m += outlets * (ground_m / samples + lost_m) - losses[outlets].sum_m;
    takeoff->outlets += outlets;
    takeoff->flow_lph += outlets * relief->outlet_lph;
    takeoff->fastest_lph =
        MAX(takeoff->fastest_lph, count > outlets ? 1e9 : outlets * relief->outlet_lph);
}

DripTakeoff drip_relief_draw(DripRelief *relief, const DripRows *rows, const DripCrossing *crossing)
{
    DripPoint start =
        in_cells(relief, drip_rows_point(rows, rows->spans[crossing->span].row, crossing->start_m));
    DripTakeoff takeoff = {.elevation_m = ground_at(relief, start), DRIP_NO_OUTLETS};
    for (int side = 0; side < 2; side++)
        add_lateral(relief, &takeoff, start,
                    drip_point_step((DripPoint){0}, rows->along, (side ? 1 : -1) / relief->cell_m),
                    crossing->length_m[side]);
    return takeoff;
}

double drip_relief_longest_m(DripRelief *relief, const DripSubmainRules *rules, double most_m)
{
    double length_m = MAX(10, 2 * relief->planting->lateral.first_outlet_m);
    while (length_m < most_m) {
        DripTakeoff takeoff = {.elevation_m = ground_at(relief, (DripPoint){0}), DRIP_NO_OUTLETS};
        add_lateral(relief, &takeoff, (DripPoint){0}, (DripPoint){0}, length_m);
        if (drip_takeoff_excess(rules, &takeoff) > 1)
            break;
        length_m *= 1.1;
    }
    return MIN(length_m, most_m);
}

/* Appends points on a grid inside the field, in cells, with its corners. */
static GArray *sample_field(const DripRelief *relief)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(DripPoint));
    const DripRing *edge = &relief->plot->rings[0];
    DripPoint size = drip_point_minus(relief->box.high, relief->box.low);
    for (int i = 0; i < SLOPE_SAMPLES * SLOPE_SAMPLES; i++) {
        int row = i / SLOPE_SAMPLES;
        DripPoint at = {relief->box.low.x + (i % SLOPE_SAMPLES + 0.5) * size.x / SLOPE_SAMPLES,
                        relief->box.low.y + (row + 0.5) * size.y / SLOPE_SAMPLES};
        if (drip_ring_contains(edge, at))
            g_array_append_val(points, at);
    }
    for (int i = 0; i < edge->count; i += 1 + edge->count / SLOPE_SAMPLES)
        g_array_append_val(points, edge->at[i]);
    return points;
}

DripPoint drip_relief_slope(const DripRelief *relief)
{
    g_autoptr(GArray) points = sample_field(relief);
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
            rise, off, ground_at(relief, in_cells(relief, g_array_index(points, DripPoint, i))));
        xx += off.x * off.x;
        xy += off.x * off.y;
        yy += off.y * off.y;
    }
    double det = MAX(xx * yy - xy * xy, 1e-9);
    return (DripPoint){(rise.x * yy - rise.y * xy) / det, (rise.y * xx - rise.x * xy) / det};
}

double drip_relief_top_m(const DripRelief *relief)
{
    g_autoptr(GArray) points = sample_field(relief);
    double top_m = -INFINITY;
    for (guint i = 0; i < points->len; i++)
        top_m =
            fmax(top_m, ground_at(relief, in_cells(relief, g_array_index(points, DripPoint, i))));
    return top_m;
}
