#include "farm/fill/route.h"

#include "farm/layout/geometry.h"

#define SNAP_M 3.0        /* a tee this near a node is made at the node */
#define ON_PIPE_M 0.3     /* a valve this near a pipe stands in it */
#define SLANT_COST 0.7    /* of what a way along and across the rows would be longer */
#define UNEVEN_TRUNKS 1.4 /* the busiest trunk may carry so many times its share of a shift */
enum { MAX_DETOURS = 6, MOST_TRUNKS = 6 };

/* A place on the pipe that leads to a node. */
typedef struct {
    double cost;
    int node;
    DripPoint at;
    gboolean at_node;
} Tee;

typedef struct {
    int valve;
    DripPoint along; /* its rows */
    Tee tee;
} Waiting;

typedef struct {
    DripLayout *layout;
    DripRouter *router;
    double directness;
    GArray *laid;    /* of int: the nodes that have water */
    GArray *waiting; /* of Waiting */
    GArray *points;
    double *way_m; /* from the source to each node that is laid */
} Route;

static Tee tee_on(const Route *route, const Waiting *waiting, int index)
{
    const DripNode *node = drip_layout_node(route->layout, index);
    DripPoint valve = drip_layout_node(route->layout, waiting->valve)->at;
    Tee tee = {0, index, node->at, TRUE};
    if (index > 0) {
        DripPoint from = drip_node_before(route->layout, node)->at;
        DripPoint at = drip_segment_nearest(from, node->at, valve);
        double snap_m = drip_point_distance(at, valve) < ON_PIPE_M ? ON_PIPE_M : SNAP_M;
        if (drip_point_distance(at, from) < MIN(snap_m, drip_point_distance(at, node->at)))
            tee = (Tee){0, node->parent, from, TRUE};
        else if (drip_point_distance(at, node->at) >= snap_m)
            tee = (Tee){0, index, at, FALSE};
    }
    /* A stub from the source would carry more than its branches, and need a size of its own. */
    if (tee.at_node && route->way_m[tee.node] < SNAP_M &&
        drip_point_distance(tee.at, valve) > SNAP_M)
        tee = (Tee){0, 0, drip_layout_node(route->layout, 0)->at, TRUE};

    DripPoint step = drip_point_minus(valve, tee.at);
    double length_m = drip_point_distance(valve, tee.at);
    double squared_m = fabs(drip_point_dot(step, waiting->along)) +
                       fabs(drip_point_dot(step, drip_point_left(waiting->along)));
    double back_m = drip_point_distance(tee.at, drip_layout_node(route->layout, tee.node)->at);
    tee.cost = length_m + SLANT_COST * (squared_m - length_m) +
               route->directness * (route->way_m[tee.node] - back_m);
    return tee;
}

/* Offers the pipe to a node to every valve; a tee that was on it is found anew. */
static void offer(Route *route, int node)
{
    for (guint i = 0; i < route->waiting->len; i++) {
        Waiting *waiting = &g_array_index(route->waiting, Waiting, i);
        Tee tee = tee_on(route, waiting, node);
        if (tee.cost < waiting->tee.cost - 1e-6 ||
            (waiting->tee.node == node && !waiting->tee.at_node))
            waiting->tee = tee;
    }
}

static void attach(Route *route, int index, int parent)
{
    DripNode *node = drip_edit_node(route->layout, index);
    node->parent = parent;
    route->way_m[index] =
        route->way_m[parent] +
        drip_point_distance(drip_layout_node(route->layout, parent)->at, node->at);
    g_array_append_val(route->laid, index);
}

/* Puts a node into the pipe that leads to another. */
static void splice(Route *route, int index, int later)
{
    attach(route, index, drip_layout_node(route->layout, later)->parent);
    drip_edit_node(route->layout, later)->parent = index;
    offer(route, later);
    offer(route, index);
}

static double detour_m(const Route *route, const Waiting *waiting, const Tee *tee)
{
    DripPoint valve = drip_layout_node(route->layout, waiting->valve)->at;
    return drip_router_path(route->router, tee->at, valve, NULL) -
           drip_point_distance(tee->at, valve);
}

/* Where the nearest tee is across a hole or other people's land, a further one may be better. */
static Tee best_tee(const Route *route, const Waiting *waiting)
{
    Tee best = waiting->tee;
    double tried = best.cost;
    double extra_m = route->router != NULL ? detour_m(route, waiting, &best) : 0;
    best.cost += extra_m;
    for (int i = 0; i < MAX_DETOURS && extra_m > SNAP_M; i++) {
        Tee next = best;
        for (guint j = 0; j < route->laid->len; j++) {
            Tee tee = tee_on(route, waiting, g_array_index(route->laid, int, j));
            next = tee.cost > tried + 1e-6 && tee.cost < next.cost - 1e-6 ? tee : next;
        }
        if (next.cost == best.cost)
            break;
        tried = next.cost;
        next.cost += detour_m(route, waiting, &next);
        best = next.cost < best.cost - 1e-6 ? next : best;
    }
    return best;
}

