/* A farm in one shift as an EPANET input file. */
#pragma once

#include "farm/layout/layout.h"
#include "functions/function.h"

/* A column of lines: the whole main, and the blocks of a shift that has some. */
gboolean drip_farm_epanet(const DripFarm *farm, int shift, DripResult *result, GError **error);

extern const DripOutput drip_farm_epanet_outputs[];
