/* Newton's method for a block, as in hydraulics/exact/newton.c: one unknown for each lateral, the
 * energy at its far end. Here each lateral has its own ground and a take-off that loses head, and
 * the submain is a chain of joints. Energy is head plus elevation. */
#pragma once

#include "farm/layout/layout.h"

typedef struct {
    DripEmitter emitter;
    DripSetting setting;
    double head_m;     /* the valve's or the least, as the setting says; else a first guess */
    double outlet_lph; /* the mean, for DRIP_SET_MEAN_FLOW */
} DripBlockGoal;

typedef enum { DRIP_BLOCK_SETTLED, DRIP_BLOCK_UNSETTLED, DRIP_BLOCK_NO_MEMORY } DripBlockOutcome;

/* Fills in the block's head_m, the heads and flows of its joints and laterals, and in its summary
 * the dry and the unregulated outlets and the laterals' standing head. */
DripBlockOutcome drip_block_settle(DripFarm *farm, DripFarmBlock *block, const DripBlockGoal *goal);
