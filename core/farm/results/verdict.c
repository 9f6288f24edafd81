#include "farm/results/verdict.h"

#include "farm/layout/geometry.h"
#include "farm/results/system_words.h"
#include "farm/solve/block.h"

#define SHOW(value, quantity) drip_job_show(farm->job, value, quantity).text

/* Its name, with " (layout, row 7)" for a node that the user gave. Free it. */
static char *node_words(const DripNode *node)
{
    return g_strdup_printf(node->row > 0 ? "%s (layout, row %d)" : "%s", node->name, node->row);
}

static GString *block_clauses(const DripFarm *farm, const DripBlock *block)
{
    g_autoptr(GArray) findings = drip_block_findings(farm->solution, block);
    GString *clauses = g_string_new(NULL);
    for (guint i = 0; i < findings->len; i++) {
        const DripFinding *finding = drip_finding(findings, i);
        if (finding->kind == DRIP_FAULT_STARVED)
            drip_add_clause(clauses, "its laterals lose all their pressure, and its figures are "
                                     "those that the emitters' full flow would leave");
        else if (finding->kind == DRIP_FAULT_ABOVE_WATER)
            drip_add_clause(clauses, "its submain crosses ground that is %s above its water",
                            drip_show_briefly(-finding->value, DRIP_LENGTH).text);
        else
            drip_design_tell(finding, clauses);
    }
    return clauses;
}

char *drip_block_verdict(const DripFarm *farm, const DripBlock *block)
{
    g_autoptr(GString) clauses = block_clauses(farm, block);
    return drip_verdict_of(clauses);
}

static char *dry_words(const DripFarm *farm, const DripFinding *finding)
{
    const DripLand *land = farm->job->land;
    const DripRows *rows = farm->layout->rows[finding->place];
    int line = farm->layout->dry.line;
    DripPoint at = drip_frame_out(
        &land->frame, drip_rows_point(rows, line, rows->spans[rows->first_span[line]].from_m));
    return g_strdup_printf(
        "%s of rows are dry, as no submain crosses them; the first is row %d of field "
        "%s, which starts at x %s, y %s",
        SHOW(round(finding->value), DRIP_LENGTH), line / rows->planting->laterals_per_row + 1,
        drip_quote(land->plots[finding->place].name).text,
        drip_digits(round(at.x * 10) / 10 + 0.0, 12).text,
        drip_digits(round(at.y * 10) / 10 + 0.0, 12).text);
}

/* Of all the blocks that fail, only the worst is told. */
static char *blocks_words(const DripFarm *farm)
{
    const DripBlock *worst = drip_worst_block(farm->solution);
    g_autoptr(GString) clauses = block_clauses(farm, worst);
    g_autofree char *name = node_words(drip_block_valve(farm->layout, worst));
    const char *why = clauses->len > 0 ? clauses->str : "a limit is passed";
    int failing = 0;
    for (guint i = 0; i < farm->findings->len; i++)
        failing += drip_finding(farm->findings, i)->kind == DRIP_FAULT_BLOCK;
    return failing > 1
               ? g_strdup_printf("in block %s, the worst of %d that fail: %s", name, failing, why)
               : g_strdup_printf("in block %s: %s", name, why);
}

static char *shifts_words(const DripFarm *farm, const DripFinding *finding)
{
    const DripSupply *supply = &farm->job->supply;
    double most_lph = drip_supply_most_lph(supply);
    double litres = drip_day_litres(farm->solution);
    const char *giver =
        most_lph < supply->flow_lph ? "the pump's curve ends at" : "the source gives";
    if (finding->kind == DRIP_FAULT_SOURCE_HEAD)
        return g_strdup_printf("shift %d needs a head of %s, and the %s gives %s", finding->place,
                               SHOW(finding->value, DRIP_HEAD),
                               isnan(supply->head_m) ? "pump" : "source",
                               SHOW(finding->limit, DRIP_HEAD));
    if (finding->kind == DRIP_FAULT_SOURCE_FLOW)
        return g_strdup_printf("the largest shift takes %s, and %s %s",
                               SHOW(finding->value, DRIP_FLOW), giver,
                               SHOW(finding->limit, DRIP_FLOW));
    if (litres > most_lph * finding->limit)
        return g_strdup_printf(
            "the shifts take %s, and there are %s, as %s %s and a day's need is %s",
            SHOW(finding->value, DRIP_HOURS), SHOW(finding->limit, DRIP_HOURS), giver,
            SHOW(most_lph, DRIP_FLOW), SHOW(litres, DRIP_VOLUME));
    return g_strdup_printf("the shifts take %s, and there are %s", SHOW(finding->value, DRIP_HOURS),
                           SHOW(finding->limit, DRIP_HOURS));
}

