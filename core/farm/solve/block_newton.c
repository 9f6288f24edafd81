#include "farm/solve/block_newton.h"

#include "farm/layout/geometry.h"

#define TOLERANCE_M 1e-6
#define NEARLY_M 0.05 /* from here the next pass may be the last, so it keeps its heads */
enum { MAX_PASSES = 60 };

typedef struct {
    const DripLateral *lateral;
    DripSolvedLateral *solved;
    int place;                         /* its joint's, in the block */
    double unknown;                    /* the energy at its far end */
    double energy_m, d_energy, d_flow; /* that it needs at its joint */
} Run;

/* A joint draws a + b × its change of energy more than it does now. */
typedef struct {
    double energy_m, resistance, a, b, change_m;
} Place;

typedef struct {
    const DripSolution *solution;
    const DripBlock *block;
    const DripBlockGoal *goal;
    const DripJoint *joints; /* the block's */
    DripSolvedJoint *water;  /* in them */
    DripSummary *summary;
    DripLine line;
    DripMarch march;
    Run *runs; /* the longest first, so that those side by side are of like length */
    Place *places;
    double *ground;  /* batch after batch of DRIP_LANES runs */
    double *kept;    /* the heads of one batch, and a row for flows that nobody reads */
    double energy_m; /* after the valve */
    double lowest_m;
    double outlets;
} Newton;

static int longest_first(gconstpointer first, gconstpointer second, G_GNUC_UNUSED gpointer data)
{
    return ((const Run *)second)->lateral->outlets - ((const Run *)first)->lateral->outlets;
}

/* The valve has the place after the joints'. */
static Place *valve_of(const Newton *newton)
{
    return &newton->places[newton->block->n_joints];
}

static Place *parent_of(const Newton *newton, int place)
{
    int parent = newton->joints[place].parent;
    return parent < 0 ? valve_of(newton) : &newton->places[parent - newton->block->first_joint];
}

static void tally(const Newton *newton, const Run *run, const double *heads)
{
    const DripLateral *lateral = run->lateral;
    DripSummary *summary = newton->summary;
    double regulation_m = newton->goal->emitter.regulation_m;
    double least = INFINITY;
    double most = -INFINITY;
    double sum = 0;
    for (int i = 0; i < lateral->outlets; i++) {
        least = MIN(least, heads[i]);
        most = MAX(most, heads[i]);
        sum += heads[i];
    }
    run->solved->head_min_m = least;
    run->solved->head_max_m = most;
    run->solved->head_mean_m = sum / lateral->outlets;
    for (int i = 0; i < DRIP_HEAD_SAMPLES; i++)
        run->solved->heads_m[i] =
            (float)heads[i * (lateral->outlets - 1) / (DRIP_HEAD_SAMPLES - 1)];
    for (int i = 0; least < MAX(regulation_m, DRIP_DRY_HEAD_M) && i < lateral->outlets; i++) {
        summary->dry_outlets += heads[i] < DRIP_DRY_HEAD_M;
        summary->unregulated_outlets += heads[i] >= DRIP_DRY_HEAD_M && heads[i] < regulation_m;
    }
}

static void add_takeoff(const Newton *newton, Run *run, const DripLanes *lanes, int lane)
{
    const DripPlanting *planting = drip_block_planting(newton->solution->layout, newton->block);
    DripTube tube = {newton->line.tubes[0].bore, 0, planting->takeoff_coefficient};
    double slope = 0;
    run->solved->inflow_lph = lanes->flow[lane];
    run->energy_m = lanes->energy[lane] +
                    drip_tube_loss(&tube, run->lateral->lead_m, lanes->flow[lane], &slope);
    run->d_flow = lanes->d_flow[lane];
    run->d_energy = lanes->d_energy[lane] + slope * run->d_flow;
}

static void march_all(Newton *newton, gboolean keep)
{
    int count = newton->block->n_laterals;
    DripLanes lanes = {.keep = keep};
    newton->summary->dry_outlets = newton->summary->unregulated_outlets = 0;
    newton->line.ground = newton->ground;
    for (int first = 0; first < count; first += DRIP_LANES) {
        Run *runs = newton->runs + first;
        gsize most = runs[0].lateral->outlets;
        lanes.count = MIN(count - first, DRIP_LANES);
        for (int i = 0; i < lanes.count; i++) {
            lanes.outlets[i] = runs[i].lateral->outlets;
            lanes.energy[i] = runs[i].unknown;
            lanes.flow[i] = lanes.d_flow[i] = 0;
            lanes.d_energy[i] = 1;
            lanes.heads[i] = newton->kept + (i + 1) * most;
            lanes.flows[i] = newton->kept;
        }
        newton->march(&newton->line, &newton->goal->emitter, &lanes);
        for (int i = 0; i < lanes.count; i++) {
            add_takeoff(newton, &runs[i], &lanes, i);
            if (keep)
                tally(newton, &runs[i], lanes.heads[i]);
        }
        newton->line.ground += most * DRIP_LANES;
    }
}

