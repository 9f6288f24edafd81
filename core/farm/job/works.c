#include "farm/job/works.h"

#include "farm/job/keys.h"

/* Rules of thumb. */
#define LARGEST_GARDEN_M2 2000
#define METER_LOSS_M 1.0
#define FILTER_SHARE_OF_TANK 0.1
#define AMPLE_HEAD_M 25 /* from a tap, for a filter of the usual size */

const DripParam drip_works_keys[] = {
    {"headworks", DRIP_CHOICES("auto", "garden", "full"), .optional = TRUE,
     .help = "A garden's has little but a filter; auto takes up to 2000 m2 for a garden"},
    {"elevation", DRIP_LENGTH, DRIP_WITHIN(-500, 6000), DRIP_DEFAULT(0),
     .help = "Height of the site above sea level, for the pump's suction"},
    {"flush_velocity", DRIP_VELOCITY, DRIP_WITHIN(0.01, 5), DRIP_DEFAULT(0.3),
     .help = "The least velocity at the open end of a lateral that is flushed"},
    {"flush_end_head", DRIP_HEAD, DRIP_WITHIN(0, 100), DRIP_DEFAULT(0),
     .help = "The head left at the open end, such as that lost in a flush valve"},
    {"units", DRIP_CHOICES("metric", "US"), .optional = TRUE,
     .help = "The units of the bill and of the headworks in words, and the series of motors"},
    {"lateral_coil", DRIP_LENGTH, DRIP_WITHIN(10, 10000), DRIP_OPTIONAL,
     .help = "The length of a coil of lateral; 500 m or 1000 ft if left out"},
    {"pipe_coil", DRIP_LENGTH, DRIP_WITHIN(10, 10000), DRIP_OPTIONAL,
     .help = "The same for polyethylene up to 110 mm; 100 m or 300 ft if left out"},
    {"stick_length", DRIP_LENGTH, DRIP_WITHIN(1, 20), DRIP_OPTIONAL,
     .help = "The length of a stick of other pipe; 6 m or 20 ft if left out"},
    {"tank_price", DRIP_ANY_PRICE,
     .help = "The price of a tank for each m3, which puts one on the bill; the example, for "
             "storage_days, is 100"},
    {"drive_price", DRIP_ANY_PRICE,
     .help = "The price of a variable-speed drive, for each kW; the example is 120"},
    {"solar_price", DRIP_ANY_PRICE,
     .help = "The price of a solar array with its controller, for each kW; the example is 900"},
    {NULL},
};

gboolean drip_works_read(DripWorks *works, const DripSpec *spec, double area_m2, double least_lph,
                         double head_m, GError **error)
{
    enum { AUTO, GARDEN };
    const DripFertiliser *fertiliser = &works->fertiliser;
    int kind = drip_spec_arg(spec, "headworks")->choice;
    if (!drip_analysis_read(&works->water, spec, error) ||
        !drip_filter_read(&works->filter, spec, error) ||
        !drip_treatment_read(&works->treatment, &works->water, spec, error) ||
        !drip_fertiliser_read(&works->fertiliser, spec, error))
        return FALSE;
    for (const DripParam *key = drip_intake_keys; key->name != NULL; key++)
        works->has_intake |=
            drip_spec_given(spec, key->name) && drip_spec_number(spec, key->name) != 0;
    works->safety = drip_safety_read(spec);
    works->garden = kind == GARDEN || (kind == AUTO && area_m2 <= LARGEST_GARDEN_M2);
    works->feeds =
        fertiliser->dose_kg_ha > 0 || fertiliser->content_mg_l > 0 || fertiliser->stock_l > 0;
    works->flush_velocity = drip_spec_number(spec, "flush_velocity");
    works->flush_end_head_m = drip_spec_number(spec, "flush_end_head");
    works->max_filter_loss_m =
        head_m < AMPLE_HEAD_M ? FILTER_SHARE_OF_TANK * MAX(head_m, 0.1) : NAN;
    if (works->garden && works->filter.kind == DRIP_ANY_FILTER &&
        works->water.kind == DRIP_ANY_WATER && works->water.hazard == DRIP_UNTESTED)
        works->filter.kind = DRIP_SCREEN;
    works->filter.kind = drip_works_filter(works, least_lph).kind;
    return TRUE;
}

DripFilter drip_works_filter(const DripWorks *works, double flow_lph)
{
    return drip_filter(&works->filter, &works->water, flow_lph, works->max_filter_loss_m);
}

double drip_works_loss_m(const DripWorks *works, double flow_lph)
{
    gboolean metered = !works->garden && isnan(works->max_filter_loss_m);
    return drip_works_filter(works, flow_lph).loss_m + (metered ? METER_LOSS_M : 0);
}
