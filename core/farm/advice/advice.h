/* What to change when a farm fails or could be much cheaper, and what else its designer should
 * know. Every change that is suggested has been tried, by the same search that will follow it. */
#pragma once

#include "farm/results/state.h"

typedef struct {
    const char *kind; /* "remedy", "saving" or "warning" */
    char *text;
    GArray *changes;   /* of DripChange; NULL for a warning */
    double total_cost; /* when it is followed */
} DripAdvice;

/* Of DripAdvice. The study is solved. */
GPtrArray *drip_advise(const DripStudy *study);

/* Adds a warning to such a list. */
void drip_advice_warn(GPtrArray *advice, const char *format, ...) G_GNUC_PRINTF(2, 3);

extern const DripOutput drip_advice_outputs[];
