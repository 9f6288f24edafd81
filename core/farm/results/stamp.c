/* To the centimetre, so that the last bits of a figure do not count. It is rounded at an odd share
 * of that, on which no round figure falls. */
#include "farm/results/stamp.h"

#include "farm/results/verdict.h"

static void add_to_stamp(GString *text, const char *name, const double *figures, int count)
{
    g_string_append(text, name);
    for (int i = 0; i < count; i++)
        g_string_append_printf(text, " %" G_GINT64_FORMAT,
                               (gint64)floor(CLAMP(figures[i], -1e15, 1e15) * 100 + 0.4321));
}

DripWords drip_farm_stamp(const DripFarm *farm)
{
    const DripLand *land = farm->job->land;
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GPtrArray) reasons = drip_farm_reasons(farm);
    for (int i = 0; i < land->n_plots; i++)
        add_to_stamp(text, land->plots[i].name,
                     (double[]){land->plots[i].area_m2, farm->layout->rows[i]->direction_deg,
                                farm->layout->rows[i]->n_lines},
                     3);
    for (const DripNode *node = drip_layout_node(farm->layout, 0);
         node < drip_layout_node(farm->layout, drip_count_nodes(farm->layout)); node++) {
        g_string_append(text, node->name);
        add_to_stamp(text, node->pipe != NULL ? node->pipe->name : "",
                     (double[]){node->at.x, node->at.y, node->elevation_m, node->parent}, 4);
    }
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        const DripBlock *block = drip_layout_block(farm->layout, i);
        const DripSolvedBlock *solved = &farm->solution->blocks[i];
        add_to_stamp(text, "",
                     (double[]){block->shift, solved->head_m, solved->flow_lph / 100,
                                block->lateral_m, solved->run_time_h},
                     5);
    }
    add_to_stamp(text, "", (double[]){farm->solution->pump_head_m, reasons->len}, 2);
    g_autofree char *digest =
        g_compute_checksum_for_string(G_CHECKSUM_SHA1, text->str, (gssize)text->len);
    /* With a letter first, no spreadsheet takes it for a number. */
    return drip_words("d%.11s", digest);
}
