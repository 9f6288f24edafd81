/* Choosing the scale, the way round of the paper, and the pages. */
#include "maps/draw/drawing.h"

enum { MOST_PARTS = 24 };

/* Kept free round the fields for labels, and shared by neighbouring parts. */
#define BORDER_MM 7
#define OVERLAP_MM 14
/* A source is left off the page when it would shrink the fields by more than this. */
#define MOST_SHRINK 1.6

DripPoint drip_paper_mm(int paper)
{
    static const double sides[] = {1189, 841, 594, 420, 297, 210};
    return (DripPoint){sides[paper + 1], sides[paper]};
}

/* The scales of a draughtsman's rule; in US units, a round number of feet to the inch. */
static double nth_scale(const DripSitePlan *plan, int n)
{
    static const double metric[] = {10, 12.5, 15, 20, 25, 30, 40, 50, 75};
    static const double feet[] = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 8};
    int decade = n / 9;
    return (plan->options.is_us ? 12 * feet[n % 9] : metric[n % 9]) * pow(10, decade);
}

/* The metres that a page shows, less a border. */
static DripPoint reach_m(const DripPage *page, double scale, double border_mm)
{
    DripBox map = drip_box_widened(drip_page_map(page), -border_mm);
    return (DripPoint){(map.high.x - map.low.x) * scale / 1000,
                       (map.high.y - map.low.y) * scale / 1000};
}

static double least_scale(const DripPage *page, DripBox box)
{
    DripPoint reach = reach_m(page, 1, BORDER_MM);
    return MAX((box.high.x - box.low.x) / reach.x, (box.high.y - box.low.y) / reach.y);
}

static int round_scale(const DripSitePlan *plan, double least)
{
    int n = 4;
    while (nth_scale(plan, n) < least)
        n++;
    return n;
}

static DripPage blank_page(const DripSitePlan *plan, int paper, gboolean is_wide,
                           gboolean has_margins)
{
    DripPoint size = drip_paper_mm(paper);
    DripPage page = {plan, is_wide ? (DripPoint){size.y, size.x} : size};
    if (!has_margins)
        page.size_mm =
            drip_point_minus(page.size_mm, (DripPoint){2 * DRIP_MARGIN_MM + 1,
                                                       2 * DRIP_MARGIN_MM + DRIP_HEADLINE_MM});
    page.frame =
        drip_box_widened((DripBox){{0, 0}, page.size_mm}, has_margins ? -DRIP_MARGIN_MM : -0.5);
    page.window = drip_panel_window(plan, page.frame);
    page.own = drip_box_widened((DripBox){{0, 0}, {0, 0}}, INFINITY);
    return page;
}

static DripBox box_to_show(const DripPage *page)
{
    const DripSitePlan *plan = page->plan;
    DripBox all = plan->land->box;
    for (int i = 0; i < drip_count_nodes(plan->farm->layout); i++)
        drip_box_add(&all, drip_layout_node(plan->farm->layout, i)->at);
    if (least_scale(page, all) <= MOST_SHRINK * least_scale(page, plan->land->box))
        return all;
    all = plan->land->box;
    for (int i = 0; i < drip_site_plan_count(plan, DRIP_LAYER_VALVE); i++)
        drip_box_add(&all, drip_site_plan_mark(plan, DRIP_LAYER_VALVE, i)->parts->at[0]);
    return all;
}

static void clear_page(gpointer data)
{
    DripPage *page = data;
    g_clear_pointer(&page->labels, g_array_unref);
    if (page->svg != NULL)
        g_string_free(page->svg, TRUE);
}

/* The whole farm, on the paper the way round that gives the larger scale. */
static DripPage whole_page(const DripSitePlan *plan, int paper, gboolean has_margins)
{
    DripPage wide = blank_page(plan, paper, TRUE, has_margins);
    DripPage tall = blank_page(plan, paper, FALSE, has_margins);
    DripBox box = box_to_show(&wide);
    int wide_scale = round_scale(plan, least_scale(&wide, box));
    int tall_scale = round_scale(plan, least_scale(&tall, box));
    DripPage page = wide_scale <= tall_scale ? wide : tall;
    page.scale = nth_scale(plan, MIN(wide_scale, tall_scale));
    page.centre = drip_box_middle(box);
    drip_page_label(&page, NULL);
    return page;
}

static gboolean shows_anything(const DripSitePlan *plan, DripBox box)
{
    for (int layer = DRIP_LAYER_LATERAL; layer < DRIP_LAYER_SOURCE; layer++) {
        for (int i = 0; i < drip_site_plan_count(plan, layer); i++) {
            const DripRing *line = drip_site_plan_mark(plan, layer, i)->parts;
            for (int k = 0; k < MAX(1, line->count - 1); k++) {
                DripPoint a = line->at[k];
                DripPoint b = drip_ring_next(line, k);
                if (drip_box_cut(box, &a, &b))
                    return TRUE;
            }
        }
    }
    return FALSE;
}

