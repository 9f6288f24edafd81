#include "farm/job/job.h"

#include "farm/job/fields.h"
#include "farm/job/keys.h"
#include "farm/job/price_list.h"
#include "hydraulics/design_keys.h"
#include "input/table_open.h"
#include "land/land_read.h"

/* Rules of thumb. */
#define USUAL_MAIN_VELOCITY_M_S 1.5
#define USUAL_VALVE_LOSS_M 2.0
#define VALVE_SHARE_OF_TANK 0.05

static gboolean read_stock(DripJob *job, DripStock *stock, const DripSpec *spec, const char *key,
                           const char *const *usual, GError **error)
{
    const DripArg *pipes = drip_spec_arg(spec, drip_spec_given(spec, key) ? key : "pipes");
    if (pipes->given && !drip_stock_read(stock, &job->terms, pipes, error))
        return FALSE;
    for (; !pipes->given && *usual != NULL; usual++)
        drip_stock_add_catalogue(stock, &job->terms, *usual);
    return stock->count > 0 || drip_fail(error, "price_list strikes out every one of %s", key);
}

static gboolean read_stocks(DripJob *job, const DripSpec *spec, GError **error)
{
    job->terms.names = g_string_chunk_new(1024);
    job->terms.safety = job->supply.works.safety;
    job->terms.plastic_price = job->prices.plastic;
    job->terms.price_list = drip_price_list_read(drip_spec_arg(spec, "price_list"), error);
    return job->terms.price_list != NULL && drip_friction_read(&job->terms.friction, spec, error) &&
           read_stock(job, &job->submain_pipes, spec, "submain_pipes",
                      (const char *const[]){"PE80 PN6", "PE80 PN10", NULL}, error) &&
           read_stock(job, &job->main_pipes, spec, "main_pipes",
                      (const char *const[]){"PVC PN6", "PVC PN10", "PVC PN16", NULL}, error);
}

static gboolean check_size(const DripJob *job, GError **error)
{
    double emitters = 0;
    double lines = 0;
    for (int i = 0; i < job->land->n_plots; i++) {
        const DripPlanting *planting = &job->plantings[i];
        DripBox box = drip_ring_box(&job->land->plots[i].rings[0]);
        double line_m = drip_planting_line_spacing_m(planting);
        emitters += job->land->plots[i].area_m2 / line_m / planting->lateral.spacing_m *
                    planting->lateral.emitters_per_outlet;
        lines += drip_point_distance(box.low, box.high) / line_m;
    }
    if (emitters > DRIP_MAX_FARM_EMITTERS)
        return drip_fail(error, "the farm would have %s emitters, and the limit is %d",
                         drip_digits(round(emitters), 15).text, DRIP_MAX_FARM_EMITTERS);
    return lines <= DRIP_MAX_FARM_LINES ||
           drip_fail(error, "the fields are up to %s lines of laterals wide, and the limit is %d",
                     drip_digits(round(lines), 15).text, DRIP_MAX_FARM_LINES);
}

