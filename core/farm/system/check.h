/* From a layout to a checked farm. */
#pragma once

#include "farm/fill/fill.h"
#include "farm/system/farm.h"

/* Takes the layout, fills its blanks, solves every emitter and every shift, and adds the system and
 * the bill. A farm that fails is no error: it has its findings. NULL when refused. */
DripFarm *drip_farm_check(DripLayout *layout, DripFilling filling, GError **error);
