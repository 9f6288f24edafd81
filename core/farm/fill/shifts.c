#include "farm/fill/shifts.h"

#include <string.h>

#define ROUNDING 1e-7
#define LIKE_FLOWS 0.04 /* of the largest block: those within it take turns by their place */
#define LIKE_HOURS 1.05
enum { MAX_SWAPPING_BLOCKS = 150, MAX_SWAPS = 30, HALVINGS = 12 };

typedef struct {
    int block;
    double flow_lph, hours;
    int grade, rank; /* its hours and its flow, roughly */
} Item;

typedef struct {
    int count;
    double flow_lph[DRIP_MAX_FARM_SHIFTS];
    double hours[DRIP_MAX_FARM_SHIFTS];
    double peak_lph, total_h;
    guint8 *shift_of; /* each item */
} Packing;

typedef struct {
    int count;
    Item *items;
    double hours, sum_lph, largest_lph, longest_h, shortest_h;
    Packing best, trial;
} Plan;

static int longest_then_largest(gconstpointer first, gconstpointer second,
                                G_GNUC_UNUSED gpointer data)
{
    const Item *a = first;
    const Item *b = second;
    return a->grade != b->grade ? a->grade - b->grade : b->rank - a->rank;
}

static void add_up(const Plan *plan, Packing *packing)
{
    memset(packing->flow_lph, 0, sizeof packing->flow_lph);
    memset(packing->hours, 0, sizeof packing->hours);
    packing->peak_lph = packing->total_h = 0;
    for (int i = 0; i < plan->count; i++) {
        int shift = packing->shift_of[i];
        packing->flow_lph[shift] += plan->items[i].flow_lph;
        packing->hours[shift] = MAX(packing->hours[shift], plan->items[i].hours);
    }
    for (int i = 0; i < packing->count; i++) {
        packing->peak_lph = MAX(packing->peak_lph, packing->flow_lph[i]);
        packing->total_h += packing->hours[i];
    }
}

/* Each block goes to the lightest shift. Like blocks take turns, which spreads a shift over the
 * branches of the main. */
static void deal(Plan *plan, int count)
{
    int load[DRIP_MAX_FARM_SHIFTS] = {0};
    plan->trial.count = count;
    for (int i = 0; i < plan->count; i++) {
        int lightest = 0;
        for (int shift = 1; shift < count; shift++)
            lightest = load[shift] < load[lightest] ? shift : lightest;
        plan->trial.shift_of[i] = (guint8)lightest;
        load[lightest] += plan->items[i].rank + 1;
    }
    add_up(plan, &plan->trial);
}

/* Each block goes to the first shift that has room, which keeps long runs together. */
static void fill(Plan *plan, double room_lph, int most)
{
    double load[DRIP_MAX_FARM_SHIFTS] = {0};
    plan->trial.count = 0;
    for (int i = 0; i < plan->count; i++) {
        int shift = 0;
        int lightest = 0;
        for (; shift < most && load[shift] > 0 && load[shift] + plan->items[i].flow_lph > room_lph;
             shift++)
            lightest = load[shift] < load[lightest] ? shift : lightest;
        shift = shift < most ? shift : lightest;
        plan->trial.shift_of[i] = (guint8)shift;
        plan->trial.count = MAX(plan->trial.count, shift + 1);
        load[shift] += plan->items[i].flow_lph;
    }
    add_up(plan, &plan->trial);
}

/* Trades a block of the largest shift for a smaller one, or for none, where that lowers it most. */
static gboolean swap(const Plan *plan, Packing *packing)
{
    double best_lph = packing->peak_lph * 0.995;
    int given = -1;
    int taken = -1;
    gboolean traded = FALSE;
    for (int i = 0; i < plan->count; i++) {
        int from = packing->shift_of[i];
        for (int j = 0; packing->flow_lph[from] == packing->peak_lph && j < 2 * plan->count; j++) {
            const Item *other = &plan->items[j / 2];
            int to = packing->shift_of[j / 2];
            double moved_lph = plan->items[i].flow_lph - (j % 2 ? other->flow_lph : 0);
            double peak_lph = MAX(packing->peak_lph - moved_lph, packing->flow_lph[to] + moved_lph);
            if (peak_lph >= best_lph)
                continue;
            double longer_h = MAX(plan->items[i].hours - packing->hours[to], 0) +
                              (j % 2 ? MAX(other->hours - packing->hours[from], 0) : 0);
            if (longer_h > MAX(plan->hours - packing->total_h, 0))
                continue;
            best_lph = peak_lph * (1 - ROUNDING);
            given = i;
            taken = j / 2;
            traded = j % 2;
        }
    }
    if (given < 0)
        return FALSE;
    guint8 from = packing->shift_of[given];
    packing->shift_of[given] = packing->shift_of[taken];
    packing->shift_of[taken] = traded ? from : packing->shift_of[taken];
    add_up(plan, packing);
    return TRUE;
}

static void even_out(Plan *plan)
{
    for (int i = 0; plan->count <= MAX_SWAPPING_BLOCKS && i < MAX_SWAPS; i++)
        if (!swap(plan, &plan->trial))
            break;
}

static void take_trial(Plan *plan)
{
    Packing kept = plan->trial;
    plan->trial = plan->best;
    plan->best = kept;
}

static gboolean fits(const Plan *plan)
{
    return plan->trial.total_h <= plan->hours * (1 + ROUNDING);
}

