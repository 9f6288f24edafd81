/* A quick picture of a field's laterals for the search: every emitter at its mean flow, so that
 * friction is looked up, and on coarse ground. */
#pragma once

#include "farm/fill/submain.h"
#include "farm/layout/rows.h"
#include "farm/search/coarse_ground.h"
#include "hydraulics/tube.h"

typedef struct {
    const DripPlanting *planting;
    DripTube tube, takeoff;
    double outlet_lph;
    GArray *losses; /* by the number of outlets, as far as they have been asked for */
    DripCoarseGround ground;
} DripLateralSketch;

DripLateralSketch *drip_lateral_sketch_new(const DripJob *job, int field);
void drip_lateral_sketch_free(DripLateralSketch *sketch);

/* The laterals that leave a crossing. The take-off's distance is left to the caller. */
DripTakeoff drip_lateral_sketch_takeoff(DripLateralSketch *sketch, const DripRows *rows,
                                        const DripCrossing *crossing);

/* The longest lateral that keeps the limits by itself on level ground, up to most_m. */
double drip_lateral_sketch_longest_m(DripLateralSketch *sketch, const DripSubmainRules *rules,
                                     double most_m);
