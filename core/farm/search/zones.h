/* The parts of a field that get submains of their own, such as the wings of an L. */
#pragma once

#include "farm/layout/rows.h"

/* What a zone's submains run parallel to. */
typedef enum {
    DRIP_SQUARE,
    DRIP_EDGE_BEHIND,
    DRIP_BOTH_EDGES,
    DRIP_EDGE_AHEAD,
    DRIP_N_SKEWS
} DripSkew;

typedef struct {
    double length_m;             /* of its rows */
    double skew_m[DRIP_N_SKEWS]; /* along the rows, from one line to the next */
    double from_m[DRIP_N_SKEWS]; /* its extent along the rows, less the line's number × skew_m */
    double to_m[DRIP_N_SKEWS];
} DripZone;

typedef struct {
    int count;
    int largest;
    DripZone *at;
    int *zone_of; /* each span */
} DripZones;

/* The whole field as one zone, or `parted` where its outer edge forks or steps. */
DripZones *drip_zones_new(const DripRows *rows, const DripPlot *plot, gboolean parted);
void drip_zones_free(DripZones *zones);
