#include "farm/job/job.h"

#include "farm/job/price_list.h"
#include "headworks/power.h"
#include "hydraulics/design_keys.h"
#include "land/land_read.h"

/* Rules of thumb. */
#define USUAL_MAIN_VELOCITY_M_S 1.5
#define USUAL_VALVE_LOSS_M 2.0
#define VALVE_SHARE_OF_TANK 0.05

static double price_of(const DripSpec *spec, const char *key, double example)
{
    return drip_spec_given(spec, key) ? drip_spec_number(spec, key)
                                      : example * drip_spec_number(spec, "price_factor");
}

static DripPrices read_prices(const DripSpec *spec)
{
    return (DripPrices){
        .factor = drip_spec_number(spec, "price_factor"),
        .takeoff = price_of(spec, "takeoff_price", 0.7),
        .valve = price_of(spec, "valve_price", 16),
        .valve_flow = price_of(spec, "valve_flow_price", 7),
        .headworks = price_of(spec, "headworks_price", 25),
        .headworks_flow = price_of(spec, "headworks_flow_price", 50),
        .pump = price_of(spec, "pump_price", 150),
        .pump_power = price_of(spec, "pump_power_price", 250),
        .trench = price_of(spec, "trench_price", 0.5),
        .submain_trench = price_of(spec, "submain_trench_price", 0),
        .fittings = drip_spec_number(spec, "fittings_share"),
        .spare = drip_spec_number(spec, "spare_share"),
        .energy = price_of(spec, "energy_price", drip_spec_given(spec, "sun_hours") ? 0 : 0.15),
        .annual_hours = drip_spec_number(spec, "annual_hours"),
        .peak_days = drip_spec_number(spec, "peak_days"),
        .worth = drip_present_worth(drip_spec_number(spec, "years"),
                                    drip_spec_number(spec, "discount_rate")),
    };
}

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
    job->terms.plastic_price = price_of(spec, "plastic_price", 3);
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

static gboolean read_plantings(DripJob *job, const DripSpec *spec, DripCall *call)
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
        if (!drip_planting_read(&job->plantings[i], specs->pdata[i], &quiet) ||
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

static double usual_valve_loss_m(const DripJob *job)
{
    return fmin(USUAL_VALVE_LOSS_M, VALVE_SHARE_OF_TANK * job->supply.head_m);
}

static gboolean read_supply(DripJob *job, const DripSpec *spec, DripCall *call)
{
    double litres = 0;
    for (int i = 0; i < job->land->n_plots; i++)
        litres += job->land->plots[i].area_m2 * job->plantings[i].demand_mm;
    return drip_supply_read(&job->supply, spec, job->land->area_m2, litres / 24, call);
}

gboolean drip_job_read(DripJob *job, const DripSpec *spec, DripCall *call)
{
    DripLand *land = g_new0(DripLand, 1);
    job->land = land;
    if (!drip_land_read(land, spec, call) || !read_plantings(job, spec, call) ||
        !read_supply(job, spec, call) || !read_stocks(job, spec, &call->error))
        return FALSE;
    job->prices = read_prices(spec);
    job->hours = drip_spec_number_or(
        spec, "hours", drip_spec_number_or(spec, "sun_hours", drip_spec_number(spec, "hours")));
    job->valve_loss_given = drip_spec_given(spec, "valve_loss");
    job->valve_loss_m = drip_spec_number_or(spec, "valve_loss", usual_valve_loss_m(job));
    job->block_flow_lph = drip_spec_number_or(spec, "max_block_flow", INFINITY);
    job->main_velocity_m_s = drip_spec_number_or(
        spec, "main_velocity", drip_spec_number_or(spec, "max_velocity", USUAL_MAIN_VELOCITY_M_S));
    job->closing_s = drip_spec_number(spec, "closing_time");
    job->telescopic = drip_spec_number(spec, "max_sizes") > 1;
    job->head_may_fall = drip_spec_arg(spec, "valve_setting")->choice == 1;
    warn_of_unused(spec, call);
    return TRUE;
}

void drip_job_clear(DripJob *job)
{
    if (job->land != NULL)
        drip_land_clear((DripLand *)job->land);
    g_free((DripLand *)job->land);
    g_free(job->plantings);
    drip_supply_clear(&job->supply);
    g_clear_pointer(&job->terms.price_list, g_array_unref);
    g_clear_pointer(&job->terms.names, g_string_chunk_free);
}

DripJob *drip_job_vary(const DripJob *job)
{
    DripJob *copy = g_memdup2(job, sizeof *job);
    copy->plantings = g_memdup2(job->plantings, job->land->n_plots * sizeof *job->plantings);
    return copy;
}

void drip_job_free_varied(DripJob *job)
{
    g_free(job->plantings);
    g_free(job);
}

void drip_job_set_source(DripJob *job, double head_m)
{
    drip_supply_set_source(&job->supply, head_m);
    if (!job->valve_loss_given)
        job->valve_loss_m = usual_valve_loss_m(job);
}
