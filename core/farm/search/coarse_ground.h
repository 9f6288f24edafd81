/* A field's ground on a coarse grid, which is much quicker to ask than the survey's triangles. */
#pragma once

#include "land/land.h"

typedef struct {
    const DripPlot *plot;
    DripBox box;
    gboolean is_plane;
    double cell_m;
    int columns, rows; /* of corners */
    double *elevations_m;
} DripCoarseGround;

void drip_coarse_init(DripCoarseGround *ground, const DripLand *land, int field);
void drip_coarse_clear(DripCoarseGround *ground);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DripCoarseGround, drip_coarse_clear)

static inline DripPoint drip_coarse_cells(const DripCoarseGround *ground, DripPoint point)
{
    return drip_point_step((DripPoint){0}, drip_point_minus(point, ground->box.low),
                           1 / ground->cell_m);
}

/* At a point that is counted in cells. */
static inline double drip_coarse_at(const DripCoarseGround *ground, DripPoint cells)
{
    int column = CLAMP((int)cells.x, 0, ground->columns - 2);
    int row = CLAMP((int)cells.y, 0, ground->rows - 2);
    const double *low = ground->elevations_m + row * ground->columns + column;
    const double *high = low + ground->columns;
    double south = low[0] + (cells.x - column) * (low[1] - low[0]);
    double north = high[0] + (cells.x - column) * (high[1] - high[0]);
    return south + (cells.y - row) * (north - south);
}

/* The rise to the east and north of the plane that fits the field best. */
DripPoint drip_coarse_slope(const DripCoarseGround *ground);

/* The highest ground in the field. */
double drip_coarse_top_m(const DripCoarseGround *ground);
