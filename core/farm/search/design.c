#include "farm/search/design.h"

#include "farm/search/search.h"
#include "farm/system/check.h"

#define LOWEST_HEAD_M 0.05 /* at which emitters are run */
enum { MOST_PUMPS = 3 };   /* of a list, that a farm is designed round */

static gboolean design(const DripJob *job, const DripLayout *layout, DripOutcome *outcome,
                       GError **error)
{
    if (layout == NULL)
        return drip_search(job, outcome, error);
    DripFarm *farm = drip_farm_check(drip_layout_copy(layout, job), DRIP_USUAL_FILLING, error);
    return farm != NULL && drip_outcome_offer(outcome, farm, NULL);
}

double drip_job_spare_head_m(const DripJob *job, int field)
{
    g_auto(DripCoarseGround) ground;
    drip_coarse_init(&ground, job->land, field);
    return job->supply.head_m - drip_supply_loss_m(&job->supply, 0) - job->valve_loss_m -
           drip_coarse_top_m(&ground) +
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
            !(head_m > LOWEST_HEAD_M && head_m < planting->nominal_head_m) ||
            head_m < lateral->limits.min_head_m)
            continue;
        lateral->mean_flow_lph = drip_design_emitter_lph(lateral, head_m);
        lowered = TRUE;
    }
    return lowered;
}

/* Designs for a varied job, and checks that layout for the job itself. Where the emitters were
 * `lowered`, every valve keeps its head. The outcome takes the farm if it is better. */
static gboolean try_varied(const DripJob *job, const DripJob *varied, const DripLayout *given,
                           gboolean lowered, DripOutcome *outcome, GError **error)
{
    g_auto(DripOutcome) other = {0};
    if (!design(varied, given, &other, error))
        return FALSE;
    DripLayout *layout = drip_layout_copy(other.farm->layout, job);
    for (int i = 0; lowered && i < drip_count_blocks(layout); i++)
        drip_edit_block(layout, i)->set_head_m = other.farm->solution->blocks[i].head_m;
    g_autoptr(DripFarm) farm = drip_farm_check(layout, DRIP_USUAL_FILLING, error);
    if (farm == NULL)
        return FALSE;
    double work = outcome->work += other.work;
    if (drip_farm_beats(farm, outcome->farm)) {
        drip_outcome_clear(outcome);
        *outcome = (DripOutcome){g_steal_pointer(&farm), g_steal_pointer(&other.alternatives),
                                 other.weighed, work, lowered};
    }
    return TRUE;
}

/* The cheapest duty may suit no pump of a list, so the farm is designed round the likeliest. */
static gboolean suit_list(const DripJob *job, DripOutcome *outcome, GError **error)
{
    const DripSolution *solution = outcome->farm->solution;
    g_autoptr(GArray) likely = drip_pumps_nearest(
        &job->supply.pumps, (DripDuty){solution->pump_flow_lph, solution->pump_head_m});
    gboolean done = TRUE;
    for (guint i = 0; done && i < MIN(likely->len, MOST_PUMPS); i++) {
        g_autoptr(GArray) one = g_array_new(FALSE, FALSE, sizeof(DripPumpModel));
        DripJob owning = *job;
        owning.supply.pumps.models =
            g_array_append_vals(one, &g_array_index(likely, DripPumpModel, i), 1);
        owning.supply.pumps.owned = TRUE;
        done = try_varied(job, &owning, NULL, FALSE, outcome, error);
    }
    return done;
}

/* The emitters get ever less of a tank's spare head, which leaves more for friction. */
static gboolean suit_tank(const DripJob *job, const DripLayout *layout, DripOutcome *outcome,
                          GError **error)
{
    static const double shares[] = {0.85, 0.7, 0.5};
    gboolean done = TRUE;
    for (gsize i = 0; done && i < G_N_ELEMENTS(shares) && !drip_farm_passes(outcome->farm); i++) {
        DripJob lower = *job;
        lower.plantings = g_memdup2(job->plantings, job->land->n_plots * sizeof *job->plantings);
        done = !lower_heads(&lower, shares[i]) ||
               try_varied(job, &lower, layout, TRUE, outcome, error);
        g_free(lower.plantings);
    }
    return done;
}

gboolean drip_farm_design(const DripJob *job, const DripLayout *layout, DripOutcome *outcome,
                          GError **error)
{
    if (!design(job, layout, outcome, error))
        return FALSE;
    const DripFarm *farm = outcome->farm;
    if (layout == NULL && !job->supply.pumps.owned && drip_farm_pump_is_unsuited(farm))
        return suit_list(job, outcome, error);
    if (job->head_may_fall && !isnan(job->supply.head_m) &&
        drip_farm_finding(farm, DRIP_FAULT_SOURCE_HEAD) != NULL)
        return suit_tank(job, layout, outcome, error);
    return TRUE;
}
