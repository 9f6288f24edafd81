/* The map on a page. */
#include "maps/draw/page.h"

#define CLOSEST_LATERALS_MM 1.3
#define FINEST_MM 0.1
#define HOLE_FILL 0xE4E7EA

DripPen drip_layer_pen(DripPlanLayer layer)
{
    static const double widths_mm[DRIP_N_LAYERS] = {0.4, 0.25, 0.18, 0.08, 1.1, 0.5, 0.25, 0.25};
    return (DripPen){DRIP_NO_COLOUR, drip_layer_styles[layer].colour, widths_mm[layer]};
}

int drip_page_lateral_step(const DripPage *page, double line_spacing_m)
{
    double least = CLOSEST_LATERALS_MM * page->scale / 1000 / line_spacing_m;
    return (int)(least <= 5    ? ceil(least)
                 : least <= 20 ? 5 * ceil(least / 5)
                               : 10 * ceil(least / 10));
}

void drip_svg_symbol(GString *svg, DripPlanLayer layer, DripPoint at)
{
    DripPen pen = drip_layer_pen(layer);
    DripPen solid = {pen.stroke, DRIP_NO_COLOUR};
    DripPen white = {DRIP_WHITE, DRIP_NO_COLOUR};
    if (layer == DRIP_LAYER_SOURCE) {
        drip_svg_box(svg, solid, drip_box_widened((DripBox){at, at}, DRIP_SOURCE_MM));
        drip_svg_circle(svg, white, at, 0.7 * DRIP_SOURCE_MM);
        drip_svg_circle(svg, solid, at, 0.3 * DRIP_SOURCE_MM);
        return;
    }
    DripBox tie = {{at.x - 0.75 * DRIP_VALVE_MM, at.y - 0.5 * DRIP_VALVE_MM},
                   {at.x + 0.75 * DRIP_VALVE_MM, at.y + 0.5 * DRIP_VALVE_MM}};
    pen.fill = DRIP_WHITE;
    drip_svg_circle(svg, pen, at, DRIP_VALVE_MM);
    drip_svg_shape(
        svg, solid,
        (DripPoint[]){tie.low, tie.high, {tie.high.x, tie.low.y}, {tie.low.x, tie.high.y}}, 4);
}

/* Without the points that the eye cannot tell apart, and nothing that is off the page. */
static void add_part(const DripPage *page, const DripRing *part, gboolean is_closed)
{
    g_autofree DripPoint *points = g_new(DripPoint, part->count);
    DripBox box = DRIP_EMPTY_BOX;
    int count = 0;
    for (int i = 0; i < part->count; i++) {
        DripPoint at = drip_page_from_land(page, part->at[i]);
        drip_box_add(&box, at);
        if (i == 0 || i == part->count - 1 ||
            drip_point_distance(points[count - 1], at) > FINEST_MM)
            points[count++] = at;
    }
    if (box.high.x > page->window.low.x && box.low.x < page->window.high.x &&
        box.high.y > page->window.low.y && box.low.y < page->window.high.y)
        drip_svg_add_part(page->svg, points, count, is_closed);
}

static void draw_layer(const DripPage *page, DripPlanLayer layer)
{
    drip_svg_begin_path(page->svg, drip_layer_pen(layer));
    for (int i = 0; i < drip_site_plan_count(page->plan, layer); i++) {
        const DripMark *mark = drip_site_plan_mark(page->plan, layer, i);
        int step =
            layer == DRIP_LAYER_LATERAL ? drip_page_lateral_step(page, mark->line_spacing_m) : 1;
        for (int k = 0; k < mark->n_parts && mark->line % step == step / 2; k++)
            add_part(page, &mark->parts[k], layer <= DRIP_LAYER_BLOCK);
    }
    drip_svg_end_path(page->svg);
}

