/* Gives a block's submain the sizes that its layout leaves open, and solves the block. */
#pragma once

#include "farm/layout/layout.h"

/* With `again`, a block that fails with the sizes that it has is sized afresh. */
gboolean drip_block_size(DripFarm *farm, DripFarmBlock *block, gboolean again, GError **error);
