/* The results of DRIP_FARM that are one value. */
#include "farm/results/stamp.h"
#include "farm/results/state.h"
#include "farm/results/verdict.h"
#include "farm/solve/block.h"

#define FIGURE(name) offsetof(DripFarmState, figures.name)

static void add_blocks(DripFarmState *state)
{
    const DripFarm *farm = state->farm;
    state->figures.eu = 1;
    state->figures.head_min = INFINITY;
    state->figures.head_max = -INFINITY;
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        const DripBlock *block = drip_layout_block(farm->layout, i);
        const DripSummary *summary = &farm->solution->blocks[i].summary;
        state->figures.emitters +=
            summary->outlets *
            drip_block_planting(farm->layout, block)->lateral.emitters_per_outlet;
        state->figures.lateral_pipe += block->lateral_m;
        state->figures.flow_variation = MAX(state->figures.flow_variation, summary->flow_variation);
        state->figures.eu = MIN(state->figures.eu, summary->eu);
        state->figures.head_min = MIN(state->figures.head_min, summary->head_min);
        state->figures.head_max = MAX(state->figures.head_max, summary->head_max);
    }
}

void drip_farm_add_figures(DripFarmState *state)
{
    const DripFarm *farm = state->farm;
    const DripSupply *supply = &farm->job->supply;
    const DripFarmShift *shift = &farm->solution->shifts[state->shift];
    add_blocks(state);
    for (const DripNode *node = drip_layout_node(farm->layout, 0);
         node < drip_layout_node(farm->layout, drip_count_nodes(farm->layout)); node++)
        *(node->part == DRIP_PART_SUBMAIN ? &state->figures.submain_pipe
                                          : &state->figures.main_pipe) += node->length_m;
    for (const DripFarmShift *each = &farm->solution->shifts[1];
         each <= &farm->solution->shifts[farm->solution->n_shifts]; each++)
        if (each->flow_lph > 0)
            state->figures.pump_power =
                fmax(state->figures.pump_power,
                     drip_supply_shaft_kw(supply, each->flow_lph, each->given_m));
    state->figures.area = farm->job->land->area_m2;
    state->figures.blocks = drip_count_blocks(farm->layout);
    state->figures.shifts = drip_count_shifts(farm->solution);
    state->figures.hours = farm->solution->hours;
    state->figures.volume = drip_day_litres(farm->solution);
    state->figures.pump_flow = farm->solution->pump_flow_lph;
    state->figures.pump_head = farm->solution->pump_head_m;
    state->figures.inflow = shift->flow_lph;
    state->figures.margin = shift->given_m - shift->needed_m;
    state->figures.row_direction =
        g_array_index(state->shared->outcome.alternatives, DripAlternative, 0).direction_deg;
    state->figures.cost = farm->cost;
    state->figures.energy_cost = farm->energy_cost;
    state->figures.total_cost = farm->cost + farm->energy_cost;
    state->figures.passes = farm->findings->len == 0;
}

static gboolean verdict(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)
{
    g_autofree char *text = drip_farm_verdict(drip_farm_of(state));
    return drip_result_text(result, text);
}

static gboolean worst_block(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)
{
    const DripFarm *farm = drip_farm_of(state);
    drip_result_number(result, 0);
    drip_result_set_name(result, 0, 0,
                         drip_block_name(farm->layout, drip_worst_block(farm->solution)));
    return TRUE;
}

static gboolean stamp(gpointer state, DripResult *result, G_GNUC_UNUSED DripCall *call)
{
    return drip_result_text(result, drip_farm_stamp(drip_farm_of(state)).text);
}

const DripOutput drip_farm_figure_outputs[] = {
    {"area", DRIP_AREA, "The area of the outlines, less their holes", FIGURE(area)},
    {"emitters", DRIP_COUNT, "The emitters on the farm", FIGURE(emitters)},
    {"lateral_pipe", DRIP_LENGTH, "The length of all the laterals", FIGURE(lateral_pipe)},
    {"cost", DRIP_NUMBER, "The price of all that is bought: the sum of the quantities",
     FIGURE(cost)},
    {"pump_flow", DRIP_FLOW, "The flow of the largest shift", FIGURE(pump_flow)},
    {"pump_head", DRIP_HEAD,
     "The head that the source must give in the neediest shift, with the lift", FIGURE(pump_head)},
    {"flow_variation", DRIP_SHARE, "The flow variation of the worst block", FIGURE(flow_variation)},
    {"passes", DRIP_COUNT, "1 when the design keeps every limit, else 0", FIGURE(passes)},
    {"verdict", DRIP_NUMBER, "Text: \"pass\", or \"fail:\" and the reasons", .get = verdict},
    {"energy_cost", DRIP_NUMBER, "What the energy of all the years is worth today",
     FIGURE(energy_cost)},
    {"total_cost", DRIP_NUMBER, "cost and energy_cost together, which the design makes least",
     FIGURE(total_cost)},
    {"block_count", DRIP_COUNT, "The number of blocks", FIGURE(blocks)},
    {"shift_count", DRIP_COUNT, "The number of shifts", FIGURE(shifts)},
    {"run_time", DRIP_HOURS, "The hours of all the shifts on a peak day", FIGURE(hours)},
    {"daily_volume", DRIP_DAILY_VOLUME, "The water given on a peak day", FIGURE(volume)},
    {"pump_power", DRIP_POWER, "The greatest power at the pump's shaft; 0 without a pump",
     FIGURE(pump_power)},
    {"eu", DRIP_SHARE, "The emission uniformity of the worst block", FIGURE(eu)},
    {"head_min", DRIP_HEAD, "The least head at any emitter", FIGURE(head_min)},
    {"head_max", DRIP_HEAD, "The greatest head at any emitter", FIGURE(head_max)},
    {"submain_pipe", DRIP_LENGTH, "The length of all the submains", FIGURE(submain_pipe)},
    {"main_pipe", DRIP_LENGTH, "The length of the main", FIGURE(main_pipe)},
    {"row_direction", DRIP_ANGLE, "The direction of the rows in the largest field",
     FIGURE(row_direction)},
    {"worst_block", DRIP_NUMBER, "The name of the block that fails most, or else is the least even",
     .get = worst_block},
    {"inflow", DRIP_FLOW, "The flow of the shift that is looked at", FIGURE(inflow),
     .detail = TRUE},
    {"margin", DRIP_HEAD,
     "The head that the source has to spare in that shift; negative when short", FIGURE(margin),
     .detail = TRUE},
    {"stamp", DRIP_NUMBER, "Text that changes whenever the design does", .get = stamp,
     .detail = TRUE},
    {NULL},
};
