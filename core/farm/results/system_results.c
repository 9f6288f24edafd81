/* The results of DRIP_FARM that are handed over: the bill, the programme and the headworks. */
#include "farm/results/bill_words.h"
#include "farm/results/field_report.h"
#include "farm/results/state.h"
#include "farm/results/system_words.h"
#include "farm/system/block_valve.h"
#include "farm/system/dosing.h"
#include "farm/system/flush.h"

static gboolean quantities(gpointer state, DripResult *result, DripCall *call)
{
    return drip_bill_write(drip_farm_of(state), result, &call->error);
}

static gboolean headworks(gpointer state, DripResult *result, DripCall *call)
{
    return drip_system_describe(drip_farm_of(state), result, &call->error);
}

/* A controller counts whole minutes. */
static double minutes(double time_h)
{
    return ceil(60 * time_h - 1e-6);
}

/* Returns the minutes for which its valve is open at a time; a pulse is set to the second. */
static double set_turn(const DripFarm *farm, const DripBlock *block, double start_min,
                       DripResult *result, int row)
{
    const DripSolvedBlock *solved = drip_solved_block(farm->solution, block);
    double pulses = drip_block_planting(farm->layout, block)->crop.pulsed
                        ? drip_field_report(farm, block->field).pulses.count
                        : 1;
    double open_min =
        pulses > 1 ? minutes(60 * solved->run_time_h / pulses) / 60 : minutes(solved->run_time_h);
    double values[] = {start_min,        open_min,       pulses,
                       solved->flow_lph, solved->head_m, solved->flow_lph * pulses * open_min / 60};
    drip_result_set_number(result, row, 0, block->shift);
    drip_result_set_name(result, row, 1, drip_block_name(farm->layout, block));
    drip_result_set_name(result, row, 2, farm->job->land->plots[block->field].name);
    drip_result_set_numbers(result, row, 3, values, G_N_ELEMENTS(values));
    drip_result_set_text(result, row, 3 + G_N_ELEMENTS(values),
                         drip_block_valve_size(farm->solution, block)->name);
    return open_min;
}

static gboolean programme(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {
        "shift",          "block",      "field",      "start (min)",
        "run_time (min)", "pulses",     "flow (L/h)", "valve_head (m)",
        "volume (L)",     "valve_size", NULL};
    const DripFarm *farm = drip_farm_of(state);
    double start_min = 0;
    int row = 1;
    if (!drip_result_headed(result, drip_count_blocks(farm->layout), headers, &call->error))
        return FALSE;
    for (int shift = 1; shift <= farm->solution->n_shifts; shift++) {
        double longest_min = 0;
        for (int i = 0; i < drip_count_blocks(farm->layout); i++)
            if (drip_layout_block(farm->layout, i)->shift == shift)
                longest_min = fmax(longest_min, set_turn(farm, drip_layout_block(farm->layout, i),
                                                         start_min, result, row++));
        start_min += longest_min;
    }
    return TRUE;
}

static gboolean fertigation(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"shift",
                                          "travel_time (min)",
                                          "fill_time (min)",
                                          "injection_time (min)",
                                          "rinse_time (min)",
                                          "run_time (min)",
                                          "rate (L/h)",
                                          "stock_volume (L)",
                                          "fertiliser (kg)",
                                          "stock_strength (g/L)",
                                          "chlorine_rate (L/h)",
                                          "acid_rate (L/h)",
                                          "chlorine_volume (L)",
                                          "acid_volume (L)",
                                          NULL};
    const DripFarm *farm = drip_farm_of(state);
    int row = 1;
    if (!drip_result_headed(result, drip_count_shifts(farm->solution), headers, &call->error))
        return FALSE;
    for (int shift = 1; shift <= farm->solution->n_shifts; shift++) {
        if (farm->solution->shifts[shift].flow_lph == 0)
            continue;
        DripShiftDosing dosing = drip_farm_dosing(farm, shift);
        const DripFertigation *feed = &dosing.feed;
        double values[] = {shift,
                           60 * dosing.travel_h,
                           60 * feed->start_h,
                           60 * feed->injection_h,
                           60 * feed->rinse_h,
                           60 * (feed->fits ? dosing.run_h : feed->least_run_h),
                           feed->rate_lph,
                           feed->stock_l,
                           feed->fertiliser_kg,
                           1000 * feed->strength_kg_l,
                           dosing.chlorine_lph,
                           dosing.acid_lph,
                           dosing.chlorine_l,
                           dosing.acid_l};
        drip_result_set_known(result, row++, 0, values, G_N_ELEMENTS(values));
    }
    return TRUE;
}