/* The pages that cover the farm at that scale, row by row from the north; NULL for too many. */
static GArray *cut_up(const DripPage *whole, double scale, int *left_out)
{
    DripBox box = drip_box_widened(box_to_show(whole), 0.01);
    DripPoint size = drip_point_minus(box.high, box.low);
    DripPoint reach = reach_m(whole, scale, OVERLAP_MM);
    int columns = (int)ceil(size.x / reach.x);
    int rows = (int)ceil(size.y / reach.y);
    g_autoptr(GArray) pages = g_array_new(FALSE, FALSE, sizeof(DripPage));
    g_array_set_clear_func(pages, clear_page);
    for (int i = 0; i < rows * columns && pages->len <= MOST_PARTS; i++) {
        int row = rows - 1 - i / columns;
        DripPage page = {whole->plan, whole->size_mm, whole->frame, whole->window, .scale = scale};
        page.own.low = (DripPoint){box.low.x + size.x * (i % columns) / columns,
                                   box.low.y + size.y * row / rows};
        page.own.high =
            (DripPoint){page.own.low.x + size.x / columns, page.own.low.y + size.y / rows};
        page.centre = drip_box_middle(page.own);
        if (shows_anything(whole->plan, page.own))
            g_array_append_val(pages, page);
    }
    if (pages->len > MOST_PARTS)
        return NULL;
    *left_out = 0;
    for (guint i = 0; i < pages->len; i++) {
        drip_page_label(&g_array_index(pages, DripPage, i), NULL);
        *left_out += g_array_index(pages, DripPage, i).left_out;
    }
    return g_steal_pointer(&pages);
}

/* The fewest parts that have room for every label, or else those that leave out fewest. */
static GArray *find_parts(const DripPage *whole, int *left_out)
{
    GArray *best = NULL;
    gboolean is_done = *left_out == 0;
    for (int n = round_scale(whole->plan, whole->scale) - 1; n >= 0; n--) {
        int missing = 0;
        g_autoptr(GArray) parts =
            is_done && best == NULL ? NULL : cut_up(whole, nth_scale(whole->plan, n), &missing);
        if (parts == NULL || (is_done && parts->len > best->len))
            break;
        if (missing < *left_out || (is_done && missing == 0)) {
            g_clear_pointer(&best, g_array_unref);
            best = g_steal_pointer(&parts);
            *left_out = missing;
            is_done = missing == 0;
        }
    }
    return best;
}

static DripDrawing *finish(const DripPage *whole, int paper, GArray *parts, int left_out)
{
    DripDrawing *drawing = g_new(DripDrawing, 1);
    int count = 1 + (parts != NULL ? (int)parts->len : 0);
    *drawing = (DripDrawing){paper, whole->size_mm.x > whole->size_mm.y, count,
                             g_new(DripPage, count), left_out};
    drawing->pages[0] = *whole;
    for (int i = 1; i < count; i++) {
        drawing->pages[i] = g_array_index(parts, DripPage, i - 1);
        g_array_index(parts, DripPage, i - 1).labels = NULL;
    }
    for (int i = 0; i < count; i++) {
        DripPage *page = &drawing->pages[i];
        page->svg = g_string_new(NULL);
        drip_svg_begin(page->svg, page->size_mm);
        drip_page_draw_map(drawing, i);
        drip_page_draw_panel(drawing, i);
        drip_svg_end(page->svg);
    }
    return drawing;
}

DripDrawing *drip_drawing_new(const DripSitePlan *plan, int paper)
{
    DripPage whole = whole_page(plan, paper, FALSE);
    int left_out = whole.left_out;
    g_autoptr(GArray) parts = find_parts(&whole, &left_out);
    if (parts != NULL) {
        clear_page(&whole);
        drip_page_label(&whole, parts);
    }
    return finish(&whole, paper, parts, left_out);
}

DripDrawing *drip_drawing_new_single(const DripSitePlan *plan, int paper)
{
    DripPage whole = whole_page(plan, paper, TRUE);
    while (whole.left_out > 0 && paper > 0) {
        clear_page(&whole);
        whole = whole_page(plan, --paper, TRUE);
    }
    return finish(&whole, paper, NULL, whole.left_out);
}

void drip_drawing_free(DripDrawing *drawing)
{
    for (int i = 0; i < drawing->n_pages; i++)
        clear_page(&drawing->pages[i]);
    g_free(drawing->pages);
    g_free(drawing);
}
