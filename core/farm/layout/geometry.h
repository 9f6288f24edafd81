/* Where a point lies along a row or a lateral. Rows are straight, and only this module and rows.c
 * turn places into points by that. A place in the rows is a line, which may be a fraction, and
 * metres along it. */
#pragma once

#include "farm/layout/layout.h"

static inline DripPoint drip_rows_point(const DripRows *rows, double line, double along_m)
{
    double across_m = rows->first_m + line * rows->spacing_m;
    return (DripPoint){along_m * rows->along.x + across_m * rows->across.x,
                       along_m * rows->along.y + across_m * rows->across.y};
}

/* The point in metres along the rows, as x, and across them, as y. */
static inline DripPoint drip_rows_place(const DripRows *rows, DripPoint point)
{
    return (DripPoint){drip_point_dot(point, rows->along), drip_point_dot(point, rows->across)};
}

/* The unit vector along the rows at a point. */
static inline DripPoint drip_rows_heading(const DripRows *rows, G_GNUC_UNUSED DripPoint point)
{
    return rows->along;
}

double drip_rows_line_at(const DripRows *rows, DripPoint point);

/* Where a straight pipe crosses a line, or else the end of it that comes nearest. */
DripPoint drip_rows_cross(const DripRows *rows, DripPoint from, DripPoint to, int line);

/* A way along a line, on a grid whose cells are `cell_m` wide. It is for a search, which samples
 * the ground under millions of laterals. */
typedef struct {
    DripPoint start, step;
} DripRowWalk;

/* From `start`, which is in cells; ahead for a `side` of 1, and back for 0. */
static inline DripRowWalk drip_rows_walk(const DripRows *rows, DripPoint start, int side,
                                         double cell_m)
{
    return (DripRowWalk){start,
                         drip_point_step((DripPoint){0}, rows->along, (side ? 1 : -1) / cell_m)};
}

static inline DripPoint drip_walk_point(DripRowWalk walk, double distance_m)
{
    return drip_point_step(walk.start, walk.step, distance_m);
}

/* At a share of its length, or at a distance, from its inlet. */
DripPoint drip_lateral_point(const DripLateral *lateral, double share);
DripPoint drip_lateral_point_at(const DripLateral *lateral, double distance_m);

/* Sets the corners of a line that draws it, from its inlet on, and returns how many there are. */
enum { DRIP_MAX_LATERAL_CORNERS = 2 };
int drip_lateral_corners(const DripLateral *lateral, DripPoint *corners);

/* Writes the elevation of each outlet, `stride` apart. `stations` is room to work in. */
void drip_lateral_ground(const DripLayout *layout, const DripLateral *lateral, GArray *stations,
                         int *hint, double *elevations, int stride);

/* The row of the crop that it waters, from 1. */
int drip_lateral_row(const DripLayout *layout, const DripLateral *lateral);
