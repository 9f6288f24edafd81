#include "headworks/treatment.h"

#include "base/error.h"
#include "base/finding.h"

#define CARBONIC_PK 6.35
#define SHOCK_MG_L 15

const DripParam drip_treatment_keys[] = {
    {"chlorine_dose", DRIP_CONTENT, DRIP_ABOVE(0, 1000), DRIP_OPTIONAL,
     .help = "The chlorine to inject; from the analysis if left out"},
    {"chlorine_residual", DRIP_CONTENT, DRIP_WITHIN(0, 50), DRIP_DEFAULT(2),
     .help = "The free chlorine to keep at the far end"},
    {"chlorine_strength", DRIP_SHARE, DRIP_WITHIN(0.001, 1), DRIP_DEFAULT(0.1),
     .help = "The available chlorine in the product, by weight in volume"},
    {"acid", DRIP_CHOICES("sulphuric", "hydrochloric", "nitric", "phosphoric", "sulfuric"),
     .optional = TRUE, .help = "The acid to inject"},
    {"acid_strength", DRIP_SHARE, DRIP_WITHIN(0.05, 0.98), DRIP_OPTIONAL,
     .help = "Its share by weight; if left out 93%, 32%, 63% or 85%, in the order of the acids"},
    {"target_ph", DRIP_NUMBER, DRIP_WITHIN(2, 8), DRIP_DEFAULT(6.5), .help = "The pH to reach"},
    {"neutralised", DRIP_SHARE, DRIP_ABOVE(0, 1), DRIP_OPTIONAL, .aliases = "|neutralized|",
     .help = "Or the share of the alkalinity to neutralise"},
    {"titration", DRIP_NUMBER, DRIP_ABOVE(0, 1e5), DRIP_OPTIONAL,
     .help = "Or the mL of that acid for a m3, as a test of the real water found"},
    {NULL},
};

/* Densities are in kg/L at 0, 10, 20% and so on. Near pH 6 phosphoric acid gives up one proton. */
static const struct {
    const char *name;
    double grams_per_equivalent;
    double usual;
    double strongest;
    double density[11];
} acids[] = {
    {"sulphuric",
     49.04,
     0.93,
     0.98,
     {0.998, 1.066, 1.139, 1.219, 1.303, 1.395, 1.498, 1.611, 1.727, 1.820, 1.845}},
    {"hydrochloric", 36.46, 0.32, 0.38, {0.998, 1.047, 1.098, 1.149, 1.198}},
    {"nitric", 63.01, 0.63, 0.7, {0.998, 1.054, 1.115, 1.180, 1.246, 1.310, 1.367, 1.413, 1.452}},
    {"phosphoric",
     98.0,
     0.85,
     0.86,
     {0.998, 1.053, 1.113, 1.181, 1.254, 1.335, 1.426, 1.526, 1.633, 1.746}},
};

double drip_injection_lph(double flow_lph, double dose_mg_l, double strength)
{
    return flow_lph * dose_mg_l * 1e-6 / strength;
}

static double carbonic_share(double ph)
{
    return 1 / (1 + pow(10, ph - CARBONIC_PK));
}

/* The carbon stays in a closed pipe. Carbonate counts above pH 8, and free acid below pH 4. */
static double acid_meq_l(double alkalinity_meq_l, double ph, double target_ph)
{
    double before = (1 - carbonic_share(ph)) * (1 + 1 / (1 + pow(10, 10.33 - ph)));
    double after = 1 - carbonic_share(target_ph);
    double needed =
        alkalinity_meq_l * (1 - after / before) + 1000 * (pow(10, -target_ph) - pow(10, -ph));
    return ph <= target_ph ? 0 : needed;
}

static gboolean read_acid(DripTreatment *treatment, const DripAnalysis *water, const DripSpec *spec,
                          GError **error)
{
    enum { TARGET, SHARE, TITRATION };
    int index = drip_spec_arg(spec, "acid")->choice % (int)G_N_ELEMENTS(acids);
    int by = -1;
    double ph = water->content[DRIP_PH];
    double alkalinity = water->content[DRIP_ALKALINITY] / DRIP_CACO3_PER_MEQ;
    double strength = drip_spec_given(spec, "acid_strength")
                          ? drip_spec_number(spec, "acid_strength")
                          : acids[index].usual;
    if (strength > acids[index].strongest + 1e-9)
        return drip_fail(error, "acid_strength: %s acid is not sold stronger than %s",
                         acids[index].name, drip_show(acids[index].strongest, DRIP_SHARE).text);
    if (!drip_spec_choose(
            spec, (const char *const[]){"target_ph", "neutralised", "titration", NULL}, &by, error))
        return FALSE;
    const double *density = &acids[index].density[(int)(10 * strength)];
    double kg_l = density[0] + (10 * strength - floor(10 * strength)) * (density[1] - density[0]);
    double ml_per_meq = acids[index].grams_per_equivalent / (strength * kg_l);
    treatment->acid = acids[index].name;
    treatment->acid_strength = strength;
    treatment->target_ph = by <= TARGET ? drip_spec_number(spec, "target_ph") : NAN;
    treatment->acid_meq_l = by == TITRATION ? drip_spec_number(spec, "titration") / ml_per_meq
                            : by == SHARE   ? alkalinity * drip_spec_number(spec, "neutralised")
                                            : acid_meq_l(alkalinity, ph, treatment->target_ph);
    treatment->acid_ml_m3 = treatment->acid_meq_l * ml_per_meq;
    /* Without an index, a rule of thumb: lime settles above pH 7.5 and 2 meq/L. */
    gboolean limy = isnan(water->langelier) ? ph > 7.5 && !(alkalinity < 2) : water->langelier > 0;
    treatment->acidify = (by > TARGET || limy) && treatment->acid_meq_l != 0;
    return TRUE;
}

