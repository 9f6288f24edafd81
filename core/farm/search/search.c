#include "farm/search/search.h"

#include "farm/fill/rare_sizes.h"
#include "farm/search/farm_search.h"
#include "farm/solve/block.h"
#include "farm/system/check.h"
#include "farm/system/system.h"

#define NEARLY 1.01 /* a candidate that the sketch finds dearer than this is not solved */
#define WORK_PER_OUTLET 30
#define LARGE_FARM_M 5e4 /* of laterals; its bill rounds too little to reorder the candidates */
enum { SOLVED = 3, MOST_SOLVED = 8, MOST_ROUNDS = 3, LISTED = 10 };

static double total_of(const DripFarm *farm)
{
    return (farm->cost + farm->energy_cost + 1e-6) * drip_fuss(farm);
}

static const char *feed_words(double feed)
{
    return feed == 0.5              ? "both sides"
           : feed == 0 || feed == 1 ? "one side"
                                    : "both sides unequally";
}

static DripAlternative describe(const DripCandidate *candidate, const DripLand *land)
{
    const DripFieldOption *largest = drip_chosen_block(candidate, 0)->option;
    int spines = 0;
    for (int i = 0; i < (int)candidate->blocks->len; i++) {
        const DripChosenBlock *chosen = drip_chosen_block(candidate, i);
        spines += i == 0 || chosen[-1].option != chosen->option ||
                  chosen[-1].block->spine != chosen->block->spine;
        if (land->plots[chosen->option->field->field].area_m2 >
            land->plots[largest->field->field].area_m2)
            largest = chosen->option;
    }
    DripAlternative alternative = {{""},
                                   largest->rows->direction_deg,
                                   (int)candidate->blocks->len,
                                   candidate->n_shifts,
                                   candidate->pump_flow_lph,
                                   candidate->pump_head_m,
                                   candidate->cost,
                                   candidate->energy_cost,
                                   candidate->passes};
    g_snprintf(alternative.words.text, sizeof alternative.words.text,
               "%d line%s of submain, feeding %s%s", spines, spines > 1 ? "s" : "",
               feed_words(largest->pattern.feed), land->n_plots > 1 ? " in the largest field" : "");
    return alternative;
}

static DripAlternative solved(DripAlternative alternative, const DripFarm *farm)
{
    return (DripAlternative){alternative.words,
                             alternative.direction_deg,
                             drip_farm_count_blocks(farm),
                             drip_farm_count_shifts(farm),
                             farm->pump_flow_lph,
                             farm->pump_head_m,
                             farm->cost,
                             farm->energy_cost,
                             drip_farm_passes(farm),
                             TRUE};
}

static void count_work(DripOutcome *outcome, const DripFarm *farm)
{
    for (int i = 0; i < drip_farm_count_blocks(farm); i++)
        outcome->work += WORK_PER_OUTLET * drip_farm_block(farm, i)->summary.outlets;
}

/* Takes the farm. */
static void offer(DripOutcome *outcome, DripFarm *farm, DripAlternative alternative)
{
    alternative = solved(alternative, farm);
    count_work(outcome, farm);
    if (outcome->farm != NULL &&
        !drip_is_better(drip_farm_passes(farm), total_of(farm), drip_farm_passes(outcome->farm),
                        total_of(outcome->farm))) {
        g_array_append_val(outcome->alternatives, alternative);
        drip_farm_free(farm);
        return;
    }
    g_array_prepend_val(outcome->alternatives, alternative);
    drip_farm_free(outcome->farm);
    outcome->farm = farm;
}

