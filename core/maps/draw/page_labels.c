/* What is written on the map. Those with the least choice of place go first. */
#include <stdlib.h>

#include "maps/draw/page_place.h"

enum { LINE_WEIGHT = 1, PIPE_WEIGHT = 40, MOST_TRIES = 6 };

/* A label that the plan cannot do without. */
typedef struct {
    DripPlanLayer layer;
    const DripMark *mark;
} Need;

static const DripPoint level = {1, 0};

static void take_layer(const DripPage *page, DripRoom *room, DripPlanLayer layer, int weight)
{
    for (int i = 0; i < drip_site_plan_count(page->plan, layer); i++) {
        const DripMark *mark = drip_site_plan_mark(page->plan, layer, i);
        for (const DripRing *part = mark->parts; part < mark->parts + mark->n_parts; part++) {
            DripPoint ends[2];
            for (int k = 0; k < part->count - (layer > DRIP_LAYER_BLOCK); k++)
                if (drip_page_edge(page, part, k, ends))
                    drip_room_take(
                        room, drip_patch_of_line(ends[0], ends[1], drip_layer_pen(layer).width_mm),
                        weight);
        }
        double side_mm = layer == DRIP_LAYER_VALVE ? 1.8 * DRIP_VALVE_MM : 2 * DRIP_SOURCE_MM;
        if (layer >= DRIP_LAYER_VALVE)
            drip_room_take(
                room,
                (DripPatch){drip_page_from_land(page, mark->parts->at[0]), level, side_mm, side_mm},
                DRIP_ROOM_SYMBOL);
    }
}

/* Where the main from a distant source comes onto the map. */
static gboolean find_entry(const DripPage *page, DripPoint source, DripPoint *entry)
{
    double least_mm = INFINITY;
    for (int i = 0; i < drip_site_plan_count(page->plan, DRIP_LAYER_MAIN); i++) {
        const DripRing *line = drip_site_plan_mark(page->plan, DRIP_LAYER_MAIN, i)->parts;
        DripPoint ends[2];
        for (int k = 0; k + 1 < line->count; k++) {
            if (drip_page_edge(page, line, k, ends) &&
                drip_point_distance(source, ends[0]) < least_mm) {
                least_mm = drip_point_distance(source, ends[0]);
                *entry = ends[0];
            }
        }
    }
    return isfinite(least_mm);
}

static void label_source(DripPage *page, DripRoom *room)
{
    const DripMark *mark = drip_site_plan_mark(page->plan, DRIP_LAYER_SOURCE, 0);
    DripPlacing placing = drip_placing_start(page, room, DRIP_LAYER_SOURCE);
    DripFont font = {DRIP_SMALL_TYPE_MM, drip_layer_styles[DRIP_LAYER_SOURCE].colour};
    DripPoint at = drip_page_from_land(page, mark->parts->at[0]);
    gboolean is_shown = drip_box_holds(drip_page_map(page), at);
    gboolean is_whole_farm = !isfinite(page->own.low.x);
    DripPoint entry = at;
    if (!is_shown && !(is_whole_farm && find_entry(page, at, &entry)))
        return;
    drip_placing_add_line(&placing, (DripFont){2.6, font.colour, TRUE}, "%s", mark->name);
    drip_placing_add_line(&placing, font, "%s at %s",
                          drip_mark_show(page->plan, mark, DRIP_FIGURE_FLOW).text,
                          drip_mark_show(page->plan, mark, DRIP_FIGURE_HEAD).text);
    if (!is_shown)
        drip_placing_add_line(
            &placing, font, "%s off the page",
            drip_site_plan_show(
                page->plan, round(drip_point_distance(at, entry) * page->scale / 1000), DRIP_LENGTH)
                .text);
    drip_placing_offer_round(&placing, entry, 1.3 * DRIP_SOURCE_MM, TRUE, 0);
    drip_placing_insist(&placing, mark->parts->at[0]);
}

static void label_valve(DripPage *page, DripRoom *room, const DripMark *mark)
{
    DripPlacing placing = drip_placing_start(page, room, DRIP_LAYER_VALVE);
    DripPoint at = drip_page_from_land(page, mark->parts->at[0]);
    if (!drip_box_holds(drip_page_map(page), at))
        return;
    drip_placing_add_line(&placing, (DripFont){2.4, DRIP_INK, TRUE}, "%s%s: %s",
                          g_ascii_isdigit(mark->name[0]) ? "V" : "", mark->name,
                          drip_mark_show(page->plan, mark, DRIP_FIGURE_HEAD).text);
    drip_placing_add_line(&placing, (DripFont){DRIP_SMALL_TYPE_MM, DRIP_INK}, "%s",
                          drip_mark_show(page->plan, mark, DRIP_FIGURE_FLOW).text);
    /* Beside another valve or the source, only a leader tells whose it is. */
    gboolean is_alone = TRUE;
    for (int layer = DRIP_LAYER_VALVE; layer <= DRIP_LAYER_SOURCE; layer++) {
        for (int i = 0; i < drip_site_plan_count(page->plan, layer); i++) {
            const DripMark *other = drip_site_plan_mark(page->plan, layer, i);
            DripPoint there = drip_page_from_land(page, other->parts->at[0]);
            is_alone = is_alone && (other == mark || drip_point_distance(at, there) > 9);
        }
    }
    drip_placing_offer_round(&placing, at, DRIP_VALVE_MM, is_alone, 0);
    drip_placing_insist(&placing, mark->parts->at[0]);
}

