#include "farm/advice/advice.h"

#include "farm/advice/remedy.h"
#include "farm/search/design.h"

#define NOTABLE_SAVING 0.04 /* of the total cost */
#define NEARER 0.98         /* of another trial's overrun */
#define MOST_WORK 8e9
enum { MOST_TRIES = 24, MOST_STEPS = 6, MOST_REMEDIES = 4, MOST_JOINT_REMEDIES = 2 };

typedef struct {
    const DripFarm *farm;
    const DripLayout *given;
    GArray *advice;
    int tries;
    double work;
} Adviser;

/* A job with some remedies made, and its design. */
typedef struct {
    GArray *steps;   /* of DripRemedy */
    GArray *changes; /* of DripChange: all of theirs */
    DripJob *job;
    DripOutcome outcome;
} Trial;

static void clear_advice(gpointer advice)
{
    g_array_unref(((DripAdvice *)advice)->steps);
}

static void free_trial(Trial *trial)
{
    if (trial == NULL)
        return;
    drip_outcome_clear(&trial->outcome);
    g_clear_pointer(&trial->job, drip_job_free);
    g_array_unref(trial->changes);
    g_array_unref(trial->steps);
    g_free(trial);
}

/* The steps so far, which may be NULL, and one more that may replace one of them. NULL when the
 * work is spent, or the job is then refused. */
static Trial *try_step(Adviser *adviser, const GArray *steps, const DripRemedy *step)
{
    const DripLayout *layout = adviser->given;
    if (adviser->tries++ >= MOST_TRIES || adviser->work > MOST_WORK)
        return NULL;
    Trial *trial = g_new(Trial, 1);
    *trial = (Trial){g_array_new(FALSE, FALSE, sizeof(DripRemedy)),
                     g_array_new(FALSE, FALSE, sizeof(DripChange))};
    for (guint i = 0; steps != NULL && i < steps->len; i++) {
        const DripRemedy *old = &g_array_index(steps, DripRemedy, i);
        if (old->count > 1 || !drip_remedy_has(step, old->at[0].key, old->at[0].field))
            g_array_append_vals(trial->steps, old, 1);
    }
    g_array_append_vals(trial->steps, step, 1);
    for (guint i = 0; i < trial->steps->len; i++) {
        const DripRemedy *remedy = &g_array_index(trial->steps, DripRemedy, i);
        g_array_append_vals(trial->changes, remedy->at, remedy->count);
        layout = remedy->kind == DRIP_REMEDY_NEW_LAYOUT ? NULL : layout;
    }
    trial->job = drip_job_changed(adviser->farm->job, trial->changes);
    gboolean done =
        trial->job != NULL && drip_farm_design(trial->job, layout, &trial->outcome, NULL);
    adviser->work += trial->outcome.work;
    if (!done)
        g_clear_pointer(&trial, free_trial);
    return trial;
}

static void record(Adviser *adviser, const Trial *trial)
{
    const DripFarm *farm = trial->outcome.farm;
    DripAdvice advice = {
        g_array_ref(trial->steps),       farm->cost + farm->energy_cost,
        drip_count_blocks(farm->layout), drip_supply_buys_pump(&trial->job->supply),
        farm->solution->pump_flow_lph,   farm->solution->pump_head_m};
    g_array_append_val(adviser->advice, advice);
}

static gboolean is_nearer(const Trial *trial, const Trial *other)
{
    return drip_farm_overrun(trial->outcome.farm) < NEARER * drip_farm_overrun(other->outcome.farm);
}

/* Returns the trial that came nearest without passing, or NULL. A layout that was given is first
 * cleared, and further steps build on that. */
static Trial *try_each(Adviser *adviser, const DripFarm *farm, const GArray *steps, guint wanted)
{
    g_autoptr(GArray) remedies = g_array_new(FALSE, FALSE, sizeof(DripRemedy));
    gboolean afresh = adviser->given != NULL && steps == NULL;
    Trial *nearest = NULL;
    if (afresh)
        g_array_append_vals(remedies,
                            &(DripRemedy){DRIP_REMEDY_NEW_LAYOUT, NULL, 1, {{"layout", -1}}}, 1);
    drip_remedies(farm, remedies);
    for (guint i = 0; i < remedies->len && adviser->advice->len < wanted; i++) {
        Trial *trial = try_step(adviser, steps, &g_array_index(remedies, DripRemedy, i));
        if (trial != NULL && drip_farm_passes(trial->outcome.farm)) {
            record(adviser, trial);
        } else if (trial != NULL && (nearest == NULL || (!afresh && is_nearer(trial, nearest)))) {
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
    Trial *nearest = try_each(adviser, adviser->farm, NULL, MOST_REMEDIES);
    for (int step = 1; nearest != NULL && adviser->advice->len == 0 && step < MOST_STEPS; step++) {
        Trial *next = try_each(adviser, nearest->outcome.farm, nearest->steps, MOST_JOINT_REMEDIES);
        free_trial(nearest);
        nearest = next;
    }
    free_trial(nearest);
}

static void find_savings(Adviser *adviser)
{
    const DripFarm *farm = adviser->farm;
    g_autoptr(GArray) savings = g_array_new(FALSE, FALSE, sizeof(DripRemedy));
    drip_savings(farm, savings);
    for (guint i = 0; i < savings->len; i++) {
        Trial *trial = try_step(adviser, NULL, &g_array_index(savings, DripRemedy, i));
        const DripFarm *other = trial != NULL ? trial->outcome.farm : NULL;
        if (other != NULL && drip_farm_passes(other) &&
            other->cost + other->energy_cost <
                (1 - NOTABLE_SAVING) * (farm->cost + farm->energy_cost))
            record(adviser, trial);
        free_trial(trial);
    }
}

GArray *drip_advise(const DripFarm *farm, const DripLayout *given)
{
    Adviser adviser = {farm, given, g_array_new(FALSE, FALSE, sizeof(DripAdvice))};
    g_array_set_clear_func(adviser.advice, clear_advice);
    if (!drip_farm_passes(farm))
        find_remedies(&adviser);
    else if (given == NULL)
        find_savings(&adviser);
    return adviser.advice;
}
