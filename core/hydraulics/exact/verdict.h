/* Whether a design keeps its limits. */
#pragma once

#include "base/finding.h"
#include "hydraulics/exact/summary.h"

/* The worst of the figures, each over its limit: 1 or less passes. It changes smoothly with the
 * design, so that a search can tell how far it has to go. */
double drip_excess(const DripDesign *design, const DripSummary *summary);

/* The same for the faults that a longer or narrower pipe can only make worse. */
double drip_lasting_excess(const DripDesign *design, const DripSummary *summary);

/* Every limit that is passed, as DripFinding. Free them. */
GArray *drip_design_findings(const DripDesign *design, const DripSummary *summary);

/* Puts one of those into words. */
void drip_design_tell(const DripFinding *finding, GString *clauses);

/* "pass", or "fail: " and every reason. Free it. */
char *drip_verdict(const DripDesign *design, const DripSummary *summary);

/* "desirable", "acceptable" or "not recommended". */
const char *drip_wu_verdict(const DripSummary *summary);

/* Refuses a search that nothing but dry outlets would stop, or whose min_eu is out of reach. */
gboolean drip_check_searchable(const DripDesign *design, GError **error);

/* Solves a design for its summary alone, adding what that cost to *work. */
gboolean drip_try_design(const DripDesign *design, DripSummary *summary, double *work,
                         GError **error);
