/* The bill: what a dealer supplies. The prices that the search knows in lumps, such as a valve with
 * its air and flush valves, are shared out among the items. */
#pragma once

#include "farm/system/farm.h"

/* Of DripBillLine, group by group. The farm has its system. */
GArray *drip_bill_new(const DripFarm *farm);
