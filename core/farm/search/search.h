/* From a job to its design: the sketch proposes, and only what the exact solver has checked is
 * returned. */
#pragma once

#include "farm/layout/layout.h"

/* A design that was weighed. */
typedef struct {
    DripWords words;
    double direction_deg; /* of the largest field's rows */
    int blocks, shifts;
    double pump_flow_lph, pump_head_m;
    double cost, energy_cost;
    gboolean passes;
    gboolean solved; /* emitter by emitter; else its figures are the sketch's */
} DripAlternative;

typedef struct {
    DripFarm *farm;
    GArray *alternatives; /* the chosen one first */
    int weighed;          /* whole farms, by the sketch */
    double work;          /* roughly nanoseconds */
    gboolean lowered;     /* the emitters run under their nominal head, to suit the source */
} DripOutcome;

/* Checks `layout`, or with NULL finds one. The outcome starts zeroed, and needs clearing. */
gboolean drip_farm_design(const DripJob *job, const DripFarm *layout, DripOutcome *outcome,
                          GError **error);
void drip_outcome_clear(DripOutcome *outcome);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DripOutcome, drip_outcome_clear)

/* The mean head that a tank or tap could leave a field's emitters, with no friction at all. */
double drip_job_spare_head_m(const DripJob *job, int field);
