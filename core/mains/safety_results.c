/* The results of a main that tell of surge, ratings and the valves that guard it. */
#include "mains/state.h"

static double highest_m(const DripMain *line)
{
    double head_m = 0;
    for (int i = 0; i < line->tree.n_shifts; i++)
        head_m = MAX(head_m, line->shifts[i].source_head_m);
    return head_m;
}

static gboolean safety(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"from",        "to",         "head (m)",   "surge (m)",
                                          "shutoff (m)", "rating (m)", "margin (m)", NULL};
    const DripMain *line = &((const DripMainState *)state)->line;
    if (!drip_result_headed(result, line->tree.count, headers, &call->error))
        return FALSE;
    for (int i = 0; i < line->tree.count; i++) {
        DripMainLoad load = drip_main_load(line, i, highest_m(line));
        double values[] = {load.working_m, load.surge_m, load.shutoff_m, load.rating_m,
                           load.rating_m - fmax(load.working_m + load.surge_m, load.shutoff_m)};
        drip_result_set_text(result, i + 1, 0, line->tree.at[i].from);
        drip_result_set_text(result, i + 1, 1, line->tree.at[i].to);
        drip_result_set_known(result, i + 1, 2, values, G_N_ELEMENTS(values));
    }
    return TRUE;
}

static gboolean surge_max(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)
{
    const DripMain *line = &((const DripMainState *)state)->line;
    double rise_m = 0;
    for (int i = 0; i < line->tree.count; i++)
        rise_m = MAX(rise_m, drip_main_load(line, i, 0).surge_m);
    return drip_result_number(result, rise_m);
}

static GArray *air_valves(const DripMain *line)
{
    const DripTree *tree = &line->tree;
    DripLeg legs[DRIP_MAX_REACHES] = {{0}};
    int places[DRIP_MAX_REACHES] = {0};
    for (int i = 0; i < tree->count; i++) {
        const DripMainPipe *reach = &tree->at[tree->order[i]];
        places[tree->order[i]] = i;
        legs[i] = (DripLeg){reach->parent == DRIP_SOURCE ? -1 : places[reach->parent],
                            reach->length_m, reach->bore_mm, reach->elevation_m,
                            drip_main_peak_flow_lph(line, tree->order[i])};
    }
    return drip_air_valves(legs, tree->count, tree->source_elevation_m, &line->friction,
                           line->safety.air_spacing_m);
}

/* The greatest head at the source that every pipe bears at rest. */
static double weakest_m(const DripMain *line)
{
    double head_m = INFINITY;
    for (int i = 0; i < line->tree.count; i++) {
        DripMainLoad load = drip_main_load(line, i, 0);
        head_m = fmin(head_m, load.rating_m - load.working_m);
    }
    return head_m;
}

static void set_valve(DripResult *result, int row, const char *valve, const char *to,
                      const char *size, const double *values)
{
    drip_result_set_text(result, row, 0, valve);
    drip_result_set_text(result, row, 1, to);
    drip_result_set_text(result, row, 2, size);
    drip_result_set_known(result, row, 3, values, 3);
}

static gboolean valves(gpointer data, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"valve",        "pipe_to",     "size", "distance (m)",
                                          "orifice (mm)", "setting (m)", NULL};
    const DripMainState *state = data;
    const DripMain *line = &state->line;
    const DripMainPipe *first = &line->tree.at[line->tree.order[0]];
    g_autoptr(GArray) air = air_valves(line);
    double bearable_m = weakest_m(line);
    gboolean relief = line->pump.count > 0 && line->pump.shutoff_m > bearable_m;
    if (!drip_result_headed(result, air->len + relief, headers, &call->error))
        return FALSE;
    for (guint i = 0; i < air->len; i++) {
        const DripAirValve *valve = &g_array_index(air, DripAirValve, i);
        g_autofree char *name = g_strconcat("air, ", drip_air_place_name(valve->place), NULL);
        set_valve(result, (int)i + 1, name, line->tree.at[line->tree.order[valve->leg]].to,
                  valve->size->name, (double[]){valve->along_m, valve->orifice_mm, NAN});
    }
    double setting_m = MIN(drip_relief_setting_m(highest_m(line)), bearable_m);
    /* A pipe that cannot bear the working head is past the help of any setting. */
    if (relief)
        set_valve(result, result->rows - 1, "relief", first->to,
                  drip_relief_size(state->inflow_lph, setting_m, first->bore_mm)->name,
                  (double[]){0, NAN, setting_m > highest_m(line) ? setting_m : NAN});
    return TRUE;
}

const DripOutput drip_main_safety_outputs[] = {
    {"surge_max", DRIP_HEAD, "The greatest surge in any pipe, for closing_time or a sudden stop",
     .get = surge_max, .detail = TRUE},
    {"safety", DRIP_NUMBER,
     "A table of each pipe's head at rest, surge, shut-off head and rating in warm water",
     .get = safety, .detail = TRUE},
    {"valves", DRIP_NUMBER, "A table of the air valves, and a relief valve where one is needed",
     .get = valves, .detail = TRUE},
    {NULL},
};
