/* What an installer would change in a design that passes. */
#pragma once

#include "farm/layout/layout.h"

/* Gives up sizes of submain that are hardly used, where another that is used will do at little
 * cost. The blocks are solved, and are so again afterwards. */
gboolean drip_drop_rare_sizes(DripFarm *farm, GError **error);

/* By this factor a design counts as dearer for its faults, and for many or unlike blocks: twice the
 * valves must save 1% of the total cost. */
double drip_fuss(const DripFarm *farm);
