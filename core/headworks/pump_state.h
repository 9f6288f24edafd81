/* What DRIP_PUMP works out, and its results. */
#pragma once

#include "functions/verdict.h"
#include "headworks/pump.h"

#define DRIP_MAX_DUTIES 64

typedef struct {
    DripVerdict verdict;
    DripPumps pumps;
    const DripPumpModel *model;
    DripDuty duties[DRIP_MAX_DUTIES];
    int count;
    gboolean timed;
    double kwh_worth;
    double npsh_limit_m;
    double static_m;
    DripDuty duty; /* the one with the least head to spare */
    DripPumping at;
    DripDuty operating;
    double motor_kw, shutoff_m, best_flow_lph, estimated;
    double energy_kwh, saving_kwh, saving_share, saving_worth;
} DripPumpState;

extern const DripOutput drip_pump_outputs[];
