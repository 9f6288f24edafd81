/* Reads the table that a user keeps, and refuses one that is no tree of pipes. */
#include "farm/job/fields.h"
#include "farm/layout/layout_table.h"
#include "input/table_open.h"

enum { MAX_NODES = 10 * DRIP_MAX_BLOCKS, MAX_MAIN_NODES = 3 * DRIP_MAX_BLOCKS };

typedef struct {
    DripLayout *layout;
    DripTable table;
    GHashTable *named; /* a name in small letters to its node + 1 */
    DripCall *call;
} Reading;

static char *folded(const DripCell *cell)
{
    g_autofree char *text = drip_cell_to_text(cell);
    return g_utf8_casefold(text, -1);
}

static gboolean read_rows(Reading *reading, int row, const DripArg *cells, GError **error)
{
    DripLayout *layout = reading->layout;
    int field = drip_table_field(&reading->table, row, DRIP_LAYOUT_FIELD, layout->job->land, error);
    if (field < 0)
        return FALSE;
    double direction_deg = cells[DRIP_LAYOUT_DIRECTION].number;
    if (layout->rows[field] != NULL || isnan(direction_deg))
        return drip_table_fail(&reading->table, row, error,
                               isnan(direction_deg) ? "the rows' direction is missing"
                                                    : "this field's rows are given twice");
    if (fabs(remainder(direction_deg - layout->job->plantings[field].direction_deg, 180)) > 1e-6)
        drip_warn(reading->call,
                  "the layout's rows run at %s, which counts in place of row_direction",
                  drip_show(direction_deg, DRIP_ANGLE).text);
    layout->rows[field] = drip_rows_new(layout->job, field, direction_deg);
    return TRUE;
}

static gboolean read_block(Reading *reading, int row, const DripArg *cells, int valve,
                           GError **error)
{
    DripLayout *layout = reading->layout;
    DripBlock block = {
        valve, drip_table_field(&reading->table, row, DRIP_LAYOUT_FIELD, layout->job->land, error),
        cells[DRIP_LAYOUT_SHIFT].given ? (int)cells[DRIP_LAYOUT_SHIFT].number : 0,
        cells[DRIP_LAYOUT_SHARE].number, cells[DRIP_LAYOUT_HEAD].number};
    if (block.field < 0)
        return FALSE;
    if (drip_count_blocks(layout) == DRIP_MAX_BLOCKS)
        return drip_table_fail(&reading->table, row, error, "there are more than %d valves",
                               DRIP_MAX_BLOCKS);
    drip_edit_node(layout, valve)->block = drip_count_blocks(layout);
    g_array_append_val(layout->blocks, block);
    return TRUE;
}

static gboolean read_pipe(Reading *reading, int row, const DripArg *pipe, DripNode *node,
                          GError **error)
{
    const DripJob *job = reading->layout->job;
    g_autoptr(GError) reason = NULL;
    DripStockPipe found;
    if (!pipe->given)
        return TRUE;
    if (!drip_stock_find(node->part == DRIP_PART_SUBMAIN ? &job->submain_pipes : &job->main_pipes,
                         &job->terms, pipe->cell, &found, &reason))
        return drip_table_fail(&reading->table, row, error, "%s", reason->message);
    node->pipe = drip_layout_keep_pipe(reading->layout, &found);
    return TRUE;
}

static gboolean read_node(Reading *reading, int row, const DripArg *cells, GError **error)
{
    DripLayout *layout = reading->layout;
    const DripLand *land = layout->job->land;
    const DripTable *table = &reading->table;
    for (int i = DRIP_LAYOUT_NAME; i <= DRIP_LAYOUT_Y; i++)
        if (!cells[i].given && i != DRIP_LAYOUT_FROM)
            return drip_table_fail(table, row, error, "%s is missing", cells[i].param->name);
    g_autofree char *name = drip_cell_to_text(cells[DRIP_LAYOUT_NAME].cell);
    DripPoint at = drip_frame_in(
        &land->frame, (DripPoint){cells[DRIP_LAYOUT_X].number, cells[DRIP_LAYOUT_Y].number});
    if (drip_point_distance(at, drip_box_clamp(land->box, at)) > DRIP_MAX_LAND_M)
        return drip_table_fail(
            table, row, error,
            "this point is far from every field; x and y are metres, as in the result \"layout\"");
    int index = drip_layout_add_node(layout, (DripPart)cells[DRIP_LAYOUT_PART].choice, -1, at);
    if (index > MAX_NODES)
        return drip_table_fail(table, row, error, "there are more than %d pipes", MAX_NODES);
    if (!g_hash_table_insert(reading->named, folded(cells[DRIP_LAYOUT_NAME].cell),
                             GINT_TO_POINTER(index + 1)))
        return drip_table_fail(table, row, error, "the name %s is in use already",
                               drip_quote(name).text);
    DripNode *node = drip_edit_node(layout, index);
    node->name = g_string_chunk_insert(layout->names, name);
    node->row = row + 1;
    for (int i = DRIP_LAYOUT_SHIFT; i < DRIP_LAYOUT_COLUMNS; i++)
        if (cells[i].given && (node->part != DRIP_PART_VALVE || i == DRIP_LAYOUT_DIRECTION))
            return drip_table_fail(table, row, error, "%s belongs in the row of %s",
                                   cells[i].param->name,
                                   i == DRIP_LAYOUT_DIRECTION ? "a field's rows" : "a valve");
    return read_pipe(reading, row, &cells[DRIP_LAYOUT_PIPE], node, error) &&
           (node->part != DRIP_PART_VALVE || read_block(reading, row, cells, index, error));
}

