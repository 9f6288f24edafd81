/* The state behind one call of DRIP_FARM, and the groups of results that are drawn from it. */
#pragma once

#include "farm/results/shared_design.h"
#include "functions/function.h"

typedef struct {
    DripSharedDesign *shared;
    const DripFarm *farm; /* once solved */
    int shift;            /* the one looked at: as given, else the neediest */
    double grid_rows, grid_columns, profile_rows;
    struct {
        double area, emitters, lateral_pipe, submain_pipe, main_pipe, blocks, shifts, hours, volume;
        double pump_flow, pump_head, pump_power, inflow, margin;
        double flow_variation, eu, head_min, head_max, row_direction;
        double cost, energy_cost, total_cost, passes;
    } figures;
} DripFarmState;

static inline const DripFarm *drip_farm_of(gconstpointer state)
{
    return ((const DripFarmState *)state)->farm;
}

extern const DripOutput drip_farm_figure_outputs[];
extern const DripOutput drip_farm_table_outputs[];
extern const DripOutput drip_advice_outputs[];
extern const DripOutput drip_system_outputs[];
extern const DripOutput drip_field_outputs[];
extern const DripOutput drip_farm_epanet_outputs[];
extern const DripOutput drip_farm_view_outputs[];

/* Sets `figures`, once the farm is solved. */
void drip_farm_add_figures(DripFarmState *state);

/* "3 lines of submain, feeding both sides". */
DripWords drip_alternative_words(const DripAlternative *alternative, const DripLand *land);

/* Tells DRIP_EXPLAIN how the design came about, and why it won. */
void drip_farm_tell(const DripFarmState *state, DripCall *call);
