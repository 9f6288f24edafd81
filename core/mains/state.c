#include "mains/state.h"

#include <string.h>

#include "headworks/power.h"

/* The usual limit against water hammer in plastic pipe: 5 ft/s. */
#define USUAL_MAX_VELOCITY 1.524

const DripParam drip_main_keys[] = {
    {"main", .form = DRIP_FORM_GRID,
     .help = "A row for each pipe: from, to, length, bore, and at its end the elevation, demand, "
             "head_required and shift"},
    {"source_head", DRIP_HEAD, DRIP_WITHIN(0, 2000), DRIP_OPTIONAL,
     .help = "The head that the pump or supply gives at source_elevation"},
    {"pump_curve", .form = DRIP_FORM_GRID, DRIP_OPTIONAL,
     .help = "In place of source_head, a table of the pump's flow and head"},
    {"source_elevation", DRIP_LENGTH, DRIP_WITHIN(-1000, 9000), DRIP_DEFAULT(0),
     .help = "The elevation of the source: for a pump, of the water that it draws"},
    {"control_loss", DRIP_HEAD, DRIP_WITHIN(0, 1000), DRIP_DEFAULT(0),
     .help = "The head lost in filters, injector and meter before the main"},
    {"max_velocity", DRIP_VELOCITY, DRIP_ABOVE(0, 20), DRIP_OPTIONAL,
     .help = "The greatest velocity allowed in any pipe; 1.5 m/s is usual"},
    {"min_velocity", DRIP_VELOCITY, DRIP_WITHIN(0, 20), DRIP_OPTIONAL,
     .help = "The velocity that each pipe of the main must reach in its busiest shift"},
    {"pump_efficiency", DRIP_ANY_EFFICIENCY, DRIP_DEFAULT(0.7), .help = "The pump's efficiency"},
    {"motor_efficiency", DRIP_ANY_EFFICIENCY, DRIP_DEFAULT(1), .help = "The motor's efficiency"},
    {"valve_exponent", DRIP_NUMBER, DRIP_WITHIN(0, 1), DRIP_DEFAULT(0.5),
     .help = "For the operating point, the x in a valve's flow = demand × (head / "
             "head_required)^x; 0 for regulated blocks"},
    {NULL},
};

static gboolean read_source(DripMain *line, const DripSpec *spec, GError **error)
{
    int chosen = -1;
    if (!drip_spec_choose(spec, (const char *const[]){"source_head", "pump_curve", NULL}, &chosen,
                          error))
        return FALSE;
    line->source_head_m = chosen == 0 ? drip_spec_number(spec, "source_head") : NAN;
    if (chosen != 1)
        return TRUE;
    if (!drip_pump_curve_read(drip_spec_arg(spec, "pump_curve"), &line->pump, error))
        return FALSE;
    drip_pump_curve_run(&line->pump, spec);
    return TRUE;
}

static gboolean read_shift(DripTree *tree, const DripArg *shift, GError **error)
{
    if (!shift->given)
        return TRUE;
    g_autofree char *name = drip_cell_to_text(shift->cell);
    return g_ascii_strcasecmp(name, "all") == 0 || drip_tree_keep_shift(tree, name, error);
}

gboolean drip_main_state_read(DripMainState *state, const DripSpec *spec, gboolean with_bores,
                              GError **error)
{
    DripMain *line = &state->line;
    if (!drip_friction_read(&line->friction, spec, error))
        return FALSE;
    line->safety = drip_safety_read(spec);
    line->full_check = drip_spec_arg(spec, "rating_check")->choice == 1;
    line->control_loss_m = drip_spec_number(spec, "control_loss");
    line->max_velocity = drip_spec_number(spec, "max_velocity");
    line->min_velocity = drip_spec_number(spec, "min_velocity");
    line->valve_exponent = drip_spec_number(spec, "valve_exponent");
    line->efficiency =
        drip_spec_number(spec, "pump_efficiency") * drip_spec_number(spec, "motor_efficiency");
    if (line->min_velocity > line->max_velocity)
        return drip_fail(error, "min_velocity must not be above max_velocity");
    return drip_tree_read(&line->tree, spec, with_bores, error) &&
           read_shift(&line->tree, drip_spec_arg(spec, "shift"), error) &&
           read_source(line, spec, error) && drip_main_route(line, error);
}

void drip_main_state_clear(DripMainState *state)
{
    drip_tree_clear(&state->line.tree);
    g_free(state->line.passages);
    g_free(state->verdict.text);
}

gsize drip_main_state_bytes(gconstpointer state)
{
    const DripTree *tree = &((const DripMainState *)state)->line.tree;
    return sizeof(DripMainState) + sizeof(DripPassage) * tree->count * tree->n_shifts;
}

void drip_main_state_measure(DripMainState *state)
{
    DripMain *line = &state->line;
    drip_main_find_needs(line);
    state->pump_head_m = line->shifts[line->neediest].needed_m;
    state->pump_flow_lph = line->shifts[line->neediest].flow_lph;
    for (int i = 0; i < line->tree.n_shifts; i++)
        state->inflow_lph = MAX(state->inflow_lph, line->shifts[i].flow_lph);
    for (int i = 0; i < line->tree.count; i++)
        state->length_m += line->tree.at[i].length_m;
}

/* Keeps the first fault of each kind, so that a verdict stays short. */
G_GNUC_PRINTF(2, 3) static void note_fault(char **fault, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    if (*fault == NULL)
        *fault = g_strdup_vprintf(format, values);
    va_end(values);
}

