/* The cheapest size for each reach of a tree, over all its shifts. */
#pragma once

#include "sizing/main_pass.h"

/* The source head that these sizes need in a shift, and the reach whose end sets it. */
double drip_sizing_needed_m(const DripMainSizing *sizing, const int *sizes, int shift,
                            int *critical);

/* The most of that in any shift, and at least 0. */
double drip_sizing_head_m(const DripMainSizing *sizing, const int *sizes);

/* Improves on `sizes`, which must keep within the caps. Returns the cost of pipe, head and
 * faults of shape. */
double drip_sizing_improve(DripMainSizing *sizing, int *sizes);
