/* What DRIP_MAIN and DRIP_MAIN_SIZE share: keys, the check of a design, and its results. */
#pragma once

#include "functions/verdict.h"
#include "headworks/pump.h"
#include "mains/safety.h"

typedef struct {
    DripVerdict verdict;
    DripMain line;
    int critical_shift; /* the one with the least head to spare */
    double pump_head_m;
    double pump_flow_lph;
    double pump_power_kw;
    double inflow_lph;
    double margin_m;
    double velocity_max;
    double head_max_m;
    double length_m;
} DripMainState;

#define DRIP_MAIN_GUARD_KEYS drip_pump_run_keys, drip_main_safety_keys, drip_safety_keys

extern const DripParam drip_main_keys[];
extern const DripOutput drip_main_outputs[];
extern const DripOutput drip_main_pump_outputs[];
extern const DripOutput drip_main_safety_outputs[];

/* Fills a zeroed state, which needs clearing either way. */
gboolean drip_main_state_read(DripMainState *state, const DripSpec *spec, gboolean with_bores,
                              GError **error);
void drip_main_state_clear(DripMainState *state);
gsize drip_main_state_bytes(gconstpointer state);

/* Once the bores are known: what the main needs, and then whether its source gives that. */
void drip_main_state_measure(DripMainState *state);
gboolean drip_main_state_check(gpointer state, DripCall *call);

/* A shift's name, as a number where it is one. */
void drip_main_set_shift(DripResult *result, int row, int column, const char *name);
