/* A farm's design. Its layout is a tree of nodes, each at the end of one straight pipe: from the
 * source along the main to the valves, and from each valve along one or two arms of submain. The
 * laterals follow from where the submains cross the rows. Points are in the land's local frame. */
#pragma once

#include "farm/layout/rows.h"
#include "hydraulics/exact/summary.h"

enum { DRIP_MAX_BLOCKS = 2000, DRIP_MAX_FARM_SHIFTS = 64, DRIP_HEAD_SAMPLES = 9 };

/* Nodes this near are one place. */
#define DRIP_NO_PIPE_M 0.02

typedef enum { DRIP_PART_SOURCE, DRIP_PART_MAIN, DRIP_PART_VALVE, DRIP_PART_SUBMAIN } DripPart;

typedef struct {
    DripPart part; /* the pipe to a valve is main; a valve may feed more main */
    const char *name;
    int parent; /* -1 for the source, which is node 0, and for a valve that has no main yet */
    int block;  /* of a valve or submain; else -1 */
    int row;    /* in the user's layout, from 1; else 0 */
    DripPoint at;
    const DripStockPipe *pipe; /* NULL while it is to be chosen, and for a length of 0 */
    double elevation_m;
    double length_m;
    double flow_lph;   /* the greatest in any shift, where the pipe starts */
    double head_m;     /* the least while water passes; at a valve, before it */
    double standing_m; /* the most that the pipe must bear, with surge in the main */
} DripNode;

/* A place on a submain: a take-off, or the end of a pipe. */
typedef struct {
    int parent; /* the joint before it, or -1 for the valve */
    int node;   /* whose pipe leads here */
    int line;   /* of the field's rows; -1 where no lateral leaves */
    DripPoint at;
    double elevation_m;
    double length_m; /* from the joint before; it may be 0 */
    double flow_lph; /* on the way here */
    double head_m;
} DripJoint;

/* Its outlets stand at the planting's first_outlet_m from `from`, and then at every spacing_m. */
typedef struct {
    int block;
    int joint;
    DripPoint from, to;
    double length_m;
    double lead_m; /* plain tube from the joint to `from`, where the submain lies off the row */
    int outlets;
    double inflow_lph;
    double head_min_m, head_max_m, head_mean_m;
    float heads_m[DRIP_HEAD_SAMPLES]; /* evenly from the first outlet to the last */
} DripFarmLateral;

typedef struct {
    int valve; /* its node, whose name is the block's */
    int field;
    int shift;                 /* from 1; 0 while it is to be chosen */
    double share;              /* as in DripCrossing */
    double set_head_m;         /* NAN when the planting's setting decides */
    int first_joint, n_joints; /* arm after arm, each outward from the valve */
    int first_lateral, n_laterals;
    double lateral_m;
    double area_m2;
    double flow_lph;
    double head_m; /* after the valve */
    double run_time_h;
    DripSummary summary; /* without cu; its ratings cover laterals and submain */
    gboolean starved;    /* it would not settle, so its figures are for the nominal flow */
} DripFarmBlock;

/* Heads are the source's, counted as in farm/job/supply.h. */
typedef struct {
    double flow_lph; /* 0 for a number that no block has */
    double hours;    /* of its longest run */
    double needed_m;
    double given_m;
    int critical; /* the node that sets needed_m */
} DripFarmShift;

typedef enum {
    DRIP_FAULT_DRY,   /* rows that no submain feeds */
    DRIP_FAULT_BLOCK, /* a block is outside its limits */
    DRIP_FAULT_VALVE, /* a block is too large for one */
    DRIP_FAULT_HOURS,
    DRIP_FAULT_FLOW,   /* more than the source gives */
    DRIP_FAULT_HEAD,   /* more than the source gives */
    DRIP_FAULT_SPEED,  /* in the main */
    DRIP_FAULT_RATING, /* of the main */
    DRIP_FAULT_SYSTEM, /* see farm/system/system.h */
    DRIP_N_FAULTS,
} DripFault;

typedef struct DripSystem DripSystem;

typedef struct {
    const DripJob *job;
    DripRows **rows; /* of each field */
    GArray *nodes, *blocks, *joints, *laterals;
    GArray *order; /* of int: the source, main and valve nodes, each after its parent */
    GStringChunk *names;
    GPtrArray *own_pipes; /* that a layout names and no stock has */
    int n_shifts;         /* the highest number */
    DripFarmShift shifts[DRIP_MAX_FARM_SHIFTS + 1];
    int neediest;                      /* the shift with the least head to spare */
    double pump_flow_lph, pump_head_m; /* the greatest that a shift needs */
    double hours;
    double excess[DRIP_N_FAULTS]; /* beyond each limit, as a share of it; 0 when it is kept */
    GPtrArray *faults;            /* the same in words, once it has been checked */
    DripSystem *system;           /* likewise */
    double cost, energy_cost;
} DripFarm;

/* It has just the source. */
DripFarm *drip_farm_new(const DripJob *job);
DripFarm *drip_farm_copy_layout(const DripFarm *farm, const DripJob *job);
void drip_farm_free(DripFarm *farm);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripFarm, drip_farm_free)
gsize drip_farm_bytes(const DripFarm *farm);

/* A copy that lasts as long as the farm. */
const DripStockPipe *drip_farm_keep_pipe(DripFarm *farm, const DripStockPipe *pipe);

/* Returns its index. */
int drip_farm_add_node(DripFarm *farm, DripPart part, int parent, DripPoint at);

/* To the centimetre, as a layout shows it. */
DripPoint drip_farm_round(const DripFarm *farm, DripPoint point);

/* Fills in `order`, and the nodes' lengths and elevations. */
void drip_farm_measure(DripFarm *farm);

double drip_farm_excess(const DripFarm *farm);

static inline gboolean drip_farm_passes(const DripFarm *farm)
{
    return drip_farm_excess(farm) == 0;
}

static inline DripNode *drip_farm_node(const DripFarm *farm, int index)
{
    return &g_array_index(farm->nodes, DripNode, index);
}

static inline DripFarmBlock *drip_farm_block(const DripFarm *farm, int index)
{
    return &g_array_index(farm->blocks, DripFarmBlock, index);
}

static inline DripJoint *drip_farm_joint(const DripFarm *farm, int index)
{
    return &g_array_index(farm->joints, DripJoint, index);
}

static inline DripFarmLateral *drip_farm_lateral(const DripFarm *farm, int index)
{
    return &g_array_index(farm->laterals, DripFarmLateral, index);
}

static inline const DripPlanting *drip_block_planting(const DripFarm *farm,
                                                      const DripFarmBlock *block)
{
    return &farm->job->plantings[block->field];
}

static inline const char *drip_block_name(const DripFarm *farm, const DripFarmBlock *block)
{
    return drip_farm_node(farm, block->valve)->name;
}

static inline int drip_farm_count_blocks(const DripFarm *farm)
{
    return (int)farm->blocks->len;
}

static inline int drip_farm_count_nodes(const DripFarm *farm)
{
    return (int)farm->nodes->len;
}

/* Shifts that have a block. */
int drip_farm_count_shifts(const DripFarm *farm);

/* The head above the ground with which the water enters the main in a shift. */
double drip_farm_inlet_head_m(const DripFarm *farm, int shift);
