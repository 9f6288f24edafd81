#include "farm/results/field_report.h"

#include "farm/advice/advice.h"
#include "farm/layout/layout_table.h"

/* FAO-29: under this, water limits no crop. */
#define HARMLESS_DS_M 0.7

DripFieldReport drip_field_report(const DripFarm *farm, int field)
{
    const DripPlanting *planting = &farm->job->plantings[field];
    const DripFieldCrop *crop = &planting->crop;
    DripFieldReport report = {
        .salt = {NAN, NAN, NAN}, .wetted = {NAN, NAN, NAN}, .pulses = {1, NAN, NAN, NAN, TRUE}};
    for (int i = 0; i < drip_farm_count_blocks(farm); i++) {
        const DripFarmBlock *block = drip_farm_block(farm, i);
        if (block->field != field)
            continue;
        report.emitters += block->summary.outlets * planting->lateral.emitters_per_outlet;
        report.lateral_m += block->lateral_m;
        report.flow_lph += block->flow_lph;
        report.run_time_h = MAX(report.run_time_h, block->run_time_h);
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

/* Fields that are all alike are spoken of once. */
static void warn(const DripFarm *farm, int field, GPtrArray *advice, const char *sentence)
{
    gboolean named = farm->job->plantings[field].by_field && farm->job->land->n_plots > 1;
    g_autofree char *text =
        named ? g_strdup_printf("Field %s: %s", drip_quote(farm->job->land->plots[field].name).text,
                                sentence)
              : g_strdup(sentence);
    for (guint i = 0; i < advice->len; i++)
        if (g_str_equal(((const DripAdvice *)advice->pdata[i])->text, text))
            return;
    drip_advice_warn(advice, "%s", text);
}

void drip_warn_of_crops(const DripFarm *farm, GPtrArray *advice)
{
    for (int i = 0; i < farm->job->land->n_plots; i++) {
        DripFieldReport report = drip_field_report(farm, i);
        if (report.salt.yield < 0.98)
            warn(farm, i, advice, report.salt.verdict.text);
        if (isnan(report.salt.yield) && farm->job->plantings[i].crop.ec_water > HARMLESS_DS_M)
            warn(farm, i, advice,
                 "Water so salty may cost yield, but the crop's tolerance is not known: give crop, "
                 "or "
                 "threshold_ece and yield_loss.");
        if (report.wetted.too_dry)
            warn(farm, i, advice, report.wetted.verdict.text);
        if (report.wetted.doubt.text[0] != '\0')
            warn(farm, i, advice, report.wetted.doubt.text);
        if (!report.pulses.passes)
            warn(farm, i, advice, report.pulses.verdict.text);
    }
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
    const DripFarm *farm = ((const DripFarmState *)state)->farm;
    const DripLand *land = farm->job->land;
    if (!drip_result_headed(result, land->n_plots, headers, &call->error))
        return FALSE;
    for (int i = 0; i < land->n_plots; i++) {
        DripFieldReport report = drip_field_report(farm, i);
        double values[] = {land->plots[i].area_m2,
                           farm->rows[i]->direction_deg,
                           report.emitters,
                           report.lateral_m,
                           report.flow_lph / (report.lateral_m * farm->rows[i]->area_per_m),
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