static void label_pipe(DripPage *page, DripRoom *room, DripPlanLayer layer, const DripMark *mark)
{
    DripPlacing placing = drip_placing_start(page, room, layer);
    DripPoint longest[2] = {{0, 0}, {0, 0}};
    drip_placing_add_line(
        &placing,
        (DripFont){DRIP_SMALL_TYPE_MM, drip_layer_styles[layer].colour, layer == DRIP_LAYER_MAIN},
        "%s, %s", mark->size, drip_mark_show(page->plan, mark, DRIP_FIGURE_LENGTH).text);
    for (int i = 0; i + 1 < mark->parts->count; i++) {
        DripPoint ends[2];
        if (!drip_page_edge(page, mark->parts, i, ends))
            continue;
        for (int k = 0; k < 2; k++)
            drip_placing_offer_beside(&placing, ends[0], ends[1], 0.9 + 0.5 * k);
        if (drip_point_distance(ends[0], ends[1]) > drip_point_distance(longest[0], longest[1])) {
            longest[0] = ends[0];
            longest[1] = ends[1];
        }
    }
    if (drip_point_distance(longest[0], longest[1]) == 0)
        return;
    for (int i = -2; i <= 2; i++)
        drip_placing_offer_round(
            &placing, drip_point_between(longest[0], longest[1], 0.5 + 0.17 * i),
            drip_point_distance(longest[0], longest[1]) < 6 ? 1 : 0.3, FALSE, 2 + abs(i));
    drip_placing_insist(&placing,
                        drip_page_to_land(page, drip_point_between(longest[0], longest[1], 0.5)));
}

static void label_part(DripPage *page, DripRoom *room, const DripPage *part, int number)
{
    DripPlacing placing = drip_placing_start(page, room, DRIP_LAYER_FIELD);
    DripPoint corner = drip_page_from_land(page, (DripPoint){part->own.low.x, part->own.high.y});
    drip_placing_add_line(&placing, (DripFont){3, DRIP_PART_INK, TRUE}, "Page %d", number);
    for (int i = 0; i < 8; i++)
        drip_placing_offer(&placing, (DripPoint){corner.x + 7.5, corner.y + 3 + 2 * i}, level,
                           8 * i);
    drip_placing_settle(&placing, INFINITY);
}

static int by_length(gconstpointer a, gconstpointer b)
{
    double first = ((const Need *)a)->mark->figures[DRIP_FIGURE_LENGTH];
    double second = ((const Need *)b)->mark->figures[DRIP_FIGURE_LENGTH];
    return (first > second + 1e-6) - (first < second - 1e-6);
}

static void add_needs(GArray *needs, const DripSitePlan *plan, DripPlanLayer layer)
{
    for (int i = 0; i < drip_site_plan_count(plan, layer); i++)
        g_array_append_vals(needs, &(Need){layer, drip_site_plan_mark(plan, layer, i)}, 1);
}

static GArray *list_needs(const DripSitePlan *plan, gboolean is_key)
{
    GArray *needs = g_array_new(FALSE, FALSE, sizeof(Need));
    if (!is_key) {
        add_needs(needs, plan, DRIP_LAYER_MAIN);
        add_needs(needs, plan, DRIP_LAYER_SUBMAIN);
        g_array_sort(needs, by_length);
        for (int i = drip_site_plan_count(plan, DRIP_LAYER_VALVE) - 1; i >= 0; i--)
            g_array_prepend_vals(
                needs, &(Need){DRIP_LAYER_VALVE, drip_site_plan_mark(plan, DRIP_LAYER_VALVE, i)},
                1);
    }
    add_needs(needs, plan, DRIP_LAYER_SOURCE);
    add_needs(needs, plan, DRIP_LAYER_BLOCK);
    return needs;
}

/* Those that find no room are moved to the front, for another try. */
static void meet_needs(DripPage *page, DripRoom *room, GArray *needs)
{
    for (guint i = 0; i < needs->len; i++) {
        Need need = g_array_index(needs, Need, i);
        int before = page->left_out;
        if (need.layer == DRIP_LAYER_VALVE)
            label_valve(page, room, need.mark);
        else if (need.layer == DRIP_LAYER_SOURCE)
            label_source(page, room);
        else if (need.layer == DRIP_LAYER_BLOCK)
            drip_page_label_block(page, room, need.mark);
        else
            label_pipe(page, room, need.layer, need.mark);
        if (page->left_out > before)
            g_array_prepend_val(g_array_remove_index(needs, i), need);
    }
}

void drip_page_label(DripPage *page, const GArray *parts)
{
    g_autoptr(GArray) needs = list_needs(page->plan, parts != NULL);
    DripRoom room = {0};
    page->labels = g_array_new(FALSE, FALSE, sizeof(DripLabel));
    for (int tries = 1; tries <= MOST_TRIES; tries++) {
        page->left_out = 0;
        g_array_set_size(page->labels, 0);
        drip_room_clear(&room);
        drip_room_init(&room, drip_box_widened(drip_page_map(page), -0.5));
        take_layer(page, &room, DRIP_LAYER_FIELD, 2 * LINE_WEIGHT);
        take_layer(page, &room, DRIP_LAYER_BLOCK, LINE_WEIGHT);
        for (int layer = DRIP_LAYER_MAIN; layer < DRIP_N_LAYERS; layer++)
            take_layer(page, &room, layer, PIPE_WEIGHT);
        for (guint i = 0; parts != NULL && i < parts->len; i++)
            label_part(page, &room, &g_array_index(parts, DripPage, i), (int)i + 2);
        meet_needs(page, &room, needs);
        if (page->left_out == 0 || page->left_out > MOST_TRIES - tries)
            break;
    }
    drip_page_label_land(page, &room);
    drip_room_clear(&room);
}
