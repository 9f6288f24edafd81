#include "sizing/main_shape.h"

#include <stdlib.h>

#include "catalogues/pipe.h"

/* Rules of thumb. A piece is short below this length and this share of the longest run. */
#define SHORT_M 30.0
#define SHORT_SHARE 0.1
#define SAME_FLOW 0.9
#define LIKE_FLOW 0.5       /* the flow that must go on through a joint for it to be tied */
#define LIGHTER_CLASS 1.125 /* the most that a thinner wall adds to the bore of one size */

typedef struct {
    const DripTree *tree;
    double flow_lph[DRIP_MAX_REACHES];
    int top[DRIP_MAX_REACHES];         /* the first reach of the piece that each is in */
    double length_m[DRIP_MAX_REACHES]; /* of each piece, at its top */
} Pieces;

static double longest_run_m(const DripTree *tree)
{
    double run_m[DRIP_MAX_REACHES] = {0};
    double longest_m = 0;
    for (int i = 0; i < tree->count; i++) {
        const DripMainPipe *reach = &tree->at[tree->order[i]];
        run_m[tree->order[i]] =
            reach->length_m + (reach->parent == DRIP_SOURCE ? 0 : run_m[reach->parent]);
        longest_m = MAX(longest_m, run_m[tree->order[i]]);
    }
    return longest_m;
}

/* Of the joints beside a short piece, the one where the flow changes least and the pieces are
 * shortest; -1 for none. A joint goes by the reach that starts there. */
static int next_tie(const Pieces *pieces, double short_m)
{
    int best = -1;
    double best_score = -INFINITY;
    for (int i = 0; i < pieces->tree->count; i++) {
        int parent = pieces->tree->at[i].parent;
        if (parent == DRIP_SOURCE || pieces->top[i] != i || pieces->flow_lph[i] == 0)
            continue;
        double above_m = pieces->length_m[pieces->top[parent]];
        double share = pieces->flow_lph[i] / pieces->flow_lph[parent];
        double both_m = above_m + pieces->length_m[i];
        double score = share - 1e-3 * both_m / (both_m + short_m);
        if (MIN(above_m, pieces->length_m[i]) < short_m && share >= LIKE_FLOW &&
            score > best_score) {
            best = i;
            best_score = score;
        }
    }
    return best;
}

static void tie_short_pieces(DripMainShape *shape, const DripMain *line)
{
    const DripTree *tree = &line->tree;
    double short_m = MIN(SHORT_M, SHORT_SHARE * longest_run_m(tree));
    Pieces pieces = {tree};
    for (int i = 0; i < tree->count; i++) {
        pieces.flow_lph[i] = drip_main_peak_flow_lph(line, i);
        pieces.top[i] = i;
        pieces.length_m[i] = tree->at[i].length_m;
    }
    for (int joint = next_tie(&pieces, short_m); joint >= 0; joint = next_tie(&pieces, short_m)) {
        int top = pieces.top[tree->at[joint].parent];
        shape->tied[joint] = TRUE;
        pieces.length_m[top] += pieces.length_m[joint];
        for (int i = 0; i < tree->count; i++)
            pieces.top[i] = pieces.top[i] == joint ? top : pieces.top[i];
    }
}

void drip_shape_init(DripMainShape *shape, const DripMain *line, const GArray *offers)
{
    *shape = (DripMainShape){&g_array_index(offers, DripPipeOffer, 0)};
    for (guint i = 0; i < offers->len; i++) {
        const DripPipe *pipe = drip_pipe_find(DRIP_PIPES, shape->offers[i].name, NULL);
        shape->outside_mm[i] =
            pipe != NULL && fabs(pipe->bore_mm / shape->offers[i].bore_mm - 1) < 0.03
                ? pipe->outside_mm
                : NAN;
    }
    for (int i = 0; i < line->tree.count; i++) {
        int parent = line->tree.at[i].parent;
        shape->same_flow[i] =
            parent != DRIP_SOURCE &&
            drip_main_peak_flow_lph(line, i) >= SAME_FLOW * drip_main_peak_flow_lph(line, parent);
    }
    tie_short_pieces(shape, line);
}

/* A lighter class of the same size has a larger bore, but is no wider pipe. */
static gboolean is_wider(const DripMainShape *shape, int size, int than)
{
    const DripPipeOffer *offer = &shape->offers[size];
    const DripPipeOffer *other = &shape->offers[than];
    if (!isnan(shape->outside_mm[size] + shape->outside_mm[than]))
        return shape->outside_mm[size] > shape->outside_mm[than] + 0.5;
    return offer->bore_mm >
           other->bore_mm * (offer->rating_m < other->rating_m ? LIGHTER_CLASS : 1);
}

int drip_shape_fault(const DripMainShape *shape, int reach, int size, int upstream_size)
{
    gboolean faulty = shape->tied[reach]
                          ? size != upstream_size
                          : shape->same_flow[reach] && is_wider(shape, size, upstream_size);
    return faulty ? 1 + abs(size - upstream_size) : 0;
}

int drip_shape_faults(const DripMainShape *shape, const DripTree *tree, const int *sizes)
{
    int faults = 0;
    for (int i = 0; i < tree->count; i++)
        if (tree->at[i].parent != DRIP_SOURCE)
            faults += drip_shape_fault(shape, i, sizes[i], sizes[tree->at[i].parent]);
    return faults;
}
