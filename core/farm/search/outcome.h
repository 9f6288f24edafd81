/* The best farm that has been checked so far, and the others that were weighed. */
#pragma once

#include "farm/search/candidate.h"
#include "farm/system/farm.h"

typedef enum { DRIP_FEEDS_BOTH_SIDES, DRIP_FEEDS_ONE_SIDE, DRIP_FEEDS_UNEQUALLY } DripFeed;

/* A design that was weighed. */
typedef struct {
    double direction_deg; /* of the largest field's rows */
    int spines;           /* 0 for a layout that was given */
    DripFeed feed;        /* in the largest field */
    int blocks, shifts;
    double pump_flow_lph, pump_head_m;
    double cost, energy_cost;
    gboolean passes;
    gboolean solved; /* emitter by emitter; else its figures are the sketch's */
} DripAlternative;

/* Start it zeroed. */
typedef struct {
    DripFarm *farm;
    GArray *alternatives; /* the chosen one first */
    int weighed;          /* whole farms, by the sketch */
    double work;          /* roughly nanoseconds */
    gboolean lowered;     /* the emitters run under their nominal head, to suit the source */
} DripOutcome;

void drip_outcome_clear(DripOutcome *outcome);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DripOutcome, drip_outcome_clear)

gboolean drip_farm_beats(const DripFarm *farm, const DripFarm *other);

/* Takes a farm, made from a candidate or else from NULL, and lists it. TRUE when it is the best. */
gboolean drip_outcome_offer(DripOutcome *outcome, DripFarm *farm, const DripCandidate *candidate);

/* Lists some of the candidates that were not solved, from `first` on, and sorts the list. `chosen`
 * is the one that the outcome's farm was made from. */
void drip_outcome_list(DripOutcome *outcome, const GPtrArray *candidates, guint first,
                       const DripCandidate *chosen);
