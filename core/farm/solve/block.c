#include "farm/solve/block.h"

#include "farm/solve/block_newton.h"

#define SPARE_M 1e-3         /* over the least head, so that rounding never fails a block */
#define STARVED_EXCESS 100.0 /* far beyond any limit */
#define HEADS_WEIGHT 1e-3    /* of the variation in head beside that in flow */

static DripBlockGoal goal_of(const DripPlanting *planting, const DripBlock *block)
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

static void raise_heads(DripSolution *solution, const DripBlock *block, double rise_m)
{
    drip_solved_block(solution, block)->head_m += rise_m;
    drip_solved_block(solution, block)->summary.standing_head += rise_m;
    for (int i = 0; i < block->n_joints; i++)
        solution->joints[block->first_joint + i].head_m += rise_m;
    for (int i = 0; i < block->n_laterals; i++) {
        DripSolvedLateral *lateral = &solution->laterals[block->first_lateral + i];
        lateral->head_min_m += rise_m;
        lateral->head_max_m += rise_m;
        lateral->head_mean_m += rise_m;
        for (int j = 0; j < DRIP_HEAD_SAMPLES; j++)
            lateral->heads_m[j] += (float)rise_m;
    }
}

static void sum_laterals(const DripSolution *solution, const DripBlock *block, DripSummary *summary)
{
    double bore_mm = drip_block_planting(solution->layout, block)->bore_mm;
    summary->outlets = summary->inflow = summary->head_mean = summary->velocity_max = 0;
    summary->head_min = summary->head_end = INFINITY;
    summary->head_max = -INFINITY;
    for (int i = block->first_lateral; i < block->first_lateral + block->n_laterals; i++) {
        const DripSolvedLateral *lateral = &solution->laterals[i];
        int outlets = drip_layout_lateral(solution->layout, i)->outlets;
        if (lateral->head_min_m < summary->head_min - 1e-9)
            summary->worst_lateral = i;
        summary->outlets += outlets;
        summary->inflow += lateral->inflow_lph;
        summary->head_mean += lateral->head_mean_m * outlets;
        summary->head_min = MIN(summary->head_min, lateral->head_min_m);
        summary->head_max = MAX(summary->head_max, lateral->head_max_m);
        summary->head_end = MIN(summary->head_end, lateral->heads_m[DRIP_HEAD_SAMPLES - 1]);
        summary->velocity_max =
            MAX(summary->velocity_max, drip_velocity_m_s(lateral->inflow_lph, bore_mm));
    }
    summary->head_mean /= summary->outlets;
    summary->head_first = solution->laterals[block->first_lateral].heads_m[0];
}

/* For a block that loses all its pressure: the heads that its nominal flow would leave. */
static DripBlockOutcome starve(DripSolution *solution, const DripBlock *block,
                               const DripBlockGoal *goal)
{
    DripSolvedBlock *solved = drip_solved_block(solution, block);
    DripBlockGoal fixed = {{goal->outlet_lph}, DRIP_SET_LEAST_HEAD, goal->head_m};
    DripBlockOutcome outcome = drip_block_settle(solution, block, &fixed);
    sum_laterals(solution, block, &solved->summary);
    if (goal->setting != DRIP_SET_LEAST_HEAD)
        raise_heads(solution, block,
                    goal->head_m - (goal->setting == DRIP_SET_INLET_HEAD
                                        ? solved->head_m
                                        : solved->summary.head_mean));
    return outcome;
}

/* Sets its nodes' figures, and adds their velocities and the pipe that is nearest its rating. */
static void sum_submain(const DripSolution *solution, const DripBlock *block, DripSummary *summary)
{
    const DripLayout *layout = solution->layout;
    double energy_m =
        drip_block_valve(layout, block)->elevation_m + drip_solved_block(solution, block)->head_m;
    double rating_m = drip_block_planting(layout, block)->rating_m;
    summary->rating = rating_m > 0 ? rating_m : 0;
    summary->standing_head = rating_m > 0 ? summary->standing_head : 0;
    for (int i = 0; i < block->n_joints; i++) {
        const DripJoint *joint = drip_block_joint(layout, block, i);
        const DripSolvedJoint *water = drip_solved_joint(solution, joint);
        const DripNode *start = drip_node_before(layout, drip_layout_node(layout, joint->node));
        const DripStockPipe *pipe = drip_joint_pipe(layout, joint);
        DripSolvedNode *node = &solution->nodes[joint->node];
        if (i == 0 || joint[-1].node != joint->node)
            *node = (DripSolvedNode){water->flow_lph, INFINITY, energy_m - start->elevation_m};
        node->head_m = MIN(node->head_m, water->head_m);
        node->standing_m = MAX(node->standing_m, energy_m - joint->elevation_m);
        if (pipe == NULL)
            continue;
        if (joint->length_m > 0)
            summary->velocity_max = MAX(summary->velocity_max, water->flow_lph / pipe->area_lph);
        if (isfinite(pipe->rating_m) &&
            (summary->rating == 0 ||
             node->standing_m * summary->rating > summary->standing_head * pipe->rating_m)) {
            summary->standing_head = node->standing_m;
            summary->rating = MAX(pipe->rating_m, 1e-3);
        }
    }
}

