/* Small changes to a candidate, each kept if a trial finds it better. */
#pragma once

#include "farm/search/candidate.h"

/* Tries the valves where each block wants its own, toward the source, and in pairs. */
void drip_candidate_place_valves(DripCandidate *candidate, DripEstimator *estimator,
                                 double main_price);

/* The main's route, the number of shifts, each spine's number of blocks and each valve's place, for
 * as long as that helps and the work allows. The candidate has been tried. */
void drip_candidate_refine(DripCandidate *candidate, DripEstimator *estimator, double effort);
