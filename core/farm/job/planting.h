/* What is laid in one field, and what its valves aim at. */
#pragma once

#include "catalogues/pipe.h"
#include "farm/job/crop.h"
#include "hydraulics/design.h"

/* The greatest head of a usual compensating dripline; a rule of thumb. */
#define DRIP_COMPENSATING_TOP_M 35.0

/* What the valves of a field are set for. */
typedef enum { DRIP_SET_MEAN_FLOW, DRIP_SET_INLET_HEAD, DRIP_SET_LEAST_HEAD } DripSetting;

/* It owns nothing, so a copy can be varied. */
typedef struct {
    DripDesign lateral;       /* emitter, spacing, connection, friction and limits; no tables */
    const DripPipe *dripline; /* when one was named */
    const char *tube;         /* the lateral's pipe, when one was named; else NULL */
    double bore_mm;
    double rating_m; /* 0 or NAN when unknown */
    double flow_lph; /* of one emitter, at nominal_head_m */
    double nominal_head_m;
    double takeoff_coefficient;
    double row_spacing_m;
    int laterals_per_row;
    double headland_m;
    double direction_deg; /* NAN when it is to be proposed */
    double demand_mm;
    double efficiency;    /* that demand_mm allows for */
    double lateral_price; /* NAN for the example; see drip_planting_price() */
    double emitter_price;
    gboolean by_field; /* the job has a table of fields */
    DripFieldCrop crop;
} DripPlanting;

gboolean drip_planting_read(DripPlanting *planting, const DripSpec *spec, DripCall *call);
gboolean drip_planting_compensates(const DripPlanting *planting);
DripSetting drip_planting_setting(const DripPlanting *planting);

/* The mean head that the valves aim at; for DRIP_SET_LEAST_HEAD, the least. */
double drip_planting_head_m(const DripPlanting *planting);
double drip_planting_outlet_lph(const DripPlanting *planting);

/* Its limits, with the rules of thumb that stand in for those not given. */
DripLimits drip_planting_limits(const DripPlanting *planting);

static inline double drip_planting_line_spacing_m(const DripPlanting *planting)
{
    return planting->row_spacing_m / planting->laterals_per_row;
}
