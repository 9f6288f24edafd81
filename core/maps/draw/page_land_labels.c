/* The labels of blocks, fields and contours, which may stand anywhere on what they name. */
#include <stdlib.h>

#include "maps/draw/page_place.h"

enum { BLOCK_SAMPLES = 12 };

/* A label that the plan can do without may cover next to nothing. */
#define IDLE_COST 6
#define OVERHANG_COST 10

static const DripPoint level = {1, 0};

/* How far a point is inside an area; not above 0 outside it. */
static double depth_m(const DripMark *mark, DripPoint point)
{
    gboolean is_inside = FALSE;
    double least_m = INFINITY;
    for (int i = 0; i < mark->n_parts; i++) {
        is_inside ^= drip_ring_contains(&mark->parts[i], point);
        least_m = fmin(least_m, drip_ring_distance(&mark->parts[i], point));
    }
    return is_inside ? least_m : 0;
}

/* Offers places all over the area, the deeper the better. Gives the deepest, if any is on the map.
 */
static gboolean offer_within(DripPlacing *placing, const DripMark *mark, DripPoint *deepest)
{
    const DripPage *page = placing->page;
    DripBox map = drip_page_map(page);
    DripBox box = DRIP_EMPTY_BOX;
    double most_mm = 0;
    double half_mm = placing->label.patch.width_mm / 2;
    for (int i = 0; i < mark->n_parts; i++)
        for (int k = 0; k < mark->parts[i].count; k++)
            drip_box_add(&box,
                         drip_box_clamp(map, drip_page_from_land(page, mark->parts[i].at[k])));
    DripPoint size = drip_point_minus(box.high, box.low);
    DripPoint middle = drip_box_middle(box);
    for (int i = 0; size.x > 0 && size.y > 0 && i < (BLOCK_SAMPLES + 1) * (BLOCK_SAMPLES + 1);
         i++) {
        int row = i / (BLOCK_SAMPLES + 1);
        DripPoint at = {box.low.x + size.x * (i % (BLOCK_SAMPLES + 1) + 0.5) / (BLOCK_SAMPLES + 1),
                        box.low.y + size.y * (row + 0.5) / (BLOCK_SAMPLES + 1)};
        double depth_mm = depth_m(mark, drip_page_to_land(page, at)) * 1000 / page->scale;
        double cost = 0.4 * MAX(0, 12 - depth_mm) + 0.02 * drip_point_distance(at, middle);
        for (int side = -1; depth_mm > 0 && depth_mm < half_mm && side <= 1; side += 2)
            if (depth_m(mark,
                        drip_page_to_land(page, drip_point_step(at, level, side * half_mm))) == 0)
                cost += OVERHANG_COST;
        if (depth_mm > 0.3 * placing->label.patch.height_mm)
            drip_placing_offer(placing, at, level, cost);
        if (depth_mm > most_mm) {
            most_mm = depth_mm;
            *deepest = at;
        }
    }
    return most_mm > 0;
}

/* In full where it fits in the block; else shorter, and last on a leader. The colour tells the
 * shift as long as none is used twice. */
void drip_page_label_block(DripPage *page, DripRoom *room, const DripMark *mark)
{
    DripFont small = {DRIP_SMALL_TYPE_MM, DRIP_INK};
    for (int lines = 3; lines >= 1; lines--) {
        DripPlacing placing = drip_placing_start(page, room, DRIP_LAYER_BLOCK);
        DripPoint deepest;
        drip_placing_add_line(&placing, (DripFont){3.4, DRIP_INK, TRUE}, "%s", mark->name);
        if (lines > 1 || page->plan->farm->solution->n_shifts > DRIP_SHIFT_COLOURS)
            drip_placing_add_line(&placing, small, "shift %s",
                                  drip_mark_show(page->plan, mark, DRIP_FIGURE_SHIFT).text);
        if (lines == 3)
            drip_placing_add_line(&placing, small, "%s laterals",
                                  drip_mark_show(page->plan, mark, DRIP_FIGURE_LATERALS).text);
        if (!offer_within(&placing, mark, &deepest))
            return;
        if (lines == 1) {
            drip_placing_offer_round(&placing, deepest, 0, FALSE, 8);
            if (drip_box_holds(page->own, drip_page_to_land(page, deepest)))
                drip_placing_insist(&placing, drip_page_to_land(page, deepest));
        } else if (drip_placing_settle(&placing, lines == 3 ? 9 : 16)) {
            return;
        }
    }
}

