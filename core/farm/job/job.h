/* A farm as the user described it: what there is, what it needs, and what things cost. */
#pragma once

#include "farm/job/prices.h"
#include "farm/job/supply.h"
#include "farm/job/trade.h"
#include "land/land.h"

#define DRIP_MAX_FARM_EMITTERS 20000000
#define DRIP_MAX_FARM_LINES 50000 /* of laterals, across all the fields */

typedef struct {
    const DripLand *land;
    DripSpec *spec;          /* that it was read from, less the land and the layout */
    DripPlanting *plantings; /* one for each plot */
    DripSupply supply;
    DripPrices prices;
    DripStockTerms terms;
    DripStock submain_pipes, main_pipes;
    double hours;
    double valve_loss_m;
    double block_flow_lph; /* the most for one valve; INFINITY without a limit */
    double main_velocity_m_s;
    double closing_s;
    gboolean telescopic;    /* a submain may have two sizes */
    gboolean head_may_fall; /* under the emitters' nominal one, to suit a tank or tap */
    gboolean us_units;      /* of its words, and of the sizes that are sold */
} DripJob;

/* A key with a new value, in the key's own unit. A blank clears it. */
typedef struct {
    const char *key;
    int field; /* -1 for the whole farm */
    DripCell value;
} DripChange;

/* NULL when refused. */
DripJob *drip_job_read(const DripSpec *spec, DripCall *call);

/* The job on the same land, read again with a list of DripChange; NULL when that is refused. It
 * borrows from both. */
DripJob *drip_job_changed(const DripJob *job, const GArray *changes);
void drip_job_free(DripJob *job);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripJob, drip_job_free)

/* A figure in the units that the job is worded in. */
static inline DripWords drip_job_show(const DripJob *job, double value, DripQuantity quantity)
{
    return drip_trade_closely(value, quantity, job->us_units);
}
