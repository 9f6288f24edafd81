/* The ground of an import: heights gathered from its layers, cut to the farm, and thinned. */
#pragma once

#include "maps/read/site.h"
#include "maps/read/thin.h"

/* What the ground has to cover, on the site's plane. */
typedef struct {
    const DripSite *site;
    GArray *fields;   /* of DripRing: the outer edges; empty when there are none yet */
    DripExtent whole; /* of the fields and the source, between which the main runs */
    DripBox box;      /* round that */
} DripCover;

typedef struct {
    int count, room;
    DripSample *samples;
    int n_read;              /* the heights that there were over the farm */
    const DripLayer *layer;  /* the first that gave any */
    gboolean from_edges;     /* there were none but those of the outlines and other lines */
    double cell_m, stride_m; /* of a grid: its cells, and the step at which they were read */
    double miss_m;
} DripHeights;

/* Leaves the samples that are kept: none, when the layers tell no ground. Free them after. */
gboolean drip_heights_read(DripHeights *heights, const GPtrArray *layers, const DripCover *cover,
                           GPtrArray *notes, GError **error);

/* Its parts. */
gboolean drip_heights_add(DripHeights *heights, DripSpot spot, gboolean kept, GError **error);
gboolean drip_heights_from_grid(DripHeights *heights, const DripLayer *layer,
                                const DripCover *cover, GPtrArray *notes, GError **error);
