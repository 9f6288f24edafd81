/* Makes a layout whole, solves every emitter and every shift, and judges the farm. */
#pragma once

#include "farm/layout/layout.h"

/* How what a layout leaves blank is filled in. */
typedef struct {
    gboolean proposed; /* by the search, so a submain that fails may be sized again */
    int most_shifts;
    double directness; /* as in farm/fill/route.h */
} DripFilling;

#define DRIP_USUAL_FILLING ((DripFilling){FALSE, DRIP_MAX_FARM_SHIFTS, 0})

/* A farm that fails is no error: it has its faults. */
gboolean drip_farm_check(DripFarm *farm, DripFilling filling, GError **error);

/* "pass", or "fail: " and every reason. Free it. */
char *drip_farm_verdict(const DripFarm *farm);

/* The one that is nearest its limits, or furthest beyond them. */
const DripFarmBlock *drip_farm_worst_block(const DripFarm *farm);

/* Records a reason to fail, and makes sure that its kind has an excess. */
void drip_farm_fault(DripFarm *farm, DripFault fault, const char *format, ...) G_GNUC_PRINTF(3, 4);
