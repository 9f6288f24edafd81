/* The result "advice": remedies and savings in words, each with its keys, and then the warnings. */
#include <string.h>

#include "farm/advice/advice.h"
#include "farm/advice/remedy.h"
#include "farm/results/state.h"
#include "farm/results/system_words.h"
#include "farm/results/warnings.h"

/* A blank is the key of one of the remedy's changes, or its product. */
static const char *const orders[] = {
    [DRIP_REMEDY_NEW_LAYOUT] = "clear the layout, so that one is proposed",
    [DRIP_REMEDY_HOURS] = "run for {hours} a day",
    [DRIP_REMEDY_MORE_WATER] = "find or store water, so that the source gives {source_flow}",
    [DRIP_REMEDY_HIGHER_SOURCE] = "raise the tank or the tap's pressure to {source_head}",
    [DRIP_REMEDY_ADD_PUMP] = "add a pump",
    [DRIP_REMEDY_OTHER_PUMP] = "buy another pump",
    [DRIP_REMEDY_UNLISTED_PUMP] = "buy a pump that is not on the list",
    [DRIP_REMEDY_SUBMERSIBLE] = "use a submersible pump",
    [DRIP_REMEDY_DEEPER_PUMP] = "hang the pump at {pump_depth}",
    [DRIP_REMEDY_LARGER_TANK] = "buy a larger tank",
    [DRIP_REMEDY_FREE_RELIEF] = "let the relief valve's setting be chosen",
    [DRIP_REMEDY_MAIN_PIPES] = "take {product} for the main",
    [DRIP_REMEDY_SUBMAIN_PIPES] = "take {product} for the submains",
    [DRIP_REMEDY_FASTER_MAIN] = "allow {main_velocity} in the main, and close the valves slowly",
    [DRIP_REMEDY_LARGER_VALVES] = "take valves for {max_block_flow}",
    [DRIP_REMEDY_SMALLER_EMITTERS] = "take smaller emitters, of {flow}",
    [DRIP_REMEDY_LARGER_EMITTERS] = "take larger emitters, of {flow}",
    [DRIP_REMEDY_SPACING] = "take a spacing of {spacing} between emitters",
    [DRIP_REMEDY_COMPENSATING] =
        "take compensating emitters that work from {regulation_head} to {max_head}",
    [DRIP_REMEDY_LOW_HEAD_TAPE] = "take {product}, and run its emitters at {mean_flow}",
    [DRIP_REMEDY_LOW_HEAD_EMITTERS] =
        "take low-head emitters, made for gravity, that give {flow} at {nominal_head}",
    [DRIP_REMEDY_LOWER_HEAD] = "run the emitters at the {mean_flow} that they give at a low head",
    [DRIP_REMEDY_HIGHER_HEAD] = "run the emitters at a higher head, for {mean_flow}",
    [DRIP_REMEDY_LOWER_CV] = "take emitters with a cv of {cv} at most",
    [DRIP_REMEDY_WIDER_LATERALS] = "take laterals with a bore of {diameter}",
    [DRIP_REMEDY_STRONGER_LATERALS] = "take laterals that are rated for {max_head}",
    [DRIP_REMEDY_FREE_ROWS] = "let the rows' direction be chosen",
    [DRIP_REMEDY_MORE_VARIATION] = "allow a flow variation of {max_flow_variation}",
};

enum { ADVICE, KIND, NUMBER, KEY, VALUE, FIELD, TOTAL_COST };
enum { NAME_LETTERS = 16 }; /* of a field, in a sentence */

static DripWords value_words(const DripJob *job, const DripChange *change)
{
    DripQuantity quantity = drip_spec_arg(job->spec, change->key)->param->quantity;
    double number = change->value.number;
    if (job->us_units && g_str_equal(change->key, "spacing"))
        return drip_job_show(job, 1000 * number, DRIP_SMALL_LENGTH);
    return quantity == DRIP_SHARE || quantity == DRIP_LENGTH ? drip_show(number, quantity)
                                                             : drip_job_show(job, number, quantity);
}

