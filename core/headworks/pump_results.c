/* The results of DRIP_PUMP. */
#include "headworks/pump_state.h"

enum { CURVE_ROWS = 21 };

static gboolean name(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)
{
    return drip_result_text(result, ((const DripPumpState *)state)->model->name);
}

static gboolean curve(gpointer data, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"flow (L/h)", "head (m)", "efficiency",
                                          "power (kW)", "npsh (m)", NULL};
    const DripPumpState *state = data;
    const DripPumpCurve *points = &state->model->curve;
    double range_lph = points->at[points->count - 1].flow_lph - points->at[0].flow_lph;
    if (!drip_result_headed(result, CURVE_ROWS, headers, &call->error))
        return FALSE;
    for (int i = 0; i < CURVE_ROWS; i++) {
        DripDuty duty = {points->at[0].flow_lph + range_lph * i / (CURVE_ROWS - 1)};
        DripPumping at = drip_pump_at(&state->pumps, state->model, duty, FALSE);
        gboolean known = at.shaft_kw > 0 && drip_pump_best_point(points) != NULL;
        double row[] = {duty.flow_lph, at.head_m, known ? at.efficiency : NAN,
                        known ? at.shaft_kw : NAN, at.npsh_m};
        drip_result_set_known(result, i + 1, 0, row, G_N_ELEMENTS(row));
    }
    return TRUE;
}

static gboolean duties(gpointer data, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {
        "flow (L/h)", "head_needed (m)", "margin (m)", "speed_ratio",
        "efficiency", "power (kW)",      "npsh (m)",   NULL};
    const DripPumpState *state = data;
    if (!drip_result_headed(result, state->count, headers, &call->error))
        return FALSE;
    for (int i = 0; i < state->count; i++) {
        DripDuty duty = state->duties[i];
        DripPumping at = drip_pump_at(&state->pumps, state->model, duty, state->pumps.variable);
        double row[] = {duty.flow_lph, duty.head_m, at.spare_m, at.speed,
                        at.efficiency, at.input_kw, at.npsh_m};
        drip_result_set_known(result, i + 1, 0, row, G_N_ELEMENTS(row));
    }
    return TRUE;
}

static void weigh(const DripPumpState *state, const DripPumpModel *model, DripResult *result,
                  int row)
{
    const DripPumps *pumps = &state->pumps;
    double spare_m = INFINITY;
    double input_kw = 0;
    const char *fault =
        drip_pump_overloads(pumps, model, state->duties, state->count) ? "overloaded" : "serves";
    gboolean covered = TRUE;
    for (int i = 0; i < state->count; i++) {
        DripPumping at = drip_pump_at(pumps, model, state->duties[i], pumps->variable);
        covered = covered && drip_pump_covers(&model->curve, state->duties[i].flow_lph);
        spare_m = MIN(spare_m, at.spare_m);
        input_kw = MAX(input_kw, at.input_kw);
        fault = at.npsh_m > state->npsh_limit_m ? "cavitates" : fault;
    }
    double energy_kwh =
        drip_pump_energy_kwh(pumps, model, state->duties, state->count, pumps->variable);
    double values[] = {spare_m, input_kw, state->timed ? energy_kwh : NAN,
                       model->price * pumps->units + energy_kwh * state->kwh_worth};
    drip_result_set_text(result, row, 0, model->name);
    drip_result_set_text(result, row, 1,
                         !covered          ? "off its curve"
                         : spare_m < -1e-6 ? "short of head"
                                           : fault);
    drip_result_set_known(result, row, 2, covered ? values : (double[]){NAN, NAN, NAN, NAN}, 4);
}

static gboolean pumps(gpointer data, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"pump",         "verdict",    "margin (m)", "power (kW)",
                                          "energy (kWh)", "total_cost", NULL};
    const DripPumpState *state = data;
    const GArray *models = state->pumps.models;
    if (models == NULL || state->pumps.owned || state->count == 0 ||
        isnan(state->duties[0].flow_lph + state->duties[0].head_m))
        return drip_fail(&call->error,
                         "pumps needs pump_list, and pump_flow and pump_head or duties");
    if (!drip_result_headed(result, models->len, headers, &call->error))
        return FALSE;
    for (guint i = 0; i < models->len; i++)
        weigh(state, &g_array_index(models, DripPumpModel, i), result, (int)i + 1);
    return TRUE;
}