static void find_least_peak(Plan *plan, int most)
{
    int count = (int)CLAMP(floor(plan->hours / plan->longest_h + ROUNDING), 1, most);
    deal(plan, count);
    even_out(plan);
    take_trial(plan);
    /* Fewer shifts are better where the largest hardly grows. */
    double peak_lph = 1.01 * plan->best.peak_lph;
    for (int fewer = (int)ceil(plan->sum_lph / peak_lph); fewer < count; fewer++) {
        deal(plan, fewer);
        even_out(plan);
        if (plan->trial.peak_lph <= peak_lph) {
            take_trial(plan);
            break;
        }
    }
    double low = plan->largest_lph;
    double high = plan->best.peak_lph;
    if (floor(plan->hours / plan->shortest_h) <= count &&
        plan->longest_h < LIKE_HOURS * plan->shortest_h)
        return;
    for (int i = 0; i < HALVINGS && low < 0.995 * high; i++) {
        double room_lph = i == 0 ? low * (1 + ROUNDING) : (low + high) / 2;
        fill(plan, room_lph, most);
        *(fits(plan) ? &high : &low) = room_lph;
        if (!fits(plan))
            continue;
        even_out(plan);
        if (plan->trial.peak_lph < 0.99 * plan->best.peak_lph)
            take_trial(plan);
    }
}

static void keep_to_source(Plan *plan, double source_lph)
{
    double room_lph = MAX(source_lph, plan->largest_lph) * (1 + ROUNDING);
    if (plan->best.peak_lph <= room_lph)
        return;
    fill(plan, room_lph, DRIP_MAX_FARM_SHIFTS);
    even_out(plan);
    take_trial(plan);
}

static void list_items(Plan *plan, const DripFarm *farm)
{
    for (int i = 0; i < plan->count; i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        plan->items[i] = (Item){i, block->flow_lph, MAX(block->run_time_h, 1e-6)};
        plan->sum_lph += block->flow_lph;
        plan->largest_lph = MAX(plan->largest_lph, block->flow_lph);
        plan->longest_h = MAX(plan->longest_h, plan->items[i].hours);
        plan->shortest_h = MIN(plan->shortest_h, plan->items[i].hours);
    }
    for (Item *item = plan->items; item < plan->items + plan->count; item++) {
        item->grade = (int)MIN((plan->longest_h / item->hours - 1) / (LIKE_HOURS - 1), 1e6);
        item->rank = (int)(item->flow_lph / plan->largest_lph / LIKE_FLOWS + 0.9);
    }
    g_qsort_with_data(plan->items, plan->count, sizeof(Item), longest_then_largest, NULL);
}

void drip_shifts_plan(DripFarm *farm, int most)
{
    int count = drip_farm_count_blocks(farm);
    g_autofree Item *items = g_new0(Item, count);
    g_autofree guint8 *shifts = g_new0(guint8, 2 * count);
    Plan plan = {count,
                 items,
                 farm->job->hours,
                 .largest_lph = 1e-9,
                 .shortest_h = INFINITY,
                 .best.shift_of = shifts,
                 .trial.shift_of = shifts + count};
    int number[DRIP_MAX_FARM_SHIFTS] = {0};
    int used = 0;
    list_items(&plan, farm);
    find_least_peak(&plan, MIN(most, count));
    keep_to_source(&plan, drip_supply_most_lph(&farm->job->supply));
    for (int i = 0; i < count; i++)
        drip_farm_block(farm, items[i].block)->shift = plan.best.shift_of[i];
    for (int i = 0; i < count; i++) {
        int *shift = &drip_farm_block(farm, i)->shift;
        number[*shift] = number[*shift] > 0 ? number[*shift] : ++used;
        *shift = number[*shift];
    }
    drip_shifts_total(farm);
}

void drip_shifts_fill(DripFarm *farm)
{
    drip_shifts_total(farm);
    if (farm->n_shifts == 0)
        drip_shifts_plan(farm, DRIP_MAX_FARM_SHIFTS);
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        DripFarmBlock *block = drip_farm_block(farm, i);
        if (block->shift > 0)
            continue;
        gboolean room = farm->hours + block->run_time_h <= farm->job->hours;
        for (int shift = 1; shift <= MIN(farm->n_shifts + 1, DRIP_MAX_FARM_SHIFTS); shift++) {
            double flow_lph = farm->shifts[shift].flow_lph;
            if ((room || flow_lph > 0) &&
                (block->shift == 0 || flow_lph < farm->shifts[block->shift].flow_lph))
                block->shift = shift;
        }
        drip_shifts_total(farm);
    }
}

static double beyond(double value, double limit)
{
    return value > limit * (1 + 2 * ROUNDING) ? value / limit - 1 : 0;
}

void drip_shifts_total(DripFarm *farm)
{
    const DripJob *job = farm->job;
    double largest_lph = 0;
    memset(farm->shifts, 0, sizeof farm->shifts);
    farm->hours = farm->pump_flow_lph = farm->n_shifts = 0;
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        DripFarmShift *shift = &farm->shifts[block->shift];
        shift->flow_lph += block->flow_lph;
        shift->hours = MAX(shift->hours, block->run_time_h);
        farm->n_shifts = MAX(farm->n_shifts, block->shift);
        largest_lph = MAX(largest_lph, block->flow_lph);
    }
    for (int i = 1; i <= farm->n_shifts; i++) {
        farm->hours += farm->shifts[i].hours;
        farm->pump_flow_lph = MAX(farm->pump_flow_lph, farm->shifts[i].flow_lph);
    }
    farm->excess[DRIP_FAULT_HOURS] = beyond(farm->hours, job->hours);
    farm->excess[DRIP_FAULT_FLOW] = beyond(farm->pump_flow_lph, drip_supply_most_lph(&job->supply));
    farm->excess[DRIP_FAULT_VALVE] = beyond(largest_lph, job->block_flow_lph);
}
