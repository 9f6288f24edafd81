/* A candidate as a layout, with its valves and the ends of its pipes named. */
#include "farm/search/candidate.h"

/* 1a, 1b, ... 1z, 1aa. */
static const char *end_name(DripLayout *layout, int block, int number)
{
    char letters[16];
    int length = sizeof letters - 1;
    letters[length] = '\0';
    for (number++; number > 0; number = (number - 1) / 26)
        letters[--length] = (char)('a' + (number - 1) % 26);
    g_autofree char *name = g_strdup_printf("%d%s", block + 1, letters + length);
    return g_string_chunk_insert(layout->names, name);
}

static int add_end(DripLayout *layout, int parent, DripPoint at, const DripStockPipe *pipe)
{
    int block = drip_layout_node(layout, parent)->block;
    int index =
        drip_layout_add_node(layout, DRIP_PART_SUBMAIN, parent, drip_layout_round(layout, at));
    DripNode *node = drip_edit_node(layout, index);
    node->block = block;
    node->pipe = pipe;
    node->name = end_name(layout, block, index - drip_layout_block(layout, block)->valve - 1);
    return index;
}

/* The sketch knows only the rows, and a hole may lie between two. */
static int add_pipe(DripLayout *layout, DripEstimator *estimator, int parent, DripPoint to,
                    const DripStockPipe *pipe)
{
    DripPoint from = drip_layout_node(layout, parent)->at;
    if (drip_land_crosses_hole(layout->job->land, from, drip_layout_round(layout, to))) {
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(DripPoint));
        drip_router_path(estimator->router, from, drip_layout_round(layout, to), points);
        for (guint i = 1; i + 1 < points->len; i++)
            parent = add_end(layout, parent, g_array_index(points, DripPoint, i), pipe);
    }
    return add_end(layout, parent, to, pipe);
}

static void add_arm(DripLayout *layout, DripEstimator *estimator, const DripChosenBlock *chosen,
                    int valve, int arm)
{
    const DripSubmain *submain =
        drip_block_option_submain(chosen->option, chosen->block, chosen->place);
    int after = drip_block_option_valve(chosen->option, chosen->block, chosen->place);
    int count = arm == 0 ? chosen->block->end - after : after - chosen->block->first;
    for (int i = 0, node = valve; i < count; i++) {
        int crossing = arm == 0 ? after + i : after - 1 - i;
        DripPoint to = drip_option_point(chosen->option, crossing);
        gboolean spine_end = crossing == chosen->option->spines.first[chosen->block->spine] ||
                             crossing + 1 == chosen->option->spines.first[chosen->block->spine + 1];
        gboolean turns =
            chosen->option->spines.bends[crossing] && !spine_end &&
            drip_point_distance(to, drip_layout_node(layout, node)->at) > DRIP_NO_PIPE_M;
        if (turns || i + 1 == count || i + 1 == submain->wide_takeoffs[arm])
            node = add_pipe(layout, estimator, node, to,
                            i < submain->wide_takeoffs[arm] ? submain->wide : submain->narrow);
    }
}

DripLayout *drip_candidate_layout(const DripCandidate *candidate, DripEstimator *estimator)
{
    const DripJob *job = estimator->job;
    DripLayout *layout = drip_layout_new(job);
    for (int i = 0; i < (int)candidate->blocks->len; i++) {
        const DripChosenBlock *chosen = drip_chosen_block(candidate, i);
        const DripFieldOption *option = chosen->option;
        int field = option->field->field;
        DripPoint at = drip_layout_round(
            layout, drip_block_option_valve_point(option, chosen->block, chosen->place));
        if (!drip_plot_contains(&job->land->plots[field], at)) {
            int after = drip_block_option_valve(option, chosen->block, chosen->place);
            at = drip_layout_round(layout,
                                   drip_option_point(option, MIN(after, chosen->block->end - 1)));
        }
        if (layout->rows[field] == NULL)
            layout->rows[field] = drip_rows_new(job, field, option->rows->direction_deg);
        DripBlock block = {drip_layout_add_node(layout, DRIP_PART_VALVE, -1, at), field,
                           .share = round(100 * (1 - option->pattern.feed)) / 100,
                           .set_head_m = NAN};
        g_array_append_val(layout->blocks, block);
        drip_edit_node(layout, block.valve)->block = i;
        drip_edit_node(layout, block.valve)->name =
            g_string_chunk_insert(layout->names, drip_digits(i + 1, 9).text);
        add_arm(layout, estimator, chosen, block.valve, 0);
        add_arm(layout, estimator, chosen, block.valve, 1);
    }
    return layout;
}