#define FIELD(name, inputs) offsetof(DripPumpState, name), .needs = inputs
#define DUTY "pump_flow, pump_head or duties"
#define SYSTEM "static_head and a duty above it, for a system that meets the pump's curve"

const DripOutput drip_pump_outputs[] = {
    {"pump", DRIP_NUMBER, "The name of the best pump of pump_list", .get = name},
    {"flow", DRIP_FLOW,
     "The flow of the duty with the least head to spare; the next seven are for it",
     FIELD(duty.flow_lph, DUTY)},
    {"head", DRIP_HEAD, "The head that the pump gives", FIELD(at.head_m, DUTY)},
    {"margin", DRIP_HEAD, "The head to spare at full speed; negative when short",
     FIELD(at.spare_m, DUTY)},
    {"speed", DRIP_RATIO, "The share of full speed to which a variable drive slows it",
     FIELD(at.speed, DUTY)},
    {"efficiency", DRIP_SHARE, "The pump's efficiency", FIELD(at.efficiency, DUTY)},
    {"shaft_power", DRIP_POWER, "The power at the shafts", FIELD(at.shaft_kw, DUTY)},
    {"input_power", DRIP_POWER, "That with the losses of motor and drive",
     FIELD(at.input_kw, DUTY)},
    {"npsh_required", DRIP_HEAD, "The NPSH that it needs",
     FIELD(at.npsh_m, "a duty, and a curve with the column npsh")},
    {"motor", DRIP_POWER, "Each pump's motor: as given, or the IEC size with a tenth in hand",
     FIELD(motor_kw, "a duty within 400 kW")},
    {"shutoff_head", DRIP_HEAD, "The head against shut valves", offsetof(DripPumpState, shutoff_m)},
    {"best_flow", DRIP_FLOW, "The flow of the most efficient point",
     FIELD(best_flow_lph, "a curve with efficiency or power")},
    {"operating_flow", DRIP_FLOW, "The flow at full speed with nothing throttled",
     FIELD(operating.flow_lph, SYSTEM)},
    {"operating_head", DRIP_HEAD, "The head there", FIELD(operating.head_m, SYSTEM)},
    {"energy", DRIP_ENERGY, "The energy in a year", FIELD(energy_kwh, "a duty and annual_hours")},
    {"drive_saving", DRIP_SHARE,
     "The share of the energy that a variable drive saves over throttling",
     FIELD(saving_share, DUTY)},
    {"drive_energy", DRIP_ENERGY, "That saving in a year",
     FIELD(saving_kwh, "a duty and annual_hours")},
    {"drive_worth", DRIP_NUMBER, "Its present worth, the most to pay for the drive",
     FIELD(saving_worth, "a duty, annual_hours and energy_price")},
    {"estimated", DRIP_NUMBER, "1 when the curve is drawn from one point or the power alone",
     offsetof(DripPumpState, estimated)},
    {"passes", DRIP_NUMBER, "1 when head, NPSH and motor suffice for every duty, else 0",
     FIELD(verdict.passes, DUTY)},
    {"verdict", DRIP_NUMBER, "\"pass\", or \"fail:\" with every reason",
     FIELD(verdict.passes, DUTY), .get = drip_verdict_get},
    {"curve", DRIP_NUMBER, "A table of the curve as it runs, to chart or to give as pump_curve",
     .get = curve, .detail = TRUE},
    {"duties", DRIP_NUMBER, "A table of the pump at each duty", .get = duties, .detail = TRUE},
    {"pumps", DRIP_NUMBER, "A table of how each pump of pump_list fares", .get = pumps,
     .detail = TRUE, .unsolved = TRUE},
    {NULL},
};
