#include "farm/search/candidate.h"

#include "farm/fill/rare_sizes.h"
#include "farm/fill/route.h"
#include "farm/fill/shifts.h"
#include "farm/solve/cost.h"
#include "farm/solve/mainline.h"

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

/* Puts the valves into the estimator's farm, and returns what the blocks cost. */
static double place_valves(const DripCandidate *candidate, DripFarm *farm)
{
    const DripJob *job = farm->job;
    double cost = 0;
    double faulty_lph = 0;
    double flow_lph = 0;
    g_array_set_size(farm->nodes, 1);
    g_array_set_size(farm->blocks, candidate->blocks->len);
    for (int i = 0; i < (int)candidate->blocks->len; i++) {
        const DripChosenBlock *chosen = drip_chosen_block(candidate, i);
        const DripFieldOption *option = chosen->option;
        const DripBlockOption *block = chosen->block;
        const DripSubmain *submain =
            drip_block_option_submain(option, chosen->block, chosen->place);
        int valve = drip_farm_add_node(farm, DRIP_PART_VALVE, -1,
                                       drip_block_option_valve_point(option, block, chosen->place));
        drip_farm_node(farm, valve)->block = i;
        farm->rows[option->field->field] = (DripRows *)option->rows;
        /* Until the valve has its elevation, its head is its energy. */
        *drip_farm_block(farm, i) = (DripFarmBlock){
            valve, option->field->field, .flow_lph = block->flow_lph, .head_m = submain->energy_m,
            .run_time_h =
                drip_rows_run_time_h(option->rows, block->lateral_m, block->flow_lph, submain->eu)};
        cost += submain->cost + drip_cost_of_valve(job, block->flow_lph);
        if (i == 0 || chosen[-1].option != option)
            cost += option->cost +
                    option->rows->length_m * drip_cost_of_lateral(job, option->rows->planting);
        double fault = MAX(submain->excess - 1, 0);
        faulty_lph += block->flow_lph * 2 * fault / (2 + fault);
        flow_lph += block->flow_lph;
    }
    farm->excess[DRIP_FAULT_BLOCK] = faulty_lph / flow_lph;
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

static void finish(DripCandidate *candidate, DripFarm *farm, double cost)
{
    const DripFarmShift *neediest = &farm->shifts[farm->neediest];
    candidate->cost = cost + drip_cost_of_supply(farm->job, farm->pump_flow_lph, farm->pump_head_m);
    candidate->energy_cost = drip_cost_of_energy(farm);
    candidate->passes = drip_farm_passes(farm);
    candidate->unplanted = unplanted_cost(candidate, farm->job);
    candidate->score =
        (candidate->cost + candidate->energy_cost + candidate->unplanted + 1e-6) * drip_fuss(farm);
    candidate->n_shifts = farm->n_shifts;
    candidate->pump_flow_lph = farm->pump_flow_lph;
    candidate->pump_head_m = farm->pump_head_m;
    candidate->spare_m =
        drip_supply_head_m(&farm->job->supply, neediest->flow_lph) - neediest->needed_m;
    /* The rows were only borrowed. */
    for (int i = 0; i < farm->job->land->n_plots; i++)
        farm->rows[i] = NULL;
}

static double start(const DripCandidate *candidate, DripEstimator *estimator)
{
    double cost = place_valves(candidate, estimator->farm);
    drip_shifts_plan(estimator->farm, candidate->most_shifts);
    estimator->work +=
        2000 + candidate->blocks->len * (300.0 + 10 * MIN(candidate->blocks->len, 150));
    return cost;
}

void drip_candidate_guess(DripCandidate *candidate, DripEstimator *estimator, double main_per_block)
{
    DripFarm *farm = estimator->farm;
    const DripJob *job = estimator->job;
    double cost = start(candidate, estimator) + main_per_block * candidate->blocks->len;
    double source_m = drip_ground_at(job->land->ground, job->land->source, &(int){0});
    farm->pump_head_m = farm->excess[DRIP_FAULT_HEAD] = farm->excess[DRIP_FAULT_SPEED] =
        farm->excess[DRIP_FAULT_RATING] = 0;
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        DripFarmShift *shift = &farm->shifts[block->shift];
        double field_m = block->head_m + job->valve_loss_m - source_m;
        shift->needed_m =
            MAX(shift->needed_m, field_m + drip_supply_loss_m(&job->supply, shift->flow_lph));
        shift->given_m = drip_supply_head_m(&job->supply, shift->flow_lph);
        farm->pump_head_m = MAX(farm->pump_head_m, shift->needed_m);
        farm->excess[DRIP_FAULT_HEAD] = MAX(farm->excess[DRIP_FAULT_HEAD],
                                            (shift->needed_m - shift->given_m) / MAX(field_m, 0.1));
    }
    for (int i = 1; i <= farm->n_shifts; i++)
        farm->shifts[i].given_m =
            isinf(farm->shifts[i].given_m) ? farm->pump_head_m : farm->shifts[i].given_m;
    finish(candidate, farm, cost);
}

