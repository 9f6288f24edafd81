/* Shares of the total cost. */
#include "farm/search/preference.h"

#define PER_DOUBLING 0.01    /* of the blocks */
#define PER_UNLIKENESS 0.005 /* for a smallest block that is nothing beside the mean */
#define PER_OVERRUN 2.0

double drip_preference_factor(const DripSolution *solution, double overrun)
{
    double least_lph = INFINITY;
    double sum_lph = 0;
    int count = drip_count_blocks(solution->layout);
    for (int i = 0; i < count; i++) {
        least_lph = MIN(least_lph, solution->blocks[i].flow_lph);
        sum_lph += solution->blocks[i].flow_lph;
    }
    return 1 + PER_DOUBLING * log2(count) + PER_UNLIKENESS * (1 - least_lph * count / sum_lph) +
           PER_OVERRUN * overrun;
}
