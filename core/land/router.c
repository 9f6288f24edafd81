/* The cheapest ways between all the bends are found once. A query then joins its ends to the bends
 * in the order of how far out of its way they lie, until no further one could help. A search asks
 * about the same ends again and again, so their legs to the bends are remembered. */
#include "land/router.h"
#include "land/bends.h"

enum { MAX_BENDS = 128, MAX_WAY = MAX_BENDS + 4, REMEMBERED = 4096 };

#define OUTSIDE_WEIGHT 3
/* A bend must save this much to be worth its fittings and its setting out. */
#define BEND_M 5

typedef struct {
    DripPoint at;
    int hole; /* the one that it stands in, or -1 */
} End;

typedef struct {
    End end;
    double cost_m[]; /* to each bend; NAN until it is needed */
} Legs;

struct DripRouter {
    const DripLand *land;
    int count; /* -1 until a straight line will not do */
    gboolean all_holes;
    DripPoint bends[MAX_BENDS];
    double cost_m[MAX_BENDS][MAX_BENDS]; /* with the bends, both ends' too */
    guint8 next[MAX_BENDS][MAX_BENDS];
    Legs *legs[2][REMEMBERED]; /* of first and last ends, by a hash of their place */
};

typedef struct {
    double cost_m;
    int count;
    DripPoint at[MAX_WAY];
} Way;

DripRouter *drip_router_new(const DripLand *land)
{
    DripRouter *router = g_new0(DripRouter, 1);
    router->land = land;
    router->count = -1;
    return router;
}

void drip_router_free(DripRouter *router)
{
    for (int i = 0; i < 2 * REMEMBERED; i++)
        g_free(router->legs[i % 2][i / 2]);
    g_free(router);
}

static double weighted_m(DripTransect transect)
{
    return transect.length_m + (OUTSIDE_WEIGHT - 1) * transect.outside_m;
}

static double leg_m(const DripRouter *router, End a, End b)
{
    DripTransect transect = drip_edges_pass(router->land->edges, a.at, b.at, a.hole, b.hole);
    return transect.hole != NULL ? INFINITY : weighted_m(transect);
}

static End bend(const DripRouter *router, int i)
{
    return (End){router->bends[i], -1};
}

/* By Floyd and Warshall's method. */
static void prepare(DripRouter *router)
{
    int count = drip_bends_find(router->land, router->bends, MAX_BENDS, &router->all_holes);
    router->count = count;
    for (int i = 0; i < count; i++) {
        for (int j = 0; j <= i; j++) {
            router->cost_m[i][j] = router->cost_m[j][i] =
                i == j ? BEND_M : leg_m(router, bend(router, i), bend(router, j)) + 2 * BEND_M;
            router->next[i][j] = (guint8)j;
            router->next[j][i] = (guint8)i;
        }
    }
    for (int via = 0; via < count; via++) {
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double cost_m = router->cost_m[i][via] + router->cost_m[via][j] - BEND_M;
                if (cost_m < router->cost_m[i][j] - 1e-9) {
                    router->cost_m[i][j] = cost_m;
                    router->next[i][j] = router->next[i][via];
                }
            }
        }
    }
}

static Legs *legs_of(DripRouter *router, int side, End end)
{
    guint64 hash = (guint64)(gint64)(100 * end.at.x) * 0x9E3779B97F4A7C15U +
                   (guint64)(gint64)(100 * end.at.y) * 0xC2B2AE3D27D4EB4FU;
    Legs **slot = &router->legs[side][(hash >> 40) % REMEMBERED];
    if (*slot == NULL)
        *slot = g_malloc(sizeof(Legs) + router->count * sizeof(double));
    else if ((*slot)->end.at.x == end.at.x && (*slot)->end.at.y == end.at.y &&
             (*slot)->end.hole == end.hole)
        return *slot;
    (*slot)->end = end;
    for (int i = 0; i < router->count; i++)
        (*slot)->cost_m[i] = NAN;
    return *slot;
}

/* Finds a way from a to b that is cheaper than *best_m. Its first and last bends are -1 when it is
 * straight. */
