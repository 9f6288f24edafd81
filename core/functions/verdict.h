/* The results "passes" and "verdict" of a model that checks a design. */
#pragma once

#include "base/finding.h"
#include "functions/function.h"

/* It is the first member of the model's state, so that the last two functions can find it. */
typedef struct {
    double passes;
    char *text;
} DripVerdict;

/* From the clauses of drip_add_clause(); it passes when there are none. */
DripVerdict drip_verdict_from(const GString *faults);

gboolean drip_verdict_get(gpointer state, DripResult *result, DripCall *call);

/* Frees a state that owns nothing else. */
void drip_verdict_close(gpointer state);
