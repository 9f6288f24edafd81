/* A farm as the user described it: what there is, what it needs, and what things cost. */
#pragma once

#include "farm/job/crop.h"
#include "farm/job/supply.h"
#include "farm/job/trade.h"
#include "hydraulics/design.h"
#include "input/table.h"
#include "land/land.h"

#define DRIP_MAX_FARM_EMITTERS 20000000
#define DRIP_MAX_FARM_LINES 50000 /* of laterals, across all the fields */

/* What the valves of a field are set for. */
typedef enum { DRIP_SET_MEAN_FLOW, DRIP_SET_INLET_HEAD, DRIP_SET_LEAST_HEAD } DripSetting;

/* What is laid in one field. It owns nothing, so advice can vary a copy. */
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

/* In the user's money. A price that follows a flow is per m3/h. */
typedef struct {
    double factor; /* of the examples, and already in those below */
    double takeoff;
    double valve, valve_flow;
    double headworks, headworks_flow;
    double pump, pump_power; /* the second per kW at the shaft */
    double trench, submain_trench;
    double fittings;     /* a share of the price of submains and the main */
    double spare;        /* a share of every length */
    double energy;       /* per kWh */
    double annual_hours; /* NAN to go by peak_days */
    double peak_days;
    double worth; /* today, of a payment of 1 in every year that is counted */
} DripPrices;

typedef struct {
    const DripLand *land;
    DripPlanting *plantings; /* one for each plot */
    DripSupply supply;
    DripPrices prices;
    DripStockTerms terms;
    DripStock submain_pipes, main_pipes;
    double hours;
    double valve_loss_m;
    gboolean valve_loss_given;
    double block_flow_lph; /* the most for one valve; INFINITY without a limit */
    double main_velocity_m_s;
    double closing_s;
    gboolean telescopic;    /* a submain may have two sizes */
    gboolean head_may_fall; /* under the emitters' nominal one, to suit a tank or tap */
} DripJob;

extern const DripParam drip_planting_keys[];
extern const DripParam drip_farm_keys[];
extern const DripParam drip_price_keys[];

/* Fills a zeroed job, which needs clearing either way. */
gboolean drip_job_read(DripJob *job, const DripSpec *spec, DripCall *call);
void drip_job_clear(DripJob *job);

/* A copy with plantings of its own, which borrows the rest. */
DripJob *drip_job_vary(const DripJob *job);
void drip_job_free_varied(DripJob *job);

/* Gives a varied job a tank or tap of this head or, with NAN, a pump that is to be found. */
void drip_job_set_source(DripJob *job, double head_m);

/* The spec of each field, with its row of `fields` and its dripline's figures laid over it.
 * `groups` are the keys that may differ by field. They borrow from the spec. NULL when refused. */
GPtrArray *drip_field_specs(const DripSpec *spec, const DripLand *land, DripKeyGroups groups,
                            DripCall *call);

/* FALSE for a table that is left out, or is still only a header. */
gboolean drip_table_has_rows(const DripArg *arg);

/* The plot that a cell names; a blank will do for the only one. -1 when refused. */
int drip_table_field(const DripTable *table, int row, int column, const DripLand *land,
                     GError **error);

gboolean drip_planting_read(DripPlanting *planting, const DripSpec *spec, DripCall *call);
void drip_planting_set_emitter(DripPlanting *planting, double flow_lph, double exponent);
gboolean drip_planting_compensates(const DripPlanting *planting);
DripSetting drip_planting_setting(const DripPlanting *planting);

/* The mean head that the valves aim at; for DRIP_SET_LEAST_HEAD, the least. */
double drip_planting_head_m(const DripPlanting *planting);
double drip_planting_outlet_lph(const DripPlanting *planting);

/* Its limits, with the rules of thumb that stand in for those not given. */
DripLimits drip_planting_limits(const DripPlanting *planting);
double drip_planting_price(const DripPlanting *planting, const DripPrices *prices);

/* A figure in the units that the job is worded in. */
static inline DripWords drip_job_show(const DripJob *job, double value, DripQuantity quantity)
{
    return drip_trade_closely(value, quantity, job->supply.works.us_units);
}

static inline double drip_planting_line_spacing_m(const DripPlanting *planting)
{
    return planting->row_spacing_m / planting->laterals_per_row;
}
