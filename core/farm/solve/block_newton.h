/* Newton's method for a block, with one unknown for each lateral: the energy, which is head plus
 * elevation, at its far end. The laterals are marched by hydraulics/exact/march.h, as in
 * DRIP_BLOCK.
 *
 * The step along the submain is not that of hydraulics/exact/newton.c, which takes evenly spaced
 * rows on shared slopes. Here each lateral has its own ground and lead tube, the submain is a chain
 * of joints, and the valve may be set for the least head. That solver also searches on where
 * outlets run dry; a farm has no use for such a block, so this one gives up and is the faster for
 * it. */
#pragma once

#include "farm/solve/solution.h"

typedef struct {
    DripEmitter emitter;
    DripSetting setting;
    double head_m;     /* the valve's or the least, as the setting says; else a first guess */
    double outlet_lph; /* the mean, for DRIP_SET_MEAN_FLOW */
} DripBlockGoal;

typedef enum { DRIP_BLOCK_SETTLED, DRIP_BLOCK_UNSETTLED, DRIP_BLOCK_NO_MEMORY } DripBlockOutcome;

/* Fills in the block's head_m, the heads and flows of its joints and laterals, and in its summary
 * the dry and the unregulated outlets and the laterals' standing head. */
DripBlockOutcome drip_block_settle(DripSolution *solution, const DripBlock *block,
                                   const DripBlockGoal *goal);
