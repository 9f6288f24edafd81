#include "base/finding.h"

GArray *drip_findings_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(DripFinding));
}

void drip_find(GArray *findings, DripFault kind, int place, double value, double limit)
{
    g_array_append_vals(findings, &(DripFinding){kind, place, value, limit}, 1);
}

void drip_add_clause(GString *text, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_string_append(text, text->len > 0 ? "; " : "");
    g_string_append_vprintf(text, format, values);
    va_end(values);
}

char *drip_verdict_of(const GString *clauses)
{
    return g_strconcat(clauses->len > 0 ? "fail: " : "pass", clauses->str, NULL);
}
