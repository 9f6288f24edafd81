/* Makes a change to a job, as reading it with that key would have. */
#include "farm/system/system.h"

static void change_planting(DripPlanting *planting, const char *key, double number)
{
    DripDesign *lateral = &planting->lateral;
    const struct {
        const char *key;
        double *value;
    } plain[] = {
        {"regulation_head", &lateral->emitter.regulation_m},
        {"min_head", &lateral->limits.min_head_m},
        {"max_head", &lateral->limits.max_head_m},
        {"max_flow_variation", &lateral->limits.flow_variation},
        {"mean_flow", &lateral->mean_flow_lph},
        {"cv", &lateral->cv},
        {"spacing", &lateral->spacing_m},
        {"diameter", &planting->bore_mm},
        {"nominal_head", &planting->nominal_head_m},
        {"row_direction", &planting->direction_deg},
    };
    if (g_str_equal(key, "spacing") && lateral->first_outlet_m == lateral->spacing_m)
        lateral->first_outlet_m = number;
    if (g_str_equal(key, "diameter"))
        planting->rating_m = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(plain); i++)
        if (g_str_equal(key, plain[i].key))
            *plain[i].value = number;
    drip_planting_set_emitter(planting, g_str_equal(key, "flow") ? number : planting->flow_lph,
                              g_str_equal(key, "exponent") ? number : lateral->emitter.exponent);
}

void drip_change_apply(DripJob *job, const DripChange *change)
{
    const char *key = change->key;
    if (drip_system_change(&job->supply, change))
        return;
    if (g_str_equal(key, "hours")) {
        job->hours = change->number;
    } else if (g_str_equal(key, "source_flow")) {
        job->supply.flow_lph = change->number;
    } else if (g_str_equal(key, "main_velocity")) {
        job->main_velocity_m_s = change->number;
    } else if (g_str_equal(key, "max_block_flow")) {
        job->block_flow_lph = change->number;
    } else if (g_str_equal(key, "source_head") || g_str_has_prefix(key, "pump_")) {
        drip_job_set_source(job, change->number);
    } else if (g_str_has_suffix(key, "_pipes")) {
        DripStock *stock = key[0] == 'm' ? &job->main_pipes : &job->submain_pipes;
        stock->count = 0;
        drip_stock_add_catalogue(stock, &job->terms, change->text.text);
    } else {
        for (int i = 0; i < job->land->n_plots; i++)
            if (change->field < 0 || change->field == i)
                change_planting(&job->plantings[i], key, change->number);
    }
}
