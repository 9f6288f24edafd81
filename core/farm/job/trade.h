/* Figures and sizes in the words of the trade, metric or US. */
#pragma once

#include "farm/job/stock.h"

/* To two digits, or three from 100 on: "23 m3/h", "15 psi". A DRIP_LENGTH is in m or ft. */
DripWords drip_trade(double value, DripQuantity quantity, gboolean us);

/* The same, but never less than the value: for what must suffice. */
DripWords drip_trade_up(double value, DripQuantity quantity, gboolean us);

/* To four digits, for a limit and what is beyond it, or for a figure that is to be typed. */
DripWords drip_trade_closely(double value, DripQuantity quantity, gboolean us);

/* The value that drip_trade() shows. */
double drip_trade_value(double value, DripQuantity quantity, gboolean us);

/* A value above 0 that has two digits in the unit that it is shown in. */
double drip_trade_round(double value, DripQuantity quantity, gboolean us,
                        double (*rounding)(double));

gboolean drip_pipe_is_in_inches(const DripStockPipe *pipe);

/* The size by which a fitting or a valve is ordered. */
typedef struct {
    const char *label; /* a catalogue's, such as "2-1/2 in"; NULL for a size in mm */
    double mm;
    gboolean is_bore; /* nothing else is known of the pipe */
} DripTradeSize;

DripTradeSize drip_trade_size(const DripStockPipe *pipe);

/* "63 mm", "52 mm bore" or "2-1/2 in". */
DripWords drip_trade_size_words(DripTradeSize size);
