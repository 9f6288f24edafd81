/* The groups of DRIP_FARM's results. */
#pragma once

#include "farm/results/state.h"

extern const DripOutput drip_farm_figure_outputs[];
extern const DripOutput drip_farm_table_outputs[];

void drip_farm_add_figures(DripFarmState *state);

/* Tells DRIP_EXPLAIN how the design came about, and why it won. */
void drip_farm_tell(const DripFarmState *state, DripCall *call);
