/* The pipes that a farm may be built of, with all that a search asks about each worked out. */
#pragma once

#include "catalogues/offer.h"
#include "headworks/valves.h"

typedef struct {
    const char *name;       /* as a layout and a bill call it */
    const DripPipe *listed; /* its entry in the catalogues, or NULL */
    double size_mm;         /* as the trade calls it: the outside, where that is known */
    double price;           /* per m */
    gboolean priced;        /* by the user, not by its weight */
    double rating_m;        /* in water of the farm's temperature; INFINITY when unknown */
    double wave_speed_m_s;
    double area_lph;   /* the flow at 1 m/s */
    double resistance; /* roughly, the gradient over drip_flow_power() */
    DripBore bore;
} DripStockPipe;

/* What every pipe of a job has in common. */
typedef struct {
    DripFriction friction;
    DripSafety safety;
    double plastic_price; /* per kg */
    GStringChunk *names;
    GArray *price_list; /* as in farm/job/price_list.h */
} DripStockTerms;

typedef struct {
    int count;
    DripStockPipe at[DRIP_MAX_OFFERS]; /* by rising bore */
} DripStock;

/* Each adds to a stock that starts empty: an argument such as `pipes`, or a catalogue. */
gboolean drip_stock_read(DripStock *stock, const DripStockTerms *terms, const DripArg *pipes,
                         GError **error);
gboolean drip_stock_add_catalogue(DripStock *stock, const DripStockTerms *terms, const char *name);

/* The pipe that a cell names or measures; from the stock if it is there, else priced by weight. */
gboolean drip_stock_find(const DripStock *stock, const DripStockTerms *terms, const DripCell *cell,
                         DripStockPipe *pipe, GError **error);

/* The flow to the power 1.75, with the same bits on every machine. */
static inline double drip_flow_power(double flow_lph)
{
    return flow_lph * sqrt(flow_lph * sqrt(flow_lph));
}
