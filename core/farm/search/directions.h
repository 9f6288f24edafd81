/* The directions in which a grower might run a field's rows. */
#pragma once

#include "farm/job/job.h"

enum { DRIP_MAX_DIRECTIONS = 5 };

/* The one that is given; else along the longest edges, square to the longest, and on a slope along
 * the contour. Degrees clockwise from north. Returns how many. */
int drip_directions(const DripJob *job, int field, DripPoint slope, double *directions_deg);
