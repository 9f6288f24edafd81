#include "farm/job/price_list.h"

#include "input/table_open.h"

enum { PIPE, PRICE, STOCKED };

static const DripParam columns[] = {
    {"pipe", .form = DRIP_FORM_CELL, .aliases = "|name|"},
    {"price", DRIP_NUMBER, DRIP_WITHIN(0, 1e9), DRIP_OPTIONAL},
    {"stocked", DRIP_CHOICES("yes", "no"), .optional = TRUE},
    {NULL},
};

const DripListedPrice *drip_price_list_find(const GArray *list, const DripPipe *pipe)
{
    for (guint i = 0; list != NULL && i < list->len; i++)
        if (g_array_index(list, DripListedPrice, i).pipe == pipe)
            return &g_array_index(list, DripListedPrice, i);
    return NULL;
}

static gboolean read_row(GArray *list, const DripTable *table, int row, GError **error)
{
    g_autoptr(GError) reason = NULL;
    g_autofree char *name = drip_cell_to_text(drip_table_cell(table, row, PIPE));
    const DripPipe *pipe = drip_pipe_find(DRIP_PIPES, name, &reason);
    DripArg price;
    DripArg stocked;
    if (pipe == NULL)
        return drip_table_fail(table, row, error, "%s", reason->message);
    if (drip_price_list_find(list, pipe) != NULL)
        return drip_table_fail(table, row, error, "%s has a row already", pipe->name);
    if (!drip_table_read(table, row, PRICE, &price, error) ||
        !drip_table_read(table, row, STOCKED, &stocked, error))
        return FALSE;
    DripListedPrice listed = {pipe, price.given ? price.number : NAN,
                              !stocked.given || stocked.choice == 0};
    g_array_append_val(list, listed);
    return TRUE;
}

GArray *drip_price_list_read(const DripArg *arg, GError **error)
{
    g_autoptr(GArray) list = g_array_new(FALSE, FALSE, sizeof(DripListedPrice));
    DripTable table;
    if (!drip_table_has_rows(arg))
        return g_steal_pointer(&list);
    if (!drip_table_open(&table, arg, columns, DRIP_HEADER_REQUIRED, error))
        return NULL;
    for (int row = table.first_row; row < table.end_row; row++)
        if (!drip_table_row_is_blank(&table, row) && !read_row(list, &table, row, error))
            return NULL;
    return g_steal_pointer(&list);
}
