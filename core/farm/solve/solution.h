/* The water in a layout: the heads and flows of its nodes, blocks, joints and laterals, which stand
 * in the same order as there, and of its shifts. */
#pragma once

#include "farm/layout/layout.h"
#include "hydraulics/exact/verdict.h"

enum { DRIP_HEAD_SAMPLES = 9 };

typedef struct {
    double flow_lph;   /* the greatest in any shift, where the pipe to it starts */
    double head_m;     /* the least while water passes; at a valve, before it */
    double standing_m; /* the most that the pipe must bear, with surge in the main */
} DripSolvedNode;

typedef struct {
    double flow_lph; /* on the way to it */
    double head_m;
} DripSolvedJoint;

typedef struct {
    double inflow_lph;
    double head_min_m, head_max_m, head_mean_m;
    float heads_m[DRIP_HEAD_SAMPLES]; /* evenly from the first outlet to the last */
} DripSolvedLateral;

typedef struct {
    double flow_lph;
    double head_m; /* after the valve */
    double run_time_h;
    DripSummary summary; /* without cu; its ratings cover laterals and submain */
    gboolean starved;    /* it would not settle, so its figures are for the nominal flow */
} DripSolvedBlock;

/* Heads are the source's, counted as in farm/job/supply.h. */
typedef struct {
    double flow_lph; /* 0 for a number that no block has */
    double hours;    /* of its longest run */
    double litres;   /* on a peak day */
    double needed_m;
    double given_m;
    int critical; /* the node that sets needed_m */
} DripFarmShift;

typedef struct {
    const DripLayout *layout;
    const DripJob *job;
    DripSolvedNode *nodes;
    DripSolvedBlock *blocks;
    DripSolvedJoint *joints;
    DripSolvedLateral *laterals;
    int n_nodes;  /* for which there is room */
    int n_shifts; /* the highest number */
    DripFarmShift shifts[DRIP_MAX_FARM_SHIFTS + 1];
    int neediest;                      /* the shift with the least head to spare */
    double pump_flow_lph, pump_head_m; /* the greatest that a shift needs */
    double hours;
    double overrun[DRIP_N_PIPE_FAULTS]; /* beyond each limit, as a share of it; 0 when it is kept */
} DripSolution;

/* Makes a solution, which may be zeroed, a blank one for the layout. It borrows the layout. */
void drip_solution_start(DripSolution *solution, const DripLayout *layout);

/* Makes room for nodes that the layout has gained since. */
void drip_solution_add_nodes(DripSolution *solution);
void drip_solution_clear(DripSolution *solution);

/* Adds up each shift's flow, hours and litres, and sets the overrun of hours, flow and valves. */
void drip_total_shifts(DripSolution *solution);

/* Shifts that have a block. */
int drip_count_shifts(const DripSolution *solution);

/* Of the whole farm on a peak day. */
double drip_day_litres(const DripSolution *solution);

/* The sum over all the limits. */
double drip_solution_overrun(const DripSolution *solution);

static inline DripSolvedNode *drip_solved_node(const DripSolution *solution, const DripNode *node)
{
    return &solution->nodes[node - drip_layout_node(solution->layout, 0)];
}

static inline DripSolvedBlock *drip_solved_block(const DripSolution *solution,
                                                 const DripBlock *block)
{
    return &solution->blocks[block - drip_layout_block(solution->layout, 0)];
}

static inline DripSolvedJoint *drip_solved_joint(const DripSolution *solution,
                                                 const DripJoint *joint)
{
    return &solution->joints[joint - drip_layout_joint(solution->layout, 0)];
}

static inline DripSolvedLateral *drip_solved_lateral(const DripSolution *solution,
                                                     const DripLateral *lateral)
{
    return &solution->laterals[lateral - drip_layout_lateral(solution->layout, 0)];
}