static void fill(const DripPage *page, const DripMark *mark, int first_part, int colour)
{
    drip_svg_begin_path(page->svg, (DripPen){colour, DRIP_NO_COLOUR});
    for (int k = first_part; k < mark->n_parts; k++)
        add_part(page, &mark->parts[k], TRUE);
    drip_svg_end_path(page->svg);
}

static gboolean is_fork(const DripSitePlan *plan, DripPoint point)
{
    int count = 0;
    for (int i = 0; i < drip_site_plan_count(plan, DRIP_LAYER_MAIN); i++)
        count += drip_point_distance(drip_site_plan_mark(plan, DRIP_LAYER_MAIN, i)->parts->at[0],
                                     point) < DRIP_NO_PIPE_M;
    return count > 1;
}

/* A stroke across each pipe's end, unless a branch shows where it is. */
static void draw_ends(const DripPage *page, DripPlanLayer layer)
{
    DripPen pen = drip_layer_pen(layer);
    double half_mm = pen.width_mm / 2 + 0.7;
    pen.width_mm = 0.35;
    drip_svg_begin_path(page->svg, pen);
    for (int i = 0; i < drip_site_plan_count(page->plan, layer); i++) {
        const DripRing *line = drip_site_plan_mark(page->plan, layer, i)->parts;
        if (layer == DRIP_LAYER_MAIN && is_fork(page->plan, line->at[line->count - 1]))
            continue;
        DripPoint end = drip_page_from_land(page, line->at[line->count - 1]);
        DripPoint aside = drip_point_left(
            drip_point_towards(drip_page_from_land(page, line->at[line->count - 2]), end));
        drip_svg_add_part(page->svg,
                          (DripPoint[]){drip_point_step(end, aside, half_mm),
                                        drip_point_step(end, aside, -half_mm)},
                          2, FALSE);
    }
    drip_svg_end_path(page->svg);
}

static void draw_marks(const DripPage *page)
{
    static const DripPlanLayer lines[] = {DRIP_LAYER_LATERAL, DRIP_LAYER_CONTOUR,
                                          DRIP_LAYER_BLOCK,   DRIP_LAYER_FIELD,
                                          DRIP_LAYER_MAIN,    DRIP_LAYER_SUBMAIN};
    const DripSitePlan *plan = page->plan;
    for (int i = 0; i < drip_site_plan_count(plan, DRIP_LAYER_FIELD); i++)
        fill(page, drip_site_plan_mark(plan, DRIP_LAYER_FIELD, i), 1, HOLE_FILL);
    for (int i = 0; i < drip_site_plan_count(plan, DRIP_LAYER_BLOCK); i++) {
        const DripMark *mark = drip_site_plan_mark(plan, DRIP_LAYER_BLOCK, i);
        fill(page, mark, 0, drip_shift_colour(mark->figures[DRIP_FIGURE_SHIFT]));
    }
    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++)
        draw_layer(page, lines[i]);
    draw_ends(page, DRIP_LAYER_MAIN);
    draw_ends(page, DRIP_LAYER_SUBMAIN);
    for (int layer = DRIP_LAYER_SOURCE; layer >= DRIP_LAYER_VALVE; layer--)
        for (int i = 0; i < drip_site_plan_count(plan, layer); i++)
            drip_svg_symbol(
                page->svg, layer,
                drip_page_from_land(page, drip_site_plan_mark(plan, layer, i)->parts->at[0]));
}

static void draw_label(const DripPage *page, const DripLabel *label)
{
    DripPoint corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] =
            drip_patch_point(label->patch, i == 0 || i == 3 ? -0.5 : 0.5, i < 2 ? -0.5 : 0.5);
    if (label->has_leader)
        drip_svg_shape(page->svg, (DripPen){DRIP_NO_COLOUR, label->fonts[0].colour, 0.15},
                       label->leader, 2);
    g_string_append_printf(page->svg, "<g class=\"%s\">\n", drip_layer_styles[label->layer].name);
    drip_svg_shape(
        page->svg,
        (DripPen){DRIP_WHITE, label->layer == DRIP_LAYER_BLOCK ? DRIP_INK : DRIP_NO_COLOUR, 0.15},
        corners, 4);
    for (int i = 0; i < label->n_lines; i++)
        drip_svg_text(page->svg, label->fonts[i], drip_label_baseline(label, i), label->patch.along,
                      DRIP_ALIGN_CENTRE, label->lines[i].text);
    g_string_append(page->svg, "</g>\n");
}

