/* A farm's plan as the series of an XY chart. A chart cannot hold its two axes to one scale, so the
 * plan is fitted into a frame of fixed size, and brings its own grid and labels. A blank row
 * parts two lines. */
#include "farm/layout/geometry.h"
#include "farm/results/state.h"
#include "farm/results/views.h"

#define MARGIN 0.07       /* round the farm, as a share of its size; it holds the grid's labels */
#define SOURCE_REACH 0.25 /* a source further out than this share is drawn at the frame's edge */

enum {
    ROOM = 300, /* points in a series: the rows of the result */
    TINTS = 4,
    HATCH_LINES = 56, /* laterals that are drawn, across the frame */
    GRID_STEPS = 7,
    MOST_NAMED = 60, /* valves */
};
enum { GRID, HATCH, OUTLINE = HATCH + TINTS, SUBMAIN, MAIN, VALVE, SOURCE, LABEL, N_SERIES };

typedef struct {
    const DripFarm *farm;
    DripBox reach; /* points beyond it are drawn on it */
    DripBox window;
    double side_m;
    double unit_m; /* of the labels */
    GArray *series[N_SERIES];
    GPtrArray *labels;
} Chart;

static const DripPoint gap = {NAN, NAN};

static void add(Chart *chart, int series, DripPoint point)
{
    g_array_append_val(chart->series[series], point);
}

static void add_line(Chart *chart, int series, DripPoint from, DripPoint to)
{
    GArray *points = chart->series[series];
    from = drip_box_clamp(chart->reach, from);
    to = drip_box_clamp(chart->reach, to);
    if (drip_point_distance(from, to) < DRIP_NO_PIPE_M)
        return;
    if (points->len > 0 &&
        drip_point_distance(g_array_index(points, DripPoint, points->len - 1), from) > 0)
        add(chart, series, gap);
    if (points->len == 0 || isnan(g_array_index(points, DripPoint, points->len - 1).x))
        add(chart, series, from);
    add(chart, series, to);
}

/* Drops the points that lie nearly in line, ever more of them until the series has room. */
static void thin(GArray *points, double tolerance_m)
{
    for (int round = 0; round < 12 && points->len > ROOM; round++) {
        DripPoint *at = (DripPoint *)points->data;
        guint kept = 1;
        for (guint i = 1; i < points->len; i++) {
            gboolean inner = i + 1 < points->len && !isnan(at[kept - 1].x + at[i].x + at[i + 1].x);
            if (!inner || drip_segment_distance(at[kept - 1], at[i + 1], at[i]) > tolerance_m)
                at[kept++] = at[i];
        }
        g_array_set_size(points, kept);
        tolerance_m *= 1.6;
    }
}

static void add_label(Chart *chart, DripPoint at, const char *text)
{
    add(chart, LABEL, at);
    g_ptr_array_add(chart->labels, g_strdup(text));
}

/* At round figures of the coordinates that a layout has. */
static void draw_grid(Chart *chart)
{
    const DripFrame *frame = &chart->farm->job->land->frame;
    DripBox box = chart->reach;
    DripPoint low = drip_frame_out(frame, box.low);
    double least = MAX(box.high.x - box.low.x, box.high.y - box.low.y) / chart->unit_m / GRID_STEPS;
    double step = pow(10, floor(log10(least)));
    step *= least <= 2 * step ? 2 : least <= 5 * step ? 5 : 10;
    double aside_m = 0.5 * (box.low.y - chart->window.low.y);
    for (int i = 0; i <= GRID_STEPS; i++) {
        DripPoint mark = {(ceil(low.x / chart->unit_m / step - 1e-9) + i) * step + 0.0,
                          (ceil(low.y / chart->unit_m / step - 1e-9) + i) * step + 0.0};
        DripPoint at =
            drip_frame_in(frame, (DripPoint){mark.x * chart->unit_m, mark.y * chart->unit_m});
        if (at.x <= box.high.x + 1e-6) {
            add_line(chart, GRID, (DripPoint){at.x, box.low.y}, (DripPoint){at.x, box.high.y});
            add_label(chart, (DripPoint){at.x, box.low.y - aside_m}, drip_digits(mark.x, 9).text);
        }
        if (at.y <= box.high.y + 1e-6) {
            add_line(chart, GRID, (DripPoint){box.low.x, at.y}, (DripPoint){box.high.x, at.y});
            add_label(chart, (DripPoint){(box.low.x + chart->window.low.x) / 2, at.y},
                      drip_digits(mark.y, 9).text);
        }
    }
}

