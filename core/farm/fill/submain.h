/* Sizes a block's submain with the flows held fixed, so that trying a size is a sum. An emitter's
 * "need" is its elevation plus what is lost between the submain and it; its head is then the
 * submain's energy less that. */
#pragma once

#include "farm/job/job.h"

/* What leaves a submain at one place. */
typedef struct {
    double distance_m; /* along the submain */
    double elevation_m;
    double flow_lph;
    double outlets;
    double most_m, least_m, sum_m; /* of the needs; -INFINITY, INFINITY and 0 without outlets */
    double fastest_lph;            /* the flow of its greater lateral */
    const DripStockPipe *pipe;     /* that leads here, if that is settled */
    gboolean ends_pipe;
} DripTakeoff;

#define DRIP_NO_OUTLETS .most_m = -INFINITY, .least_m = INFINITY

/* The takeoffs outward from the valve. */
typedef struct {
    const DripTakeoff *first;
    int step; /* 1 or -1 */
    int count;
} DripArm;

/* A planting's limits in terms of head, and the prices of head and of faults. */
typedef struct {
    const DripJob *job;
    DripSetting setting;
    double head_m; /* as drip_planting_head_m(), or the valve's */
    DripLimits limits;
    double least_m;
    double spread; /* the most that the least head may be under the greatest, as a share */
    double sag;    /* and under the mean */
    double exponent;
    double best_eu;
    double lateral_lph;   /* the most in one lateral */
    double head_price;    /* of a metre, for each L/h */
    double fault_price;   /* of being twice the limit, for each L/h */
    double safety_factor; /* heads are taken to differ so many times as much as the sum says */
} DripSubmainRules;

DripSubmainRules drip_submain_rules(const DripJob *job, const DripPlanting *planting,
                                    double head_price, double safety_factor);

typedef struct {
    const DripStockPipe *wide, *narrow;
    int wide_takeoffs[2]; /* of each arm, that the wide pipe leads to */
    double cost;
    double energy_m; /* after the valve */
    double excess;   /* 1 or less passes */
    double eu;
    double score; /* the cost, with that of the head and of any fault */
} DripSubmain;

/* With `piped`, sizes change only where a takeoff ends a pipe, and every takeoff counts by itself.
 */
DripSubmain drip_submain_size(const DripSubmainRules *rules, const DripArm arms[2], double valve_m,
                              double valve_elevation_m, gboolean piped);

/* The least excess that any submain could give the laterals of one takeoff. */
double drip_takeoff_excess(const DripSubmainRules *rules, const DripTakeoff *takeoff);
