/* What is injected in each shift, and when. */
#pragma once

#include "farm/system/farm.h"

typedef struct {
    double area_m2;
    double run_h;    /* while all its valves are open */
    double travel_h; /* from the injector to the last emitter */
    DripFertigation feed;
    double chlorine_lph;
    double chlorine_l; /* for the whole shift, or for an hour's shock */
    double acid_lph;   /* NAN when none is needed, as is the next */
    double acid_l;
} DripShiftDosing;

/* For a shift that has a block. */
DripShiftDosing drip_farm_dosing(const DripFarm *farm, int shift);
