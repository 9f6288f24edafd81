/* What the user said of all that stands at the source, beyond the pump: the well, the water, the
 * feeding and flushing, and how things are sold. */
#pragma once

#include "headworks/fertigation.h"
#include "headworks/filter.h"
#include "headworks/source.h"
#include "headworks/treatment.h"
#include "headworks/valves.h"

/* The keys of prices, as bits. */
typedef enum {
    DRIP_PRICE_PLASTIC = 1,
    DRIP_PRICE_TAKEOFF = 2,
    DRIP_PRICE_VALVE = 4,
    DRIP_PRICE_HEADWORKS = 8,
    DRIP_PRICE_PUMP = 16,
    DRIP_PRICE_TRENCH = 32,
    DRIP_PRICE_TANK = 64,
    DRIP_PRICE_DRIVE = 128,
    DRIP_PRICE_SOLAR = 256,
} DripPriceKey;

typedef struct {
    DripSource source;
    gboolean has_intake; /* something is known of the way from the water to the pump */
    DripSafety safety;
    DripAnalysis water;
    double least_lph; /* that gives a day's water in 24 hours */
    DripFilterKind asked_filter;
    DripFilterWishes filter; /* with its kind settled, so that its loss holds for every design */
    double max_filter_loss_m;
    DripTreatment treatment;
    DripFertiliser fertiliser;
    gboolean feeds;  /* an amount of fertiliser is given */
    gboolean garden; /* it does without meter, injector and the like */
    double flush_velocity;
    double flush_end_head_m;
    gboolean us_units;
    double lateral_coil_m;
    double pipe_coil_m;
    double stick_m;     /* NAN to go by the pipe */
    double tank_price;  /* per m3 */
    double drive_price; /* per kW, as is the next */
    double solar_price;
    unsigned typed; /* of DripPriceKey */
} DripWorks;

extern const DripParam drip_works_keys[];

#define DRIP_WORKS_KEY_GROUPS                                                                      \
    drip_intake_keys, drip_storage_keys, drip_safety_keys, drip_analysis_keys, drip_filter_keys,   \
        drip_treatment_keys, drip_fertigation_keys, drip_works_keys

/* Reads all but `source`, which the pump needs first. */
gboolean drip_works_read(DripWorks *works, const DripSpec *spec, double area_m2, double least_lph,
                         GError **error);

/* Settles the filter for a tank or tap of this head; NAN for a pump. */
void drip_works_suit(DripWorks *works, double head_m);

DripFilter drip_works_filter(const DripWorks *works, double flow_lph);

/* In the filter when it is due for cleaning, and in the meter and check valve. */
double drip_works_loss_m(const DripWorks *works, double flow_lph);
