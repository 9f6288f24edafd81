/* DRIP_INJECTION and DRIP_FERTIGATION. */
#include "functions/verdict.h"
#include "headworks/fertigation.h"
#include "headworks/treatment.h"
#include "input/number.h"

typedef struct {
    DripVerdict verdict;
    DripFertigation plan;
    double ratio;
} State;

static const DripParam own_keys[] = {
    {"pump_flow", DRIP_ANY_FLOW, DRIP_OPTIONAL, .help = "The flow of the shift"},
    {"area", DRIP_AREA, DRIP_ABOVE(0, 1e9), DRIP_OPTIONAL, .help = "The area of the shift"},
    {"run_time", DRIP_HOURS, DRIP_ABOVE(0, 240), DRIP_OPTIONAL,
     .help = "The time for which it runs"},
    {"travel_time", DRIP_HOURS, DRIP_WITHIN(0, 48), DRIP_OPTIONAL,
     .help = "From the injector to the last emitter: DRIP_BLOCK's travel_time and the main's"},
    {NULL},
};

static gpointer open_fertigation(const DripSpec *spec, DripCall *call)
{
    DripFertiliser fertiliser;
    double flow_lph = drip_spec_number(spec, "pump_flow");
    if (!drip_fertiliser_read(&fertiliser, spec, &call->error) ||
        (fertiliser.dose_kg_ha > 0 && !drip_spec_need(spec, "area", &call->error)))
        return NULL;
    State *state = g_new0(State, 1);
    g_autoptr(GString) faults = g_string_new(NULL);
    state->plan =
        drip_fertigation(&fertiliser, flow_lph, drip_spec_number(spec, "area"),
                         drip_spec_number(spec, "run_time"), drip_spec_number(spec, "travel_time"));
    state->ratio = isnan(fertiliser.ratio) ? flow_lph / state->plan.rate_lph : fertiliser.ratio;
    if (!state->plan.fits)
        drip_add_clause(faults,
                        "filling, injecting and rinsing take %s: run for so long when you feed",
                        drip_show_briefly(state->plan.least_run_h, DRIP_HOURS).text);
    if (fertiliser.injection_h > drip_spec_number(spec, "run_time") && state->plan.fits)
        drip_add_clause(faults, "injection_time is longer than run_time");
    drip_fertigation_check(&fertiliser, &state->plan, faults);
    state->verdict = drip_verdict_from(faults);
    return state;
}

#define FIELD(name, inputs) offsetof(State, name), .needs = inputs
#define TIME "injection_time, or run_time and travel_time"
#define AMOUNT "nutrient_dose, stock_volume, or nutrient_content and pump_flow; and " TIME

static const DripOutput outputs[] = {
    {"rate", DRIP_FLOW, "The flow of stock", FIELD(plan.rate_lph, AMOUNT)},
    {"stock_volume", DRIP_VOLUME, "The stock for one run, which its tank must hold",
     FIELD(plan.stock_l, AMOUNT)},
    {"stock_strength", DRIP_DENSITY, "The fertiliser in the stock",
     FIELD(plan.strength_kg_l, "nutrient_content, or nutrient_dose, pump_flow and " TIME)},
    {"fertiliser", DRIP_MASS, "The fertiliser for one run", FIELD(plan.fertiliser_kg, AMOUNT)},
    {"nutrient_content", DRIP_CONTENT, "The nutrient in the water while injecting",
     FIELD(plan.content_mg_l, "pump_flow, and " AMOUNT)},
    {"injection_ratio", DRIP_NUMBER, "The water for each litre of stock",
     FIELD(ratio, "pump_flow, and " AMOUNT)},
    {"fill_time", DRIP_HOURS, "The wait after the valve opens", offsetof(State, plan.start_h)},
    {"injection_time", DRIP_HOURS, "The time of injecting", FIELD(plan.injection_h, TIME)},
    {"rinse_time", DRIP_HOURS, "The least time of clean water after it",
     FIELD(plan.rinse_h, "travel_time")},
    {"passes", DRIP_NUMBER, "1 when it fits the run, and neither water nor stock is too strong",
     offsetof(State, verdict.passes)},
    {"verdict", DRIP_NUMBER, "\"pass\", or \"fail:\" with every reason", .get = drip_verdict_get},
    {NULL},
};

static const DripModel model = {
    .keys = (const DripParam *const[]){own_keys, drip_fertigation_keys, NULL},
    .outputs = (const DripOutput *const[]){outputs, NULL},
    .open = open_fertigation,
    .close = drip_verdict_close,
};

/* A strength is a share, or a concentration such as "125 g/L". */
static gboolean read_strength(const char *text, double *strength, GError **error)
{
    DripNumber number;
    const DripUnit *unit = drip_number_scan(text, &number) ? drip_unit_find(number.rest) : NULL;
    if (unit == NULL || unit->dimension != DRIP_DIM_DENSITY || !isnan(number.grouped) ||
        number.value * unit->scale > 1)
        return drip_fail(error, "%s is not a share, nor a concentration up to 1000 g/L",
                         drip_quote(text).text);
    *strength = number.value * unit->scale;
    return TRUE;
}

static double injection(const DripArg *args, DripCall *call)
{
    double rate_lph = drip_injection_lph(args[0].number, args[1].number, args[2].number);
    if (rate_lph >= args[0].number)
        return drip_refuse(call, "the stock is no stronger than the dose");
    if (args[2].number == 1)
        drip_warn(call, "a strength of 1 is 100%%; write 1%% if you mean that");
    return rate_lph;
}

const DripFunction drip_injection_functions[] = {
    {
        .name = "DRIP_INJECTION",
        .summary = "The flow of a stock of chlorine, acid or fertiliser that gives a dose.",
        .params = {{"flow", DRIP_ANY_FLOW, .help = "The flow of the water"},
                   {"dose", DRIP_CONTENT, DRIP_WITHIN(0, 10000),
                    .help = "What the water is to carry"},
                   {"strength", DRIP_SHARE, DRIP_WITHIN(1e-5, 1), .read_text = read_strength,
                    .help = "What the stock holds, by weight in volume: 10% or \"100 g/L\""}},
        .result = {DRIP_FLOW, "The flow of stock"},
        .equation = "rate = {flow} × {dose} / (1000000 × {strength})",
        .source = "A balance of mass; Goyal (ed.), Management, Performance, and Applications of "
                  "Micro Irrigation Systems, chapter 7.",
        .example = {"\"100 gpm\"; 10; 5.25%", 4.327, 0.003, "Goyal, table 3: 1.143 gph"},
        .formula = injection,
    },
    {
        .name = "DRIP_FERTIGATION",
        .summary = "The stock, rate and times to feed one shift, and to rinse it.",
        .equation = "rate = nutrient_dose × area / (nutrient_fraction × stock_strength × "
                    "injection_time); injection_time = run_time − fill_time − rinse_factor × "
                    "travel_time",
        .source = "A balance of mass; Peters, Neibling and Hoffmann, Washington State University "
                  "FS035E.",
        .example = {"\"rate (gph)\"; \"stock_volume\"; \"350 gal\"; \"injection_time\"; 22", 15.9,
                    0.05, "FS035E"},
        .model = &model,
    },
    {NULL},
};
