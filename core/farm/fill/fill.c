#include "farm/fill/fill.h"

#include "farm/fill/block_size.h"
#include "farm/fill/mainline_size.h"
#include "farm/fill/rare_sizes.h"
#include "farm/fill/route.h"
#include "farm/fill/shifts.h"
#include "farm/layout/lay.h"

static void name_junctions(DripLayout *layout)
{
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    int number = 0;
    for (int i = 0; i < drip_count_nodes(layout); i++)
        if (drip_layout_node(layout, i)->name != NULL)
            g_hash_table_add(taken, g_ascii_strup(drip_layout_node(layout, i)->name, -1));
    for (int i = 1; i < drip_count_main(layout); i++) {
        DripNode *node = drip_edit_node(layout, g_array_index(layout->order, int, i));
        char name[16];
        while (node->name == NULL) {
            g_snprintf(name, sizeof name, "J%d", ++number);
            node->name = g_hash_table_contains(taken, name)
                             ? NULL
                             : g_string_chunk_insert(layout->names, name);
        }
    }
}

static void fill_main(DripLayout *layout, DripSolution *solution, double directness)
{
    g_auto(DripMainline) line;
    gboolean loose = FALSE;
    for (int i = 0; i < drip_count_blocks(layout); i++)
        loose = loose || drip_block_valve(layout, drip_layout_block(layout, i))->parent < 0;
    if (loose) {
        g_autoptr(DripRouter) router = drip_router_new(layout->job->land);
        drip_route_main(layout, solution, router, directness);
        name_junctions(layout);
    }
    drip_mainline_init(&line, solution);
    /* A pump that is yet to be bought has no head to keep within. */
    line.rough = drip_supply_buys_pump(&layout->job->supply);
    drip_mainline_size(&line, layout);
    drip_mainline_solve(&line);
}

gboolean drip_layout_fill(DripLayout *layout, DripSolution *solution, DripFilling filling,
                          GError **error)
{
    drip_layout_measure(layout);
    for (int i = 0; i < drip_count_nodes(layout); i++)
        if (drip_layout_node(layout, i)->length_m == 0)
            drip_edit_node(layout, i)->pipe = NULL;
    if (!drip_layout_lay(layout, error))
        return FALSE;
    drip_solution_start(solution, layout);
    for (int i = 0; i < drip_count_blocks(layout); i++)
        if (!drip_block_size(layout, solution, drip_layout_block(layout, i), filling.proposed,
                             error))
            return FALSE;
    if (filling.proposed && !drip_drop_rare_sizes(layout, solution, error))
        return FALSE;
    if (filling.proposed)
        drip_shifts_plan(layout, solution, filling.most_shifts);
    else
        drip_shifts_fill(layout, solution);
    fill_main(layout, solution, filling.directness);
    return TRUE;
}
