#include "support/laid_farm.h"

#include <string.h>

enum { LAYOUT_COLUMNS = 10 };

static void append_row(GString *table, const char *row)
{
    g_auto(GStrv) cells = g_strsplit(row, ",", -1);
    guint count = g_strv_length(cells);
    ck_assert_uint_le(count, LAYOUT_COLUMNS);
    for (guint i = 0; i < LAYOUT_COLUMNS; i++) {
        const char *cell = i < count ? g_strstrip(cells[i]) : "";
        const char *quote = g_ascii_isalpha(cell[0]) ? "\"" : "";
        g_string_append_printf(table, "%s%s%s%s", i == 0 ? "|" : ";", quote, cell, quote);
    }
}

const char *laid(const char *items, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *text = g_strdup_vprintf(format, values);
    va_end(values);
    g_auto(GStrv) rows = g_strsplit(text, "|", -1);
    g_autoptr(GString) table = g_string_new(NULL);
    append_row(table, "part, name, from, x, y, pipe, shift, share, head, field");
    for (int i = 0; rows[i] != NULL; i++)
        append_row(table, rows[i]);
    return text_of("%s; \"layout\"; {%s}", items, table->str + 1);
}

const char *with_far_source(const char *items, double source_m, double midway_m)
{
    return text_of("%s; \"source_y\"; -100; \"ground\"; {\"x\";\"y\";\"elevation\"|-10;-100;%.9g|"
                   "110;-100;%.9g|-10;-50;%.9g|110;-50;%.9g|-10;0;0|110;0;0|-10;40;0|110;40;0}",
                   items, source_m, source_m, midway_m, midway_m);
}

const char *in_three_blocks(const char *items, int shift_a, int shift_b, int shift_c)
{
    return laid(text_of("%s; \"source_y\"; -100", items),
                "valve, A, source, 0, 0, PVC 63 PN6, %d|submain, A1, A, 0, 11, PE80 50 PN6|"
                "valve, B, A, 0, 12, PVC 63 PN6, %d|submain, B1, B, 0, 31, PE80 50 PN6|"
                "valve, C, B, 0, 32, PVC 63 PN6, %d|submain, C1, C, 0, 39, PE80 50 PN6",
                shift_a, shift_b, shift_c);
}

const char *farm(const char *result, const char *items)
{
    return text_of("DRIP_FARM(\"%s\"; %s)", result, items);
}

const char *words_at(DripGrid table, int row, int column)
{
    const DripCell *cell = drip_grid_at(&table, row, column);
    return cell->kind == DRIP_CELL_TEXT ? cell->text : "";
}

int column_of(DripGrid table, const char *header)
{
    int column = 0;
    while (column < table.columns && strcmp(words_at(table, 0, column), header) != 0)
        column++;
    ck_assert_msg(column < table.columns, "there is no column %s", header);
    return column;
}

double figure(DripGrid table, int row, const char *header)
{
    ck_assert_msg(row > 0 && row < table.rows, "there is no row %d", row);
    return number_at(table, row, column_of(table, header));
}

int row_of(DripGrid table, const char *first, const char *second)
{
    for (int row = 1; row < table.rows; row++)
        if (g_str_has_prefix(words_at(table, row, 0), first) &&
            g_str_has_prefix(words_at(table, row, 1), second))
            return row;
    return 0;
}

double billed(DripGrid bill, const char *item, const char *size)
{
    int row = row_of(bill, item, size);
    return row > 0 ? figure(bill, row, "quantity") : 0;
}
