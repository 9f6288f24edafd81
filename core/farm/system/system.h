/* What a farm needs beyond its pipes: the pump and its intake, a tank, the filter, and the valves
 * that guard the main. */
#pragma once

#include "farm/solve/solution.h"

typedef struct {
    DripAirValve valve;
    int node; /* whose pipe it stands on */
    DripPoint at;
} DripFarmAirValve;

/* A figure that does not apply is NAN. */
typedef struct {
    int n_duties;
    DripDuty duties[DRIP_MAX_FARM_SHIFTS]; /* with the hours of a peak day */
    gboolean pumped;
    gboolean buys_pump;
    DripPumpModel pump; /* the user's, the best of a list, or a level curve at the duty */
    double motor_kw;    /* of each pump */
    double shutoff_m;
    double input_kw; /* the greatest */
    double daily_kwh;
    double energy_cost;  /* of all the years, as it is worth today */
    double drive_saving; /* a share of the energy at fixed speed */
    double drive_worth;
    DripIntake intake;
    DripTank tank;
    DripSolar solar;
    DripFilter filter;
    double control_loss_m;
    double inlet_head_m; /* the greatest at which the water enters the main */
    double standing_m;   /* the same against shut valves */
    GArray *air_valves;  /* of DripFarmAirValve */
    double relief_m;
    const DripValveSize *relief_size;
    gboolean injects;
    gpointer flushes; /* kept by flush.c, from when they are first asked for */
} DripSystem;

/* All but the main's valves and heads, which farm/system/main_valves.h adds. A pump from a list
 * sets the head that each shift is given. */
DripSystem *drip_system_new(DripSolution *solution, GArray *findings);
void drip_system_free(DripSystem *system);

/* The head that the source gives at any flow; a pump yet to be bought has a usual curve. */
double drip_system_head_m(const DripSystem *system, const DripSolution *solution, double flow_lph);
