#include "farm/solve/cost.h"

#include "headworks/power.h"

/* A motor has some power in reserve, and then is the next standard size. */
#define MOTOR_PER_SHAFT_KW 1.3

double drip_cost_of_pipe(const DripJob *job, const DripStockPipe *pipe, DripPart part)
{
    const DripPrices *prices = &job->prices;
    return pipe->price * (1 + prices->spare) * (1 + prices->fittings) +
           (part == DRIP_PART_SUBMAIN ? prices->submain_trench : prices->trench);
}

double drip_cost_of_lateral(const DripJob *job, const DripPlanting *planting)
{
    const DripDesign *lateral = &planting->lateral;
    return drip_planting_price(planting, &job->prices) * (1 + job->prices.spare) +
           planting->emitter_price * lateral->emitters_per_outlet / lateral->spacing_m;
}

double drip_cost_of_valve(const DripJob *job, double flow_lph)
{
    return job->prices.valve + job->prices.valve_flow * flow_lph / 1000;
}

/* Of a kW at the shaft: the motor, and a drive or a solar array with it. */
static double price_of_power(const DripJob *job)
{
    const DripPumps *pumps = &job->supply.pumps;
    const DripWorks *works = &job->supply.works;
    double price =
        MOTOR_PER_SHAFT_KW * (job->prices.pump_power + (pumps->variable ? job->prices.drive : 0));
    if (works->source.sun_hours > 0)
        price += job->prices.solar / works->source.array_derating / pumps->motor_efficiency;
    return price;
}

double drip_cost_of_supply(const DripJob *job, double flow_lph, double head_m)
{
    const DripPrices *prices = &job->prices;
    double cost = prices->headworks + prices->headworks_flow * flow_lph / 1000;
    if (drip_supply_buys_pump(&job->supply) && head_m > 0)
        cost += prices->pump +
                price_of_power(job) * drip_supply_shaft_kw(&job->supply, flow_lph, head_m);
    return cost;
}

double drip_cost_of_kwh(const DripPrices *prices, double hours)
{
    double days =
        isnan(prices->annual_hours) ? prices->peak_days : prices->annual_hours / MAX(hours, 1e-6);
    return prices->energy * days * prices->worth;
}

double drip_cost_of_energy(const DripSolution *solution)
{
    double kwh = 0;
    for (int i = 1; i <= solution->n_shifts; i++) {
        const DripFarmShift *shift = &solution->shifts[i];
        if (shift->flow_lph > 0)
            kwh += drip_supply_input_kw(&solution->job->supply, shift->flow_lph, shift->given_m) *
                   shift->litres / shift->flow_lph;
    }
    return kwh * drip_cost_of_kwh(&solution->job->prices, solution->hours);
}

double drip_cost_of_head(const DripJob *job, double flow_lph, double litres, double hours)
{
    const DripPumps *pumps = &job->supply.pumps;
    double pump = price_of_power(job) * drip_water_power_kw(flow_lph, 1);
    double energy = drip_cost_of_kwh(&job->prices, hours) * drip_water_power_kw(litres, 1);
    return (pump + energy / pumps->motor_efficiency) / pumps->efficiency;
}

double drip_cost_of_main(const DripLayout *layout)
{
    double cost = 0;
    for (int i = 1; i < drip_count_main(layout); i++) {
        const DripNode *node = drip_layout_main(layout, i);
        if (node->pipe != NULL)
            cost += node->length_m * drip_cost_of_pipe(layout->job, node->pipe, DRIP_PART_MAIN);
    }
    return cost;
}
