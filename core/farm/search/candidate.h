/* A candidate for the whole farm: one option for each field, split into blocks, with the shifts,
 * the main and the supply that this takes. */
#pragma once

#include "farm/search/field_option.h"
#include "farm/solve/score.h"
#include "farm/solve/solution.h"
#include "land/router.h"

typedef struct {
    DripFieldOption *option;
    DripBlockOption *block;
    int place; /* of its valve */
} DripChosenBlock;

typedef struct {
    GArray *blocks; /* one for each block, by field, spine and row */
    int most_shifts;
    double directness; /* of the main; see farm/fill/route.h */
    /* Found by a trial. */
    gboolean passes;
    double score; /* the whole cost, raised by any fault */
    double cost, energy_cost;
    double unplanted; /* the price of laterals for the ground that its rows leave out */
    int n_shifts;
    double pump_flow_lph, pump_head_m;
    double spare_m; /* of the source's head, in the neediest shift */
} DripCandidate;

/* Where candidates are tried. */
typedef struct {
    const DripJob *job;
    DripLayout *layout;    /* only valves and a main; it borrows its rows */
    DripSolution solution; /* of those, with the sketch's figures for the blocks */
    DripRouter *router;
    double work; /* roughly nanoseconds */
    int trials;
} DripEstimator;

DripCandidate *drip_candidate_new(void);
DripCandidate *drip_candidate_copy(const DripCandidate *candidate);
void drip_candidate_free(DripCandidate *candidate);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripCandidate, drip_candidate_free)

static inline DripChosenBlock *drip_chosen_block(const DripCandidate *candidate, int block)
{
    return &g_array_index(candidate->blocks, DripChosenBlock, block);
}

/* Appends a spine's blocks, each with its valve where the block alone would want it. */
void drip_candidate_add(DripCandidate *candidate, DripFieldOption *option, DripSplit *split);

/* Each sets what a trial finds. A guess is quick, as it leaves the main out but for a price on each
 * block; an estimate routes and sizes it. */
void drip_candidate_guess(DripCandidate *candidate, DripEstimator *estimator,
                          double main_per_block);
void drip_candidate_estimate(DripCandidate *candidate, DripEstimator *estimator);

static inline gboolean drip_candidate_beats(const DripCandidate *candidate,
                                            const DripCandidate *other)
{
    return other == NULL ||
           drip_is_better(candidate->passes, candidate->score, other->passes, other->score);
}

/* The valves and submains as a layout, without shifts or a main. */
DripLayout *drip_candidate_layout(const DripCandidate *candidate, DripEstimator *estimator);

static inline gboolean drip_in_one_spine(const DripChosenBlock *a, const DripChosenBlock *b)
{
    return a->option == b->option && a->block->spine == b->block->spine;
}
