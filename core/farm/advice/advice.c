#include "farm/advice/advice.h"

#include "farm/advice/remedy.h"
#include "farm/layout/layout_table.h"
#include "farm/results/field_report.h"
#include "farm/results/shared_design.h"
#include "farm/results/system_words.h"
#include "farm/solve/cost.h"

#define NOTABLE_SAVING 0.04
#define MOST_WORK 8e9
enum { MOST_TRIES = 24, MOST_STEPS = 6, MOST_REMEDIES = 4 };

typedef struct {
    const DripStudy *study;
    GPtrArray *advice;
    int tries;
    double work;
} Adviser;

/* A job with some remedies made, and its design. */
typedef struct {
    GArray *steps; /* of DripRemedy */
    DripJob *job;
    DripOutcome outcome;
} Trial;

static void free_advice(gpointer data)
{
    DripAdvice *advice = data;
    g_free(advice->text);
    g_clear_pointer(&advice->changes, g_array_unref);
    g_free(advice);
}

void drip_advice_warn(GPtrArray *advice, const char *format, ...)
{
    DripAdvice *warning = g_new0(DripAdvice, 1);
    va_list values;
    va_start(values, format);
    *warning = (DripAdvice){"warning", g_strdup_vprintf(format, values), NULL, NAN};
    va_end(values);
    g_ptr_array_add(advice, warning);
}

static void free_trial(Trial *trial)
{
    if (trial == NULL)
        return;
    drip_outcome_clear(&trial->outcome);
    drip_job_free_varied(trial->job);
    g_array_unref(trial->steps);
    g_free(trial);
}

static gboolean has_key(const DripRemedy *remedy, const char *key, int field)
{
    for (int i = 0; i < remedy->count; i++)
        if (g_str_equal(remedy->at[i].key, key) && remedy->at[i].field == field)
            return TRUE;
    return FALSE;
}

/* The steps so far, which may be NULL, and one more that may replace one of them. NULL when the
 * work is spent, or the job is then refused. */
static Trial *try_step(Adviser *adviser, const GArray *steps, const DripRemedy *step)
{
    const DripFarm *layout = adviser->study->layout;
    if (adviser->tries++ >= MOST_TRIES || adviser->work > MOST_WORK)
        return NULL;
    Trial *trial = g_new0(Trial, 1);
    *trial =
        (Trial){g_array_new(FALSE, FALSE, sizeof(DripRemedy)), drip_job_vary(&adviser->study->job)};
    for (guint i = 0; steps != NULL && i < steps->len; i++) {
        const DripRemedy *old = &g_array_index(steps, DripRemedy, i);
        if (old->count > 1 || !has_key(step, old->at[0].key, old->at[0].field))
            g_array_append_vals(trial->steps, old, 1);
    }
    g_array_append_vals(trial->steps, step, 1);
    for (guint i = 0; i < trial->steps->len; i++) {
        const DripRemedy *remedy = &g_array_index(trial->steps, DripRemedy, i);
        for (int j = 0; j < remedy->count; j++) {
            if (g_str_equal(remedy->at[j].key, "layout"))
                layout = NULL;
            else
                drip_change_apply(trial->job, &remedy->at[j]);
        }
    }
    gboolean done = trial->job->submain_pipes.count > 0 && trial->job->main_pipes.count > 0 &&
                    drip_farm_design(trial->job, layout, &trial->outcome, NULL);
    adviser->work += trial->outcome.work;
    if (!done)
        g_clear_pointer(&trial, free_trial);
    return trial;
}

