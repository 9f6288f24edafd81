/* What a designer prefers, beside a low cost. */
#pragma once

#include "farm/solve/solution.h"

/* The factor by which a design counts as dearer than it is: for many blocks, for unlike ones, and
 * for its excess. Twice the valves must save 1% of the total cost. */
double drip_preference_factor(const DripSolution *solution, double excess);
