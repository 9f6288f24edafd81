#include "farm/solve/mainline.h"

#define ROUNDING_M 1e-6

/* Keeps the crests from `first` on a convex hull. */
static void add_crest(GArray *crests, guint first, DripCrest crest)
{
    while (crests->len >= first + 2) {
        const DripCrest *last = &g_array_index(crests, DripCrest, crests->len - 1);
        if ((last->elevation_m - last[-1].elevation_m) * (crest.share - last[-1].share) >
            (crest.elevation_m - last[-1].elevation_m) * (last->share - last[-1].share))
            break;
        g_array_set_size(crests, crests->len - 1);
    }
    g_array_append_val(crests, crest);
}

static void find_crests(DripMainline *line, DripMainReach *reach, GArray *stations, int *hint)
{
    const DripNode *node = reach->node;
    guint first = line->crests->len;
    reach->lowest_m = node->elevation_m;
    g_array_set_size(stations, 0);
    if (node->length_m > 0)
        drip_ground_profile(line->solution->job->land->ground,
                            drip_node_before(line->solution->layout, node)->at, node->at, hint,
                            stations);
    for (guint i = 0; i < stations->len; i++) {
        const DripStation *station = &g_array_index(stations, DripStation, i);
        reach->lowest_m = MIN(reach->lowest_m, station->elevation_m);
        add_crest(line->crests, first,
                  (DripCrest){station->distance_m / node->length_m, station->elevation_m});
    }
    /* The first is the end of the reach before. */
    reach->first_crest = (int)first + 1;
    reach->n_crests = MAX((int)line->crests->len - reach->first_crest, 0);
}

static void list_reaches(DripMainline *line)
{
    const DripSolution *solution = line->solution;
    g_autofree int *reach_of = g_new(int, drip_count_nodes(solution->layout));
    g_autofree double *way_m = g_new0(double, drip_count_nodes(solution->layout));
    g_autoptr(GArray) stations = g_array_new(FALSE, FALSE, sizeof(DripStation));
    int hint = 0;
    reach_of[0] = -1;
    for (int i = 0; i < line->n_reaches; i++) {
        int index = g_array_index(solution->layout->order, int, i + 1);
        const DripNode *node = drip_layout_node(solution->layout, index);
        reach_of[index] = i;
        line->reaches[i] = (DripMainReach){node, index, reach_of[node->parent]};
        way_m[index] = way_m[node->parent] + node->length_m;
        line->longest_m = MAX(line->longest_m, way_m[index]);
        find_crests(line, &line->reaches[i], stations, &hint);
    }
}

static const DripBlock *block_at(const DripMainline *line, int reach)
{
    const DripNode *node = line->reaches[reach].node;
    return node->part == DRIP_PART_VALVE ? drip_layout_block(line->solution->layout, node->block)
                                         : NULL;
}

/* `flows` and `places` have a row of shifts for each reach. */
static void list_passages(DripMainline *line, const double *flows, int *places, int width)
{
    for (int i = 0; i < line->n_reaches; i++) {
        const DripMainReach *reach = &line->reaches[i];
        const DripBlock *block = block_at(line, i);
        for (int shift = 1; shift < width; shift++) {
            double flow_lph = flows[i * width + shift];
            if (flow_lph <= 0)
                continue;
            gboolean open = block != NULL && block->shift == shift;
            places[i * width + shift] = line->n_passages;
            line->passages[line->n_passages++] = (DripMainPassage){
                i,
                shift,
                reach->parent < 0 ? -1 : places[reach->parent * width + shift],
                flow_lph,
                drip_flow_power(flow_lph / reach->flow_lph),
                open ? reach->node->elevation_m + drip_solved_block(line->solution, block)->head_m +
                           line->solution->job->valve_loss_m
                     : -INFINITY};
        }
    }
}

