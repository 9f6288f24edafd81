#include "farm/job/fields.h"

#include <string.h>

#include "catalogues/pipe.h"
#include "input/table_open.h"

enum { NAME };

typedef struct {
    int count;
    DripArg at[DRIP_MAX_COLUMNS];
} Args;

/* A planting has no use for the rest. */
static gboolean may_differ(const DripParam *key)
{
    static const char *const never[] = {"length", "slope", "profile_rows", NULL};
    return key->form != DRIP_FORM_GRID && !g_strv_contains(never, key->name);
}

static void list_columns(DripKeyGroups groups, DripParam *columns)
{
    int count = 0;
    columns[count++] = (DripParam){"field", .form = DRIP_FORM_CELL, .aliases = "|name|field_name|"};
    for (; *groups != NULL; groups++) {
        for (const DripParam *key = *groups; key->name != NULL; key++) {
            if (!may_differ(key) || count == DRIP_MAX_COLUMNS - 1)
                continue;
            columns[count] = *key;
            columns[count].optional = TRUE;
            columns[count++].form = key->form == DRIP_FORM_SECTIONS ? DRIP_FORM_NUMBER : key->form;
        }
    }
    columns[count] = (DripParam){NULL};
}

static gboolean has_connection(const DripSpec *spec)
{
    return drip_spec_number(spec, "equivalent_length") > 0 || drip_spec_number(spec, "barb") > 0;
}

/* With `fill`, only the figures that the spec lacks. */
static DripSpec *with_dripline(const DripSpec *spec, const char *name, gboolean fill,
                               GError **error)
{
    const DripPipe *line = drip_pipe_find(DRIP_DRIPLINES, name, error);
    if (line == NULL) {
        g_prefix_error(error, "dripline: ");
        return NULL;
    }
    const struct {
        const char *key;
        double value;
    } figures[] = {
        {"diameter", line->bore_mm},
        {"flow", fill && drip_spec_given(spec, "emitters") ? NAN : line->flow_lph},
        {"nominal_head", line->nominal_head_m},
        {"exponent", line->exponent},
        {"loss_coefficient", fill && has_connection(spec) ? NAN : line->loss_coefficient},
        {"regulation_head", isnan(line->regulation_head_m) ? 0 : line->regulation_head_m},
        {"min_head", line->min_head_m},
    };
    Args args = {0};
    for (gsize i = 0; i < G_N_ELEMENTS(figures); i++)
        if (!isnan(figures[i].value) && !(fill && drip_spec_given(spec, figures[i].key)))
            args.at[args.count++] =
                (DripArg){drip_spec_arg(spec, figures[i].key)->param, TRUE, figures[i].value,
                          .cell = drip_grid_at(&(DripGrid){0}, 0, 0)};
    return drip_spec_with(spec, args.at, args.count);
}

/* A field's own dripline outranks the farm's figures, and its own figures outrank both. */
static DripSpec *field_spec(const DripSpec *spec, const Args *own, GError **error)
{
    for (int i = 0; i < own->count; i++) {
        if (strcmp(own->at[i].param->name, "dripline") == 0) {
            g_autoptr(DripSpec) lined = with_dripline(spec, own->at[i].text, FALSE, error);
            return lined != NULL ? drip_spec_with(lined, own->at, own->count) : NULL;
        }
    }
    g_autoptr(DripSpec) merged = drip_spec_with(spec, own->at, own->count);
    const DripArg *dripline = drip_spec_arg(spec, "dripline");
    return dripline->given ? with_dripline(merged, dripline->text, TRUE, error)
                           : g_steal_pointer(&merged);
}

static int find_plot(const DripLand *land, const char *name)
{
    g_autofree char *wanted = g_utf8_casefold(name, -1);
    for (int i = 0; i < land->n_plots; i++) {
        g_autofree char *folded = g_utf8_casefold(land->plots[i].name, -1);
        if (strcmp(folded, wanted) == 0)
            return i;
    }
    return -1;
}

int drip_table_field(const DripTable *table, int row, int column, const DripLand *land,
                     GError **error)
{
    g_autofree char *name = drip_cell_to_text(drip_table_cell(table, row, column));
    int plot = find_plot(land, name);
    if (plot >= 0 || (name[0] == '\0' && land->n_plots == 1))
        return MAX(plot, 0);
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0; i < MIN(land->n_plots, 8); i++)
        g_string_append_printf(names, ", %s", drip_quote(land->plots[i].name).text);
    drip_table_fail(table, row, error, "the outline has no field %s; it has %s%s",
                    drip_quote(name).text, names->str + 2, land->n_plots > 8 ? " and more" : "");
    return -1;
}

static gboolean read_row(const DripSpec *spec, const DripLand *land, const DripTable *table,
                         int row, GPtrArray *specs, GError **error)
{
    int plot = drip_table_field(table, row, NAME, land, error);
    Args own = {0};
    if (plot < 0)
        return FALSE;
    if (specs->pdata[plot] != NULL)
        return drip_table_fail(table, row, error, "the field %s has a row already",
                               drip_quote(land->plots[plot].name).text);
    for (int column = NAME + 1; table->columns[column].name != NULL; column++) {
        DripArg *arg = &own.at[own.count];
        if (!drip_table_read(table, row, column, arg, error))
            return FALSE;
        arg->param = drip_spec_arg(spec, table->columns[column].name)->param;
        own.count += arg->given;
    }
    g_autoptr(GError) reason = NULL;
    specs->pdata[plot] = field_spec(spec, &own, &reason);
    return reason == NULL || drip_table_fail(table, row, error, "%s", reason->message);
}

static gboolean read_table(const DripSpec *spec, const DripLand *land, DripKeyGroups groups,
                           GPtrArray *specs, GError **error)
{
    const DripArg *fields = drip_spec_arg(spec, "fields");
    DripParam columns[DRIP_MAX_COLUMNS];
    DripTable table;
    if (!drip_table_has_rows(fields))
        return TRUE;
    list_columns(groups, columns);
    if (!drip_table_open(&table, fields, columns, DRIP_HEADER_REQUIRED, error))
        return FALSE;
    for (int row = table.first_row; row < table.end_row; row++)
        if (!drip_table_row_is_blank(&table, row) &&
            !read_row(spec, land, &table, row, specs, error))
            return FALSE;
    return TRUE;
}

static void free_spec(gpointer spec)
{
    if (spec != NULL)
        drip_spec_free(spec);
}

GPtrArray *drip_field_specs(const DripSpec *spec, const DripLand *land, DripKeyGroups groups,
                            DripCall *call)
{
    g_autoptr(GPtrArray) specs = g_ptr_array_new_with_free_func(free_spec);
    g_ptr_array_set_size(specs, land->n_plots);
    if (!read_table(spec, land, groups, specs, &call->error))
        return NULL;
    for (int i = 0; i < land->n_plots && call->error == NULL; i++)
        if (specs->pdata[i] == NULL)
            specs->pdata[i] = field_spec(spec, &(Args){0}, &call->error);
    return call->error == NULL ? g_steal_pointer(&specs) : NULL;
}