/* Outside the field, along one of its edges. */
static void offer_outside(DripPlacing *placing, const DripMark *field, int edge, double gap_mm)
{
    const DripPage *page = placing->page;
    DripPoint ends[2];
    if (!drip_page_edge(page, field->parts, edge, ends))
        return;
    /* The page's y runs down, so its left is the land's right. */
    DripPoint along = drip_point_towards(ends[0], ends[1]);
    for (int k = -3; k <= 3 && drip_point_distance(ends[0], ends[1]) > 25; k++) {
        DripPoint at = drip_point_step(drip_point_between(ends[0], ends[1], 0.5 + 0.08 * k),
                                       drip_point_left(along), gap_mm);
        DripPoint there = drip_page_to_land(page, at);
        if (drip_land_outside_m(page->plan->land, there, drip_point_step(there, level, 0.01)) > 0)
            drip_placing_offer(placing, at, along, 0.3 * abs(k) + 2 * fabs(along.y));
    }
}

static void name_field(DripPage *page, DripRoom *room, const DripMark *mark)
{
    DripPlacing placing = drip_placing_start(page, room, DRIP_LAYER_FIELD);
    DripPoint deepest;
    drip_placing_add_line(&placing, (DripFont){3, DRIP_FAINT_INK, TRUE}, "%s%s",
                          g_ascii_isdigit(mark->name[0]) ? "Field " : "", mark->name);
    for (int i = 0; i < mark->parts->count; i++)
        offer_outside(&placing, mark, i, 3.2);
    if (!drip_placing_settle(&placing, IDLE_COST) && offer_within(&placing, mark, &deepest))
        drip_placing_settle(&placing, 3 * IDLE_COST);
}

static void measure_field(DripPage *page, DripRoom *room, const DripMark *mark)
{
    for (int i = 0; i < mark->parts->count; i++) {
        DripPlacing placing = drip_placing_start(page, room, DRIP_LAYER_FIELD);
        double length_m = drip_point_distance(mark->parts->at[i], drip_ring_next(mark->parts, i));
        drip_placing_add_line(&placing, (DripFont){DRIP_SMALL_TYPE_MM, DRIP_FAINT_INK}, "%s",
                              drip_site_plan_show(page->plan, length_m, DRIP_LENGTH).text);
        offer_outside(&placing, mark, i, 2.6);
        drip_placing_settle(&placing, IDLE_COST);
    }
}

/* On the line, where it is nearly straight. */
static void label_contour(DripPage *page, DripRoom *room, const DripMark *mark)
{
    DripPlacing placing = drip_placing_start(page, room, DRIP_LAYER_CONTOUR);
    DripPoint before = drip_page_from_land(page, mark->parts->at[0]);
    int offers = 0;
    drip_placing_add_line(&placing, (DripFont){2, drip_layer_styles[DRIP_LAYER_CONTOUR].colour},
                          "%s", mark->name);
    for (int i = 0; i + 1 < mark->parts->count; i++) {
        DripPoint ends[2];
        if (!drip_page_edge(page, mark->parts, i, ends))
            continue;
        DripPoint along = drip_point_towards(ends[0], ends[1]);
        for (int mm = 0; mm <= (int)drip_point_distance(ends[0], ends[1]); mm++) {
            DripPoint at = drip_point_step(ends[0], along, mm);
            if (drip_point_distance(before, at) < 7)
                continue;
            drip_placing_offer(
                &placing, at, along,
                0.1 * offers++ + 20 * (1 - drip_point_dot(along, drip_point_towards(before, at))));
            before = at;
        }
    }
    if (offers >= 3)
        drip_placing_settle(&placing, IDLE_COST);
}

void drip_page_label_land(DripPage *page, DripRoom *room)
{
    const DripSitePlan *plan = page->plan;
    int fields = drip_site_plan_count(plan, DRIP_LAYER_FIELD);
    for (int i = 0; fields > 1 && i < fields; i++)
        name_field(page, room, drip_site_plan_mark(plan, DRIP_LAYER_FIELD, i));
    for (int i = 0; i < fields; i++)
        measure_field(page, room, drip_site_plan_mark(plan, DRIP_LAYER_FIELD, i));
    for (int i = 0; i < drip_site_plan_count(plan, DRIP_LAYER_CONTOUR); i++)
        label_contour(page, room, drip_site_plan_mark(plan, DRIP_LAYER_CONTOUR, i));
}
