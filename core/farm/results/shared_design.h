/* Calls that differ only in what they look at, such as the shift, share one job and one search. */
#pragma once

#include "farm/search/outcome.h"

typedef struct {
    char *digest; /* of the keys that bear on the design */
    int users;
    DripJob *job;
    DripLayout *layout; /* as the user gave it, or NULL */
    DripOutcome outcome;
    GError *error;
    GArray *advice; /* found when it is first asked for */
} DripSharedDesign;

/* `views` are the keys that do not bear on the design. NULL when refused. */
DripSharedDesign *drip_shared_take(const DripSpec *spec, const char *const *views, DripCall *call);
void drip_shared_release(DripSharedDesign *shared);

/* Each does its work once. */
gboolean drip_shared_solve(DripSharedDesign *shared, GError **error);
const GArray *drip_shared_advice(DripSharedDesign *shared);
