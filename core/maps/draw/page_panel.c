/* The title block and the legend: lines of one height, which flow down the columns. */
#include <string.h>

#include "farm/results/verdict.h"
#include "maps/draw/page.h"

enum { MOST_PIPES = 9, MOST_SHIFTS = 12, MOST_PLANTINGS = 3, SWATCHES = 6, MOST_FAULT_LINES = 4 };
enum { RED = 0xB3261E };

#define COLUMN_MM 62.0
#define LINE_MM 3.7
#define INSET_MM 2.5
#define SAMPLE_MM 8
#define TEXT_MM (COLUMN_MM - 2 * INSET_MM)
/* On a screen, small type runs wider than in print. */
#define SCREEN_SHARE 0.95

typedef enum { PLAIN, HEADING, SAMPLE, SHIFT, SHIFTS } Kind;

typedef struct {
    Kind kind;
    int number; /* the layer of a sample, or the first shift */
    DripFont font;
    char *text;
    DripWords right;
} Line;

static const DripFont plain = {2.4, DRIP_INK};
static const DripFont faint = {2.2, DRIP_FAINT_INK};

static void clear_line(gpointer data)
{
    g_free(((Line *)data)->text);
}

/* Text too long for its line goes on to others, up to `most` in all. */
G_GNUC_PRINTF(4, 5) static void add(GArray *lines, Line line, int most, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *text = g_strdup_vprintf(format, values);
    va_end(values);
    double width_mm =
        SCREEN_SHARE * TEXT_MM - (line.kind >= SAMPLE ? SAMPLE_MM : 0) -
        (line.right.text[0] != '\0' ? drip_text_width_mm(line.font, line.right.text) + 1 : 0);
    const char *rest = text;
    do {
        gboolean is_cut = --most == 0 && rest[drip_text_fit(line.font, rest, width_mm)] != '\0';
        int length = drip_text_fit(line.font, rest, width_mm - (is_cut ? line.font.size_mm : 0));
        line.text = g_strdup_printf("%.*s%s", length, rest, is_cut ? "\u2026" : "");
        g_array_append_val(lines, line);
        line = (Line){PLAIN, .font = line.font};
        rest += length + (rest[length] == ' ');
    } while (*rest != '\0' && most > 0);
}

static void add_heading(GArray *lines, const char *text)
{
    add(lines, (Line){HEADING, .font = {2.5, DRIP_INK, TRUE}}, 1, "%s", text);
}

static void add_fact(GArray *lines, const char *label, DripWords value)
{
    add(lines, (Line){PLAIN, .font = plain, .right = value}, 1, "%s", label);
}

static void add_title(GArray *lines, const DripSitePlan *plan, const DripDrawing *drawing,
                      int number)
{
    const DripFarm *farm = plan->farm;
    g_autoptr(GPtrArray) reasons = drip_farm_reasons(farm);
    double scale = drawing != NULL ? drawing->pages[number].scale : 1;
    add(lines, (Line){PLAIN, .font = {3.4, DRIP_INK, TRUE}}, 2, "%s",
        plan->options.title[0] != '\0' ? plan->options.title : "Drip irrigation plan");
    if (reasons->len > 0)
        add(lines, (Line){PLAIN, .font = {2.4, RED, TRUE}}, MOST_FAULT_LINES,
            "This design fails: %s", (const char *)reasons->pdata[0]);
    add_fact(lines, "Scale",
             drip_words(plan->options.is_us ? "1:%s on A%d (1 in = %s ft)" : "1:%s on A%d%.0s",
                        drip_digits(scale, 7).text, drawing != NULL ? drawing->paper : 4,
                        drip_digits(scale / 12, 7).text));
    add_fact(lines, "Page",
             drip_words("%d of %d", number + 1, drawing != NULL ? drawing->n_pages : 1));
    add_fact(lines, "Drawn with dripcalc " DRIPCALC_VERSION,
             drip_words("%.40s", plan->options.date));
    add_fact(lines, "Design", plan->stamp);
    add_fact(lines, "Area", drip_site_plan_show(plan, plan->land->area_m2, DRIP_AREA));
    add_fact(lines, "Watering a day", drip_site_plan_show(plan, farm->solution->hours, DRIP_HOURS));
}

static void add_sample(GArray *lines, DripPlanLayer layer, const char *text, DripWords right)
{
    add(lines, (Line){SAMPLE, layer, plain, .right = right}, 1, "%s", text);
}

