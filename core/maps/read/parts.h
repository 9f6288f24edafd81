/* The parts of a farm that a map can give: those that a workbook holds, and those imported. */
#pragma once

#include "base/result.h"

typedef enum { DRIP_MAP_OUTLINE, DRIP_MAP_GROUND, DRIP_MAP_SOURCE, DRIP_MAP_PARTS } DripMapPart;

/* A table that the workbook has already, with its header; the source is one of a single row. */
typedef struct {
    DripGrid grid;       /* no rows for none */
    const char *system;  /* as an earlier import gave it, or NULL */
    gboolean is_example; /* not the user's farm, so that a map need not fit it */
} DripHeld;

/* Start it as {0}. */
typedef struct {
    DripResult tables[DRIP_MAP_PARTS]; /* no rows for a part that the file does not have */
    char *systems[DRIP_MAP_PARTS];
    gboolean stale[DRIP_MAP_PARTS]; /* what is held does not belong to the new fields */
    char *summary;
    GPtrArray *notes; /* sentences on what was assumed, left out or is doubtful */
} DripImport;