static gboolean search(DripRouter *router, End a, End b, double *best_m, int *first, int *last)
{
    double least_m[MAX_BENDS];
    double *from_a = legs_of(router, 0, a)->cost_m;
    double *to_b = legs_of(router, 1, b)->cost_m;
    int order[MAX_BENDS];
    double before_m = *best_m;
    int count = 0;
    *first = *last = -1;
    *best_m = fmin(*best_m, leg_m(router, a, b));
    for (int i = 0; i < router->count; i++) {
        least_m[i] = drip_point_distance(a.at, router->bends[i]) +
                     drip_point_distance(router->bends[i], b.at) + BEND_M;
        if (least_m[i] >= *best_m)
            continue;
        int place = count++;
        for (; place > 0 && least_m[order[place - 1]] > least_m[i]; place--)
            order[place] = order[place - 1];
        order[place] = i;
    }
    for (int n = 0; n < count && least_m[order[n]] < *best_m; n++) {
        int i = order[n];
        if (isnan(from_a[i]))
            from_a[i] = leg_m(router, a, bend(router, i));
        if (isnan(to_b[i]))
            to_b[i] = leg_m(router, bend(router, i), b);
        for (int k = 0; k <= n; k++) {
            int j = order[k];
            double onward_m = from_a[i] + router->cost_m[i][j] + to_b[j];
            double backward_m = from_a[j] + router->cost_m[i][j] + to_b[i];
            if (MIN(onward_m, backward_m) < *best_m) {
                *best_m = MIN(onward_m, backward_m);
                *first = onward_m <= backward_m ? i : j;
                *last = onward_m <= backward_m ? j : i;
            }
        }
    }
    return *best_m < before_m;
}

/* Tries the way that goes straight from each end to its gate, which may be the end itself. */
static void try_gates(DripRouter *router, const End *ends, const End *gates, Way *way)
{
    gboolean gated[2];
    double spent_m = 0;
    for (int i = 0; i < 2; i++) {
        gated[i] = drip_point_distance(ends[i].at, gates[i].at) > 0;
        spent_m += gated[i] ? leg_m(router, ends[i], gates[i]) + BEND_M : 0;
    }
    double best_m = way->cost_m - spent_m;
    int first = -1;
    int last = -1;
    if (!(drip_point_distance(gates[0].at, gates[1].at) < best_m) ||
        !search(router, gates[0], gates[1], &best_m, &first, &last))
        return;
    way->cost_m = best_m + spent_m;
    way->count = 1;
    if (gated[0])
        way->at[way->count++] = gates[0].at;
    for (int i = first; i >= 0 && way->count < MAX_WAY - 2;
         i = i == last ? -1 : router->next[i][last])
        way->at[way->count++] = router->bends[i];
    if (gated[1])
        way->at[way->count++] = gates[1].at;
    way->at[way->count++] = ends[1].at;
}

static double measure(const DripLand *land, const DripPoint *at, int count, GArray *points)
{
    double sum_m = 0;
    for (int i = 1; i < count; i++)
        sum_m += weighted_m(drip_edges_pass(land->edges, at[i - 1], at[i], -1, -1));
    if (points != NULL)
        g_array_append_vals(points, at, count);
    return sum_m;
}

/* An end outside the fields may first make for the nearest edge. */
static void find_way(DripRouter *router, const End *ends, const gboolean *outside, Way *way)
{
    End feet[2] = {ends[0], ends[1]};
    for (int i = 0; i < 2; i++)
        if (outside[i])
            feet[i] = (End){drip_edges_nearest(router->land->edges, ends[i].at), -1};
    way->cost_m = INFINITY;
    way->count = 0;
    way->at[0] = ends[0].at;
    for (int from = 0; from <= outside[0]; from++)
        for (int to = 0; to <= outside[1]; to++)
            try_gates(router, ends, (End[]){from ? feet[0] : ends[0], to ? feet[1] : ends[1]}, way);
}

double drip_router_path(DripRouter *router, DripPoint a, DripPoint b, GArray *points)
{
    const DripLand *land = router->land;
    DripTransect straight = drip_edges_pass(land->edges, a, b, -1, -1);
    if (straight.hole == NULL && (OUTSIDE_WEIGHT - 1) * straight.outside_m <= BEND_M) {
        if (points != NULL)
            g_array_append_vals(points, (DripPoint[]){a, b}, 2);
        return weighted_m(straight);
    }
    if (router->count < 0)
        prepare(router);
    End ends[2] = {{a, -1}, {b, -1}};
    for (int i = 0; i < 2 && straight.hole != NULL; i++)
        ends[i].hole = drip_edges_hole_at(land->edges, ends[i].at);
    Way way;
    find_way(router, ends, straight.ends_out, &way);
    if (way.count > 0 && (straight.hole == NULL || router->all_holes))
        return measure(land, way.at, way.count, points);
    g_autoptr(GArray) detour = g_array_new(FALSE, FALSE, sizeof(DripPoint));
    g_array_append_val(detour, a);
    drip_bends_detour(land, a, b, (int[]){ends[0].hole, ends[1].hole}, detour);
    const DripPoint *at = &g_array_index(detour, DripPoint, 0);
    int count = (int)detour->len;
    if (measure(land, at, count, NULL) + BEND_M * (count - 2) < way.cost_m)
        return measure(land, at, count, points);
    return measure(land, way.at, way.count, points);
}
