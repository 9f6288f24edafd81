#include "functions/verdict.h"

DripVerdict drip_verdict_from(const GString *faults)
{
    return (DripVerdict){faults->len == 0, drip_verdict_of(faults)};
}

gboolean drip_verdict_get(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)
{
    return drip_result_text(result, ((const DripVerdict *)state)->text);
}

void drip_verdict_close(gpointer state)
{
    g_free(((DripVerdict *)state)->text);
    g_free(state);
}
