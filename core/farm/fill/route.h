/* The way of the main from the source to every valve. */
#pragma once

#include "farm/solve/solution.h"
#include "land/router.h"

/* Joins the valves that have no main, nearest first, each to the nearest point of what is laid.
 * With a `directness` above 0 a metre from the source to that point counts for so much, which gives
 * more pipe and shorter ways. A flow that the widest pipe cannot take leaves the source in several
 * trunks. Without a router every pipe is straight. The shifts are totalled, and the layout is left
 * measured. */
void drip_route_main(DripLayout *layout, const DripSolution *solution, DripRouter *router,
                     double directness);
