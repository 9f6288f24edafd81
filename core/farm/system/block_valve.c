/* Rules of thumb. */
#include "farm/system/block_valve.h"

#define SLOWEST_M_S 0.7
#define FASTEST_M_S 3.0
#define OPEN_VALVE_HEADS 1.5  /* its loss, in velocity heads */
#define LEAST_REGULATED_M 5.0 /* the lowest setting of a regulator */
#define THROTTLED 1.1         /* times the block's head: what a hand valve may have before it */

const DripValveSize *drip_block_valve_size(const DripSolution *solution, const DripBlock *block)
{
    double velocity = sqrt(2 * DRIP_GRAVITY * solution->job->valve_loss_m / OPEN_VALVE_HEADS);
    return drip_valve_size_for(drip_solved_block(solution, block)->flow_lph,
                               CLAMP(velocity, SLOWEST_M_S, FASTEST_M_S));
}

gboolean drip_block_valve_regulates(const DripFarm *farm, const DripBlock *block)
{
    double head_m = drip_solved_block(farm->solution, block)->head_m;
    double fall_m = drip_layout_node(farm->layout, 0)->elevation_m -
                    drip_block_valve(farm->layout, block)->elevation_m;
    double most_m = farm->system->inlet_head_m + fall_m - farm->job->valve_loss_m;
    return head_m >= LEAST_REGULATED_M && (farm->system->pumped || most_m > THROTTLED * head_m);
}