static void record(Adviser *adviser, const char *kind, const Trial *trial)
{
    const DripFarm *farm = trial->outcome.farm;
    const DripFarm *now = adviser->study->outcome.farm;
    DripAdvice *advice = g_new0(DripAdvice, 1);
    GString *text = g_string_new(NULL);
    *advice = (DripAdvice){kind, NULL, g_array_new(FALSE, FALSE, sizeof(DripChange)),
                           farm->cost + farm->energy_cost};
    for (guint i = 0; i < trial->steps->len; i++) {
        const DripRemedy *step = &g_array_index(trial->steps, DripRemedy, i);
        g_string_append_printf(text, "%s%s",
                               i == 0                      ? ""
                               : i + 1 < trial->steps->len ? ", "
                                                           : ", and ",
                               step->words.text);
        g_array_append_vals(advice->changes, step->at, step->count);
    }
    text->str[0] = g_ascii_toupper(text->str[0]);
    if (drip_farm_passes(now))
        g_string_append_printf(
            text, ": that saves %s of the total cost, with %d valves in place of %d.",
            drip_show(round(100 - 100 * advice->total_cost / (now->cost + now->energy_cost)) / 100,
                      DRIP_SHARE)
                .text,
            drip_farm_count_blocks(farm), drip_farm_count_blocks(now));
    else if (drip_supply_is_found(&trial->job->supply) && !drip_supply_is_found(&now->job->supply))
        g_string_append_printf(
            text, ": the design then passes, with a pump for %s at %s.",
            drip_trade_up(farm->pump_flow_lph, DRIP_FLOW, trial->job->supply.works.us_units).text,
            drip_trade_up(farm->pump_head_m, DRIP_LENGTH, trial->job->supply.works.us_units).text);
    else
        g_string_append(text, ": the design then passes.");
    advice->text = g_string_free(text, FALSE);
    g_ptr_array_add(adviser->advice, advice);
}

static gboolean is_nearer(const Trial *trial, const DripFarm *farm)
{
    return drip_farm_excess(trial->outcome.farm) < 0.98 * drip_farm_excess(farm);
}

/* Returns the trial that came nearest without passing, or NULL. */
static Trial *try_each(Adviser *adviser, const DripFarm *farm, const GArray *steps, guint wanted)
{
    g_autoptr(GArray) remedies = g_array_new(FALSE, FALSE, sizeof(DripRemedy));
    Trial *nearest = NULL;
    if (adviser->study->layout != NULL && steps == NULL) {
        DripRemedy afresh = {
            {"clear the layout, so that one is proposed"}, 1, {{"layout", -1, NAN}}};
        g_array_append_val(remedies, afresh);
    }
    drip_remedies(farm, remedies);
    for (guint i = 0; i < remedies->len && adviser->advice->len < wanted; i++) {
        Trial *trial = try_step(adviser, steps, &g_array_index(remedies, DripRemedy, i));
        gboolean afresh = i == 0 && steps == NULL && adviser->study->layout != NULL;
        if (trial != NULL && drip_farm_passes(trial->outcome.farm)) {
            record(adviser, "remedy", trial);
        } else if (trial != NULL &&
                   (nearest == NULL || (!afresh && is_nearer(trial, nearest->outcome.farm) &&
                                        !(steps == NULL && adviser->study->layout != NULL)))) {
            free_trial(nearest);
            nearest = g_steal_pointer(&trial);
        }
        free_trial(trial);
    }
    return nearest;
}

/* Where no one change will do, the best is kept and the next is sought on top of it. */
static void find_remedies(Adviser *adviser)
{
    Trial *nearest = try_each(adviser, adviser->study->outcome.farm, NULL, MOST_REMEDIES);
    for (int step = 1; nearest != NULL && adviser->advice->len == 0 && step < MOST_STEPS; step++) {
        Trial *next = try_each(adviser, nearest->outcome.farm, nearest->steps, 2);
        free_trial(nearest);
        nearest = next;
    }
    free_trial(nearest);
    if (adviser->advice->len == 0)
        drip_advice_warn(adviser->advice, "None of the usual changes makes this design pass. The "
                                          "verdict says what is beyond its limit.");
}

