/* The flows of one exact solution are held fixed while sizes are tried; the exact solver then
 * checks the choice, and the next try is as much more cautious as this one fell short. */
#include "farm/fill/block_size.h"

#include "farm/fill/submain.h"
#include "farm/solve/block.h"
#include "farm/solve/cost.h"

/* Excesses beyond which no other sizes are likely to pass: by the sum, and as solved. */
#define HOPELESS_SUM 1.2
#define HOPELESS_SOLVED 1.3
/* The safety factor grows by at least this with each try, and by at most the last. */
#define LEAST_STEP(try) (1.01 + 0.02 * (try))
#define MOST_STEP 1.5
enum { MOST_TRIES = 5 };

static DripNode *node_of(DripLayout *layout, const DripBlock *block, int joint)
{
    return drip_edit_node(layout, drip_block_joint(layout, block, joint)->node);
}

/* `given` has, for each joint, the pipe that must lead to it, or NULL. */
static void list_takeoffs(const DripSolution *solution, const DripBlock *block,
                          const DripStockPipe **given, DripTakeoff *takeoffs, DripArm *arms)
{
    const DripJoint *joints = drip_layout_joint(solution->layout, block->first_joint);
    for (int i = 0, arm = 0; i < block->n_joints; i++) {
        if (i > 0 && joints[i].parent < 0)
            arms[arm = 1].first = &takeoffs[i];
        arms[arm].count++;
        takeoffs[i] = (DripTakeoff){
            (i == 0 || joints[i].parent < 0 ? 0 : takeoffs[i - 1].distance_m) + joints[i].length_m,
            joints[i].elevation_m, DRIP_NO_OUTLETS, .pipe = given[i],
            .ends_pipe = i + 1 == block->n_joints || joints[i + 1].node != joints[i].node};
    }
    for (int i = 0; i < block->n_laterals; i++) {
        const DripLateral *lateral = drip_block_lateral(solution->layout, block, i);
        const DripSolvedLateral *solved = drip_solved_lateral(solution, lateral);
        const DripJoint *joint = drip_layout_joint(solution->layout, lateral->joint);
        DripTakeoff *takeoff = &takeoffs[lateral->joint - block->first_joint];
        double energy_m = joint->elevation_m + solution->joints[lateral->joint].head_m;
        takeoff->flow_lph += solved->inflow_lph;
        takeoff->outlets += lateral->outlets;
        takeoff->most_m = MAX(takeoff->most_m, energy_m - solved->head_min_m);
        takeoff->least_m = MIN(takeoff->least_m, energy_m - solved->head_max_m);
        takeoff->sum_m += (energy_m - solved->head_mean_m) * lateral->outlets;
        takeoff->fastest_lph = MAX(takeoff->fastest_lph, solved->inflow_lph);
    }
}

static DripSubmainRules rules_for(const DripSolution *solution, const DripBlock *block)
{
    const DripJob *job = solution->job;
    const DripPlanting *planting = drip_block_planting(solution->layout, block);
    const DripSolvedBlock *solved = drip_solved_block(solution, block);
    /* As if all blocks were like this one, in as many shifts as fit. */
    double price =
        drip_cost_of_head(job, solved->flow_lph * MIN(solved->run_time_h / job->hours, 1),
                          solved->flow_lph * solved->run_time_h, job->hours) /
        solved->flow_lph;
    DripSubmainRules rules = drip_submain_rules(job, planting, price, 1);
    if (!isnan(block->set_head_m)) {
        rules.setting = DRIP_SET_INLET_HEAD;
        rules.head_m = block->set_head_m;
    }
    return rules;
}

/* Returns the excess that the sum expects. */
static double choose(DripLayout *layout, const DripSolution *solution, const DripBlock *block,
                     const DripSubmainRules *rules, const DripStockPipe **given)
{
    g_autofree DripTakeoff *takeoffs = g_new0(DripTakeoff, block->n_joints);
    DripArm arms[2] = {{takeoffs, 1}, {takeoffs, 1}};
    list_takeoffs(solution, block, given, takeoffs, arms);
    DripSubmain submain = drip_submain_size(
        rules, arms, 0, drip_block_valve(solution->layout, block)->elevation_m, TRUE);
    for (int i = 0; i < block->n_joints; i++) {
        int arm = i >= arms[0].count;
        if (given[i] == NULL && node_of(layout, block, i)->length_m > 0)
            node_of(layout, block, i)->pipe = i - arm * arms[0].count < submain.wide_takeoffs[arm]
                                                  ? submain.wide
                                                  : submain.narrow;
    }
    return submain.excess;
}

static void note_pipes(DripLayout *layout, const DripBlock *block, const DripStockPipe **pipes)
{
    for (int i = 0; i < block->n_joints; i++)
        pipes[i] = node_of(layout, block, i)->pipe;
}

/* `nearest` has the pipes that came nearest so far, with that excess. */
static gboolean try_sizes(DripLayout *layout, DripSolution *solution, const DripBlock *block,
                          const DripStockPipe **given, const DripStockPipe **nearest, double least,
                          GError **error)
{
    DripSubmainRules rules = rules_for(solution, block);
    for (int i = 0; i < MOST_TRIES; i++) {
        double expected = choose(layout, solution, block, &rules, given);
        if (!drip_block_solve(solution, block, error))
            return FALSE;
        double excess = drip_block_excess(solution, block);
        if (excess <= 1)
            return TRUE;
        if (excess < least) {
            least = excess;
            note_pipes(layout, block, nearest);
        }
        if (expected > HOPELESS_SUM)
            break;
        rules.safety_factor *= CLAMP(excess / expected, LEAST_STEP(i), MOST_STEP);
    }
    for (int i = 0; i < block->n_joints; i++)
        node_of(layout, block, i)->pipe = nearest[i];
    return drip_block_solve(solution, block, error);
}

gboolean drip_block_size(DripLayout *layout, DripSolution *solution, const DripBlock *block,
                         gboolean again, GError **error)
{
    const DripStock *stock = &solution->job->submain_pipes;
    g_autofree const DripStockPipe **given = g_new0(const DripStockPipe *, 2 * block->n_joints);
    const DripStockPipe **nearest = given + block->n_joints;
    gboolean open = FALSE;
    if (!again)
        note_pipes(layout, block, given);
    for (int i = 0; i < block->n_joints; i++) {
        DripNode *node = node_of(layout, block, i);
        if (node->pipe == NULL && node->length_m > 0) {
            node->pipe = &stock->at[stock->count - 1];
            open = TRUE;
        }
    }
    if (!drip_block_solve(solution, block, error))
        return FALSE;
    double excess = drip_block_excess(solution, block);
    if (!open && (!again || excess <= 1 || excess > HOPELESS_SOLVED))
        return TRUE;
    note_pipes(layout, block, nearest);
    return try_sizes(layout, solution, block, given, nearest, open ? INFINITY : excess, error);
}
