/* A place costs what it covers, and how far it is from the best one, both in about millimetres. */
#include "maps/draw/page_place.h"

#include <stdlib.h>
#include <string.h>

#define LEADING 1.12
#define PADDING_MM 0.4
#define APART_MM 0.3
#define WIDEST_MM 40
#define LEADER_COST 6
/* A label that must be there may cover a corner of a pipe. */
#define MOST_COST 70

enum { DIRECTIONS = 16 };

DripPlacing drip_placing_start(DripPage *page, DripRoom *room, DripPlanLayer layer)
{
    return (DripPlacing){page, room, {layer, {.height_mm = PADDING_MM}}, INFINITY};
}

void drip_placing_add_line(DripPlacing *placing, DripFont font, const char *format, ...)
{
    DripLabel *label = &placing->label;
    DripWords *line = &label->lines[label->n_lines];
    va_list values;
    va_start(values, format);
    g_autofree char *text = g_strdup_vprintf(format, values);
    va_end(values);
    const char *end = text + drip_text_fit(font, text, WIDEST_MM);
    g_snprintf(line->text, sizeof line->text, "%.*s%s", (int)(end - text), text,
               *end != '\0' ? "\u2026" : "");
    label->fonts[label->n_lines++] = font;
    label->patch.width_mm =
        MAX(label->patch.width_mm, drip_text_width_mm(font, line->text) + 2 * PADDING_MM +
                                       (label->layer == DRIP_LAYER_BLOCK ? 1 : 0));
    label->patch.height_mm += LEADING * font.size_mm;
}

DripPoint drip_label_baseline(const DripLabel *label, int line)
{
    double down_mm = PADDING_MM / 2 + 0.9 * label->fonts[line].size_mm;
    for (int i = 0; i < line; i++)
        down_mm += LEADING * label->fonts[i].size_mm;
    return drip_patch_point(label->patch, 0, down_mm / label->patch.height_mm - 0.5);
}

/* `leader` is NULL or the two ends of one. */
static void offer(DripPlacing *placing, DripPoint centre, DripPoint along, double cost,
                  const DripPoint *leader)
{
    DripPatch patch = placing->label.patch;
    gboolean is_upright = along.x > 0.02 || (along.x > -0.02 && along.y < 0);
    patch.centre = centre;
    patch.along = is_upright ? along : (DripPoint){-along.x, -along.y};
    if (cost < placing->cost)
        cost += drip_room_cost(placing->room, patch, DRIP_ROOM_SYMBOL);
    if (cost < placing->cost && leader != NULL) {
        /* It starts on what it points at. */
        DripPoint clear = drip_point_step(leader[0], drip_point_towards(leader[0], leader[1]), 1.6);
        cost += 0.5 * drip_room_cost(placing->room, drip_patch_of_line(clear, leader[1], 0.1),
                                     DRIP_ROOM_TAKEN);
    }
    if (!(cost < placing->cost - 1e-6))
        return;
    placing->cost = cost;
    placing->label.patch = patch;
    placing->label.has_leader = leader != NULL;
    if (leader != NULL)
        memcpy(placing->label.leader, leader, sizeof placing->label.leader);
}

void drip_placing_offer(DripPlacing *placing, DripPoint centre, DripPoint along, double cost)
{
    offer(placing, centre, along, cost, NULL);
}

void drip_placing_offer_beside(DripPlacing *placing, DripPoint a, DripPoint b, double gap_mm)
{
    DripPoint along = drip_point_towards(a, b);
    DripPatch patch = placing->label.patch;
    /* It may overhang a short pipe a little. */
    double spare_mm = drip_point_distance(a, b) - 0.8 * patch.width_mm;
    for (int i = -6; spare_mm >= 0 && i <= 6; i++) {
        DripPoint at = drip_point_step(drip_point_between(a, b, 0.5), along, spare_mm * i / 13);
        for (int side = -1; side <= 1; side += 2)
            offer(
                placing,
                drip_point_step(at, drip_point_left(along), side * (gap_mm + patch.height_mm / 2)),
                along, 0.4 * abs(i), NULL);
    }
}

void drip_placing_offer_round(DripPlacing *placing, DripPoint point, double gap_mm,
                              gboolean may_touch, double cost)
{
    static const double leaders_mm[] = {0, 3.5, 6.5, 10, 14, 19};
    DripPoint half = {placing->label.patch.width_mm / 2, placing->label.patch.height_mm / 2};
    for (gsize i = may_touch ? 0 : 1; i < G_N_ELEMENTS(leaders_mm); i++) {
        for (int k = 0; k < DIRECTIONS; k++) {
            DripPoint way = {cos(2 * G_PI * k / DIRECTIONS), -sin(2 * G_PI * k / DIRECTIONS)};
            DripPoint leader[] = {
                drip_point_step(point, way, gap_mm),
                drip_point_step(point, way, gap_mm + (i > 0 ? leaders_mm[i] : 1.1))};
            /* The label meets the leader with the middle of a side, or with a corner. */
            DripPoint centre = {leader[1].x + half.x * CLAMP(2.5 * way.x, -1, 1),
                                leader[1].y + half.y * CLAMP(2.5 * way.y, -1, 1)};
            offer(placing, centre, (DripPoint){1, 0},
                  cost + (i > 0 ? LEADER_COST + leaders_mm[i] : 0), i > 0 ? leader : NULL);
        }
    }
}

gboolean drip_placing_settle(DripPlacing *placing, double most)
{
    const DripLabel *label = &placing->label;
    DripPatch patch = label->patch;
    if (!(placing->cost < most))
        return FALSE;
    patch.width_mm += 2 * APART_MM;
    patch.height_mm += 2 * APART_MM;
    drip_room_take(placing->room, patch, DRIP_ROOM_TAKEN);
    if (label->has_leader)
        drip_room_take(placing->room, drip_patch_of_line(label->leader[0], label->leader[1], 0.2),
                       DRIP_ROOM_SYMBOL);
    g_array_append_vals(placing->page->labels, label, 1);
    return TRUE;
}

void drip_placing_insist(DripPlacing *placing, DripPoint local)
{
    if (!drip_placing_settle(placing, MOST_COST) && drip_box_holds(placing->page->own, local))
        placing->page->left_out++;
}

gboolean drip_page_edge(const DripPage *page, const DripRing *part, int corner, DripPoint *ends)
{
    ends[0] = drip_page_from_land(page, part->at[corner]);
    ends[1] = drip_page_from_land(page, drip_ring_next(part, corner));
    return drip_box_cut(drip_page_map(page), &ends[0], &ends[1]);
}
