/* A kept layout holds only its pipes, so these rules are part of its format:
 * - A submain has a take-off on every span that it crosses, or passes within a lead tube's reach:
 *   LONGEST_LEAD_M in rows.c. A lead under twice DRIP_EDGE_GAP_M counts as none.
 * - A block feeds a span once, where it first meets it: arm by arm, outward from the valve.
 * - Each take-off has a lateral behind and one ahead, of the lengths that rows.c shares out.
 * - Every pipe of a submain ends in a joint. So does a crest in a long gap between two, so that the
 *   solver sees the highest ground.
 * - A block's joints stand together, each after its parent, and its laterals in the same order. */
#include "farm/layout/lay.h"

#include "farm/layout/geometry.h"

#define ROW_REACH 0.25 /* of the lines' spacing: so far beyond its end a pipe still feeds a row */
#define LONG_GAP_M 6.0 /* without a take-off, so that a crest may hide in it */

typedef struct {
    DripLayout *layout;
    int *next;           /* two for each node: the pipes of submain that leave it, or 0 */
    GArray **crossings;  /* for each field */
    int **fed_by;        /* for each field and span: the last block to cross it, from 1 */
    GArray *crossing_of; /* of int: the crossing at each joint, or -1 */
    GArray *stations;
    int hint;
} Laying;

static int append_joint(Laying *laying, DripJoint joint, DripPoint from, int crossing)
{
    joint.elevation_m = drip_ground_at(laying->layout->job->land->ground, joint.at, &laying->hint);
    joint.length_m = drip_point_distance(from, joint.at);
    g_array_append_val(laying->layout->joints, joint);
    g_array_append_val(laying->crossing_of, crossing);
    return (int)laying->layout->joints->len - 1;
}

/* FALSE when the ground between is nowhere above both ends. */
static gboolean find_crest(Laying *laying, DripPoint from, DripPoint to, DripPoint *crest)
{
    GArray *stations = g_array_set_size(laying->stations, 0);
    guint top = 0;
    drip_ground_profile(laying->layout->job->land->ground, from, to, &laying->hint, stations);
    for (guint i = 1; i < stations->len; i++)
        if (g_array_index(stations, DripStation, i).elevation_m >
            g_array_index(stations, DripStation, top).elevation_m + 1e-6)
            top = i;
    *crest = drip_point_step(from, drip_point_towards(from, to),
                             g_array_index(stations, DripStation, top).distance_m);
    return top > 0 && top + 1 < stations->len;
}

static int add_joint(Laying *laying, const DripBlock *block, DripJoint joint, int crossing)
{
    const DripLayout *layout = laying->layout;
    DripPoint from = joint.parent < 0 ? drip_block_valve(layout, block)->at
                                      : drip_layout_joint(layout, joint.parent)->at;
    DripPoint crest;
    if (drip_point_distance(from, joint.at) > LONG_GAP_M &&
        find_crest(laying, from, joint.at, &crest)) {
        joint.parent =
            append_joint(laying, (DripJoint){joint.parent, joint.node, -1, crest}, from, -1);
        from = crest;
    }
    return append_joint(laying, joint, from, crossing);
}

/* Returns the joint at the pipe's end. */
static int lay_pipe(Laying *laying, int index, int node, int joint)
{
    const DripLayout *layout = laying->layout;
    const DripBlock *block = drip_layout_block(layout, index);
    const DripRows *rows = layout->rows[block->field];
    DripPoint to = drip_layout_node(layout, node)->at;
    DripPoint from = drip_node_before(layout, drip_layout_node(layout, node))->at;
    double start = drip_rows_line_at(rows, from);
    double end = drip_rows_line_at(rows, to);
    int low = (int)ceil(CLAMP(MIN(start, end) - ROW_REACH, 0, rows->n_lines));
    int high = (int)floor(CLAMP(MAX(start, end) + ROW_REACH, -1, rows->n_lines - 1));
    for (int i = 0; i <= high - low; i++) {
        int line = end >= start ? low + i : high - i;
        DripPoint at = drip_rows_cross(rows, from, to, line);
        at = drip_point_distance(at, to) < DRIP_NO_PIPE_M ? to : at;
        DripCrossing crossing = {.along_m = drip_rows_place(rows, at).x, .share = block->share};
        crossing.span = drip_rows_span_at(rows, line, crossing.along_m);
        if (crossing.span < 0 || laying->fed_by[block->field][crossing.span] == index + 1)
            continue;
        laying->fed_by[block->field][crossing.span] = index + 1;
        g_array_append_val(laying->crossings[block->field], crossing);
        joint = add_joint(laying, block, (DripJoint){joint, node, line, at},
                          (int)laying->crossings[block->field]->len - 1);
    }
    if (joint >= 0 && drip_layout_joint(layout, joint)->node == node &&
        drip_point_distance(drip_layout_joint(layout, joint)->at, to) == 0)
        return joint;
    return add_joint(laying, block, (DripJoint){joint, node, -1, to}, -1);
}

