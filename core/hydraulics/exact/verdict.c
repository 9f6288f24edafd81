#include "hydraulics/exact/verdict.h"

#include "base/error.h"
#include "hydraulics/exact/solve.h"

#define HOPELESS 100.0
#define LEAST_EU_ROOM 1e-3
/* More outlets at a low head bring the mean down toward the least, and so win some uniformity
 * back. Only a loss of this many times what is allowed counts as lasting. */
#define EU_RECOVERY 4.0

/* fmax() passes over the NAN of a limit that is not set. */
static double floor_excess(const DripDesign *design, const DripSummary *summary)
{
    if (summary->head_min < DRIP_DRY_HEAD_M)
        return HOPELESS;
    double least_m = fmax(design->emitter.regulation_m, design->limits.min_head_m);
    double load = summary->rating > 0 ? summary->standing_head / summary->rating : 0;
    return fmax(fmax(least_m / summary->head_min, load),
                summary->velocity_max / design->limits.velocity_m_s);
}

/* What uneven heads take from the best eu, over what they may take. */
static double eu_excess(const DripDesign *design, double eu)
{
    double least = design->limits.eu;
    if (!(least > 0))
        return NAN;
    return 1 + (least - eu) / fmax(drip_design_best_eu(design) - least, LEAST_EU_ROOM);
}

double drip_excess(const DripDesign *design, const DripSummary *summary)
{
    const DripLimits *limits = &design->limits;
    double variation =
        fmax(summary->flow_variation / limits->flow_variation, summary->v_h / limits->v_h);
    variation = fmax(variation, eu_excess(design, summary->eu));
    return fmax(fmax(variation, summary->head_max / limits->max_head_m),
                floor_excess(design, summary));
}

double drip_lasting_excess(const DripDesign *design, const DripSummary *summary)
{
    const DripEmitter *emitter = &design->emitter;
    double flow_drop = 1 - drip_emitter_flow(emitter, summary->head_min) /
                               drip_emitter_flow(emitter, summary->head_first);
    double head_drop = (summary->head_first - summary->head_min) / summary->head_mean;
    double drop = fmax(flow_drop / design->limits.flow_variation, head_drop / design->limits.v_h);
    double eu = MAX(summary->eu, drip_design_best_eu(design) * (1 - flow_drop));
    drop = fmax(drop, eu_excess(design, eu) / EU_RECOVERY);
    double first_load =
        isnan(design->mean_flow_lph) ? 0 : summary->head_first / design->limits.max_head_m;
    return fmax(fmax(drop, first_load), floor_excess(design, summary));
}

static void find_over(GArray *findings, DripFault kind, double value, double limit)
{
    if (value > limit)
        drip_find(findings, kind, 0, value, limit);
}

static void find_under(GArray *findings, DripFault kind, double value, double limit)
{
    if (value < limit)
        drip_find(findings, kind, 0, value, limit);
}

GArray *drip_design_findings(const DripDesign *design, const DripSummary *summary)
{
    const DripLimits *limits = &design->limits;
    GArray *findings = drip_findings_new();
    find_over(findings, DRIP_FAULT_DRY_OUTLETS, summary->dry_outlets, 0);
    find_over(findings, DRIP_FAULT_UNREGULATED_OUTLETS, summary->unregulated_outlets, 0);
    find_over(findings, DRIP_FAULT_FLOW_VARIATION, summary->flow_variation, limits->flow_variation);
    find_over(findings, DRIP_FAULT_V_H, summary->v_h, limits->v_h);
    find_under(findings, DRIP_FAULT_EU, summary->eu, limits->eu);
    find_under(findings, DRIP_FAULT_CV, drip_design_best_eu(design), limits->eu);
    find_under(findings, DRIP_FAULT_LEAST_HEAD, summary->head_min, limits->min_head_m);
    find_over(findings, DRIP_FAULT_GREATEST_HEAD, summary->head_max, limits->max_head_m);
    find_over(findings, DRIP_FAULT_VELOCITY, summary->velocity_max, limits->velocity_m_s);
    find_over(findings, DRIP_FAULT_RATING, summary->standing_head, summary->rating);
    return findings;
}

