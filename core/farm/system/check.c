#include "farm/system/check.h"

#include "farm/fill/block_size.h"
#include "farm/fill/rare_sizes.h"
#include "farm/fill/route.h"
#include "farm/fill/shifts.h"
#include "farm/layout/lay.h"
#include "farm/solve/block.h"
#include "farm/solve/cost.h"
#include "farm/solve/mainline.h"
#include "farm/system/system.h"

void drip_farm_fault(DripFarm *farm, DripFault fault, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_ptr_array_add(farm->faults, g_strdup_vprintf(format, values));
    va_end(values);
    farm->excess[fault] = MAX(farm->excess[fault], 1e-9);
}

/* " (layout, row 7)" for a node that the user gave. */
static DripWords row_of(const DripNode *node)
{
    DripWords words = {""};
    if (node->row > 0)
        g_snprintf(words.text, sizeof words.text, " (layout, row %d)", node->row);
    return words;
}

static void judge_dry(DripFarm *farm, const DripDry *dry)
{
    if (dry->length_m == 0)
        return;
    const DripRows *rows = farm->rows[dry->field];
    const DripSpan *span = &rows->spans[rows->first_span[dry->line]];
    DripPoint at =
        drip_frame_out(&farm->job->land->frame, drip_rows_point(rows, dry->line, span->from_m));
    farm->excess[DRIP_FAULT_DRY] = dry->length_m / rows->length_m;
    drip_farm_fault(farm, DRIP_FAULT_DRY,
                    "%s of rows are dry, as no submain crosses them; the first is row %d of field "
                    "%s, which starts at x %s, y %s",
                    drip_job_show(farm->job, round(dry->length_m), DRIP_LENGTH).text,
                    dry->line / rows->planting->laterals_per_row + 1,
                    drip_quote(farm->job->land->plots[dry->field].name).text,
                    drip_digits(round(at.x * 10) / 10 + 0.0, 12).text,
                    drip_digits(round(at.y * 10) / 10 + 0.0, 12).text);
}

const DripFarmBlock *drip_farm_worst_block(const DripFarm *farm)
{
    const DripFarmBlock *worst = NULL;
    double most = -INFINITY;
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        double excess = drip_block_excess(farm, block);
        /* Of those that pass, the least even; compensating emitters all are, so their heads tell.
         */
        double badness = excess > 1 ? 2 + excess
                                    : block->summary.flow_variation +
                                          1e-3 * fmin(block->summary.head_variation, 1);
        if (worst == NULL || badness > most + 1e-10) {
            most = badness;
            worst = block;
        }
    }
    return worst;
}

static void judge_blocks(DripFarm *farm)
{
    const DripFarmBlock *largest = drip_farm_block(farm, 0);
    int failing = 0;
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        double fault = MAX(drip_block_excess(farm, block) - 1, 0);
        failing += fault > 0;
        farm->excess[DRIP_FAULT_BLOCK] =
            MAX(farm->excess[DRIP_FAULT_BLOCK], 2 * fault / (2 + fault));
        largest = block->flow_lph > largest->flow_lph ? block : largest;
    }
    if (failing > 0) {
        const DripFarmBlock *worst = drip_farm_worst_block(farm);
        g_autofree char *verdict = drip_block_verdict(farm, worst);
        g_autofree char *others = g_strdup_printf(", the worst of %d that fail", failing);
        drip_farm_fault(farm, DRIP_FAULT_BLOCK, "in block %s%s%s: %s", drip_block_name(farm, worst),
                        row_of(drip_farm_node(farm, worst->valve)).text, failing > 1 ? others : "",
                        verdict[0] == 'f' ? verdict + sizeof "fail:" : "a limit is passed");
    }
    if (farm->excess[DRIP_FAULT_VALVE] > 0)
        drip_farm_fault(farm, DRIP_FAULT_VALVE, "block %s%s takes %s, and a valve may pass %s",
                        drip_block_name(farm, largest),
                        row_of(drip_farm_node(farm, largest->valve)).text,
                        drip_job_show(farm->job, largest->flow_lph, DRIP_FLOW).text,
                        drip_job_show(farm->job, farm->job->block_flow_lph, DRIP_FLOW).text);
}

static void judge_supply(DripFarm *farm)
{
    const DripJob *job = farm->job;
    const DripFarmShift *neediest = &farm->shifts[farm->neediest];
    double most_lph = drip_supply_most_lph(&job->supply);
    const char *giver =
        most_lph < job->supply.flow_lph ? "the pump's curve ends at" : "the source gives";
    if (farm->excess[DRIP_FAULT_HOURS] > 0) {
        g_autofree char *why =
            g_strdup_printf(", as %s %s and a day's need is %s", giver,
                            drip_job_show(job, most_lph, DRIP_FLOW).text,
                            drip_job_show(job, drip_farm_litres(farm), DRIP_VOLUME).text);
        drip_farm_fault(farm, DRIP_FAULT_HOURS, "the shifts take %s, and there are %s%s",
                        drip_job_show(job, farm->hours, DRIP_HOURS).text,
                        drip_job_show(job, job->hours, DRIP_HOURS).text,
                        drip_farm_litres(farm) > most_lph * job->hours ? why : "");
    }
    if (farm->excess[DRIP_FAULT_FLOW] > 0)
        drip_farm_fault(farm, DRIP_FAULT_FLOW, "the largest shift takes %s, and %s %s",
                        drip_job_show(job, farm->pump_flow_lph, DRIP_FLOW).text, giver,
                        drip_job_show(job, most_lph, DRIP_FLOW).text);
    if (farm->excess[DRIP_FAULT_HEAD] > 0)
        drip_farm_fault(farm, DRIP_FAULT_HEAD, "shift %d needs a head of %s, and the %s gives %s",
                        farm->neediest, drip_job_show(job, neediest->needed_m, DRIP_HEAD).text,
                        isnan(job->supply.head_m) ? "pump" : "source",
                        drip_job_show(job, neediest->given_m, DRIP_HEAD).text);
}

