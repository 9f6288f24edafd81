/* Flushing one block, with every other valve shut. */
#pragma once

#include "farm/system/farm.h"

typedef struct {
    double flow_lph;
    double head_m;  /* after the valve */
    double spare_m; /* what the source has beyond that; -INFINITY for more flow than it gives */
} DripFlushDuty;

typedef struct {
    DripFlushDuty whole; /* with every lateral open */
    int at_once;         /* the most neighbouring laterals that the source can flush; 0 for none */
    DripFlushDuty part;  /* for so many; for one when there is none */
    double time_h;       /* to change the water in the slowest lateral twice */
} DripFlush;

DripFlush drip_farm_flush(const DripFarm *farm, const DripBlock *block);