static void add_order(GString *text, const DripJob *job, const DripRemedy *remedy)
{
    g_autoptr(GString) order = g_string_new(orders[remedy->kind]);
    int field = remedy->at[0].field;
    for (const DripChange *change = remedy->at; change < remedy->at + remedy->count; change++) {
        DripWords blank = drip_words("{%s}", change->key);
        if (strstr(order->str, blank.text) != NULL)
            g_string_replace(order, blank.text, value_words(job, change).text, 1);
    }
    if (remedy->product != NULL)
        g_string_replace(order, "{product}", remedy->product, 1);
    g_string_append(text, order->str);
    if (field >= 0) {
        const char *name = job->land->plots[field].name;
        g_autofree char *start =
            g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), NAME_LETTERS));
        g_string_append_printf(text, " in field \"%s\"", start);
    }
}

static char *advice_words(const DripFarm *farm, const DripAdvice *advice)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < advice->steps->len; i++) {
        g_string_append(text, i == 0 ? "" : i + 1 < advice->steps->len ? ", " : ", and ");
        add_order(text, farm->job, &g_array_index(advice->steps, DripRemedy, i));
    }
    text->str[0] = g_ascii_toupper(text->str[0]);
    double saved = round(100 - 100 * advice->total_cost / (farm->cost + farm->energy_cost)) / 100;
    if (drip_farm_passes(farm))
        g_string_append_printf(
            text, ": that saves %s of the total cost, with %d valves in place of %d.",
            drip_show(saved, DRIP_SHARE).text, advice->blocks, drip_count_blocks(farm->layout));
    else if (advice->buys_pump && !drip_supply_buys_pump(&farm->job->supply))
        g_string_append_printf(text, ": the design then passes, with a pump for %s at %s.",
                               DRIP_AT_LEAST(farm, advice->pump_flow_lph, DRIP_FLOW),
                               DRIP_AT_LEAST(farm, advice->pump_head_m, DRIP_LENGTH));
    else
        g_string_append(text, ": the design then passes.");
    return g_string_free(text, FALSE);
}

/* A row for each change. Returns the row after its last. */
static int write_advice(const DripFarm *farm, const DripAdvice *advice, int number,
                        DripResult *result, int row)
{
    g_autofree char *text = advice_words(farm, advice);
    drip_result_set_text(result, row, ADVICE, text);
    drip_result_set_number(result, row, TOTAL_COST, advice->total_cost);
    for (guint i = 0; i < advice->steps->len; i++) {
        const DripRemedy *step = &g_array_index(advice->steps, DripRemedy, i);
        for (const DripChange *change = step->at; change < step->at + step->count;
             change++, row++) {
            drip_result_set_text(result, row, KIND, drip_farm_passes(farm) ? "saving" : "remedy");
            drip_result_set_number(result, row, NUMBER, number);
            drip_result_set_text(result, row, KEY, change->key);
            if (change->value.kind == DRIP_CELL_BLANK)
                drip_result_set_text(result, row, VALUE, "");
            else
                drip_result_set_cell(result, row, VALUE, &change->value);
            if (change->field >= 0)
                drip_result_set_name(result, row, FIELD,
                                     farm->job->land->plots[change->field].name);
        }
    }
    return row;
}

static gboolean advice_table(gpointer data, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"advice", "kind",  "number",     "key",
                                          "value",  "field", "total_cost", NULL};
    const DripFarmState *state = data;
    const GArray *list = drip_shared_advice(state->shared);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    if (list->len == 0 && !drip_farm_passes(state->farm))
        DRIP_ADD_WARNING(warnings, "None of the usual changes makes this design pass. The "
                                   "verdict says what is beyond its limit.");
    drip_farm_warn(state->farm, warnings);
    guint rows = warnings->len;
    for (guint i = 0; i < list->len; i++) {
        const GArray *steps = g_array_index(list, DripAdvice, i).steps;
        for (guint j = 0; j < steps->len; j++)
            rows += g_array_index(steps, DripRemedy, j).count;
    }
    if (!drip_result_headed(result, rows, headers, &call->error))
        return FALSE;
    int row = 1;
    for (int i = 0; i < (int)list->len; i++)
        row = write_advice(state->farm, &g_array_index(list, DripAdvice, i), i + 1, result, row);
    for (guint i = 0; i < warnings->len; i++, row++) {
        drip_result_set_text(result, row, ADVICE, warnings->pdata[i]);
        drip_result_set_text(result, row, KIND, "warning");
        drip_result_set_number(result, row, NUMBER, list->len + i + 1);
    }
    return TRUE;
}

const DripOutput drip_advice_outputs[] = {
    {"advice", DRIP_NUMBER,
     "A table of remedies and savings that were tried, each with the keys to change, and of "
     "warnings",
     .get = advice_table, .detail = TRUE},
    {NULL},
};