void drip_mainline_init(DripMainline *line, DripSolution *solution)
{
    int count = (int)solution->layout->order->len - 1;
    int width = solution->n_shifts + 1;
    int used = 0;
    g_autofree double *flows = g_new0(double, (gsize)count *width + 1);
    g_autofree int *places = g_new0(int, (gsize)count *width + 1);
    *line = (DripMainline){solution, FALSE, count, .reaches = g_new0(DripMainReach, count + 1),
                           .crests = g_array_new(FALSE, FALSE, sizeof(DripCrest))};
    drip_solution_add_nodes(solution);
    list_reaches(line);
    for (int i = count - 1; i >= 0; i--) {
        DripMainReach *reach = &line->reaches[i];
        const DripBlock *block = block_at(line, i);
        if (block != NULL)
            flows[i * width + block->shift] += drip_solved_block(solution, block)->flow_lph;
        for (int shift = 1; shift < width; shift++) {
            reach->flow_lph = MAX(reach->flow_lph, flows[i * width + shift]);
            used += flows[i * width + shift] > 0;
            if (reach->parent >= 0)
                flows[reach->parent * width + shift] += flows[i * width + shift];
        }
    }
    line->passages = g_new0(DripMainPassage, used + 1);
    list_passages(line, flows, places, width);
    for (int shift = 1; shift < width; shift++)
        line->before_m[shift] =
            drip_supply_loss_m(&solution->job->supply, solution->shifts[shift].flow_lph) -
            drip_layout_node(solution->layout, 0)->elevation_m;
}

void drip_mainline_clear(DripMainline *line)
{
    g_free(line->reaches);
    g_free(line->passages);
    g_array_unref(line->crests);
}

/* The energy that a passage needs at the source, once it has its lost_m. */
static double need_of(const DripMainline *line, const DripMainPassage *passage, double loss_m)
{
    const DripMainReach *reach = &line->reaches[passage->reach];
    double need_m = passage->valve_m;
    for (int i = 0; i < reach->n_crests; i++) {
        const DripCrest *crest = &g_array_index(line->crests, DripCrest, reach->first_crest + i);
        need_m = MAX(need_m, crest->elevation_m - (1 - crest->share) * loss_m);
    }
    return need_m + passage->lost_m;
}

void drip_mainline_find_needs(DripMainline *line, gboolean exactly)
{
    DripSolution *solution = line->solution;
    for (int i = 1; i <= solution->n_shifts; i++) {
        solution->shifts[i].needed_m = drip_layout_node(solution->layout, 0)->elevation_m;
        line->critical[i] = -1;
    }
    for (int i = 0; i < line->n_passages; i++) {
        DripMainPassage *passage = &line->passages[i];
        const DripMainReach *reach = &line->reaches[passage->reach];
        double loss_m = reach->loss_m * passage->share;
        if (exactly && reach->node->length_m > 0)
            loss_m = reach->node->length_m *
                     drip_bore_gradient(&reach->node->pipe->bore, passage->flow_lph, NULL);
        passage->lost_m =
            loss_m + (passage->parent < 0 ? 0 : line->passages[passage->parent].lost_m);
        double need_m = need_of(line, passage, loss_m);
        if (need_m > solution->shifts[passage->shift].needed_m + ROUNDING_M * 1e-3) {
            solution->shifts[passage->shift].needed_m = need_m;
            line->critical[passage->shift] = i;
        }
    }
    solution->pump_head_m = 0;
    for (int i = 1; i <= solution->n_shifts; i++) {
        DripFarmShift *shift = &solution->shifts[i];
        shift->needed_m = shift->flow_lph > 0 ? shift->needed_m + line->before_m[i] : 0;
        solution->pump_head_m = MAX(solution->pump_head_m, shift->needed_m);
    }
}

static double given_m(const DripSupply *supply, const DripFarmShift *shift, double pump_head_m)
{
    double head_m = drip_supply_head_m(supply, shift->flow_lph);
    if (supply->pumps.variable && isnan(supply->head_m))
        return MIN(head_m, CLAMP(shift->needed_m, 0, pump_head_m));
    return isinf(head_m) ? pump_head_m : head_m;
}

