/* An open lateral is tabled, as its head and inflow at a few velocities of the open end. Each arm
 * of the submain is then marched from its far end, whose head is found by bisection. */
#include "farm/system/flush.h"

#include "farm/layout/geometry.h"
#include "farm/system/block_valve.h"

/* The points of a table, the lumps in which a lateral is marched, and the steps of bisection. */
enum { POINTS = 14, LUMPS = 12, HALVINGS = 28 };

#define VELOCITY_STEP 1.3 /* from one point of the table to the next */
#define WATER_CHANGES 2   /* in a lateral, for it to be clean */
#define HIGHEST_M 2000.0  /* of any head that is tried */
#define VALVE_HEADS 8.0   /* about a globe valve's */

typedef struct {
    double head_m[POINTS]; /* at the submain; the first is for the least velocity that will do */
    double flow_lph[POINTS];
} Opened;

typedef struct {
    const DripFarm *farm;
    const DripBlock *block;
    const DripPlanting *planting;
    Opened *opened;
    int first_open, end_open; /* among the block's laterals */
} Flushing;

typedef struct {
    int first_joint, end_joint, end_lateral;
} Arm;

typedef struct {
    double head_m; /* after the valve */
    double flow_lph;
    double spare_m; /* the least of any open lateral; INFINITY without one */
} Marched;

static void open_lateral(const DripFarm *farm, const DripLateral *lateral, int *hint,
                         Opened *opened)
{
    const DripPlanting *planting = drip_lateral_planting(farm->layout, lateral);
    const DripDesign *design = &planting->lateral;
    const DripWorks *works = &farm->job->supply.works;
    DripBore bore = drip_bore(&design->friction, planting->bore_mm);
    DripConnection joint = drip_design_outlet_connection(design);
    double outlets = (double)lateral->outlets / LUMPS;
    double length_m =
        lateral->length_m / LUMPS + outlets * joint.length_m +
        (joint.barb_mm > 0 ? outlets * drip_barb_length_m(joint.barb_mm, bore.bore_mm) : 0);
    double heads = outlets * joint.coefficient * bore.velocity_head;
    double ground_m[LUMPS + 1];
    for (int i = 0; i <= LUMPS; i++)
        ground_m[i] = drip_ground_at(farm->job->land->ground,
                                     drip_lateral_point(lateral, (double)i / LUMPS), hint);
    for (int point = 0; point < POINTS; point++) {
        double flow_lph =
            works->flush_velocity * pow(VELOCITY_STEP, point) / drip_velocity_m_s(1, bore.bore_mm);
        double head_m = works->flush_end_head_m;
        for (int i = LUMPS; i > 0; i--) {
            double rise_m = ground_m[i] - ground_m[i - 1];
            double loss_m =
                length_m * drip_bore_gradient(&bore, flow_lph, NULL) + heads * flow_lph * flow_lph;
            double lost_lph =
                outlets * drip_emitter_flow(&design->emitter, head_m + (loss_m + rise_m) / 2);
            double mean_lph = flow_lph + lost_lph / 2;
            head_m = MIN(head_m + rise_m + length_m * drip_bore_gradient(&bore, mean_lph, NULL) +
                             heads * mean_lph * mean_lph,
                         HIGHEST_M * (1 + point));
            flow_lph += lost_lph;
        }
        opened->flow_lph[point] = flow_lph;
        opened->head_m[point] =
            head_m + ground_m[0] - drip_layout_joint(farm->layout, lateral->joint)->elevation_m +
            lateral->lead_m * drip_bore_gradient(&bore, flow_lph, NULL) +
            planting->takeoff_coefficient * bore.velocity_head * flow_lph * flow_lph;
    }
}

static double open_flow_lph(const Opened *opened, double head_m)
{
    int i = 1;
    while (i < POINTS - 1 && head_m > opened->head_m[i])
        i++;
    double share =
        (head_m - opened->head_m[i - 1]) / MAX(opened->head_m[i] - opened->head_m[i - 1], 1e-9);
    double low = opened->flow_lph[i - 1] * opened->flow_lph[i - 1];
    return sqrt(MAX(low + share * (opened->flow_lph[i] * opened->flow_lph[i] - low), 0));
}

