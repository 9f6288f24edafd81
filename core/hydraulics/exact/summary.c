#include "hydraulics/exact/summary.h"

DripTally drip_tally(const DripNetwork *network, int lateral)
{
    const DripBranch *branch = &network->laterals[lateral];
    const double *heads = network->heads + branch->first;
    const double *flows = network->flows + branch->first;
    double regulation_m = network->design.emitter.regulation_m;
    DripTally tally = {0, INFINITY, -INFINITY, 0, INFINITY, 0};
    for (int i = 0; i < branch->outlets; i++) {
        tally.inflow_lph += flows[i];
        tally.head_sum += heads[i];
        tally.head_min = MIN(tally.head_min, heads[i]);
        tally.head_max = MAX(tally.head_max, heads[i]);
        tally.outlet_min_lph = MIN(tally.outlet_min_lph, flows[i]);
        tally.outlet_max_lph = MAX(tally.outlet_max_lph, flows[i]);
    }
    for (int i = 0; tally.head_min < MAX(regulation_m, DRIP_DRY_HEAD_M) && i < branch->outlets;
         i++) {
        tally.dry += heads[i] < DRIP_DRY_HEAD_M;
        tally.unregulated += heads[i] >= DRIP_DRY_HEAD_M && heads[i] < regulation_m;
    }
    return tally;
}

static int reaches_to(const DripLine *line, int outlets)
{
    return outlets > 0 ? line->reach_of[outlets - 1] + 1 : 0;
}

static double total(const double *values, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += values[i];
    return sum;
}

/* The flow only falls along a line, so the greatest velocity is where a bore begins. */
static double fastest(const DripLine *line, int outlets, const double *draws, double flow_lph)
{
    int count = reaches_to(line, outlets);
    double velocity = 0;
    for (int i = 0; i < count; i++) {
        const DripReach *reach = &line->reaches[i];
        if (i == 0 || reach->tube != reach[-1].tube) {
            velocity = MAX(velocity, drip_velocity_m_s(flow_lph, drip_reach_bore_mm(line, reach)));
            if (reach->tube == line->reaches[count - 1].tube)
                break;
        }
        flow_lph -= reach->at_outlet ? draws[reach->outlet] : 0;
    }
    return velocity;
}

static void add_ratings(DripSummary *summary, const DripLine *line, int outlets, double inlet_m)
{
    for (int i = 0; line->is_rated && i < reaches_to(line, outlets); i++) {
        double rating_m = line->tubes[line->reaches[i].tube].rating_m;
        double head_m = inlet_m - MIN(line->reaches[i].elevation_m,
                                      i > 0 ? line->reaches[i - 1].elevation_m : 0);
        if (rating_m > 0 && (summary->rating == 0 ||
                             head_m * summary->rating > summary->standing_head * rating_m)) {
            summary->standing_head = head_m;
            summary->rating = rating_m;
        }
    }
}

static void add_lateral(DripSummary *summary, const DripNetwork *network, int lateral)
{
    const DripBranch *branch = &network->laterals[lateral];
    DripTally tally = drip_tally(network, lateral);
    double velocity = fastest(drip_network_line(network, lateral), branch->outlets,
                              network->flows + branch->first, tally.inflow_lph);
    add_ratings(summary, drip_network_line(network, lateral), branch->outlets,
                network->inlet_head_m - drip_network_node(network, branch->node)->elevation_m);
    if (tally.head_min < summary->head_min)
        summary->worst_lateral = lateral;
    summary->inflow += tally.inflow_lph;
    summary->head_mean += tally.head_sum / summary->outlets;
    summary->head_min = MIN(summary->head_min, tally.head_min);
    summary->head_max = MAX(summary->head_max, tally.head_max);
    summary->head_end = MIN(summary->head_end, network->heads[branch->first + branch->outlets - 1]);
    summary->flow_min =
        MIN(summary->flow_min, tally.outlet_min_lph / network->design.emitters_per_outlet);
    summary->flow_max =
        MAX(summary->flow_max, tally.outlet_max_lph / network->design.emitters_per_outlet);
    summary->dry_outlets += tally.dry;
    summary->unregulated_outlets += tally.unregulated;
    summary->velocity_max = MAX(summary->velocity_max, velocity);
    if (branch->node == 0 || isnan(summary->head_first))
        summary->head_first = network->heads[branch->first];
}

static void add_uniformity(DripSummary *summary, const DripNetwork *network)
{
    const DripDesign *design = &network->design;
    double outlet_mean_lph = summary->inflow / summary->outlets;
    double deviation = 0;
    summary->flow_mean = outlet_mean_lph / design->emitters_per_outlet;
    summary->flow_variation = 1;
    if (summary->inflow == 0)
        return;
    for (gsize i = 0; summary->flow_min < summary->flow_max && i < network->n_outlets; i++)
        deviation += fabs(network->flows[i] - outlet_mean_lph);
    summary->flow_variation = 1 - summary->flow_min / summary->flow_max;
    summary->cu = 1 - deviation / summary->inflow;
    summary->application_efficiency =
        summary->flow_min < summary->flow_max ? MIN(summary->flow_min / summary->flow_mean, 1) : 1;
    summary->eu = drip_design_best_eu(design) * summary->application_efficiency;
}

