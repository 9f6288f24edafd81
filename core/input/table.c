#include "input/table.h"

#include <string.h>

#include "base/error.h"
#include "input/heading.h"
#include "input/value.h"

enum { MAX_LISTED = 12 };

int drip_table_column_at(const DripTable *table, int place)
{
    for (int i = 0; table->columns[i].name != NULL; i++)
        if (table->place[i] == place)
            return i;
    return -1;
}

const DripCell *drip_table_heading(const DripTable *table, int place)
{
    return drip_grid_at(table->grid, table->heading_row, place);
}

DripWords drip_table_label(const DripTable *table, int place)
{
    const DripCell *heading = drip_table_heading(table, place);
    return heading->kind == DRIP_CELL_TEXT && !drip_cell_is_blank(heading)
               ? drip_quote(heading->text)
               : drip_digits(place + 1, 9);
}

gboolean drip_table_is_stray(const DripTable *table, int place)
{
    if (drip_table_column_at(table, place) >= 0)
        return FALSE;
    for (int row = table->first_row; row < table->end_row; row++)
        if (!drip_cell_is_blank(drip_grid_at(table->grid, row, place)))
            return TRUE;
    return FALSE;
}

gboolean drip_table_holds_numbers(const DripTable *table, int place)
{
    gboolean prose =
        drip_heading_holds(drip_table_heading(table, place), "note|remark|comment|description");
    for (int row = table->first_row; row < table->end_row; row++) {
        const DripCell *cell = drip_grid_at(table->grid, row, place);
        if (cell->kind == DRIP_CELL_NUMBER ||
            (!prose && cell->kind == DRIP_CELL_TEXT && strpbrk(cell->text, "0123456789") != NULL))
            return TRUE;
    }
    return FALSE;
}

char *drip_table_strays(const DripTable *table)
{
    g_autoptr(GString) labels = g_string_new(NULL);
    int count = 0;
    for (int place = 0; place < MIN(table->grid->columns, DRIP_MAX_TABLE_WIDTH); place++)
        if (table->heading_row >= 0 && drip_table_is_stray(table, place) && ++count <= MAX_LISTED)
            g_string_append_printf(labels, "%s%s", count > 1 ? ", " : "",
                                   drip_table_label(table, place).text);
    if (count == 0)
        return g_strdup("");
    return g_strdup_printf(count > 1 ? "; the columns %s are not understood"
                                     : "; the column %s is not understood",
                           labels->str);
}

gboolean drip_table_has(const DripTable *table, int column)
{
    return table->place[column] >= 0;
}

gboolean drip_table_row_is_blank(const DripTable *table, int row)
{
    for (int i = 0; table->columns[i].name != NULL; i++)
        if (!drip_cell_is_blank(drip_table_cell(table, row, i)))
            return FALSE;
    return TRUE;
}

const DripCell *drip_table_cell(const DripTable *table, int row, int column)
{
    return drip_grid_at(table->grid, row, table->place[column]);
}

gboolean drip_table_read(const DripTable *table, int row, int column, DripArg *arg, GError **error)
{
    const DripParam *param = &table->columns[column];
    const DripCell *cell = drip_table_cell(table, row, column);
    if (drip_cell_is_blank(cell)) {
        *arg = drip_param_absent(param);
        return param->optional || drip_table_fail(table, row, error, "%s is missing", param->name);
    }
    if (drip_read_cell(param, cell, table->unit[column], arg, error)) {
        drip_arg_listen(arg, table->remarks);
        return TRUE;
    }
    g_prefix_error(error, "%s, row %d: ", table->name, row + 1);
    return FALSE;
}

gboolean drip_table_fail(const DripTable *table, int row, GError **error, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *reason = g_strdup_vprintf(format, values);
    va_end(values);
    return drip_fail(error, "%s, row %d: %s", table->name, row + 1, reason);
}
