#include "headworks/source.h"

#include "base/error.h"
#include "catalogues/pipe.h"
#include "headworks/valves.h"
#include "weather/reference_et.h"

/* Rules of thumb. */
#define USUAL_NPSH_M 3.0
#define SUBMERGENCE_M 3.0
#define LEAST_SUBMERGENCE_M 1.0
#define SUCTION_M_S 1.2
#define RISER_M_S 1.5
#define DEEPEST_SUCTION_M 7.0

const DripParam drip_intake_keys[] = {
    {"lift", DRIP_HEAD, DRIP_WITHIN(-100, 1000), DRIP_DEFAULT(0),
     .help = "From the water, while pumping, up to the ground at the source"},
    {"static_level", DRIP_LENGTH, DRIP_WITHIN(-100, 1000), DRIP_OPTIONAL,
     .help = "In place of lift, the depth to a well's water at rest"},
    {"specific_capacity", DRIP_LINE_FLOW, DRIP_WITHIN(10, 1e7), DRIP_OPTIONAL,
     .help = "With static_level, the flow of a pumping test over its drawdown"},
    {"pump_place", DRIP_CHOICES("auto", "surface", "submerged"), .optional = TRUE,
     .help = "Where the pump stands; auto submerges it where it could not suck"},
    {"pump_depth", DRIP_LENGTH, DRIP_ABOVE(0, 1500), DRIP_OPTIONAL,
     .help = "The depth of a submerged pump; 3 m under the pumping level if left out"},
    {"intake_diameter", DRIP_BORE, DRIP_WITHIN(8, 1000), .names = &drip_pipe_names, DRIP_OPTIONAL,
     .aliases = "|riser_diameter|suction_diameter|",
     .help = "The bore of the suction or rising pipe; proposed if left out"},
    {"suction_length", DRIP_LENGTH, DRIP_ABOVE(0, 1000), DRIP_OPTIONAL,
     .help = "The length of the suction pipe; 3 m more than the lift if left out"},
    {"suction_fittings", .form = DRIP_FORM_TEXT, DRIP_OPTIONAL,
     .help = "Its fittings, as for DRIP_FITTINGS; if left out, a foot valve and an elbow"},
    {"suction_loss", DRIP_HEAD, DRIP_WITHIN(0, 50), DRIP_OPTIONAL,
     .help = "Or the head that is lost in all of that"},
    {"npsh_required", DRIP_HEAD, DRIP_ABOVE(0, 50), DRIP_OPTIONAL,
     .help = "The NPSH that the pump needs; if left out, its curve's, or else 3 m"},
    {"npsh_margin", DRIP_HEAD, DRIP_WITHIN(0, 10), DRIP_DEFAULT(0.6),
     .help = "The NPSH to keep in hand"},
    {NULL},
};

const DripParam drip_storage_keys[] = {
    {"tank_volume", DRIP_VOLUME, DRIP_WITHIN(1, 1e10), DRIP_OPTIONAL,
     .help = "The tank that you have; one is proposed if left out"},
    {"tank_height", DRIP_LENGTH, DRIP_ABOVE(0, 30), DRIP_OPTIONAL,
     .help = "The depth of a full tank, above its lowest level at source_head"},
    {"storage_days", DRIP_DAYS, DRIP_ABOVE(0, 365), DRIP_OPTIONAL,
     .help = "The days that a tank must last without supply"},
    {"sun_hours", DRIP_HOURS, DRIP_WITHIN(1, 12), DRIP_OPTIONAL,
     .help = "For a solar pump, the peak sun hours (kWh/m2 a day) in the month of most need for "
             "its sun"},
    {"array_derating", DRIP_SHARE, DRIP_WITHIN(0.3, 1), DRIP_DEFAULT(0.8),
     .help = "The share of an array's rated power that heat, dust and wiring leave"},
    {"module_power", DRIP_POWER, DRIP_WITHIN(0.005, 4), DRIP_OPTIONAL,
     .help = "The rated power of one solar module, or of one string"},
    {NULL},
};

static gboolean read_level(DripSource *source, const DripSpec *spec, GError **error)
{
    int chosen = -1;
    if (!drip_spec_choose(spec, (const char *const[]){"lift", "static_level", NULL}, &chosen,
                          error))
        return FALSE;
    source->rest_m = drip_spec_number(spec, chosen == 1 ? "static_level" : "lift");
    source->specific_capacity = chosen == 1 ? drip_spec_number(spec, "specific_capacity") : NAN;
    if (drip_spec_given(spec, "specific_capacity") && !drip_spec_need(spec, "static_level", error))
        return FALSE;
    return chosen != 1 || drip_spec_need(spec, "specific_capacity", error);
}

