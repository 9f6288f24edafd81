#include "farm/results/shared_design.h"

#include <string.h>

#include "farm/advice/advice.h"
#include "farm/layout/layout_table.h"
#include "farm/search/design.h"
#include "input/table_open.h"

static GMutex lock;
static GSList *in_use; /* that some state still uses */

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

static void free_shared(DripSharedDesign *shared)
{
    g_clear_pointer(&shared->advice, g_array_unref);
    drip_outcome_clear(&shared->outcome);
    g_clear_pointer(&shared->layout, drip_layout_free);
    g_clear_pointer(&shared->job, drip_job_free);
    g_clear_error(&shared->error);
    g_free(shared->digest);
    g_free(shared);
}

static DripSharedDesign *read_shared(const DripSpec *spec, DripCall *call)
{
    DripSharedDesign *shared = g_new0(DripSharedDesign, 1);
    const DripArg *layout = drip_spec_arg(spec, "layout");
    if ((shared->job = drip_job_read(spec, call)) != NULL &&
        (!drip_table_has_rows(layout) ||
         (shared->layout = drip_layout_read(shared->job, layout, call)) != NULL))
        return shared;
    free_shared(shared);
    return NULL;
}

DripSharedDesign *drip_shared_take(const DripSpec *spec, const char *const *views, DripCall *call)
{
    g_autofree char *digest = digest_of(spec, views);
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    DripSharedDesign *shared = NULL;
    for (const GSList *link = in_use; link != NULL; link = link->next)
        shared =
            strcmp(((DripSharedDesign *)link->data)->digest, digest) == 0 ? link->data : shared;
    if (shared == NULL) {
        if ((shared = read_shared(spec, call)) == NULL)
            return NULL;
        shared->digest = g_steal_pointer(&digest);
        in_use = g_slist_prepend(in_use, shared);
    } else if (call->working != NULL) {
        /* An explanation wants what the reading has to tell. */
        DripSharedDesign *again = read_shared(spec, call);
        if (again == NULL)
            return NULL;
        free_shared(again);
    }
    shared->users++;
    return shared;
}

void drip_shared_release(DripSharedDesign *shared)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (--shared->users > 0)
        return;
    in_use = g_slist_remove(in_use, shared);
    free_shared(shared);
}

gboolean drip_shared_solve(DripSharedDesign *shared, GError **error)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (shared->outcome.farm == NULL && shared->error == NULL)
        drip_farm_design(shared->job, shared->layout, &shared->outcome, &shared->error);
    if (shared->error != NULL)
        g_propagate_error(error, g_error_copy(shared->error));
    return shared->error == NULL;
}

const GArray *drip_shared_advice(DripSharedDesign *shared)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (shared->advice == NULL)
        shared->advice = drip_advise(shared->outcome.farm, shared->layout);
    return shared->advice;
}
