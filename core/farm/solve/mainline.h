/* A farm's main as numbers: what each pipe carries in each shift, and the head that this needs.
 * The valves regulate, so the flows do not depend on the sizes. */
#pragma once

#include "farm/solve/solution.h"

/* The pipe to one node. */
typedef struct {
    const DripNode *node;
    int index;       /* of that node */
    int parent;      /* a reach, or -1 */
    double flow_lph; /* the greatest in any shift */
    double lowest_m;
    int first_crest, n_crests;
    double loss_m; /* at that flow, in the pipe that it has */
} DripMainReach;

/* Ground that the water must clear: the corners of the profile's upper hull. */
typedef struct {
    double share; /* of the way along */
    double elevation_m;
} DripCrest;

/* One reach in one shift that uses it. */
typedef struct {
    int reach, shift;
    int parent; /* a passage, or -1 */
    double flow_lph;
    double share;   /* of the reach's loss_m, roughly */
    double valve_m; /* the energy that its valve needs, if that is open; else -INFINITY */
    double lost_m;  /* from the source to its end */
} DripMainPassage;

typedef struct {
    DripSolution *solution;
    gboolean rough; /* a search sizes by `share`, which saves working out friction in every shift */
    int n_reaches, n_passages;
    DripMainReach *reaches; /* each after its parent */
    DripMainPassage *passages;
    GArray *crests;
    double longest_m;                          /* from the source to any end */
    double before_m[DRIP_MAX_FARM_SHIFTS + 1]; /* what the supply loses, less the source's ground */
    int critical[DRIP_MAX_FARM_SHIFTS + 1];    /* the passage that sets a shift's need, or -1 */
} DripMainline;

/* The layout is measured, and the shifts are totalled. */
void drip_mainline_init(DripMainline *line, DripSolution *solution);
void drip_mainline_clear(DripMainline *line);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DripMainline, drip_mainline_clear)

/* Sets each shift's needed_m and pump_head_m: from the reaches' loss_m, or `exactly`. */
void drip_mainline_find_needs(DripMainline *line, gboolean exactly);

/* The greatest head that the source gives in any shift, when a pump is bought for this one. */
double drip_mainline_top_m(const DripMainline *line, double pump_head_m);

/* What a reach must bear in this pipe, at rest or with surge, under drip_mainline_top_m(). */
double drip_mainline_standing_m(const DripMainline *line, const DripMainReach *reach,
                                const DripStockPipe *pipe, double top_m);

/* Works out every shift exactly. Sets the nodes' figures, and the overrun of head, velocity and
 * rating. */
void drip_mainline_solve(DripMainline *line);
