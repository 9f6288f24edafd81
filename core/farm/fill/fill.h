/* Chooses all that a layout leaves blank, in this order: the sizes of submains, the shifts, the way
 * of the main, and its sizes. Each step needs the water of those before, so the layout is solved on
 * the way. What is chosen here may change from one release to the next. */
#pragma once

#include "farm/solve/solution.h"

typedef struct {
    gboolean proposed; /* by the search, so a submain that fails may be sized again */
    int most_shifts;
    double directness; /* as in farm/fill/route.h */
} DripFilling;

#define DRIP_USUAL_FILLING ((DripFilling){FALSE, DRIP_MAX_FARM_SHIFTS, 0})

/* Lays the layout, makes it whole, and starts and fills in the solution. */
gboolean drip_layout_fill(DripLayout *layout, DripSolution *solution, DripFilling filling,
                          GError **error);
