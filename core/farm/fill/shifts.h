/* Which blocks run together. */
#pragma once

#include "farm/layout/layout.h"

/* Gives every block a shift, of at most `most`, so that the largest shift is as small as the hours
 * allow. Where the source cannot give that much, the hours give way. */
void drip_shifts_plan(DripFarm *farm, int most);

/* Places just the blocks that have no shift. */
void drip_shifts_fill(DripFarm *farm);

/* Adds up each shift's flow and hours, and sets the faults of hours, flow and valves. */
void drip_shifts_total(DripFarm *farm);