void drip_summary_spread(DripSummary *summary)
{
    double spread_m = summary->head_max - summary->head_min;
    summary->v_h = summary->head_mean > 0 ? spread_m / summary->head_mean : NAN;
    summary->head_variation = summary->head_max > 0 ? spread_m / summary->head_max : NAN;
}

DripSummary drip_summarise(const DripNetwork *network)
{
    DripSummary summary = {
        .outlets = (double)network->n_outlets,
        .inlet_head = network->inlet_head_m,
        .head_min = INFINITY,
        .head_max = -INFINITY,
        .head_end = INFINITY,
        .flow_min = INFINITY,
        .head_first = NAN,
    };
    for (int i = 0; i < network->n_laterals; i++)
        if (network->laterals[i].outlets > 0)
            add_lateral(&summary, network, i);
    for (int arm = 0; network->design.is_block && arm < 2; arm++) {
        const double *draws = network->node_flows + drip_network_arm_start(network, arm);
        int count = network->arms[arm].n_outlets;
        double velocity = fastest(&network->arms[arm], count, draws, total(draws, count));
        summary.velocity_max = MAX(summary.velocity_max, velocity);
        add_ratings(&summary, &network->arms[arm], count, network->inlet_head_m);
    }
    drip_summary_spread(&summary);
    add_uniformity(&summary, network);
    return summary;
}

/* Three rounds of a histogram close in on the flow that a quarter lie below, without sorting. */
static double quartile_lph(const DripNetwork *network, double low, double high)
{
    enum { BINS = 2048 };
    for (int round = 0; round < 3 && high - low > 1e-12 * high; round++) {
        int counts[BINS] = {0};
        double per_lph = BINS / (high - low);
        for (gsize i = 0; i < network->n_outlets; i++)
            if (network->flows[i] <= high)
                counts[(int)CLAMP((network->flows[i] - low) * per_lph, 0, BINS - 1)]++;
        int bin = 0;
        for (double below = counts[0]; bin < BINS - 1 && below < (double)network->n_outlets / 4;)
            below += counts[++bin];
        high = low + (bin + 1) / per_lph;
        low = low + bin / per_lph;
    }
    return low;
}

double drip_low_quarter(const DripNetwork *network, const DripSummary *summary)
{
    double each = network->design.emitters_per_outlet;
    if (summary->inflow < 1e-200)
        return 0;
    double edge_lph = quartile_lph(network, each * summary->flow_min, each * summary->flow_max);
    double shortfall_lph = 0;
    for (gsize i = 0; i < network->n_outlets; i++)
        shortfall_lph += MAX(edge_lph - network->flows[i], 0);
    return MAX(edge_lph * summary->outlets - 4 * shortfall_lph, 0) / summary->inflow;
}

/* The time to the last of the first `count` outlets that runs. */
static double hours_along(const DripLine *line, int count, const double *draws, const double *heads)
{
    double flow_lph = 0;
    double hours = 0;
    while (count > 0 && (draws[count - 1] == 0 || heads[count - 1] < DRIP_DRY_HEAD_M))
        count--;
    for (int i = reaches_to(line, count) - 1; i >= 0; i--) {
        const DripReach *reach = &line->reaches[i];
        flow_lph += reach->at_outlet ? draws[reach->outlet] : 0;
        hours += drip_reach_length_m(line, i) /
                 drip_velocity_m_s(flow_lph, drip_reach_bore_mm(line, reach)) / 3600;
    }
    return hours;
}

static void time_nodes(const DripNetwork *network, int arm, double *hours)
{
    const DripLine *line = &network->arms[arm];
    int start = drip_network_arm_start(network, arm);
    double flow_lph = 0;
    for (int i = line->n_reaches - 1; i >= 0; i--) {
        const DripReach *reach = &line->reaches[i];
        flow_lph += reach->at_outlet ? network->node_flows[start + reach->outlet] : 0;
        if (flow_lph > 0)
            hours[start + reach->outlet] +=
                drip_reach_length_m(line, i) /
                drip_velocity_m_s(flow_lph, drip_reach_bore_mm(line, reach)) / 3600;
    }
    for (int node = 1; node < line->n_outlets; node++)
        hours[start + node] += hours[start + node - 1];
}

double drip_travel_time_h(const DripNetwork *network)
{
    g_autofree double *to_node = g_try_new0(double, network->design.rows);
    double longest = 0;
    if (to_node == NULL)
        return NAN;
    time_nodes(network, 0, to_node);
    time_nodes(network, 1, to_node);
    for (int i = 0; i < network->n_laterals; i++) {
        const DripBranch *branch = &network->laterals[i];
        double hours = hours_along(drip_network_line(network, i), branch->outlets,
                                   network->flows + branch->first, network->heads + branch->first);
        if (hours > 0)
            longest = MAX(longest, to_node[branch->node] + hours);
    }
    return longest;
}

int drip_profile_type(const DripNetwork *network, const DripSummary *summary)
{
    const DripBranch *branch = &network->laterals[summary->worst_lateral];
    const double *heads = network->heads + branch->first;
    if (heads[branch->outlets - 1] <= summary->head_min + 1e-9)
        return 1;
    return heads[0] <= summary->head_min ? 3 : 2;
}
