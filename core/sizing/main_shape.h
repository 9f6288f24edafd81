/* What makes a main one that an installer would lay: it does not widen at the same flow, and
 * does not change size for a short piece. */
#pragma once

#include "catalogues/offer.h"
#include "mains/main_line.h"

typedef struct {
    const DripPipeOffer *offers;
    double outside_mm[DRIP_MAX_OFFERS];   /* NAN for a pipe that no catalogue knows */
    gboolean same_flow[DRIP_MAX_REACHES]; /* as the reach that feeds it, at their greatest */
    gboolean tied[DRIP_MAX_REACHES];      /* it keeps the size of the reach that feeds it */
} DripMainShape;

/* The line's flows must be routed, and the offers outlast the shape. */
void drip_shape_init(DripMainShape *shape, const DripMain *line, const GArray *offers);

/* 0 when a reach may have this size after that one; else the more, the further apart they are. */
int drip_shape_fault(const DripMainShape *shape, int reach, int size, int upstream_size);

/* The sum of that over a design. */
int drip_shape_faults(const DripMainShape *shape, const DripTree *tree, const int *sizes);
