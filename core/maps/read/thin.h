/* Choosing the few heights that tell the ground nearly as well as all of them. */
#pragma once

#include "land/mesh.h"

enum { DRIP_THIN_MAX_POINTS = 30000 };

#define DRIP_THIN_TOLERANCE_M 0.03

typedef struct {
    DripSpot spot;
    float slack; /* times the tolerance: 1 in the fields */
    gboolean kept;
} DripSample;

/* Keeps more of the samples, which are distinct, until DRIP_FARM's triangles through those kept
 * miss none by more than its tolerance, or the limit is reached. *miss_m is the worst miss, divided
 * by its slack; NAN when the samples lie in one line. */
gboolean drip_thin(DripSample *samples, int count, double *miss_m, GError **error);

/* The least convex shape round some points whose sides face these many ways. */
enum { DRIP_EXTENT_SIDES = 16 };

typedef struct {
    double at[DRIP_EXTENT_SIDES];
} DripExtent;

DripExtent drip_extent_empty(void);
void drip_extent_add(DripExtent *extent, DripPoint point);
gboolean drip_extent_holds(const DripExtent *extent, DripPoint point, double margin_m);
