/* DRIP_PUMP: a pump at its duties, or the best of a list. */
#include "base/finding.h"
#include "headworks/power.h"
#include "headworks/pump_state.h"
#include "input/table_open.h"

static const DripParam own_keys[] = {
    {"pump_flow", DRIP_ANY_FLOW, DRIP_OPTIONAL,
     .help = "The flow that is needed; if left out, what the pump gives at pump_head"},
    {"pump_head", DRIP_HEAD, DRIP_ABOVE(0, 2000), DRIP_OPTIONAL,
     .help = "The whole head that is needed; if left out, what the pump gives at pump_flow"},
    {"duties", .form = DRIP_FORM_GRID, DRIP_OPTIONAL,
     .help = "Or a table of flow, head and perhaps hours in a year, such as DRIP_MAIN's shifts"},
    {"static_head", DRIP_HEAD, DRIP_WITHIN(-1000, 2000), DRIP_OPTIONAL,
     .help = "For the operating point, the part of the head that does not grow with the flow"},
    {"lift", DRIP_HEAD, DRIP_WITHIN(-100, 1000), DRIP_OPTIONAL,
     .help = "For pump_power, from the water up to the ground; if left out, the pump is taken to "
             "be made for the head"},
    {"npsh_available", DRIP_HEAD, DRIP_WITHIN(-100, 200), DRIP_OPTIONAL,
     .help = "The NPSH at the pump, as DRIP_NPSH gives it"},
    {"npsh_margin", DRIP_HEAD, DRIP_WITHIN(0, 10), DRIP_DEFAULT(0.6),
     .help = "The NPSH to keep in hand"},
    {"annual_hours", DRIP_HOURS, DRIP_ABOVE(0, 8784), DRIP_OPTIONAL,
     .help = "The hours of pumping in a year, shared equally by duties without hours"},
    {"energy_price", DRIP_NUMBER, DRIP_WITHIN(0, 1e6), DRIP_OPTIONAL,
     .help = "The price of a kWh; with it and the hours, a pump's price is traded for energy"},
    {"years", DRIP_NUMBER, DRIP_ABOVE(0, 200), DRIP_DEFAULT(10),
     .help = "The years over which energy is counted"},
    {"discount_rate", DRIP_SHARE, DRIP_WITHIN(0, 0.99), DRIP_DEFAULT(0),
     .help = "The yearly rate at which later energy bills are discounted"},
    {NULL},
};

static gboolean read_duty_table(DripPumpState *state, const DripArg *arg, GError **error)
{
    static const DripParam columns[] = {
        {"flow", DRIP_ANY_FLOW, .aliases = "|pump_flow|"},
        {"head", DRIP_HEAD, DRIP_WITHIN(-2000, 2000), .aliases = "|head_needed|pump_head|"},
        {"hours", DRIP_HOURS, DRIP_ABOVE(0, 8784), DRIP_OPTIONAL, .aliases = "|annual_hours|"},
        {NULL},
    };
    DripTable table;
    DripArg cells[3];
    if (!drip_table_open(&table, arg, columns, DRIP_HEADER_OPTIONAL, error))
        return FALSE;
    for (int row = table.first_row; row < table.end_row; row++) {
        if (drip_table_row_is_blank(&table, row))
            continue;
        if (state->count == DRIP_MAX_DUTIES)
            return drip_table_fail(&table, row, error, "there may be %d duties", DRIP_MAX_DUTIES);
        for (int i = 0; i < 3; i++)
            if (!drip_table_read(&table, row, i, &cells[i], error))
                return FALSE;
        if (state->count > 0 && cells[2].given == isnan(state->duties[0].hours))
            return drip_table_fail(&table, row, error, "give hours for every duty, or for none");
        state->duties[state->count++] =
            (DripDuty){cells[0].number, cells[1].number, cells[2].number};
    }
    return TRUE;
}

