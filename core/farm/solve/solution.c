#include "farm/solve/solution.h"

#include <string.h>

#define ROUNDING 2e-7 /* a limit that is passed by this share of it is still kept */

void drip_solution_start(DripSolution *solution, const DripLayout *layout)
{
    drip_solution_clear(solution);
    *solution = (DripSolution){layout,
                               layout->job,
                               NULL,
                               g_new0(DripSolvedBlock, layout->blocks->len),
                               g_new0(DripSolvedJoint, layout->joints->len),
                               g_new0(DripSolvedLateral, layout->laterals->len)};
    drip_solution_add_nodes(solution);
}

void drip_solution_add_nodes(DripSolution *solution)
{
    solution->nodes = g_renew(DripSolvedNode, solution->nodes, drip_count_nodes(solution->layout));
    while (solution->n_nodes < drip_count_nodes(solution->layout))
        solution->nodes[solution->n_nodes++] = (DripSolvedNode){0};
}

void drip_solution_clear(DripSolution *solution)
{
    g_free(solution->nodes);
    g_free(solution->blocks);
    g_free(solution->joints);
    g_free(solution->laterals);
}

static double beyond(double value, double limit)
{
    return value > limit * (1 + ROUNDING) ? value / limit - 1 : 0;
}

void drip_total_shifts(DripSolution *solution)
{
    const DripJob *job = solution->job;
    double largest_lph = 0;
    memset(solution->shifts, 0, sizeof solution->shifts);
    solution->hours = solution->pump_flow_lph = solution->n_shifts = 0;
    for (int i = 0; i < drip_count_blocks(solution->layout); i++) {
        const DripSolvedBlock *block = &solution->blocks[i];
        int number = drip_layout_block(solution->layout, i)->shift;
        DripFarmShift *shift = &solution->shifts[number];
        shift->flow_lph += block->flow_lph;
        shift->hours = MAX(shift->hours, block->run_time_h);
        shift->litres += block->flow_lph * block->run_time_h;
        solution->n_shifts = MAX(solution->n_shifts, number);
        largest_lph = MAX(largest_lph, block->flow_lph);
    }
    for (int i = 1; i <= solution->n_shifts; i++) {
        solution->hours += solution->shifts[i].hours;
        solution->pump_flow_lph = MAX(solution->pump_flow_lph, solution->shifts[i].flow_lph);
    }
    solution->overrun[DRIP_FAULT_HOURS] = beyond(solution->hours, job->hours);
    solution->overrun[DRIP_FAULT_SOURCE_FLOW] =
        beyond(solution->pump_flow_lph, drip_supply_most_lph(&job->supply));
    solution->overrun[DRIP_FAULT_VALVE_FLOW] = beyond(largest_lph, job->block_flow_lph);
}

int drip_count_shifts(const DripSolution *solution)
{
    int count = 0;
    for (int i = 1; i <= solution->n_shifts; i++)
        count += solution->shifts[i].flow_lph > 0;
    return count;
}

double drip_day_litres(const DripSolution *solution)
{
    double litres = 0;
    for (int i = 0; i < drip_count_blocks(solution->layout); i++)
        litres += solution->blocks[i].flow_lph * solution->blocks[i].run_time_h;
    return litres;
}

double drip_solution_overrun(const DripSolution *solution)
{
    double sum = 0;
    for (int i = 0; i < DRIP_N_PIPE_FAULTS; i++)
        sum += solution->overrun[i];
    return sum;
}
