#include "water/wetted.h"

#include "catalogues/fact.h"
#include "catalogues/soils.h"
#include "functions/function.h"
#include "water/params.h"

#define MM_H_PER_M_S 3.6e6

double drip_wetted_diameter(double flow_lph, double root_depth_m, double intake_mm_h,
                            DripWettingMethod method)
{
    double intake_m_s = intake_mm_h / MM_H_PER_M_S;
    if (method == DRIP_WETTING_ZAZUETA)
        return 0.01 * cbrt(flow_lph * root_depth_m / intake_m_s);
    return 1.32 * pow(root_depth_m, 0.35) * pow(flow_lph / DRIP_LPH_PER_M3S / intake_m_s, 0.33);
}

/* The part of a circle beyond two parallel lines that lie `apart` about its centre. */
static double area_beyond(double diameter, double apart)
{
    double angle = 2 * acos(MIN(apart / diameter, 1));
    return diameter * diameter / 4 * (angle - sin(angle));
}

double drip_wetted_overlap(double diameter_m, double spacing_m, double line_spacing_m)
{
    /* Once the circles cover the corners between four emitters, all that is over is overlap. */
    if (diameter_m >= hypot(spacing_m, line_spacing_m))
        return G_PI * diameter_m * diameter_m / 4 - spacing_m * line_spacing_m;
    return area_beyond(diameter_m, spacing_m) + area_beyond(diameter_m, line_spacing_m);
}

static DripWords verdict_on(const DripWetted *wetted)
{
    DripWords share = drip_digits(100 * wetted->fraction, wetted->fraction < 0.99 ? 2 : 3);
    if (wetted->too_dry)
        return drip_words(
            "Only about %s%% of the ground is wetted, where a rule of thumb asks for %s%%: "
            "%s.",
            share.text, drip_digits(100 * wetted->needed, 3).text,
            wetted->joined ? "add a lateral to each row"
                           : "set the emitters closer, or add a lateral to each row");
    return drip_words("About %s%% of the ground is wetted, in %s.", share.text,
                      wetted->joined ? "unbroken strips" : "separate patches");
}

static DripWords doubt_on(double intake_mm_h)
{
    if (intake_mm_h < DRIP_FITTED_INTAKE_LOW_MM_H || intake_mm_h > DRIP_FITTED_INTAKE_HIGH_MM_H)
        return drip_words(
            "The wetting formula was fitted on soils that take in %d to %d mm/h, and this "
            "one takes %s: dig beside a running emitter to see the true width.",
            DRIP_FITTED_INTAKE_LOW_MM_H, DRIP_FITTED_INTAKE_HIGH_MM_H,
            drip_show_briefly(intake_mm_h, DRIP_RATE).text);
    return (DripWords){""};
}

DripWetted drip_wetted(const DripWettingLayout *layout)
{
    double diameter = drip_wetted_diameter(layout->flow_lph, layout->root_depth_m,
                                           layout->intake_mm_h, layout->method);
    double apart = layout->row_spacing_m / MAX(1, layout->laterals_per_row);
    double area =
        G_PI * diameter * diameter / 4 - drip_wetted_overlap(diameter, layout->spacing_m, apart);
    DripWetted wetted = {
        .diameter_m = diameter,
        .fraction = MIN(1, area / (layout->spacing_m * apart)),
        .needed = (layout->least > 0 ? layout->least : DRIP_LEAST_WETTED) *
                  (layout->cover > 0 ? layout->cover : 1),
        .joined = diameter >= layout->spacing_m,
        .doubt = doubt_on(layout->intake_mm_h),
    };
    wetted.too_dry = wetted.fraction < wetted.needed;
    wetted.verdict = verdict_on(&wetted);
    return wetted;
}

static gboolean read_soil_intake(const char *text, double *number, GError **error)
{
    DripCall call = {0};
    const DripSoil *soil = drip_soil_find(text, &call);
    if (soil == NULL)
        g_propagate_error(error, call.error);
    else
        *number = soil->intake_mm_h;
    return soil != NULL;
}