double drip_mainline_top_m(const DripMainline *line, double pump_head_m)
{
    const DripSolution *solution = line->solution;
    const DripSupply *supply = &solution->job->supply;
    double top_m = -INFINITY;
    for (const DripFarmShift *shift = &solution->shifts[1];
         shift <= &solution->shifts[solution->n_shifts]; shift++) {
        double head_m = drip_supply_head_m(supply, shift->flow_lph);
        if (isinf(head_m) || (supply->pumps.variable && isnan(supply->head_m)))
            head_m = MIN(head_m, pump_head_m);
        if (shift->flow_lph > 0)
            top_m = MAX(top_m, head_m - drip_supply_lift_m(supply, shift->flow_lph));
    }
    return top_m;
}

double drip_mainline_standing_m(const DripMainline *line, const DripMainReach *reach,
                                const DripStockPipe *pipe, double top_m)
{
    const DripJob *job = line->solution->job;
    double surge_m = drip_surge_m(pipe->wave_speed_m_s, reach->flow_lph / pipe->area_lph,
                                  line->longest_m, job->closing_s);
    /* Still water loses nothing in the filter. */
    return drip_layout_node(line->solution->layout, 0)->elevation_m + top_m - reach->lowest_m +
           MAX(surge_m - job->supply.control_loss_m, 0);
}

static void check_shifts(const DripMainline *line)
{
    DripSolution *solution = line->solution;
    double least_m = INFINITY;
    for (int i = 1; i <= solution->n_shifts; i++) {
        DripFarmShift *shift = &solution->shifts[i];
        if (shift->flow_lph == 0)
            continue;
        shift->given_m = given_m(&solution->job->supply, shift, solution->pump_head_m);
        shift->critical = line->critical[i] < 0
                              ? 0
                              : line->reaches[line->passages[line->critical[i]].reach].index;
        double has_m = drip_supply_head_m(&solution->job->supply, shift->flow_lph);
        double spare_m = (isinf(has_m) ? solution->pump_head_m : has_m) - shift->needed_m;
        if (spare_m < least_m - ROUNDING_M) {
            least_m = spare_m;
            solution->neediest = i;
        }
    }
    double field_m = solution->shifts[solution->neediest].needed_m -
                     drip_supply_lift_m(&solution->job->supply, solution->pump_flow_lph);
    solution->overrun[DRIP_FAULT_SOURCE_HEAD] =
        least_m < -ROUNDING_M ? -least_m / MAX(field_m, 0.1) : 0;
}

void drip_mainline_solve(DripMainline *line)
{
    DripSolution *solution = line->solution;
    double *overrun = solution->overrun;
    drip_mainline_find_needs(line, TRUE);
    check_shifts(line);
    double top_m = drip_mainline_top_m(line, solution->pump_head_m);
    overrun[DRIP_FAULT_MAIN_VELOCITY] = overrun[DRIP_FAULT_MAIN_RATING] = 0;
    for (DripMainReach *reach = line->reaches; reach < line->reaches + line->n_reaches; reach++) {
        const DripStockPipe *pipe = reach->node->pipe;
        DripSolvedNode *node = &solution->nodes[reach->index];
        *node = (DripSolvedNode){reach->flow_lph, reach->flow_lph > 0 ? INFINITY : 0};
        if (reach->node->length_m == 0)
            continue;
        node->standing_m = drip_mainline_standing_m(line, reach, pipe, top_m);
        overrun[DRIP_FAULT_MAIN_VELOCITY] =
            MAX(overrun[DRIP_FAULT_MAIN_VELOCITY],
                node->flow_lph / pipe->area_lph / solution->job->main_velocity_m_s - 1);
        overrun[DRIP_FAULT_MAIN_RATING] =
            MAX(overrun[DRIP_FAULT_MAIN_RATING], node->standing_m / MAX(pipe->rating_m, 1) - 1);
    }
    for (const DripMainPassage *at = line->passages; at < line->passages + line->n_passages; at++) {
        const DripNode *node = line->reaches[at->reach].node;
        DripSolvedNode *solved = drip_solved_node(solution, node);
        double head_m = solution->shifts[at->shift].given_m - line->before_m[at->shift] -
                        at->lost_m - node->elevation_m;
        if (node->part != DRIP_PART_VALVE || isfinite(at->valve_m))
            solved->head_m = MIN(solved->head_m, head_m);
    }
}
