/* A farm's bill in the words of the trade. */
#pragma once

#include "farm/system/farm.h"

/* The result "quantities". */
gboolean drip_bill_write(const DripFarm *farm, DripResult *result, GError **error);