/* Where the parts of the drawing lie. */
static void draw_parts(const DripDrawing *drawing)
{
    const DripPage *page = &drawing->pages[0];
    for (int i = 1; i < drawing->n_pages; i++) {
        DripPoint low = drip_page_from_land(page, drawing->pages[i].own.low);
        DripPoint high = drip_page_from_land(page, drawing->pages[i].own.high);
        drip_svg_box(page->svg, (DripPen){DRIP_NO_COLOUR, DRIP_PART_INK, 0.3, 3},
                     (DripBox){{low.x, high.y}, {high.x, low.y}});
    }
}

static void draw_scale_bar(const DripPage *page)
{
    double unit_m = page->plan->options.is_us ? DRIP_FOOT_M : 1;
    double most = 70 * page->scale / 1000 / unit_m;
    double decade = pow(10, floor(log10(most)));
    int digit = most >= 5 * decade ? 5 : most >= 4 * decade ? 4 : most >= 2 * decade ? 2 : 1;
    int steps = digit % 2 == 0 ? 4 : 5;
    double step_mm = digit * decade * unit_m * 1000 / page->scale / steps;
    DripPoint at = {page->window.low.x + 6, page->window.high.y - 4};
    DripFont font = {2.3, DRIP_INK};
    g_string_append(page->svg, "<g class=\"scale\">\n");
    for (int i = 0; i <= steps; i++, at.x += step_mm) {
        if (i < steps)
            drip_svg_box(page->svg, (DripPen){i % 2 == 0 ? DRIP_INK : DRIP_WHITE, DRIP_INK, 0.15},
                         (DripBox){at, {at.x + step_mm, at.y + 1.4}});
        drip_svg_text(page->svg, font, (DripPoint){at.x, at.y - 1}, (DripPoint){1, 0},
                      DRIP_ALIGN_CENTRE, drip_digits(digit * decade * i / steps, 6).text);
    }
    drip_svg_text(page->svg, font, (DripPoint){at.x - step_mm + 1.5, at.y + 1.5}, (DripPoint){1, 0},
                  DRIP_ALIGN_LEFT, page->plan->options.is_us ? "ft" : "m");
    g_string_append(page->svg, "</g>\n");
}

static void draw_north(const DripPage *page)
{
    DripPoint tip = {page->window.high.x - 6, page->window.high.y - DRIP_SCALE_BAR_MM + 0.5};
    for (int side = -1; side <= 1; side += 2)
        drip_svg_shape(page->svg, (DripPen){side < 0 ? DRIP_INK : DRIP_WHITE, DRIP_INK, 0.2},
                       (DripPoint[]){tip, {tip.x + 2.2 * side, tip.y + 7.5}, {tip.x, tip.y + 5.8}},
                       3);
    drip_svg_text(page->svg, (DripFont){3.6, DRIP_INK, TRUE}, (DripPoint){tip.x - 3, tip.y + 4.5},
                  (DripPoint){1, 0}, DRIP_ALIGN_RIGHT, "N");
}

void drip_page_draw_map(const DripDrawing *drawing, int number)
{
    const DripPage *page = &drawing->pages[number];
    drip_svg_begin_clip(page->svg, drip_page_map(page));
    draw_marks(page);
    if (number == 0)
        draw_parts(drawing);
    drip_svg_end_clip(page->svg);
    for (guint i = 0; i < page->labels->len; i++)
        draw_label(page, &g_array_index(page->labels, DripLabel, i));
    draw_scale_bar(page);
    draw_north(page);
}