static void draw_outline(Chart *chart)
{
    const DripLand *land = chart->farm->job->land;
    for (const DripPlot *plot = land->plots; plot < land->plots + land->n_plots; plot++)
        for (const DripRing *ring = plot->rings; ring < plot->rings + plot->n_rings; ring++)
            for (int i = 0; i < ring->count; i++)
                add_line(chart, OUTLINE, ring->at[i], drip_ring_next(ring, i));
}

/* The box round a block's laterals, measured along and across its rows. */
static DripBox block_box(const DripFarm *farm, const DripBlock *block)
{
    const DripRows *rows = farm->layout->rows[block->field];
    DripBox box = DRIP_EMPTY_BOX;
    for (int i = 0; i < 2 * block->n_laterals; i++) {
        const DripLateral *lateral = drip_block_lateral(farm->layout, block, i / 2);
        DripPoint end = i % 2 ? lateral->to : lateral->from;
        drip_box_add(&box, drip_rows_place(rows, end));
    }
    return drip_box_widened(box, rows->spacing_m);
}

/* Each block takes the tint with which it shares least edge. Free them. */
static int *choose_tints(const DripFarm *farm)
{
    int count = drip_count_blocks(farm->layout);
    int *tints = g_new0(int, count);
    g_autofree DripBox *boxes = g_new(DripBox, count);
    for (int i = 0; i < count; i++) {
        double shared[TINTS] = {0};
        boxes[i] = block_box(farm, drip_layout_block(farm->layout, i));
        for (int j = 0; j < i; j++) {
            double x = MIN(boxes[i].high.x, boxes[j].high.x) - MAX(boxes[i].low.x, boxes[j].low.x);
            double y = MIN(boxes[i].high.y, boxes[j].high.y) - MAX(boxes[i].low.y, boxes[j].low.y);
            gboolean touch = x > 0 && y > 0 &&
                             drip_layout_block(farm->layout, i)->field ==
                                 drip_layout_block(farm->layout, j)->field;
            shared[tints[j]] += touch ? 1000 * round(x + y) : 1;
        }
        for (int tint = 1; tint < TINTS; tint++)
            tints[i] = shared[tint] < shared[tints[i]] ? tint : tints[i];
    }
    return tints;
}

/* Some of the laterals, as many as there is room for. */
static void draw_blocks(Chart *chart)
{
    const DripFarm *farm = chart->farm;
    g_autofree int *tints = choose_tints(farm);
    double apart_m = (chart->window.high.y - chart->window.low.y) / HATCH_LINES;
    for (guint round = 0, most = ROOM + 1; round < 12 && most > ROOM; round++) {
        for (int tint = 0; tint < TINTS; tint++)
            g_array_set_size(chart->series[HATCH + tint], 0);
        most = 0;
        for (int i = 0; i < (int)farm->layout->laterals->len; i++) {
            const DripLateral *lateral = drip_layout_lateral(farm->layout, i);
            const DripRows *rows =
                farm->layout->rows[drip_layout_block(farm->layout, lateral->block)->field];
            int stride = (int)CLAMP(ceil(apart_m / rows->spacing_m), 1, rows->n_lines);
            int series = HATCH + tints[lateral->block];
            DripPoint corners[DRIP_MAX_LATERAL_CORNERS];
            gboolean shown =
                drip_layout_joint(farm->layout, lateral->joint)->line % stride == stride / 2;
            for (int j = 1, count = drip_lateral_corners(lateral, corners); shown && j < count; j++)
                add_line(chart, series, corners[j - 1], corners[j]);
            most = MAX(most, chart->series[series]->len);
        }
        apart_m *= 1.3;
    }
}

