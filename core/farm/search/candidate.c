#include "farm/search/candidate.h"

#include "farm/fill/mainline_size.h"
#include "farm/fill/route.h"
#include "farm/fill/shifts.h"
#include "farm/search/preference.h"
#include "farm/solve/cost.h"

/* Roughly the nanoseconds that each step takes. */
#define SHIFTS_WORK(blocks) (2000 + (blocks) * (300.0 + 10 * MIN(blocks, 150)))
#define MAIN_WORK(reaches, passages) (5000 + (reaches) * (4000.0 + 40 * (reaches) + 8 * (passages)))

DripCandidate *drip_candidate_new(void)
{
    DripCandidate *candidate = g_new0(DripCandidate, 1);
    candidate->blocks = g_array_new(FALSE, FALSE, sizeof(DripChosenBlock));
    candidate->most_shifts = DRIP_MAX_FARM_SHIFTS;
    return candidate;
}

DripCandidate *drip_candidate_copy(const DripCandidate *candidate)
{
    DripCandidate *copy = g_memdup2(candidate, sizeof *candidate);
    copy->blocks = g_array_copy(candidate->blocks);
    return copy;
}

void drip_candidate_free(DripCandidate *candidate)
{
    if (candidate != NULL)
        g_array_unref(candidate->blocks);
    g_free(candidate);
}

void drip_candidate_add(DripCandidate *candidate, DripFieldOption *option, DripSplit *split)
{
    for (DripBlockOption *block = split->blocks; block < split->blocks + split->count; block++) {
        DripChosenBlock chosen = {option, block, drip_block_option_best_place(option, block)};
        g_array_append_val(candidate->blocks, chosen);
    }
}

static const DripSubmain *submain_of(const DripCandidate *candidate, int block)
{
    const DripChosenBlock *chosen = drip_chosen_block(candidate, block);
    return drip_block_option_submain(chosen->option, chosen->block, chosen->place);
}

static void place_valves(const DripCandidate *candidate, DripLayout *layout)
{
    g_array_set_size(layout->nodes, 1);
    g_array_set_size(layout->blocks, candidate->blocks->len);
    for (int i = 0; i < (int)candidate->blocks->len; i++) {
        const DripChosenBlock *chosen = drip_chosen_block(candidate, i);
        int field = chosen->option->field->field;
        int valve = drip_layout_add_node(
            layout, DRIP_PART_VALVE, -1,
            drip_block_option_valve_point(chosen->option, chosen->block, chosen->place));
        drip_edit_node(layout, valve)->block = i;
        *drip_edit_block(layout, i) = (DripBlock){valve, field};
        layout->rows[field] = (DripRows *)chosen->option->rows;
    }
}

/* Gives the blocks the sketch's flows and run times, and returns what they cost. */
static double sketch_blocks(const DripCandidate *candidate, DripSolution *solution)
{
    const DripJob *job = solution->job;
    double cost = 0;
    double faulty_lph = 0;
    double flow_lph = 0;
    for (int i = 0; i < (int)candidate->blocks->len; i++) {
        const DripChosenBlock *chosen = drip_chosen_block(candidate, i);
        const DripFieldOption *option = chosen->option;
        const DripBlockOption *block = chosen->block;
        const DripSubmain *submain = submain_of(candidate, i);
        solution->blocks[i].flow_lph = block->flow_lph;
        solution->blocks[i].run_time_h =
            drip_rows_run_time_h(option->rows, block->lateral_m, block->flow_lph, submain->eu);
        cost += submain->cost + drip_cost_of_valve(job, block->flow_lph);
        if (i == 0 || chosen[-1].option != option)
            cost += option->cost +
                    option->rows->length_m * drip_cost_of_lateral(job, option->rows->planting);
        faulty_lph += drip_penalty(block->flow_lph * DRIP_BLOCK_PENALTY, submain->excess);
        flow_lph += block->flow_lph;
    }
    solution->overrun[DRIP_FAULT_BLOCK] = faulty_lph / flow_lph;
    return cost;
}

