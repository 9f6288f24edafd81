/* DRIP_NPSH and DRIP_SOURCE. */
#include "functions/verdict.h"
#include "headworks/power.h"
#include "headworks/source.h"

#define ELEVATION                                                                                  \
    "elevation", DRIP_LENGTH, DRIP_WITHIN(-500, 6000), DRIP_DEFAULT(0),                            \
        .help = "Height of the site above sea level"

typedef struct {
    DripVerdict verdict;
    DripIntake intake;
    DripTank tank;
    DripSolar solar;
    double submerged;
    double full_gain;
    double mean_gain;
    double emptying_h;
} State;

static const DripParam own_keys[] = {
    {"pump_flow", DRIP_ANY_FLOW, DRIP_OPTIONAL, .help = "The flow that is drawn"},
    {"pump_head", DRIP_HEAD, DRIP_ABOVE(0, 2000), DRIP_OPTIONAL,
     .help = "For the solar array, the pump's whole head; if left out, lift, loss and source_head"},
    {"daily_volume", DRIP_DAILY_VOLUME, DRIP_ABOVE(0, 1e10), DRIP_OPTIONAL,
     .help = "The water for a day"},
    {"source_flow", DRIP_ANY_FLOW, DRIP_OPTIONAL, .help = "The most that the source gives"},
    {"source_head", DRIP_HEAD, DRIP_WITHIN(0, 2000), DRIP_OPTIONAL,
     .help = "The height of a tank's lowest level above the ground"},
    {"exponent", DRIP_NUMBER, DRIP_WITHIN(0, 1), DRIP_DEFAULT(0.5),
     .help = "The x of q = k h^x, for the emitters under a tank"},
    {"pump_efficiency", DRIP_ANY_EFFICIENCY, DRIP_DEFAULT(0.7), .help = "The pump's efficiency"},
    {"motor_efficiency", DRIP_ANY_EFFICIENCY, DRIP_DEFAULT(1), .help = "The motor's efficiency"},
    {ELEVATION},
    {NULL},
};

