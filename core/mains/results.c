/* The results of a main at its design flows. */
#include <stdlib.h>

#include "headworks/power.h"
#include "mains/state.h"

static gboolean critical_valve(gpointer data, DripResult *result, DripCall *call G_GNUC_UNUSED)
{
    const DripMainState *state = data;
    int reach = state->line.shifts[state->critical_shift].critical;
    return drip_result_text(result, state->line.tree.at[reach].to);
}

static gboolean critical_shift(gpointer data, DripResult *result, DripCall *call G_GNUC_UNUSED)
{
    const DripMainState *state = data;
    drip_result_number(result, 0);
    drip_main_set_shift(result, 0, 0, state->line.tree.shift_names[state->critical_shift]);
    return TRUE;
}

static gboolean shifts(gpointer data, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"shift",           "flow (L/h)", "head_needed (m)",
                                          "source_head (m)", "margin (m)", "power (kW)",
                                          "critical_valve",  NULL};
    const DripMain *line = &((const DripMainState *)data)->line;
    if (!drip_result_headed(result, line->tree.n_shifts, headers, &call->error))
        return FALSE;
    for (int i = 0; i < line->tree.n_shifts; i++) {
        const DripShift *shift = &line->shifts[i];
        double row[] = {shift->flow_lph, shift->needed_m, shift->source_head_m,
                        shift->source_head_m - shift->needed_m,
                        drip_water_power_kw(shift->flow_lph, shift->source_head_m) /
                            line->efficiency};
        drip_main_set_shift(result, i + 1, 0, line->tree.shift_names[i]);
        drip_result_set_numbers(result, i + 1, 1, row, G_N_ELEMENTS(row));
        drip_result_set_text(result, i + 1, 6, line->tree.at[shift->critical].to);
    }
    return TRUE;
}

static void fill_passage(const DripMain *line, int shift, int index, DripResult *result)
{
    const DripMainPipe *reach = &line->tree.at[index];
    const DripPassage *passage = drip_passage(line, shift, index);
    int row = 1 + shift * line->tree.count + index;
    double required_m = drip_main_required_m(line, shift, index);
    double head_m = line->shifts[shift].source_head_m - passage->lost_m -
                    drip_main_lift_m(line, reach->elevation_m);
    double values[] = {passage->flow_lph, drip_velocity_m_s(passage->flow_lph, reach->bore_mm),
                       passage->loss_m, head_m, head_m - required_m};
    drip_main_set_shift(result, row, 0, line->tree.shift_names[shift]);
    drip_result_set_text(result, row, 1, reach->from);
    drip_result_set_text(result, row, 2, reach->to);
    drip_result_set_numbers(result, row, 3, values, G_N_ELEMENTS(values));
    if (isinf(required_m))
        drip_result_set_text(result, row, 7, "");
}

static gboolean profile(gpointer data, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"shift",      "from",           "to",
                                          "flow (L/h)", "velocity (m/s)", "loss (m)",
                                          "head (m)",   "margin (m)",     NULL};
    const DripMain *line = &((const DripMainState *)data)->line;
    if (!drip_result_headed(result, line->tree.n_shifts * line->tree.count, headers, &call->error))
        return FALSE;
    for (int shift = 0; shift < line->tree.n_shifts; shift++)
        for (int i = 0; i < line->tree.count; i++)
            fill_passage(line, shift, i, result);
    return TRUE;
}

static int widest_first(const void *first, const void *second)
{
    const DripMainPipe *a = first;
    const DripMainPipe *b = second;
    return a->bore_mm != b->bore_mm ? (a->bore_mm < b->bore_mm ? 1 : -1)
                                    : g_strcmp0(a->pipe, b->pipe);
}

static gboolean quantities(gpointer data, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"pipe", "bore (mm)", "length (m)", NULL};
    const DripTree *tree = &((const DripMainState *)data)->line.tree;
    g_autofree DripMainPipe *sizes = g_memdup2(tree->at, sizeof *sizes * tree->count);
    int count = 1;
    qsort(sizes, tree->count, sizeof *sizes, widest_first);
    for (int i = 1; i < tree->count; i++) {
        if (widest_first(&sizes[i], &sizes[count - 1]) == 0)
            sizes[count - 1].length_m += sizes[i].length_m;
        else
            sizes[count++] = sizes[i];
    }
    if (!drip_result_headed(result, count, headers, &call->error))
        return FALSE;
    for (int i = 0; i < count; i++) {
        DripWords bore = drip_show(sizes[i].bore_mm, DRIP_BORE);
        drip_result_set_text(result, i + 1, 0, sizes[i].pipe != NULL ? sizes[i].pipe : bore.text);
        drip_result_set_numbers(result, i + 1, 1, (double[]){sizes[i].bore_mm, sizes[i].length_m},
                                2);
    }
    return TRUE;
}

#define FIELD(name) offsetof(DripMainState, name)

const DripOutput drip_main_outputs[] = {
    {"pump_head", DRIP_HEAD,
     "The head needed at the source in the shift that needs most; under 0, gravity is enough",
     FIELD(pump_head_m)},
    {"pump_flow", DRIP_FLOW, "The flow of that shift", FIELD(pump_flow_lph)},
    {"inflow", DRIP_FLOW, "The greatest flow of any shift", FIELD(inflow_lph)},
    {"pump_power", DRIP_POWER, "The greatest power of any shift, at the head that the source gives",
     FIELD(pump_power_kw)},
    {"critical_valve", DRIP_NUMBER, "The valve, or the high point, with the least head to spare",
     .get = critical_valve},
    {"critical_shift", DRIP_NUMBER, "The shift in which it has", .get = critical_shift},
    {"margin", DRIP_HEAD, "The head that it has to spare; negative when short", FIELD(margin_m)},
    {"velocity_max", DRIP_VELOCITY, "The greatest velocity", FIELD(velocity_max)},
    {"head_max", DRIP_HEAD, "The greatest head in a pipe, without friction or surge",
     FIELD(head_max_m)},
    {"total_length", DRIP_LENGTH, "The length of all the pipes", FIELD(length_m)},
    {"passes", DRIP_NUMBER, "1 when heads, velocities and ratings are within their limits, else 0",
     FIELD(verdict.passes)},
    {"verdict", DRIP_NUMBER, "\"pass\", or \"fail:\" with every reason", .get = drip_verdict_get},
    {"shifts", DRIP_NUMBER, "A table of the duty and the critical valve of each shift",
     .get = shifts, .detail = TRUE},
    {"profile", DRIP_NUMBER, "A table of flow, velocity, loss and end head for each shift and pipe",
     .get = profile, .detail = TRUE},
    {"quantities", DRIP_NUMBER, "A table of the length of each size of pipe", .get = quantities,
     .detail = TRUE},
    {NULL},
};
