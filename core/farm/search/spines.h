/* Where submains run: a zone is cut across its rows into strips of one width, and each strip gets a
 * spine, which is straight but where the field's edge is in its way. Blocks are lengths of spine.
 */
#pragma once

#include "farm/search/zones.h"

typedef struct {
    int strips;  /* in the largest zone; the others get strips no wider */
    double feed; /* the spine's place in its strip: 0 behind, 1 ahead */
    DripSkew skew;
    double slack; /* a lateral may be this share longer, where that saves a spine a sliver */
} DripPattern;

typedef struct {
    int count;
    int *first;              /* each spine's first crossing, and one more */
    DripCrossing *crossings; /* of consecutive lines */
    guint8 *bends;           /* whether the spine turns or ends there */
} DripSpines;

/* Every span is crossed, and shared out. */
void drip_spines_lay(DripSpines *spines, const DripRows *rows, const DripZones *zones,
                     const DripPattern *pattern);
void drip_spines_clear(DripSpines *spines);
