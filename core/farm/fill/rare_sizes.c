#include "farm/fill/rare_sizes.h"

#include "farm/solve/block.h"
#include "farm/solve/cost.h"

#define RARE_SHARE 0.2    /* of all the submain */
#define SIZE_WORTH_M 30.0 /* one size fewer is worth this length of the next */

/* The length of submain in each size of the stock. */
typedef struct {
    DripLayout *layout;
    DripSolution *solution;
    const DripStock *stock;
    double length_m[DRIP_MAX_OFFERS];
    double total_m;
    double head_price;
} Usage;

static void measure(Usage *usage)
{
    *usage = (Usage){usage->layout, usage->solution, usage->stock, .head_price = usage->head_price};
    for (int i = 1; i < drip_count_nodes(usage->layout); i++) {
        const DripNode *node = drip_layout_node(usage->layout, i);
        if (node->part == DRIP_PART_SUBMAIN && node->pipe != NULL) {
            usage->length_m[node->pipe - usage->stock->at] += node->length_m;
            usage->total_m += node->length_m;
        }
    }
}

static double top_energy_m(const DripSolution *solution)
{
    double top_m = -INFINITY;
    for (int i = 0; i < drip_count_blocks(solution->layout); i++) {
        const DripBlock *block = drip_layout_block(solution->layout, i);
        top_m = MAX(top_m, solution->blocks[i].head_m +
                               drip_block_valve(solution->layout, block)->elevation_m);
    }
    return top_m;
}

/* Sets the nodes' pipe and solves their blocks; *passes is FALSE if one fails. */
static gboolean replace(const Usage *usage, const GArray *nodes, const DripStockPipe *pipe,
                        gboolean *passes, GError **error)
{
    DripSolution *solution = usage->solution;
    *passes = TRUE;
    for (guint i = 0; i < nodes->len; i++) {
        DripNode *node = drip_edit_node(usage->layout, g_array_index(nodes, int, i));
        const DripBlock *block = drip_layout_block(solution->layout, node->block);
        node->pipe = pipe;
        if (i + 1 < nodes->len &&
            drip_layout_node(solution->layout, g_array_index(nodes, int, i + 1))->block ==
                node->block)
            continue;
        if (!drip_block_solve(solution, block, error))
            return FALSE;
        *passes = *passes && drip_block_excess(solution, block) <= 1;
    }
    return TRUE;
}

/* `step` is 1 for the next wider size in use, and -1 for the next narrower. */
static gboolean try_neighbour(Usage *usage, int size, int step, GError **error)
{
    DripSolution *solution = usage->solution;
    const DripStockPipe *old = &usage->stock->at[size];
    int other = size + step;
    while (other >= 0 && other < usage->stock->count && usage->length_m[other] == 0)
        other += step;
    if (other < 0 || other >= usage->stock->count)
        return TRUE;
    const DripStockPipe *pipe = &usage->stock->at[other];
    double gain = SIZE_WORTH_M * MAX(pipe->price, old->price) -
                  usage->length_m[size] * (pipe->price - old->price);
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(int));
    gboolean passes = FALSE;
    double before_m = top_energy_m(solution);
    for (int i = 1; gain > 0 && i < drip_count_nodes(solution->layout); i++)
        if (drip_layout_node(solution->layout, i)->pipe == old)
            g_array_append_val(nodes, i);
    if (!replace(usage, nodes, pipe, &passes, error))
        return FALSE;
    double rise_m = top_energy_m(solution) - before_m;
    if ((!passes || (rise_m > 1e-6 && rise_m * usage->head_price > gain)) &&
        !replace(usage, nodes, old, &passes, error))
        return FALSE;
    measure(usage);
    return TRUE;
}

gboolean drip_drop_rare_sizes(DripLayout *layout, DripSolution *solution, GError **error)
{
    const DripJob *job = solution->job;
    double litres = drip_day_litres(solution);
    /* A source that is given may have no head to spare. */
    Usage usage = {layout, solution, &job->submain_pipes,
                   .head_price =
                       drip_supply_buys_pump(&job->supply)
                           ? drip_cost_of_head(job, litres / job->hours, litres, job->hours)
                           : INFINITY};
    measure(&usage);
    for (int size = 0; size < usage.stock->count; size++)
        for (int step = 1; step >= -1; step -= 2)
            if (usage.length_m[size] > 0 && usage.length_m[size] < RARE_SHARE * usage.total_m &&
                !try_neighbour(&usage, size, step, error))
                return FALSE;
    return TRUE;
}
