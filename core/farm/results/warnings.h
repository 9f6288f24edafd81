/* What a designer should know of a farm, although it is no reason to fail. */
#pragma once

#include "farm/system/farm.h"

/* Appends sentences, which the list is to free. */
void drip_farm_warn(const DripFarm *farm, GPtrArray *warnings);
