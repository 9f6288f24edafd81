#include "farm/system/check.h"

#include "farm/solve/block.h"
#include "farm/solve/score.h"
#include "farm/system/bill.h"
#include "farm/system/bill_line.h"
#include "farm/system/main_valves.h"

static void check_rows(DripFarm *farm)
{
    const DripDry *dry = &farm->layout->dry;
    if (dry->length_m == 0)
        return;
    farm->solution->overrun[DRIP_FAULT_DRY_ROWS] =
        dry->length_m / farm->layout->rows[dry->field]->length_m;
    drip_find(farm->findings, DRIP_FAULT_DRY_ROWS, dry->field, dry->length_m, 0);
}

/* Records it when the solution is beyond that limit. */
static void check_limit(DripFarm *farm, DripFault kind, int place, double value, double limit)
{
    if (farm->solution->overrun[kind] > 0)
        drip_find(farm->findings, kind, place, value, limit);
}

static void check_blocks(DripFarm *farm)
{
    DripSolution *solution = farm->solution;
    double *most = &solution->overrun[DRIP_FAULT_BLOCK];
    int largest = 0;
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        double excess = drip_block_excess(solution, drip_layout_block(farm->layout, i));
        if (excess > 1)
            drip_find(farm->findings, DRIP_FAULT_BLOCK, i, excess, 1);
        *most = MAX(*most, drip_penalty(DRIP_BLOCK_PENALTY, excess));
        largest = solution->blocks[i].flow_lph > solution->blocks[largest].flow_lph ? i : largest;
    }
    check_limit(farm, DRIP_FAULT_VALVE_FLOW, largest, solution->blocks[largest].flow_lph,
                farm->job->block_flow_lph);
}

static void check_shifts(DripFarm *farm)
{
    const DripSolution *solution = farm->solution;
    const DripFarmShift *neediest = &solution->shifts[solution->neediest];
    check_limit(farm, DRIP_FAULT_HOURS, 0, solution->hours, farm->job->hours);
    check_limit(farm, DRIP_FAULT_SOURCE_FLOW, 0, solution->pump_flow_lph,
                drip_supply_most_lph(&farm->job->supply));
    check_limit(farm, DRIP_FAULT_SOURCE_HEAD, solution->neediest, neediest->needed_m,
                neediest->given_m);
}

static void check_main(DripFarm *farm)
{
    DripFinding fastest = {.value = -INFINITY};
    DripFinding weakest = {.value = -INFINITY};
    for (int i = 1; i < drip_count_main(farm->layout); i++) {
        int index = g_array_index(farm->layout->order, int, i);
        const DripStockPipe *pipe = drip_layout_node(farm->layout, index)->pipe;
        const DripSolvedNode *node = &farm->solution->nodes[index];
        if (pipe != NULL && node->flow_lph / pipe->area_lph > fastest.value)
            fastest = (DripFinding){.place = index, node->flow_lph / pipe->area_lph};
        if (pipe != NULL &&
            node->standing_m / MAX(pipe->rating_m, 1) > weakest.value / MAX(weakest.limit, 1))
            weakest = (DripFinding){.place = index, node->standing_m, pipe->rating_m};
    }
    check_limit(farm, DRIP_FAULT_MAIN_VELOCITY, fastest.place, fastest.value,
                farm->job->main_velocity_m_s);
    check_limit(farm, DRIP_FAULT_MAIN_RATING, weakest.place, weakest.value, weakest.limit);
}

DripFarm *drip_farm_check(DripLayout *layout, DripFilling filling, GError **error)
{
    g_autoptr(DripFarm) farm = g_new(DripFarm, 1);
    *farm =
        (DripFarm){layout->job, layout, g_new0(DripSolution, 1), .findings = drip_findings_new()};
    if (!drip_layout_fill(layout, farm->solution, filling, error))
        return NULL;
    check_rows(farm);
    check_blocks(farm);
    check_shifts(farm);
    check_main(farm);
    farm->system = drip_system_new(farm->solution, farm->findings);
    drip_add_main_valves(farm->system, farm->solution, farm->findings);
    farm->energy_cost = farm->system->energy_cost;
    farm->bill = drip_bill_new(farm);
    for (guint i = 0; i < farm->bill->len; i++)
        farm->cost +=
            drip_bill_line(farm->bill, i)->quantity * drip_bill_line(farm->bill, i)->price;
    return g_steal_pointer(&farm);
}
