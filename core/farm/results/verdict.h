/* A farm's findings in words. */
#pragma once

#include "farm/system/farm.h"

/* A sentence for each kind of fault, and one for all those at the source. Free them. */
GPtrArray *drip_farm_reasons(const DripFarm *farm);

/* "pass", or "fail: " and every reason. Free it. */
char *drip_farm_verdict(const DripFarm *farm);
char *drip_block_verdict(const DripFarm *farm, const DripBlock *block);
