/* What things cost, smoothly enough for a search. The bill rounds them to what can be ordered. */
#pragma once

#include "farm/solve/solution.h"

/* For a metre that is laid: with its fittings, its spare length and its trench. */
double drip_cost_of_pipe(const DripJob *job, const DripStockPipe *pipe, DripPart part);
double drip_cost_of_lateral(const DripJob *job, const DripPlanting *planting);

double drip_cost_of_valve(const DripJob *job, double flow_lph);

/* The headworks, and a pump if one is to be bought. */
double drip_cost_of_supply(const DripJob *job, double flow_lph, double head_m);

/* Today's worth of a kWh on every peak day of so many hours. */
double drip_cost_of_kwh(const DripPrices *prices, double hours);

/* Today's worth of all the years' pumping, once the shifts have their heads. */
double drip_cost_of_energy(const DripSolution *solution);

/* Of one more metre of head, as if the pump were to be bought, when it gives so much at most and so
 * much in a peak day of so many hours. */
double drip_cost_of_head(const DripJob *job, double flow_lph, double litres, double hours);

/* The pipes of the main alone. */
double drip_cost_of_main(const DripLayout *layout);
