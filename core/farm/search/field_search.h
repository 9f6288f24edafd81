/* The first stage of the search: for one field by itself, the best ways to run rows and submains.
 */
#pragma once

#include "farm/search/field_option.h"

/* What the rest of the farm will ask of a field's blocks. */
typedef struct {
    double head_price; /* as in DripSubmainRules */
    double safety_factor;
    double usual_lph;  /* of a block, as the shifts will want it */
    double main_price; /* of a metre */
    double effort;     /* the work that may be spent */
} DripFieldBrief;

typedef struct {
    DripFieldSketch field;
    GPtrArray *rows, *zones;
    GPtrArray *options; /* the best first; empty when no row fits into the field */
    int most_blocks;
    gboolean short_of_memory; /* so it is incomplete */
} DripFieldSearch;

DripFieldSearch *drip_field_search_new(const DripJob *job, int field, const DripFieldBrief *brief,
                                       double *work);
void drip_field_search_free(DripFieldSearch *search);