/* The flows and energies along the submain; returns the inflow. */
static double balance(const Newton *newton)
{
    const DripBlock *block = newton->block;
    double inflow_lph = 0;
    *valve_of(newton) = (Place){newton->energy_m};
    for (int i = 0; i < block->n_joints; i++)
        newton->water[i].flow_lph = 0;
    for (int i = 0; i < block->n_laterals; i++)
        newton->water[newton->runs[i].place].flow_lph += newton->runs[i].solved->inflow_lph;
    for (int i = block->n_joints - 1; i >= 0; i--) {
        int parent = newton->joints[i].parent;
        *(parent < 0 ? &inflow_lph : &newton->solution->joints[parent].flow_lph) +=
            newton->water[i].flow_lph;
    }
    for (int i = 0; i < block->n_joints; i++) {
        const DripJoint *joint = &newton->joints[i];
        const DripStockPipe *pipe = drip_joint_pipe(newton->solution->layout, joint);
        const Place *parent = parent_of(newton, i);
        double slope = 0;
        double gradient =
            pipe != NULL ? drip_bore_gradient(&pipe->bore, newton->water[i].flow_lph, &slope) : 0;
        newton->places[i] =
            (Place){parent->energy_m - gradient * joint->length_m, slope * joint->length_m};
    }
    return inflow_lph;
}

/* The energy that its joint has, less what the lateral needs there. */
static double gap_of(const Newton *newton, const Run *run)
{
    return newton->places[run->place].energy_m - run->energy_m;
}

static double move_of(const Newton *newton, const Run *run)
{
    return (gap_of(newton, run) + newton->places[run->place].change_m) / run->d_energy;
}

/* Eliminates the joints from the far ends inward, and returns the whole block as one place. */
static Place fold(const Newton *newton)
{
    for (int i = 0; i < newton->block->n_laterals; i++) {
        const Run *run = &newton->runs[i];
        newton->places[run->place].a += run->d_flow / run->d_energy * gap_of(newton, run);
        newton->places[run->place].b += run->d_flow / run->d_energy;
    }
    for (int i = newton->block->n_joints - 1; i >= 0; i--) {
        const Place *place = &newton->places[i];
        Place *parent = parent_of(newton, i);
        parent->a += place->a / (1 + place->b * place->resistance);
        parent->b += place->b / (1 + place->b * place->resistance);
    }
    return *valve_of(newton);
}

/* Substitutes back: the change at every joint that follows from one at the valve. */
static void unfold(const Newton *newton, double change_m)
{
    valve_of(newton)->change_m = change_m;
    for (int i = 0; i < newton->block->n_joints; i++) {
        Place *place = &newton->places[i];
        const Place *parent = parent_of(newton, i);
        place->change_m =
            (parent->change_m - place->resistance * place->a) / (1 + place->b * place->resistance);
    }
}

/* Solves the linear problem; returns the change at the valve that the goal asks for. */
static double plan_step(const Newton *newton)
{
    const DripBlockGoal *goal = newton->goal;
    double inflow_lph = balance(newton);
    Place valve = fold(newton);
    double change_m = 0;
    if (goal->setting == DRIP_SET_MEAN_FLOW) {
        change_m = (goal->outlet_lph * newton->outlets - inflow_lph - valve.a) / valve.b;
    } else if (goal->setting == DRIP_SET_LEAST_HEAD) {
        change_m = -INFINITY;
        unfold(newton, 0);
        for (const Run *run = newton->runs; run < newton->runs + newton->block->n_laterals; run++)
            change_m =
                MAX(change_m, (goal->head_m - run->solved->head_min_m - move_of(newton, run)) *
                                  run->d_energy);
    }
    unfold(newton, change_m);
    return change_m;
}

static gboolean iterate(Newton *newton)
{
    gboolean always = newton->goal->setting == DRIP_SET_LEAST_HEAD;
    gboolean keep = always;
    double before = INFINITY;
    double share = 1;
    for (int pass = 0; pass < MAX_PASSES; pass++) {
        march_all(newton, keep);
        double change_m = plan_step(newton);
        double gap = fabs(change_m);
        double sum = change_m;
        for (int i = 0; i < newton->block->n_laterals; i++) {
            gap = MAX(gap, fabs(gap_of(newton, &newton->runs[i])));
            sum += move_of(newton, &newton->runs[i]);
        }
        if (!isfinite(sum) || (keep && gap <= TOLERANCE_M))
            return isfinite(sum);
        keep = always || gap < NEARLY_M;
        /* Steps are shortened while the gap does not close. */
        share = pass > 1 && gap > 0.99 * before ? MAX(share / 2, 0.05) : MIN(1.5 * share, 1);
        for (int i = 0; i < newton->block->n_laterals; i++)
            newton->runs[i].unknown += share * move_of(newton, &newton->runs[i]);
        newton->energy_m += share * change_m;
        before = gap;
    }
    return FALSE;
}

