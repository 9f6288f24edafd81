#include "farm/system/farm.h"

/* A fault at the source weighs as a limit that is passed by this share. */
#define SOURCE_OVERRUN 0.05

void drip_farm_free(DripFarm *farm)
{
    if (farm == NULL)
        return;
    g_clear_pointer(&farm->bill, g_array_unref);
    g_array_unref(farm->findings);
    g_clear_pointer(&farm->system, drip_system_free);
    drip_solution_clear(farm->solution);
    g_free(farm->solution);
    drip_layout_free(farm->layout);
    g_free(farm);
}

gsize drip_farm_bytes(const DripFarm *farm)
{
    const DripLayout *layout = farm->layout;
    return sizeof(DripSolution) + layout->nodes->len * (sizeof(DripNode) + sizeof(DripSolvedNode)) +
           layout->blocks->len * (sizeof(DripBlock) + sizeof(DripSolvedBlock)) +
           layout->joints->len * (sizeof(DripJoint) + sizeof(DripSolvedJoint)) +
           layout->laterals->len * (sizeof(DripLateral) + sizeof(DripSolvedLateral));
}

const DripFinding *drip_farm_finding(const DripFarm *farm, DripFault kind)
{
    for (guint i = 0; i < farm->findings->len; i++)
        if (drip_finding(farm->findings, i)->kind == kind)
            return drip_finding(farm->findings, i);
    return NULL;
}

gboolean drip_farm_pump_is_unsuited(const DripFarm *farm)
{
    return drip_farm_finding(farm, DRIP_FAULT_NO_PUMP) != NULL ||
           drip_farm_finding(farm, DRIP_FAULT_OVERLOAD) != NULL;
}

gboolean drip_farm_fails_at_source(const DripFarm *farm)
{
    guint count = farm->findings->len;
    return count > 0 && drip_finding(farm->findings, count - 1)->kind >= DRIP_FAULT_NO_PUMP;
}

double drip_farm_overrun(const DripFarm *farm)
{
    return drip_solution_overrun(farm->solution) +
           (drip_farm_fails_at_source(farm) ? SOURCE_OVERRUN : 0);
}
