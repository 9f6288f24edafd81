#include "farm/layout/layout.h"

DripLayout *drip_layout_new(const DripJob *job)
{
    DripLayout *layout = g_new0(DripLayout, 1);
    layout->job = job;
    layout->rows = g_new0(DripRows *, job->land->n_plots);
    layout->nodes = g_array_new(FALSE, FALSE, sizeof(DripNode));
    layout->blocks = g_array_new(FALSE, FALSE, sizeof(DripBlock));
    layout->joints = g_array_new(FALSE, FALSE, sizeof(DripJoint));
    layout->laterals = g_array_new(FALSE, FALSE, sizeof(DripLateral));
    layout->order = g_array_new(FALSE, FALSE, sizeof(int));
    layout->names = g_string_chunk_new(256);
    layout->own_pipes = g_ptr_array_new_with_free_func(g_free);
    drip_layout_add_node(layout, DRIP_PART_SOURCE, -1, job->land->source);
    drip_edit_node(layout, 0)->name = "source";
    return layout;
}

const DripStockPipe *drip_layout_keep_pipe(DripLayout *layout, const DripStockPipe *pipe)
{
    for (guint i = 0; i < layout->own_pipes->len; i++) {
        const DripStockPipe *kept = layout->own_pipes->pdata[i];
        if (kept->name == pipe->name && kept->price == pipe->price &&
            kept->bore.bore_mm == pipe->bore.bore_mm && kept->rating_m == pipe->rating_m)
            return kept;
    }
    DripStockPipe *copy = g_memdup2(pipe, sizeof *pipe);
    g_ptr_array_add(layout->own_pipes, copy);
    return copy;
}

DripLayout *drip_layout_copy(const DripLayout *layout, const DripJob *job)
{
    DripLayout *copy = drip_layout_new(job);
    for (int i = 0; i < job->land->n_plots; i++)
        copy->rows[i] = drip_rows_new(job, i, layout->rows[i]->direction_deg);
    for (int i = 1; i < drip_count_nodes(layout); i++) {
        DripNode node = *drip_layout_node(layout, i);
        node.name = g_string_chunk_insert(copy->names, node.name);
        node.pipe = node.pipe != NULL ? drip_layout_keep_pipe(copy, node.pipe) : NULL;
        g_array_append_val(copy->nodes, node);
    }
    g_array_append_vals(copy->blocks, layout->blocks->data, layout->blocks->len);
    return copy;
}

void drip_layout_free(DripLayout *layout)
{
    for (int i = 0; i < layout->job->land->n_plots; i++)
        drip_rows_free(layout->rows[i]);
    g_free(layout->rows);
    g_array_unref(layout->nodes);
    g_array_unref(layout->blocks);
    g_array_unref(layout->joints);
    g_array_unref(layout->laterals);
    g_array_unref(layout->order);
    g_string_chunk_free(layout->names);
    g_ptr_array_unref(layout->own_pipes);
    g_free(layout);
}

int drip_layout_add_node(DripLayout *layout, DripPart part, int parent, DripPoint at)
{
    DripNode node = {part, .parent = parent, .block = -1, .at = at};
    g_array_append_val(layout->nodes, node);
    return drip_count_nodes(layout) - 1;
}

DripPoint drip_layout_round(const DripLayout *layout, DripPoint point)
{
    const DripFrame *frame = &layout->job->land->frame;
    DripPoint shown = drip_frame_out(frame, point);
    return drip_frame_in(frame,
                         (DripPoint){round(shown.x * 100) / 100, round(shown.y * 100) / 100});
}

static void order_main(DripLayout *layout)
{
    int count = drip_count_nodes(layout);
    /* A walk, depth first, by each node's first child and next sibling. 0 stands for none. */
    g_autofree int *child = g_new0(int, 2 * (guint)count);
    int *sibling = child + count;
    for (int i = count - 1; i > 0; i--) {
        const DripNode *node = drip_layout_node(layout, i);
        if (node->part != DRIP_PART_SUBMAIN && node->parent >= 0) {
            sibling[i] = child[node->parent];
            child[node->parent] = i;
        }
    }
    g_array_set_size(layout->order, 0);
    for (int i = 0;;) {
        g_array_append_val(layout->order, i);
        int next = child[i];
        for (; next == 0 && i != 0; i = drip_layout_node(layout, i)->parent)
            next = sibling[i];
        if (next == 0)
            break;
        i = next;
    }
}

void drip_layout_measure(DripLayout *layout)
{
    int hint = 0;
    for (int i = 0; i < drip_count_nodes(layout); i++) {
        DripNode *node = drip_edit_node(layout, i);
        node->elevation_m = drip_ground_at(layout->job->land->ground, node->at, &hint);
        node->length_m = node->parent < 0
                             ? 0
                             : drip_point_distance(drip_node_before(layout, node)->at, node->at);
        node->length_m = node->length_m < DRIP_NO_PIPE_M ? 0 : node->length_m;
    }
    order_main(layout);
}
