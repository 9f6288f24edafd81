#include "maps/draw/plan.h"

#include <string.h>

#include "farm/layout/geometry.h"
#include "farm/results/stamp.h"
#include "land/contours.h"

#define IN_LINE_M 1e-4

void drip_mark_add_part(DripMark *mark, const DripPoint *points, int count)
{
    DripRing part = {0, g_new(DripPoint, count)};
    for (int i = 0; i < count; i++)
        if (i == 0 || i == count - 1 ||
            drip_segment_distance(part.at[part.count - 1], points[i + 1], points[i]) > IN_LINE_M)
            part.at[part.count++] = points[i];
    mark->parts = g_renew(DripRing, mark->parts, mark->n_parts + 1);
    mark->parts[mark->n_parts++] = part;
}

static void clear_mark(gpointer data)
{
    DripMark *mark = data;
    for (int i = 0; i < mark->n_parts; i++)
        g_free(mark->parts[i].at);
    g_free(mark->parts);
}

/* On one line, and without the characters that XML has no place for. */
static const char *keep(DripSitePlan *plan, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text != NULL ? text : "", -1);
    g_autoptr(GString) plain = g_string_new(NULL);
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        g_string_append_unichar(plain, g_unichar_iscntrl(c) || (c | 1) == 0xFFFF ? ' ' : c);
    }
    return g_string_chunk_insert_const(plan->strings, plain->str);
}

/* It lasts until the layer's next. */
static DripMark *add_mark(DripSitePlan *plan, DripPlanLayer layer, const char *name)
{
    DripMark mark = {keep(plan, name)};
    for (int i = 0; i < DRIP_N_FIGURES; i++)
        mark.figures[i] = NAN;
    g_array_append_val(plan->marks[layer], mark);
    return &g_array_index(plan->marks[layer], DripMark, plan->marks[layer]->len - 1);
}

static void place_in_block(DripSitePlan *plan, DripMark *mark, const DripBlock *block)
{
    mark->field = keep(plan, plan->land->plots[block->field].name);
    mark->block = keep(plan, drip_block_name(plan->farm->layout, block));
    mark->figures[DRIP_FIGURE_SHIFT] = block->shift;
}

static void add_contour(double elevation_m, const DripPoint *points, int count, gpointer data)
{
    DripSitePlan *plan = data;
    DripWords height = drip_digits(elevation_m / (plan->options.is_us ? DRIP_FOOT_M : 1), 6);
    DripMark *mark = add_mark(plan, DRIP_LAYER_CONTOUR, height.text);
    mark->figures[DRIP_FIGURE_ELEVATION] = elevation_m;
    drip_mark_add_part(mark, points, count);
}

static void add_field(DripSitePlan *plan, const DripPlot *plot)
{
    DripMark *mark = add_mark(plan, DRIP_LAYER_FIELD, plot->name);
    mark->field = mark->name;
    mark->figures[DRIP_FIGURE_AREA] = plot->area_m2;
    for (int i = 0; i < plot->n_rings; i++)
        drip_mark_add_part(mark, plot->rings[i].at, plot->rings[i].count);
}

static void add_lateral(DripSitePlan *plan, const DripBlock *block, const DripLateral *lateral)
{
    const DripJoint *joint = drip_layout_joint(plan->farm->layout, lateral->joint);
    DripMark *mark = add_mark(plan, DRIP_LAYER_LATERAL, drip_block_name(plan->farm->layout, block));
    place_in_block(plan, mark, block);
    mark->line = joint->line;
    mark->line_spacing_m = plan->farm->layout->rows[block->field]->spacing_m;
    mark->figures[DRIP_FIGURE_LENGTH] = lateral->length_m;
    mark->figures[DRIP_FIGURE_BORE] = drip_block_planting(plan->farm->layout, block)->bore_mm;
    mark->figures[DRIP_FIGURE_FLOW] =
        drip_solved_lateral(plan->farm->solution, lateral)->inflow_lph;
    mark->figures[DRIP_FIGURE_OUTLETS] = lateral->outlets;
    DripPoint corners[DRIP_MAX_LATERAL_CORNERS];
    drip_mark_add_part(mark, corners, drip_lateral_corners(lateral, corners));
    if (lateral->lead_m > 0)
        drip_mark_add_part(mark, (DripPoint[]){joint->at, lateral->from}, 2);
}