static gboolean flushing(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {
        "block",   "laterals",   "flush_inflow (L/h)", "flush_inlet_head (m)",
        "at_once", "flow (L/h)", "valve_head (m)",     "time (min)",
        NULL};
    const DripFarm *farm = drip_farm_of(state);
    if (!drip_result_headed(result, drip_count_blocks(farm->layout), headers, &call->error))
        return FALSE;
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        const DripBlock *block = drip_layout_block(farm->layout, i);
        DripFlush flush = drip_farm_flush(farm, block);
        double values[] = {block->n_laterals,    flush.whole.flow_lph, flush.whole.head_m,
                           flush.at_once,        flush.part.flow_lph,  flush.part.head_m,
                           minutes(flush.time_h)};
        drip_result_set_name(result, i + 1, 0, drip_block_name(farm->layout, block));
        drip_result_set_known(result, i + 1, 1, values, G_N_ELEMENTS(values));
    }
    return TRUE;
}

static void set_valve(const DripFarm *farm, DripResult *result, int row, const char *const *words,
                      DripPoint at, const double *figures)
{
    at = drip_frame_out(&farm->job->land->frame, at);
    for (int i = 0; i < 3; i++)
        drip_result_set_text(result, row, i, words[i]);
    drip_result_set_known(result, row, 3, (double[]){at.x, at.y, figures[0], figures[1]}, 4);
}

static gboolean valves(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"valve", "pipe_to",      "size",        "x",
                                          "y",     "orifice (mm)", "setting (m)", NULL};
    const DripFarm *farm = drip_farm_of(state);
    const DripSystem *system = farm->system;
    if (!drip_result_headed(result, system->air_valves->len + (system->relief_size != NULL),
                            headers, &call->error))
        return FALSE;
    for (int i = 0; i < (int)system->air_valves->len; i++) {
        const DripFarmAirValve *air = &g_array_index(system->air_valves, DripFarmAirValve, i);
        g_autofree char *name = g_strconcat("air, ", drip_air_place_name(air->valve.place), NULL);
        set_valve(farm, result, i + 1,
                  (const char *[]){name, drip_layout_node(farm->layout, air->node)->name,
                                   air->valve.size->name},
                  air->at, (double[]){air->valve.orifice_mm, NAN});
    }
    if (system->relief_size != NULL)
        set_valve(farm, result, result->rows - 1,
                  (const char *[]){"relief", drip_layout_node(farm->layout, 0)->name,
                                   system->relief_size->name},
                  drip_layout_node(farm->layout, 0)->at, (double[]){NAN, system->relief_m});
    return TRUE;
}

static gboolean injection_rate(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)
{
    const DripFarm *farm = drip_farm_of(state);
    double rate_lph = 0;
    for (int i = 1; i <= farm->solution->n_shifts && farm->system->injects; i++)
        if (farm->solution->shifts[i].flow_lph > 0)
            rate_lph = fmax(rate_lph, drip_farm_dosing(farm, i).feed.rate_lph);
    return drip_result_number(result, rate_lph);
}

static gboolean npsh_available(gpointer state, DripResult *result, DripCall *call)
{
    double npsh_m = drip_farm_of(state)->system->intake.npsh_m;
    return isnan(npsh_m)
               ? drip_fail(&call->error, "npsh_available needs lift, and a pump on the surface")
               : drip_result_number(result, npsh_m);
}

