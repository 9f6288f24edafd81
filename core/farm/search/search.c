#include "farm/search/search.h"

#include "farm/search/farm_search.h"
#include "farm/solve/block.h"
#include "farm/system/check.h"

#define NEARLY 1.01      /* a candidate that the sketch finds dearer than this is not solved */
#define LARGE_FARM_M 5e4 /* of laterals; its bill rounds too little to reorder the candidates */

/* The safety factor grows by the worst block's excess, within these bounds, and a little more. */
#define LEAST_SHORTFALL 1.01
#define MOST_SHORTFALL 1.3
#define TO_BE_SURE 1.02
enum { SOLVED = 3, MOST_SOLVED = 8 /* while none passes */, MOST_ROUNDS = 3 };

static double lateral_m(const DripCandidate *candidate)
{
    double length_m = 0;
    for (int i = 0; i < (int)candidate->blocks->len; i++)
        length_m += drip_chosen_block(candidate, i)->block->lateral_m;
    return length_m;
}

/* The factor by which the sketch was too hopeful of a farm. It is 1 where no safety factor would
 * help: the emitters' own cv misses min_eu, or no pipe is at fault. */
static double shortfall_of(const DripFarm *farm)
{
    const DripBlock *worst = drip_worst_block(farm->solution);
    const DripDesign *lateral = &drip_block_planting(farm->layout, worst)->lateral;
    if (drip_design_best_eu(lateral) <= lateral->limits.eu ||
        drip_solution_overrun(farm->solution) == 0)
        return 1;
    double excess = drip_block_excess(farm->solution, worst);
    return CLAMP(excess, LEAST_SHORTFALL, MOST_SHORTFALL) * TO_BE_SURE;
}

/* Sets *safety_factor higher if the sketch passed blocks that the exact solver failed. */
static gboolean solve_candidates(DripFarmSearch *search, DripOutcome *outcome,
                                 double *safety_factor, GError **error)
{
    const DripCandidate *leader = search->candidates->pdata[0];
    const DripCandidate *chosen = NULL;
    double shortfall = 1;
    guint wanted = lateral_m(leader) > LARGE_FARM_M ? 1 : SOLVED;
    guint count = 0;
    for (; count < MIN(search->candidates->len, MOST_SOLVED); count++) {
        const DripCandidate *candidate = search->candidates->pdata[count];
        gboolean found = chosen != NULL && drip_farm_passes(outcome->farm);
        if (count > 0 &&
            (!candidate->passes ||
             (found && (count >= wanted || candidate->score > NEARLY * chosen->score))))
            break;
        DripFarm *farm = drip_farm_check(
            drip_candidate_layout(candidate, &search->estimator),
            (DripFilling){TRUE, candidate->most_shifts, candidate->directness}, error);
        if (farm == NULL)
            return FALSE;
        if (candidate == leader && candidate->passes)
            shortfall = shortfall_of(farm);
        if (drip_outcome_offer(outcome, farm, candidate))
            chosen = candidate;
    }
    if (chosen != NULL && (drip_farm_passes(outcome->farm) || shortfall == 1))
        drip_outcome_list(outcome, search->candidates, count, chosen);
    *safety_factor *= shortfall;
    return TRUE;
}

gboolean drip_search(const DripJob *job, DripOutcome *outcome, GError **error)
{
    double safety_factor = 1;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        g_auto(DripFarmSearch) search;
        double before = safety_factor;
        drip_farm_search_init(&search, job);
        if (!drip_farm_search_run(&search, safety_factor, error) ||
            !solve_candidates(&search, outcome, &safety_factor, error))
            return FALSE;
        outcome->work += search.estimator.work;
        outcome->weighed += search.estimator.trials;
        if (drip_farm_passes(outcome->farm) || safety_factor == before)
            break;
    }
    return TRUE;
}
