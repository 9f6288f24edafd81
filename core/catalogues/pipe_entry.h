/* One entry of the catalogues: a pipe, a dripline, or a whole catalogue. */
#pragma once

#include "catalogues/pipe_tables.h"

/* A figure that is not known is NAN. */
typedef struct {
    const char *name;
    const char *source;
    const DripPipeSeries *series; /* NULL for a maker's product */
    double bore_mm;
    double outside_mm;
    double wall_mm;
    double rating_m;
    /* Of a dripline. */
    double flow_lph;
    double nominal_head_m;
    double exponent;
    double loss_coefficient;
    double regulation_head_m;
    double min_head_m;
    /* What a name may hold, and two lists of which it must hold one each. */
    char **words;
    char **needs;
    char **size;
    gboolean second; /* see DripPipeSeries */
} DripPipe;
