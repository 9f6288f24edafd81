#include "farm/fill/rare_sizes.h"

#include "farm/solve/block.h"
#include "farm/solve/cost.h"

#define RARE_SHARE 0.2    /* of all the submain */
#define SIZE_WORTH_M 30.0 /* one size fewer is worth this length of the next */
#define PER_DOUBLING 0.01
#define PER_UNLIKENESS 0.005
#define PER_FAULT 2.0

typedef struct {
    DripFarm *farm;
    const DripStock *stock;
    double length_m[DRIP_MAX_OFFERS];
    double total_m;
    double head_price;
} Tidying;

static void measure(Tidying *tidying)
{
    *tidying = (Tidying){tidying->farm, tidying->stock, .head_price = tidying->head_price};
    for (int i = 1; i < drip_farm_count_nodes(tidying->farm); i++) {
        const DripNode *node = drip_farm_node(tidying->farm, i);
        if (node->part == DRIP_PART_SUBMAIN && node->pipe != NULL) {
            tidying->length_m[node->pipe - tidying->stock->at] += node->length_m;
            tidying->total_m += node->length_m;
        }
    }
}

static double top_energy_m(const DripFarm *farm)
{
    double top_m = -INFINITY;
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        top_m = MAX(top_m, block->head_m + drip_farm_node(farm, block->valve)->elevation_m);
    }
    return top_m;
}

/* Sets the nodes' pipe and solves their blocks; *passes is FALSE if one fails. */
static gboolean replace(DripFarm *farm, const GArray *nodes, const DripStockPipe *pipe,
                        gboolean *passes, GError **error)
{
    *passes = TRUE;
    for (guint i = 0; i < nodes->len; i++) {
        DripNode *node = drip_farm_node(farm, g_array_index(nodes, int, i));
        DripFarmBlock *block = drip_farm_block(farm, node->block);
        node->pipe = pipe;
        if (i + 1 < nodes->len &&
            drip_farm_node(farm, g_array_index(nodes, int, i + 1))->block == node->block)
            continue;
        if (!drip_block_solve(farm, block, error))
            return FALSE;
        *passes = *passes && drip_block_excess(farm, block) <= 1;
    }
    return TRUE;
}

/* `step` is 1 for the next wider size in use, and -1 for the next narrower. */
static gboolean try_neighbour(Tidying *tidying, int size, int step, GError **error)
{
    DripFarm *farm = tidying->farm;
    const DripStockPipe *old = &tidying->stock->at[size];
    int other = size + step;
    while (other >= 0 && other < tidying->stock->count && tidying->length_m[other] == 0)
        other += step;
    if (other < 0 || other >= tidying->stock->count)
        return TRUE;
    const DripStockPipe *pipe = &tidying->stock->at[other];
    double gain = SIZE_WORTH_M * MAX(pipe->price, old->price) -
                  tidying->length_m[size] * (pipe->price - old->price);
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(int));
    gboolean passes = FALSE;
    double before_m = top_energy_m(farm);
    for (int i = 1; gain > 0 && i < drip_farm_count_nodes(farm); i++)
        if (drip_farm_node(farm, i)->pipe == old)
            g_array_append_val(nodes, i);
    if (!replace(farm, nodes, pipe, &passes, error))
        return FALSE;
    double rise_m = top_energy_m(farm) - before_m;
    if ((!passes || (rise_m > 1e-6 && rise_m * tidying->head_price > gain)) &&
        !replace(farm, nodes, old, &passes, error))
        return FALSE;
    measure(tidying);
    return TRUE;
}

gboolean drip_drop_rare_sizes(DripFarm *farm, GError **error)
{
    const DripJob *job = farm->job;
    double litres = drip_farm_litres(farm);
    /* A source that is given may have no head to spare. */
    Tidying tidying = {farm, &job->submain_pipes,
                       .head_price =
                           drip_supply_is_found(&job->supply)
                               ? drip_cost_of_head(job, litres / job->hours, litres, job->hours)
                               : INFINITY};
    measure(&tidying);
    for (int size = 0; size < tidying.stock->count; size++)
        for (int step = 1; step >= -1; step -= 2)
            if (tidying.length_m[size] > 0 &&
                tidying.length_m[size] < RARE_SHARE * tidying.total_m &&
                !try_neighbour(&tidying, size, step, error))
                return FALSE;
    return TRUE;
}

double drip_fuss(const DripFarm *farm)
{
    double least_lph = INFINITY;
    double sum_lph = 0;
    int count = drip_farm_count_blocks(farm);
    for (int i = 0; i < count; i++) {
        least_lph = MIN(least_lph, drip_farm_block(farm, i)->flow_lph);
        sum_lph += drip_farm_block(farm, i)->flow_lph;
    }
    return 1 + PER_DOUBLING * log2(count) + PER_UNLIKENESS * (1 - least_lph * count / sum_lph) +
           PER_FAULT * drip_farm_excess(farm);
}