static void find_savings(Adviser *adviser)
{
    const DripFarm *farm = adviser->study->outcome.farm;
    g_autoptr(GArray) savings = g_array_new(FALSE, FALSE, sizeof(DripRemedy));
    drip_savings(farm, savings);
    for (guint i = 0; i < savings->len; i++) {
        Trial *trial = try_step(adviser, NULL, &g_array_index(savings, DripRemedy, i));
        const DripFarm *other = trial != NULL ? trial->outcome.farm : NULL;
        if (other != NULL && drip_farm_passes(other) &&
            other->cost + other->energy_cost <
                (1 - NOTABLE_SAVING) * (farm->cost + farm->energy_cost))
            record(adviser, "saving", trial);
        free_trial(trial);
    }
}

static void warn_of_land(const DripFarm *farm, GPtrArray *advice)
{
    const DripJob *job = farm->job;
    double most_litres = drip_supply_most_lph(&job->supply) * job->hours;
    if (drip_farm_litres(farm) > most_litres * 1.001)
        drip_advice_warn(
            advice, "In these hours the source waters only %s of the farm.",
            drip_show(floor(100 * most_litres / drip_farm_litres(farm)) / 100, DRIP_SHARE).text);
    if (job->land->unsurveyed_m > 10)
        drip_advice_warn(
            advice,
            "The fields reach %s beyond the ground's points, where the slope is only guessed.",
            drip_job_show(job, round(job->land->unsurveyed_m), DRIP_LENGTH).text);
    for (const DripNode *node = drip_farm_node(farm, 1);
         node < drip_farm_node(farm, drip_farm_count_nodes(farm)); node++)
        if (node->row > 0 && node->parent > 0 &&
            drip_land_crosses_hole(job->land, drip_farm_node(farm, node->parent)->at, node->at)) {
            drip_advice_warn(advice,
                             "The pipe to %s (layout, row %d) runs through a hole in the outline.",
                             node->name, node->row);
            break;
        }
}

GPtrArray *drip_advise(const DripStudy *study)
{
    Adviser adviser = {study, g_ptr_array_new_with_free_func(free_advice)};
    if (!drip_farm_passes(study->outcome.farm))
        find_remedies(&adviser);
    else if (study->layout == NULL)
        find_savings(&adviser);
    warn_of_land(study->outcome.farm, adviser.advice);
    drip_warn_of_crops(study->outcome.farm, adviser.advice);
    drip_warn_of_system(study->outcome.farm, adviser.advice);
    return adviser.advice;
}

static void write_change(const DripLand *land, const DripChange *change, DripResult *result,
                         int row)
{
    drip_result_set_text(result, row, 3, change->key);
    if (isnan(change->number))
        drip_result_set_text(result, row, 4, change->text.text);
    else
        drip_result_set_number(result, row, 4, change->number);
    if (change->field >= 0)
        drip_result_set_name(result, row, 5, land->plots[change->field].name);
}

static gboolean advice_table(gpointer data, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"advice", "kind",  "number",     "key",
                                          "value",  "field", "total_cost", NULL};
    const DripFarmState *state = data;
    const GPtrArray *list = drip_study_advice(state->study);
    guint rows = 0;
    for (guint i = 0; i < list->len; i++)
        rows += ((DripAdvice *)list->pdata[i])->changes != NULL
                    ? ((DripAdvice *)list->pdata[i])->changes->len
                    : 1;
    if (!drip_result_headed(result, rows, headers, &call->error))
        return FALSE;
    for (int i = 0, row = 1; i < (int)list->len; i++) {
        const DripAdvice *advice = list->pdata[i];
        drip_result_set_text(result, row, 0, advice->text);
        if (advice->changes != NULL)
            drip_result_set_number(result, row, 6, advice->total_cost);
        for (guint j = 0; j < (advice->changes != NULL ? advice->changes->len : 1); j++, row++) {
            drip_result_set_text(result, row, 1, advice->kind);
            drip_result_set_number(result, row, 2, i + 1);
            if (advice->changes != NULL)
                write_change(state->farm->job->land, &g_array_index(advice->changes, DripChange, j),
                             result, row);
        }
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
