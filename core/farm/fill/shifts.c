#include "farm/fill/shifts.h"

#include <string.h>

#define ROUNDING 1e-7
#define LIKE_FLOWS 0.04    /* of the largest block: those within it take turns by their place */
#define LIKE_HOURS 1.05    /* run times within this factor count as one */
#define TRIFLE 0.995       /* the largest shift must shrink to this to be worth a swap, */
#define WORTH_MIXING 0.99  /* to this to be worth shifts of unlike hours, */
#define WORTH_A_SHIFT 1.01 /* and by this factor to be worth one shift more */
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
} Packer;

static int longest_then_largest(gconstpointer first, gconstpointer second,
                                G_GNUC_UNUSED gpointer data)
{
    const Item *a = first;
    const Item *b = second;
    return a->grade != b->grade ? a->grade - b->grade : b->rank - a->rank;
}

static void add_up(const Packer *packer, Packing *packing)
{
    memset(packing->flow_lph, 0, sizeof packing->flow_lph);
    memset(packing->hours, 0, sizeof packing->hours);
    packing->peak_lph = packing->total_h = 0;
    for (int i = 0; i < packer->count; i++) {
        int shift = packing->shift_of[i];
        packing->flow_lph[shift] += packer->items[i].flow_lph;
        packing->hours[shift] = MAX(packing->hours[shift], packer->items[i].hours);
    }
    for (int i = 0; i < packing->count; i++) {
        packing->peak_lph = MAX(packing->peak_lph, packing->flow_lph[i]);
        packing->total_h += packing->hours[i];
    }
}

/* Each block goes to the lightest shift. Like blocks take turns, which spreads a shift over the
 * branches of the main. */
static void deal(Packer *packer, int count)
{
    int load[DRIP_MAX_FARM_SHIFTS] = {0};
    packer->trial.count = count;
    for (int i = 0; i < packer->count; i++) {
        int lightest = 0;
        for (int shift = 1; shift < count; shift++)
            lightest = load[shift] < load[lightest] ? shift : lightest;
        packer->trial.shift_of[i] = (guint8)lightest;
        load[lightest] += packer->items[i].rank + 1;
    }
    add_up(packer, &packer->trial);
}

/* Each block goes to the first shift that has room, which keeps long runs together. */
static void fill(Packer *packer, double room_lph, int most)
{
    double load[DRIP_MAX_FARM_SHIFTS] = {0};
    packer->trial.count = 0;
    for (int i = 0; i < packer->count; i++) {
        int shift = 0;
        int lightest = 0;
        for (;
             shift < most && load[shift] > 0 && load[shift] + packer->items[i].flow_lph > room_lph;
             shift++)
            lightest = load[shift] < load[lightest] ? shift : lightest;
        shift = shift < most ? shift : lightest;
        packer->trial.shift_of[i] = (guint8)shift;
        packer->trial.count = MAX(packer->trial.count, shift + 1);
        load[shift] += packer->items[i].flow_lph;
    }
    add_up(packer, &packer->trial);
}