static gboolean is_listed(const GArray *list, const DripAlternative *new, gboolean any_count)
{
    for (const DripAlternative *old = &g_array_index(list, DripAlternative, 0);
         old < &g_array_index(list, DripAlternative, list->len); old++)
        if (old->direction_deg == new->direction_deg &&
            (any_count || (g_str_equal(old->words.text, new->words.text) &&
                           old->blocks == new->blocks && old->shifts == new->shifts)))
            return TRUE;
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
static void list_sketches(DripOutcome *outcome, const DripFarmSearch *search, guint first,
                          const DripCandidate *chosen)
{
    const DripFarm *farm = outcome->farm;
    GArray *list = outcome->alternatives;
    for (int any = TRUE; any >= FALSE; any--) {
        for (guint i = first; i < search->candidates->len && list->len < LISTED; i++) {
            const DripCandidate *candidate = search->candidates->pdata[i];
            DripAlternative alternative = describe(candidate, farm->job->land);
            alternative.energy_cost =
                MAX(farm->energy_cost + candidate->energy_cost - chosen->energy_cost, 0);
            alternative.cost = farm->cost + candidate->cost + candidate->unplanted - chosen->cost -
                               chosen->unplanted;
            if (!is_listed(list, &alternative, any) &&
                !(candidate->passes && !drip_farm_passes(farm)))
                g_array_append_val(list, alternative);
        }
    }
    g_qsort_with_data(&g_array_index(list, DripAlternative, 1), (int)list->len - 1,
                      sizeof(DripAlternative), cheapest_first, NULL);
}

static double lateral_m(const DripCandidate *candidate)
{
    double length_m = 0;
    for (int i = 0; i < (int)candidate->blocks->len; i++)
        length_m += drip_chosen_block(candidate, i)->block->lateral_m;
    return length_m;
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
        g_autoptr(DripFarm) farm = drip_candidate_layout(candidate, &search->estimator);
        if (!drip_farm_check(
                farm, (DripFilling){TRUE, candidate->most_shifts, candidate->directness}, error))
            return FALSE;
        const DripFarmBlock *worst = drip_farm_worst_block(farm);
        const DripDesign *lateral = &drip_block_planting(farm, worst)->lateral;
        /* No safety_factor mends the maker's variation, nor a fault that the sketch does not see.
         */
        gboolean beyond = drip_design_best_eu(lateral) <= lateral->limits.eu ||
                          drip_farm_excess(farm) == farm->excess[DRIP_FAULT_SYSTEM];
        if (candidate == leader && candidate->passes && !beyond)
            shortfall = CLAMP(drip_block_excess(farm, worst), 1.01, 1.3) * 1.02;
        const DripFarm *offered = farm;
        offer(outcome, g_steal_pointer(&farm), describe(candidate, search->estimator.job->land));
        chosen = outcome->farm == offered ? candidate : chosen;
    }
    if (chosen != NULL && (drip_farm_passes(outcome->farm) || shortfall == 1))
        list_sketches(outcome, search, count, chosen);
    *safety_factor *= shortfall;
    return TRUE;
}

static gboolean search(const DripJob *job, DripOutcome *outcome, GError **error)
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

static gboolean design(const DripJob *job, const DripFarm *layout, DripOutcome *outcome,
                       GError **error)
{
    outcome->alternatives = g_array_new(FALSE, FALSE, sizeof(DripAlternative));
    if (layout == NULL)
        return search(job, outcome, error);
    g_autoptr(DripFarm) farm = drip_farm_copy_layout(layout, job);
    if (!drip_farm_check(farm, DRIP_USUAL_FILLING, error))
        return FALSE;
    DripAlternative given = {{"the layout that was given"}, farm->rows[0]->direction_deg};
    offer(outcome, g_steal_pointer(&farm), given);
    return TRUE;
}

double drip_job_spare_head_m(const DripJob *job, int field)
{
    DripRelief *relief = drip_relief_new(job, field);
    double top_m = drip_relief_top_m(relief);
    drip_relief_free(relief);
    return job->supply.head_m - drip_supply_loss_m(&job->supply, 0) - job->valve_loss_m - top_m +
           drip_ground_at(job->land->ground, job->land->source, &(int){0});
}