static gboolean lay_submain(Laying *laying, int index, GError **error)
{
    DripBlock *block = drip_edit_block(laying->layout, index);
    block->first_joint = (int)laying->layout->joints->len;
    for (int arm = 0; arm < 2; arm++) {
        int joint = -1;
        for (int node = laying->next[2 * block->valve + arm]; node > 0;
             node = laying->next[2 * node])
            joint = lay_pipe(laying, index, node, joint);
    }
    block->n_joints = (int)laying->layout->joints->len - block->first_joint;
    return laying->layout->joints->len <= DRIP_MAX_FARM_LATERALS ||
           drip_fail(error, "the submains would have more than %d take-offs",
                     DRIP_MAX_FARM_LATERALS);
}

static gboolean add_lateral(DripLayout *layout, int index, int joint, const DripCrossing *crossing,
                            int side, GError **error)
{
    DripBlock *block = drip_edit_block(layout, index);
    const DripRows *rows = layout->rows[block->field];
    int line = drip_layout_joint(layout, joint)->line;
    double length_m = crossing->length_m[side];
    double outlets = drip_design_outlets_on(&rows->planting->lateral, length_m + 1e-6);
    if (length_m == 0 || outlets < 1)
        return TRUE;
    if (outlets > DRIP_MAX_OUTLETS)
        return drip_fail(error, "a lateral would have %s outlets, and the limit is %d",
                         drip_digits(outlets, 9).text, DRIP_MAX_OUTLETS);
    DripLateral lateral = {
        index,
        joint,
        drip_rows_point(rows, line, crossing->start_m),
        drip_rows_point(rows, line, crossing->start_m + (side ? length_m : -length_m)),
        length_m,
        fabs(crossing->start_m - crossing->along_m),
        (int)outlets,
    };
    lateral.lead_m = lateral.lead_m < 2 * DRIP_EDGE_GAP_M ? 0 : lateral.lead_m;
    g_array_append_val(layout->laterals, lateral);
    block->n_laterals++;
    block->lateral_m += length_m;
    return TRUE;
}

static gboolean lay_laterals(Laying *laying, int index, GError **error)
{
    DripLayout *layout = laying->layout;
    DripBlock *block = drip_edit_block(layout, index);
    const DripNode *valve = drip_block_valve(layout, block);
    block->first_lateral = (int)layout->laterals->len;
    block->lateral_m = block->n_laterals = 0;
    for (int joint = block->first_joint; joint < block->first_joint + block->n_joints; joint++) {
        int crossing = g_array_index(laying->crossing_of, int, joint);
        for (int side = 0; crossing >= 0 && side < 2; side++)
            if (!add_lateral(
                    layout, index, joint,
                    &g_array_index(laying->crossings[block->field], DripCrossing, crossing), side,
                    error))
                return FALSE;
    }
    block->area_m2 = block->lateral_m * layout->rows[block->field]->area_per_m;
    return block->n_laterals > 0 ||
           drip_fail(error, "layout, row %d: the submain of block %s feeds no row of field %s",
                     valve->row, drip_quote(valve->name).text,
                     drip_quote(layout->job->land->plots[block->field].name).text);
}

static gboolean lay(Laying *laying, GError **error)
{
    DripLayout *layout = laying->layout;
    for (int i = 1; i < drip_count_nodes(layout); i++) {
        const DripNode *node = drip_layout_node(layout, i);
        if (node->part == DRIP_PART_SUBMAIN)
            laying->next[2 * node->parent + (laying->next[2 * node->parent] > 0)] = i;
    }
    for (int i = 0; i < drip_count_blocks(layout); i++)
        if (!lay_submain(laying, i, error))
            return FALSE;
    DripDry *dry = &layout->dry;
    *dry = (DripDry){0};
    for (int i = layout->job->land->n_plots - 1; i >= 0; i--) {
        GArray *crossings = laying->crossings[i];
        double dry_m = drip_rows_share(layout->rows[i], (DripCrossing *)(void *)crossings->data,
                                       (int)crossings->len, &dry->line);
        dry->field = dry_m > 0 ? i : dry->field;
        dry->length_m += dry_m;
    }
    for (int i = 0; i < drip_count_blocks(layout); i++)
        if (!lay_laterals(laying, i, error))
            return FALSE;
    return TRUE;
}

gboolean drip_layout_lay(DripLayout *layout, GError **error)
{
    int n_fields = layout->job->land->n_plots;
    g_autofree int *next = g_new0(int, 2 * drip_count_nodes(layout));
    g_autoptr(GPtrArray) crossings = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autoptr(GPtrArray) fed_by = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) crossing_of = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) stations = g_array_new(FALSE, FALSE, sizeof(DripStation));
    for (int i = 0; i < n_fields; i++) {
        g_ptr_array_add(crossings, g_array_new(FALSE, FALSE, sizeof(DripCrossing)));
        g_ptr_array_add(fed_by, g_new0(int, layout->rows[i]->n_spans + 1));
    }
    g_array_set_size(layout->joints, 0);
    g_array_set_size(layout->laterals, 0);
    return lay(&(Laying){layout, next, (GArray **)crossings->pdata, (int **)fed_by->pdata,
                         crossing_of, stations},
               error);
}
