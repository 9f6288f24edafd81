/* From a job to its design. Where the first design does not suit the source, the job is varied to
 * suit it, and searched again. */
#pragma once

#include "farm/search/outcome.h"

/* Checks `layout`, or with NULL finds one. The outcome starts zeroed, and needs clearing. */
gboolean drip_farm_design(const DripJob *job, const DripLayout *layout, DripOutcome *outcome,
                          GError **error);

/* The mean head that a tank or tap could leave a field's emitters, with no friction at all. */
double drip_job_spare_head_m(const DripJob *job, int field);
