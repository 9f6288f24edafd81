/* What a design is: where its pipes, valves and laterals lie, and nothing of the water in them. It
 * is a tree of nodes, each at the end of one straight pipe: from the source along the main to the
 * valves, and from each valve along one or two arms of submain. The laterals follow from where the
 * submains cross the rows. Points are in the land's local frame. */
#pragma once

#include "farm/layout/rows.h"

enum { DRIP_MAX_BLOCKS = 2000, DRIP_MAX_FARM_SHIFTS = 64 };

/* Nodes this near are one place. */
#define DRIP_NO_PIPE_M 0.02

typedef enum { DRIP_PART_SOURCE, DRIP_PART_MAIN, DRIP_PART_VALVE, DRIP_PART_SUBMAIN } DripPart;

typedef struct {
    DripPart part; /* the pipe to a valve is main; a valve may feed more main */
    const char *name;
    int parent; /* -1 for the source, which is node 0, and for a valve that has no main yet */
    int block;  /* of a valve or submain; else -1 */
    int row;    /* in the user's table, from 1; else 0 */
    DripPoint at;
    const DripStockPipe *pipe; /* NULL while it is to be chosen, and for a length of 0 */
    double elevation_m;
    double length_m; /* of the pipe from its parent */
} DripNode;

/* A place on a submain: a take-off, a crest, or the end of a pipe. */
typedef struct {
    int parent; /* the joint before it, or -1 for the valve */
    int node;   /* whose pipe leads here */
    int line;   /* of the field's rows; -1 where no lateral leaves */
    DripPoint at;
    double elevation_m;
    double length_m; /* from the joint before; it may be 0 */
} DripJoint;

/* Its outlets stand at the planting's first_outlet_m from `from`, and then at every spacing_m. For
 * the way between its ends, ask farm/layout/geometry.h. */
typedef struct {
    int block;
    int joint;
    DripPoint from, to;
    double length_m;
    double lead_m; /* plain tube from the joint to `from`, where the submain lies off the row */
    int outlets;
} DripLateral;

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
} DripBlock;

/* The rows that no submain feeds. */
typedef struct {
    double length_m;
    int field, line; /* of the first */
} DripDry;

typedef struct {
    const DripJob *job;
    DripRows **rows; /* of each field */
    GArray *nodes, *blocks;
    GStringChunk *names;
    GPtrArray *own_pipes; /* copies of the pipes that a table or another layout gave it */
    GArray *order;        /* of int: the source, main and valve nodes, each after its parent */
    /* Set by drip_layout_lay(). */
    GArray *joints, *laterals;
    DripDry dry;
} DripLayout;

/* It has just the source. */
DripLayout *drip_layout_new(const DripJob *job);

/* Its rows' directions, nodes and blocks, for a job on the same land. It is yet to be laid. */
DripLayout *drip_layout_copy(const DripLayout *layout, const DripJob *job);
void drip_layout_free(DripLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripLayout, drip_layout_free)

/* A copy that lasts as long as the layout. */
const DripStockPipe *drip_layout_keep_pipe(DripLayout *layout, const DripStockPipe *pipe);

/* Returns its index. */
int drip_layout_add_node(DripLayout *layout, DripPart part, int parent, DripPoint at);

/* To the centimetre, as the layout's table shows it. */
DripPoint drip_layout_round(const DripLayout *layout, DripPoint point);

/* Fills in `order`, and the nodes' lengths and elevations. */
void drip_layout_measure(DripLayout *layout);

static inline int drip_count_nodes(const DripLayout *layout)
{
    return (int)layout->nodes->len;
}

static inline int drip_count_blocks(const DripLayout *layout)
{
    return (int)layout->blocks->len;
}

static inline int drip_count_main(const DripLayout *layout)
{
    return (int)layout->order->len;
}

static inline DripNode *drip_edit_node(DripLayout *layout, int index)
{
    return &g_array_index(layout->nodes, DripNode, index);
}

static inline DripBlock *drip_edit_block(DripLayout *layout, int index)
{
    return &g_array_index(layout->blocks, DripBlock, index);
}

static inline const DripNode *drip_layout_node(const DripLayout *layout, int index)
{
    return &g_array_index(layout->nodes, DripNode, index);
}

static inline const DripBlock *drip_layout_block(const DripLayout *layout, int index)
{
    return &g_array_index(layout->blocks, DripBlock, index);
}

static inline const DripJoint *drip_layout_joint(const DripLayout *layout, int index)
{
    return &g_array_index(layout->joints, DripJoint, index);
}

static inline const DripLateral *drip_layout_lateral(const DripLayout *layout, int index)
{
    return &g_array_index(layout->laterals, DripLateral, index);
}

/* By its place in `order`, up to drip_count_main(). */
static inline const DripNode *drip_layout_main(const DripLayout *layout, int place)
{
    return drip_layout_node(layout, g_array_index(layout->order, int, place));
}

static inline const DripNode *drip_node_before(const DripLayout *layout, const DripNode *node)
{
    return drip_layout_node(layout, node->parent);
}

static inline const DripNode *drip_block_valve(const DripLayout *layout, const DripBlock *block)
{
    return drip_layout_node(layout, block->valve);
}

static inline const DripJoint *drip_block_joint(const DripLayout *layout, const DripBlock *block,
                                                int i)
{
    return drip_layout_joint(layout, block->first_joint + i);
}

static inline const DripLateral *drip_block_lateral(const DripLayout *layout,
                                                    const DripBlock *block, int i)
{
    return drip_layout_lateral(layout, block->first_lateral + i);
}

static inline const DripPlanting *drip_block_planting(const DripLayout *layout,
                                                      const DripBlock *block)
{
    return &layout->job->plantings[block->field];
}

static inline const char *drip_block_name(const DripLayout *layout, const DripBlock *block)
{
    return drip_block_valve(layout, block)->name;
}

static inline const DripStockPipe *drip_joint_pipe(const DripLayout *layout, const DripJoint *joint)
{
    return drip_layout_node(layout, joint->node)->pipe;
}

static inline const DripPlanting *drip_lateral_planting(const DripLayout *layout,
                                                        const DripLateral *lateral)
{
    return drip_block_planting(layout, drip_layout_block(layout, lateral->block));
}
