#include "farm/system/system.h"

#include "farm/solve/cost.h"
#include "farm/system/bill.h"
#include "farm/system/check.h"
#include "headworks/power.h"
#include "headworks/sentences.h"

#define HIGHEST_TANK_M 10   /* a greater source_head is taken for a tap's */
#define TROUBLE_EXCESS 0.05 /* how the search weighs it against a limit that is passed */

#define AT_LEAST(value, quantity)                                                                  \
    drip_trade_up(value, quantity, farm->job->supply.works.us_units).text

static void list_duties(DripSystem *system, const DripFarm *farm)
{
    double litres[DRIP_MAX_FARM_SHIFTS + 1] = {0};
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        litres[block->shift] += block->flow_lph * block->run_time_h;
    }
    for (int i = 1; i <= farm->n_shifts; i++) {
        const DripFarmShift *shift = &farm->shifts[i];
        if (shift->flow_lph > 0)
            system->duties[system->n_duties++] =
                (DripDuty){shift->flow_lph, shift->needed_m, litres[i] / shift->flow_lph};
    }
}

static DripIntake intake_for(const DripFarm *farm, double npsh_m)
{
    return drip_intake(&farm->job->supply.works.source, farm->pump_flow_lph, farm->pump_flow_lph,
                       npsh_m);
}

/* The head that a pump may give beyond what the main was rated for. */
static double rating_to_spare_m(const DripFarm *farm)
{
    double spare_m = INFINITY;
    for (guint i = 1; i < farm->order->len; i++) {
        const DripNode *node = drip_farm_node(farm, g_array_index(farm->order, int, i));
        if (node->pipe != NULL && node->length_m > 0)
            spare_m = MIN(spare_m, node->pipe->rating_m - node->standing_m);
    }
    return MAX(spare_m, 0);
}

static const DripPumpModel *choose_pump(DripSystem *system, const DripFarm *farm)
{
    const DripSupply *supply = &farm->job->supply;
    DripIntake intake = intake_for(farm, NAN);
    DripPumpLimits limits = {intake.npsh_m - supply->works.source.npsh_margin_m,
                             farm->pump_head_m + rating_to_spare_m(farm)};
    const DripPumpModel *pump =
        drip_pumps_choose(&supply->pumps, system->duties, system->n_duties,
                          drip_cost_of_kwh(&farm->job->prices, farm->hours), limits);
    system->troubles |= pump == NULL ? DRIP_UNSUITED_PUMP : 0;
    if (pump == NULL)
        drip_add_clause(system->faults, "no pump of pump_list suits %s at %s",
                        AT_LEAST(farm->pump_flow_lph, DRIP_FLOW),
                        AT_LEAST(farm->pump_head_m, DRIP_LENGTH));
    return pump;
}

static void find_pump(DripSystem *system, const DripFarm *farm)
{
    const DripPumps *pumps = &farm->job->supply.pumps;
    const DripPumpModel *known = drip_pumps_owned(pumps);
    system->buys_pump = known == NULL;
    if (known == NULL && pumps->models != NULL)
        known = choose_pump(system, farm);
    system->pump = known != NULL
                       ? *known
                       : drip_pump_for_duty((DripDuty){farm->pump_flow_lph, farm->pump_head_m});
    if (known == NULL)
        system->pump.curve.at[0].head_m = system->pump.curve.at[1].head_m = farm->pump_head_m;
    system->shutoff_m = system->pump.curve.shutoff_m;
}

static void run_pump(DripSystem *system, const DripFarm *farm)
{
    const DripSupply *supply = &farm->job->supply;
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
    system->drive_worth = (kwh[0] - kwh[1]) * drip_cost_of_kwh(&farm->job->prices, farm->hours);
    system->motor_kw = system->pump.motor_kw;
    if (isnan(system->motor_kw))
        system->motor_kw = drip_motor_kw(DRIP_MOTOR_RESERVE * shaft_kw, supply->works.us_units);
    if (isnan(system->motor_kw))
        system->motor_kw = ceil(DRIP_MOTOR_RESERVE * shaft_kw);
    if (drip_pump_overloads(pumps, &system->pump, system->duties, system->n_duties)) {
        system->troubles |= DRIP_UNSUITED_PUMP;
        drip_add_clause(system->faults, "the pump would take %s, more than its motor gives",
                        drip_show_briefly(shaft_kw, DRIP_POWER).text);
    }
    if (supply->works.has_intake) {
        system->intake = intake_for(farm, npsh_m);
        if (!drip_intake_check(&supply->works.source, &system->intake, system->faults))
            system->troubles |= system->intake.submerged ? DRIP_DRAWS_AIR : DRIP_CAVITATES;
    }
}

