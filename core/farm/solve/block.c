#include "farm/solve/block.h"

#include "farm/solve/block_newton.h"
#include "hydraulics/exact/verdict.h"

#define SPARE_M 1e-3 /* over the least head, so that rounding never fails a block */
#define STARVED_EXCESS 100.0

void drip_lateral_ground(const DripFarm *farm, const DripFarmLateral *lateral, GArray *stations,
                         int *hint, double *elevations, int stride)
{
    const DripDesign *design =
        &drip_block_planting(farm, drip_farm_block(farm, lateral->block))->lateral;
    g_array_set_size(stations, 0);
    /* The hint stays at the submain, where the next lateral starts too. */
    drip_ground_at(farm->job->land->ground, lateral->from, hint);
    drip_ground_profile(farm->job->land->ground, lateral->from, lateral->to, &(int){*hint},
                        stations);
    const DripStation *at = &g_array_index(stations, DripStation, 0);
    const DripStation *last = at + stations->len - 2;
    for (int i = 0; i < lateral->outlets; at++) {
        double length_m = at[1].distance_m - at->distance_m;
        double slope = length_m > 0 ? (at[1].elevation_m - at->elevation_m) / length_m : 0;
        for (; i < lateral->outlets; i++) {
            double distance_m = design->first_outlet_m + i * design->spacing_m;
            if (at < last && distance_m > at[1].distance_m)
                break;
            elevations[(gsize)i * stride] = at->elevation_m + slope * (distance_m - at->distance_m);
        }
    }
}

static DripBlockGoal goal_of(const DripPlanting *planting, const DripFarmBlock *block)
{
    DripBlockGoal goal = {planting->lateral.emitter, drip_planting_setting(planting),
                          drip_planting_head_m(planting), drip_planting_outlet_lph(planting)};
    if (!isnan(block->set_head_m) || goal.setting == DRIP_SET_INLET_HEAD) {
        goal.setting = DRIP_SET_INLET_HEAD;
        goal.head_m = isnan(block->set_head_m) ? planting->lateral.inlet_head_m : block->set_head_m;
    } else if (goal.setting == DRIP_SET_LEAST_HEAD) {
        /* Every emitter ends above the kink in its curve, so the way there need not meet it. */
        goal.emitter.regulation_m = 0;
        goal.head_m += SPARE_M;
    }
    return goal;
}

static void raise_heads(DripFarm *farm, DripFarmBlock *block, double rise_m)
{
    block->head_m += rise_m;
    block->summary.standing_head += rise_m;
    for (int i = 0; i < block->n_joints; i++)
        drip_farm_joint(farm, block->first_joint + i)->head_m += rise_m;
    for (int i = 0; i < block->n_laterals; i++) {
        DripFarmLateral *lateral = drip_farm_lateral(farm, block->first_lateral + i);
        lateral->head_min_m += rise_m;
        lateral->head_max_m += rise_m;
        lateral->head_mean_m += rise_m;
        for (int j = 0; j < DRIP_HEAD_SAMPLES; j++)
            lateral->heads_m[j] += (float)rise_m;
    }
}

static void sum_laterals(const DripFarm *farm, const DripFarmBlock *block, DripSummary *summary)
{
    double bore_mm = drip_block_planting(farm, block)->bore_mm;
    summary->outlets = summary->inflow = summary->head_mean = summary->velocity_max = 0;
    summary->head_min = summary->head_end = INFINITY;
    summary->head_max = -INFINITY;
    for (int i = block->first_lateral; i < block->first_lateral + block->n_laterals; i++) {
        const DripFarmLateral *lateral = drip_farm_lateral(farm, i);
        if (lateral->head_min_m < summary->head_min - 1e-9)
            summary->worst_lateral = i;
        summary->outlets += lateral->outlets;
        summary->inflow += lateral->inflow_lph;
        summary->head_mean += lateral->head_mean_m * lateral->outlets;
        summary->head_min = MIN(summary->head_min, lateral->head_min_m);
        summary->head_max = MAX(summary->head_max, lateral->head_max_m);
        summary->head_end = MIN(summary->head_end, lateral->heads_m[DRIP_HEAD_SAMPLES - 1]);
        summary->velocity_max =
            MAX(summary->velocity_max, drip_velocity_m_s(lateral->inflow_lph, bore_mm));
    }
    summary->head_mean /= summary->outlets;
    summary->head_first = drip_farm_lateral(farm, block->first_lateral)->heads_m[0];
}

/* For a block that loses all its pressure: the heads that its nominal flow would leave. */
static DripBlockOutcome starve(DripFarm *farm, DripFarmBlock *block, const DripBlockGoal *goal)
{
    DripBlockGoal fixed = {{goal->outlet_lph}, DRIP_SET_LEAST_HEAD, goal->head_m};
    DripBlockOutcome outcome = drip_block_settle(farm, block, &fixed);
    sum_laterals(farm, block, &block->summary);
    if (goal->setting != DRIP_SET_LEAST_HEAD)
        raise_heads(farm, block,
                    goal->head_m - (goal->setting == DRIP_SET_INLET_HEAD
                                        ? block->head_m
                                        : block->summary.head_mean));
    return outcome;
}

