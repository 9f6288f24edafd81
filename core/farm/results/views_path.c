/* The way that a designer follows by hand: from the worst block's valve along its submain, and to
 * the end of the lateral with the least head. */
#include "farm/layout/geometry.h"
#include "farm/results/state.h"
#include "farm/results/views.h"
#include "farm/solve/block.h"

enum { SUBMAIN_POINTS = 20 };

typedef struct {
    const DripFarm *farm;
    const DripBlock *block;
    const DripPlanting *planting;
    const DripLateral *lateral;
    const DripSolvedLateral *solved; /* that lateral */
    GArray *joints;                  /* of int, outward from the valve */
} Path;

/* One pipe of the path. */
typedef struct {
    const char *pipe;
    double bore_mm, length_m, rise_m;
    double outlets;          /* take-offs, on a submain */
    double fed_in, fed_out;  /* the emitters beyond its start and beyond its end */
    double flow_lph, head_m; /* where it starts and where it ends */
    double entry_k, outlet_k;
} Piece;

static Path find_path(const DripFarmState *state)
{
    const DripBlock *block = drip_worst_block(state->farm->solution);
    int driest = drip_solved_block(state->farm->solution, block)->summary.worst_lateral;
    Path path = {state->farm,
                 block,
                 drip_block_planting(state->farm->layout, block),
                 drip_layout_lateral(state->farm->layout, driest),
                 &state->farm->solution->laterals[driest],
                 g_array_new(FALSE, FALSE, sizeof(int))};
    for (int at = path.lateral->joint; at >= 0;
         at = drip_layout_joint(path.farm->layout, at)->parent)
        g_array_prepend_val(path.joints, at);
    return path;
}

static const DripJoint *joint_at(const Path *path, guint step)
{
    return drip_layout_joint(path->farm->layout, g_array_index(path->joints, int, step));
}

/* For each joint of the block, the emitters that are fed through the pipe to it. Free it. */
static double *count_fed(const Path *path)
{
    const DripBlock *block = path->block;
    double *fed = g_new0(double, block->n_joints);
    for (int i = 0; i < block->n_laterals; i++) {
        const DripLateral *lateral = drip_block_lateral(path->farm->layout, block, i);
        fed[lateral->joint - block->first_joint] +=
            lateral->outlets * path->planting->lateral.emitters_per_outlet;
    }
    for (int i = block->n_joints - 1; i > 0; i--) {
        int parent = drip_block_joint(path->farm->layout, block, i)->parent;
        if (parent >= 0)
            fed[parent - block->first_joint] += fed[i];
    }
    return fed;
}

static void add_submain(const Path *path, GArray *pieces)
{
    g_autofree double *fed = count_fed(path);
    double elevation_m = drip_block_valve(path->farm->layout, path->block)->elevation_m;
    const DripStockPipe *last = NULL;
    for (guint i = 0; i < path->joints->len; i++) {
        const DripJoint *joint = joint_at(path, i);
        const DripStockPipe *pipe = drip_joint_pipe(path->farm->layout, joint);
        double beyond = fed[g_array_index(path->joints, int, i) - path->block->first_joint];
        if (pipe == NULL)
            continue;
        if (last == NULL || !g_str_equal(last->name, pipe->name)) {
            Piece first = {pipe->name, pipe->bore.bore_mm, .fed_in = beyond,
                           .flow_lph = drip_solved_joint(path->farm->solution, joint)->flow_lph};
            g_array_append_val(pieces, first);
        }
        Piece *piece = &g_array_index(pieces, Piece, pieces->len - 1);
        piece->length_m += joint->length_m;
        piece->rise_m += joint->elevation_m - elevation_m;
        piece->outlets += joint->line >= 0;
        piece->fed_out = beyond;
        piece->head_m = drip_solved_joint(path->farm->solution, joint)->head_m;
        elevation_m = joint->elevation_m;
        last = pipe;
    }
}

/* From the lateral's start to one of its samples of head. */
static double sample_m(const Path *path, int sample)
{
    const DripDesign *design = &path->planting->lateral;
    return design->first_outlet_m +
           (path->lateral->outlets - 1) * design->spacing_m * sample / (DRIP_HEAD_SAMPLES - 1);
}