static void find_tank(DripSystem *system, const DripFarm *farm)
{
    const DripSupply *supply = &farm->job->supply;
    const DripSource *source = &supply->works.source;
    if (!(supply->head_m <= HIGHEST_TANK_M || source->tank_volume_l > 0 ||
          source->storage_days > 0))
        return;
    system->tank = drip_tank(source, drip_farm_litres(farm), farm->pump_flow_lph, NAN);
    if (supply->works.us_units && isnan(source->tank_volume_l)) {
        system->tank.volume_l = drip_usual_tank_l(system->tank.needed_l, TRUE);
        system->tank.refills = drip_farm_litres(farm) / system->tank.volume_l;
    }
    system->tank.refill_h =
        isinf(supply->flow_lph) ? NAN : system->tank.volume_l / supply->flow_lph;
    if (source->storage_days > 0 && system->tank.volume_l < system->tank.needed_l * (1 - 1e-9)) {
        system->troubles |= DRIP_SMALL_TANK;
        drip_add_clause(system->faults, "for storage_days, the tank must hold %s",
                        AT_LEAST(system->tank.needed_l, DRIP_VOLUME));
    }
}

static DripSystem *system_new(const DripFarm *farm)
{
    const DripSupply *supply = &farm->job->supply;
    const DripWorks *works = &supply->works;
    DripSystem *system = g_new0(DripSystem, 1);
    system->motor_kw = system->shutoff_m = system->input_kw = system->daily_kwh = NAN;
    system->drive_saving = system->drive_worth = NAN;
    system->intake = (DripIntake){FALSE, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    system->tank = (DripTank){NAN, NAN, NAN, NAN};
    system->faults = g_string_new(NULL);
    system->pumped = isnan(supply->head_m) &&
                     (farm->pump_head_m > 0 || drip_pumps_owned(&supply->pumps) != NULL);
    system->injects = !works->garden || works->feeds;
    list_duties(system, farm);
    if (system->pumped) {
        find_pump(system, farm);
        run_pump(system, farm);
    }
    find_tank(system, farm);
    system->solar =
        drip_solar(&works->source, drip_farm_litres(farm), system->daily_kwh, system->input_kw);
    system->filter = drip_works_filter(works, farm->pump_flow_lph);
    system->control_loss_m = drip_supply_control_m(supply, farm->pump_flow_lph);
    drip_system_guard(system, farm);
    drip_bill_draw_up(system, farm);
    return system;
}

static void run_listed_pump(DripFarm *farm)
{
    const DripSystem *system = farm->system;
    const DripPumps *pumps = &farm->job->supply.pumps;
    const DripDuty *duty = system->duties;
    for (DripFarmShift *shift = &farm->shifts[1]; shift <= &farm->shifts[farm->n_shifts]; shift++)
        if (shift->flow_lph > 0)
            shift->given_m = drip_pump_at(pumps, &system->pump, *duty++, pumps->variable).head_m;
    farm->energy_cost = system->daily_kwh * drip_cost_of_kwh(&farm->job->prices, farm->hours);
}

void drip_system_design(DripFarm *farm)
{
    farm->system = system_new(farm);
    farm->cost = farm->system->cost;
    if (farm->system->buys_pump && farm->system->pump.name[0] != '\0')
        run_listed_pump(farm);
    if (farm->system->troubles != 0) {
        farm->excess[DRIP_FAULT_SYSTEM] = TROUBLE_EXCESS;
        drip_farm_fault(farm, DRIP_FAULT_SYSTEM, "%s", farm->system->faults->str);
    }
}

void drip_system_free(DripSystem *system)
{
    if (system == NULL)
        return;
    g_array_unref(system->air_valves);
    g_array_unref(system->bill);
    g_string_chunk_free(system->strings);
    g_string_free(system->faults, TRUE);
    g_free(system->flushes);
    g_free(system);
}

double drip_system_head_m(const DripSystem *system, const DripFarm *farm, double flow_lph)
{
    const DripPumpCurve *curve = &system->pump.curve;
    if (!system->pumped)
        return fmax(farm->job->supply.head_m, 0);
    if (system->buys_pump && system->pump.name[0] == '\0')
        return farm->pump_head_m * (4 - pow(flow_lph / farm->pump_flow_lph, 2)) / 3;
    return flow_lph <= curve->at[curve->count - 1].flow_lph
               ? drip_pump_head_m(curve, flow_lph, NULL)
               : 0;
}
