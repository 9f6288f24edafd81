/* What to change when a farm fails, or could be much cheaper. Every change that is suggested has
 * been tried: read as if it had been typed, and designed by the same search that will follow it. */
#pragma once

#include "farm/system/farm.h"

/* Remedies that together give a design that passes, and the figures of that design. */
typedef struct {
    GArray *steps; /* of DripRemedy */
    double total_cost;
    int blocks;
    gboolean buys_pump;
    double pump_flow_lph, pump_head_m;
} DripAdvice;

/* Of DripAdvice. `given` is the layout that the user gave, or NULL. */
GArray *drip_advise(const DripFarm *farm, const DripLayout *given);
