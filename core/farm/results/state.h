/* The state behind DRIP_FARM, which its results are drawn from. */
#pragma once

#include "farm/search/search.h"
#include "functions/function.h"

/* One job and its design, shared by all the calls that differ only in how they look at it. */
typedef struct {
    char *digest; /* of the keys that bear on the design */
    int users;
    DripJob job;
    DripFarm *layout; /* as the user gave it, or NULL */
    DripOutcome outcome;
    GError *error;
    GPtrArray *advice; /* found when it is first asked for */
} DripStudy;

typedef struct {
    DripStudy *study;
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

extern const DripModel drip_farm_model;

/* Reads and solves the items of a DRIP_FARM call, for a drawing or an export. NULL when refused. */
DripFarmState *drip_farm_open(const DripGrid *items, int n_items, DripCall *call);
void drip_farm_close(DripFarmState *state);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripFarmState, drip_farm_close)

/* Twelve letters and digits that change with the design. */
DripWords drip_farm_stamp(const DripFarm *farm);
