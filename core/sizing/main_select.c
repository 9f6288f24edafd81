#include "sizing/main_select.h"

#include <string.h>

#include "base/error.h"
#include "mains/safety.h"
#include "sizing/main_optimise.h"

#define FAULT_COSTS 10.0 /* a fault of shape, in whole mains */

typedef struct {
    const DripMain *line;
    const DripPipeOffer *offers;
    DripMainSizing sizing;
    DripMainShape shape;
    double best_cost;
    int *best;
    DripPipeStrength strengths[DRIP_MAX_OFFERS];
} Selection;

static double size_bears_m(const Selection *selection, int reach, int size)
{
    const DripPipeOffer *offer = &selection->offers[size];
    return drip_main_bearable_m(selection->line, reach, offer->bore_mm, offer->rating_m,
                                &selection->strengths[size]);
}

static void tabulate(Selection *selection)
{
    const DripMain *line = selection->line;
    const DripTree *tree = &line->tree;
    for (int size = 0; size < selection->sizing.n_sizes; size++) {
        DripBore bore = drip_bore(&line->friction, selection->offers[size].bore_mm);
        if (line->full_check)
            selection->strengths[size] = drip_main_strength(line, selection->offers[size].name,
                                                            selection->offers[size].rating_m);
        for (int i = 0; i < tree->count; i++)
            for (int shift = 0; shift < tree->n_shifts; shift++)
                drip_sizing_loss(&selection->sizing, i, size)[shift] = drip_reach_loss_m(
                    &tree->at[i], &bore, drip_passage(line, shift, i)->flow_lph, NULL);
    }
    for (int i = 0; i < tree->count; i++)
        for (int shift = 0; shift < tree->n_shifts; shift++)
            selection->sizing.floor[i * tree->n_shifts + shift] =
                drip_main_required_m(line, shift, i) +
                drip_main_lift_m(line, tree->at[i].elevation_m);
}

static gboolean fail_reach(const Selection *selection, int reach, double head_m, GError **error)
{
    const DripMain *line = selection->line;
    const char *to = line->tree.at[reach].to;
    double flow_lph = drip_main_peak_flow_lph(line, reach);
    double rating_m = 0;
    int nearest = selection->sizing.n_sizes - 1;
    for (int size = nearest; size >= 0; size--) {
        int pace = drip_main_compare_velocity(line, flow_lph, selection->offers[size].bore_mm);
        nearest = pace <= 0 ? size : nearest;
        rating_m = pace == 0 ? MAX(rating_m, selection->offers[size].rating_m) : rating_m;
    }
    if (rating_m > 0 && line->full_check)
        return drip_no_solution(error,
                                "no pipe to %s bears %s with surge, or the pump's shut-off head; "
                                "give closing_time and max_velocity, or relief_head",
                                to, drip_show_briefly(head_m, DRIP_HEAD).text);
    if (rating_m > 0)
        return drip_no_solution(error, "the pipe to %s may meet %s, and the best rating is %s", to,
                                drip_show_briefly(head_m, DRIP_HEAD).text,
                                drip_show_briefly(rating_m, DRIP_HEAD).text);
    double velocity = drip_velocity_m_s(flow_lph, selection->offers[nearest].bore_mm);
    return drip_no_solution(
        error, "no size keeps the pipe to %s within the velocity limits; the best is %s, at %s", to,
        selection->offers[nearest].name, drip_show_briefly(velocity, DRIP_VELOCITY).text);
}

/* Prices the sizes that a reach may have under this source head, and finds the widest. */
static gboolean allow(Selection *selection, int reach, double source_head_m, int *widest,
                      GError **error)
{
    const DripMain *line = selection->line;
    double flow_lph = drip_main_peak_flow_lph(line, reach);
    double head_m = drip_main_static_head_m(line, reach, source_head_m);
    *widest = -1;
    for (int size = 0; size < selection->sizing.n_sizes; size++) {
        const DripPipeOffer *offer = &selection->offers[size];
        gboolean allowed =
            drip_main_compare_velocity(line, flow_lph, offer->bore_mm) == 0 &&
            !(source_head_m > size_bears_m(selection, reach, size) + DRIP_SIZING_ROUNDING_M);
        selection->sizing.cost[reach * selection->sizing.n_sizes + size] =
            allowed ? offer->price * line->tree.at[reach].length_m : INFINITY;
        *widest = allowed ? size : *widest;
    }
    return *widest >= 0 || fail_reach(selection, reach, head_m, error);
}

static gboolean allow_all(Selection *selection, double source_head_m, int *widest, GError **error)
{
    for (int i = 0; i < selection->line->tree.count; i++)
        if (!allow(selection, i, source_head_m, &widest[i], error))
            return FALSE;
    return TRUE;
}

