#include "water/salt.h"

#include "catalogues/fact.h"
#include "functions/function.h"
#include "input/number.h"
#include "input/value.h"
#include "water/params.h"

#define USUAL_CONCENTRATION 1.5
#define MOST_LEACHING 0.9
#define BEARABLE_YIELD 0.9

DripSaltTolerance drip_salt_tolerance(const DripCrop *crop)
{
    /* FAO-56's Table 23 gives these a range, and DRIP_CROP its middle. FAO-29's yields follow the
     * ends. */
    static const struct {
        const char *crop;
        DripSaltTolerance tolerance;
    } ranged[] = {
        {"cabbage", {1.8, 0.098}},     {"celery", {1.8, 0.062}},  {"lettuce", {1.3, 0.12}},
        {"radish", {1.2, 0.13}},       {"spinach", {2.0, 0.077}}, {"strawberry", {1.0, 0.33}},
        {"sweet potato", {1.5, 0.10}},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(ranged); i++)
        if (g_str_equal(ranged[i].crop, crop->called.name))
            return ranged[i].tolerance;
    double threshold = crop->salt.threshold_ds_m > 0 ? crop->salt.threshold_ds_m : NAN;
    return (DripSaltTolerance){threshold, 1 / (drip_crop_max_ece(crop) - threshold)};
}

/* ECe over ECw. The extract is half as salty as the soil's water. */
static double concentration(double leaching, DripSaltMethod method)
{
    static const double used_above[] = {0, 0.4, 0.7, 0.9, 1};
    if (method == DRIP_SALT_RHOADES)
        return (1 + leaching) / (5 * leaching);
    if (method == DRIP_SALT_UPTAKE)
        return -log(leaching) / (1 - leaching) / 2;
    double sum = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(used_above); i++)
        sum += 1 / (1 - used_above[i] * (1 - leaching));
    return sum / 5 / 2;
}

static double leaching_for(double allowed, DripSaltMethod method)
{
    double low = 0;
    double high = MOST_LEACHING;
    if (!(concentration(high, method) <= allowed))
        return NAN;
    for (int i = 0; i < 50; i++) {
        double middle = (low + high) / 2;
        if (concentration(middle, method) > allowed)
            low = middle;
        else
            high = middle;
    }
    return low;
}

static DripWords verdict_on(const DripSalt *salt, double ec_water_ds_m)
{
    DripWords water = drip_show_briefly(ec_water_ds_m, DRIP_SALINITY);
    int lost = (int)lround(100 * (1 - salt->yield));
    if (lost == 0)
        return drip_words("Water of %s costs no yield.", water.text);
    if (salt->leaching_needed <= 0.5)
        return drip_words(
            "Water of %s costs about %d%% of the yield; leaching of %d%% would prevent it.",
            water.text, lost, (int)ceil(100 * salt->leaching_needed));
    return drip_words(
        "Water of %s costs about %d%% of the yield, and no practical leaching prevents "
        "it: blend the water, or grow a more tolerant crop.",
        water.text, lost);
}

DripSalt drip_salt(DripSaltTolerance tolerance, double ec_water_ds_m, double leaching,
                   DripSaltMethod method)
{
    DripSalt salt = {ec_water_ds_m *
                     (leaching > 0 ? concentration(leaching, method) : USUAL_CONCENTRATION)};
    double yield = 1 - tolerance.loss_per_ds_m * (salt.ece_ds_m - tolerance.threshold_ds_m);
    salt.yield = CLAMP(yield, 0, 1);
    salt.leaching_needed = leaching_for(tolerance.threshold_ds_m / ec_water_ds_m, method);
    salt.too_salty = salt.yield < BEARABLE_YIELD;
    if (!isnan(yield))
        salt.verdict = verdict_on(&salt, ec_water_ds_m);
    return salt;
}

enum { RESULT, EC_WATER, CROP, LEACHING, YIELD_LOSS, METHOD };

