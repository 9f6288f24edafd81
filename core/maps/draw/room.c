#include "maps/draw/room.h"

#define CELL_MM 0.5
/* Under a cell's side over the root of 2, so that no cell is stepped over at any angle. */
#define STEP_MM 0.35

void drip_room_init(DripRoom *room, DripBox box)
{
    *room = (DripRoom){box, (int)((box.high.x - box.low.x) / CELL_MM),
                       (int)((box.high.y - box.low.y) / CELL_MM)};
    room->cells = g_malloc0((gsize)room->columns * room->rows);
}

void drip_room_clear(DripRoom *room)
{
    g_clear_pointer(&room->cells, g_free);
}

DripPatch drip_patch_of_line(DripPoint a, DripPoint b, double width_mm)
{
    return (DripPatch){drip_point_between(a, b, 0.5), drip_point_towards(a, b),
                       drip_point_distance(a, b), width_mm};
}

DripPoint drip_patch_point(DripPatch patch, double along, double across)
{
    return drip_point_step(drip_point_step(patch.centre, patch.along, along * patch.width_mm),
                           drip_point_left(patch.along), across * patch.height_mm);
}

static guint8 *cell_at(const DripRoom *room, DripPoint point)
{
    double column = (point.x - room->box.low.x) / CELL_MM;
    double row = (point.y - room->box.low.y) / CELL_MM;
    if (!(column >= 0 && column < room->columns && row >= 0 && row < room->rows))
        return NULL;
    return &room->cells[(int)row * room->columns + (int)column];
}

static int steps_in(double length_mm)
{
    return 1 + (int)(length_mm / STEP_MM);
}

void drip_room_take(DripRoom *room, DripPatch patch, int weight)
{
    int columns = steps_in(patch.width_mm);
    int rows = steps_in(patch.height_mm);
    for (int i = 0; i <= columns; i++) {
        for (int k = 0; k <= rows; k++) {
            guint8 *cell = cell_at(
                room, drip_patch_point(patch, (double)i / columns - 0.5, (double)k / rows - 0.5));
            if (cell != NULL)
                *cell = (guint8)MAX(*cell, weight);
        }
    }
}

double drip_room_cost(const DripRoom *room, DripPatch patch, int barred)
{
    int columns = steps_in(patch.width_mm);
    int rows = steps_in(patch.height_mm);
    int sum = 0;
    for (int i = 0; i <= columns; i++) {
        for (int k = 0; k <= rows; k++) {
            const guint8 *cell = cell_at(
                room, drip_patch_point(patch, (double)i / columns - 0.5, (double)k / rows - 0.5));
            if (cell == NULL || *cell >= barred)
                return INFINITY;
            sum += *cell;
        }
    }
    return sum * STEP_MM * STEP_MM;
}

/* Liang and Barsky's method. */
gboolean drip_box_cut(DripBox box, DripPoint *a, DripPoint *b)
{
    DripPoint step = drip_point_minus(*b, *a);
    double rates[] = {-step.x, step.x, -step.y, step.y};
    double gaps[] = {a->x - box.low.x, box.high.x - a->x, a->y - box.low.y, box.high.y - a->y};
    double from = 0;
    double to = 1;
    for (int i = 0; i < 4; i++) {
        if (rates[i] < 0)
            from = MAX(from, gaps[i] / rates[i]);
        else if (rates[i] > 0)
            to = MIN(to, gaps[i] / rates[i]);
        else if (gaps[i] < 0)
            return FALSE;
    }
    if (from > to)
        return FALSE;
    *b = drip_point_step(*a, step, to);
    *a = drip_point_step(*a, step, from);
    return TRUE;
}
