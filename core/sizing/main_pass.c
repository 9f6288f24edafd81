/* Dynamic programming from the valves to the source. A label is one way to size everything below a
 * node: its cost, and the head that it needs in each shift. Keeping every label that is best in
 * some shift would take exponential time, so labels are ranked by one number, their shortfall: the
 * most that they need, in any shift, beyond what a reference design brings to that node. For each
 * band of shortfall the cheapest is kept. Bands are narrowest round the reference, and the needs
 * stay exact, so whatever is found really passes.
 *
 * Where the shape counts, what may lie below a node depends on the size that leads to it. A node
 * then has a front for each of a few sizes near the reference's. */
#include <string.h>

#include "sizing/main_pass.h"

#define NARROW_BAND_M 0.05

/* With MAX_DENSITY bands for each factor of e, they reach to 4000 m either way. */
enum {
    MAX_DENSITY = 40,
    SPAN = 12,
    MIDDLE = MAX_DENSITY * SPAN,
    BANDS = 2 * MIDDLE + 1,
    NEAR_SIZES = 4,
    MAX_FRONTS = 2 * NEAR_SIZES + 1,
    NONE = -1
};

typedef struct {
    double cost;
    double shortfall;
    int first;  /* in a candidate, the label that it grows from; in a label, its choice */
    int second; /* in a candidate, the other label or the size */
} Label;

/* By rising shortfall and falling cost. */
typedef struct {
    int count;
    Label *labels;
    double *needs; /* [label][shift] */
} Front;

typedef struct {
    int count;
    int sizes[MAX_FRONTS]; /* of the reach that leads to it; one NONE where that does not matter */
    Front fronts[MAX_FRONTS];
} Node;

/* A size for a reach on top of `below`, or with no reach, two choices side by side. */
typedef struct {
    int reach;
    int size;
    int below;
    int beside;
} Choice;

typedef struct {
    DripMainSizing *sizing;
    int n_shifts;
    double density;
    GArray *choices;
    double *brought; /* [node][shift]; a reach's end is node reach + 1, and the source node 0 */
    Label bands[BANDS];
    Node nodes[DRIP_MAX_REACHES + 1];
} Pass;

static double *needs_of(const Pass *pass, const Front *front, int label)
{
    return &front->needs[(gsize)label * pass->n_shifts];
}

static void clear_front(Front *front)
{
    g_clear_pointer(&front->labels, g_free);
    g_clear_pointer(&front->needs, g_free);
}

static int choose(Pass *pass, Choice choice)
{
    g_array_append_val(pass->choices, choice);
    return (int)pass->choices->len - 1;
}

static void offer(Pass *pass, Label candidate)
{
    double place = asinh((candidate.shortfall - DRIP_SIZING_ROUNDING_M) / NARROW_BAND_M);
    Label *band = &pass->bands[MIDDLE + (int)ceil(CLAMP(place, -SPAN, SPAN) * pass->density)];
    if (candidate.cost < band->cost ||
        (candidate.cost == band->cost && candidate.shortfall < band->shortfall))
        *band = candidate;
}

/* Empties the bands into a front of the candidates that nothing beats in both ways. */
static Front collect(Pass *pass)
{
    Label kept[BANDS];
    int count = 0;
    for (Label *band = pass->bands; band < pass->bands + BANDS; band++) {
        if (band->cost < (count > 0 ? kept[count - 1].cost : INFINITY))
            kept[count++] = *band;
        band->cost = INFINITY;
    }
    pass->sizing->work += BANDS;
    return (Front){count, g_memdup2(kept, count * sizeof *kept),
                   g_new0(double, (gsize)MAX(count, 1) * pass->n_shifts)};
}

/* INFINITY when the needs pass the caps. `loss` may be NULL. */
static double shortfall(const Pass *pass, const double *needs, const double *loss, int node)
{
    const double *brought = &pass->brought[(gsize)node * pass->n_shifts];
    double most = -INFINITY;
    for (int shift = 0; shift < pass->n_shifts; shift++) {
        double need = needs[shift] + (loss != NULL ? loss[shift] : 0);
        if (need > pass->sizing->cap[shift] + 100 * DRIP_SIZING_ROUNDING_M)
            return INFINITY;
        most = MAX(most, need - brought[shift]);
    }
    return most;
}