/* Trades a block of the largest shift for a smaller one, or for none, where that lowers it most. */
static gboolean swap(const Packer *packer, Packing *packing)
{
    double best_lph = packing->peak_lph * TRIFLE;
    int given = -1;
    int taken = -1;
    gboolean traded = FALSE;
    for (int i = 0; i < packer->count; i++) {
        int from = packing->shift_of[i];
        for (int j = 0; packing->flow_lph[from] == packing->peak_lph && j < 2 * packer->count;
             j++) {
            const Item *other = &packer->items[j / 2];
            int to = packing->shift_of[j / 2];
            double moved_lph = packer->items[i].flow_lph - (j % 2 ? other->flow_lph : 0);
            double peak_lph = MAX(packing->peak_lph - moved_lph, packing->flow_lph[to] + moved_lph);
            if (peak_lph >= best_lph)
                continue;
            double longer_h = MAX(packer->items[i].hours - packing->hours[to], 0) +
                              (j % 2 ? MAX(other->hours - packing->hours[from], 0) : 0);
            if (longer_h > MAX(packer->hours - packing->total_h, 0))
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
    add_up(packer, packing);
    return TRUE;
}

static void even_out(Packer *packer)
{
    for (int i = 0; packer->count <= MAX_SWAPPING_BLOCKS && i < MAX_SWAPS; i++)
        if (!swap(packer, &packer->trial))
            break;
}

static void take_trial(Packer *packer)
{
    Packing kept = packer->trial;
    packer->trial = packer->best;
    packer->best = kept;
}

static gboolean fits(const Packer *packer)
{
    return packer->trial.total_h <= packer->hours * (1 + ROUNDING);
}

static void find_least_peak(Packer *packer, int most)
{
    int count = (int)CLAMP(floor(packer->hours / packer->longest_h + ROUNDING), 1, most);
    deal(packer, count);
    even_out(packer);
    take_trial(packer);
    double peak_lph = WORTH_A_SHIFT * packer->best.peak_lph;
    for (int fewer = (int)ceil(packer->sum_lph / peak_lph); fewer < count; fewer++) {
        deal(packer, fewer);
        even_out(packer);
        if (packer->trial.peak_lph <= peak_lph) {
            take_trial(packer);
            break;
        }
    }
    double low = packer->largest_lph;
    double high = packer->best.peak_lph;
    if (floor(packer->hours / packer->shortest_h) <= count &&
        packer->longest_h < LIKE_HOURS * packer->shortest_h)
        return;
    for (int i = 0; i < HALVINGS && low < TRIFLE * high; i++) {
        double room_lph = i == 0 ? low * (1 + ROUNDING) : (low + high) / 2;
        fill(packer, room_lph, most);
        *(fits(packer) ? &high : &low) = room_lph;
        if (!fits(packer))
            continue;
        even_out(packer);
        if (packer->trial.peak_lph < WORTH_MIXING * packer->best.peak_lph)
            take_trial(packer);
    }
}

static void keep_to_source(Packer *packer, double source_lph)
{
    double room_lph = MAX(source_lph, packer->largest_lph) * (1 + ROUNDING);
    if (packer->best.peak_lph <= room_lph)
        return;
    fill(packer, room_lph, DRIP_MAX_FARM_SHIFTS);
    even_out(packer);
    take_trial(packer);
}

static void list_items(Packer *packer, const DripSolution *solution)
{
    for (int i = 0; i < packer->count; i++) {
        const DripSolvedBlock *block = &solution->blocks[i];
        packer->items[i] = (Item){i, block->flow_lph, MAX(block->run_time_h, 1e-6)};
        packer->sum_lph += block->flow_lph;
        packer->largest_lph = MAX(packer->largest_lph, block->flow_lph);
        packer->longest_h = MAX(packer->longest_h, packer->items[i].hours);
        packer->shortest_h = MIN(packer->shortest_h, packer->items[i].hours);
    }
    for (Item *item = packer->items; item < packer->items + packer->count; item++) {
        item->grade = (int)MIN((packer->longest_h / item->hours - 1) / (LIKE_HOURS - 1), 1e6);
        item->rank = (int)(item->flow_lph / packer->largest_lph / LIKE_FLOWS + 0.9);
    }
    g_qsort_with_data(packer->items, packer->count, sizeof(Item), longest_then_largest, NULL);
}

void drip_shifts_plan(DripLayout *layout, DripSolution *solution, int most)
{
    int count = drip_count_blocks(solution->layout);
    g_autofree Item *items = g_new0(Item, count);
    g_autofree guint8 *shifts = g_new0(guint8, 2 * count);
    Packer packer = {count,
                     items,
                     solution->job->hours,
                     .largest_lph = 1e-9,
                     .shortest_h = INFINITY,
                     .best.shift_of = shifts,
                     .trial.shift_of = shifts + count};
    int number[DRIP_MAX_FARM_SHIFTS] = {0};
    int used = 0;
    list_items(&packer, solution);
    find_least_peak(&packer, MIN(most, count));
    keep_to_source(&packer, drip_supply_most_lph(&solution->job->supply));
    for (int i = 0; i < count; i++)
        drip_edit_block(layout, items[i].block)->shift = packer.best.shift_of[i];
    for (int i = 0; i < count; i++) {
        int *shift = &drip_edit_block(layout, i)->shift;
        number[*shift] = number[*shift] > 0 ? number[*shift] : ++used;
        *shift = number[*shift];
    }
    drip_total_shifts(solution);
}

void drip_shifts_fill(DripLayout *layout, DripSolution *solution)
{
    drip_total_shifts(solution);
    if (solution->n_shifts == 0)
        drip_shifts_plan(layout, solution, DRIP_MAX_FARM_SHIFTS);
    for (int i = 0; i < drip_count_blocks(solution->layout); i++) {
        DripBlock *block = drip_edit_block(layout, i);
        if (block->shift > 0)
            continue;
        gboolean room = solution->hours + solution->blocks[i].run_time_h <= solution->job->hours;
        for (int shift = 1; shift <= MIN(solution->n_shifts + 1, DRIP_MAX_FARM_SHIFTS); shift++) {
            double flow_lph = solution->shifts[shift].flow_lph;
            if ((room || flow_lph > 0) &&
                (block->shift == 0 || flow_lph < solution->shifts[block->shift].flow_lph))
                block->shift = shift;
        }
        drip_total_shifts(solution);
    }
}
