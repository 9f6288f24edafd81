/* The results of DRIP_FARM that are tables. */
#include "farm/layout/geometry.h"
#include "farm/layout/layout_table.h"
#include "farm/results/state.h"
#include "farm/results/verdict.h"

static void set_point(DripResult *result, int row, int column, const DripFarm *farm,
                      DripPoint point)
{
    DripPoint at = drip_frame_out(&farm->job->land->frame, point);
    drip_result_set_numbers(
        result, row, column,
        (double[]){round(at.x * 1e6) / 1e6 + 0.0, round(at.y * 1e6) / 1e6 + 0.0}, 2);
}

/* "PE80 63 PN6, PE80 50 PN6", and the length of them all. */
static char *submain_words(const DripFarm *farm, const DripBlock *block, double *length_m)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (int i = 0; i < block->n_joints; i++) {
        const DripJoint *joint = drip_block_joint(farm->layout, block, i);
        const DripStockPipe *pipe = drip_joint_pipe(farm->layout, joint);
        *length_m += joint->length_m;
        if (pipe != NULL && !g_ptr_array_find_with_equal_func(names, pipe->name, g_str_equal, NULL))
            g_ptr_array_add(names, (gpointer)pipe->name);
    }
    g_ptr_array_add(names, NULL);
    return g_strjoinv(", ", (char **)names->pdata);
}

static void write_block(const DripFarm *farm, const DripBlock *block, DripResult *result, int row)
{
    const DripPlanting *planting = drip_block_planting(farm->layout, block);
    const DripSolvedBlock *solved = drip_solved_block(farm->solution, block);
    const DripSummary *summary = &solved->summary;
    const DripNode *valve = drip_block_valve(farm->layout, block);
    double submain_m = 0;
    double longest_m = 0;
    int first = G_MAXINT;
    int last = 0;
    g_autofree char *submain = submain_words(farm, block, &submain_m);
    g_autofree char *verdict = drip_block_verdict(farm, block);
    for (int i = 0; i < block->n_laterals; i++) {
        const DripLateral *lateral = drip_block_lateral(farm->layout, block, i);
        int crop_row = drip_lateral_row(farm->layout, lateral);
        longest_m = MAX(longest_m, lateral->length_m);
        first = MIN(first, crop_row);
        last = MAX(last, crop_row);
    }
    const double figures[] = {block->area_m2,
                              solved->flow_lph,
                              solved->head_m,
                              block->shift,
                              solved->run_time_h,
                              summary->flow_variation,
                              summary->eu,
                              summary->head_min,
                              summary->head_max,
                              summary->outlets * planting->lateral.emitters_per_outlet,
                              block->n_laterals,
                              block->lateral_m,
                              longest_m,
                              first,
                              last,
                              submain_m};
    int column = 2 + G_N_ELEMENTS(figures);
    drip_result_set_name(result, row, 0, valve->name);
    drip_result_set_name(result, row, 1, farm->job->land->plots[block->field].name);
    drip_result_set_numbers(result, row, 2, figures, G_N_ELEMENTS(figures));
    drip_result_set_text(result, row, column, submain);
    set_point(result, row, column + 1, farm, valve->at);
    drip_result_set_numbers(result, row, column + 3,
                            (double[]){valve->elevation_m,
                                       farm->solution->nodes[block->valve].head_m,
                                       summary->velocity_max},
                            3);
    drip_result_set_text(result, row, column + 6, verdict);
}

static gboolean blocks(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {
        "block",     "field",     "area",           "flow",         "valve_head",
        "shift",     "run_time",  "flow_variation", "eu",           "head_min",
        "head_max",  "emitters",  "laterals",       "lateral_pipe", "longest_lateral",
        "first_row", "last_row",  "submain_length", "submain",      "x",
        "y",         "elevation", "main_head",      "velocity_max", "verdict",
        NULL};
    const DripFarm *farm = drip_farm_of(state);
    if (!drip_result_headed(result, farm->layout->blocks->len, headers, &call->error))
        return FALSE;
    for (int row = 1; row < result->rows; row++)
        write_block(farm, drip_layout_block(farm->layout, row - 1), result, row);
    return TRUE;
}

