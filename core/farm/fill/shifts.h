/* Which blocks run together. Both functions leave the shifts totalled. */
#pragma once

#include "farm/solve/solution.h"

/* Gives every block a shift, of at most `most`, so that the largest shift is as small as the hours
 * allow. Where the source cannot give that much, the hours give way. */
void drip_shifts_plan(DripLayout *layout, DripSolution *solution, int most);

/* Places just the blocks that have no shift. */
void drip_shifts_fill(DripLayout *layout, DripSolution *solution);
