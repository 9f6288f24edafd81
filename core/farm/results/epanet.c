/* The whole main, and the blocks of one shift, as an EPANET input file. M3 is a node of the main,
 * V2 the far side of the second block's valve, S7 a place on a submain, and R5A12 the twelfth
 * outlet of the fifth of the farm's laterals. */
#include "hydraulics/epanet.h"
#include "farm/layout/geometry.h"
#include "farm/results/state.h"

#define INLET_M 0.005 /* of the pipe that keeps a valve off the reservoir */

typedef struct {
    const DripFarm *farm;
    DripEpanet *file;
    GArray *stations;
    int hint;
} Export;

/* Nodes without pipe between them are one. */
static DripWords main_name(const DripFarm *farm, int node)
{
    while (drip_layout_node(farm->layout, node)->length_m == 0 &&
           drip_layout_node(farm->layout, node)->parent >= 0)
        node = drip_layout_node(farm->layout, node)->parent;
    return drip_words("M%d", node + 1);
}

static gboolean has_pipe(const DripFarm *farm, const DripJoint *joint)
{
    return joint->length_m > 1e-6 && drip_joint_pipe(farm->layout, joint) != NULL;
}

static DripWords joint_name(const DripFarm *farm, int block, int joint)
{
    while (joint >= 0 && !has_pipe(farm, drip_layout_joint(farm->layout, joint)))
        joint = drip_layout_joint(farm->layout, joint)->parent;
    return joint < 0 ? drip_words("V%d", block + 1) : drip_words("S%d", joint + 1);
}

static DripEpanetNode placed(const DripFarm *farm, const char *id, DripPoint at, double elevation_m)
{
    DripPoint shown = drip_frame_out(&farm->job->land->frame, at);
    return (DripEpanetNode){id, elevation_m, shown.x, shown.y};
}

static void add_pipe(const Export *export, const char *from, DripEpanetNode to, double length_m,
                     DripBore bore)
{
    drip_epanet_junction(export->file, &to);
    drip_epanet_pipe(export->file, from, to.id, length_m, &(DripTube){bore}, FALSE);
}

static void add_main(const Export *export, int shift)
{
    const DripFarm *farm = export->farm;
    const DripNode *source = drip_layout_node(farm->layout, 0);
    const DripFarmShift *turn = &farm->solution->shifts[shift];
    DripEpanetNode inlet = placed(farm, "IN", source->at, source->elevation_m);
    drip_epanet_reservoir(export->file, &inlet,
                          turn->given_m - drip_supply_loss_m(&farm->job->supply, turn->flow_lph));
    /* At 1 m/s it loses next to nothing, yet enough that EPANET's rounding does not swamp it. */
    DripBore bore = {.bore_mm = ceil(sqrt(drip_velocity_m_s(turn->flow_lph, 1)))};
    add_pipe(export, "IN", placed(farm, "M1", source->at, source->elevation_m), INLET_M, bore);
    for (int i = 1; i < drip_count_main(farm->layout); i++) {
        int index = g_array_index(farm->layout->order, int, i);
        const DripNode *node = drip_layout_node(farm->layout, index);
        DripWords name = main_name(farm, index);
        if (node->length_m > 0)
            add_pipe(export, main_name(farm, node->parent).text,
                     placed(farm, name.text, node->at, node->elevation_m), node->length_m,
                     node->pipe->bore);
    }
}

/* Near enough to tell on which side of its regulation head an outlet runs. */
static double head_at(const DripSolvedLateral *lateral, int outlet, int outlets)
{
    double place = (DRIP_HEAD_SAMPLES - 1.0) * outlet / MAX(outlets - 1, 1);
    int before = MIN((int)place, DRIP_HEAD_SAMPLES - 2);
    const float *heads = &lateral->heads_m[before];
    return CLAMP(heads[0] + (place - before) * (heads[1] - heads[0]), lateral->head_min_m,
                 lateral->head_max_m);
}