static gboolean lateral_lines(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"block",    "x1",       "y1",     "x2",       "y2",
                                          "field",    "row",      "length", "emitters", "flow",
                                          "head_min", "head_max", NULL};
    const DripFarm *farm = drip_farm_of(state);
    if (!drip_result_headed(result, farm->layout->laterals->len, headers, &call->error))
        return FALSE;
    for (int row = 1; row < result->rows; row++) {
        const DripLateral *lateral = drip_layout_lateral(farm->layout, row - 1);
        const DripBlock *block = drip_layout_block(farm->layout, lateral->block);
        const DripPlanting *planting = drip_block_planting(farm->layout, block);
        const DripSolvedLateral *solved = &farm->solution->laterals[row - 1];
        const double figures[] = {drip_lateral_row(farm->layout, lateral),
                                  lateral->length_m,
                                  lateral->outlets * planting->lateral.emitters_per_outlet,
                                  solved->inflow_lph,
                                  solved->head_min_m,
                                  solved->head_max_m};
        drip_result_set_name(result, row, 0, drip_block_name(farm->layout, block));
        set_point(result, row, 1, farm, lateral->from);
        set_point(result, row, 3, farm, lateral->to);
        drip_result_set_name(result, row, 5, farm->job->land->plots[block->field].name);
        drip_result_set_numbers(result, row, 6, figures, G_N_ELEMENTS(figures));
    }
    return TRUE;
}

static void write_pipe(const DripFarm *farm, const DripNode *node, DripResult *result, int row)
{
    const DripNode *from = drip_node_before(farm->layout, node);
    const DripStockPipe *pipe = node->pipe;
    const DripSolvedNode *solved = drip_solved_node(farm->solution, node);
    const double figures[] = {pipe->bore.bore_mm, node->length_m,
                              solved->flow_lph,   solved->flow_lph / pipe->area_lph,
                              solved->head_m,     solved->standing_m};
    drip_result_set_text(result, row, 0, node->part == DRIP_PART_SUBMAIN ? "submain" : "main");
    drip_result_set_name(result, row, 1, from->name);
    drip_result_set_name(result, row, 2, node->name);
    drip_result_set_text(result, row, 3, pipe->name);
    drip_result_set_numbers(result, row, 4, figures, G_N_ELEMENTS(figures));
    if (isfinite(pipe->rating_m))
        drip_result_set_number(result, row, 10, pipe->rating_m);
    set_point(result, row, 11, farm, from->at);
    set_point(result, row, 13, farm, node->at);
    if (node->part == DRIP_PART_SUBMAIN)
        drip_result_set_name(
            result, row, 15,
            drip_block_name(farm->layout, drip_layout_block(farm->layout, node->block)));
}

static gboolean pipes(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {
        "part",     "from",   "to", "pipe", "bore", "length", "flow",  "velocity", "head_min",
        "head_max", "rating", "x1", "y1",   "x2",   "y2",     "block", NULL};
    const DripFarm *farm = drip_farm_of(state);
    g_autoptr(GPtrArray) listed = g_ptr_array_new();
    for (int i = 1; i < drip_count_main(farm->layout); i++)
        if (drip_layout_main(farm->layout, i)->pipe != NULL)
            g_ptr_array_add(listed, (gpointer)drip_layout_main(farm->layout, i));
    for (int i = 1; i < drip_count_nodes(farm->layout); i++) {
        const DripNode *node = drip_layout_node(farm->layout, i);
        if (node->pipe != NULL && node->part == DRIP_PART_SUBMAIN)
            g_ptr_array_add(listed, (gpointer)node);
    }
    if (!drip_result_headed(result, listed->len, headers, &call->error))
        return FALSE;
    for (int row = 1; row < result->rows; row++)
        write_pipe(farm, listed->pdata[row - 1], result, row);
    return TRUE;
}