static void add_legend(GArray *lines, const DripSitePlan *plan, const DripPage *page)
{
    DripWords none = {""};
    int least = G_MAXINT;
    int most = 1;
    for (int i = 0; page != NULL && i < plan->land->n_plots; i++) {
        int step = drip_page_lateral_step(
            page, drip_planting_line_spacing_m(&plan->farm->job->plantings[i]));
        least = MIN(least, step);
        most = MAX(most, step);
    }
    add_heading(lines, "Legend");
    add_sample(lines, DRIP_LAYER_SOURCE, "Source, with flow and head needed", none);
    add_sample(lines, DRIP_LAYER_VALVE, "Valve, with head after it and flow", none);
    add_sample(lines, DRIP_LAYER_FIELD, "Edge of field", none);
    add_sample(lines, DRIP_LAYER_BLOCK, "Edge of block", none);
    add_sample(lines, DRIP_LAYER_LATERAL,
               most == 1       ? "Lateral"
               : least == most ? drip_words("Lateral; 1 in %d is drawn", most).text
                               : "Lateral; not all are drawn",
               none);
    if (plan->interval_m > 0)
        add_sample(lines, DRIP_LAYER_CONTOUR,
                   drip_words("Contour, every %s",
                              drip_site_plan_show(plan, plan->interval_m, DRIP_LENGTH).text)
                       .text,
                   none);
    if (!plan->options.is_us)
        add(lines, (Line){PLAIN, .font = faint}, 1, "A gauge shows 10 m of head as 0.98 bar.");
}

/* Each pipe that is used, with its whole length, from the widest down. */
static void add_pipes(GArray *lines, const DripSitePlan *plan, DripPlanLayer layer)
{
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    for (int count = 0; count <= MOST_PIPES; count++) {
        const DripMark *widest = NULL;
        double length_m = 0;
        for (int i = 0; i < drip_site_plan_count(plan, layer); i++) {
            const DripMark *mark = drip_site_plan_mark(plan, layer, i);
            if (!g_hash_table_contains(listed, mark->pipe) &&
                (widest == NULL ||
                 mark->figures[DRIP_FIGURE_BORE] > widest->figures[DRIP_FIGURE_BORE]))
                widest = mark;
        }
        if (widest == NULL)
            return;
        for (int i = 0; i < drip_site_plan_count(plan, layer); i++) {
            const DripMark *mark = drip_site_plan_mark(plan, layer, i);
            if (count == MOST_PIPES ? !g_hash_table_contains(listed, mark->pipe)
                                    : strcmp(mark->pipe, widest->pipe) == 0)
                length_m += mark->figures[DRIP_FIGURE_LENGTH];
        }
        if (count == 0)
            add_heading(lines, drip_layer_styles[layer].plural);
        add_sample(lines, layer, count < MOST_PIPES ? widest->pipe : "Narrower pipes",
                   drip_site_plan_show(plan, length_m, DRIP_LENGTH));
        g_hash_table_add(listed, (gpointer)widest->pipe);
    }
}

static char *describe_planting(const DripSitePlan *plan, const DripPlanting *planting)
{
    double spacing_m = planting->lateral.spacing_m;
    double apart_m = drip_planting_line_spacing_m(planting);
    gboolean us = plan->options.is_us;
    DripWords bore =
        drip_words("bore %.40s", drip_site_plan_show(plan, planting->bore_mm, DRIP_BORE).text);
    const DripPipe *dripline = planting->dripline;
    const char *tube = planting->tube != NULL ? planting->tube : bore.text;
    double flow_lph = drip_planting_outlet_lph(planting);
    DripWords flow = drip_site_plan_show(plan, flow_lph, DRIP_FLOW);
    gboolean is_in_name = dripline != NULL && g_str_has_suffix(dripline->name, flow.text);
    return g_strdup_printf(
        "%s%s%s every\u00A0%s\u00A0%s, laid\u00A0%s\u00A0%s\u00A0apart",
        dripline != NULL ? dripline->name : tube, is_in_name ? "" : ", ",
        is_in_name ? "" : flow.text,
        drip_digits(us ? 12 * spacing_m / DRIP_FOOT_M : spacing_m, 3).text, us ? "in" : "m",
        drip_digits(us ? apart_m / DRIP_FOOT_M : apart_m, 3).text, us ? "ft" : "m");
}

