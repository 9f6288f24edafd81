/* The figures by which a solved network is judged. Flows are those of one emitter. */
#pragma once

#include "hydraulics/exact/network.h"

/* Below a hundredth of a millimetre of head an outlet counts as dry. */
#define DRIP_DRY_HEAD_M 1e-5

/* v_h and head_variation are NAN when the head that they divide by is not above 0. */
typedef struct {
    double outlets, inflow, inlet_head;
    double head_min, head_max, head_mean, head_end, v_h, head_variation;
    double flow_min, flow_max, flow_mean, flow_variation;
    double cu, eu, application_efficiency;
    double dry_outlets, unregulated_outlets, velocity_max;
    double head_first; /* at the first outlet that water reaches */
    /* Of the rated pipe that is nearest its rating when the flow stops; both 0 without one. */
    double standing_head, rating;
    int worst_lateral; /* the one with the least head */
} DripSummary;

/* One lateral's share of them. */
typedef struct {
    double inflow_lph, head_min, head_max, head_sum, outlet_min_lph, outlet_max_lph;
    double dry, unregulated;
} DripTally;

DripTally drip_tally(const DripNetwork *network, int lateral);
DripSummary drip_summarise(const DripNetwork *network);

/* Sets v_h and head_variation from the least, mean and greatest head. */
void drip_summary_spread(DripSummary *summary);

/* The mean flow of the lowest quarter of the outlets over the mean of all. */
double drip_low_quarter(const DripNetwork *network, const DripSummary *summary);

/* The longest time that water takes from the inlet to the last running outlet of a lateral. */
double drip_travel_time_h(const DripNetwork *network);

/* Wu's profile of the worst lateral: its least head is at the end (1), on the way (2) or at the
 * first outlet (3). */
int drip_profile_type(const DripNetwork *network, const DripSummary *summary);
