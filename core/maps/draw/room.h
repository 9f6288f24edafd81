/* What is already drawn on a page, so that a label can find a free place. In millimetres. */
#pragma once

#include "land/point.h"

/* Weights for what no label may cover. The first is also a leader's, and another may cross it. */
enum { DRIP_ROOM_SYMBOL = 60, DRIP_ROOM_TAKEN = 255 };

typedef struct {
    DripBox box;
    int columns, rows;
    guint8 *cells;
} DripRoom;

/* A rectangle at any angle. */
typedef struct {
    DripPoint centre;
    DripPoint along; /* a unit vector */
    double width_mm, height_mm;
} DripPatch;

void drip_room_init(DripRoom *room, DripBox box);
void drip_room_clear(DripRoom *room);

/* The weight is what it costs to cover a square millimetre. */
void drip_room_take(DripRoom *room, DripPatch patch, int weight);

/* INFINITY for a patch that covers a weight of `barred` or more, or leaves the box. */
double drip_room_cost(const DripRoom *room, DripPatch patch, int barred);

DripPatch drip_patch_of_line(DripPoint a, DripPoint b, double width_mm);

/* From -0.5 to 0.5 along and across it. */
DripPoint drip_patch_point(DripPatch patch, double along, double across);

/* Shortens the segment to what is in the box; FALSE when nothing is. */
gboolean drip_box_cut(DripBox box, DripPoint *a, DripPoint *b);