static void judge_main(DripFarm *farm)
{
    const DripNode *fastest = NULL;
    const DripNode *weakest = NULL;
    for (guint i = 1; i < farm->order->len; i++) {
        const DripNode *node = drip_farm_node(farm, g_array_index(farm->order, int, i));
        if (node->pipe == NULL)
            continue;
        if (fastest == NULL ||
            node->flow_lph / node->pipe->area_lph > fastest->flow_lph / fastest->pipe->area_lph)
            fastest = node;
        if (weakest == NULL || node->standing_m / MAX(node->pipe->rating_m, 1) >
                                   weakest->standing_m / MAX(weakest->pipe->rating_m, 1))
            weakest = node;
    }
    if (fastest != NULL && farm->excess[DRIP_FAULT_SPEED] > 0)
        drip_farm_fault(
            farm, DRIP_FAULT_SPEED, "the velocity in the main to %s%s is %s, and %s is allowed",
            fastest->name, row_of(fastest).text,
            drip_job_show(farm->job, fastest->flow_lph / fastest->pipe->area_lph, DRIP_VELOCITY)
                .text,
            drip_job_show(farm->job, farm->job->main_velocity_m_s, DRIP_VELOCITY).text);
    if (weakest != NULL && farm->excess[DRIP_FAULT_RATING] > 0)
        drip_farm_fault(farm, DRIP_FAULT_RATING,
                        "the main to %s%s is rated for %s and must stand %s, with surge",
                        weakest->name, row_of(weakest).text,
                        drip_job_show(farm->job, weakest->pipe->rating_m, DRIP_HEAD).text,
                        drip_job_show(farm->job, weakest->standing_m, DRIP_HEAD).text);
}

static void name_junctions(DripFarm *farm)
{
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    int number = 0;
    for (int i = 0; i < drip_farm_count_nodes(farm); i++)
        if (drip_farm_node(farm, i)->name != NULL)
            g_hash_table_add(taken, g_ascii_strup(drip_farm_node(farm, i)->name, -1));
    for (guint i = 1; i < farm->order->len; i++) {
        DripNode *node = drip_farm_node(farm, g_array_index(farm->order, int, i));
        char name[16];
        while (node->name == NULL) {
            g_snprintf(name, sizeof name, "J%d", ++number);
            node->name = g_hash_table_contains(taken, name)
                             ? NULL
                             : g_string_chunk_insert(farm->names, name);
        }
    }
}

static void lay_main(DripFarm *farm, double directness)
{
    g_auto(DripMainline) line;
    gboolean loose = FALSE;
    for (int i = 0; i < drip_farm_count_blocks(farm); i++)
        loose = loose || drip_farm_node(farm, drip_farm_block(farm, i)->valve)->parent < 0;
    if (loose) {
        g_autoptr(DripRouter) router = drip_router_new(farm->job->land);
        drip_route_main(farm, router, directness);
        name_junctions(farm);
    }
    drip_mainline_init(&line, farm);
    /* A pump that is to be found has no head to keep within. */
    line.rough = drip_supply_is_found(&farm->job->supply);
    drip_mainline_size(&line);
    drip_mainline_check(&line);
}

gboolean drip_farm_check(DripFarm *farm, DripFilling filling, GError **error)
{
    DripDry dry;
    drip_farm_measure(farm);
    for (int i = 0; i < drip_farm_count_nodes(farm); i++)
        if (drip_farm_node(farm, i)->length_m == 0)
            drip_farm_node(farm, i)->pipe = NULL;
    if (!drip_farm_lay(farm, &dry, error))
        return FALSE;
    for (int i = 0; i < drip_farm_count_blocks(farm); i++)
        if (!drip_block_size(farm, drip_farm_block(farm, i), filling.proposed, error))
            return FALSE;
    if (filling.proposed && !drip_drop_rare_sizes(farm, error))
        return FALSE;
    if (filling.proposed)
        drip_shifts_plan(farm, filling.most_shifts);
    else
        drip_shifts_fill(farm);
    lay_main(farm, filling.directness);
    judge_dry(farm, &dry);
    judge_blocks(farm);
    judge_supply(farm);
    judge_main(farm);
    farm->energy_cost = drip_cost_of_energy(farm);
    drip_system_design(farm);
    return TRUE;
}

char *drip_farm_verdict(const DripFarm *farm)
{
    GString *text = g_string_new(farm->faults->len > 0 ? "fail" : "pass");
    for (guint i = 0; i < farm->faults->len; i++)
        g_string_append_printf(text, "%s %s", i == 0 ? ":" : ";",
                               (const char *)farm->faults->pdata[i]);
    return g_string_free(text, FALSE);
}
