/* From a layout to its take-offs and laterals. */
#pragma once

#include "farm/layout/layout.h"

#define DRIP_MAX_FARM_LATERALS 1000000

/* What no submain feeds. */
typedef struct {
    double length_m;
    int field, line; /* of the first such row */
} DripDry;

/* Fills in the joints, the laterals, and each block's share of them. The farm has been measured.
 * Refuses a block without a lateral, and a farm past the limits. */
gboolean drip_farm_lay(DripFarm *farm, DripDry *dry, GError **error);