static gboolean read_duties(DripPumpState *state, const DripSpec *spec, GError **error)
{
    double hours = drip_spec_number(spec, "annual_hours");
    int chosen = -1;
    if (!drip_spec_choose(spec, (const char *const[]){"duties", "pump_flow", NULL}, &chosen,
                          error) ||
        (chosen == 0 && !read_duty_table(state, drip_spec_arg(spec, "duties"), error)))
        return FALSE;
    if (chosen != 0 && (chosen == 1 || drip_spec_given(spec, "pump_head")))
        state->duties[state->count++] = (DripDuty){drip_spec_number(spec, "pump_flow"),
                                                   drip_spec_number(spec, "pump_head"), NAN};
    state->timed = state->count > 0 && (hours > 0 || state->duties[0].hours > 0);
    for (int i = 0; i < state->count; i++)
        if (isnan(state->duties[i].hours))
            state->duties[i].hours = (state->timed ? hours : 1) / state->count;
    return TRUE;
}

static gboolean fail_off_curve(const DripPumpCurve *curve, GError **error)
{
    const DripPumpPoint *last = &curve->at[curve->count - 1];
    return drip_no_solution(
        error, "a duty lies off the pump's curve, which runs from %s at %s to %s at %s",
        drip_show(curve->at[0].flow_lph, DRIP_FLOW).text,
        drip_show_briefly(curve->at[0].head_m, DRIP_HEAD).text,
        drip_show(last->flow_lph, DRIP_FLOW).text, drip_show_briefly(last->head_m, DRIP_HEAD).text);
}

/* Picks the pump, and fills in the half of a duty that was left out. */
static gboolean match(DripPumpState *state, GError **error)
{
    DripDuty *first = state->duties;
    if (state->pumps.models == NULL)
        return drip_fail(error, "give pump_curve, pump_power or pump_list");
    state->model = drip_pumps_owned(&state->pumps);
    if (state->model == NULL && (state->count == 0 || isnan(first->flow_lph + first->head_m)))
        return drip_fail(error, "pump_list needs pump_flow and pump_head, or duties");
    if (state->model == NULL)
        state->model =
            drip_pumps_choose(&state->pumps, state->duties, state->count, state->kwh_worth,
                              (DripPumpLimits){state->npsh_limit_m, NAN});
    if (state->model == NULL)
        return drip_no_solution(error, "no pump of pump_list serves; \"pumps\" shows why");
    const DripPumpCurve *curve = &state->model->curve;
    if (state->count == 1 && isnan(first->flow_lph))
        first->flow_lph = drip_pump_meeting_lph(curve, first->head_m, 0);
    if (state->count == 1 && isnan(first->head_m))
        first->head_m = drip_pump_head_m(curve, first->flow_lph, NULL);
    for (int i = 0; i < state->count; i++)
        if (!drip_pump_covers(curve, state->duties[i].flow_lph))
            return fail_off_curve(curve, error);
    return TRUE;
}

