/* The keys of DRIP_FARM that no other function has. */
#pragma once

#include "input/param.h"

#define DRIP_ANY_PRICE DRIP_NUMBER, DRIP_WITHIN(0, 1e12), DRIP_OPTIONAL

extern const DripParam drip_planting_keys[];
extern const DripParam drip_farm_keys[];
extern const DripParam drip_price_keys[];