static double sample_elevation_m(const Path *path, int sample)
{
    return drip_ground_at(path->farm->job->land->ground,
                          drip_lateral_point_at(path->lateral, sample_m(path, sample)), &(int){0});
}

static Piece lateral_piece(const Path *path)
{
    enum { END = DRIP_HEAD_SAMPLES - 1 };
    const DripPlanting *planting = path->planting;
    const DripLateral *lateral = path->lateral;
    const char *tube = planting->tube != NULL ? planting->tube : "";
    return (Piece){planting->dripline != NULL ? planting->dripline->name : tube,
                   planting->bore_mm,
                   lateral->lead_m + sample_m(path, END),
                   sample_elevation_m(path, END) -
                       drip_layout_joint(path->farm->layout, lateral->joint)->elevation_m,
                   lateral->outlets,
                   lateral->outlets * planting->lateral.emitters_per_outlet,
                   0,
                   path->solved->inflow_lph,
                   path->solved->heads_m[END],
                   planting->takeoff_coefficient,
                   planting->lateral.connection.coefficient};
}

gboolean drip_view_worst_path(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"part",
                                          "pipe",
                                          "bore",
                                          "length",
                                          "rise",
                                          "outlets",
                                          "emitters_in",
                                          "emitters_out",
                                          "flow",
                                          "head_end",
                                          "takeoff_coefficient",
                                          "loss_coefficient",
                                          "emitter_flow",
                                          "exponent",
                                          NULL};
    Path path = find_path(state);
    g_autoptr(GArray) pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    Piece lateral = lateral_piece(&path);
    add_submain(&path, pieces);
    g_array_append_val(pieces, lateral);
    g_array_unref(path.joints);
    if (!drip_result_headed(result, pieces->len, headers, &call->error))
        return FALSE;
    const DripDesign *design = &path.planting->lateral;
    double emitter_lph = drip_planting_outlet_lph(path.planting) / design->emitters_per_outlet;
    for (int row = 1; row < result->rows; row++) {
        const Piece *at = &g_array_index(pieces, Piece, row - 1);
        const double figures[] = {at->bore_mm,  at->length_m, at->rise_m,
                                  at->outlets,  at->fed_in,   at->fed_out,
                                  at->flow_lph, at->head_m,   at->entry_k,
                                  at->outlet_k, emitter_lph,  design->emitter.exponent};
        drip_result_set_text(result, row, 0, row + 1 < result->rows ? "submain" : "lateral");
        drip_result_set_text(result, row, 1, at->pipe);
        drip_result_set_known(result, row, 2, figures, G_N_ELEMENTS(figures));
    }
    return TRUE;
}

static void add_point(GArray *points, double distance_m, double head_m, double elevation_m)
{
    g_array_append_vals(points, (double[]){distance_m, head_m, elevation_m}, 3);
}

gboolean drip_view_worst_profile(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"distance", "head", "elevation", NULL};
    Path path = find_path(state);
    g_autoptr(GArray) joints = path.joints;
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(double));
    guint stride = (joints->len + SUBMAIN_POINTS - 1) / SUBMAIN_POINTS;
    double distance_m = 0;
    add_point(points, 0, drip_solved_block(path.farm->solution, path.block)->head_m,
              drip_block_valve(path.farm->layout, path.block)->elevation_m);
    for (guint i = 0; i < joints->len; i++) {
        const DripJoint *joint = joint_at(&path, i);
        distance_m += joint->length_m;
        if ((joints->len - 1 - i) % stride == 0)
            add_point(points, distance_m, drip_solved_joint(path.farm->solution, joint)->head_m,
                      joint->elevation_m);
    }
    for (int i = 0; i < DRIP_HEAD_SAMPLES; i++)
        add_point(points, distance_m + path.lateral->lead_m + sample_m(&path, i),
                  path.solved->heads_m[i], sample_elevation_m(&path, i));
    if (!drip_result_headed(result, points->len / 3, headers, &call->error))
        return FALSE;
    for (int row = 1; row < result->rows; row++)
        drip_result_set_numbers(result, row, 0, &g_array_index(points, double, 3 * (row - 1)), 3);
    return TRUE;
}
