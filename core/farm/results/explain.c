/* What DRIP_EXPLAIN says of a farm. */
#include "farm/results/state.h"
#include "farm/results/verdict.h"

static DripWords money(double amount)
{
    return drip_digits(round(amount) + 0.0, 12);
}

DripWords drip_alternative_words(const DripAlternative *alternative, const DripLand *land)
{
    static const char *const sides[] = {"both sides", "one side", "both sides unequally"};
    if (alternative->spines == 0)
        return (DripWords){"the layout that was given"};
    return drip_words("%d line%s of submain, feeding %s%s", alternative->spines,
                      alternative->spines > 1 ? "s" : "", sides[alternative->feed],
                      land->n_plots > 1 ? " in the largest field" : "");
}

static void tell_rival(const DripAlternative *chosen, const DripAlternative *rival,
                       const DripLand *land, DripCall *call)
{
    double more = rival->cost + rival->energy_cost - chosen->cost - chosen->energy_cost;
    g_autofree char *why =
        !rival->passes
            ? g_strdup("fails")
            : g_strdup_printf("costs %s%s %s (%s in what is bought, %s in energy)%s",
                              rival->solved ? "" : "about ", money(fabs(more)).text,
                              more < 0 ? "less" : "more", money(rival->cost - chosen->cost).text,
                              money(rival->energy_cost - chosen->energy_cost).text,
                              more < 0 ? ", too little for more or less even blocks" : "");
    drip_note(call, "the alternative with rows at %s, %s, %d blocks and %d shifts %s",
              drip_show(rival->direction_deg, DRIP_ANGLE).text,
              drip_alternative_words(rival, land).text, rival->blocks, rival->shifts, why);
}

static void tell_choice(const DripSharedDesign *shared, DripCall *call)
{
    const GArray *list = shared->outcome.alternatives;
    const DripAlternative *chosen = &g_array_index(list, DripAlternative, 0);
    if (shared->layout != NULL) {
        drip_note(call, "the layout was given, so nothing was searched: its blanks were filled in, "
                        "and it was checked");
        return;
    }
    drip_note(
        call,
        "of %d designs that were weighed, this one (rows at %s, %s, %d blocks in %d shifts) "
        "was chosen because %s",
        shared->outcome.weighed, drip_show(chosen->direction_deg, DRIP_ANGLE).text,
        drip_alternative_words(chosen, shared->job->land).text, chosen->blocks, chosen->shifts,
        chosen->passes
            ? "it has the least total cost of those that pass, where twice the valves must save 1%"
            : "none passes, and it comes nearest; the result \"advice\" says what would");
    gboolean turned = FALSE;
    for (guint i = 1; i < list->len; i++) {
        const DripAlternative *rival = &g_array_index(list, DripAlternative, i);
        if (i <= 2 || (!turned && rival->direction_deg != chosen->direction_deg))
            tell_rival(chosen, rival, shared->job->land, call);
        turned = turned || rival->direction_deg != chosen->direction_deg;
    }
}

static void tell_limits(const DripJob *job, DripCall *call)
{
    const DripPlanting *planting = &job->plantings[0];
    DripLimits limits = drip_planting_limits(planting);
    gboolean priced = TRUE;
    drip_note(
        call,
        "velocities are held to %s in the blocks and %s in the main; each valve takes at least %s",
        drip_show(limits.velocity_m_s, DRIP_VELOCITY).text,
        drip_show(job->main_velocity_m_s, DRIP_VELOCITY).text,
        drip_show(job->valve_loss_m, DRIP_HEAD).text);
    if (isnan(planting->lateral.limits.max_head_m) && !isnan(limits.max_head_m))
        drip_note(call,
                  "max_head is not given, so as a rule of thumb no compensating emitter gets more "
                  "than %s",
                  drip_show(limits.max_head_m, DRIP_HEAD).text);
    for (int i = 0; i < job->land->n_plots; i++)
        priced = priced && !isnan(job->plantings[i].lateral_price);
    if (!priced || !job->main_pipes.at[0].priced || !job->submain_pipes.at[0].priced)
        drip_warn(call, "example prices stand in for those not given, and the layout follows from "
                        "them; they are made up, in round dollars");
}

void drip_farm_tell(const DripFarmState *state, DripCall *call)
{
    const DripFarm *farm = state->farm;
    const DripFarmShift *shift = &farm->solution->shifts[farm->solution->neediest];
    const DripNode *critical = drip_layout_node(farm->layout, shift->critical);
    const DripSupply *supply = &farm->job->supply;
    double lift_m = drip_supply_lift_m(supply, shift->flow_lph);
    double loss_m = drip_supply_loss_m(supply, shift->flow_lph);
    double rise_m = critical->elevation_m - drip_layout_node(farm->layout, 0)->elevation_m;
    gboolean at_valve =
        critical->part == DRIP_PART_VALVE &&
        drip_layout_block(farm->layout, critical->block)->shift == farm->solution->neediest;
    double valve_m =
        at_valve ? farm->solution->blocks[critical->block].head_m + farm->job->valve_loss_m : 0;
    drip_step(call, "cost", farm->cost, DRIP_NUMBER);
    drip_step(call, "energy_cost", farm->energy_cost, DRIP_NUMBER);
    drip_note(call,
              "shift %d needs %s for %s: a lift of %s, %s in the headworks, a rise of %s, %s for "
              "the main's friction or a crest, and %s before the valve",
              farm->solution->neediest, drip_show_briefly(shift->needed_m, DRIP_HEAD).text,
              critical->name, drip_show_briefly(lift_m, DRIP_HEAD).text,
              drip_show_briefly(loss_m - lift_m, DRIP_HEAD).text,
              drip_show_briefly(rise_m, DRIP_HEAD).text,
              drip_show_briefly(shift->needed_m - loss_m - rise_m - valve_m, DRIP_HEAD).text,
              drip_show_briefly(valve_m, DRIP_HEAD).text);
    tell_choice(state->shared, call);
    tell_limits(farm->job, call);
    if (state->shared->outcome.lowered)
        drip_note(call, "the source is too low for the emitters' nominal flow, so they run under "
                        "it, for longer");
    if (farm->findings->len > 0) {
        g_autofree char *verdict = drip_farm_verdict(farm);
        drip_warn(call, "the verdict is %s", verdict);
    }
}