static gboolean read_tolerance(const DripArg *args, DripSaltTolerance *tolerance, DripCall *call)
{
    static const DripParam threshold = {"threshold_ece", DRIP_SALINITY, DRIP_ABOVE(0, 30)};
    const DripCell *cell = args[CROP].cell;
    g_autofree char *text = drip_cell_to_text(cell);
    DripNumber number;
    DripArg given;
    if (cell->kind == DRIP_CELL_TEXT && !drip_number_scan(text, &number)) {
        const DripCrop *crop = drip_crop_find(text, call);
        if (crop == NULL)
            return FALSE;
        *tolerance = drip_salt_tolerance(crop);
        if (isnan(tolerance->loss_per_ds_m))
            return drip_fail(&call->error,
                             "FAO gives no figures for the salt that \"%s\" bears; give a "
                             "threshold in place of the name, and yield_loss",
                             crop->called.name);
    } else if (drip_read_cell(&threshold, cell, NULL, &given, &call->error)) {
        *tolerance = (DripSaltTolerance){given.number, NAN};
    } else {
        return FALSE;
    }
    if (args[YIELD_LOSS].given)
        tolerance->loss_per_ds_m = args[YIELD_LOSS].number;
    return !isnan(tolerance->loss_per_ds_m) ||
           drip_fail(&call->error, "yield_loss is missing, and a threshold needs it");
}

static gboolean evaluate(const DripArg *args, DripResult *result, DripCall *call)
{
    DripSaltTolerance tolerance = {0};
    if (!read_tolerance(args, &tolerance, call))
        return FALSE;
    if (args[LEACHING].number == 0)
        return drip_fail(&call->error, "leaching is 0, and without any the salt builds up for "
                                       "ever; leave it out for FAO's usual 15 to 20%%");
    DripSalt salt =
        drip_salt(tolerance, args[EC_WATER].number, args[LEACHING].number, args[METHOD].choice);
    drip_step(call, "threshold_ece", tolerance.threshold_ds_m, DRIP_SALINITY);
    drip_step(call, "slope", tolerance.loss_per_ds_m, DRIP_SHARE);
    drip_step(call, "ECe", salt.ece_ds_m, DRIP_SALINITY);
    if (!args[LEACHING].given)
        drip_note(call, "without leaching, ECe is 1.5 × ec_water, as for leaching of 15 to 20%%");
    drip_note(call, "for a steady state without rain; a crop's tolerance varies with the climate");
    if (salt.too_salty)
        drip_warn(call, "more than a tenth of the yield is lost");
    const DripFact facts[] = {
        {"yield", DRIP_SHARE, salt.yield},
        {"loss", DRIP_SHARE, 1 - salt.yield},
        {"ece", DRIP_SALINITY, salt.ece_ds_m},
        {"leaching_needed", DRIP_SHARE, salt.leaching_needed},
        {"verdict", DRIP_NUMBER, NAN, salt.verdict.text},
        {NULL},
    };
    return drip_fact_answer(facts, args[RESULT].text, "no leaching keeps the full yield", result,
                            call);
}

const DripFunction drip_salt_functions[] = {
    {
        .name = "DRIP_SALT",
        .summary = "The yield that salty water costs, and the leaching that would prevent it.",
        .params = {{"result", .form = DRIP_FORM_TEXT,
                    .help = "yield or loss (shares of the full yield), ece, leaching_needed or "
                            "verdict; or the table summary"},
                   {"ec_water", DRIP_ANY_WATER_SALINITY,
                    .help = "Conductivity of the irrigation water"},
                   {"crop", .form = DRIP_FORM_CELL,
                    .help = "Name of a crop, or the soil salinity up to which it yields in full"},
                   {"leaching", DRIP_ANY_LEACHING, DRIP_OPTIONAL,
                    .help = "Share of the applied water that drains; without it, 15 to 20%"},
                   {"yield_loss", DRIP_ANY_PART, DRIP_OPTIONAL,
                    .help = "Share lost for each dS/m above the threshold; without it, the crop's"},
                   {"method", DRIP_CHOICES("rhoades", "quarters", "uptake"), .optional = TRUE,
                    .help = "Soil salinity by FAO's leaching formula, as the mean of four layers, "
                            "or weighted by uptake as for daily drip"}},
        .result = {DRIP_NUMBER, "The figure: a fraction, or dS/m"},
        .equation = "yield = 1 − {slope} × ({ECe} − {threshold_ece}), from 0 to 1; by \"rhoades\", "
                    "ECe = {ec_water} × (1 + LF) / (5 × LF), where LF is the leaching",
        .source = "FAO-29, chapter 2 and Table 4; FAO-56, chapter 8.",
        .example = {"\"leaching_needed\"; 1.2; \"maize\"", 0.16, 0.005, "FAO-29, Example 3"},
        .evaluate = evaluate,
    },
    {NULL},
};
