#include "farm/system/main_valves.h"

#define LEAST_TURN_M 0.05 /* a smaller rise or fall makes no top or bottom */
#define NO_MAIN_MM 50     /* the bore that is taken where the valves stand at the source */

/* Where a leg lies. */
typedef struct {
    int node;
    DripPoint from, to;
} Place;

typedef struct {
    const DripSolution *solution;
    GArray *legs, *places, *stations;
    int hint;
    double bearable_m; /* the greatest head at the source's ground that every pipe bears at rest */
} Route;

/* Cuts a node's pipe at each top and bottom of the ground, and returns its last leg. */
static int add_legs(Route *route, int index, int leg)
{
    const DripNode *node = drip_layout_node(route->solution->layout, index);
    const DripNode *start = drip_node_before(route->solution->layout, node);
    DripStation last = {0, start->elevation_m};
    g_array_set_size(route->stations, 0);
    drip_ground_profile(route->solution->job->land->ground, start->at, node->at, &route->hint,
                        route->stations);
    for (guint i = 0; i < route->stations->len; i++) {
        const DripStation *at = &g_array_index(route->stations, DripStation, i);
        double rise_m = at->elevation_m - last.elevation_m;
        route->bearable_m =
            MIN(route->bearable_m, node->pipe->rating_m + at->elevation_m -
                                       drip_layout_node(route->solution->layout, 0)->elevation_m);
        if (i + 1 < route->stations->len &&
            (fabs(rise_m) < LEAST_TURN_M || rise_m * (at[1].elevation_m - at->elevation_m) > 0))
            continue;
        DripLeg piece = {leg, at->distance_m - last.distance_m, node->pipe->bore.bore_mm,
                         at->elevation_m, route->solution->nodes[index].flow_lph};
        Place place = {index,
                       drip_point_between(start->at, node->at, last.distance_m / node->length_m),
                       drip_point_between(start->at, node->at, at->distance_m / node->length_m)};
        g_array_append_val(route->legs, piece);
        g_array_append_val(route->places, place);
        leg = (int)route->legs->len - 1;
        last = *at;
    }
    return leg;
}

static void place_air_valves(DripSystem *system, const Route *route)
{
    const DripJob *job = route->solution->job;
    const DripNode *source = drip_layout_node(route->solution->layout, 0);
    DripLeg bare = {-1, 0, NO_MAIN_MM, source->elevation_m, route->solution->pump_flow_lph};
    gboolean has_main = route->legs->len > 0;
    const DripLeg *legs = has_main ? &g_array_index(route->legs, DripLeg, 0) : &bare;
    g_autoptr(GArray) valves =
        drip_air_valves(legs, MAX((int)route->legs->len, 1), source->elevation_m,
                        &job->terms.friction, job->supply.works.safety.air_spacing_m);
    for (guint i = 0; i < valves->len; i++) {
        DripFarmAirValve valve = {g_array_index(valves, DripAirValve, i), 0, source->at};
        /* A garden's pipe breathes through its emitters and its tank. */
        if (job->supply.works.garden && valve.valve.place != DRIP_AT_HIGH_POINT)
            continue;
        if (valve.valve.place != DRIP_AT_INLET) {
            const Place *place = &g_array_index(route->places, Place, valve.valve.leg);
            valve.node = place->node;
            valve.at = drip_point_step(place->from, drip_point_towards(place->from, place->to),
                                       valve.valve.along_m);
        }
        g_array_append_val(system->air_valves, valve);
    }
}

static void find_heads(DripSystem *system, const DripSolution *solution)
{
    const DripSupply *supply = &solution->job->supply;
    for (int i = 0; i < system->n_duties; i++) {
        DripDuty duty = system->duties[i];
        double head_m =
            system->pumped
                ? drip_pump_at(&supply->pumps, &system->pump, duty, supply->pumps.variable).head_m
                : fmax(supply->head_m, 0);
        system->inlet_head_m =
            MAX(system->inlet_head_m, head_m - drip_supply_loss_m(supply, duty.flow_lph));
    }
    /* With no flow a well's water is back at rest. */
    system->standing_m = (system->pumped ? system->shutoff_m : fmax(supply->head_m, 0)) -
                         drip_supply_lift_m(supply, 0);
}

/* It stands after the filter. */
static void set_relief(DripSystem *system, const Route *route, GArray *findings)
{
    double asked_m = route->solution->job->supply.works.safety.relief_head_m;
    /* A clean filter leaves the main more head than a dirty one. */
    double clean_m = system->inlet_head_m + MAX(system->control_loss_m - system->filter.clean_m, 0);
    double usual_m = MIN(drip_relief_setting_m(clean_m), route->bearable_m);
    gboolean needed = system->pumped && system->standing_m > route->bearable_m;
    double bore_mm = route->legs->len > 0 ? g_array_index(route->legs, DripLeg, 0).bore_mm : 0;
    system->relief_m =
        isnan(asked_m) && needed && usual_m > system->inlet_head_m ? usual_m : asked_m;
    if (asked_m <= system->inlet_head_m || (needed && asked_m > route->bearable_m))
        drip_find(findings, DRIP_FAULT_RELIEF, 0, asked_m, system->inlet_head_m);
    if (!isnan(system->relief_m))
        system->relief_size =
            drip_relief_size(route->solution->pump_flow_lph, system->relief_m, bore_mm);
}

void drip_add_main_valves(DripSystem *system, const DripSolution *solution, GArray *findings)
{
    g_autoptr(GArray) legs = g_array_new(FALSE, FALSE, sizeof(DripLeg));
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(Place));
    g_autoptr(GArray) stations = g_array_new(FALSE, FALSE, sizeof(DripStation));
    g_autofree int *leg_of = g_new(int, drip_count_nodes(solution->layout));
    Route route = {solution, legs, places, stations, 0, INFINITY};
    leg_of[0] = -1;
    for (int i = 1; i < drip_count_main(solution->layout); i++) {
        int index = g_array_index(solution->layout->order, int, i);
        const DripNode *node = drip_layout_node(solution->layout, index);
        leg_of[index] = node->length_m > 0 && node->pipe != NULL
                            ? add_legs(&route, index, leg_of[node->parent])
                            : leg_of[node->parent];
    }
    place_air_valves(system, &route);
    find_heads(system, solution);
    set_relief(system, &route, findings);
}