static void sum_submain(const DripFarm *farm, DripFarmBlock *block)
{
    DripSummary *summary = &block->summary;
    const DripNode *valve = drip_farm_node(farm, block->valve);
    double energy_m = valve->elevation_m + block->head_m;
    double rating_m = drip_block_planting(farm, block)->rating_m;
    summary->rating = rating_m > 0 ? rating_m : 0;
    summary->standing_head = rating_m > 0 ? summary->standing_head : 0;
    for (int i = 0; i < block->n_joints; i++) {
        const DripJoint *joint = drip_farm_joint(farm, block->first_joint + i);
        DripNode *node = drip_farm_node(farm, joint->node);
        if (i == 0 || joint[-1].node != joint->node) {
            node->flow_lph = joint->flow_lph;
            node->head_m = INFINITY;
            node->standing_m = energy_m - drip_farm_node(farm, node->parent)->elevation_m;
        }
        node->head_m = MIN(node->head_m, joint->head_m);
        node->standing_m = MAX(node->standing_m, energy_m - joint->elevation_m);
        if (node->pipe == NULL)
            continue;
        if (joint->length_m > 0)
            summary->velocity_max =
                MAX(summary->velocity_max, joint->flow_lph / node->pipe->area_lph);
        if (isfinite(node->pipe->rating_m) &&
            (summary->rating == 0 ||
             node->standing_m * summary->rating > summary->standing_head * node->pipe->rating_m)) {
            summary->standing_head = node->standing_m;
            summary->rating = MAX(node->pipe->rating_m, 1e-3);
        }
    }
}

static void sum_flows(const DripDesign *design, DripSummary *summary)
{
    double spread_m = summary->head_max - summary->head_min;
    summary->v_h = summary->head_mean > 0 ? spread_m / summary->head_mean : NAN;
    summary->head_variation = summary->head_max > 0 ? spread_m / summary->head_max : NAN;
    summary->flow_mean = summary->inflow / summary->outlets / design->emitters_per_outlet;
    summary->flow_min =
        drip_emitter_flow(&design->emitter, summary->head_min) / design->emitters_per_outlet;
    summary->flow_max =
        drip_emitter_flow(&design->emitter, summary->head_max) / design->emitters_per_outlet;
    summary->flow_variation = summary->flow_max > 0 ? 1 - summary->flow_min / summary->flow_max : 1;
    summary->application_efficiency =
        summary->flow_variation > 0 ? fmin(summary->flow_min / MAX(summary->flow_mean, 1e-12), 1)
                                    : 1;
    summary->eu = drip_design_best_eu(design) * summary->application_efficiency;
}

gboolean drip_block_solve(DripFarm *farm, DripFarmBlock *block, GError **error)
{
    const DripPlanting *planting = drip_block_planting(farm, block);
    DripBlockGoal goal = goal_of(planting, block);
    DripSummary *summary = &block->summary;
    *summary = (DripSummary){0};
    DripBlockOutcome outcome = drip_block_settle(farm, block, &goal);
    sum_laterals(farm, block, summary);
    block->starved = outcome == DRIP_BLOCK_UNSETTLED || summary->inflow == 0;
    if (outcome != DRIP_BLOCK_NO_MEMORY && block->starved) {
        outcome = starve(farm, block, &goal);
        sum_laterals(farm, block, summary);
    }
    if (outcome == DRIP_BLOCK_NO_MEMORY)
        return drip_no_memory(error);
    sum_submain(farm, block);
    sum_flows(&planting->lateral, summary);
    summary->inlet_head = block->head_m;
    block->flow_lph = summary->inflow;
    block->run_time_h = drip_rows_run_time_h(farm->rows[block->field], block->lateral_m,
                                             block->flow_lph, summary->eu);
    return TRUE;
}

static DripDesign judge_of(const DripFarm *farm, const DripFarmBlock *block)
{
    DripDesign design = drip_block_planting(farm, block)->lateral;
    design.limits = drip_planting_limits(drip_block_planting(farm, block));
    return design;
}

static double least_submain_head_m(const DripFarm *farm, const DripFarmBlock *block)
{
    double least_m = block->head_m;
    for (int i = 0; i < block->n_joints; i++)
        least_m = MIN(least_m, drip_farm_joint(farm, block->first_joint + i)->head_m);
    return least_m;
}

double drip_block_excess(const DripFarm *farm, const DripFarmBlock *block)
{
    DripDesign design = judge_of(farm, block);
    if (block->starved || least_submain_head_m(farm, block) < 0)
        return STARVED_EXCESS;
    return drip_excess(&design, &block->summary);
}

char *drip_block_verdict(const DripFarm *farm, const DripFarmBlock *block)
{
    DripDesign design = judge_of(farm, block);
    if (block->starved)
        return g_strdup("fail: its laterals lose all their pressure, and its figures are those "
                        "that the emitters' full flow would leave");
    char *verdict = drip_verdict(&design, &block->summary);
    if (verdict[0] == 'f' || least_submain_head_m(farm, block) >= 0)
        return verdict;
    g_free(verdict);
    return g_strdup_printf("fail: its submain crosses ground that is %s above its water",
                           drip_show_briefly(-least_submain_head_m(farm, block), DRIP_LENGTH).text);
}
