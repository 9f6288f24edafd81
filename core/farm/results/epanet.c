/* M3 is a node of the main, V2 the far side of the second block's valve, S7 a place on a submain,
 * and R5A12 the twelfth outlet of the fifth of the farm's laterals. */
#include "farm/results/epanet.h"

#include "farm/results/state.h"
#include "farm/solve/block.h"
#include "hydraulics/epanet.h"

#define INLET_M 0.005 /* of the pipe that keeps a valve off the reservoir */

typedef struct {
    const DripFarm *farm;
    DripEpanet *file;
    GArray *stations;
    int hint;
} Export;

static DripWords name_of(char letter, int number)
{
    DripWords name;
    g_snprintf(name.text, sizeof name.text, "%c%d", letter, number);
    return name;
}

/* Nodes without pipe between them are one. */
static DripWords main_name(const DripFarm *farm, int node)
{
    while (drip_farm_node(farm, node)->length_m == 0 && drip_farm_node(farm, node)->parent >= 0)
        node = drip_farm_node(farm, node)->parent;
    return name_of('M', node + 1);
}

static gboolean has_pipe(const DripFarm *farm, const DripJoint *joint)
{
    return joint->length_m > 1e-6 && drip_farm_node(farm, joint->node)->pipe != NULL;
}

static DripWords joint_name(const DripFarm *farm, int block, int joint)
{
    while (joint >= 0 && !has_pipe(farm, drip_farm_joint(farm, joint)))
        joint = drip_farm_joint(farm, joint)->parent;
    return joint < 0 ? name_of('V', block + 1) : name_of('S', joint + 1);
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
    const DripNode *source = drip_farm_node(farm, 0);
    DripEpanetNode inlet = placed(farm, "IN", source->at, source->elevation_m);
    drip_epanet_reservoir(export->file, &inlet, drip_farm_inlet_head_m(farm, shift));
    /* At 1 m/s it loses next to nothing, yet enough that EPANET's rounding does not swamp it. */
    DripBore bore = {.bore_mm = ceil(sqrt(drip_velocity_m_s(farm->shifts[shift].flow_lph, 1)))};
    add_pipe(export, "IN", placed(farm, "M1", source->at, source->elevation_m), INLET_M, bore);
    for (guint i = 1; i < farm->order->len; i++) {
        int index = g_array_index(farm->order, int, i);
        const DripNode *node = drip_farm_node(farm, index);
        DripWords name = main_name(farm, index);
        if (node->length_m > 0)
            add_pipe(export, main_name(farm, node->parent).text,
                     placed(farm, name.text, node->at, node->elevation_m), node->length_m,
                     node->pipe->bore);
    }
}

/* Near enough to tell on which side of its regulation head an outlet runs. */
static double head_at(const DripFarmLateral *lateral, int outlet)
{
    double place = (DRIP_HEAD_SAMPLES - 1.0) * outlet / MAX(lateral->outlets - 1, 1);
    int before = MIN((int)place, DRIP_HEAD_SAMPLES - 2);
    const float *heads = &lateral->heads_m[before];
    return CLAMP(heads[0] + (place - before) * (heads[1] - heads[0]), lateral->head_min_m,
                 lateral->head_max_m);
}

/* The first pipe also holds the take-off, and any plain tube from the submain to the row. */
static void add_lateral(Export *export, int index)
{
    const DripFarm *farm = export->farm;
    const DripFarmLateral *lateral = drip_farm_lateral(farm, index);
    const DripPlanting *planting = drip_block_planting(farm, drip_farm_block(farm, lateral->block));
    const DripDesign *design = &planting->lateral;
    DripConnection connection = drip_design_outlet_connection(design);
    DripTube tube = drip_tube(&design->friction, &connection, planting->bore_mm);
    DripTube first = tube;
    DripWords before = joint_name(farm, lateral->block, lateral->joint);
    g_autofree double *elevations = g_new(double, lateral->outlets);
    first.coefficient += planting->takeoff_coefficient;
    drip_lateral_ground(farm, lateral, export->stations, &export->hint, elevations, 1);
    for (int i = 0; i < lateral->outlets; i++) {
        DripWords name;
        DripPoint at = drip_point_between(
            lateral->from, lateral->to, drip_design_outlet_distance(design, i) / lateral->length_m);
        DripEpanetNode node = placed(farm, name.text, at, elevations[i]);
        g_snprintf(name.text, sizeof name.text, "R%dA%d", index + 1, i + 1);
        drip_epanet_outlet(export->file, &node, &design->emitter, head_at(lateral, i));
        drip_epanet_pipe(export->file, before.text, name.text,
                         i == 0 ? lateral->lead_m + design->first_outlet_m : design->spacing_m,
                         i == 0 ? &first : &tube, TRUE);
        before = name;
    }
}