static gboolean pump(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)
{
    return drip_result_text(result, drip_farm_of(state)->system->pump.name);
}

static gboolean filter(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)
{
    return drip_result_text(result, drip_filter_name(drip_farm_of(state)->system->filter.kind));
}

static gboolean hazard(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)
{
    return drip_result_text(result,
                            drip_hazard_name(drip_farm_of(state)->job->supply.works.water.hazard));
}

/* A figure of a part that the farm does not have is 0. */
#define FIGURE(name, member)                                                                       \
    static gboolean name(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)         \
    {                                                                                              \
        double value =                                                                             \
            G_STRUCT_MEMBER(double, drip_farm_of(state)->system, offsetof(DripSystem, member));    \
        return drip_result_number(result, isnan(value) ? 0 : value);                               \
    }

FIGURE(motor, motor_kw)
FIGURE(shutoff_head, shutoff_m)
FIGURE(drive_saving, drive_saving)
FIGURE(intake_head, intake.head_m)
FIGURE(control_loss, control_loss_m)
FIGURE(mesh, filter.mesh)
FIGURE(tank_volume, tank.volume_l)
FIGURE(refills, tank.refills)
FIGURE(array_power, solar.array_kw)

#define TABLE(function) .get = (function), .detail = TRUE

const DripOutput drip_system_outputs[] = {
    {"pump", DRIP_NUMBER, "The name of the best pump of pump_list; else empty", .get = pump},
    {"motor", DRIP_POWER, "The rated output of each pump's motor; 0 without a pump", .get = motor},
    {"shutoff_head", DRIP_HEAD,
     "The pump's head against shut valves; 4/3 of its duty while it is not known",
     .get = shutoff_head},
    {"drive_saving", DRIP_SHARE, "The share of the energy that a variable drive saves, or would",
     .get = drive_saving},
    {"intake_head", DRIP_HEAD, "The lift at pump_flow, and the loss in the suction or rising pipe",
     .get = intake_head},
    {"control_loss", DRIP_HEAD, "The head lost in the headworks", .get = control_loss},
    {"hazard", DRIP_NUMBER, "The hazard of clogging, or \"not tested\"", .get = hazard},
    {"filter", DRIP_NUMBER, "The kind of filter", .get = filter},
    {"mesh", DRIP_COUNT, "Its mesh", .get = mesh},
    {"injection_rate", DRIP_FLOW, "The greatest flow of fertiliser stock; 0 without an injector",
     .get = injection_rate},
    {"tank_volume", DRIP_VOLUME, "The tank that is given, or one for a peak day; 0 without a tank",
     .get = tank_volume},
    {"refills", DRIP_NUMBER, "The times that it is emptied on a peak day", .get = refills},
    {"array_power", DRIP_POWER, "The solar array for the pump; 0 without sun_hours",
     .get = array_power},
    {"npsh_available", DRIP_HEAD, "The NPSH at a pump on the surface", TABLE(npsh_available)},
    {"quantities", DRIP_NUMBER,
     "The bill: a table of each item's size, quantity, price and cost, with its coils or sticks",
     TABLE(quantities)},
    {"headworks", DRIP_NUMBER,
     "A table of the pump, tank, filter, treatment and flushing, in words", TABLE(headworks)},
    {"programme", DRIP_NUMBER,
     "The controller's table for a peak day: when each valve first opens, for how long, and how "
     "often",
     TABLE(programme)},
    {"fertigation", DRIP_NUMBER, "A table of what to inject in each shift, and when",
     TABLE(fertigation)},
    {"flushing", DRIP_NUMBER,
     "A table of the flow and head to flush each whole block, and of the laterals that the source "
     "can flush at once",
     TABLE(flushing)},
    {"valves", DRIP_NUMBER,
     "A table of the main's air valves and its relief valve, with their places", TABLE(valves)},
    {NULL},
};
