#include "farm/system/system.h"

#include "farm/solve/cost.h"
#include "headworks/power.h"

#define HIGHEST_TANK_M 10 /* a greater source_head is taken for a tap's */

static void list_duties(DripSystem *system, const DripSolution *solution)
{
    for (int i = 1; i <= solution->n_shifts; i++) {
        const DripFarmShift *shift = &solution->shifts[i];
        if (shift->flow_lph > 0)
            system->duties[system->n_duties++] =
                (DripDuty){shift->flow_lph, shift->needed_m, shift->litres / shift->flow_lph};
    }
}

static DripIntake intake_for(const DripSolution *solution, double npsh_m)
{
    return drip_intake(&solution->job->supply.works.source, solution->pump_flow_lph,
                       solution->pump_flow_lph, npsh_m);
}

/* The head that a pump may give beyond what the main was rated for. */
static double rating_to_spare_m(const DripSolution *solution)
{
    double spare_m = INFINITY;
    for (int i = 1; i < drip_count_main(solution->layout); i++) {
        const DripNode *node = drip_layout_main(solution->layout, i);
        if (node->pipe != NULL && node->length_m > 0)
            spare_m =
                MIN(spare_m, node->pipe->rating_m - drip_solved_node(solution, node)->standing_m);
    }
    return MAX(spare_m, 0);
}

static const DripPumpModel *choose_pump(DripSystem *system, const DripSolution *solution,
                                        GArray *findings)
{
    const DripSupply *supply = &solution->job->supply;
    DripIntake intake = intake_for(solution, NAN);
    DripPumpLimits limits = {intake.npsh_m - supply->works.source.npsh_margin_m,
                             solution->pump_head_m + rating_to_spare_m(solution)};
    const DripPumpModel *pump =
        drip_pumps_choose(&supply->pumps, system->duties, system->n_duties,
                          drip_cost_of_kwh(&solution->job->prices, solution->hours), limits);
    if (pump == NULL)
        drip_find(findings, DRIP_FAULT_NO_PUMP, 0, solution->pump_head_m, NAN);
    return pump;
}

static void find_pump(DripSystem *system, const DripSolution *solution, GArray *findings)
{
    const DripPumps *pumps = &solution->job->supply.pumps;
    const DripPumpModel *known = drip_pumps_owned(pumps);
    system->buys_pump = known == NULL;
    if (known == NULL && pumps->models != NULL)
        known = choose_pump(system, solution, findings);
    system->pump =
        known != NULL
            ? *known
            : drip_pump_for_duty((DripDuty){solution->pump_flow_lph, solution->pump_head_m});
    if (known == NULL)
        system->pump.curve.at[0].head_m = system->pump.curve.at[1].head_m = solution->pump_head_m;
    system->shutoff_m = system->pump.curve.shutoff_m;
}

static void run_pump(DripSystem *system, const DripSolution *solution, GArray *findings)
{
    const DripSupply *supply = &solution->job->supply;
    const DripPumps *pumps = &supply->pumps;
    double shaft_kw = 0;
    double npsh_m = NAN;
    double kwh[2];
    for (int i = 0; i < system->n_duties; i++) {
        DripPumping at = drip_pump_at(pumps, &system->pump, system->duties[i], pumps->variable);
        shaft_kw = MAX(shaft_kw, at.shaft_kw / pumps->units);
        system->input_kw = fmax(system->input_kw, at.input_kw);
        npsh_m = fmax(npsh_m, at.npsh_m);
    }
    for (int variable = 0; variable < 2; variable++)
        kwh[variable] =
            drip_pump_energy_kwh(pumps, &system->pump, system->duties, system->n_duties, variable);
    system->daily_kwh = kwh[pumps->variable];
    system->drive_saving = kwh[0] > 0 ? 1 - kwh[1] / kwh[0] : 0;
    system->drive_worth =
        (kwh[0] - kwh[1]) * drip_cost_of_kwh(&solution->job->prices, solution->hours);
    system->motor_kw = system->pump.motor_kw;
    if (isnan(system->motor_kw))
        system->motor_kw = drip_motor_kw(DRIP_MOTOR_RESERVE * shaft_kw, solution->job->us_units);
    if (isnan(system->motor_kw))
        system->motor_kw = ceil(DRIP_MOTOR_RESERVE * shaft_kw);
    if (drip_pump_overloads(pumps, &system->pump, system->duties, system->n_duties))
        drip_find(findings, DRIP_FAULT_OVERLOAD, 0, shaft_kw, system->motor_kw);
    if (supply->works.has_intake) {
        system->intake = intake_for(solution, npsh_m);
        drip_intake_check(&supply->works.source, &system->intake, findings);
    }
}

