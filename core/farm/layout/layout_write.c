#include "farm/layout/layout_table.h"

const DripParam drip_layout_columns[] = {
    {"part", DRIP_CHOICES("rows", "main", "valve", "submain")},
    {"name", .form = DRIP_FORM_CELL, DRIP_OPTIONAL},
    {"from", .form = DRIP_FORM_CELL, DRIP_OPTIONAL},
    {"x", DRIP_LENGTH, DRIP_WITHIN(-1e8, 1e8), DRIP_OPTIONAL},
    {"y", DRIP_LENGTH, DRIP_WITHIN(-1e8, 1e8), DRIP_OPTIONAL},
    {"pipe", .form = DRIP_FORM_CELL, DRIP_OPTIONAL},
    {"field", .form = DRIP_FORM_CELL, DRIP_OPTIONAL},
    {"shift", DRIP_COUNT, DRIP_WITHIN(1, DRIP_MAX_FARM_SHIFTS), DRIP_OPTIONAL},
    {"share", DRIP_SHARE, DRIP_WITHIN(0, 1), DRIP_DEFAULT(0.5)},
    {"head", DRIP_ANY_HEAD, DRIP_OPTIONAL},
    {"direction", DRIP_ANGLE, DRIP_WITHIN(-360, 360), DRIP_OPTIONAL},
    {NULL},
};

/* Metres, or feet for a job in US units. */
static double written(const DripLayout *layout, double length_m)
{
    return round(length_m / (layout->job->us_units ? DRIP_FOOT_M : 1) * 1e6) / 1e6 + 0.0;
}

static void write_node(const DripLayout *layout, const DripNode *node, DripResult *result, int row)
{
    DripPoint at = drip_frame_out(&layout->job->land->frame, node->at);
    drip_result_set_text(result, row, DRIP_LAYOUT_PART, drip_layout_columns[0].choices[node->part]);
    drip_result_set_name(result, row, DRIP_LAYOUT_NAME, node->name);
    drip_result_set_name(result, row, DRIP_LAYOUT_FROM, drip_node_before(layout, node)->name);
    drip_result_set_number(result, row, DRIP_LAYOUT_X, written(layout, at.x));
    drip_result_set_number(result, row, DRIP_LAYOUT_Y, written(layout, at.y));
    if (node->pipe != NULL)
        drip_result_set_text(result, row, DRIP_LAYOUT_PIPE, node->pipe->name);
    if (node->part != DRIP_PART_VALVE)
        return;
    const DripBlock *block = drip_layout_block(layout, node->block);
    drip_result_set_name(result, row, DRIP_LAYOUT_FIELD,
                         layout->job->land->plots[block->field].name);
    drip_result_set_number(result, row, DRIP_LAYOUT_SHIFT, block->shift);
    drip_result_set_number(result, row, DRIP_LAYOUT_SHARE, block->share);
    if (!isnan(block->set_head_m))
        drip_result_set_number(result, row, DRIP_LAYOUT_HEAD, block->set_head_m);
}

gboolean drip_layout_write(const DripLayout *layout, DripResult *result, GError **error)
{
    const DripLand *land = layout->job->land;
    const char *headers[DRIP_LAYOUT_COLUMNS + 1] = {NULL};
    for (int i = 0; i < DRIP_LAYOUT_COLUMNS; i++)
        headers[i] = drip_layout_columns[i].name;
    if (layout->job->us_units) {
        headers[DRIP_LAYOUT_X] = "x (ft)";
        headers[DRIP_LAYOUT_Y] = "y (ft)";
    }
    if (!drip_result_headed(result, land->n_plots + drip_count_nodes(layout) - 1, headers, error))
        return FALSE;
    for (int i = 0; i < land->n_plots; i++) {
        drip_result_set_text(result, i + 1, DRIP_LAYOUT_PART, drip_layout_columns[0].choices[0]);
        drip_result_set_name(result, i + 1, DRIP_LAYOUT_FIELD, land->plots[i].name);
        drip_result_set_number(result, i + 1, DRIP_LAYOUT_DIRECTION,
                               layout->rows[i]->direction_deg);
    }
    for (int i = 1; i < drip_count_nodes(layout); i++)
        write_node(layout, drip_layout_node(layout, i), result, land->n_plots + i);
    return TRUE;
}