static void add_block(DripSitePlan *plan, const DripBlock *block)
{
    const DripNode *node = drip_block_valve(plan->farm->layout, block);
    const DripSolvedBlock *solved = drip_solved_block(plan->farm->solution, block);
    DripMark *area = add_mark(plan, DRIP_LAYER_BLOCK, node->name);
    DripMark *valve = add_mark(plan, DRIP_LAYER_VALVE, node->name);
    for (int i = 0; i < 2; i++) {
        DripMark *mark = i == 0 ? area : valve;
        place_in_block(plan, mark, block);
        mark->figures[DRIP_FIGURE_FLOW] = solved->flow_lph;
        mark->figures[DRIP_FIGURE_HEAD] = solved->head_m;
        mark->figures[DRIP_FIGURE_RUN_TIME] = solved->run_time_h;
    }
    area->figures[DRIP_FIGURE_AREA] = block->area_m2;
    area->figures[DRIP_FIGURE_LATERALS] = block->n_laterals;
    area->figures[DRIP_FIGURE_LENGTH] = block->lateral_m;
    valve->figures[DRIP_FIGURE_ELEVATION] = node->elevation_m;
    drip_mark_add_block(area, plan->farm, block);
    drip_mark_add_part(valve, &node->at, 1);
    for (int i = 0; i < block->n_laterals; i++)
        add_lateral(plan, block, drip_block_lateral(plan->farm->layout, block, i));
}

static gboolean has_pipe(const DripNode *node)
{
    return node->parent >= 0 && node->pipe != NULL && node->length_m >= DRIP_NO_PIPE_M;
}

/* "Ø63" for PVC 63 PN6, and 1-1/4" for PVC 1-1/4 in Sch 40; the whole name where two mains, or two
 * submains, are alike. */
static const char *size_of(DripSitePlan *plan, const DripNode *own)
{
    const DripStockPipe *pipe = own->pipe;
    for (int i = 0; i < drip_count_nodes(plan->farm->layout); i++) {
        const DripNode *node = drip_layout_node(plan->farm->layout, i);
        if (has_pipe(node) &&
            (node->part == DRIP_PART_SUBMAIN) == (own->part == DRIP_PART_SUBMAIN) &&
            fabs(node->pipe->size_mm - pipe->size_mm) < 0.5 &&
            strcmp(node->pipe->name, pipe->name) != 0)
            return keep(plan, pipe->name);
    }
    const char *inch = strstr(pipe->name, " in");
    const char *start = inch;
    while (start != NULL && start > pipe->name && strchr("0123456789-/.", start[-1]) != NULL)
        start--;
    /* Of a pipe in no catalogue only the bore is known, and nobody orders by that. */
    g_autofree char *size = start != inch ? g_strdup_printf("%.*s\"", (int)(inch - start), start)
                            : pipe->listed != NULL
                                ? g_strconcat("Ø", drip_digits(pipe->size_mm, 3).text, NULL)
                                : g_strdup(pipe->name);
    return keep(plan, size);
}

/* A pipe runs on round bends, up to a valve, a branch or another size. */
static void add_pipe(DripSitePlan *plan, int first, const int *onward)
{
    const DripNode *node = drip_layout_node(plan->farm->layout, first);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(DripPoint));
    DripMark *mark =
        add_mark(plan, node->part == DRIP_PART_SUBMAIN ? DRIP_LAYER_SUBMAIN : DRIP_LAYER_MAIN,
                 node->pipe->name);
    if (node->part == DRIP_PART_SUBMAIN)
        place_in_block(plan, mark, drip_layout_block(plan->farm->layout, node->block));
    mark->pipe = mark->name;
    mark->size = size_of(plan, node);
    mark->figures[DRIP_FIGURE_BORE] = node->pipe->bore.bore_mm;
    mark->figures[DRIP_FIGURE_FLOW] = plan->farm->solution->nodes[first].flow_lph;
    mark->figures[DRIP_FIGURE_LENGTH] = 0;
    g_array_append_val(points, drip_node_before(plan->farm->layout, node)->at);
    for (int i = first; i > 0; i = onward[i]) {
        g_array_append_val(points, drip_layout_node(plan->farm->layout, i)->at);
        mark->figures[DRIP_FIGURE_LENGTH] += drip_layout_node(plan->farm->layout, i)->length_m;
    }
    drip_mark_add_part(mark, &g_array_index(points, DripPoint, 0), (int)points->len);
}