static void find_tank(DripSystem *system, const DripSolution *solution, GArray *findings)
{
    const DripSupply *supply = &solution->job->supply;
    const DripSource *source = &supply->works.source;
    if (!(supply->head_m <= HIGHEST_TANK_M || source->tank_volume_l > 0 ||
          source->storage_days > 0))
        return;
    system->tank = drip_tank(source, drip_day_litres(solution), solution->pump_flow_lph, NAN);
    if (solution->job->us_units && isnan(source->tank_volume_l)) {
        system->tank.volume_l = drip_usual_tank_l(system->tank.needed_l, TRUE);
        system->tank.refills = drip_day_litres(solution) / system->tank.volume_l;
    }
    system->tank.refill_h =
        isinf(supply->flow_lph) ? NAN : system->tank.volume_l / supply->flow_lph;
    if (source->storage_days > 0 && system->tank.volume_l < system->tank.needed_l * (1 - 1e-9))
        drip_find(findings, DRIP_FAULT_SMALL_TANK, 0, system->tank.volume_l, system->tank.needed_l);
}

static void run_listed_pump(DripSystem *system, DripSolution *solution)
{
    const DripPumps *pumps = &solution->job->supply.pumps;
    const DripDuty *duty = system->duties;
    for (int i = 1; i <= solution->n_shifts; i++)
        if (solution->shifts[i].flow_lph > 0)
            solution->shifts[i].given_m =
                drip_pump_at(pumps, &system->pump, *duty++, pumps->variable).head_m;
    system->energy_cost =
        system->daily_kwh * drip_cost_of_kwh(&solution->job->prices, solution->hours);
}

DripSystem *drip_system_new(DripSolution *solution, GArray *findings)
{
    const DripSupply *supply = &solution->job->supply;
    const DripWorks *works = &supply->works;
    DripSystem *system = g_new0(DripSystem, 1);
    system->motor_kw = system->shutoff_m = system->input_kw = system->daily_kwh = NAN;
    system->drive_saving = system->drive_worth = NAN;
    system->intake = (DripIntake){FALSE, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    system->tank = (DripTank){NAN, NAN, NAN, NAN};
    system->energy_cost = drip_cost_of_energy(solution);
    system->air_valves = g_array_new(FALSE, FALSE, sizeof(DripFarmAirValve));
    system->pumped = isnan(supply->head_m) &&
                     (solution->pump_head_m > 0 || drip_pumps_owned(&supply->pumps) != NULL);
    system->injects = !works->garden || works->feeds;
    list_duties(system, solution);
    if (system->pumped) {
        find_pump(system, solution, findings);
        run_pump(system, solution, findings);
    }
    if (system->buys_pump && system->pump.name[0] != '\0')
        run_listed_pump(system, solution);
    find_tank(system, solution, findings);
    system->solar =
        drip_solar(&works->source, drip_day_litres(solution), system->daily_kwh, system->input_kw);
    system->filter = drip_works_filter(works, solution->pump_flow_lph);
    system->control_loss_m = drip_supply_control_m(supply, solution->pump_flow_lph);
    return system;
}

void drip_system_free(DripSystem *system)
{
    g_array_unref(system->air_valves);
    g_free(system->flushes);
    g_free(system);
}

double drip_system_head_m(const DripSystem *system, const DripSolution *solution, double flow_lph)
{
    const DripPumpCurve *curve = &system->pump.curve;
    if (!system->pumped)
        return fmax(solution->job->supply.head_m, 0);
    if (system->buys_pump && system->pump.name[0] == '\0') /* 4/3 of its duty at no flow */
        return solution->pump_head_m * (4 - pow(flow_lph / solution->pump_flow_lph, 2)) / 3;
    return flow_lph <= curve->at[curve->count - 1].flow_lph
               ? drip_pump_head_m(curve, flow_lph, NULL)
               : 0;
}