static gboolean evaluate(const DripArg *args, DripResult *result, DripCall *call)
{
    DripWetted wetted = drip_wetted(&(DripWettingLayout){.intake_mm_h = args[1].number,
                                                         .flow_lph = args[2].number,
                                                         .spacing_m = args[3].number,
                                                         .row_spacing_m = args[4].number,
                                                         .root_depth_m = args[5].number,
                                                         .laterals_per_row = (int)args[6].number,
                                                         .cover = args[7].number,
                                                         .least = args[8].number,
                                                         .method = args[9].choice});
    drip_step(call, "WD", wetted.diameter_m, DRIP_LENGTH);
    if (wetted.too_dry)
        drip_warn(call, "%s", wetted.verdict.text);
    if (wetted.doubt.text[0] != '\0')
        drip_warn(call, "%s", wetted.doubt.text);
    g_autofree char *verdict = g_strjoin(" ", wetted.verdict.text, wetted.doubt.text, NULL);
    const DripFact facts[] = {
        {"wetted_fraction", DRIP_SHARE, wetted.fraction},
        {"wetted_diameter", DRIP_LENGTH, wetted.diameter_m},
        {"passes", DRIP_COUNT, !wetted.too_dry},
        {"verdict", DRIP_NUMBER, NAN, g_strchomp(verdict)},
        {NULL},
    };
    return drip_fact_answer(facts, args[0].text, "it is not known", result, call);
}

const DripFunction drip_wetted_functions[] = {
    {
        .name = "DRIP_WETTING",
        .summary =
            "The share of the ground that a layout wets in a soil, and whether it is enough.",
        .params = {{"result", .form = DRIP_FORM_TEXT,
                    .help = "wetted_fraction, wetted_diameter, passes or verdict; or the table "
                            "summary"},
                   {"soil", DRIP_ANY_INTAKE, .read_text = read_soil_intake,
                    .help = "Texture in DRIP_SOIL, or the soil's basic intake rate"},
                   {"flow", DRIP_ANY_EMITTER_FLOW,
                    .help = "Flow of one outlet, with all its emitters"},
                   {"spacing", DRIP_ANY_SPACING,
                    .help = "Distance between outlets along the lateral"},
                   {"row_spacing", DRIP_ANY_SPACING, .help = "Distance between the crop's rows"},
                   {"root_depth", DRIP_ANY_ROOT_DEPTH, .help = "Depth to be wetted"},
                   {"laterals_per_row", DRIP_COUNT, DRIP_WITHIN(1, 10), DRIP_DEFAULT(1),
                    .help = "Laterals to a row, taken to lie a wetted width apart or more"},
                   {"cover", DRIP_ANY_PART, DRIP_DEFAULT(1),
                    .help = "Share of the ground that the grown crop shades"},
                   {"min_wetted", DRIP_ANY_PART, DRIP_DEFAULT(DRIP_LEAST_WETTED),
                    .help = "Share of that ground that must be wet: a rule of thumb, which is "
                            "33% where no rain helps"},
                   {"method", DRIP_CHOICES("zazueta", "schwartzman-zur"), .optional = TRUE,
                    .help = "The formula for the width, as in DRIP_WETTED_DIAMETER"}},
        .result = {DRIP_NUMBER, "The figure: a fraction, m, or 1 for a pass"},
        .equation = "wetted_fraction = {laterals_per_row} × (π × {WD}^2 / 4 − overlap) / "
                    "({spacing} × {row_spacing}); it passes from {min_wetted} × {cover}",
        .source = "Small-plot program, eq. 4 to 6; Schwartzman and Zur (1986).",
        .example = {"\"wetted_diameter\"; 13.2; 4; 1; 2; 0.208; 1; 1; 20%; \"schwartzman-zur\"",
                    0.514, 0.005, "Schwartzman and Zur's two formulas for 8 L, worked by hand"},
        .evaluate = evaluate,
    },
    {NULL},
};