gboolean drip_source_read(DripSource *source, const DripSpec *spec, GError **error)
{
    const DripArg *fittings = drip_spec_arg(spec, "suction_fittings");
    *source = (DripSource){
        .elevation_m = drip_spec_given(spec, "elevation") ? drip_spec_number(spec, "elevation") : 0,
        .place = (DripPumpPlace)drip_spec_arg(spec, "pump_place")->choice,
        .pump_depth_m = drip_spec_number(spec, "pump_depth"),
        .bore_mm = drip_spec_number(spec, "intake_diameter"),
        .suction_length_m = drip_spec_number(spec, "suction_length"),
        .suction_loss_m = drip_spec_number(spec, "suction_loss"),
        .npsh_required_m = drip_spec_number(spec, "npsh_required"),
        .npsh_margin_m = drip_spec_number(spec, "npsh_margin"),
        .tank_volume_l = drip_spec_number(spec, "tank_volume"),
        .tank_height_m = drip_spec_number(spec, "tank_height"),
        .storage_days = drip_spec_number(spec, "storage_days"),
        .sun_hours = drip_spec_number(spec, "sun_hours"),
        .array_derating = drip_spec_number(spec, "array_derating"),
        .module_kw = drip_spec_number(spec, "module_power"),
    };
    if (source->place == DRIP_EITHER_PLACE && source->pump_depth_m > 0)
        source->place = DRIP_UNDER_WATER;
    if (source->place == DRIP_EITHER_PLACE &&
        (source->suction_length_m > 0 || source->suction_loss_m >= 0 || fittings->given))
        source->place = DRIP_ON_SURFACE;
    if (!drip_friction_read(&source->friction, spec, error) || !read_level(source, spec, error))
        return FALSE;
    const char *usual = source->rest_m > 0 ? "foot valve + elbow" : "entrance + gate valve + elbow";
    drip_fittings_read("check valve + elbow", &source->riser_fittings, NULL);
    if (drip_fittings_read(fittings->given ? fittings->text : usual, &source->suction_fittings,
                           error))
        return TRUE;
    g_prefix_error(error, "suction_fittings: ");
    return FALSE;
}

/* FAO-56, eq. 7 and 11; the density is a fit that is good to 0.05% up to 60 C. */
double drip_suction_limit_m(double elevation_m, double temperature_c)
{
    double air_kpa = 101.3 * pow((293 - 0.0065 * elevation_m) / 293, 5.26);
    double density = 1 - 1.91e-5 * pow(fabs(temperature_c - 4), 1.68);
    return (air_kpa - drip_saturation_kpa(temperature_c)) / (density * DRIP_GRAVITY);
}

static double lift_m(const DripSource *source, double flow_lph)
{
    return source->rest_m + fmax(flow_lph / source->specific_capacity, 0);
}

static void lay_pipe(const DripSource *source, DripIntake *intake, double flow_lph, double peak_lph)
{
    double deepest_m = lift_m(source, peak_lph);
    double length_m = intake->submerged ? source->pump_depth_m : source->suction_length_m;
    intake->length_m = isnan(length_m) ? MAX(deepest_m, 0) + SUBMERGENCE_M : length_m;
    intake->bore_mm =
        isnan(source->bore_mm)
            ? drip_valve_size_for(peak_lph, intake->submerged ? RISER_M_S : SUCTION_M_S)->mm
            : source->bore_mm;
    DripBore bore = drip_bore(&source->friction, intake->bore_mm);
    double k = drip_fittings_k(
        intake->submerged ? &source->riser_fittings : &source->suction_fittings, intake->bore_mm);
    intake->loss_m = intake->length_m * drip_bore_gradient(&bore, flow_lph, NULL) +
                     k * drip_velocity_head_m(flow_lph, intake->bore_mm);
    if (!intake->submerged && !isnan(source->suction_loss_m))
        intake->loss_m = source->suction_loss_m * (peak_lph > 0 ? pow(flow_lph / peak_lph, 2) : 1);
}

static DripIntake intake_at(const DripSource *source, gboolean submerged, double flow_lph,
                            double peak_lph, double required_m)
{
    DripIntake intake = {submerged, flow_lph / source->specific_capacity, lift_m(source, flow_lph)};
    lay_pipe(source, &intake, flow_lph, peak_lph);
    intake.head_m = intake.lift_m + intake.loss_m;
    intake.npsh_required_m = required_m;
    intake.npsh_m =
        submerged ? NAN
                  : drip_suction_limit_m(source->elevation_m, source->friction.temperature_c) -
                        intake.head_m;
    intake.max_lift_m = intake.lift_m + intake.npsh_m - required_m - source->npsh_margin_m;
    return intake;
}

