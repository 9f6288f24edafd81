/* How designs are compared. An excess is a figure over its limit, so 1 or less passes. */
#pragma once

#include <glib.h>
#include <math.h>

/* What passes is better than what does not, and then the lower score; a tie goes to the second. */
static inline gboolean drip_is_better(gboolean passes, double score, gboolean other_passes,
                                      double other_score)
{
    if (passes != other_passes)
        return passes;
    return score < other_score - 1e-9 * fabs(score);
}

/* The most that blocks which fail add to the overrun of a farm. */
#define DRIP_BLOCK_PENALTY 2

/* What an excess counts against a design: nothing up to 1, and never as much as `most`. It levels
 * off, so that one hopeless block does not hide the faults of the others. */
static inline double drip_penalty(double most, double excess)
{
    double fault = MAX(excess - 1, 0);
    return most * fault / (2 + fault);
}
