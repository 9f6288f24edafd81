/* Gives a block's submain the sizes that its layout leaves open, and solves the block. */
#pragma once

#include "farm/solve/solution.h"

/* With `again`, a block that fails with the sizes that it has is sized afresh. */
gboolean drip_block_size(DripLayout *layout, DripSolution *solution, const DripBlock *block,
                         gboolean again, GError **error);
