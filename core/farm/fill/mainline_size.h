/* Starts from the narrowest pipes that the velocity allows, and widens the one that wins the most
 * head for its price on the way to the neediest valve, for as long as that pays or is needed. No
 * pipe is wider than the one before it, and bends and short pieces do not change the size.
 *
 * DRIP_MAIN_SIZE has another method, in sizing/: dynamic programming, repeated round the best
 * design so far. A search sizes thousands of mains for one farm, and needs this quicker one. */
#pragma once

#include "farm/solve/mainline.h"

/* Chooses the pipes that the line's layout leaves open, for a low cost of pipe and head. */
void drip_mainline_size(DripMainline *line, DripLayout *layout);
