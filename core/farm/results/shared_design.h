/* Calls that differ only in what they look at, such as the shift, share one job and one search. */
#pragma once

#include "farm/results/state.h"

/* `views` are the keys that do not bear on the design. NULL when refused. */
DripStudy *drip_study_take(const DripSpec *spec, const char *const *views, DripCall *call);
void drip_study_release(DripStudy *study);

/* Each does its work once. */
gboolean drip_study_solve(DripStudy *study, GError **error);
const GPtrArray *drip_study_advice(DripStudy *study);
