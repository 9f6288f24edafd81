#include "farm/results/model.h"

#include "farm/job/keys.h"
#include "hydraulics/design_keys.h"
#include "land/land_read.h"
#include "mains/shift_list.h"

static const DripParam view_keys[] = {
    {"shift", .form = DRIP_FORM_CELL, DRIP_OPTIONAL,
     .help = "The shift to look at, which changes nothing in the design; the neediest if left out"},
    {"grid_rows", DRIP_COUNT, DRIP_WITHIN(1, 1000), DRIP_DEFAULT(20),
     .help = "The most rows in a grid"},
    {"grid_columns", DRIP_COUNT, DRIP_WITHIN(1, 1000), DRIP_DEFAULT(20),
     .help = "The most columns in a grid"},
    {NULL},
};

/* 0 for none in particular. */
static gboolean read_shift(const DripArg *arg, int *shift, GError **error)
{
    g_autofree char *name = arg->given ? drip_cell_to_text(arg->cell) : NULL;
    guint64 number = 0;
    if (drip_shift_is_every(name))
        return TRUE;
    g_autofree char *key = drip_shift_key(name);
    if (!g_ascii_string_to_unsigned(key, 10, 1, DRIP_MAX_FARM_SHIFTS, &number, NULL))
        return drip_fail(error, "shift: %s is not a number from 1 to %d", drip_quote(name).text,
                         DRIP_MAX_FARM_SHIFTS);
    *shift = (int)number;
    return TRUE;
}

static gpointer open_farm(const DripSpec *spec, DripCall *call)
{
    static const char *const views[] = {"shift", "grid_rows", "grid_columns", "profile_rows", NULL};
    int shift = 0;
    if (!read_shift(drip_spec_arg(spec, "shift"), &shift, &call->error))
        return NULL;
    DripSharedDesign *shared = drip_shared_take(spec, views, call);
    if (shared == NULL)
        return NULL;
    DripFarmState *state = g_new0(DripFarmState, 1);
    *state = (DripFarmState){shared,
                             NULL,
                             shift,
                             drip_spec_number(spec, "grid_rows"),
                             drip_spec_number(spec, "grid_columns"),
                             drip_spec_number(spec, "profile_rows")};
    return state;
}

static gboolean solve_farm(gpointer data, DripCall *call)
{
    DripFarmState *state = data;
    if (!drip_shared_solve(state->shared, &call->error))
        return FALSE;
    const DripFarm *farm = state->farm = state->shared->outcome.farm;
    state->shift = state->shift > 0 ? state->shift : farm->solution->neediest;
    if (farm->solution->shifts[state->shift].flow_lph == 0)
        return drip_fail(&call->error, "shift: no block runs in shift %d; the last is shift %d",
                         state->shift, farm->solution->n_shifts);
    drip_farm_add_figures(state);
    if (call->working != NULL)
        drip_farm_tell(state, call);
    return TRUE;
}

static gsize farm_bytes(gconstpointer data)
{
    const DripFarmState *state = data;
    return sizeof *state->shared + drip_land_bytes(state->shared->job->land) +
           (state->farm != NULL ? drip_farm_bytes(state->farm) : 0);
}

void drip_farm_close(DripFarmState *state)
{
    drip_shared_release(state->shared);
    g_free(state);
}

const DripModel drip_farm_model = {
    .keys = (const DripParam *const[]){drip_land_keys, drip_planting_keys, DRIP_LATERAL_KEY_GROUPS,
                                       drip_farm_keys, drip_supply_keys, drip_pump_keys,
                                       drip_pump_run_keys, drip_offer_keys, drip_price_keys,
                                       drip_crop_keys, DRIP_WORKS_KEY_GROUPS, view_keys, NULL},
    .waived = (const char *const[]){"length", "spacing", "diameter", "flow", "row_spacing",
                                    "peak_gross_demand", "pipes", NULL},
    .outputs =
        (const DripOutput *const[]){drip_farm_figure_outputs, drip_farm_table_outputs,
                                    drip_advice_outputs, drip_system_outputs, drip_field_outputs,
                                    drip_farm_epanet_outputs, drip_farm_view_outputs, NULL},
    .open = open_farm,
    .solve = solve_farm,
    .bytes = farm_bytes,
    .close = (GDestroyNotify)drip_farm_close,
};

DripFarmState *drip_farm_open(const DripGrid *items, int n_items, DripCall *call)
{
    g_autoptr(DripSpec) spec =
        drip_spec_read(items, n_items, drip_farm_model.keys, call->vocabulary, &call->error);
    g_autoptr(DripFarmState) state = spec != NULL ? open_farm(spec, call) : NULL;
    return state != NULL && solve_farm(state, call) ? g_steal_pointer(&state) : NULL;
}

const DripFunction drip_farm_functions[] = {
    {
        .name = "DRIP_FARM",
        .summary = "Designs a whole farm at least cost, or checks a layout: blocks, submains, "
                   "main, shifts and pump.",
        .equation = "total_cost = {cost} + {energy_cost}, the least of the designs that pass when "
                    "every emitter is solved",
        .source = "A search over rows, submains, blocks, shifts and sizes; the laws are those of "
                  "DRIP_BLOCK and DRIP_MAIN.",
        .example = {"\"emitters\"; \"field_length\"; 60; \"field_width\"; 30; \"row_spacing\"; "
                    "1.5; \"row_direction\"; 90; "
                    "\"spacing\"; 0.5; \"diameter\"; 16; \"flow\"; 2; \"peak_gross_demand\"; 6",
                    2400, 0, "20 rows of 120 emitters"},
        .model = &drip_farm_model,
    },
    {NULL},
};