static gboolean read_row(Reading *reading, int row, GError **error)
{
    DripArg cells[DRIP_LAYOUT_COLUMNS];
    for (int i = 0; i < DRIP_LAYOUT_COLUMNS; i++)
        if (!drip_table_read(&reading->table, row, i, &cells[i], error))
            return FALSE;
    return cells[DRIP_LAYOUT_PART].choice == 0 ? read_rows(reading, row, cells, error)
                                               : read_node(reading, row, cells, error);
}

/* `arms` counts the submain pipes that leave each node. */
static gboolean link_node(Reading *reading, DripNode *node, int *arms, GError **error)
{
    const DripTable *table = &reading->table;
    int row = node->row - 1;
    const DripCell *from = drip_table_cell(table, row, DRIP_LAYOUT_FROM);
    g_autofree char *key = folded(from);
    g_autofree char *typed = drip_cell_to_text(from);
    if (key[0] == '\0')
        return node->part == DRIP_PART_VALVE ||
               drip_table_fail(table, row, error,
                               "from is missing; only a valve may wait for its main");
    node->parent = GPOINTER_TO_INT(g_hash_table_lookup(reading->named, key)) - 1;
    if (node->parent < 0)
        return drip_table_fail(
            table, row, error,
            "it comes from %s, which is neither \"source\" nor a name in the layout",
            drip_quote(typed).text);
    DripPart before = drip_node_before(reading->layout, node)->part;
    if (node->part != DRIP_PART_SUBMAIN)
        return before != DRIP_PART_SUBMAIN ||
               drip_table_fail(table, row, error, "a main cannot come from the submain %s",
                               drip_quote(typed).text);
    if (before != DRIP_PART_VALVE && before != DRIP_PART_SUBMAIN)
        return drip_table_fail(table, row, error,
                               "a submain comes from a valve or another submain, not from %s",
                               drip_quote(typed).text);
    return ++arms[node->parent] <= (before == DRIP_PART_VALVE ? 2 : 1) ||
           drip_table_fail(
               table, row, error,
               "the submain forks at %s; it may leave its valve two ways, and fork nowhere else",
               drip_quote(typed).text);
}

/* Follows each pipe back, which finds circles and gives each submain its block. */
static gboolean trace(Reading *reading, GError **error)
{
    DripLayout *layout = reading->layout;
    int count = drip_count_nodes(layout);
    g_autofree int *seen_by = g_new0(int, count);
    for (int first = 1; first < count; first++) {
        int at = first;
        for (; at > 0 && seen_by[at] == 0; at = drip_layout_node(layout, at)->parent)
            seen_by[at] = first;
        const DripNode *node = drip_layout_node(layout, first);
        if (at > 0 && seen_by[at] == first)
            return drip_table_fail(&reading->table, node->row - 1, error,
                                   "%s gets no water, as its pipes run in a circle",
                                   drip_quote(node->name).text);
        if (node->part != DRIP_PART_SUBMAIN && node->parent > 0 &&
            drip_node_before(layout, node)->parent < 0)
            return drip_table_fail(&reading->table, node->row - 1, error,
                                   "it comes from a valve that has no main; give that one its "
                                   "from, or clear this too");
        for (at = first; drip_layout_node(layout, at)->part == DRIP_PART_SUBMAIN &&
                         drip_layout_node(layout, at)->block < 0;)
            at = drip_layout_node(layout, at)->parent;
        for (int i = first; i != at; i = drip_layout_node(layout, i)->parent)
            drip_edit_node(layout, i)->block = drip_layout_node(layout, at)->block;
    }
    return TRUE;
}

static gboolean link_all(Reading *reading, GError **error)
{
    DripLayout *layout = reading->layout;
    g_autofree int *arms = g_new0(int, drip_count_nodes(layout));
    int main_nodes = 0;
    for (int i = 1; i < drip_count_nodes(layout); i++) {
        if (!link_node(reading, drip_edit_node(layout, i), arms, error))
            return FALSE;
        main_nodes += drip_layout_node(layout, i)->part != DRIP_PART_SUBMAIN;
    }
    if (layout->blocks->len == 0 || main_nodes > MAX_MAIN_NODES)
        return main_nodes > MAX_MAIN_NODES
                   ? drip_fail(error, "layout: the main has more than %d pipes", MAX_MAIN_NODES)
                   : drip_fail(error, "layout: there is no valve");
    for (int i = 0; i < layout->job->land->n_plots; i++) {
        if (layout->rows[i] == NULL && isnan(layout->job->plantings[i].direction_deg))
            return drip_fail(error, "layout: field %s has no row for the direction of its rows",
                             drip_quote(layout->job->land->plots[i].name).text);
        if (layout->rows[i] == NULL)
            layout->rows[i] =
                drip_rows_new(layout->job, i, layout->job->plantings[i].direction_deg);
    }
    return trace(reading, error);
}

DripLayout *drip_layout_read(const DripJob *job, const DripArg *arg, DripCall *call)
{
    g_autoptr(DripLayout) layout = drip_layout_new(job);
    g_autoptr(GHashTable) named = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Reading reading = {layout, .named = named, call};
    g_hash_table_insert(named, g_strdup("source"), GINT_TO_POINTER(1));
    if (!drip_table_open(&reading.table, arg, drip_layout_columns, DRIP_HEADER_REQUIRED,
                         &call->error))
        return NULL;
    for (int row = reading.table.first_row; row < reading.table.end_row; row++)
        if (!drip_table_row_is_blank(&reading.table, row) && !read_row(&reading, row, &call->error))
            return NULL;
    return link_all(&reading, &call->error) ? g_steal_pointer(&layout) : NULL;
}
