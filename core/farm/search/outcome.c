#include "farm/search/outcome.h"

#include "farm/search/preference.h"

#define WORK_PER_OUTLET 30
enum { MOST_LISTED = 10 };

void drip_outcome_clear(DripOutcome *outcome)
{
    drip_farm_free(outcome->farm);
    g_clear_pointer(&outcome->alternatives, g_array_unref);
    *outcome = (DripOutcome){0};
}

static double score_of(const DripFarm *farm)
{
    return (farm->cost + farm->energy_cost + 1e-6) *
           drip_preference_factor(farm->solution, drip_farm_overrun(farm));
}

gboolean drip_farm_beats(const DripFarm *farm, const DripFarm *other)
{
    return other == NULL || drip_is_better(drip_farm_passes(farm), score_of(farm),
                                           drip_farm_passes(other), score_of(other));
}

static DripAlternative describe(const DripCandidate *candidate, const DripLand *land)
{
    const DripFieldOption *largest = drip_chosen_block(candidate, 0)->option;
    int spines = 0;
    for (int i = 0; i < (int)candidate->blocks->len; i++) {
        const DripChosenBlock *chosen = drip_chosen_block(candidate, i);
        spines += i == 0 || !drip_in_one_spine(chosen - 1, chosen);
        if (land->plots[chosen->option->field->field].area_m2 >
            land->plots[largest->field->field].area_m2)
            largest = chosen->option;
    }
    double feed = largest->pattern.feed;
    return (DripAlternative){largest->rows->direction_deg,
                             spines,
                             feed == 0.5              ? DRIP_FEEDS_BOTH_SIDES
                             : feed == 0 || feed == 1 ? DRIP_FEEDS_ONE_SIDE
                                                      : DRIP_FEEDS_UNEQUALLY,
                             .blocks = (int)candidate->blocks->len,
                             candidate->n_shifts,
                             candidate->pump_flow_lph,
                             candidate->pump_head_m,
                             .passes = candidate->passes};
}

gboolean drip_outcome_offer(DripOutcome *outcome, DripFarm *farm, const DripCandidate *candidate)
{
    const DripSolution *solution = farm->solution;
    DripAlternative kind = candidate != NULL
                               ? describe(candidate, farm->job->land)
                               : (DripAlternative){farm->layout->rows[0]->direction_deg};
    DripAlternative solved = {kind.direction_deg,
                              kind.spines,
                              kind.feed,
                              drip_count_blocks(farm->layout),
                              drip_count_shifts(solution),
                              solution->pump_flow_lph,
                              solution->pump_head_m,
                              farm->cost,
                              farm->energy_cost,
                              drip_farm_passes(farm),
                              .solved = TRUE};
    gboolean best = drip_farm_beats(farm, outcome->farm);
    for (int i = 0; i < solved.blocks; i++)
        outcome->work += WORK_PER_OUTLET * solution->blocks[i].summary.outlets;
    if (outcome->alternatives == NULL)
        outcome->alternatives = g_array_new(FALSE, FALSE, sizeof(DripAlternative));
    g_array_insert_val(outcome->alternatives, best ? 0 : outcome->alternatives->len, solved);
    drip_farm_free(best ? outcome->farm : farm);
    outcome->farm = best ? farm : outcome->farm;
    return best;
}

static gboolean is_listed(const GArray *list, const DripAlternative *new, gboolean by_direction)
{
    for (guint i = 0; i < list->len; i++) {
        const DripAlternative *old = &g_array_index(list, DripAlternative, i);
        if (old->direction_deg == new->direction_deg &&
            (by_direction || (old->spines == new->spines && old->feed == new->feed &&
                              old->blocks == new->blocks && old->shifts == new->shifts)))
            return TRUE;
    }
    return FALSE;
}

static int cheapest_first(gconstpointer first, gconstpointer second, G_GNUC_UNUSED gpointer data)
{
    const DripAlternative *a = first;
    const DripAlternative *b = second;
    if (a->passes != b->passes)
        return b->passes - a->passes;
    return (a->cost + a->energy_cost > b->cost + b->energy_cost) -
           (a->cost + a->energy_cost < b->cost + b->energy_cost);
}

/* The best of every direction, then the next best. The sketch leaves out the bill's small parts and
 * its rounding, so each candidate is put as much above the chosen one as the sketch had it. */
void drip_outcome_list(DripOutcome *outcome, const GPtrArray *candidates, guint first,
                       const DripCandidate *chosen)
{
    const DripFarm *farm = outcome->farm;
    GArray *list = outcome->alternatives;
    for (int by_direction = TRUE; by_direction >= FALSE; by_direction--) {
        for (guint i = first; i < candidates->len && list->len < MOST_LISTED; i++) {
            const DripCandidate *candidate = candidates->pdata[i];
            DripAlternative alternative = describe(candidate, farm->job->land);
            alternative.energy_cost =
                MAX(farm->energy_cost + candidate->energy_cost - chosen->energy_cost, 0);
            alternative.cost = farm->cost + candidate->cost + candidate->unplanted - chosen->cost -
                               chosen->unplanted;
            if (!is_listed(list, &alternative, by_direction) &&
                !(candidate->passes && !drip_farm_passes(farm)))
                g_array_append_val(list, alternative);
        }
    }
    g_qsort_with_data(&g_array_index(list, DripAlternative, 1), (int)list->len - 1,
                      sizeof(DripAlternative), cheapest_first, NULL);
}