/* FALSE when no field can run at a share of its spare head. */
static gboolean lower_heads(DripJob *job, double share)
{
    gboolean lowered = FALSE;
    for (int i = 0; i < job->land->n_plots; i++) {
        DripPlanting *planting = &job->plantings[i];
        DripDesign *lateral = &planting->lateral;
        double head_m = share * drip_job_spare_head_m(job, i);
        if (drip_planting_setting(planting) != DRIP_SET_MEAN_FLOW ||
            !isnan(lateral->mean_flow_lph) ||
            !(head_m > 0.05 && head_m < planting->nominal_head_m) ||
            head_m < lateral->limits.min_head_m)
            continue;
        lateral->mean_flow_lph =
            drip_emitter_flow(&lateral->emitter, head_m) / lateral->emitters_per_outlet;
        lowered = TRUE;
    }
    return lowered;
}

/* The design for a varied job, as a layout of the job itself; for lower emitters, with every
 * valve's head set. */
static gboolean adopt(const DripJob *job, DripOutcome *outcome, DripOutcome *varied,
                      gboolean lowered, GError **error)
{
    g_autoptr(DripFarm) farm = drip_farm_copy_layout(varied->farm, job);
    for (int i = 0; lowered && i < drip_farm_count_blocks(farm); i++)
        drip_farm_block(farm, i)->set_head_m = drip_farm_block(farm, i)->head_m;
    if (!drip_farm_check(farm, DRIP_USUAL_FILLING, error))
        return FALSE;
    if (drip_is_better(drip_farm_passes(farm), total_of(farm), drip_farm_passes(outcome->farm),
                       total_of(outcome->farm))) {
        DripOutcome better = {g_steal_pointer(&farm), g_steal_pointer(&varied->alternatives),
                              varied->weighed, outcome->work, lowered};
        drip_outcome_clear(outcome);
        *outcome = better;
    }
    return TRUE;
}

/* The cheapest duty may suit no pump of a list, so the farm is designed round the likeliest. */
static gboolean suit_list(const DripJob *job, DripOutcome *outcome, GError **error)
{
    enum { MOST_PUMPS = 3 };
    const DripPumps *pumps = &job->supply.pumps;
    g_autoptr(GArray) likely = drip_pumps_nearest(
        pumps, (DripDuty){outcome->farm->pump_flow_lph, outcome->farm->pump_head_m});
    gboolean done = TRUE;
    for (guint i = 0; done && i < MIN(likely->len, MOST_PUMPS); i++) {
        g_autoptr(GArray) one = g_array_new(FALSE, FALSE, sizeof(DripPumpModel));
        DripJob *owning = drip_job_vary(job);
        DripOutcome other = {0};
        owning->supply.pumps.models =
            g_array_append_vals(one, &g_array_index(likely, DripPumpModel, i), 1);
        owning->supply.pumps.owned = TRUE;
        done = design(owning, NULL, &other, error) && adopt(job, outcome, &other, FALSE, error);
        outcome->work += other.work;
        drip_outcome_clear(&other);
        drip_job_free_varied(owning);
    }
    return done;
}

gboolean drip_farm_design(const DripJob *job, const DripFarm *layout, DripOutcome *outcome,
                          GError **error)
{
    static const double shares[] = {0.85, 0.7, 0.5};
    if (!design(job, layout, outcome, error))
        return FALSE;
    if (layout == NULL && !job->supply.pumps.owned &&
        (outcome->farm->system->troubles & DRIP_UNSUITED_PUMP) != 0)
        return suit_list(job, outcome, error);
    if (!job->head_may_fall || isnan(job->supply.head_m) ||
        outcome->farm->excess[DRIP_FAULT_HEAD] == 0)
        return TRUE;
    gboolean done = TRUE;
    for (gsize i = 0; done && i < G_N_ELEMENTS(shares) && !drip_farm_passes(outcome->farm); i++) {
        DripJob *lower = drip_job_vary(job);
        DripOutcome lowered = {0};
        if (lower_heads(lower, shares[i]))
            done = design(lower, layout, &lowered, error) &&
                   adopt(job, outcome, &lowered, TRUE, error);
        outcome->work += lowered.work;
        drip_outcome_clear(&lowered);
        drip_job_free_varied(lower);
    }
    return done;
}

void drip_outcome_clear(DripOutcome *outcome)
{
    drip_farm_free(outcome->farm);
    if (outcome->alternatives != NULL)
        g_array_unref(outcome->alternatives);
    *outcome = (DripOutcome){0};
}
