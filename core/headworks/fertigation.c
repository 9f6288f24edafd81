#include "headworks/fertigation.h"

#include "base/error.h"
#include "base/finding.h"

/* Rules of thumb. */
#define USUAL_FILL_H 0.25
#define LEAST_INJECTION_H 0.25
#define SALTIEST_KG_L 0.005 /* of fertiliser in the water */
#define STRONGEST_KG_L 0.5  /* and in a stock */

const DripParam drip_fertigation_keys[] = {
    {"nutrient_dose", DRIP_AREA_DOSE, DRIP_ABOVE(0, 2000), DRIP_OPTIONAL,
     .help = "The nutrient to give in one run"},
    {"nutrient_content", DRIP_CONTENT, DRIP_ABOVE(0, 10000), DRIP_OPTIONAL,
     .help = "Or the nutrient to keep in the water all the time"},
    {"stock_volume", DRIP_VOLUME, DRIP_ABOVE(0, 1e7), DRIP_OPTIONAL,
     .help = "Or the stock to inject in one run"},
    {"nutrient_fraction", DRIP_SHARE, DRIP_WITHIN(0.001, 1), DRIP_DEFAULT(1),
     .help = "The nutrient's share of the fertiliser's weight, such as 46% for urea"},
    {"stock_strength", DRIP_DENSITY, DRIP_WITHIN(0.0001, 1.9), DRIP_DEFAULT(0.2),
     .help = "The fertiliser in the stock, as \"200 g/L\"; for a liquid as bought, its density"},
    {"injection_ratio", DRIP_NUMBER, DRIP_WITHIN(1, 10000), DRIP_OPTIONAL,
     .help = "Or the R of an injector that is fixed at 1:R, for which the strength is found"},
    {"injection_time", DRIP_HOURS, DRIP_WITHIN(0.01, 240), DRIP_OPTIONAL,
     .help = "The time of injecting; if left out, what the run leaves"},
    {"fill_time", DRIP_HOURS, DRIP_WITHIN(0, 24), DRIP_OPTIONAL,
     .help = "The wait for full pressure; if left out, a quarter of the run up to 15 minutes"},
    {"rinse_factor", DRIP_NUMBER, DRIP_WITHIN(0, 10), DRIP_DEFAULT(1),
     .help = "The clean water after injecting, in travel times to the last emitter"},
    {NULL},
};

gboolean drip_fertiliser_read(DripFertiliser *fertiliser, const DripSpec *spec, GError **error)
{
    static const char *const amounts[] = {"nutrient_dose", "nutrient_content", "stock_volume",
                                          NULL};
    int amount = -1;
    int stock = -1;
    if (!drip_spec_choose(spec, amounts, &amount, error) ||
        !drip_spec_choose(spec, (const char *const[]){"stock_strength", "injection_ratio", NULL},
                          &stock, error))
        return FALSE;
    *fertiliser = (DripFertiliser){
        amount == 0 ? drip_spec_number(spec, amounts[0]) : NAN,
        amount == 1 ? drip_spec_number(spec, amounts[1]) : NAN,
        amount == 2 ? drip_spec_number(spec, amounts[2]) : NAN,
        drip_spec_number(spec, "nutrient_fraction"),
        stock == 1 ? NAN : drip_spec_number(spec, "stock_strength"),
        stock == 1 ? drip_spec_number(spec, "injection_ratio") : NAN,
        drip_spec_number(spec, "injection_time"),
        drip_spec_number(spec, "fill_time"),
        drip_spec_number(spec, "rinse_factor"),
    };
    return amount != 2 || stock != 1 ||
           drip_fail(error, "give stock_volume or injection_ratio, not both");
}

/* A feed that is kept up all the time neither waits nor rinses. */
static DripFertigation plan_times(const DripFertiliser *fertiliser, double run_h, double travel_h)
{
    gboolean always = fertiliser->content_mg_l > 0 && isnan(fertiliser->injection_h);
    double fill_h = isnan(fertiliser->fill_h) ? fmin(run_h / 4, USUAL_FILL_H) : fertiliser->fill_h;
    DripFertigation plan = {always ? 0 : fill_h, fertiliser->injection_h,
                            always ? 0 : fertiliser->rinse_factor * travel_h};
    double left_h = run_h - plan.start_h - plan.rinse_h;
    double least_h = isnan(plan.injection_h) ? (always ? 0 : LEAST_INJECTION_H) : plan.injection_h;
    plan.fits = !(left_h < least_h - 1e-9);
    if (!plan.fits && isnan(fertiliser->fill_h))
        plan.start_h = USUAL_FILL_H;
    plan.least_run_h = plan.start_h + least_h + plan.rinse_h;
    if (isnan(plan.injection_h))
        plan.injection_h = plan.fits ? left_h : least_h;
    return plan;
}

DripFertigation drip_fertigation(const DripFertiliser *fertiliser, double flow_lph, double area_m2,
                                 double run_h, double travel_h)
{
    DripFertigation plan = plan_times(fertiliser, run_h, travel_h);
    double ratio = fertiliser->ratio;
    if (fertiliser->content_mg_l > 0) {
        double kg_l = fertiliser->content_mg_l * 1e-6 / fertiliser->fraction;
        plan.content_mg_l = fertiliser->content_mg_l;
        plan.strength_kg_l = isnan(ratio) ? fertiliser->strength_kg_l : kg_l * ratio;
        plan.rate_lph = flow_lph * kg_l / plan.strength_kg_l;
        plan.stock_l = plan.rate_lph * plan.injection_h;
        plan.fertiliser_kg = plan.stock_l * plan.strength_kg_l;
        return plan;
    }
    plan.fertiliser_kg = fertiliser->stock_l > 0
                             ? fertiliser->stock_l * fertiliser->strength_kg_l
                             : fertiliser->dose_kg_ha * area_m2 / 1e4 / fertiliser->fraction;
    plan.stock_l = isnan(ratio) ? plan.fertiliser_kg / fertiliser->strength_kg_l
                                : flow_lph / ratio * plan.injection_h;
    plan.strength_kg_l =
        isnan(ratio) ? fertiliser->strength_kg_l : plan.fertiliser_kg / plan.stock_l;
    plan.rate_lph = plan.stock_l / plan.injection_h;
    plan.content_mg_l =
        1e6 * plan.fertiliser_kg * fertiliser->fraction / (flow_lph * plan.injection_h);
    return plan;
}

void drip_fertigation_check(const DripFertiliser *fertiliser, const DripFertigation *plan,
                            GString *faults)
{
    double kg_l = plan->content_mg_l * 1e-6 / fertiliser->fraction;
    if (kg_l > SALTIEST_KG_L)
        drip_add_clause(faults,
                        "the water would carry %s g/L of fertiliser, and over 5 may burn "
                        "roots: split the dose or inject for longer",
                        drip_digits(1000 * kg_l, 3).text);
    if (fertiliser->ratio > 0 && plan->strength_kg_l > STRONGEST_KG_L)
        drip_add_clause(faults,
                        "the stock would need %s g/L, which few fertilisers dissolve to: "
                        "take a lower injection_ratio",
                        drip_digits(1000 * plan->strength_kg_l, 4).text);
}
