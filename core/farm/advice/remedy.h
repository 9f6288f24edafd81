/* The changes to a job that might mend its design, or make it cheaper. */
#pragma once

#include "farm/layout/layout.h"

/* A key with a new value, in the key's own unit. With neither number nor text it is cleared. */
typedef struct {
    const char *key;
    int field; /* -1 for the farm, or for every field */
    double number;
    DripWords text;
} DripChange;

/* Changes that belong together. */
typedef struct {
    DripWords words; /* an order in small letters: "run for 20 h a day" */
    int count;
    DripChange at[8];
} DripRemedy;

/* Each appends DripRemedy, the most usual first. */
void drip_remedies(const DripFarm *farm, GArray *remedies);
void drip_savings(const DripFarm *farm, GArray *remedies);

/* Makes a varied job as it would have been read with the change. */
void drip_change_apply(DripJob *job, const DripChange *change);
