#include "farm/system/dosing.h"

/* A rule of thumb for when no dose is given. */
#define USUAL_RATIO 200
#define USUAL_INJECTION_H 1.0

static double passage_h(const DripStockPipe *pipe, double length_m, double flow_lph)
{
    return pipe != NULL && flow_lph > 0 ? length_m * pipe->area_lph / flow_lph / 3600 : 0;
}

/* Each stretch between outlets carries one outlet's flow less than the one before. */
static double lateral_h(const DripPlanting *planting, const DripFarmLateral *lateral)
{
    double n = lateral->outlets;
    double harmonic = log(n) + 0.5772156649 + 1 / (2 * n) - 1 / (12 * n * n);
    double velocity = drip_velocity_m_s(lateral->inflow_lph, planting->bore_mm);
    double length_m = lateral->lead_m + planting->lateral.first_outlet_m +
                      planting->lateral.spacing_m * MAX(n * harmonic - 1, 0);
    return velocity > 0 ? length_m / velocity / 3600 : 0;
}

static double block_h(const DripFarm *farm, const DripFarmBlock *block)
{
    g_autofree double *reached_h = g_new0(double, block->n_joints + 1);
    double longest_h = 0;
    for (int i = 0; i < block->n_joints; i++) {
        const DripJoint *joint = drip_farm_joint(farm, block->first_joint + i);
        reached_h[i] =
            (joint->parent < 0 ? 0 : reached_h[joint->parent - block->first_joint]) +
            passage_h(drip_farm_node(farm, joint->node)->pipe, joint->length_m, joint->flow_lph);
    }
    for (int i = 0; i < block->n_laterals; i++) {
        const DripFarmLateral *lateral = drip_farm_lateral(farm, block->first_lateral + i);
        longest_h = MAX(longest_h, reached_h[lateral->joint - block->first_joint] +
                                       lateral_h(drip_block_planting(farm, block), lateral));
    }
    return longest_h;
}

static double travel_h(const DripFarm *farm, int shift)
{
    g_autofree double *flows_lph = g_new0(double, drip_farm_count_nodes(farm));
    double longest_h = 0;
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        for (int at = block->valve; at > 0 && block->shift == shift;
             at = drip_farm_node(farm, at)->parent)
            flows_lph[at] += block->flow_lph;
    }
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        if (block->shift != shift)
            continue;
        double time_h = block_h(farm, block);
        for (int at = block->valve; at > 0; at = drip_farm_node(farm, at)->parent)
            time_h += passage_h(drip_farm_node(farm, at)->pipe, drip_farm_node(farm, at)->length_m,
                                flows_lph[at]);
        longest_h = MAX(longest_h, time_h);
    }
    return longest_h;
}

DripShiftDosing drip_farm_dosing(const DripFarm *farm, int shift)
{
    const DripWorks *works = &farm->job->supply.works;
    const DripTreatment *treatment = &works->treatment;
    DripFertiliser fertiliser = works->fertiliser;
    double flow_lph = farm->shifts[shift].flow_lph;
    gboolean pulsed = FALSE;
    DripShiftDosing dosing = {0, INFINITY, travel_h(farm, shift)};
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        if (block->shift == shift) {
            pulsed = pulsed || drip_block_planting(farm, block)->crop.pulsed;
            dosing.area_m2 += block->area_m2;
            dosing.run_h = MIN(dosing.run_h, block->run_time_h);
        }
    }
    if (!works->feeds && isnan(fertiliser.ratio))
        fertiliser.ratio = USUAL_RATIO;
    /* Pulses are too short to rinse, and always carry the feed. */
    if (pulsed && dosing.run_h > 0) {
        fertiliser.fill_h = fertiliser.rinse_factor = 0;
        fertiliser.injection_h = dosing.run_h;
    }
    double ample_h = 1.5 * USUAL_INJECTION_H + fmax(fertiliser.fill_h, 0) +
                     fertiliser.rinse_factor * dosing.travel_h;
    if (!works->feeds && isnan(fertiliser.injection_h) && dosing.run_h > ample_h)
        fertiliser.injection_h = USUAL_INJECTION_H;
    dosing.feed =
        drip_fertigation(&fertiliser, flow_lph, dosing.area_m2, dosing.run_h, dosing.travel_h);
    dosing.chlorine_lph =
        drip_injection_lph(flow_lph, treatment->chlorine_mg_l, treatment->chlorine_strength);
    dosing.acid_lph = treatment->acidify ? flow_lph * treatment->acid_ml_m3 * 1e-6 : NAN;
    dosing.chlorine_l =
        dosing.chlorine_lph * (treatment->chlorinate ? farm->shifts[shift].hours : 1);
    dosing.acid_l = dosing.acid_lph * farm->shifts[shift].hours;
    return dosing;
}
