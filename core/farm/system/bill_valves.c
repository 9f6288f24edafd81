/* The valves of the blocks and of the main. */
#include "farm/solve/cost.h"
#include "farm/system/billing.h"
#include "farm/system/block_valve.h"

/* The shares of the price of a block's valve. */
#define VALVE_SHARE 0.7
#define VACUUM_SHARE 0.15
#define FLUSH_SHARE 0.15

/* Rules of thumb. */
#define HAND_PER_REGULATING 0.5 /* in price */
#define AIR_VALVE_MM 32 /* it costs valve_price, and others go by this power of their size: */
#define AIR_VALVE_POWER 1.5

static void add_block_valves(DripBilling *billing, const DripBlock *block)
{
    const DripFarm *farm = billing->farm;
    const DripSolvedBlock *solved = drip_solved_block(farm->solution, block);
    const DripValveSize *size = drip_block_valve_size(farm->solution, block);
    double price = drip_cost_of_valve(farm->job, solved->flow_lph);
    gboolean regulates = drip_block_valve_regulates(farm, block);
    DripItemSize valve = {.size = {size->name}, .head_m = solved->head_m, solved->head_m};
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        const DripBlock *other = drip_layout_block(farm->layout, i);
        if (drip_block_valve_size(farm->solution, other) == size &&
            drip_block_valve_regulates(farm, other) == regulates) {
            valve.head_m = MIN(valve.head_m, farm->solution->blocks[i].head_m);
            valve.top_head_m = MAX(valve.top_head_m, farm->solution->blocks[i].head_m);
        }
    }
    drip_bill_pieces(billing, regulates ? DRIP_ITEM_REGULATING_VALVE : DRIP_ITEM_HAND_VALVE, valve,
                     1, (regulates ? 1 : HAND_PER_REGULATING) * VALVE_SHARE * price,
                     DRIP_PRICE_VALVE);
    size = drip_air_valve_size(drip_air_orifice_mm(solved->flow_lph, TRUE, NAN));
    drip_bill_pieces(billing, DRIP_ITEM_VACUUM_VALVE, (DripItemSize){.size = {size->name}},
                     !billing->works->garden, VACUUM_SHARE * price, DRIP_PRICE_VALVE);
}

/* One at the end of each arm. */
static void add_flush_valves(DripBilling *billing, const DripBlock *block)
{
    const DripJoint *joints = drip_block_joint(billing->layout, block, 0);
    double price = drip_cost_of_valve(billing->farm->job,
                                      drip_solved_block(billing->farm->solution, block)->flow_lph);
    int arms = 0;
    for (int i = 0; i < block->n_joints; i++)
        arms += joints[i].parent < 0;
    for (int i = 0; i < block->n_joints; i++) {
        const DripStockPipe *pipe = drip_joint_pipe(billing->layout, &joints[i]);
        if (pipe != NULL && (i + 1 == block->n_joints || joints[i + 1].parent < 0))
            drip_bill_pieces(billing,
                             billing->works->garden ? DRIP_ITEM_END_CAP : DRIP_ITEM_FLUSH_VALVE,
                             (DripItemSize){.size = drip_trade_size(pipe)}, 1,
                             FLUSH_SHARE * price / MAX(arms, 1), DRIP_PRICE_VALVE);
    }
}

void drip_bill_valves(DripBilling *billing)
{
    const DripFarm *farm = billing->farm;
    const DripSystem *system = farm->system;
    for (int i = 0; i < drip_count_blocks(farm->layout); i++)
        add_block_valves(billing, drip_layout_block(farm->layout, i));
    for (int i = 0; i < drip_count_blocks(farm->layout); i++)
        add_flush_valves(billing, drip_layout_block(farm->layout, i));
    for (guint i = 0; i < system->air_valves->len; i++) {
        const DripValveSize *size =
            g_array_index(system->air_valves, DripFarmAirValve, i).valve.size;
        drip_bill_pieces(billing, DRIP_ITEM_AIR_VALVE, (DripItemSize){.size = {size->name}}, 1,
                         billing->prices->valve * pow(size->mm / AIR_VALVE_MM, AIR_VALVE_POWER),
                         DRIP_PRICE_VALVE);
    }
    if (system->relief_size != NULL)
        drip_bill_pieces(
            billing, DRIP_ITEM_RELIEF_VALVE,
            (DripItemSize){
                .size = {system->relief_size->name}, .head_m = system->relief_m, system->relief_m},
            1, drip_cost_of_valve(farm->job, farm->solution->pump_flow_lph / 2), DRIP_PRICE_VALVE);
}