static void add_pipes(DripSitePlan *plan)
{
    int count = drip_count_nodes(plan->farm->layout);
    g_autofree int *branches = g_new0(int, count);
    g_autofree int *onward = g_new0(int, count);
    for (int i = 1; i < count; i++)
        if (drip_layout_node(plan->farm->layout, i)->parent >= 0)
            branches[drip_layout_node(plan->farm->layout, i)->parent]++;
    for (int i = 1; i < count; i++) {
        const DripNode *node = drip_layout_node(plan->farm->layout, i);
        const DripNode *parent = has_pipe(node) ? drip_node_before(plan->farm->layout, node) : NULL;
        if (parent != NULL && has_pipe(parent) && parent->part != DRIP_PART_VALVE &&
            branches[node->parent] == 1 && strcmp(parent->pipe->name, node->pipe->name) == 0)
            onward[node->parent] = i;
    }
    for (int i = 1; i < count; i++) {
        const DripNode *node = drip_layout_node(plan->farm->layout, i);
        if (has_pipe(node) && onward[node->parent] != i)
            add_pipe(plan, i, onward);
    }
}

static void add_source(DripSitePlan *plan)
{
    const DripNode *node = drip_layout_node(plan->farm->layout, 0);
    gboolean is_pumped = isnan(plan->farm->job->supply.head_m);
    DripMark *mark = add_mark(plan, DRIP_LAYER_SOURCE, is_pumped ? "Pump" : "Tank or tap");
    mark->figures[DRIP_FIGURE_FLOW] = plan->farm->solution->pump_flow_lph;
    mark->figures[DRIP_FIGURE_HEAD] = plan->farm->solution->pump_head_m;
    mark->figures[DRIP_FIGURE_ELEVATION] = node->elevation_m;
    drip_mark_add_part(mark, &node->at, 1);
}

DripSitePlan *drip_site_plan_new(const DripFarm *farm, const DripSitePlanOptions *options)
{
    const DripLand *land = farm->job->land;
    DripSitePlan *plan = g_new(DripSitePlan, 1);
    *plan = (DripSitePlan){farm, land, land->frame, *options, drip_farm_stamp(farm)};
    plan->strings = g_string_chunk_new(1024);
    plan->options.title = keep(plan, options->title);
    plan->options.date = keep(plan, options->date);
    if (!plan->frame.on_globe && options->utm_zone != 0 &&
        drip_could_be_utm(drip_frame_out(&land->frame, land->box.low))) {
        plan->frame.on_globe = TRUE;
        plan->frame.utm_zone = options->utm_zone;
    }
    for (int i = 0; i < DRIP_N_LAYERS; i++) {
        plan->marks[i] = g_array_new(FALSE, FALSE, sizeof(DripMark));
        g_array_set_clear_func(plan->marks[i], clear_mark);
    }
    for (int i = 0; i < land->n_plots; i++)
        add_field(plan, &land->plots[i]);
    for (int i = 0; i < drip_count_blocks(farm->layout); i++)
        add_block(plan, drip_layout_block(farm->layout, i));
    add_pipes(plan);
    add_source(plan);
    plan->interval_m =
        drip_land_contours(land, options->is_us ? DRIP_FOOT_M : 1, add_contour, plan);
    return plan;
}

void drip_site_plan_free(DripSitePlan *plan)
{
    for (int i = 0; i < DRIP_N_LAYERS; i++)
        g_array_unref(plan->marks[i]);
    g_string_chunk_free(plan->strings);
    g_free(plan);
}