static void check_duties(DripPumpState *state, GString *faults)
{
    double shaft_kw = NAN;
    double npsh_m = NAN;
    state->duty = (DripDuty){NAN, NAN, NAN};
    state->at = (DripPumping){FALSE, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    for (int i = 0; i < state->count; i++) {
        DripPumping at =
            drip_pump_at(&state->pumps, state->model, state->duties[i], state->pumps.variable);
        shaft_kw = fmax(shaft_kw, at.shaft_kw / state->pumps.units);
        npsh_m = fmax(npsh_m, at.npsh_m);
        if (i == 0 || at.spare_m < state->at.spare_m) {
            state->duty = state->duties[i];
            state->at = at;
        }
    }
    state->motor_kw = isnan(state->model->motor_kw)
                          ? drip_motor_kw(DRIP_MOTOR_RESERVE * shaft_kw, FALSE)
                          : state->model->motor_kw;
    if (state->at.spare_m < -1e-6)
        drip_add_clause(faults, "the pump is %s short of head at %s",
                        drip_show_briefly(-state->at.spare_m, DRIP_HEAD).text,
                        drip_show(state->duty.flow_lph, DRIP_FLOW).text);
    if (npsh_m > state->npsh_limit_m)
        drip_add_clause(faults, "the pump would cavitate: it lacks %s of NPSH",
                        drip_show_briefly(npsh_m - state->npsh_limit_m, DRIP_HEAD).text);
    if (drip_pump_overloads(&state->pumps, state->model, state->duties, state->count))
        drip_add_clause(faults, "the pump takes %s, more than its motor gives",
                        drip_show_briefly(shaft_kw, DRIP_POWER).text);
}

static void measure(DripPumpState *state, double static_m)
{
    const DripPumpCurve *curve = &state->model->curve;
    const DripPumpPoint *best = drip_pump_best_point(curve);
    double energy_kwh[2];
    for (int variable = 0; variable < 2; variable++)
        energy_kwh[variable] = drip_pump_energy_kwh(&state->pumps, state->model, state->duties,
                                                    state->count, variable);
    state->shutoff_m = curve->shutoff_m;
    state->best_flow_lph = best != NULL && !state->pumps.by_power ? best->flow_lph : NAN;
    state->estimated = state->model->estimated;
    state->energy_kwh = state->timed ? energy_kwh[state->pumps.variable] : NAN;
    state->saving_kwh = state->timed ? energy_kwh[0] - energy_kwh[1] : NAN;
    state->saving_share = energy_kwh[0] > 0 ? 1 - energy_kwh[1] / energy_kwh[0] : NAN;
    state->saving_worth = state->saving_kwh * state->kwh_worth;
    double rise = (state->duty.head_m - static_m) / pow(state->duty.flow_lph, 2);
    double flow_lph = rise >= 0 ? drip_pump_meeting_lph(curve, static_m, rise) : NAN;
    state->operating = (DripDuty){flow_lph, static_m + rise * flow_lph * flow_lph};
}

static void close_pump(gpointer data)
{
    DripPumpState *state = data;
    drip_pumps_clear(&state->pumps);
    g_free(state->verdict.text);
    g_free(state);
}

static gpointer open_pump(const DripSpec *spec, DripCall *call)
{
    DripPumpState *state = g_new0(DripPumpState, 1);
    double lift_m = drip_spec_number(spec, "lift");
    gboolean read = read_duties(state, spec, &call->error);
    for (int i = 0; i < state->count && !drip_spec_given(spec, "lift"); i++)
        lift_m = fmax(lift_m, state->duties[i].head_m - 20);
    if (!read || !drip_pumps_read(&state->pumps, spec, fmax(lift_m, 0), &call->error)) {
        close_pump(state);
        return NULL;
    }
    state->static_m = drip_spec_number(spec, "static_head");
    state->npsh_limit_m =
        drip_spec_number(spec, "npsh_available") - drip_spec_number(spec, "npsh_margin");
    state->kwh_worth = state->timed
                           ? drip_spec_number(spec, "energy_price") *
                                 drip_present_worth(drip_spec_number(spec, "years"),
                                                    drip_spec_number(spec, "discount_rate"))
                           : NAN;
    return state;
}

static gboolean solve(gpointer data, DripCall *call)
{
    DripPumpState *state = data;
    g_autoptr(GString) faults = g_string_new(NULL);
    if (!match(state, &call->error))
        return FALSE;
    check_duties(state, faults);
    measure(state, state->static_m);
    state->verdict.passes = state->count > 0 ? faults->len == 0 : NAN;
    if (state->model->estimated) {
        drip_warn(call,
                  "the curve is an estimate by a rule of thumb; ask the maker for the real one");
        g_string_append(faults, faults->len > 0 ? " (an estimate)" : "");
    }
    state->verdict.text = state->model->estimated && faults->len == 0
                              ? g_strdup("pass, on an estimate of the pump's curve")
                              : drip_verdict_of(faults);
    return TRUE;
}

static const DripModel model = {
    .keys = (const DripParam *const[]){drip_pump_keys, drip_pump_run_keys, own_keys, NULL},
    .outputs = (const DripOutput *const[]){drip_pump_outputs, NULL},
    .open = open_pump,
    .solve = solve,
    .close = close_pump,
};

const DripFunction drip_pump_model_functions[] = {
    {
        .name = "DRIP_PUMP",
        .summary = "A pump's head, efficiency, power and NPSH at its duties, at any speed or in "
                   "parallel; what a drive saves; and the best pump of a list.",
        .equation = "flow goes with speed_ratio × impeller_ratio, head with its square and power "
                    "with its cube",
        .source = "The affinity laws. A curve through one point follows EPANET's manual; one from "
                  "the power alone is a cautious rule of thumb.",
        .example = {"\"head (ft)\"; \"pump_curve\"; {\"400 gpm\"; \"126 ft\"}; \"speed_ratio\"; "
                    "0.485714; \"pump_flow\"; \"194.3 gpm\"",
                    29.7, 0.05, "Crane, Technical Paper 410, example 7.33: from 3500 to 1700 rpm"},
        .model = &model,
    },
    {NULL},
};
