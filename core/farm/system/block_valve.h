/* The valve of a block. */
#pragma once

#include "farm/system/farm.h"

/* The least that loses no more than valve_loss when it is wide open. */
const DripValveSize *drip_block_valve_size(const DripSolution *solution, const DripBlock *block);

/* Whether the head before it may be so much more than it needs that it must regulate. */
gboolean drip_block_valve_regulates(const DripFarm *farm, const DripBlock *block);