/* Those of one field, or with -1 of the whole farm. `changes` may be NULL. */
static gboolean make_changes(DripSpec *spec, const GArray *changes, int field, GError **error)
{
    for (guint i = 0; changes != NULL && i < changes->len; i++) {
        const DripChange *change = &g_array_index(changes, DripChange, i);
        if (change->field == field && !drip_spec_set(spec, change->key, &change->value, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_plantings(DripJob *job, const DripSpec *spec, const GArray *changes,
                               DripCall *call)
{
    static const DripParam *const groups[] = {DRIP_LATERAL_KEY_GROUPS, drip_planting_keys,
                                              drip_crop_keys, NULL};
    const DripLand *land = job->land;
    g_autoptr(GPtrArray) specs = drip_field_specs(spec, land, groups, call);
    job->plantings = g_new0(DripPlanting, land->n_plots);
    for (int i = 0; specs != NULL && i < land->n_plots; i++) {
        /* Without a table of fields, each would tell the same steps again. */
        DripCall quiet = {.working =
                              i == 0 || drip_spec_given(spec, "fields") ? call->working : NULL};
        if (!make_changes(specs->pdata[i], changes, i, &quiet.error) ||
            !drip_planting_read(&job->plantings[i], specs->pdata[i], &quiet) ||
            !drip_field_crop_read(&job->plantings[i].crop, specs->pdata[i], &quiet)) {
            if (drip_spec_given(spec, "fields"))
                g_prefix_error(&quiet.error, "field %s: ", drip_quote(land->plots[i].name).text);
            call->error = quiet.error;
            return FALSE;
        }
        job->plantings[i].by_field = drip_table_has_rows(drip_spec_arg(spec, "fields"));
    }
    return specs != NULL && check_size(job, &call->error);
}

static void warn_of_unused(const DripSpec *spec, DripCall *call)
{
    static const char *const keys[] = {"length", "slope"};
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        if (drip_spec_given(spec, keys[i]))
            drip_warn(call, "%s is not used: a farm's laterals follow its outline and ground",
                      keys[i]);
}

static gboolean read_supply(DripJob *job, const DripSpec *spec, DripCall *call)
{
    double litres = 0;
    for (int i = 0; i < job->land->n_plots; i++)
        litres += job->land->plots[i].area_m2 * job->plantings[i].demand_mm;
    return drip_supply_read(&job->supply, spec, job->land->area_m2, litres / 24, call);
}

/* Everything but the land. */
static gboolean read_keys(DripJob *job, const DripSpec *spec, const GArray *changes, DripCall *call)
{
    job->us_units = drip_spec_arg(spec, "units")->choice == 1;
    job->prices = drip_prices_read(spec, job->us_units);
    if (!read_plantings(job, spec, changes, call) || !read_supply(job, spec, call) ||
        !read_stocks(job, spec, &call->error))
        return FALSE;
    job->hours = drip_spec_number_or(
        spec, "hours", drip_spec_number_or(spec, "sun_hours", drip_spec_number(spec, "hours")));
    job->valve_loss_m = drip_spec_number_or(
        spec, "valve_loss", fmin(USUAL_VALVE_LOSS_M, VALVE_SHARE_OF_TANK * job->supply.head_m));
    job->block_flow_lph = drip_spec_number_or(spec, "max_block_flow", INFINITY);
    job->main_velocity_m_s = drip_spec_number_or(
        spec, "main_velocity", drip_spec_number_or(spec, "max_velocity", USUAL_MAIN_VELOCITY_M_S));
    job->closing_s = drip_spec_number(spec, "closing_time");
    job->telescopic = drip_spec_number(spec, "max_sizes") > 1;
    job->head_may_fall = drip_spec_arg(spec, "valve_setting")->choice == 1;
    warn_of_unused(spec, call);
    return TRUE;
}

DripJob *drip_job_read(const DripSpec *spec, DripCall *call)
{
    g_autoptr(DripJob) job = g_new0(DripJob, 1);
    DripLand *land = g_atomic_rc_box_new0(DripLand);
    job->land = land;
    if (!drip_land_read(land, spec, call) || !read_keys(job, spec, NULL, call))
        return NULL;
    job->spec = drip_spec_keep(spec, (const char *const[]){"outline", "ground", "layout", NULL});
    return job->spec != NULL || drip_no_memory(&call->error) ? g_steal_pointer(&job) : NULL;
}

DripJob *drip_job_changed(const DripJob *job, const GArray *changes)
{
    g_autoptr(DripJob) changed = g_new0(DripJob, 1);
    DripCall call = {0};
    changed->land = g_atomic_rc_box_acquire((DripLand *)job->land);
    changed->spec = drip_spec_with(job->spec, NULL, 0);
    gboolean read = make_changes(changed->spec, changes, -1, &call.error) &&
                    read_keys(changed, changed->spec, changes, &call);
    g_clear_error(&call.error);
    return read ? g_steal_pointer(&changed) : NULL;
}

void drip_job_free(DripJob *job)
{
    g_atomic_rc_box_release_full((DripLand *)job->land, (GDestroyNotify)drip_land_clear);
    g_clear_pointer(&job->spec, drip_spec_free);
    g_free(job->plantings);
    drip_supply_clear(&job->supply);
    g_clear_pointer(&job->terms.price_list, g_array_unref);
    g_clear_pointer(&job->terms.names, g_string_chunk_free);
    g_free(job);
}
