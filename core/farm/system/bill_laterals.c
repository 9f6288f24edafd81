/* The laterals of a block, with their drippers, lead tubes, take-offs and ends. */
#include "farm/system/billing.h"

#define INCH_M (DRIP_INCH_MM / 1000)
#define CONNECTOR_SHARE (5.0 / 7) /* of takeoff_price; the rest is the end closure's */

static double three_digits(double value)
{
    return g_ascii_strtod(drip_digits(value, 3).text, NULL);
}

static DripItemSize lateral_size(const DripPlanting *planting, gboolean us)
{
    double spacing_m = planting->lateral.spacing_m;
    DripItemSize size = {.bore_mm = us ? drip_trade_value(planting->bore_mm, DRIP_BORE, TRUE)
                                       : three_digits(planting->bore_mm)};
    if (planting->emitter_price > 0)
        return planting->tube != NULL ? (DripItemSize){planting->tube} : size;
    size.spacing_m =
        us ? INCH_M * three_digits(spacing_m / INCH_M) : three_digits(100 * spacing_m) / 100;
    if (planting->dripline != NULL)
        return (DripItemSize){planting->dripline->name, .spacing_m = size.spacing_m};
    size.flow_lph = us ? drip_trade_value(planting->flow_lph, DRIP_FLOW, TRUE)
                       : three_digits(planting->flow_lph);
    size.compensating = drip_planting_compensates(planting);
    size.head_m = size.compensating ? 0 : drip_trade_value(planting->nominal_head_m, DRIP_HEAD, us);
    return size;
}

void drip_bill_laterals(DripBilling *billing, const DripBlock *block)
{
    const DripPlanting *planting = drip_block_planting(billing->layout, block);
    const DripPrices *prices = billing->prices;
    gboolean plain = planting->emitter_price > 0;
    DripItemSize bore = {.bore_mm = three_digits(planting->bore_mm)};
    DripItemSize dripper = {.flow_lph =
                                drip_trade_value(planting->flow_lph, DRIP_FLOW, billing->us),
                            .compensating = drip_planting_compensates(planting)};
    double drippers = drip_solved_block(billing->farm->solution, block)->summary.outlets *
                      planting->lateral.emitters_per_outlet;
    double price = drip_planting_price(planting, prices);
    double lead_m = 0;
    for (int i = 0; i < block->n_laterals; i++)
        lead_m += drip_block_lateral(billing->layout, block, i)->lead_m;
    /* Where the laterals are plain tube, the leads are cut from the same coils. */
    drip_bill_add(billing, (DripBillLine){plain ? DRIP_ITEM_PLAIN_LATERAL : DRIP_ITEM_DRIPLINE,
                                          lateral_size(planting, billing->us),
                                          block->lateral_m + (plain ? lead_m : 0), price,
                                          !isnan(planting->lateral_price), prices->lateral_coil_m});
    drip_bill_add(billing,
                  plain ? (DripBillLine){DRIP_ITEM_DRIPPER, dripper, drippers,
                                         planting->emitter_price, TRUE, NAN}
                        : (DripBillLine){DRIP_ITEM_LEAD_TUBE, bore, lead_m,
                                         MIN(price, DRIP_PLAIN_TUBE_PRICE * prices->factor)});
    drip_bill_pieces(billing, DRIP_ITEM_TAKEOFF, bore, block->n_laterals,
                     CONNECTOR_SHARE * prices->takeoff, DRIP_PRICE_TAKEOFF);
    drip_bill_pieces(billing, DRIP_ITEM_END_CLOSURE, bore, block->n_laterals,
                     (1 - CONNECTOR_SHARE) * prices->takeoff, DRIP_PRICE_TAKEOFF);
}
