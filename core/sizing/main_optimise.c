#include "sizing/main_optimise.h"

#include <string.h>

/* In units of one head worked out. Past the first, no more detours are tried. */
#define DETOUR_WORK 30000000
#define MAX_WORK 400000000

enum { MAX_ROUNDS = 50 };

typedef struct {
    int sizes[DRIP_MAX_REACHES];
    double cost;
    double levels[DRIP_MAX_SHIFTS]; /* the source heads that it is built for */
} Design;

double drip_sizing_needed_m(const DripMainSizing *sizing, const int *sizes, int shift,
                            int *critical)
{
    const DripTree *tree = sizing->tree;
    double lost[DRIP_MAX_REACHES] = {0};
    double most = -INFINITY;
    for (int i = 0; i < tree->count; i++) {
        int reach = tree->order[i];
        int parent = tree->at[reach].parent;
        lost[reach] = drip_sizing_loss(sizing, reach, sizes[reach])[shift] +
                      (parent == DRIP_SOURCE ? 0 : lost[parent]);
        double needed = lost[reach] + sizing->floor[reach * tree->n_shifts + shift];
        *critical = needed > most ? reach : *critical;
        most = MAX(most, needed);
    }
    return most;
}

double drip_sizing_head_m(const DripMainSizing *sizing, const int *sizes)
{
    double head = 0;
    int critical = 0;
    for (int shift = 0; shift < sizing->tree->n_shifts; shift++)
        head = fmax(head, drip_sizing_needed_m(sizing, sizes, shift, &critical));
    return head;
}

static void appraise(const DripMainSizing *sizing, Design *design)
{
    const DripTree *tree = sizing->tree;
    double head = drip_sizing_head_m(sizing, design->sizes);
    design->cost = sizing->head_price * head;
    for (int reach = 0; reach < tree->count; reach++)
        design->cost += sizing->cost[reach * sizing->n_sizes + design->sizes[reach]];
    if (sizing->shape != NULL)
        design->cost += sizing->fault_price * drip_shape_faults(sizing->shape, tree, design->sizes);
    for (int shift = 0; shift < tree->n_shifts; shift++) {
        gboolean head_is_chosen = sizing->head_price > 0 || isinf(sizing->cap[shift]);
        design->levels[shift] = head_is_chosen ? MIN(head, sizing->cap[shift]) : sizing->cap[shift];
    }
}

static gboolean try_from(DripMainSizing *sizing, const int *reference, Design *best)
{
    Design found = {0};
    if (!drip_sizing_pass(sizing, reference, best->levels, found.sizes))
        return FALSE;
    appraise(sizing, &found);
    if (!(found.cost < best->cost * (1 - 1e-12)))
        return FALSE;
    *best = found;
    return TRUE;
}

/* A pass misjudges designs whose trunk shares the head among the shifts otherwise than the
 * reference's does, so references are also tried with one trunk pipe a size or two off. */
static gboolean try_detours(DripMainSizing *sizing, Design *best)
{
    static const int changes[] = {-1, 1, -2, 2};
    const DripTree *tree = sizing->tree;
    gboolean improved = FALSE;
    for (int i = 0; i < 4 * tree->count && sizing->work < DETOUR_WORK; i++) {
        int reach = tree->order[i % tree->count];
        Design reference = *best;
        int size = reference.sizes[reach] += changes[i / tree->count];
        if (tree->at[reach].branches && size >= 0 && size < sizing->n_sizes &&
            isfinite(sizing->cost[reach * sizing->n_sizes + size]))
            improved = try_from(sizing, reference.sizes, best) || improved;
    }
    return improved;
}

double drip_sizing_improve(DripMainSizing *sizing, int *sizes)
{
    Design best = {0};
    memcpy(best.sizes, sizes, sizeof *sizes * sizing->tree->count);
    appraise(sizing, &best);
    for (int round = 0; round < MAX_ROUNDS && (round == 0 || sizing->work < MAX_WORK); round++)
        if (!try_from(sizing, best.sizes, &best) && !try_detours(sizing, &best))
            break;
    memcpy(sizes, best.sizes, sizeof *sizes * sizing->tree->count);
    return best.cost;
}