static void find_intake(State *state, const DripSource *source, double flow_lph, GString *faults)
{
    state->intake = drip_intake(source, fmax(flow_lph, 0), fmax(flow_lph, 0), NAN);
    state->submerged = state->intake.submerged;
    gboolean known = !isnan(source->suction_loss_m) && isnan(source->specific_capacity) &&
                     !state->intake.submerged;
    if (isnan(flow_lph))
        state->intake.bore_mm = NAN;
    if (isnan(flow_lph) && !known) {
        state->intake = (DripIntake){FALSE, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
        state->submerged = NAN;
    }
    g_autoptr(GArray) findings = drip_findings_new();
    drip_intake_check(source, &state->intake, findings);
    if (findings->len > 0)
        drip_intake_tell(drip_finding(findings, 0), faults);
}

static void find_tank(State *state, const DripSource *source, const DripSpec *spec, GString *faults)
{
    double daily_l = drip_spec_number(spec, "daily_volume");
    double flow_lph = drip_spec_number(spec, "pump_flow");
    double supply_lph = drip_spec_number(spec, "source_flow");
    double head_m = drip_spec_number(spec, "source_head");
    double exponent = drip_spec_number(spec, "exponent");
    state->tank = isnan(daily_l) ? (DripTank){NAN, source->tank_volume_l, NAN,
                                              source->tank_volume_l / supply_lph}
                                 : drip_tank(source, daily_l, flow_lph, supply_lph);
    state->full_gain = state->mean_gain = NAN;
    if (head_m >= 0.01 && source->tank_height_m >= 0.001) {
        state->full_gain = pow(1 + source->tank_height_m / head_m, exponent);
        state->mean_gain = drip_falling_level_gain(head_m, source->tank_height_m, exponent);
    }
    state->emptying_h = state->tank.volume_l / (flow_lph * fmax(state->mean_gain, 1));
    if (daily_l > 24 * supply_lph)
        drip_add_clause(faults, "the source gives only %s in 24 hours",
                        drip_show(24 * supply_lph, DRIP_VOLUME).text);
    if (isnan(daily_l) && flow_lph > supply_lph && isnan(source->tank_volume_l))
        drip_add_clause(faults, "pump_flow is more than source_flow, so a tank is needed");
    if (source->storage_days > 0 && state->tank.volume_l < state->tank.needed_l * (1 - 1e-9))
        drip_add_clause(faults, "the tank must hold %s",
                        drip_show(ceil(state->tank.needed_l), DRIP_VOLUME).text);
}

static void find_array(State *state, const DripSource *source, const DripSpec *spec)
{
    double efficiency =
        drip_spec_number(spec, "pump_efficiency") * drip_spec_number(spec, "motor_efficiency");
    double daily_l = drip_spec_number(spec, "daily_volume");
    double head_m = drip_spec_number(spec, "pump_head");
    if (isnan(head_m) && state->intake.lift_m + fmax(drip_spec_number(spec, "source_head"), 0) > 0)
        head_m = state->intake.head_m + fmax(drip_spec_number(spec, "source_head"), 0) +
                 fmax(source->tank_height_m, 0);
    state->solar =
        drip_solar(source, daily_l, drip_water_power_kw(daily_l, head_m) / efficiency,
                   drip_water_power_kw(drip_spec_number(spec, "pump_flow"), head_m) / efficiency);
}

static gpointer open_source(const DripSpec *spec, DripCall *call)
{
    DripSource source;
    if (!drip_source_read(&source, spec, &call->error))
        return NULL;
    State *state = g_new0(State, 1);
    g_autoptr(GString) faults = g_string_new(NULL);
    double flow_lph = drip_spec_number(spec, "pump_flow");
    if (isnan(flow_lph))
        flow_lph = drip_spec_number(spec, "daily_volume") / source.sun_hours;
    find_intake(state, &source, flow_lph, faults);
    find_tank(state, &source, spec, faults);
    find_array(state, &source, spec);
    state->verdict = drip_verdict_from(faults);
    if (isnan(source.npsh_required_m) && state->submerged == 0)
        drip_warn(call, "the pump is taken to need 3 m of NPSH, which is a rule of thumb");
    return state;
}

#define FIELD(name, inputs) offsetof(State, name), .needs = inputs
#define SURFACE "pump_flow or suction_loss, and a pump on the surface"
#define SUN "daily_volume, sun_hours, and pump_head or lift"

static const DripOutput outputs[] = {
    {"lift", DRIP_HEAD, "From the water, while pumping, up to the ground",
     FIELD(intake.lift_m, "pump_flow")},
    {"drawdown", DRIP_HEAD, "The fall of a well's water while pumping",
     FIELD(intake.drawdown_m, "static_level, specific_capacity and pump_flow")},
    {"submerged", DRIP_NUMBER, "1 for a pump under the water, 0 for one that sucks",
     FIELD(submerged, "pump_flow")},
    {"intake_length", DRIP_LENGTH, "The length of the suction or rising pipe",
     FIELD(intake.length_m, "pump_flow")},
    {"intake_diameter", DRIP_BORE, "Its bore", FIELD(intake.bore_mm, "pump_flow")},
    {"intake_loss", DRIP_HEAD, "The loss in it and its fittings",
     FIELD(intake.loss_m, "pump_flow")},
    {"intake_head", DRIP_HEAD, "That loss and the lift", FIELD(intake.head_m, "pump_flow")},
    {"npsh_available", DRIP_HEAD, "The NPSH at the pump", FIELD(intake.npsh_m, SURFACE)},
    {"max_lift", DRIP_HEAD, "The greatest lift for that pump; negative when it must be flooded",
     FIELD(intake.max_lift_m, SURFACE)},
    {"storage", DRIP_VOLUME, "What a tank must hold", FIELD(tank.needed_l, "daily_volume")},
    {"tank_volume", DRIP_VOLUME, "The tank that is given, or the next usual size",
     FIELD(tank.volume_l, "daily_volume")},
    {"refills", DRIP_NUMBER, "The times in a day that it runs empty",
     FIELD(tank.refills, "daily_volume")},
    {"refill_time", DRIP_HOURS, "The time to fill it",
     FIELD(tank.refill_h, "source_flow, and tank_volume or daily_volume")},
    {"emptying_time", DRIP_HOURS, "The time to empty it without supply, as its level falls",
     FIELD(emptying_h, "pump_flow, and tank_volume or daily_volume")},
    {"full_flow_ratio", DRIP_RATIO, "The flow under the full tank over that at its lowest level",
     FIELD(full_gain, "source_head and tank_height")},
    {"mean_flow_ratio", DRIP_RATIO, "The same for the mean flow while it empties",
     FIELD(mean_gain, "source_head and tank_height")},
    {"solar_flow", DRIP_FLOW, "The flow that gives the day's water in the peak sun hours",
     FIELD(solar.flow_lph, "daily_volume and sun_hours")},
    {"pump_power", DRIP_POWER, "The power that a solar pump takes", FIELD(solar.input_kw, SUN)},
    {"array_power", DRIP_POWER, "The rated power of its array", FIELD(solar.array_kw, SUN)},
    {"modules", DRIP_COUNT, "The modules or strings for that",
     FIELD(solar.modules, "module_power, " SUN)},
    {"passes", DRIP_NUMBER, "1 when the suction, the well and the tank will do, else 0",
     offsetof(State, verdict.passes)},
    {"verdict", DRIP_NUMBER, "\"pass\", or \"fail:\" with every reason", .get = drip_verdict_get},
    {NULL},
};

static const DripModel model = {
    .keys = (const DripParam *const[]){own_keys, drip_intake_keys, drip_storage_keys,
                                       drip_friction_keys, NULL},
    .outputs = (const DripOutput *const[]){outputs, NULL},
    .open = open_source,
    .close = drip_verdict_close,
};

static double npsh(const DripArg *args, DripCall *call)
{
    double limit_m = drip_suction_limit_m(args[2].number, args[3].number);
    double npsh_m =
        drip_step(call, "air_less_vapour", limit_m, DRIP_HEAD) - args[0].number - args[1].number;
    if (npsh_m <= 0)
        drip_warn(call, "no pump can suck this water; use a submersible");
    return npsh_m;
}

const DripFunction drip_source_functions[] = {
    {
        .name = "DRIP_NPSH",
        .summary = "The net positive suction head that is available to a pump.",
        .params = {{"lift", DRIP_HEAD, DRIP_WITHIN(-100, 100),
                    .help = "From the water up to the pump; negative for a flooded suction"},
                   {"suction_loss", DRIP_HEAD, DRIP_WITHIN(0, 50),
                    .help = "The head lost in the suction pipe and its fittings"},
                   {ELEVATION},
                   {"temperature", DRIP_TEMPERATURE, DRIP_WITHIN(0, 100), DRIP_DEFAULT(20),
                    .fitted = {0, 60}, .help = "The temperature of the water"}},
        .result = {DRIP_HEAD, "The NPSH, which must exceed what the pump requires by 0.6 m or so"},
        .equation = "NPSH = {air_less_vapour} − {lift} − {suction_loss}",
        .source = "Crane, Technical Paper 410; the pressures of air and vapour by FAO-56, eq. 7 "
                  "and 11.",
        .example = {"\"13.455 ft\"; \"6 ft\"; \"30 ft\"; \"60 F\"", 4.237, 0.03,
                    "Crane, example 7.32: 13.9 ft, with the tank's 5 psi taken off its 25 ft of "
                    "lift"},
        .formula = npsh,
    },
    {
        .name = "DRIP_SOURCE",
        .summary = "A pump's suction or a well's drawdown and rising pipe, a tank's size and "
                   "refills, and the array for a solar pump.",
        .equation = "lift = static_level + pump_flow / specific_capacity; storage = daily_volume × "
                    "(1 − source_flow / pump_flow); array_power = the pump's energy in a day / "
                    "(sun_hours × array_derating)",
        .source = "Suction as DRIP_NPSH. The array by peak sun hours, after Masters, Renewable and "
                  "Efficient Electric Power Systems, at second hand.",
        .example = {"\"pump_power (W)\"; \"daily_volume\"; \"1200 gal\"; \"sun_hours\"; 4.9; "
                    "\"pump_head\"; \"170 ft\"; \"pump_efficiency\"; 34%",
                    386, 2, "the Santa Maria well, whose flow is rounded to 4.1 gpm"},
        .model = &model,
    },
    {NULL},
};
