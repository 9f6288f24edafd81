/* The bill: what a dealer supplies. The prices that the search knows in lumps, such as a valve with
 * its air and flush valves, are shared out among the items. */
#pragma once

#include "farm/system/system.h"

/* Sets the system's bill, strings and cost, once it has all else. */
void drip_bill_draw_up(DripSystem *system, const DripFarm *farm);

/* "4 coils of 500 m and 130 m", "12 sticks of 6 m", or "". */
DripWords drip_bill_order(const DripBillLine *line, gboolean us);

/* Between the files that draw it up. */
typedef struct {
    DripSystem *system;
    const DripFarm *farm;
    const DripPrices *prices;
    const DripWorks *works;
    const char *group;
} DripBilling;

/* Each adds to the line of that item and size, if there is one. */
void drip_bill_add(DripBilling *billing, DripBillLine line);
void drip_bill_pieces(DripBilling *billing, const char *item, const char *size, double count,
                      double price, DripPriceKey key);

/* FALSE for a piece of main so short that fittings bridge it. */
gboolean drip_bill_has_pipe(const DripNode *node);

/* The length of a coil of this pipe; 0 when it comes in sticks. */
double drip_bill_coil_m(const DripBilling *billing, const DripStockPipe *pipe);

void drip_bill_fittings(DripBilling *billing, double pipes_cost);
void drip_bill_headworks(DripBilling *billing);

const DripValveSize *drip_block_valve_size(const DripFarm *farm, const DripFarmBlock *block);

/* Whether the head before it may be so much more than it needs that it must regulate. */
gboolean drip_block_valve_regulates(const DripFarm *farm, const DripSystem *system,
                                    const DripFarmBlock *block);
