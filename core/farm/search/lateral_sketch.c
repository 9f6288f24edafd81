#include "farm/search/lateral_sketch.h"

#include "farm/layout/geometry.h"

#define CELLS_PER_SAMPLE 1.5
#define SHORTEST_TRIED_M 10
#define LONGER 1.1                              /* from one length that is tried to the next */
enum { FEWEST_SAMPLES = 5, MOST_SAMPLES = 14 }; /* of the ground under a lateral */

/* For a lateral of so many outlets. */
typedef struct {
    double along_m; /* lost from one spacing before the first outlet to the last */
    double sum_m;   /* of along_m for every smaller number */
    double entry_m; /* what the take-off and the true distance to the first outlet add */
} Loss;

DripLateralSketch *drip_lateral_sketch_new(const DripJob *job, int field)
{
    DripLateralSketch *sketch = g_new0(DripLateralSketch, 1);
    const DripPlanting *planting = sketch->planting = &job->plantings[field];
    DripConnection connection = drip_design_outlet_connection(&planting->lateral);
    sketch->tube = drip_tube(&planting->lateral.friction, &connection, planting->bore_mm);
    sketch->takeoff = (DripTube){sketch->tube.bore, 0, planting->takeoff_coefficient};
    sketch->outlet_lph = drip_planting_outlet_lph(planting);
    sketch->losses = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(Loss)), 1);
    drip_coarse_init(&sketch->ground, job->land, field);
    return sketch;
}

void drip_lateral_sketch_free(DripLateralSketch *sketch)
{
    g_array_unref(sketch->losses);
    drip_coarse_clear(&sketch->ground);
    g_free(sketch);
}

static const Loss *losses_up_to(DripLateralSketch *sketch, int outlets)
{
    const DripDesign *lateral = &sketch->planting->lateral;
    while ((int)sketch->losses->len <= outlets) {
        Loss last = g_array_index(sketch->losses, Loss, sketch->losses->len - 1);
        double flow_lph = sketch->losses->len * sketch->outlet_lph;
        double ignored = 0;
        Loss next = {last.along_m +
                         drip_tube_loss(&sketch->tube, lateral->spacing_m, flow_lph, &ignored),
                     last.sum_m + last.along_m,
                     drip_tube_loss(&sketch->takeoff, lateral->first_outlet_m - lateral->spacing_m,
                                    flow_lph, &ignored)};
        g_array_append_val(sketch->losses, next);
    }
    return &g_array_index(sketch->losses, Loss, 0);
}

static void add_lateral(DripLateralSketch *sketch, DripTakeoff *takeoff, DripRowWalk walk,
                        double length_m)
{
    const DripDesign *lateral = &sketch->planting->lateral;
    double count = length_m > 0 ? drip_design_outlets_on(lateral, length_m + 1e-6) : 0;
    int outlets = (int)MIN(count, DRIP_MAX_OUTLETS);
    if (outlets < 1)
        return;
    const Loss *losses = losses_up_to(sketch, outlets);
    int samples = sketch->ground.is_plane
                      ? FEWEST_SAMPLES
                      : (int)CLAMP(length_m / sketch->ground.cell_m / CELLS_PER_SAMPLE,
                                   FEWEST_SAMPLES, MOST_SAMPLES);
    double lost_m = losses[outlets].entry_m + losses[outlets].along_m;
    double stride = (outlets - 1.0) / samples;
    double ground_m = 0;
    for (int i = 0; i <= samples; i++) {
        int outlet = (int)(i * stride + 0.5);
        double elevation_m =
            drip_coarse_at(&sketch->ground, drip_walk_point(walk, lateral->first_outlet_m +
                                                                      outlet * lateral->spacing_m));
        double need_m = elevation_m + lost_m - losses[outlets - 1 - outlet].along_m;
        takeoff->most_m = MAX(takeoff->most_m, need_m);
        takeoff->least_m = MIN(takeoff->least_m, need_m);
        ground_m += i == 0 || i == samples ? elevation_m / 2 : elevation_m;
    }
    takeoff->sum_m += outlets * (ground_m / samples + lost_m) - losses[outlets].sum_m;
    takeoff->outlets += outlets;
    takeoff->flow_lph += outlets * sketch->outlet_lph;
    takeoff->fastest_lph =
        MAX(takeoff->fastest_lph, count > outlets ? 1e9 : outlets * sketch->outlet_lph);
}

DripTakeoff drip_lateral_sketch_takeoff(DripLateralSketch *sketch, const DripRows *rows,
                                        const DripCrossing *crossing)
{
    DripPoint start = drip_coarse_cells(
        &sketch->ground, drip_rows_point(rows, rows->spans[crossing->span].row, crossing->start_m));
    DripTakeoff takeoff = {.elevation_m = drip_coarse_at(&sketch->ground, start), DRIP_NO_OUTLETS};
    for (int side = 0; side < 2; side++)
        add_lateral(sketch, &takeoff, drip_rows_walk(rows, start, side, sketch->ground.cell_m),
                    crossing->length_m[side]);
    return takeoff;
}

double drip_lateral_sketch_longest_m(DripLateralSketch *sketch, const DripSubmainRules *rules,
                                     double most_m)
{
    double length_m = MAX(SHORTEST_TRIED_M, 2 * sketch->planting->lateral.first_outlet_m);
    while (length_m < most_m) {
        DripTakeoff takeoff = {.elevation_m = drip_coarse_at(&sketch->ground, (DripPoint){0}),
                               DRIP_NO_OUTLETS};
        add_lateral(sketch, &takeoff, (DripRowWalk){0}, length_m);
        if (drip_takeoff_excess(rules, &takeoff) > 1)
            break;
        length_m *= LONGER;
    }
    return MIN(length_m, most_m);
}
