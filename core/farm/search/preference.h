/* What a designer prefers, beside a low cost. */
#pragma once

#include "farm/solve/solution.h"

/* The factor by which a design counts as dearer than it is: for many blocks, for unlike ones, and
 * for its overrun. results/explain.c and docs/farm.md tell the user of the first. */
double drip_preference_factor(const DripSolution *solution, double overrun);
