/* Each field of a finished design, as its grower sees it. */
#pragma once

#include "farm/system/farm.h"
#include "water/pulses.h"
#include "water/wetted.h"

/* What cannot be known is NAN, and has an empty verdict. */
typedef struct {
    double emitters;
    double lateral_m;
    double flow_lph;   /* with all its blocks open */
    double run_time_h; /* the longest */
    DripSalt salt;
    DripWetted wetted;
    DripPulses pulses; /* a count of 1 for a field that is not pulsed */
} DripFieldReport;

DripFieldReport drip_field_report(const DripFarm *farm, int field);