void drip_design_tell(const DripFinding *finding, GString *clauses)
{
    static const struct {
        const char *name;
        DripQuantity quantity;
    } figures[] = {[DRIP_FAULT_DRY_OUTLETS] = {"dry", DRIP_COUNT},
                   [DRIP_FAULT_UNREGULATED_OUTLETS] = {"unregulated", DRIP_COUNT},
                   [DRIP_FAULT_FLOW_VARIATION] = {"flow variation", DRIP_SHARE},
                   [DRIP_FAULT_V_H] = {"v_h", DRIP_SHARE},
                   [DRIP_FAULT_EU] = {"emission uniformity", DRIP_SHARE},
                   [DRIP_FAULT_LEAST_HEAD] = {"least head", DRIP_HEAD},
                   [DRIP_FAULT_GREATEST_HEAD] = {"greatest head", DRIP_HEAD},
                   [DRIP_FAULT_VELOCITY] = {"velocity", DRIP_VELOCITY}};
    double value = finding->value;
    double limit = finding->limit;
    if (finding->kind == DRIP_FAULT_RATING) {
        drip_add_clause(clauses, "a pipe rated for %s must stand %s",
                        drip_show(limit, DRIP_HEAD).text, drip_show(value, DRIP_HEAD).text);
        return;
    }
    const char *name = figures[finding->kind].name;
    DripQuantity quantity = figures[finding->kind].quantity;
    if (finding->kind == DRIP_FAULT_CV)
        g_string_append_printf(clauses, ", and cv alone allows only %s",
                               drip_show(value, DRIP_SHARE).text);
    else if (quantity == DRIP_COUNT)
        drip_add_clause(clauses, "%s %s outlet%s", drip_digits(value, 9).text, name,
                        value > 1 ? "s" : "");
    else /* More digits for a near miss, so that it never reads "10% is over 10%". */
        drip_add_clause(
            clauses, "%s %s is %s %s", name,
            (fabs(value / limit - 1) < 0.01 ? drip_show : drip_show_briefly)(value, quantity).text,
            value < limit ? "under" : "over", drip_show(limit, quantity).text);
}

char *drip_verdict(const DripDesign *design, const DripSummary *summary)
{
    g_autoptr(GArray) findings = drip_design_findings(design, summary);
    g_autoptr(GString) clauses = g_string_new(NULL);
    for (guint i = 0; i < findings->len; i++)
        drip_design_tell(drip_finding(findings, i), clauses);
    return drip_verdict_of(clauses);
}

const char *drip_wu_verdict(const DripSummary *summary)
{
    if (summary->flow_variation < 0.1)
        return "desirable";
    return summary->flow_variation <= 0.2 ? "acceptable" : "not recommended";
}

gboolean drip_check_searchable(const DripDesign *design, GError **error)
{
    if (drip_design_best_eu(design) < design->limits.eu)
        return drip_no_solution(error,
                                "min_eu is %s, but cv alone allows only %s: choose emitters with a "
                                "smaller cv, or more emitters_per_plant",
                                drip_show(design->limits.eu, DRIP_SHARE).text,
                                drip_show(drip_design_best_eu(design), DRIP_SHARE).text);
    if (design->emitter.exponent == 0 && !isnan(design->mean_flow_lph) &&
        isnan(design->limits.v_h) && isnan(design->limits.max_head_m))
        return drip_fail(
            error,
            "compensating emitters give their mean_flow through any pipe, if the head may rise "
            "without end: give max_head, or inlet_head in place of mean_flow");
    if (design->emitter.exponent > 0 || design->emitter.regulation_m > 0 ||
        !isnan(design->limits.v_h) || !isnan(design->limits.min_head_m))
        return TRUE;
    return drip_fail(error, "with an exponent of 0 the flow never varies, so nothing limits the "
                            "search: give regulation_head, min_head or max_v_h");
}

gboolean drip_try_design(const DripDesign *design, DripSummary *summary, double *work,
                         GError **error)
{
    g_auto(DripNetwork) network = {0};
    gboolean solved = drip_network_init(&network, design, error) && drip_solve(&network, error);
    *work += network.work;
    if (solved)
        *summary = drip_summarise(&network);
    return solved;
}