/* A shut lateral goes on dripping, at about the submain's head. */
static double shut_flow_lph(const Flushing *flushing, const DripLateral *lateral, double head_m)
{
    return lateral->outlets * drip_emitter_flow(&flushing->planting->lateral.emitter, head_m);
}

static Marched march(const Flushing *flushing, Arm arm, double end_head_m)
{
    const DripFarm *farm = flushing->farm;
    const DripBlock *block = flushing->block;
    Marched at = {end_head_m, 0, INFINITY};
    int next = arm.end_lateral - 1;
    for (int i = arm.end_joint - 1; i >= arm.first_joint; i--) {
        const DripJoint *joint = drip_layout_joint(farm->layout, i);
        const DripStockPipe *pipe = drip_joint_pipe(farm->layout, joint);
        for (; next >= 0 && drip_block_lateral(farm->layout, block, next)->joint == i; next--) {
            gboolean open = next >= flushing->first_open && next < flushing->end_open;
            at.flow_lph +=
                open ? open_flow_lph(&flushing->opened[next], at.head_m)
                     : shut_flow_lph(flushing, drip_block_lateral(farm->layout, block, next),
                                     at.head_m);
            if (open)
                at.spare_m = MIN(at.spare_m, at.head_m - flushing->opened[next].head_m[0]);
        }
        at.head_m +=
            joint->elevation_m -
            (joint->parent < 0 ? drip_block_valve(farm->layout, block)->elevation_m
                               : drip_layout_joint(farm->layout, joint->parent)->elevation_m);
        if (pipe != NULL)
            at.head_m += joint->length_m * pipe->resistance * drip_flow_power(at.flow_lph);
        at.head_m = MIN(at.head_m, 10 * HIGHEST_M);
    }
    return at;
}

/* With the least head that flushes every open lateral, and is `valve_m` at least. */
static Marched settle(const Flushing *flushing, Arm arm, double valve_m)
{
    double low = -HIGHEST_M;
    double high = HIGHEST_M;
    for (int i = 0; i < HALVINGS; i++) {
        Marched at = march(flushing, arm, (low + high) / 2);
        *(at.spare_m >= 0 && at.head_m >= valve_m ? &high : &low) = (low + high) / 2;
    }
    return march(flushing, arm, high);
}

static int list_arms(const Flushing *flushing, Arm *arms)
{
    const DripBlock *block = flushing->block;
    int end = block->first_joint + block->n_joints;
    arms[0] = arms[1] = (Arm){block->first_joint, end, block->n_laterals};
    for (int i = block->first_joint + 1; i < end; i++)
        if (drip_layout_joint(flushing->farm->layout, i)->parent < 0)
            arms[0].end_joint = arms[1].first_joint = i;
    while (arms[0].end_lateral > 0 &&
           drip_block_lateral(flushing->farm->layout, block, arms[0].end_lateral - 1)->joint >=
               arms[0].end_joint)
        arms[0].end_lateral--;
    return arms[0].end_joint < end ? 2 : 1;
}

/* The least valve of the trade is ample for a tiny block, and loses less than is allowed for it. */
static double valve_loss_m(const Flushing *flushing, double flow_lph)
{
    double bore_mm = drip_block_valve_size(flushing->farm->solution, flushing->block)->mm;
    return MIN(
        flushing->farm->job->valve_loss_m *
            pow(flow_lph / drip_solved_block(flushing->farm->solution, flushing->block)->flow_lph,
                2),
        VALVE_HEADS * drip_velocity_head_m(flow_lph, bore_mm));
}

static double spare_at_source_m(const Flushing *flushing, double flow_lph, double head_m)
{
    const DripFarm *farm = flushing->farm;
    const DripSupply *supply = &farm->job->supply;
    const DripNode *node = drip_block_valve(farm->layout, flushing->block);
    double pace = pow(flow_lph / farm->solution->pump_flow_lph, 2);
    if (flow_lph > supply->flow_lph)
        return -INFINITY;
    head_m += node->elevation_m - drip_layout_node(farm->layout, 0)->elevation_m +
              valve_loss_m(flushing, flow_lph);
    for (; node->parent >= 0; node = drip_node_before(farm->layout, node))
        if (node->pipe != NULL)
            head_m += node->length_m * drip_bore_gradient(&node->pipe->bore, flow_lph, NULL);
    head_m += farm->system->control_loss_m * pace;
    if (farm->system->pumped && supply->works.has_intake)
        head_m +=
            drip_intake(&supply->works.source, flow_lph, farm->solution->pump_flow_lph, NAN).head_m;
    else if (!farm->system->pumped) /* water that stands above the farm needs no pump */
        head_m += drip_supply_lift_m(supply, flow_lph);
    return drip_system_head_m(farm->system, farm->solution, flow_lph) - head_m;
}

