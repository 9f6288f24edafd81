#include "farm/results/field_report.h"

#include "farm/results/state.h"

DripFieldReport drip_field_report(const DripFarm *farm, int field)
{
    const DripPlanting *planting = &farm->job->plantings[field];
    const DripFieldCrop *crop = &planting->crop;
    DripFieldReport report = {
        .salt = {NAN, NAN, NAN}, .wetted = {NAN, NAN, NAN}, .pulses = {1, NAN, NAN, NAN, TRUE}};
    for (int i = 0; i < drip_count_blocks(farm->layout); i++) {
        const DripBlock *block = drip_layout_block(farm->layout, i);
        if (block->field != field)
            continue;
        report.emitters +=
            farm->solution->blocks[i].summary.outlets * planting->lateral.emitters_per_outlet;
        report.lateral_m += block->lateral_m;
        report.flow_lph += farm->solution->blocks[i].flow_lph;
        report.run_time_h = MAX(report.run_time_h, farm->solution->blocks[i].run_time_h);
    }
    if (crop->ec_water > 0 && crop->tolerance.threshold_ds_m > 0 &&
        crop->tolerance.loss_per_ds_m > 0)
        report.salt = drip_salt(crop->tolerance, crop->ec_water, crop->leaching, DRIP_SALT_RHOADES);
    double emitter_lph = report.flow_lph / report.emitters;
    if (!(emitter_lph > 0 && report.run_time_h > 0))
        return report;
    if (crop->pulsed)
        report.pulses =
            drip_pulses(emitter_lph * report.run_time_h, emitter_lph, crop->pulses, crop->pulse_l);
    else if (crop->root_depth_m > 0 && crop->intake_mm_h > 0)
        report.wetted = drip_wetted(&(DripWettingLayout){
            emitter_lph * planting->lateral.emitters_per_outlet, crop->root_depth_m,
            crop->intake_mm_h, planting->lateral.spacing_m, planting->row_spacing_m,
            planting->laterals_per_row, crop->cover, crop->min_wetted});
    return report;
}

static gboolean fields(gpointer state, DripResult *result, DripCall *call)
{
    static const char *const headers[] = {"field",
                                          "area",
                                          "row_direction",
                                          "emitters",
                                          "lateral_pipe",
                                          "application_rate",
                                          "run_time",
                                          "wetted_fraction",
                                          "yield",
                                          "pulses",
                                          "pulse_time",
                                          "remarks",
                                          NULL};
    const DripFarm *farm = drip_farm_of(state);
    const DripLand *land = farm->job->land;
    if (!drip_result_headed(result, land->n_plots, headers, &call->error))
        return FALSE;
    for (int i = 0; i < land->n_plots; i++) {
        DripFieldReport report = drip_field_report(farm, i);
        double values[] = {land->plots[i].area_m2,
                           farm->layout->rows[i]->direction_deg,
                           report.emitters,
                           report.lateral_m,
                           report.flow_lph / (report.lateral_m * farm->layout->rows[i]->area_per_m),
                           report.run_time_h,
                           report.wetted.fraction,
                           report.salt.yield,
                           isnan(report.pulses.time_h) ? NAN : report.pulses.count,
                           report.pulses.time_h};
        /* A field is wetted or pulsed, never both. */
        g_autofree char *remarks =
            g_strconcat(report.wetted.verdict.text, report.pulses.verdict.text, " ",
                        report.salt.verdict.text, NULL);
        drip_result_set_name(result, i + 1, 0, land->plots[i].name);
        drip_result_set_known(result, i + 1, 1, values, G_N_ELEMENTS(values));
        drip_result_set_text(result, i + 1, 1 + G_N_ELEMENTS(values), g_strstrip(remarks));
    }
    return TRUE;
}

const DripOutput drip_field_outputs[] = {
    {"fields", DRIP_NUMBER,
     "A table with a row for each field: its emitters and run time, the ground that is wetted, the "
     "yield that salt leaves, and its pulses",
     .get = fields, .detail = TRUE},
    {NULL},
};