static gboolean shifts(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"shift",       "blocks",   "flow",
                                          "run_time",    "start",    "head_needed",
                                          "source_head", "critical", NULL};
    const DripFarm *farm = drip_farm_of(state);
    double start_h = 0;
    if (!drip_result_headed(result, drip_count_shifts(farm->solution), headers, &call->error))
        return FALSE;
    for (int number = 1, row = 1; number <= farm->solution->n_shifts; number++) {
        const DripFarmShift *shift = &farm->solution->shifts[number];
        g_autoptr(GString) names = g_string_new(NULL);
        for (int i = 0; i < drip_count_blocks(farm->layout); i++)
            if (drip_layout_block(farm->layout, i)->shift == number)
                g_string_append_printf(
                    names, ", %s",
                    drip_block_name(farm->layout, drip_layout_block(farm->layout, i)));
        if (names->len == 0)
            continue;
        drip_result_set_number(result, row, 0, number);
        drip_result_set_text(result, row, 1, names->str + 2);
        drip_result_set_numbers(
            result, row, 2,
            (double[]){shift->flow_lph, shift->hours, start_h, shift->needed_m, shift->given_m}, 5);
        drip_result_set_name(result, row++, 7,
                             drip_layout_node(farm->layout, shift->critical)->name);
        start_h += shift->hours;
    }
    return TRUE;
}

static gboolean layout(gpointer state, DripResult *result, DripCall *call)
{
    return drip_layout_write(drip_farm_of(state)->layout, result, &call->error);
}

static gboolean alternatives(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"design",     "row_direction", "blocks",  "shifts",
                                          "pump_flow",  "pump_head",     "cost",    "energy_cost",
                                          "total_cost", "passes",        "checked", NULL};
    const GArray *list = ((DripFarmState *)state)->shared->outcome.alternatives;
    if (!drip_result_headed(result, list->len, headers, &call->error))
        return FALSE;
    for (int row = 1; row < result->rows; row++) {
        const DripAlternative *at = &g_array_index(list, DripAlternative, row - 1);
        const double figures[] = {
            at->direction_deg, at->blocks, at->shifts,      at->pump_flow_lph,
            at->pump_head_m,   at->cost,   at->energy_cost, at->cost + at->energy_cost,
            at->passes};
        drip_result_set_text(result, row, 0,
                             drip_alternative_words(at, drip_farm_of(state)->job->land).text);
        drip_result_set_numbers(result, row, 1, figures, G_N_ELEMENTS(figures));
        drip_result_set_text(result, row, 10,
                             row == 1     ? "chosen"
                             : at->solved ? "solved"
                                          : "estimated");
    }
    return TRUE;
}

const DripOutput drip_farm_table_outputs[] = {
    {"blocks", DRIP_NUMBER,
     "A table with a row for each block: block, field, area, flow, valve_head, shift, run_time, "
     "flow_variation and more",
     .get = blocks, .detail = TRUE},
    {"lateral_lines", DRIP_NUMBER,
     "A table with a row for each lateral: block, x1 and y1 at its inlet, x2, y2 and more",
     .get = lateral_lines, .detail = TRUE},
    {"pipes", DRIP_NUMBER, "A table with a row for each straight pipe of the main and the submains",
     .get = pipes, .detail = TRUE},
    {"shifts", DRIP_NUMBER, "A table with a row for each shift: its blocks, flow, hours and heads",
     .get = shifts, .detail = TRUE},
    {"layout", DRIP_NUMBER,
     "A table of all that was decided, to keep, edit and give back as the key layout",
     .get = layout, .detail = TRUE},
    {"alternatives", DRIP_NUMBER,
     "A table of the best designs that were weighed, the chosen one first", .get = alternatives,
     .detail = TRUE},
    {NULL},
};