DripIntake drip_intake(const DripSource *source, double flow_lph, double peak_lph,
                       double npsh_required_m)
{
    double required_m = !isnan(source->npsh_required_m) ? source->npsh_required_m : npsh_required_m;
    gboolean submerged = source->place == DRIP_UNDER_WATER;
    /* Only a pump on the surface comes with an NPSH, so one that does stays there if it might. */
    if (source->place == DRIP_EITHER_PLACE) {
        DripIntake peak = intake_at(source, FALSE, peak_lph, peak_lph, USUAL_NPSH_M);
        submerged = peak.lift_m > (isnan(required_m) ? peak.max_lift_m : DEEPEST_SUCTION_M + 2);
    }
    return intake_at(source, submerged, flow_lph, peak_lph,
                     isnan(required_m) ? USUAL_NPSH_M : required_m);
}

void drip_intake_check(const DripSource *source, const DripIntake *intake, GArray *findings)
{
    if (intake->lift_m > intake->max_lift_m)
        drip_find(findings, DRIP_FAULT_CAVITATION, 0, intake->npsh_m,
                  intake->npsh_required_m + source->npsh_margin_m);
    if (intake->submerged && intake->length_m < intake->lift_m + LEAST_SUBMERGENCE_M)
        drip_find(findings, DRIP_FAULT_DRAWS_AIR, 0, intake->lift_m,
                  intake->length_m - LEAST_SUBMERGENCE_M);
}

void drip_intake_tell(const DripFinding *finding, GString *clauses)
{
    if (finding->kind == DRIP_FAULT_CAVITATION)
        drip_add_clause(
            clauses,
            "the pump would cavitate: it has %s of NPSH and needs %s, so set it %s "
            "lower or use a submersible",
            drip_show_briefly(finding->value, DRIP_HEAD).text,
            drip_show_briefly(finding->limit, DRIP_HEAD).text,
            drip_show_briefly(ceil(10 * (finding->limit - finding->value)) / 10, DRIP_HEAD).text);
    else
        drip_add_clause(clauses,
                        "the water falls to %s and the pump would draw air: set pump_depth to %s",
                        drip_show_briefly(finding->value, DRIP_LENGTH).text,
                        drip_show(ceil(finding->value + SUBMERGENCE_M), DRIP_LENGTH).text);
}

double drip_usual_tank_l(double needed_l, gboolean gallons)
{
    static const double steps[] = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10};
    double unit_l = gallons ? DRIP_GALLON_L : 1;
    double decade = unit_l * pow(10, floor(log10(fmax(needed_l / unit_l, 10))));
    const double *step = steps;
    while (*step * decade < needed_l * (1 - 1e-9) && *step < 10)
        step++;
    return *step * decade;
}

DripTank drip_tank(const DripSource *source, double daily_l, double draw_lph, double supply_lph)
{
    double unmet = isnan(supply_lph / draw_lph) ? 1 : MAX(1 - supply_lph / draw_lph, 0);
    DripTank tank = {daily_l * (source->storage_days > 0 && isnan(supply_lph)
                                    ? source->storage_days
                                    : fmax(unmet, source->storage_days))};
    tank.volume_l = !isnan(source->tank_volume_l) ? source->tank_volume_l
                    : tank.needed_l > 0           ? drip_usual_tank_l(tank.needed_l, FALSE)
                                                  : 0;
    tank.refills = tank.volume_l > 0 ? daily_l * unmet / tank.volume_l : 0;
    tank.refill_h = tank.volume_l / supply_lph;
    return tank;
}

/* The flow goes with head^exponent, and each slice of the tank takes its volume over its flow. */
double drip_falling_level_gain(double head_m, double height_m, double exponent)
{
    double rise = height_m / head_m;
    double power = 1 - exponent;
    return rise * (power < 1e-9 ? 1 / log1p(rise) : power / expm1(power * log1p(rise)));
}

DripSolar drip_solar(const DripSource *source, double daily_l, double daily_kwh, double input_kw)
{
    DripSolar solar = {daily_l / source->sun_hours, daily_kwh / source->sun_hours};
    if (input_kw > solar.input_kw)
        solar.input_kw = input_kw;
    solar.array_kw = solar.input_kw / source->array_derating;
    solar.modules = ceil(solar.array_kw / source->module_kw - 1e-9);
    return solar;
}
