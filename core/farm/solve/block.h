/* One block of a farm, solved emitter by emitter on its own ground. */
#pragma once

#include "farm/layout/layout.h"

/* Every pipe of its submain has a size. Sets its valve, and fills in its figures and those of its
 * joints, laterals and nodes. FALSE only when memory is short. */
gboolean drip_block_solve(DripFarm *farm, DripFarmBlock *block, GError **error);

/* As drip_excess(): 1 or less passes. */
double drip_block_excess(const DripFarm *farm, const DripFarmBlock *block);

/* "pass", or "fail: " and every reason. Free it. */
char *drip_block_verdict(const DripFarm *farm, const DripFarmBlock *block);

/* Writes the elevation of each outlet, `stride` apart. `stations` is room to work in. */
void drip_lateral_ground(const DripFarm *farm, const DripFarmLateral *lateral, GArray *stations,
                         int *hint, double *elevations, int stride);