static DripFlushDuty duty_of(Flushing *flushing, int first, int count)
{
    Arm arms[2];
    int n_arms = list_arms(flushing, arms);
    DripFlushDuty duty = {0};
    flushing->first_open = CLAMP(first, 0, flushing->block->n_laterals - count);
    flushing->end_open = flushing->first_open + count;
    for (int i = 0; i < n_arms; i++)
        duty.head_m = MAX(duty.head_m, settle(flushing, arms[i], 0).head_m);
    for (int i = 0; i < n_arms; i++)
        duty.flow_lph += settle(flushing, arms[i], duty.head_m).flow_lph;
    duty.spare_m = spare_at_source_m(flushing, duty.flow_lph, duty.head_m);
    return duty;
}

/* The hardest group lies at an end of an arm, or round the lateral that needs most. */
static DripFlushDuty hardest(Flushing *flushing, int count)
{
    const DripFarm *farm = flushing->farm;
    Arm arms[2];
    int neediest = 0;
    double most_m = -INFINITY;
    list_arms(flushing, arms);
    for (int i = 0; i < flushing->block->n_laterals; i++) {
        int joint = drip_block_lateral(farm->layout, flushing->block, i)->joint;
        double needed_m =
            flushing->opened[i].head_m[0] + drip_layout_joint(farm->layout, joint)->elevation_m;
        neediest = needed_m > most_m + 1e-9 ? i : neediest;
        most_m = MAX(most_m, needed_m);
    }
    int firsts[] = {flushing->block->n_laterals, arms[0].end_lateral - count, neediest - count / 2};
    DripFlushDuty worst = duty_of(flushing, firsts[0], count);
    for (gsize i = 1; i < G_N_ELEMENTS(firsts) && worst.spare_m >= 0; i++) {
        DripFlushDuty duty = duty_of(flushing, firsts[i], count);
        worst = duty.spare_m < worst.spare_m - 1e-9 ? duty : worst;
    }
    return worst;
}

static DripFlush flush_block(const DripFarm *farm, const DripBlock *block)
{
    g_autofree Opened *opened = g_new(Opened, block->n_laterals);
    Flushing flushing = {farm, block, drip_block_planting(farm->layout, block), opened};
    DripFlush flush = {0};
    int hint = 0;
    for (int i = 0; i < block->n_laterals; i++) {
        const DripLateral *lateral = drip_block_lateral(farm->layout, block, i);
        open_lateral(farm, lateral, &hint, &opened[i]);
        flush.time_h = MAX(flush.time_h, WATER_CHANGES * lateral->length_m /
                                             farm->job->supply.works.flush_velocity / 3600);
    }
    flush.part = flush.whole = duty_of(&flushing, 0, block->n_laterals);
    flush.at_once = flush.whole.spare_m >= 0 ? block->n_laterals : 0;
    for (int too_many = block->n_laterals; flush.at_once + 1 < too_many;) {
        int count = (flush.at_once + too_many) / 2;
        DripFlushDuty duty = hardest(&flushing, count);
        *(duty.spare_m >= 0 ? &flush.at_once : &too_many) = count;
        if (duty.spare_m >= 0 || flush.at_once == 0)
            flush.part = duty;
    }
    return flush;
}

DripFlush drip_farm_flush(const DripFarm *farm, const DripBlock *block)
{
    if (g_once_init_enter(&farm->system->flushes)) {
        DripFlush *flushes = g_new(DripFlush, drip_count_blocks(farm->layout));
        for (int i = 0; i < drip_count_blocks(farm->layout); i++)
            flushes[i] = flush_block(farm, drip_layout_block(farm->layout, i));
        g_once_init_leave(&farm->system->flushes, flushes);
    }
    return ((const DripFlush *)farm->system->flushes)[block - drip_layout_block(farm->layout, 0)];
}