static char *node_fault_words(const DripFarm *farm, const DripFinding *finding, int node)
{
    g_autofree char *name = node_words(drip_layout_node(farm->layout, node));
    if (finding->kind == DRIP_FAULT_VALVE_FLOW)
        return g_strdup_printf("block %s takes %s, and a valve may pass %s", name,
                               SHOW(finding->value, DRIP_FLOW), SHOW(finding->limit, DRIP_FLOW));
    if (finding->kind == DRIP_FAULT_MAIN_VELOCITY)
        return g_strdup_printf("the velocity in the main to %s is %s, and %s is allowed", name,
                               SHOW(finding->value, DRIP_VELOCITY),
                               SHOW(finding->limit, DRIP_VELOCITY));
    return g_strdup_printf("the main to %s is rated for %s and must stand %s, with surge", name,
                           SHOW(finding->limit, DRIP_HEAD), SHOW(finding->value, DRIP_HEAD));
}

static char *pipe_fault_words(const DripFarm *farm, const DripFinding *finding)
{
    switch (finding->kind) {
    case DRIP_FAULT_DRY_ROWS:
        return dry_words(farm, finding);
    case DRIP_FAULT_BLOCK:
        return blocks_words(farm);
    case DRIP_FAULT_VALVE_FLOW:
        return node_fault_words(farm, finding,
                                drip_layout_block(farm->layout, finding->place)->valve);
    case DRIP_FAULT_MAIN_VELOCITY:
    case DRIP_FAULT_MAIN_RATING:
        return node_fault_words(farm, finding, finding->place);
    default:
        return shifts_words(farm, finding);
    }
}

static void tell_source_fault(const DripFarm *farm, const DripFinding *finding, GString *clauses)
{
    if (finding->kind == DRIP_FAULT_NO_PUMP)
        drip_add_clause(clauses, "no pump of pump_list suits %s at %s",
                        DRIP_AT_LEAST(farm, farm->solution->pump_flow_lph, DRIP_FLOW),
                        DRIP_AT_LEAST(farm, finding->value, DRIP_LENGTH));
    else if (finding->kind == DRIP_FAULT_OVERLOAD)
        drip_add_clause(clauses, "the pump would take %s, more than its motor gives",
                        drip_show_briefly(finding->value, DRIP_POWER).text);
    else if (finding->kind == DRIP_FAULT_SMALL_TANK)
        drip_add_clause(clauses, "for storage_days, the tank must hold %s",
                        DRIP_AT_LEAST(farm, finding->limit, DRIP_VOLUME));
    else if (finding->kind == DRIP_FAULT_RELIEF)
        drip_add_clause(
            clauses, "relief_head must lie between the working head of %s and what the main bears",
            drip_show_briefly(finding->limit, DRIP_HEAD).text);
    else
        drip_intake_tell(finding, clauses);
}

GPtrArray *drip_farm_reasons(const DripFarm *farm)
{
    GPtrArray *reasons = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GString) source = g_string_new(NULL);
    for (guint i = 0; i < farm->findings->len; i++) {
        const DripFinding *finding = drip_finding(farm->findings, i);
        if (finding->kind >= DRIP_FAULT_NO_PUMP)
            tell_source_fault(farm, finding, source);
        else if (i == 0 || finding[-1].kind != finding->kind)
            g_ptr_array_add(reasons, pipe_fault_words(farm, finding));
    }
    if (source->len > 0)
        g_ptr_array_add(reasons, g_strdup(source->str));
    return reasons;
}

char *drip_farm_verdict(const DripFarm *farm)
{
    g_autoptr(GPtrArray) reasons = drip_farm_reasons(farm);
    g_autoptr(GString) clauses = g_string_new(NULL);
    for (guint i = 0; i < reasons->len; i++)
        drip_add_clause(clauses, "%s", (const char *)reasons->pdata[i]);
    return drip_verdict_of(clauses);
}