static void sum_flows(const DripDesign *design, DripSummary *summary)
{
    drip_summary_spread(summary);
    summary->flow_mean = summary->inflow / summary->outlets / design->emitters_per_outlet;
    summary->flow_min = drip_design_emitter_lph(design, summary->head_min);
    summary->flow_max = drip_design_emitter_lph(design, summary->head_max);
    summary->flow_variation = summary->flow_max > 0 ? 1 - summary->flow_min / summary->flow_max : 1;
    summary->application_efficiency =
        summary->flow_variation > 0 ? fmin(summary->flow_min / MAX(summary->flow_mean, 1e-12), 1)
                                    : 1;
    summary->eu = drip_design_best_eu(design) * summary->application_efficiency;
}

gboolean drip_block_solve(DripSolution *solution, const DripBlock *block, GError **error)
{
    const DripPlanting *planting = drip_block_planting(solution->layout, block);
    DripBlockGoal goal = goal_of(planting, block);
    DripSolvedBlock *solved = drip_solved_block(solution, block);
    DripSummary *summary = &solved->summary;
    *summary = (DripSummary){0};
    DripBlockOutcome outcome = drip_block_settle(solution, block, &goal);
    sum_laterals(solution, block, summary);
    solved->starved = outcome == DRIP_BLOCK_UNSETTLED || summary->inflow == 0;
    if (outcome != DRIP_BLOCK_NO_MEMORY && solved->starved) {
        outcome = starve(solution, block, &goal);
        sum_laterals(solution, block, summary);
    }
    if (outcome == DRIP_BLOCK_NO_MEMORY)
        return drip_no_memory(error);
    sum_submain(solution, block, summary);
    sum_flows(&planting->lateral, summary);
    summary->inlet_head = solved->head_m;
    solved->flow_lph = summary->inflow;
    solved->run_time_h = drip_rows_run_time_h(solution->layout->rows[block->field],
                                              block->lateral_m, solved->flow_lph, summary->eu);
    return TRUE;
}

static DripDesign limited_design(const DripSolution *solution, const DripBlock *block)
{
    DripDesign design = drip_block_planting(solution->layout, block)->lateral;
    design.limits = drip_planting_limits(drip_block_planting(solution->layout, block));
    return design;
}

static double least_submain_head_m(const DripSolution *solution, const DripBlock *block)
{
    double least_m = drip_solved_block(solution, block)->head_m;
    for (int i = 0; i < block->n_joints; i++)
        least_m = MIN(least_m, solution->joints[block->first_joint + i].head_m);
    return least_m;
}

double drip_block_excess(const DripSolution *solution, const DripBlock *block)
{
    DripDesign design = limited_design(solution, block);
    const DripSolvedBlock *solved = drip_solved_block(solution, block);
    if (solved->starved || least_submain_head_m(solution, block) < 0)
        return STARVED_EXCESS;
    return drip_excess(&design, &solved->summary);
}

GArray *drip_block_findings(const DripSolution *solution, const DripBlock *block)
{
    DripDesign design = limited_design(solution, block);
    const DripSolvedBlock *solved = drip_solved_block(solution, block);
    GArray *findings =
        solved->starved ? drip_findings_new() : drip_design_findings(&design, &solved->summary);
    double least_m = least_submain_head_m(solution, block);
    if (solved->starved)
        drip_find(findings, DRIP_FAULT_STARVED, 0, NAN, NAN);
    else if (findings->len == 0 && least_m < 0)
        drip_find(findings, DRIP_FAULT_ABOVE_WATER, 0, least_m, 0);
    return findings;
}

const DripBlock *drip_worst_block(const DripSolution *solution)
{
    int worst = 0;
    double most = -INFINITY;
    for (int i = 0; i < drip_count_blocks(solution->layout); i++) {
        const DripSummary *summary = &solution->blocks[i].summary;
        double excess = drip_block_excess(solution, drip_layout_block(solution->layout, i));
        /* Compensating emitters all give one flow, so there the heads decide. */
        double unevenness =
            summary->flow_variation + HEADS_WEIGHT * fmin(summary->head_variation, 1);
        double badness = excess > 1 ? 2 + excess : unevenness;
        if (i == 0 || badness > most + 1e-10) {
            most = badness;
            worst = i;
        }
    }
    return drip_layout_block(solution->layout, worst);
}
