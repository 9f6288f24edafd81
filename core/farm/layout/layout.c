#include "farm/layout/layout.h"

#include "farm/system/system.h"

DripFarm *drip_farm_new(const DripJob *job)
{
    DripFarm *farm = g_new0(DripFarm, 1);
    farm->job = job;
    farm->rows = g_new0(DripRows *, job->land->n_plots);
    farm->nodes = g_array_new(FALSE, FALSE, sizeof(DripNode));
    farm->blocks = g_array_new(FALSE, FALSE, sizeof(DripFarmBlock));
    farm->joints = g_array_new(FALSE, FALSE, sizeof(DripJoint));
    farm->laterals = g_array_new(FALSE, FALSE, sizeof(DripFarmLateral));
    farm->order = g_array_new(FALSE, FALSE, sizeof(int));
    farm->names = g_string_chunk_new(256);
    farm->own_pipes = g_ptr_array_new_with_free_func(g_free);
    farm->faults = g_ptr_array_new_with_free_func(g_free);
    drip_farm_add_node(farm, DRIP_PART_SOURCE, -1, job->land->source);
    drip_farm_node(farm, 0)->name = "source";
    return farm;
}

const DripStockPipe *drip_farm_keep_pipe(DripFarm *farm, const DripStockPipe *pipe)
{
    for (guint i = 0; i < farm->own_pipes->len; i++) {
        const DripStockPipe *kept = farm->own_pipes->pdata[i];
        if (kept->name == pipe->name && kept->price == pipe->price &&
            kept->bore.bore_mm == pipe->bore.bore_mm && kept->rating_m == pipe->rating_m)
            return kept;
    }
    DripStockPipe *copy = g_memdup2(pipe, sizeof *pipe);
    g_ptr_array_add(farm->own_pipes, copy);
    return copy;
}

DripFarm *drip_farm_copy_layout(const DripFarm *farm, const DripJob *job)
{
    DripFarm *copy = drip_farm_new(job);
    for (int i = 0; i < job->land->n_plots; i++)
        copy->rows[i] = drip_rows_new(job, i, farm->rows[i]->direction_deg);
    for (int i = 1; i < drip_farm_count_nodes(farm); i++) {
        DripNode node = *drip_farm_node(farm, i);
        node.name = g_string_chunk_insert(copy->names, node.name);
        node.pipe = node.pipe != NULL ? drip_farm_keep_pipe(copy, node.pipe) : NULL;
        g_array_append_val(copy->nodes, node);
    }
    g_array_append_vals(copy->blocks, farm->blocks->data, farm->blocks->len);
    return copy;
}

void drip_farm_free(DripFarm *farm)
{
    if (farm == NULL)
        return;
    for (int i = 0; i < farm->job->land->n_plots; i++)
        drip_rows_free(farm->rows[i]);
    g_free(farm->rows);
    g_array_unref(farm->nodes);
    g_array_unref(farm->blocks);
    g_array_unref(farm->joints);
    g_array_unref(farm->laterals);
    g_array_unref(farm->order);
    g_string_chunk_free(farm->names);
    g_ptr_array_unref(farm->own_pipes);
    g_ptr_array_unref(farm->faults);
    drip_system_free(farm->system);
    g_free(farm);
}

gsize drip_farm_bytes(const DripFarm *farm)
{
    return sizeof *farm + farm->nodes->len * sizeof(DripNode) +
           farm->blocks->len * sizeof(DripFarmBlock) + farm->joints->len * sizeof(DripJoint) +
           farm->laterals->len * sizeof(DripFarmLateral);
}

int drip_farm_add_node(DripFarm *farm, DripPart part, int parent, DripPoint at)
{
    DripNode node = {part, .parent = parent, .block = -1, .at = at};
    g_array_append_val(farm->nodes, node);
    return drip_farm_count_nodes(farm) - 1;
}

DripPoint drip_farm_round(const DripFarm *farm, DripPoint point)
{
    const DripFrame *frame = &farm->job->land->frame;
    DripPoint shown = drip_frame_out(frame, point);
    return drip_frame_in(frame,
                         (DripPoint){round(shown.x * 100) / 100, round(shown.y * 100) / 100});
}

static void order_main(DripFarm *farm)
{
    int count = drip_farm_count_nodes(farm);
    /* The source is nobody's child, so 0 is none. */
    g_autofree int *child = g_new0(int, 2 * (guint)count);
    int *sibling = child + count;
    for (int i = count - 1; i > 0; i--) {
        const DripNode *node = drip_farm_node(farm, i);
        if (node->part != DRIP_PART_SUBMAIN && node->parent >= 0) {
            sibling[i] = child[node->parent];
            child[node->parent] = i;
        }
    }
    g_array_set_size(farm->order, 0);
    for (int i = 0;;) {
        g_array_append_val(farm->order, i);
        int next = child[i];
        for (; next == 0 && i != 0; i = drip_farm_node(farm, i)->parent)
            next = sibling[i];
        if (next == 0)
            break;
        i = next;
    }
}

void drip_farm_measure(DripFarm *farm)
{
    int hint = 0;
    for (int i = 0; i < drip_farm_count_nodes(farm); i++) {
        DripNode *node = drip_farm_node(farm, i);
        node->elevation_m = drip_ground_at(farm->job->land->ground, node->at, &hint);
        node->length_m =
            node->parent < 0
                ? 0
                : drip_point_distance(drip_farm_node(farm, node->parent)->at, node->at);
        node->length_m = node->length_m < DRIP_NO_PIPE_M ? 0 : node->length_m;
    }
    order_main(farm);
}

double drip_farm_excess(const DripFarm *farm)
{
    double sum = 0;
    for (int i = 0; i < DRIP_N_FAULTS; i++)
        sum += farm->excess[i];
    return sum;
}

int drip_farm_count_shifts(const DripFarm *farm)
{
    int count = 0;
    for (int i = 1; i <= farm->n_shifts; i++)
        count += farm->shifts[i].flow_lph > 0;
    return count;
}

double drip_farm_inlet_head_m(const DripFarm *farm, int shift)
{
    const DripFarmShift *turn = &farm->shifts[shift];
    return turn->given_m - drip_supply_loss_m(&farm->job->supply, turn->flow_lph);
}
