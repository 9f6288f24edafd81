/* DRIP_FARM: a whole farm at least cost. */
#pragma once

#include "farm/results/state.h"

extern const DripModel drip_farm_model;

/* Reads and solves the items of a DRIP_FARM call, for a drawing or an export. NULL when refused. */
DripFarmState *drip_farm_open(const DripGrid *items, int n_items, DripCall *call);
void drip_farm_close(DripFarmState *state);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripFarmState, drip_farm_close)
