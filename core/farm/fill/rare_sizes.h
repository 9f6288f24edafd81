/* An installer wants few sizes of pipe. */
#pragma once

#include "farm/solve/solution.h"

/* Gives up sizes of submain that are hardly used, where another that is used will do at little
 * cost. The blocks are solved, and are so again afterwards. */
gboolean drip_drop_rare_sizes(DripLayout *layout, DripSolution *solution, GError **error);