static void add_plantings(GArray *lines, const DripSitePlan *plan)
{
    const DripPlanting *plantings = plan->farm->job->plantings;
    g_autofree char *first = describe_planting(plan, &plantings[0]);
    gboolean are_alike = TRUE;
    double length_m = 0;
    for (int i = 1; i < plan->land->n_plots; i++) {
        g_autofree char *other = describe_planting(plan, &plantings[i]);
        are_alike = are_alike && strcmp(first, other) == 0;
    }
    for (int i = 0; i < drip_site_plan_count(plan, DRIP_LAYER_BLOCK); i++)
        length_m += drip_site_plan_mark(plan, DRIP_LAYER_BLOCK, i)->figures[DRIP_FIGURE_LENGTH];
    add_heading(lines, "Laterals");
    add_fact(lines, drip_words("%d in all", drip_site_plan_count(plan, DRIP_LAYER_LATERAL)).text,
             drip_site_plan_show(plan, length_m, DRIP_LENGTH));
    first[0] = g_ascii_toupper(first[0]);
    if (are_alike)
        add(lines, (Line){PLAIN, .font = plain}, 3, "%s", first);
    for (int i = 0; !are_alike && i < MIN(plan->land->n_plots, MOST_PLANTINGS); i++) {
        g_autofree char *text = describe_planting(plan, &plantings[i]);
        add(lines, (Line){PLAIN, .font = plain}, 3, "%s: %s",
            drip_site_plan_mark(plan, DRIP_LAYER_FIELD, i)->name, text);
    }
    if (!are_alike && plan->land->n_plots > MOST_PLANTINGS)
        add(lines, (Line){PLAIN, .font = faint}, 1, "The workbook has the other fields.");
}

static void add_shifts(GArray *lines, const DripSitePlan *plan)
{
    const DripFarm *farm = plan->farm;
    add_heading(lines, "Shifts");
    for (int shift = 1; shift <= farm->solution->n_shifts; shift++) {
        Line line = {farm->solution->n_shifts > MOST_SHIFTS ? SHIFTS : SHIFT, shift, plain};
        if (line.kind == SHIFTS && shift % SWATCHES == 1)
            add(lines, line, 1, "%s", "");
        if (line.kind == SHIFTS || farm->solution->shifts[shift].flow_lph == 0)
            continue;
        line.right = drip_site_plan_show(plan, farm->solution->shifts[shift].hours, DRIP_HOURS);
        add(lines, line, 1, "%d:  %s", shift,
            drip_site_plan_show(plan, farm->solution->shifts[shift].flow_lph, DRIP_FLOW).text);
    }
}

/* Without a drawing, they serve to be counted. */
static GArray *make_lines(const DripSitePlan *plan, const DripDrawing *drawing, int number)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(Line));
    g_array_set_clear_func(lines, clear_line);
    add_title(lines, plan, drawing, number);
    add_legend(lines, plan, drawing != NULL ? &drawing->pages[number] : NULL);
    add_pipes(lines, plan, DRIP_LAYER_MAIN);
    add_pipes(lines, plan, DRIP_LAYER_SUBMAIN);
    add_plantings(lines, plan);
    add_shifts(lines, plan);
    return lines;
}

/* Where a line stands, counted in half lines down the columns. A heading has half a line above it,
 * and is not left at the foot. */
static int next_place(const Line *line, int place, int per_column)
{
    int down = place % per_column;
    if (line->kind == HEADING && down > 0)
        place++;
    return down + (line->kind == HEADING ? 7 : 2) > per_column
               ? (place - down) / per_column * per_column + per_column
               : place;
}

static int count_columns(const GArray *lines, int per_column)
{
    int place = 0;
    for (guint i = 0; i < lines->len; i++)
        place = next_place(&g_array_index(lines, Line, i), place, per_column) + 2;
    return (place + per_column - 1) / per_column;
}

static int halves_in(double height_mm)
{
    return (int)((height_mm - 2 * INSET_MM) * 2 / LINE_MM + 1e-6);
}