/* The first pipe also holds the take-off, and any plain tube from the submain to the row. */
static void add_lateral(Export *export, int index)
{
    const DripFarm *farm = export->farm;
    const DripLateral *lateral = drip_layout_lateral(farm->layout, index);
    const DripPlanting *planting = drip_lateral_planting(farm->layout, lateral);
    const DripDesign *design = &planting->lateral;
    DripConnection connection = drip_design_outlet_connection(design);
    DripTube tube = drip_tube(&design->friction, &connection, planting->bore_mm);
    DripTube first = tube;
    DripWords before = joint_name(farm, lateral->block, lateral->joint);
    g_autofree double *elevations = g_new(double, lateral->outlets);
    first.coefficient += planting->takeoff_coefficient;
    drip_lateral_ground(farm->layout, lateral, export->stations, &export->hint, elevations, 1);
    for (int i = 0; i < lateral->outlets; i++) {
        DripWords name = drip_words("R%dA%d", index + 1, i + 1);
        DripPoint at =
            drip_lateral_point(lateral, drip_design_outlet_distance(design, i) / lateral->length_m);
        DripEpanetNode node = placed(farm, name.text, at, elevations[i]);
        drip_epanet_outlet(export->file, &node, &design->emitter,
                           head_at(&farm->solution->laterals[index], i, lateral->outlets));
        drip_epanet_pipe(export->file, before.text, name.text,
                         i == 0 ? lateral->lead_m + design->first_outlet_m : design->spacing_m,
                         i == 0 ? &first : &tube, TRUE);
        before = name;
    }
}

static void add_block(Export *export, int index)
{
    const DripFarm *farm = export->farm;
    const DripBlock *block = drip_layout_block(farm->layout, index);
    const DripNode *valve = drip_block_valve(farm->layout, block);
    DripWords name = drip_words("V%d", index + 1);
    DripEpanetNode after = placed(farm, name.text, valve->at, valve->elevation_m);
    double bore_mm = drip_block_planting(farm->layout, block)->bore_mm;
    drip_epanet_junction(export->file, &after);
    for (int i = block->first_joint; i < block->first_joint + block->n_joints; i++) {
        const DripJoint *joint = drip_layout_joint(farm->layout, i);
        if (!has_pipe(farm, joint))
            continue;
        DripWords end = joint_name(farm, index, i);
        const DripBore *bore = &drip_joint_pipe(farm->layout, joint)->bore;
        add_pipe(export, joint_name(farm, index, joint->parent).text,
                 placed(farm, end.text, joint->at, joint->elevation_m), joint->length_m, *bore);
        bore_mm = MAX(bore_mm, bore->bore_mm);
    }
    drip_epanet_regulator(export->file, main_name(farm, block->valve).text, name.text, bore_mm,
                          farm->solution->blocks[index].head_m);
    for (int i = 0; i < block->n_laterals; i++)
        add_lateral(export, block->first_lateral + i);
}

static DripEpanet *start_file(const DripFarm *farm, int shift, GError **error)
{
    g_autoptr(GArray) emitters = g_array_new(FALSE, FALSE, sizeof(DripEmitter));
    double nodes = farm->layout->order->len;
    double least_m = INFINITY;
    double most_m = -INFINITY;
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        const DripBlock *block = drip_layout_block(farm->layout, i);
        if (block->shift != shift)
            continue;
        g_array_append_val(emitters, drip_block_planting(farm->layout, block)->lateral.emitter);
        nodes += 1 + block->n_joints + farm->solution->blocks[i].summary.outlets;
        least_m = MIN(least_m, farm->solution->blocks[i].summary.head_min);
        most_m = MAX(most_m, farm->solution->blocks[i].summary.head_max);
    }
    return drip_epanet_new(nodes, &farm->job->terms.friction,
                           &g_array_index(emitters, DripEmitter, 0), (int)emitters->len, least_m,
                           most_m, error);
}

static gboolean get_epanet(gpointer state, DripResult *result, DripCall *call)
{
    const DripFarm *farm = drip_farm_of(state);
    int shift = ((const DripFarmState *)state)->shift;
    g_autoptr(DripEpanet) file = start_file(farm, shift, &call->error);
    g_autoptr(GArray) stations = g_array_new(FALSE, FALSE, sizeof(DripStation));
    Export export = {farm, file, stations};
    if (file == NULL)
        return FALSE;
    add_main(&export, shift);
    for (int i = 0; i < drip_count_blocks(farm->layout); i++)
        if (drip_layout_block(farm->layout, i)->shift == shift)
            add_block(&export, i);
    return drip_epanet_finish(file, farm->solution->shifts[shift].flow_lph, result, &call->error);
}

const DripOutput drip_farm_epanet_outputs[] = {
    {"epanet", DRIP_NUMBER,
     "A column with the lines of an EPANET input file: the main, and the blocks of the shift that "
     "is looked at",
     .get = get_epanet, .detail = TRUE},
    {NULL},
};
