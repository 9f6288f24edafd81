#include "farm/system/dosing.h"

#define EULER_GAMMA 0.5772156649

/* Rules of thumb for when no dose is given. */
#define USUAL_RATIO 200
#define USUAL_INJECTION_H 1.0
/* A run under so many times that, besides filling and rinsing, is fed throughout. */
#define AMPLE_RUN 1.5

static double passage_h(const DripStockPipe *pipe, double length_m, double flow_lph)
{
    return pipe != NULL && flow_lph > 0 ? length_m * pipe->area_lph / flow_lph / 3600 : 0;
}

/* Each stretch between outlets carries one outlet's flow less than the one before. */
static double lateral_h(const DripFarm *farm, const DripLateral *lateral)
{
    const DripPlanting *planting = drip_lateral_planting(farm->layout, lateral);
    double n = lateral->outlets;
    double harmonic = log(n) + EULER_GAMMA + 1 / (2 * n) - 1 / (12 * n * n);
    double velocity = drip_velocity_m_s(drip_solved_lateral(farm->solution, lateral)->inflow_lph,
                                        planting->bore_mm);
    double length_m = lateral->lead_m + planting->lateral.first_outlet_m +
                      planting->lateral.spacing_m * MAX(n * harmonic - 1, 0);
    return velocity > 0 ? length_m / velocity / 3600 : 0;
}

static double block_h(const DripFarm *farm, const DripBlock *block)
{
    g_autofree double *reached_h = g_new0(double, block->n_joints + 1);
    double longest_h = 0;
    for (int i = 0; i < block->n_joints; i++) {
        const DripJoint *joint = drip_block_joint(farm->layout, block, i);
        reached_h[i] = (joint->parent < 0 ? 0 : reached_h[joint->parent - block->first_joint]) +
                       passage_h(drip_joint_pipe(farm->layout, joint), joint->length_m,
                                 drip_solved_joint(farm->solution, joint)->flow_lph);
    }
    for (int i = 0; i < block->n_laterals; i++) {
        const DripLateral *lateral = drip_block_lateral(farm->layout, block, i);
        longest_h = MAX(longest_h,
                        reached_h[lateral->joint - block->first_joint] + lateral_h(farm, lateral));
    }
    return longest_h;
}

static double travel_h(const DripFarm *farm, int shift)
{
    g_autofree double *flows_lph = g_new0(double, drip_count_nodes(farm->layout));
    double longest_h = 0;
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        const DripBlock *block = drip_layout_block(farm->layout, i);
        for (int at = block->valve; at > 0 && block->shift == shift;
             at = drip_layout_node(farm->layout, at)->parent)
            flows_lph[at] += farm->solution->blocks[i].flow_lph;
    }
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        const DripBlock *block = drip_layout_block(farm->layout, i);
        if (block->shift != shift)
            continue;
        double time_h = block_h(farm, block);
        for (int at = block->valve; at > 0; at = drip_layout_node(farm->layout, at)->parent)
            time_h += passage_h(drip_layout_node(farm->layout, at)->pipe,
                                drip_layout_node(farm->layout, at)->length_m, flows_lph[at]);
        longest_h = MAX(longest_h, time_h);
    }
    return longest_h;
}

DripShiftDosing drip_farm_dosing(const DripFarm *farm, int shift)
{
    const DripWorks *works = &farm->job->supply.works;
    const DripTreatment *treatment = &works->treatment;
    DripFertiliser fertiliser = works->fertiliser;
    double flow_lph = farm->solution->shifts[shift].flow_lph;
    gboolean pulsed = FALSE;
    DripShiftDosing dosing = {0, INFINITY, travel_h(farm, shift)};
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        const DripBlock *block = drip_layout_block(farm->layout, i);
        if (block->shift == shift) {
            pulsed = pulsed || drip_block_planting(farm->layout, block)->crop.pulsed;
            dosing.area_m2 += block->area_m2;
            dosing.run_h = MIN(dosing.run_h, farm->solution->blocks[i].run_time_h);
        }
    }
    if (!works->feeds && isnan(fertiliser.ratio))
        fertiliser.ratio = USUAL_RATIO;
    /* Pulses are too short to rinse, and always carry the feed. */
    if (pulsed && dosing.run_h > 0) {
        fertiliser.fill_h = fertiliser.rinse_factor = 0;
        fertiliser.injection_h = dosing.run_h;
    }
    double ample_h = AMPLE_RUN * USUAL_INJECTION_H + fmax(fertiliser.fill_h, 0) +
                     fertiliser.rinse_factor * dosing.travel_h;
    if (!works->feeds && isnan(fertiliser.injection_h) && dosing.run_h > ample_h)
        fertiliser.injection_h = USUAL_INJECTION_H;
    dosing.feed =
        drip_fertigation(&fertiliser, flow_lph, dosing.area_m2, dosing.run_h, dosing.travel_h);
    dosing.chlorine_lph =
        drip_injection_lph(flow_lph, treatment->chlorine_mg_l, treatment->chlorine_strength);
    dosing.acid_lph = treatment->acidify ? flow_lph * treatment->acid_ml_m3 * 1e-6 : NAN;
    dosing.chlorine_l =
        dosing.chlorine_lph * (treatment->chlorinate ? farm->solution->shifts[shift].hours : 1);
    dosing.acid_l = dosing.acid_lph * farm->solution->shifts[shift].hours;
    return dosing;
}