static int add_bend(Route *route, DripPoint at)
{
    int index = drip_layout_add_node(route->layout, DRIP_PART_MAIN, -1,
                                     drip_layout_round(route->layout, at));
    route->way_m = g_renew(double, route->way_m, index + 1);
    return index;
}

static void join(Route *route, const Waiting *waiting)
{
    DripLayout *layout = route->layout;
    DripPoint valve = drip_layout_node(layout, waiting->valve)->at;
    Tee tee = best_tee(route, waiting);
    int parent = tee.node;
    if (!tee.at_node && drip_point_distance(tee.at, valve) < ON_PIPE_M) {
        splice(route, waiting->valve, tee.node);
        return;
    }
    if (!tee.at_node) {
        parent = add_bend(route, tee.at);
        splice(route, parent, tee.node);
    }
    g_array_set_size(route->points, 0);
    if (route->router != NULL)
        drip_router_path(route->router, tee.at, valve, route->points);
    for (guint i = 1; i + 1 < route->points->len; i++) {
        int bend = add_bend(route, g_array_index(route->points, DripPoint, i));
        attach(route, bend, parent);
        offer(route, parent = bend);
    }
    attach(route, waiting->valve, parent);
    offer(route, waiting->valve);
}

/* The blocks' flow that one trunk may serve; a shift is spread over the trunks only roughly. */
static double trunk_room_lph(const DripSolution *solution)
{
    const DripLayout *layout = solution->layout;
    const DripStock *stock = &layout->job->main_pipes;
    double most_lph = stock->at[stock->count - 1].area_lph * layout->job->main_velocity_m_s;
    double sum_lph = 0;
    for (int i = 0; i < drip_count_blocks(layout); i++)
        sum_lph += solution->blocks[i].flow_lph;
    double trunks = ceil(UNEVEN_TRUNKS * solution->pump_flow_lph / most_lph);
    return solution->pump_flow_lph > most_lph && trunks <= MOST_TRUNKS ? sum_lph / trunks
                                                                       : INFINITY;
}

/* What is laid takes no more valves. */
static void start_trunk(Route *route)
{
    g_array_set_size(route->laid, 1);
    for (guint i = 0; i < route->waiting->len; i++)
        g_array_index(route->waiting, Waiting, i).tee = (Tee){INFINITY, -1};
    offer(route, 0);
}

void drip_route_main(DripLayout *layout, const DripSolution *solution, DripRouter *router,
                     double directness)
{
    g_autoptr(GArray) laid = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) waiting = g_array_new(FALSE, FALSE, sizeof(Waiting));
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(DripPoint));
    Route route = {layout,
                   router,
                   directness,
                   laid,
                   waiting,
                   points,
                   g_new0(double, drip_count_nodes(layout))};
    for (int i = 0; i < drip_count_blocks(layout); i++) {
        const DripBlock *block = drip_layout_block(layout, i);
        const DripNode *node = drip_block_valve(layout, block);
        Waiting valve = {
            block->valve, drip_rows_heading(layout->rows[block->field], node->at), {INFINITY, -1}};
        if (node->parent < 0)
            g_array_append_val(waiting, valve);
    }
    drip_layout_measure(layout);
    for (guint i = 0; i < layout->order->len; i++) {
        int index = g_array_index(layout->order, int, i);
        if (index > 0)
            attach(&route, index, drip_layout_node(layout, index)->parent);
        else
            g_array_append_val(laid, index);
        offer(&route, index);
    }
    double room_lph = trunk_room_lph(solution);
    double served_lph = 0;
    while (waiting->len > 0) {
        guint next = 0;
        for (guint i = 1; i < waiting->len; i++)
            if (g_array_index(waiting, Waiting, i).tee.cost <
                g_array_index(waiting, Waiting, next).tee.cost - 1e-6)
                next = i;
        Waiting chosen = g_array_index(waiting, Waiting, next);
        g_array_remove_index(waiting, next);
        join(&route, &chosen);
        served_lph += solution->blocks[drip_layout_node(layout, chosen.valve)->block].flow_lph;
        if (served_lph >= room_lph) {
            served_lph -= room_lph;
            start_trunk(&route);
        }
    }
    g_free(route.way_m);
    drip_layout_measure(layout);
}