/* Each lateral starts with the goal's head on its highest ground, where none of it is dry. */
static void start_laterals(Newton *newton)
{
    g_autoptr(GArray) stations = g_array_new(FALSE, FALSE, sizeof(DripStation));
    double *batch = newton->ground;
    int hint = 0;
    for (int i = 0; i < newton->block->n_laterals; i++) {
        Run *run = &newton->runs[i];
        if (i > 0 && i % DRIP_LANES == 0)
            batch += (gsize)run[-DRIP_LANES].lateral->outlets * DRIP_LANES;
        double *ground = batch + i % DRIP_LANES;
        double highest_m = -INFINITY;
        drip_lateral_ground(newton->solution->layout, run->lateral, stations, &hint, ground,
                            DRIP_LANES);
        for (gsize j = 0; j < (gsize)run->lateral->outlets; j++) {
            highest_m = MAX(highest_m, ground[j * DRIP_LANES]);
            newton->lowest_m = MIN(newton->lowest_m, ground[j * DRIP_LANES]);
        }
        run->unknown = highest_m + newton->goal->head_m;
        newton->outlets += run->lateral->outlets;
    }
}

static gboolean prepare(Newton *newton)
{
    const DripBlock *block = newton->block;
    const DripPlanting *planting = drip_block_planting(newton->solution->layout, block);
    const DripDesign *design = &planting->lateral;
    DripMarch paths[3];
    gsize cells = 0;
    newton->march = paths[drip_march_paths(paths) - 1];
    newton->runs = g_try_new0(Run, block->n_laterals);
    newton->places = g_try_new0(Place, block->n_joints + 1);
    if (newton->runs == NULL || newton->places == NULL)
        return FALSE;
    for (int i = 0; i < block->n_laterals; i++) {
        const DripLateral *lateral = drip_block_lateral(newton->solution->layout, block, i);
        newton->runs[i] = (Run){lateral, drip_solved_lateral(newton->solution, lateral),
                                lateral->joint - block->first_joint};
    }
    g_qsort_with_data(newton->runs, block->n_laterals, sizeof(Run), longest_first, NULL);
    for (int i = 0; i < block->n_laterals; i += DRIP_LANES)
        cells += (gsize)newton->runs[i].lateral->outlets * DRIP_LANES;
    int most = newton->runs[0].lateral->outlets;
    g_autofree DripSections *bores = drip_sections_uniform(planting->bore_mm);
    g_autofree DripSections *level = drip_sections_uniform(0);
    DripLinePlan plan = {most,
                         design->first_outlet_m,
                         design->spacing_m,
                         bores,
                         level,
                         &design->friction,
                         drip_design_outlet_connection(design)};
    newton->ground = g_try_new0(double, cells);
    newton->kept = g_try_new(double, (gsize)most *(DRIP_LANES + 1));
    return drip_line_init(&newton->line, &plan) && newton->ground != NULL && newton->kept != NULL;
}

DripBlockOutcome drip_block_settle(DripSolution *solution, const DripBlock *block,
                                   const DripBlockGoal *goal)
{
    double valve_m = drip_block_valve(solution->layout, block)->elevation_m;
    DripSolvedBlock *solved = drip_solved_block(solution, block);
    Newton newton = {solution,
                     block,
                     goal,
                     drip_layout_joint(solution->layout, block->first_joint),
                     solution->joints + block->first_joint,
                     &solved->summary,
                     .energy_m = valve_m + goal->head_m,
                     .lowest_m = valve_m};
    DripBlockOutcome outcome = DRIP_BLOCK_NO_MEMORY;
    if (prepare(&newton)) {
        start_laterals(&newton);
        outcome = iterate(&newton) ? DRIP_BLOCK_SETTLED : DRIP_BLOCK_UNSETTLED;
        solved->head_m = newton.energy_m - valve_m;
        solved->summary.standing_head = newton.energy_m - newton.lowest_m;
        for (int i = 0; i < block->n_joints; i++)
            newton.water[i].head_m = newton.places[i].energy_m - newton.joints[i].elevation_m;
    }
    drip_line_clear(&newton.line);
    g_free(newton.runs);
    g_free(newton.places);
    g_free(newton.ground);
    g_free(newton.kept);
    return outcome;
}
