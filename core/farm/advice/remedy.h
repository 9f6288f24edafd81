/* The changes to a job that might mend its design, or make it cheaper. */
#pragma once

#include "farm/system/farm.h"

typedef enum {
    DRIP_REMEDY_NEW_LAYOUT,
    DRIP_REMEDY_HOURS,
    DRIP_REMEDY_MORE_WATER,
    DRIP_REMEDY_HIGHER_SOURCE,
    DRIP_REMEDY_ADD_PUMP,
    DRIP_REMEDY_OTHER_PUMP,
    DRIP_REMEDY_UNLISTED_PUMP,
    DRIP_REMEDY_SUBMERSIBLE,
    DRIP_REMEDY_DEEPER_PUMP,
    DRIP_REMEDY_LARGER_TANK,
    DRIP_REMEDY_FREE_RELIEF,
    DRIP_REMEDY_MAIN_PIPES,
    DRIP_REMEDY_SUBMAIN_PIPES,
    DRIP_REMEDY_FASTER_MAIN,
    DRIP_REMEDY_LARGER_VALVES,
    DRIP_REMEDY_SMALLER_EMITTERS,
    DRIP_REMEDY_LARGER_EMITTERS,
    DRIP_REMEDY_SPACING,
    DRIP_REMEDY_COMPENSATING,
    DRIP_REMEDY_LOW_HEAD_TAPE,
    DRIP_REMEDY_LOW_HEAD_EMITTERS,
    DRIP_REMEDY_LOWER_HEAD,
    DRIP_REMEDY_HIGHER_HEAD,
    DRIP_REMEDY_LOWER_CV,
    DRIP_REMEDY_WIDER_LATERALS,
    DRIP_REMEDY_STRONGER_LATERALS,
    DRIP_REMEDY_FREE_ROWS,
    DRIP_REMEDY_MORE_VARIATION,
} DripRemedyKind;

/* Changes that belong together, all to one field or all to the farm. */
typedef struct {
    DripRemedyKind kind;
    const char *product; /* the name of a dripline or a catalogue to take, or NULL */
    int count;
    DripChange at[10];
} DripRemedy;

gboolean drip_remedy_has(const DripRemedy *remedy, const char *key, int field);

/* Each appends DripRemedy, the most usual first. */
void drip_remedies(const DripFarm *farm, GArray *remedies);
void drip_savings(const DripFarm *farm, GArray *remedies);