gboolean drip_treatment_read(DripTreatment *treatment, const DripAnalysis *water,
                             const DripSpec *spec, GError **error)
{
    const double *content = water->content;
    const DripHazard *hazards = water->hazards;
    /* The demand of each by UC ANR, which gives 4 to 8 for sulphide. */
    double demand = 0.64 * fmax(content[DRIP_IRON], 0) + 1.3 * fmax(content[DRIP_MANGANESE], 0) +
                    6 * fmax(content[DRIP_SULPHIDE], 0);
    gboolean given = drip_spec_given(spec, "chlorine_dose");
    *treatment = (DripTreatment){
        given || (water->kind == DRIP_OPEN_WATER && hazards[DRIP_BACTERIA] != DRIP_SLIGHT) ||
            MAX(MAX(hazards[DRIP_IRON], hazards[DRIP_MANGANESE]),
                MAX(hazards[DRIP_SULPHIDE], hazards[DRIP_BACTERIA])) >= DRIP_MODERATE,
        .chlorine_strength = drip_spec_number(spec, "chlorine_strength"),
    };
    treatment->chlorine_mg_l = given ? drip_spec_number(spec, "chlorine_dose")
                               : treatment->chlorinate
                                   ? demand + drip_spec_number(spec, "chlorine_residual")
                                   : SHOCK_MG_L;
    return read_acid(treatment, water, spec, error);
}

static void advise_acid(const DripTreatment *treatment, GString *text)
{
    if (isnan(treatment->acid_ml_m3)) {
        drip_add_clause(
            text, "lime may settle at this pH: have the alkalinity tested, for a dose of acid");
        return;
    }
    drip_add_clause(text, "against lime, inject %s mL of %s %s acid in each m3",
                    drip_digits(treatment->acid_ml_m3, 3).text,
                    drip_show(treatment->acid_strength, DRIP_SHARE).text, treatment->acid);
    if (!isnan(treatment->target_ph))
        g_string_append_printf(text, ", for pH %s", drip_digits(treatment->target_ph, 2).text);
}

char *drip_treatment_advice(const DripTreatment *treatment, const DripAnalysis *water)
{
    const DripHazard *hazards = water->hazards;
    GString *text = g_string_new(NULL);
    if (water->hazard == DRIP_UNTESTED)
        drip_add_clause(text, "have the water tested");
    else if (MIN(MIN(hazards[DRIP_SUSPENDED], hazards[DRIP_PH]), hazards[DRIP_IRON]) ==
             DRIP_UNTESTED)
        drip_add_clause(text, "a full test has suspended solids, pH and iron");
    if (hazards[DRIP_SUSPENDED] == DRIP_SEVERE)
        drip_add_clause(text, "let the water settle first, or use a filter that cleans itself");
    if (MAX(hazards[DRIP_IRON], hazards[DRIP_MANGANESE]) == DRIP_SEVERE)
        drip_add_clause(text, "aerate the water and let its iron and manganese settle");
    if (hazards[DRIP_SULPHIDE] == DRIP_SEVERE)
        drip_add_clause(text, "aerate the water to drive off its sulphide");
    drip_add_clause(text,
                    treatment->chlorinate ? "inject %s of chlorine before the filter"
                                          : "if slime shows, give %s of chlorine for an hour",
                    drip_show_briefly(treatment->chlorine_mg_l, DRIP_CONTENT).text);
    if (treatment->chlorinate && !treatment->acidify && water->content[DRIP_PH] > 7.5)
        drip_add_clause(text, "chlorine is weak above pH 7.5, so test for it at the far end");
    if (treatment->acidify) {
        advise_acid(treatment, text);
        drip_add_clause(text, DRIP_NEVER_MIX);
    }
    drip_add_clause(text, "flush the laterals %s",
                    water->hazard == DRIP_SEVERE   ? "every week"
                    : water->hazard == DRIP_SLIGHT ? "every month"
                                                   : "every two weeks");
    return g_string_free(text, FALSE);
}