void drip_candidate_estimate(DripCandidate *candidate, DripEstimator *estimator)
{
    DripFarm *farm = estimator->farm;
    g_auto(DripMainline) line;
    double cost = start(candidate, estimator);
    drip_route_main(farm, estimator->router, candidate->directness);
    for (int i = 0; i < drip_farm_count_blocks(farm); i++)
        drip_farm_block(farm, i)->head_m -=
            drip_farm_node(farm, drip_farm_block(farm, i)->valve)->elevation_m;
    drip_mainline_init(&line, farm);
    line.rough = TRUE;
    drip_mainline_size(&line);
    drip_mainline_check(&line);
    estimator->trials++;
    estimator->work += 5000 + line.n_reaches * (4000.0 + 40 * line.n_reaches + 8 * line.n_passages);
    finish(candidate, farm, cost + drip_cost_of_main(farm));
}

/* 1a, 1b, ... 1z, 1aa. */
static const char *end_name(DripFarm *farm, int block, int number)
{
    char letters[16];
    int length = sizeof letters - 1;
    letters[length] = '\0';
    for (number++; number > 0; number = (number - 1) / 26)
        letters[--length] = (char)('a' + (number - 1) % 26);
    g_autofree char *name = g_strdup_printf("%d%s", block + 1, letters + length);
    return g_string_chunk_insert(farm->names, name);
}

static int add_end(DripFarm *farm, int parent, DripPoint at, const DripStockPipe *pipe)
{
    int block = drip_farm_node(farm, parent)->block;
    int index = drip_farm_add_node(farm, DRIP_PART_SUBMAIN, parent, drip_farm_round(farm, at));
    DripNode *node = drip_farm_node(farm, index);
    node->block = block;
    node->pipe = pipe;
    node->name = end_name(farm, block, index - drip_farm_block(farm, block)->valve - 1);
    return index;
}

/* The sketch knows only the rows, and a hole may lie between two. */
static int add_pipe(DripFarm *farm, DripEstimator *estimator, int parent, DripPoint to,
                    const DripStockPipe *pipe)
{
    DripPoint from = drip_farm_node(farm, parent)->at;
    if (drip_land_crosses_hole(farm->job->land, from, drip_farm_round(farm, to))) {
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(DripPoint));
        drip_router_path(estimator->router, from, drip_farm_round(farm, to), points);
        for (guint i = 1; i + 1 < points->len; i++)
            parent = add_end(farm, parent, g_array_index(points, DripPoint, i), pipe);
    }
    return add_end(farm, parent, to, pipe);
}

static void add_arm(DripFarm *farm, DripEstimator *estimator, const DripChosenBlock *chosen,
                    int valve, int arm)
{
    const DripSubmain *submain =
        drip_block_option_submain(chosen->option, chosen->block, chosen->place);
    int after = drip_block_option_valve(chosen->option, chosen->block, chosen->place);
    int count = arm == 0 ? chosen->block->end - after : after - chosen->block->first;
    for (int i = 0, node = valve; i < count; i++) {
        int crossing = arm == 0 ? after + i : after - 1 - i;
        DripPoint to = drip_option_point(chosen->option, crossing);
        gboolean spine_end = crossing == chosen->option->spines.first[chosen->block->spine] ||
                             crossing + 1 == chosen->option->spines.first[chosen->block->spine + 1];
        gboolean turns = chosen->option->spines.bends[crossing] && !spine_end &&
                         drip_point_distance(to, drip_farm_node(farm, node)->at) > DRIP_NO_PIPE_M;
        if (turns || i + 1 == count || i + 1 == submain->wide_takeoffs[arm])
            node = add_pipe(farm, estimator, node, to,
                            i < submain->wide_takeoffs[arm] ? submain->wide : submain->narrow);
    }
}

DripFarm *drip_candidate_layout(const DripCandidate *candidate, DripEstimator *estimator)
{
    const DripJob *job = estimator->job;
    DripFarm *farm = drip_farm_new(job);
    for (int i = 0; i < (int)candidate->blocks->len; i++) {
        const DripChosenBlock *chosen = drip_chosen_block(candidate, i);
        const DripFieldOption *option = chosen->option;
        int field = option->field->field;
        DripPoint at = drip_farm_round(
            farm, drip_block_option_valve_point(option, chosen->block, chosen->place));
        if (!drip_plot_contains(&job->land->plots[field], at)) {
            int after = drip_block_option_valve(option, chosen->block, chosen->place);
            at = drip_farm_round(farm,
                                 drip_option_point(option, MIN(after, chosen->block->end - 1)));
        }
        if (farm->rows[field] == NULL)
            farm->rows[field] = drip_rows_new(job, field, option->rows->direction_deg);
        DripFarmBlock block = {drip_farm_add_node(farm, DRIP_PART_VALVE, -1, at), field,
                               .share = round(100 * (1 - option->pattern.feed)) / 100,
                               .set_head_m = NAN};
        g_array_append_val(farm->blocks, block);
        drip_farm_node(farm, block.valve)->block = i;
        drip_farm_node(farm, block.valve)->name =
            g_string_chunk_insert(farm->names, drip_digits(i + 1, 9).text);
        add_arm(farm, estimator, chosen, block.valve, 0);
        add_arm(farm, estimator, chosen, block.valve, 1);
    }
    return farm;
}
