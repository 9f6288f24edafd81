#include "farm/results/shared_design.h"

#include <string.h>

#include "farm/advice/advice.h"
#include "farm/layout/layout_table.h"

static GMutex lock;
static GSList *studies; /* that some state still uses */

static void digest_cell(GChecksum *sum, const DripCell *cell)
{
    guchar kind = (guchar)cell->kind;
    g_checksum_update(sum, &kind, 1);
    if (cell->kind == DRIP_CELL_TEXT)
        g_checksum_update(sum, (const guchar *)cell->text, (gssize)strlen(cell->text) + 1);
    else if (cell->kind != DRIP_CELL_BLANK)
        g_checksum_update(sum, (const guchar *)&cell->number, sizeof cell->number);
}

static void digest_number(GChecksum *sum, double number)
{
    digest_cell(sum, &(DripCell){DRIP_CELL_NUMBER, .number = number});
}

static char *digest_of(const DripSpec *spec, const char *const *views)
{
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_MD5);
    for (int i = 0; i < drip_spec_count(spec); i++) {
        const DripArg *arg = drip_spec_nth(spec, i);
        if (!arg->given || g_strv_contains(views, arg->param->name))
            continue;
        digest_number(sum, i);
        digest_number(sum, arg->number);
        digest_number(sum, arg->unit != NULL ? arg->unit - drip_units() : -1);
        if (arg->cell != NULL)
            digest_cell(sum, arg->cell);
        /* Of two keys that exclude each other, the order decides. */
        for (int j = 0; j < drip_spec_count(spec); j++) {
            const DripArg *other = drip_spec_nth(spec, j);
            if (other->given && !g_strv_contains(views, other->param->name))
                digest_number(sum, drip_spec_standing(spec, i, j));
        }
        if (arg->grid == NULL)
            continue;
        digest_number(sum, arg->grid->columns);
        for (gsize j = 0, count = (gsize)drip_grid_used_rows(arg->grid) * arg->grid->columns;
             j < count; j++)
            digest_cell(sum, &arg->grid->cells[j]);
    }
    return g_strdup(g_checksum_get_string(sum));
}

static void free_study(DripStudy *study)
{
    g_clear_pointer(&study->advice, g_ptr_array_unref);
    drip_outcome_clear(&study->outcome);
    drip_farm_free(study->layout);
    drip_job_clear(&study->job);
    g_clear_error(&study->error);
    g_free(study->digest);
    g_free(study);
}

static DripStudy *read_study(const DripSpec *spec, DripCall *call)
{
    DripStudy *study = g_new0(DripStudy, 1);
    const DripArg *layout = drip_spec_arg(spec, "layout");
    if (drip_job_read(&study->job, spec, call) &&
        (!drip_table_has_rows(layout) ||
         (study->layout = drip_layout_read(&study->job, layout, call)) != NULL))
        return study;
    free_study(study);
    return NULL;
}

DripStudy *drip_study_take(const DripSpec *spec, const char *const *views, DripCall *call)
{
    g_autofree char *digest = digest_of(spec, views);
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    DripStudy *study = NULL;
    for (const GSList *link = studies; link != NULL; link = link->next)
        study = strcmp(((DripStudy *)link->data)->digest, digest) == 0 ? link->data : study;
    if (study == NULL) {
        if ((study = read_study(spec, call)) == NULL)
            return NULL;
        study->digest = g_steal_pointer(&digest);
        studies = g_slist_prepend(studies, study);
    } else if (call->working != NULL) {
        /* An explanation wants what the reading has to tell. */
        DripStudy *again = read_study(spec, call);
        if (again == NULL)
            return NULL;
        free_study(again);
    }
    study->users++;
    return study;
}

void drip_study_release(DripStudy *study)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (--study->users > 0)
        return;
    studies = g_slist_remove(studies, study);
    free_study(study);
}

gboolean drip_study_solve(DripStudy *study, GError **error)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (study->outcome.farm == NULL && study->error == NULL)
        drip_farm_design(&study->job, study->layout, &study->outcome, &study->error);
    if (study->error != NULL)
        g_propagate_error(error, g_error_copy(study->error));
    return study->error == NULL;
}

const GPtrArray *drip_study_advice(DripStudy *study)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (study->advice == NULL)
        study->advice = drip_advise(study);
    return study->advice;
}