static void add_block(Export *export, int index)
{
    const DripFarm *farm = export->farm;
    const DripFarmBlock *block = drip_farm_block(farm, index);
    const DripNode *valve = drip_farm_node(farm, block->valve);
    DripWords name = name_of('V', index + 1);
    DripEpanetNode after = placed(farm, name.text, valve->at, valve->elevation_m);
    double bore_mm = drip_block_planting(farm, block)->bore_mm;
    drip_epanet_junction(export->file, &after);
    for (int i = block->first_joint; i < block->first_joint + block->n_joints; i++) {
        const DripJoint *joint = drip_farm_joint(farm, i);
        if (!has_pipe(farm, joint))
            continue;
        DripWords end = joint_name(farm, index, i);
        const DripBore *bore = &drip_farm_node(farm, joint->node)->pipe->bore;
        add_pipe(export, joint_name(farm, index, joint->parent).text,
                 placed(farm, end.text, joint->at, joint->elevation_m), joint->length_m, *bore);
        bore_mm = MAX(bore_mm, bore->bore_mm);
    }
    drip_epanet_regulator(export->file, main_name(farm, block->valve).text, name.text, bore_mm,
                          block->head_m);
    for (int i = 0; i < block->n_laterals; i++)
        add_lateral(export, block->first_lateral + i);
}

static DripEpanet *start_file(const DripFarm *farm, int shift, GError **error)
{
    g_autoptr(GArray) emitters = g_array_new(FALSE, FALSE, sizeof(DripEmitter));
    double nodes = farm->order->len;
    double least_m = INFINITY;
    double most_m = -INFINITY;
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        if (block->shift != shift)
            continue;
        g_array_append_val(emitters, drip_block_planting(farm, block)->lateral.emitter);
        nodes += 1 + block->n_joints + block->summary.outlets;
        least_m = MIN(least_m, block->summary.head_min);
        most_m = MAX(most_m, block->summary.head_max);
    }
    return drip_epanet_new(nodes, &farm->job->terms.friction,
                           &g_array_index(emitters, DripEmitter, 0), (int)emitters->len, least_m,
                           most_m, error);
}

gboolean drip_farm_epanet(const DripFarm *farm, int shift, DripResult *result, GError **error)
{
    g_autoptr(DripEpanet) file = start_file(farm, shift, error);
    g_autoptr(GArray) stations = g_array_new(FALSE, FALSE, sizeof(DripStation));
    Export export = {farm, file, stations};
    if (file == NULL)
        return FALSE;
    add_main(&export, shift);
    for (int i = 0; i < drip_farm_count_blocks(farm); i++)
        if (drip_farm_block(farm, i)->shift == shift)
            add_block(&export, i);
    return drip_epanet_finish(file, farm->shifts[shift].flow_lph, result, error);
}

static gboolean get_epanet(gpointer data, DripResult *result, DripCall *call)
{
    const DripFarmState *state = data;
    return drip_farm_epanet(state->farm, state->shift, result, &call->error);
}

const DripOutput drip_farm_epanet_outputs[] = {
    {"epanet", DRIP_NUMBER,
     "A column with the lines of an EPANET input file: the main, and the blocks of the shift that "
     "is looked at",
     .get = get_epanet, .detail = TRUE},
    {NULL},
};
