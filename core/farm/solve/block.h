/* One block of a farm, solved emitter by emitter on its own ground. */
#pragma once

#include "farm/solve/solution.h"

/* Every pipe of its submain has a size. Sets its valve, and fills in its figures and those of its
 * joints, laterals and nodes. FALSE only when memory is short. */
gboolean drip_block_solve(DripSolution *solution, const DripBlock *block, GError **error);

/* As drip_excess(): 1 or less passes. */
double drip_block_excess(const DripSolution *solution, const DripBlock *block);

/* The reasons why it fails, as DripFinding. Free them. */
GArray *drip_block_findings(const DripSolution *solution, const DripBlock *block);

/* The one that is furthest beyond its limits, or else the least even. */
const DripBlock *drip_worst_block(const DripSolution *solution);
