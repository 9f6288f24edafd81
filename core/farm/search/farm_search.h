/* The second stage of the search: combines the fields' options into candidates, and ranks them. */
#pragma once

#include "farm/search/candidate.h"

typedef struct {
    DripEstimator estimator;
    GPtrArray *field_searches; /* of every round; the candidates point into them */
    GPtrArray *candidates;     /* the best first, no two alike */
} DripFarmSearch;

void drip_farm_search_init(DripFarmSearch *search, const DripJob *job);
void drip_farm_search_clear(DripFarmSearch *search);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DripFarmSearch, drip_farm_search_clear)

/* `safety_factor` is as in DripSubmainRules. Refuses a field into which no row fits. */
gboolean drip_farm_search_run(DripFarmSearch *search, double safety_factor, GError **error);