/* NULL for a size that is not tried. */
static const Front *front_below(const Pass *pass, int reach, int size)
{
    const Node *node = &pass->nodes[reach + 1];
    for (int i = 0; i < node->count; i++)
        if (node->sizes[i] == NONE || node->sizes[i] == size)
            return &node->fronts[i];
    return NULL;
}

static void offer_sizes(Pass *pass, int reach, int upstream_size)
{
    DripMainSizing *sizing = pass->sizing;
    int upstream = sizing->tree->at[reach].parent + 1;
    for (int size = 0; size < sizing->n_sizes; size++) {
        double cost = sizing->cost[reach * sizing->n_sizes + size];
        const Front *below = front_below(pass, reach, size);
        if (upstream_size != NONE)
            cost +=
                sizing->fault_price * drip_shape_fault(sizing->shape, reach, size, upstream_size);
        for (int i = 0; below != NULL && isfinite(cost) && i < below->count; i++) {
            double lack = shortfall(pass, needs_of(pass, below, i),
                                    drip_sizing_loss(sizing, reach, size), upstream);
            if (lack < INFINITY)
                offer(pass, (Label){below->labels[i].cost + cost, lack, i, size});
            sizing->work += 8 + pass->n_shifts;
        }
    }
}

/* From the end of a reach to its start. */
static Front extend(Pass *pass, int reach, int upstream_size)
{
    offer_sizes(pass, reach, upstream_size);
    Front front = collect(pass);
    for (int i = 0; i < front.count; i++) {
        Label *label = &front.labels[i];
        const Front *below = front_below(pass, reach, label->second);
        const double *loss = drip_sizing_loss(pass->sizing, reach, label->second);
        for (int shift = 0; shift < pass->n_shifts; shift++)
            needs_of(pass, &front, i)[shift] =
                needs_of(pass, below, label->first)[shift] + loss[shift];
        label->first =
            choose(pass, (Choice){reach, label->second, below->labels[label->first].first, NONE});
    }
    return front;
}

/* Two branches from one node: each label goes with the cheapest other that needs no more. */
static Front join(Pass *pass, const Front *a, const Front *b)
{
    for (int i = 0, j = 0; i < a->count && j < b->count;) {
        offer(pass, (Label){a->labels[i].cost + b->labels[j].cost,
                            MAX(a->labels[i].shortfall, b->labels[j].shortfall), i, j});
        if (j + 1 == b->count ||
            (i + 1 < a->count && a->labels[i + 1].shortfall < b->labels[j + 1].shortfall))
            i++;
        else
            j++;
    }
    Front front = collect(pass);
    for (int i = 0; i < front.count; i++) {
        Label *label = &front.labels[i];
        for (int shift = 0; shift < pass->n_shifts; shift++)
            needs_of(pass, &front, i)[shift] = MAX(needs_of(pass, a, label->first)[shift],
                                                   needs_of(pass, b, label->second)[shift]);
        label->first = choose(pass, (Choice){NONE, NONE, a->labels[label->first].first,
                                             b->labels[label->second].first});
    }
    return front;
}

/* The one label of a node before any pipe below it is counted. */
static Front start_front(Pass *pass, int node)
{
    Front front = {1, g_new0(Label, 1), g_new(double, pass->n_shifts)};
    for (int shift = 0; shift < pass->n_shifts; shift++)
        front.needs[shift] =
            node == 0 ? -INFINITY : pass->sizing->floor[(node - 1) * pass->n_shifts + shift];
    front.labels[0] = (Label){0, shortfall(pass, front.needs, NULL, node), NONE};
    return front;
}

