/* The mark by which a drawing or an export is matched with its design. */
#pragma once

#include "farm/system/farm.h"

/* Twelve letters and digits that change with the design. */
DripWords drip_farm_stamp(const DripFarm *farm);
