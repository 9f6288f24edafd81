/* What the user said of all that stands at the source, beyond the pump: the well, the water, the
 * feeding and the flushing. */
#pragma once

#include "headworks/fertigation.h"
#include "headworks/filter.h"
#include "headworks/source.h"
#include "headworks/treatment.h"
#include "headworks/valves.h"

typedef struct {
    DripSource source;
    gboolean has_intake; /* something is known of the way from the water to the pump */
    DripSafety safety;
    DripAnalysis water;

    DripFilterWishes filter; /* with its kind settled, so that its loss holds for every design */
    double max_filter_loss_m;
    DripTreatment treatment;
    DripFertiliser fertiliser;
    gboolean feeds;  /* an amount of fertiliser is given */
    gboolean garden; /* it does without meter, injector and the like */
    double flush_velocity;
    double flush_end_head_m;
} DripWorks;

extern const DripParam drip_works_keys[];

#define DRIP_WORKS_KEY_GROUPS                                                                      \
    drip_intake_keys, drip_storage_keys, drip_safety_keys, drip_analysis_keys, drip_filter_keys,   \
        drip_treatment_keys, drip_fertigation_keys, drip_works_keys

/* Reads all but `source`, which the pump needs first. `head_m` is that of a tank or tap, and NAN
 * for a pump. */
gboolean drip_works_read(DripWorks *works, const DripSpec *spec, double area_m2, double least_lph,
                         double head_m, GError **error);

DripFilter drip_works_filter(const DripWorks *works, double flow_lph);

/* In the filter when it is due for cleaning, and in the meter and check valve. */
double drip_works_loss_m(const DripWorks *works, double flow_lph);