static void start_node(Pass *pass, int index, const int *reference)
{
    const DripMainSizing *sizing = pass->sizing;
    Node *node = &pass->nodes[index];
    int reach = index - 1;
    node->sizes[node->count++] = NONE;
    if (sizing->shape != NULL && index > 0 && sizing->tree->at[reach].branches) {
        const double *costs = &sizing->cost[reach * sizing->n_sizes];
        node->sizes[0] = reference[reach];
        for (int way = -1; way <= 1; way += 2)
            for (int size = reference[reach] + way, most = node->count + NEAR_SIZES;
                 size >= 0 && size < sizing->n_sizes && node->count < most; size += way)
                if (isfinite(costs[size]))
                    node->sizes[node->count++] = size;
    }
    for (int i = 0; i < node->count; i++)
        node->fronts[i] = start_front(pass, index);
}

static Pass *pass_new(DripMainSizing *sizing, const int *reference, const double *levels)
{
    const DripTree *tree = sizing->tree;
    int n_shifts = tree->n_shifts;
    Pass *pass = g_new0(Pass, 1);
    pass->sizing = sizing;
    pass->n_shifts = n_shifts;
    double effort = (double)tree->count * sizing->n_sizes * (8 + n_shifts) *
                    (sizing->shape != NULL ? NEAR_SIZES : 1);
    pass->density = CLAMP(3e6 / effort, 4, MAX_DENSITY);
    pass->choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    pass->brought = g_new0(double, (gsize)(tree->count + 1) * n_shifts);
    memcpy(pass->brought, levels, sizeof *levels * n_shifts);
    for (int i = 0; i < tree->count; i++) {
        int reach = tree->order[i];
        const double *loss = drip_sizing_loss(sizing, reach, reference[reach]);
        for (int shift = 0; shift < n_shifts; shift++)
            pass->brought[(reach + 1) * n_shifts + shift] =
                pass->brought[(tree->at[reach].parent + 1) * n_shifts + shift] - loss[shift];
    }
    for (int i = 0; i < BANDS; i++)
        pass->bands[i].cost = INFINITY;
    for (int node = 0; node <= tree->count; node++)
        start_node(pass, node, reference);
    return pass;
}

static void climb(Pass *pass, int reach)
{
    Node *upstream = &pass->nodes[pass->sizing->tree->at[reach].parent + 1];
    for (int i = 0; i < upstream->count; i++) {
        Front branch = extend(pass, reach, upstream->sizes[i]);
        Front joined = join(pass, &upstream->fronts[i], &branch);
        clear_front(&branch);
        clear_front(&upstream->fronts[i]);
        upstream->fronts[i] = joined;
    }
    for (int i = 0; i < pass->nodes[reach + 1].count; i++)
        clear_front(&pass->nodes[reach + 1].fronts[i]);
}

static int cheapest_choice(const Pass *pass)
{
    const Front *front = pass->nodes[0].fronts;
    double least = INFINITY;
    int choice = NONE;
    for (int i = 0; i < front->count; i++) {
        double head = 0;
        for (int shift = 0; shift < pass->n_shifts; shift++)
            head = MAX(head, needs_of(pass, front, i)[shift]);
        double cost = front->labels[i].cost + pass->sizing->head_price * head;
        choice = cost < least ? front->labels[i].first : choice;
        least = MIN(least, cost);
    }
    return choice;
}

/* Each reach adds two choices to a design, and each choice at most one entry to the stack. */
static void unfold(const Pass *pass, int top, int *sizes)
{
    int stack[2 * DRIP_MAX_REACHES + 2] = {top};
    for (int depth = 1; depth > 0;) {
        int index = stack[--depth];
        if (index == NONE)
            continue;
        const Choice *choice = &g_array_index(pass->choices, Choice, index);
        if (choice->reach != NONE)
            sizes[choice->reach] = choice->size;
        stack[depth++] = choice->below;
        stack[depth++] = choice->beside;
    }
}

gboolean drip_sizing_pass(DripMainSizing *sizing, const int *reference, const double *levels,
                          int *sizes)
{
    g_autofree Pass *pass = pass_new(sizing, reference, levels);
    for (int i = sizing->tree->count - 1; i >= 0; i--)
        climb(pass, sizing->tree->order[i]);
    int choice = cheapest_choice(pass);
    unfold(pass, choice, sizes);
    clear_front(pass->nodes[0].fronts);
    g_array_unref(pass->choices);
    g_free(pass->brought);
    return choice != NONE;
}
