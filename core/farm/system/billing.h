/* What the files that draw up a bill share. */
#pragma once

#include "farm/system/bill_line.h"
#include "farm/system/farm.h"

typedef struct {
    GArray *lines;
    const DripFarm *farm;
    const DripLayout *layout;
    const DripPrices *prices;
    const DripWorks *works;
    gboolean us;
} DripBilling;

/* Each adds to the line of that kind and size, if there is one. */
void drip_bill_add(DripBilling *billing, DripBillLine line);
void drip_bill_pieces(DripBilling *billing, DripItemKind kind, DripItemSize size, double count,
                      double price, DripPriceKey key);

static inline gboolean drip_bill_is_typed(const DripBilling *billing, DripPriceKey key)
{
    return (billing->prices->typed & key) != 0;
}

/* FALSE for a piece of main so short that fittings bridge it. */
gboolean drip_bill_has_pipe(const DripNode *node);

/* The length of a coil of this pipe; 0 when it comes in sticks. */
double drip_bill_coil_m(const DripBilling *billing, const DripStockPipe *pipe);

/* The parts of a bill, each in a file of its name. */
void drip_bill_laterals(DripBilling *billing, const DripBlock *block);
void drip_bill_fittings(DripBilling *billing, double pipes_cost);
void drip_bill_valves(DripBilling *billing);
void drip_bill_headworks(DripBilling *billing);