/* A direction that fits a row fewer into the field must not look cheaper for it. */
static double unplanted_cost(const DripCandidate *candidate, const DripJob *job)
{
    double cost = 0;
    for (int i = 0; i < (int)candidate->blocks->len; i++) {
        const DripFieldOption *option = drip_chosen_block(candidate, i)->option;
        if (i == 0 || drip_chosen_block(candidate, i - 1)->option != option)
            cost += (job->land->plots[option->field->field].area_m2 / option->rows->spacing_m -
                     option->rows->length_m) *
                    drip_cost_of_lateral(job, option->rows->planting);
    }
    return cost;
}

static void finish(DripCandidate *candidate, DripSolution *solution, double cost)
{
    const DripFarmShift *neediest = &solution->shifts[solution->neediest];
    candidate->cost =
        cost + drip_cost_of_supply(solution->job, solution->pump_flow_lph, solution->pump_head_m);
    candidate->energy_cost = drip_cost_of_energy(solution);
    candidate->passes = drip_solution_overrun(solution) == 0;
    candidate->unplanted = unplanted_cost(candidate, solution->job);
    candidate->score = (candidate->cost + candidate->energy_cost + candidate->unplanted + 1e-6) *
                       drip_preference_factor(solution, drip_solution_overrun(solution));
    candidate->n_shifts = solution->n_shifts;
    candidate->pump_flow_lph = solution->pump_flow_lph;
    candidate->pump_head_m = solution->pump_head_m;
    candidate->spare_m =
        drip_supply_head_m(&solution->job->supply, neediest->flow_lph) - neediest->needed_m;
    /* The rows were only borrowed. */
    for (int i = 0; i < solution->job->land->n_plots; i++)
        solution->layout->rows[i] = NULL;
}

static double start(const DripCandidate *candidate, DripEstimator *estimator)
{
    place_valves(candidate, estimator->layout);
    drip_solution_start(&estimator->solution, estimator->layout);
    double cost = sketch_blocks(candidate, &estimator->solution);
    drip_shifts_plan(estimator->layout, &estimator->solution, candidate->most_shifts);
    estimator->work += SHIFTS_WORK(candidate->blocks->len);
    return cost;
}

void drip_candidate_guess(DripCandidate *candidate, DripEstimator *estimator, double main_per_block)
{
    DripSolution *solution = &estimator->solution;
    const DripJob *job = estimator->job;
    double cost = start(candidate, estimator) + main_per_block * candidate->blocks->len;
    double source_m = drip_ground_at(job->land->ground, job->land->source, &(int){0});
    for (int i = 0; i < drip_count_blocks(solution->layout); i++) {
        const DripBlock *block = drip_layout_block(solution->layout, i);
        DripFarmShift *shift = &solution->shifts[block->shift];
        double field_m = submain_of(candidate, i)->energy_m + job->valve_loss_m - source_m;
        shift->needed_m =
            MAX(shift->needed_m, field_m + drip_supply_loss_m(&job->supply, shift->flow_lph));
        shift->given_m = drip_supply_head_m(&job->supply, shift->flow_lph);
        solution->pump_head_m = MAX(solution->pump_head_m, shift->needed_m);
        solution->overrun[DRIP_FAULT_SOURCE_HEAD] =
            MAX(solution->overrun[DRIP_FAULT_SOURCE_HEAD],
                (shift->needed_m - shift->given_m) / MAX(field_m, 0.1));
    }
    for (int i = 1; i <= solution->n_shifts; i++)
        solution->shifts[i].given_m = isinf(solution->shifts[i].given_m)
                                          ? solution->pump_head_m
                                          : solution->shifts[i].given_m;
    finish(candidate, solution, cost);
}

void drip_candidate_estimate(DripCandidate *candidate, DripEstimator *estimator)
{
    DripSolution *solution = &estimator->solution;
    g_auto(DripMainline) line;
    double cost = start(candidate, estimator);
    drip_route_main(estimator->layout, solution, estimator->router, candidate->directness);
    for (int i = 0; i < drip_count_blocks(solution->layout); i++)
        solution->blocks[i].head_m =
            submain_of(candidate, i)->energy_m -
            drip_block_valve(solution->layout, drip_layout_block(solution->layout, i))->elevation_m;
    drip_mainline_init(&line, solution);
    line.rough = TRUE;
    drip_mainline_size(&line, estimator->layout);
    drip_mainline_solve(&line);
    estimator->trials++;
    estimator->work += MAIN_WORK(line.n_reaches, line.n_passages);
    finish(candidate, solution, cost + drip_cost_of_main(estimator->layout));
}
