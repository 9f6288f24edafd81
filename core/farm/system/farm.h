/* A whole design that has been checked: its layout, the water in it, what stands at the source, why
 * it fails, and its bill. Every result is drawn from one. */
#pragma once

#include "farm/system/system.h"

typedef struct {
    const DripJob *job;
    DripLayout *layout;
    DripSolution *solution;
    DripSystem *system;
    GArray *findings; /* of DripFinding, in the order of their kinds */
    GArray *bill;     /* of DripBillLine */
    double cost, energy_cost;
} DripFarm;

void drip_farm_free(DripFarm *farm);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripFarm, drip_farm_free)
gsize drip_farm_bytes(const DripFarm *farm);

/* Its first finding of a kind, or NULL. */
const DripFinding *drip_farm_finding(const DripFarm *farm, DripFault kind);

/* Whether no pump of the list will do, or the one that there is overloads its motor. */
gboolean drip_farm_pump_is_unsuited(const DripFarm *farm);

/* Whether the pump, its intake, the tank or the relief valve fails. */
gboolean drip_farm_fails_at_source(const DripFarm *farm);

/* How far it is from passing; 0 when it does. */
double drip_farm_overrun(const DripFarm *farm);

static inline gboolean drip_farm_passes(const DripFarm *farm)
{
    return drip_farm_overrun(farm) == 0;
}
