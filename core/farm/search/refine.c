#include "farm/search/refine.h"

#define TRIFLE 8e-4 /* of the total cost */
#define HARDLY_WORSE 1.05
#define STRONG_PULL 10    /* times the price of main, to draw every valve toward the source */
enum { MOST_MISSES = 3 }; /* numbers of shifts in a row that are no better */

/* Tries a changed copy, which it frees, and makes the candidate like it if it is better. */
static gboolean adopt(DripCandidate *candidate, DripCandidate *changed, DripEstimator *estimator)
{
    drip_candidate_estimate(changed, estimator);
    gboolean better = drip_candidate_beats(changed, candidate);
    if (better) {
        DripCandidate old = *candidate;
        *candidate = *changed;
        *changed = old;
    }
    drip_candidate_free(changed);
    return better;
}

/* Whether the block passes with its valve there, or fails hardly more than it does now. */
static gboolean will_do(const DripChosenBlock *chosen, int place)
{
    double there = drip_block_option_submain(chosen->option, chosen->block, place)->excess;
    double now = drip_block_option_submain(chosen->option, chosen->block, chosen->place)->excess;
    return there <= (now > 1 ? HARDLY_WORSE * now : 1);
}

static int spine_end(const DripCandidate *candidate, int first)
{
    int end = first + 1;
    while (
        end < (int)candidate->blocks->len &&
        drip_in_one_spine(drip_chosen_block(candidate, first), drip_chosen_block(candidate, end)))
        end++;
    return end;
}

static double distance_m(const DripChosenBlock *chosen, int place, DripPoint source)
{
    return drip_point_distance(drip_block_option_valve_point(chosen->option, chosen->block, place),
                               source);
}

/* Only the valve at either end of a spine shortens the main by moving. */
static gboolean move_toward_source(DripChosenBlock *chosen, DripPoint source, double price)
{
    int old = chosen->place;
    double least = INFINITY;
    int best = old;
    for (int place = DRIP_AT_START; place <= DRIP_AT_END; place += DRIP_AT_MIDDLE) {
        double score = drip_block_option_submain(chosen->option, chosen->block, place)->score +
                       price * distance_m(chosen, place, source);
        if (will_do(chosen, place) && drip_is_better(TRUE, score, TRUE, least)) {
            least = score;
            best = place;
        }
    }
    chosen->place = best;
    return best != old;
}

/* Pairs are counted from the spine's far end, so that a block left over is the nearest. */
static gboolean pair_up(DripChosenBlock *first, int count, DripPoint source)
{
    gboolean backward = distance_m(first, DRIP_AT_START, source) <
                        distance_m(first + count - 1, DRIP_AT_END, source);
    gboolean moved = FALSE;
    for (int i = backward ? count % 2 : 0; i + 1 < count; i += 2) {
        if (!will_do(first + i, DRIP_AT_END) || !will_do(first + i + 1, DRIP_AT_START))
            continue;
        first[i].place = DRIP_AT_END;
        first[i + 1].place = DRIP_AT_START;
        moved = TRUE;
    }
    return moved;
}

void drip_candidate_place_valves(DripCandidate *candidate, DripEstimator *estimator,
                                 double main_price)
{
    DripPoint source = estimator->job->land->source;
    DripCandidate *changed[] = {drip_candidate_copy(candidate), drip_candidate_copy(candidate),
                                drip_candidate_copy(candidate)};
    gboolean moved[G_N_ELEMENTS(changed)] = {FALSE};
    for (int first = 0, end = 0; first < (int)candidate->blocks->len; first = end) {
        end = spine_end(candidate, first);
        moved[0] |= move_toward_source(drip_chosen_block(changed[0], first), source, main_price);
        moved[0] |= move_toward_source(drip_chosen_block(changed[0], end - 1), source, main_price);
        for (int i = first; i < end; i++)
            moved[1] |= move_toward_source(drip_chosen_block(changed[1], i), source,
                                           STRONG_PULL * main_price);
        moved[2] |= pair_up(drip_chosen_block(changed[2], first), end - first, source);
    }
    drip_candidate_estimate(candidate, estimator);
    for (gsize i = 0; i < G_N_ELEMENTS(changed); i++) {
        if (moved[i])
            adopt(candidate, changed[i], estimator);
        else
            drip_candidate_free(changed[i]);
    }
}

static void try_main_and_shifts(DripCandidate *candidate, DripEstimator *estimator)
{
    static const double directness[] = {0, 0.2, 0.5};
    for (gsize i = 0; i < G_N_ELEMENTS(directness); i++) {
        if (candidate->directness == directness[i])
            continue;
        DripCandidate *changed = drip_candidate_copy(candidate);
        changed->directness = directness[i];
        adopt(candidate, changed, estimator);
    }
    /* A pump that is there already may waste less at a greater flow. */
    for (int most = candidate->n_shifts - 1, misses = 0;
         most > 0 && misses < MOST_MISSES && !drip_supply_buys_pump(&estimator->job->supply);
         most--) {
        DripCandidate *changed = drip_candidate_copy(candidate);
        changed->most_shifts = most;
        misses = adopt(candidate, changed, estimator) ? 0 : misses + 1;
    }
}

static gboolean try_count(DripCandidate *candidate, DripEstimator *estimator, int first, int change)
{
    int end = spine_end(candidate, first);
    DripChosenBlock old = *drip_chosen_block(candidate, first);
    DripSplit *split = drip_option_split(old.option, old.block->spine, end - first + change);
    if (split->count == end - first || (!split->passes && candidate->passes) ||
        candidate->blocks->len >= DRIP_MAX_BLOCKS)
        return FALSE;
    DripCandidate *changed = drip_candidate_copy(candidate);
    g_array_set_size(changed->blocks, first);
    drip_candidate_add(changed, old.option, split);
    g_array_append_vals(changed->blocks, drip_chosen_block(candidate, end),
                        candidate->blocks->len - end);
    return adopt(candidate, changed, estimator);
}

static gboolean try_places(DripCandidate *candidate, DripEstimator *estimator, int block)
{
    gboolean improved = FALSE;
    for (int place = 0; place < DRIP_N_PLACES; place++) {
        const DripChosenBlock *chosen = drip_chosen_block(candidate, block);
        if (drip_block_option_valve(chosen->option, chosen->block, place) ==
                drip_block_option_valve(chosen->option, chosen->block, chosen->place) ||
            !will_do(chosen, place))
            continue;
        DripCandidate *changed = drip_candidate_copy(candidate);
        drip_chosen_block(changed, block)->place = place;
        /* A valve that moves for a trifle only makes the candidate irregular. */
        candidate->score *= 1 - TRIFLE;
        gboolean better = adopt(candidate, changed, estimator);
        candidate->score /= better ? 1 : 1 - TRIFLE;
        improved = improved || better;
    }
    return improved;
}

void drip_candidate_refine(DripCandidate *candidate, DripEstimator *estimator, double effort)
{
    double end_work = estimator->work + effort;
    for (gboolean improved = TRUE; improved && estimator->work < end_work;) {
        improved = FALSE;
        try_main_and_shifts(candidate, estimator);
        for (int first = 0; first < (int)candidate->blocks->len && estimator->work < end_work;
             first = spine_end(candidate, first))
            improved |= try_count(candidate, estimator, first, -1) ||
                        try_count(candidate, estimator, first, 1);
        for (int i = (int)candidate->blocks->len - 1; i >= 0 && estimator->work < end_work; i--)
            improved |= try_places(candidate, estimator, i);
    }
}
