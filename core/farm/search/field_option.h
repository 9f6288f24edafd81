/* An option for one field: its rows and spines with their laterals sketched, and the ways to split
 * each spine into blocks. */
#pragma once

#include "farm/search/lateral_sketch.h"
#include "farm/search/spines.h"

/* A valve's places along its block: the start, the quarters, the end. */
enum { DRIP_AT_START = 0, DRIP_AT_MIDDLE = 2, DRIP_AT_END = 4, DRIP_N_PLACES };

/* A block that might be built. */
typedef struct {
    int spine;
    int first, end; /* crossings */
    double flow_lph, lateral_m;
    DripSubmain submains[DRIP_N_PLACES]; /* each found when first asked for */
} DripBlockOption;

/* One spine, split into blocks. */
typedef struct {
    int count;
    gboolean passes;
    double score; /* of valves and submains, each block with its valve at the best place */
    double excess, largest_lph;
    DripBlockOption blocks[];
} DripSplit;

/* What all the options of one field share. */
typedef struct {
    int field;
    DripLateralSketch *laterals;
    DripSubmainRules rules;
    double *work; /* counts roughly nanoseconds */
} DripFieldSketch;

typedef struct {
    const DripFieldSketch *field;
    const DripRows *rows;
    const DripZones *zones;
    DripPattern pattern;
    DripSpines spines;
    DripTakeoff *takeoffs; /* one for each crossing */
    double *flow_lph;      /* of all the crossings before each, and one more */
    double *lateral_m;     /* likewise */
    double lateral_excess; /* that no submain could mend */
    double cost;           /* of take-offs and bends */
    GHashTable *splits;
    /* Set by whoever rates it. */
    gboolean passes;
    double score;
    int *fewest; /* blocks with which each spine passes, or comes nearest */
} DripFieldOption;

DripFieldOption *drip_option_new(const DripFieldSketch *field, const DripRows *rows,
                                 const DripZones *zones, DripPattern pattern);
void drip_option_free(DripFieldOption *option);

static inline double drip_spine_flow_lph(const DripFieldOption *option, int spine)
{
    return option->flow_lph[option->spines.first[spine + 1]] -
           option->flow_lph[option->spines.first[spine]];
}

/* The most blocks that a spine can be split into: one for each row. */
int drip_spine_rows(const DripFieldOption *option, int spine);

/* Blocks of like flow. There are fewer than asked for where the rows do not allow so many. */
DripSplit *drip_option_split(DripFieldOption *option, int spine, int count);

const DripSubmain *drip_block_option_submain(const DripFieldOption *option, DripBlockOption *block,
                                             int place);
int drip_block_option_best_place(const DripFieldOption *option, DripBlockOption *block);

/* The crossing that follows the valve, which may be the block's end. */
int drip_block_option_valve(const DripFieldOption *option, const DripBlockOption *block, int place);

DripPoint drip_option_point(const DripFieldOption *option, int crossing);

/* Half way between two lines, or half a spacing beyond the spine's last. */
DripPoint drip_block_option_valve_point(const DripFieldOption *option, const DripBlockOption *block,
                                        int place);
