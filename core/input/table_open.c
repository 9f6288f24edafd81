#include "input/table_open.h"

#include "base/error.h"
#include "input/heading.h"
#include "input/table_columns.h"

static void warn_if_unused(const DripTable *table, int place)
{
    if (table->remarks != NULL && drip_table_column_at(table, place) < 0 &&
        drip_table_holds_numbers(table, place))
        drip_remark_warn(table->remarks, "%s: the column %s holds numbers, and is not used",
                         table->name, drip_table_label(table, place).text);
}

void drip_table_drop(DripTable *table, int column)
{
    int place = table->place[column];
    table->place[column] = -1;
    table->named[column] = FALSE;
    if (place >= 0)
        warn_if_unused(table, place);
}

static void report(const DripTable *table)
{
    for (int place = 0; table->remarks != NULL && place < table->grid->columns; place++) {
        int column = drip_table_column_at(table, place);
        warn_if_unused(table, place);
        if (column >= 0 && !table->named[column] &&
            table->columns[column].form == DRIP_FORM_NUMBER &&
            drip_heading_holds(drip_table_heading(table, place), "\\S") &&
            drip_table_holds_numbers(table, place))
            drip_remark_warn(table->remarks, "%s: the column %s is taken as %s, by its position",
                             table->name, drip_table_label(table, place).text,
                             table->columns[column].name);
    }
}

/* A node or a field may be named Total too, but then its row is complete. */
static gboolean is_totals(const DripTable *table, int row)
{
    int place = 0;
    while (place < table->grid->columns &&
           drip_cell_is_blank(drip_grid_at(table->grid, row, place)))
        place++;
    if (!drip_heading_holds(drip_grid_at(table->grid, row, place),
                            "^((grand )?totals?|sum(me|a)?|totale|gesamt)( length)?:?$"))
        return FALSE;
    int column = drip_table_column_at(table, place);
    gboolean totals = column < 0 || table->columns[column].form == DRIP_FORM_NUMBER;
    for (int i = 0; table->columns[i].name != NULL; i++)
        totals = totals || (!table->columns[i].optional &&
                            drip_cell_is_blank(drip_table_cell(table, row, i)));
    return totals;
}

static void find_end(DripTable *table)
{
    while (table->end_row > table->first_row) {
        int last = table->end_row - 1;
        if (!drip_table_row_is_blank(table, last) && !is_totals(table, last))
            break;
        if (!drip_table_row_is_blank(table, last))
            drip_remark_note(table->remarks, "%s: row %d holds totals, and is left out",
                             table->name, last + 1);
        table->end_row--;
    }
}

static gboolean fail_columns(const DripTable *table, const char *problem, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    g_autofree char *strays = drip_table_strays(table);
    for (int i = 0; table->columns[i].name != NULL; i++)
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", table->columns[i].name);
    return drip_fail(error, "%s: the table has no %s%s; its columns are %s", table->name, problem,
                     strays, names->str);
}

gboolean drip_table_open(DripTable *table, const DripArg *arg, const DripParam *columns,
                         DripHeader header, GError **error)
{
    *table = (DripTable){arg->param->name, arg->grid, columns,
                         .end_row = drip_grid_used_rows(arg->grid), .remarks = arg->remarks};
    if (!drip_table_place_columns(table, header, error))
        return FALSE;
    if (table->header_row < 0 && header == DRIP_HEADER_REQUIRED)
        return fail_columns(table, "header row", error);
    for (int i = 0; columns[i].name != NULL; i++) {
        g_autofree char *problem = g_strconcat("column for ", columns[i].name, NULL);
        if (!columns[i].optional && !drip_table_has(table, i))
            return fail_columns(table, problem, error);
    }
    find_end(table);
    report(table);
    return table->first_row < table->end_row || fail_columns(table, "rows of data", error);
}

gboolean drip_table_has_rows(const DripArg *arg)
{
    int filled = 0;
    for (int row = 0; arg->given && filled < 2 && row < arg->grid->rows; row++)
        filled += !drip_grid_row_is_blank(arg->grid, row);
    /* One row is a header alone, unless it is no table at all. */
    return filled > 1 || (filled == 1 && arg->grid->columns == 1);
}
