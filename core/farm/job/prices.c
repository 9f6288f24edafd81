#include "farm/job/prices.h"

#include "headworks/power.h"

#define COMPENSATING_PRICE 0.45 /* the example for a metre of such dripline */

static double price_of(const DripSpec *spec, const char *key, double example)
{
    return drip_spec_given(spec, key) ? drip_spec_number(spec, key)
                                      : example * drip_spec_number(spec, "price_factor");
}

static unsigned typed_prices(const DripSpec *spec)
{
    static const char *const keys[] = {"plastic_price",   "takeoff_price", "valve_price",
                                       "headworks_price", "pump_price",    "trench_price",
                                       "tank_price",      "drive_price",   "solar_price"};
    unsigned typed = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        typed |= (unsigned)drip_spec_given(spec, keys[i]) << i;
    return typed;
}

DripPrices drip_prices_read(const DripSpec *spec, gboolean us_units)
{
    return (DripPrices){
        .factor = drip_spec_number(spec, "price_factor"),
        .plastic = price_of(spec, "plastic_price", 3),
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
        .tank = price_of(spec, "tank_price", 100),
        .drive = price_of(spec, "drive_price", 120),
        .solar = price_of(spec, "solar_price", 900),
        .typed = typed_prices(spec),
        .lateral_coil_m =
            drip_spec_number_or(spec, "lateral_coil", us_units ? 1000 * DRIP_FOOT_M : 500),
        .pipe_coil_m = drip_spec_number_or(spec, "pipe_coil", us_units ? 300 * DRIP_FOOT_M : 100),
        .stick_m = drip_spec_number(spec, "stick_length"),
    };
}

double drip_planting_price(const DripPlanting *planting, const DripPrices *prices)
{
    if (!isnan(planting->lateral_price))
        return planting->lateral_price;
    gboolean plain = planting->emitter_price > 0 || !drip_planting_compensates(planting);
    return prices->factor * (plain ? DRIP_PLAIN_TUBE_PRICE : COMPENSATING_PRICE);
}