/* No pipe loses less than the widest, so where those fall short, everything does. */
static gboolean check_widest(const Selection *selection, const int *widest, GError **error)
{
    const DripTree *tree = &selection->line->tree;
    int worst = 0;
    int critical = 0;
    double lack_m = -INFINITY;
    for (int shift = 0; shift < tree->n_shifts; shift++) {
        double short_m = drip_sizing_needed_m(&selection->sizing, widest, shift, &critical) -
                         selection->sizing.cap[shift];
        worst = short_m > lack_m ? shift : worst;
        lack_m = MAX(lack_m, short_m);
    }
    double best_m = drip_sizing_needed_m(&selection->sizing, widest, worst, &critical);
    return lack_m <= DRIP_SIZING_ROUNDING_M ||
           drip_no_solution(error,
                            "even with the widest pipes allowed, %s needs %s at the source in "
                            "shift %s, and there is only %s",
                            tree->at[critical].to, drip_show(best_m, DRIP_HEAD).text,
                            tree->shift_names[worst],
                            drip_show(selection->sizing.cap[worst], DRIP_HEAD).text);
}

/* The cheapest of all designs is quicker to find, and the best that keeps the shape lies near it.
 */
static double reshape(const Selection *selection, int *sizes, double cost)
{
    DripMainSizing shaped = selection->sizing;
    shaped.shape = &selection->shape;
    shaped.fault_price = FAULT_COSTS * MAX(cost, 1e-9);
    shaped.work = 0;
    return drip_sizing_improve(&shaped, sizes);
}

/* Sizes the main for the caps, with pipes that bear `source_head_m`, and keeps the best so far. */
static gboolean attempt(Selection *selection, double source_head_m, GError **error)
{
    int sizes[DRIP_MAX_REACHES] = {0};
    if (!allow_all(selection, source_head_m, sizes, error) ||
        !check_widest(selection, sizes, error))
        return FALSE;
    double cost = drip_sizing_improve(&selection->sizing, sizes);
    if (drip_shape_faults(&selection->shape, &selection->line->tree, sizes) > 0)
        cost = reshape(selection, sizes, cost);
    if (cost < selection->best_cost) {
        selection->best_cost = cost;
        memcpy(selection->best, sizes, sizeof *sizes * selection->line->tree.count);
    }
    return TRUE;
}

static gboolean attempt_up_to(Selection *selection, double head_m, GError **error)
{
    for (int shift = 0; shift < selection->line->tree.n_shifts; shift++)
        selection->sizing.cap[shift] = head_m;
    return attempt(selection, head_m, error);
}

/* The greatest source head that these sizes bear. */
static double bearable_m(const Selection *selection, const int *sizes)
{
    double head_m = INFINITY;
    for (int i = 0; i < selection->line->tree.count; i++)
        head_m = fmin(head_m, size_bears_m(selection, i, sizes[i]));
    return head_m;
}

static gboolean has_new_rating(const DripPipeOffer *offers, int size)
{
    for (int i = 0; i < size; i++)
        if (offers[i].rating_m == offers[size].rating_m)
            return FALSE;
    return !isnan(offers[size].rating_m);
}

/* When the head is ours to choose and the cheapest design would burst, the head is held in turn
 * to what each rating bears, and to the least that the main can do with. */
static gboolean select_with_head(Selection *selection, GError **error)
{
    int sizes[DRIP_MAX_REACHES] = {0};
    if (!attempt(selection, -INFINITY, error))
        return FALSE;
    if (drip_sizing_head_m(&selection->sizing, selection->best) <=
        bearable_m(selection, selection->best))
        return TRUE;
    allow_all(selection, -INFINITY, sizes, NULL);
    double least_m = drip_sizing_head_m(&selection->sizing, sizes);
    selection->best_cost = INFINITY;
    for (int size = 0; size < selection->sizing.n_sizes; size++) {
        for (int i = 0; i < selection->line->tree.count; i++)
            sizes[i] = size;
        if (selection->line->full_check || has_new_rating(selection->offers, size))
            attempt_up_to(selection, bearable_m(selection, sizes), NULL);
    }
    return isfinite(selection->best_cost) || attempt_up_to(selection, least_m, error);
}

static gboolean select_sizes(Selection *selection, GError **error)
{
    double highest_m = 0;
    tabulate(selection);
    for (int shift = 0; shift < selection->line->tree.n_shifts; shift++) {
        if (!drip_main_supply(selection->line, shift, &selection->sizing.cap[shift], error))
            return FALSE;
        highest_m = MAX(highest_m, selection->sizing.cap[shift]);
    }
    return isinf(highest_m) ? select_with_head(selection, error)
                            : attempt(selection, highest_m, error);
}

gboolean drip_main_select(const DripMain *line, const GArray *offers, double head_price, int *sizes,
                          GError **error)
{
    const DripTree *tree = &line->tree;
    g_autofree double *cost = g_try_new0(double, (gsize)tree->count * offers->len);
    g_autofree double *loss = g_try_new0(double, (gsize)tree->count * offers->len * tree->n_shifts);
    g_autofree double *least = g_try_new0(double, (gsize)tree->count * tree->n_shifts);
    Selection selection = {line,
                           &g_array_index(offers, DripPipeOffer, 0),
                           {tree, (int)offers->len, cost, loss, least, .head_price = head_price},
                           .best_cost = INFINITY,
                           .best = sizes};
    if (cost == NULL || loss == NULL || least == NULL)
        return drip_no_memory(error);
    drip_shape_init(&selection.shape, line, offers);
    return select_sizes(&selection, error);
}