static gboolean check_shifts(DripMainState *state, GError **error)
{
    DripMain *line = &state->line;
    state->margin_m = INFINITY;
    for (int i = 0; i < line->tree.n_shifts; i++) {
        DripShift *shift = &line->shifts[i];
        if (!drip_main_supply(line, i, &shift->source_head_m, error))
            return FALSE;
        if (isinf(shift->source_head_m))
            shift->source_head_m = MAX(line->shifts[line->neediest].needed_m, 0);
        if (shift->source_head_m - shift->needed_m < state->margin_m) {
            state->margin_m = shift->source_head_m - shift->needed_m;
            state->critical_shift = i;
        }
        double power_kw = drip_water_power_kw(shift->flow_lph, shift->source_head_m);
        state->pump_power_kw = MAX(state->pump_power_kw, power_kw / line->efficiency);
    }
    return TRUE;
}

enum { SHORT, FAST, SLOW, BURST, FAULTS };

static void check_reach(DripMainState *state, int index, double source_head_m, char **faults)
{
    const DripMainPipe *reach = &state->line.tree.at[index];
    double flow_lph = drip_main_peak_flow_lph(&state->line, index);
    double velocity = drip_velocity_m_s(flow_lph, reach->bore_mm);
    double head_m = drip_main_static_head_m(&state->line, index, source_head_m);
    int pace = drip_main_compare_velocity(&state->line, flow_lph, reach->bore_mm);
    state->velocity_max = MAX(state->velocity_max, velocity);
    state->head_max_m = MAX(state->head_max_m, head_m);
    if (pace != 0)
        note_fault(&faults[pace > 0 ? FAST : SLOW], "the pipe to %s is too %s at %s", reach->to,
                   pace > 0 ? "fast" : "slow", drip_show_briefly(velocity, DRIP_VELOCITY).text);
    if (faults[BURST] == NULL)
        faults[BURST] = drip_main_burst(&state->line, index, source_head_m);
    if (head_m > reach->rating_m + DRIP_MAIN_TOLERANCE_M)
        note_fault(&faults[BURST], "the pipe to %s is rated for %s and may meet %s", reach->to,
                   drip_show_briefly(reach->rating_m, DRIP_HEAD).text,
                   drip_show_briefly(head_m, DRIP_HEAD).text);
}

static void judge(DripMainState *state)
{
    const DripMain *line = &state->line;
    char *faults[FAULTS] = {NULL};
    double highest_m = 0;
    for (int i = 0; i < line->tree.n_shifts; i++)
        highest_m = MAX(highest_m, line->shifts[i].source_head_m);
    if (state->margin_m < -DRIP_MAIN_TOLERANCE_M)
        note_fault(&faults[SHORT], "%s is %s short of head in shift %s",
                   line->tree.at[line->shifts[state->critical_shift].critical].to,
                   drip_show_briefly(-state->margin_m, DRIP_HEAD).text,
                   line->tree.shift_names[state->critical_shift]);
    if (line->full_check && line->safety.relief_head_m <= highest_m)
        note_fault(&faults[SHORT], "the relief valve would stand open at the working head of %s",
                   drip_show_briefly(highest_m, DRIP_HEAD).text);
    for (int i = 0; i < line->tree.count; i++)
        check_reach(state, i, highest_m, faults);
    g_autoptr(GString) clauses = g_string_new(NULL);
    for (int i = 0; i < FAULTS; i++) {
        if (faults[i] != NULL)
            drip_add_clause(clauses, "%s", faults[i]);
        g_free(faults[i]);
    }
    state->verdict = drip_verdict_from(clauses);
}

static void explain(const DripMainState *state, DripCall *call)
{
    const DripMain *line = &state->line;
    int index = line->shifts[line->neediest].critical;
    const DripMainPipe *reach = &line->tree.at[index];
    drip_step(call, "head_required", drip_main_required_m(line, line->neediest, index), DRIP_HEAD);
    drip_step(call, "rise", reach->elevation_m - line->tree.source_elevation_m, DRIP_HEAD);
    drip_step(call, "loss", drip_passage(line, line->neediest, index)->lost_m, DRIP_HEAD);
    drip_note(call, "pump_head is set by %s in shift %s", reach->to,
              line->tree.shift_names[line->neediest]);
    if (!line->full_check && !isnan(line->safety.closing_s))
        drip_warn(call, "surge bears on the verdict only when rating_check is \"full\"");
    if (isnan(line->max_velocity) && state->velocity_max > USUAL_MAX_VELOCITY)
        drip_warn(call, "the velocity reaches %s; above 1.5 m/s, look to water hammer",
                  drip_show_briefly(state->velocity_max, DRIP_VELOCITY).text);
    for (int i = 0; i < line->tree.count; i++)
        if (drip_main_peak_flow_lph(line, i) == 0)
            drip_note(call, "no water runs to %s", line->tree.at[i].to);
}

gboolean drip_main_state_check(gpointer state, DripCall *call)
{
    if (!check_shifts(state, &call->error))
        return FALSE;
    judge(state);
    if (call->working != NULL)
        explain(state, call);
    return TRUE;
}

void drip_main_set_shift(DripResult *result, int row, int column, const char *name)
{
    if (strspn(name, "0123456789") == strlen(name))
        drip_result_set_number(result, row, column, g_ascii_strtod(name, NULL));
    else
        drip_result_set_text(result, row, column, name);
}