DripBox drip_panel_window(const DripSitePlan *plan, DripBox frame)
{
    g_autoptr(GArray) lines = make_lines(plan, NULL, 0);
    DripPoint size = drip_point_minus(frame.high, frame.low);
    int per_column = 20;
    if (size.x > size.y) {
        frame.high.x -= COLUMN_MM * count_columns(lines, halves_in(size.y));
        return frame;
    }
    while (count_columns(lines, per_column) * COLUMN_MM > size.x)
        per_column++;
    frame.high.y -= per_column * LINE_MM / 2 + 2 * INSET_MM;
    return frame;
}

static void draw_swatch(GString *svg, DripPoint at, int shift, double width_mm)
{
    drip_svg_box(svg, (DripPen){drip_shift_colour(shift), DRIP_FAINT_INK, 0.12},
                 (DripBox){{at.x, at.y - 1.5}, {at.x + width_mm, at.y + 1.5}});
}

/* `at` is at the left, half way up the line. */
static void draw_line(const DripPage *page, const Line *line, DripPoint at)
{
    DripPoint level = {1, 0};
    double baseline = at.y + 0.35 * line->font.size_mm;
    if (line->kind == SAMPLE && line->number >= DRIP_LAYER_VALVE)
        drip_svg_symbol(page->svg, line->number, (DripPoint){at.x + 3, at.y});
    else if (line->kind == SAMPLE)
        drip_svg_shape(page->svg, drip_layer_pen(line->number), (DripPoint[]){at, {at.x + 6, at.y}},
                       2);
    else if (line->kind == SHIFT)
        draw_swatch(page->svg, at, line->number, 6);
    for (int i = 0; line->kind == SHIFTS && i < SWATCHES &&
                    line->number + i <= page->plan->farm->solution->n_shifts;
         i++) {
        double step_mm = TEXT_MM / SWATCHES;
        draw_swatch(page->svg, drip_point_step(at, level, i * step_mm), line->number + i,
                    step_mm - 1);
        drip_svg_text(page->svg, plain, (DripPoint){at.x + (i + 0.5) * step_mm - 0.5, baseline},
                      level, DRIP_ALIGN_CENTRE, drip_digits(line->number + i, 3).text);
    }
    if (line->text[0] != '\0')
        drip_svg_text(page->svg, line->font,
                      (DripPoint){at.x + (line->kind >= SAMPLE ? SAMPLE_MM : 0), baseline}, level,
                      DRIP_ALIGN_LEFT, line->text);
    if (line->right.text[0] != '\0')
        drip_svg_text(page->svg, line->font, (DripPoint){at.x + TEXT_MM, baseline}, level,
                      DRIP_ALIGN_RIGHT, line->right.text);
}

void drip_page_draw_panel(const DripDrawing *drawing, int number)
{
    const DripPage *page = &drawing->pages[number];
    g_autoptr(GArray) lines = make_lines(page->plan, drawing, number);
    DripPoint corner = drawing->is_wide ? (DripPoint){page->window.high.x, page->frame.low.y}
                                        : (DripPoint){page->frame.low.x, page->window.high.y};
    int per_column = halves_in(page->frame.high.y - corner.y);
    for (int i = 0, place = 0; i < (int)lines->len; i++, place += 2) {
        const Line *line = &g_array_index(lines, Line, i);
        place = next_place(line, place, per_column);
        int column = place / per_column;
        DripPoint at = {corner.x + column * COLUMN_MM + INSET_MM,
                        corner.y + INSET_MM + (place % per_column + 1) * LINE_MM / 2};
        if (line->kind == HEADING && place % per_column > 0)
            drip_svg_shape(
                page->svg, (DripPen){DRIP_NO_COLOUR, DRIP_FAINT_INK, 0.12},
                (DripPoint[]){{at.x, at.y - 0.7 * LINE_MM}, {at.x + TEXT_MM, at.y - 0.7 * LINE_MM}},
                2);
        draw_line(page, line, at);
    }
    if (drawing->left_out > 0)
        drip_svg_text(page->svg, (DripFont){2.4, RED},
                      (DripPoint){page->window.high.x - 16, page->window.high.y - 2.5},
                      (DripPoint){1, 0}, DRIP_ALIGN_RIGHT,
                      "Some labels found no room; see the workbook's tables.");
    drip_svg_box(page->svg, (DripPen){DRIP_NO_COLOUR, DRIP_INK, 0.2}, page->window);
    drip_svg_box(page->svg, (DripPen){DRIP_NO_COLOUR, DRIP_INK, 0.4}, page->frame);
}
