/* What things cost, and the lengths in which they are sold. The price of a pipe is in its stock. */
#pragma once

#include "farm/job/planting.h"
#include "input/spec.h"

/* The example price of a metre of plain tube or tape. */
#define DRIP_PLAIN_TUBE_PRICE 0.15

/* Keys of prices, as bits. */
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

/* In the user's money. A price that follows a flow is per m3/h. */
typedef struct {
    double factor;  /* of the examples, and already in those below */
    double plastic; /* per kg of a pipe that has no price */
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
    double worth;        /* today, of a payment of 1 in every year that is counted */
    double tank;         /* per m3 */
    double drive, solar; /* per kW */
    unsigned typed;      /* of DripPriceKey: the prices that are the user's, and no examples */
    double lateral_coil_m, pipe_coil_m;
    double stick_m; /* NAN to go by the pipe */
} DripPrices;

DripPrices drip_prices_read(const DripSpec *spec, gboolean us_units);

/* Of a metre of its lateral. */
double drip_planting_price(const DripPlanting *planting, const DripPrices *prices);