static void draw_pipes(Chart *chart)
{
    const DripFarm *farm = chart->farm;
    DripPoint source = drip_layout_node(farm->layout, 0)->at;
    DripPoint drawn = drip_box_clamp(chart->reach, source);
    DripPoint aside = {0.03 * (chart->window.high.x - chart->window.low.x),
                       0.035 * (chart->window.high.y - chart->window.low.y)};
    for (int i = 1; i < drip_count_nodes(farm->layout); i++) {
        const DripNode *node = drip_layout_node(farm->layout, i);
        add_line(chart, node->part == DRIP_PART_SUBMAIN ? SUBMAIN : MAIN,
                 drip_node_before(farm->layout, node)->at, node->at);
        if (node->part != DRIP_PART_VALVE)
            continue;
        add(chart, VALVE, drip_box_clamp(chart->reach, node->at));
        if (drip_count_blocks(farm->layout) <= MOST_NAMED) {
            /* Two valves often stand together, so each name lies toward its own block. */
            const DripBlock *block = drip_layout_block(farm->layout, node->block);
            const DripLateral *middle =
                drip_block_lateral(farm->layout, block, block->n_laterals / 2);
            DripPoint way = drip_point_minus(drip_lateral_point(middle, 0.5), node->at);
            add_label(chart,
                      (DripPoint){node->at.x + copysign(aside.x, way.x + 1e-6),
                                  node->at.y + copysign(aside.y, way.y + 1e-6)},
                      node->name);
        }
    }
    add(chart, SOURCE, drawn);
    if (drip_point_distance(drawn, source) > 0) {
        g_autofree char *text = g_strdup_printf(
            "%s %s more",
            drip_digits(round(drip_point_distance(drawn, source) / chart->unit_m), 9).text,
            chart->unit_m == 1 ? "m" : "ft");
        add_label(chart, (DripPoint){drawn.x + 2 * aside.x, drawn.y + aside.y}, text);
    }
}

static void frame_chart(Chart *chart, double columns, double rows)
{
    DripBox box = chart->farm->job->land->box;
    double size_m = MAX(box.high.x - box.low.x, box.high.y - box.low.y);
    DripBox limit = drip_box_widened(box, SOURCE_REACH * size_m);
    for (int i = 0; i < drip_count_nodes(chart->farm->layout); i++)
        drip_box_add(&box, drip_box_clamp(limit, drip_layout_node(chart->farm->layout, i)->at));
    /* The labels of the grid take more room on the left. */
    chart->reach = drip_view_window(drip_box_widened(box, 0.02 * size_m),
                                    columns * (1 - 1.5 * MARGIN), rows * (1 - MARGIN));
    chart->side_m = (chart->reach.high.y - chart->reach.low.y) / (rows * (1 - MARGIN));
    chart->window =
        (DripBox){drip_point_step(chart->reach.high, (DripPoint){columns, rows}, -chart->side_m),
                  chart->reach.high};
}

static void write_series(const Chart *chart, int series, DripResult *result)
{
    const GArray *points = chart->series[series];
    for (int i = 0; i < (int)MIN(points->len, ROOM); i++) {
        DripPoint at = drip_point_minus(g_array_index(points, DripPoint, i), chart->window.low);
        drip_result_set_known(result, i + 1, 2 * series,
                              (double[]){at.x / chart->side_m, at.y / chart->side_m}, 2);
    }
}

gboolean drip_view_plan(gpointer data, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {
        "grid_x",    "grid_y",    "rows_1_x", "rows_1_y", "rows_2_x",  "rows_2_y",
        "rows_3_x",  "rows_3_y",  "rows_4_x", "rows_4_y", "outline_x", "outline_y",
        "submain_x", "submain_y", "main_x",   "main_y",   "valve_x",   "valve_y",
        "source_x",  "source_y",  "label_x",  "label_y",  "label",     NULL};
    const DripFarmState *state = data;
    if (!drip_result_headed(result, ROOM, headers, &call->error))
        return FALSE;
    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
    Chart chart = {state->farm, .unit_m = state->farm->job->us_units ? DRIP_FOOT_M : 1,
                   .labels = labels};
    gboolean whole = TRUE;
    for (int i = 0; i < N_SERIES; i++)
        chart.series[i] = g_array_new(FALSE, FALSE, sizeof(DripPoint));
    frame_chart(&chart, state->grid_columns, state->grid_rows);
    draw_grid(&chart);
    draw_blocks(&chart);
    draw_outline(&chart);
    draw_pipes(&chart);
    for (int i = OUTLINE; i <= MAIN; i++)
        thin(chart.series[i], (chart.window.high.x - chart.window.low.x) / 2000);
    for (int i = 0; i < N_SERIES; i++)
        whole = whole && chart.series[i]->len <= ROOM;
    if (!whole)
        add_label(&chart, drip_box_middle(chart.window),
                  "Too much to show here: use Drip > Draw the plan");
    for (int i = 0; i < N_SERIES; i++) {
        write_series(&chart, i, result);
        g_array_unref(chart.series[i]);
    }
    for (int i = 0; i < (int)labels->len; i++)
        drip_result_set_text(result, i + 1, 2 * N_SERIES, labels->pdata[i]);
    return TRUE;
}
