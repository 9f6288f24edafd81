/* The land of a farm: its fields, the ground, and where the water is. */
#pragma once

#include "land/edges.h"
#include "land/frame.h"
#include "land/ground.h"
#include "land/plot.h"

enum {
    DRIP_MAX_FIELDS = 200,
    DRIP_MAX_HOLES = 1000,
    DRIP_MAX_CORNERS = 20000,
    DRIP_MAX_GROUND_POINTS = 300000,
};

/* From the first corner to any other, to a point of the ground, or to the source. */
#define DRIP_MAX_LAND_M 50000

/* Every point is in the local frame. Once read it never changes, so threads may share it. */
typedef struct {
    DripFrame frame;
    int n_plots;
    DripPlot *plots;
    DripGround *ground;
    gboolean has_source; /* else it stands at the first corner of the first field */
    DripPoint source;
    gboolean is_rectangle; /* from (0, 0), with field_length along x */
    double area_m2;
    DripBox box; /* round the fields */
    DripEdges *edges;
    int utm_zone;           /* in which metres were found to agree with degrees, or 0 */
    int n_ground_points;    /* 0 without a table */
    double unsurveyed_m;    /* the furthest that a field reaches beyond the ground's points */
    double source_beyond_m; /* and the source */
} DripLand;

/* Sets what follows from the plots: areas, the box and the edges. */
void drip_land_measure(DripLand *land);

void drip_land_clear(DripLand *land);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DripLand, drip_land_clear)
gsize drip_land_bytes(const DripLand *land);

/* Touching an edge is no crossing, nor is a field that lies in the hole. */
gboolean drip_land_crosses_hole(const DripLand *land, DripPoint a, DripPoint b);

/* The length of the segment that is in no field; along an edge is inside. */
double drip_land_outside_m(const DripLand *land, DripPoint a, DripPoint b);
