#include "farm/results/warnings.h"

#include "farm/results/field_report.h"
#include "farm/results/system_words.h"

#define HARMLESS_DS_M 0.7 /* FAO-29: under this, water limits no crop */
#define FULL_YIELD 0.98
#define NOTABLY_UNSURVEYED_M 10

static void warn_of_land(const DripFarm *farm, GPtrArray *warnings)
{
    const DripJob *job = farm->job;
    double most_litres = drip_supply_most_lph(&job->supply) * job->hours;
    if (drip_day_litres(farm->solution) > most_litres * 1.001)
        DRIP_ADD_WARNING(
            warnings, "In these hours the source waters only %s of the farm.",
            drip_show(floor(100 * most_litres / drip_day_litres(farm->solution)) / 100, DRIP_SHARE)
                .text);
    if (job->land->unsurveyed_m > NOTABLY_UNSURVEYED_M)
        DRIP_ADD_WARNING(
            warnings,
            "The fields reach %s beyond the ground's points, where the slope is only guessed.",
            drip_job_show(job, round(job->land->unsurveyed_m), DRIP_LENGTH).text);
    for (const DripNode *node = drip_layout_node(farm->layout, 1);
         node < drip_layout_node(farm->layout, drip_count_nodes(farm->layout)); node++)
        if (node->row > 0 && node->parent > 0 &&
            drip_land_crosses_hole(job->land, drip_node_before(farm->layout, node)->at, node->at)) {
            DRIP_ADD_WARNING(warnings,
                             "The pipe to %s (layout, row %d) runs through a hole in the outline.",
                             node->name, node->row);
            break;
        }
}

/* Fields that are all alike are spoken of once. */
static void warn(const DripFarm *farm, int field, GPtrArray *warnings, const char *sentence)
{
    gboolean named = farm->job->plantings[field].by_field && farm->job->land->n_plots > 1;
    g_autofree char *text =
        named ? g_strdup_printf("Field %s: %s", drip_quote(farm->job->land->plots[field].name).text,
                                sentence)
              : g_strdup(sentence);
    if (!g_ptr_array_find_with_equal_func(warnings, text, g_str_equal, NULL))
        g_ptr_array_add(warnings, g_steal_pointer(&text));
}

static void warn_of_crops(const DripFarm *farm, GPtrArray *warnings)
{
    for (int i = 0; i < farm->job->land->n_plots; i++) {
        DripFieldReport report = drip_field_report(farm, i);
        if (report.salt.yield < FULL_YIELD)
            warn(farm, i, warnings, report.salt.verdict.text);
        if (isnan(report.salt.yield) && farm->job->plantings[i].crop.ec_water > HARMLESS_DS_M)
            warn(farm, i, warnings,
                 "Water so salty may cost yield, but the crop's tolerance is not known: give crop, "
                 "or threshold_ece and yield_loss.");
        if (report.wetted.too_dry)
            warn(farm, i, warnings, report.wetted.verdict.text);
        if (report.wetted.doubt.text[0] != '\0')
            warn(farm, i, warnings, report.wetted.doubt.text);
        if (!report.pulses.passes)
            warn(farm, i, warnings, report.pulses.verdict.text);
    }
}

void drip_farm_warn(const DripFarm *farm, GPtrArray *warnings)
{
    warn_of_land(farm, warnings);
    warn_of_crops(farm, warnings);
    drip_warn_of_system(farm, warnings);
}
