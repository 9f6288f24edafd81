/* From a layout to its take-offs and laterals. */
#pragma once

#include "farm/layout/layout.h"

#define DRIP_MAX_FARM_LATERALS 1000000

/* Fills in the joints, the laterals, each block's share of them, and the dry rows. The layout has
 * been measured. Refuses a block without a lateral, and a farm past the limits. */
gboolean drip_layout_lay(DripLayout *layout, GError **error);
