/* One line of a bill, as data. farm/results/bill_words.h puts it into words. */
#pragma once

#include "farm/job/trade.h"

/* Group by group. The comments name the parts of DripItemSize that each kind has. */
typedef enum {
    DRIP_ITEM_DRIPLINE,      /* spacing, and product or else bore, flow and head */
    DRIP_ITEM_PLAIN_LATERAL, /* product or bore */
    DRIP_ITEM_DRIPPER,       /* flow */
    DRIP_ITEM_LEAD_TUBE,     /* bore, as have the next two */
    DRIP_ITEM_TAKEOFF,
    DRIP_ITEM_END_CLOSURE,
    DRIP_ITEM_PIPE, /* product */
    DRIP_ITEM_MAIN_TRENCH,
    DRIP_ITEM_SUBMAIN_TRENCH,
    DRIP_ITEM_COUPLER, /* size, as have all fittings and valves */
    DRIP_ITEM_ELBOW_45,
    DRIP_ITEM_ELBOW_90,
    DRIP_ITEM_REDUCER, /* and outlet */
    DRIP_ITEM_TEE,
    DRIP_ITEM_VALVE_ADAPTOR,    /* and outlet */
    DRIP_ITEM_REGULATING_VALVE, /* and both heads, as have the next two */
    DRIP_ITEM_HAND_VALVE,
    DRIP_ITEM_RELIEF_VALVE,
    DRIP_ITEM_VACUUM_VALVE,
    DRIP_ITEM_END_CAP,
    DRIP_ITEM_FLUSH_VALVE,
    DRIP_ITEM_AIR_VALVE,
    DRIP_ITEM_SCREEN_FILTER, /* DripSystem describes the one filter */
    DRIP_ITEM_DISC_FILTER,
    DRIP_ITEM_MEDIA_FILTER,
    DRIP_ITEM_SAND_SEPARATOR, /* flow, as have the next three */
    DRIP_ITEM_INJECTOR,
    DRIP_ITEM_CHLORINE_PUMP,
    DRIP_ITEM_ACID_PUMP,
    DRIP_ITEM_STOCK_TANK, /* volume */
    DRIP_ITEM_SHUT_OFF_VALVE,
    DRIP_ITEM_BACKFLOW_PREVENTER,
    DRIP_ITEM_CHECK_VALVE,
    DRIP_ITEM_WATER_METER, /* size and flow */
    DRIP_ITEM_GAUGE,       /* dial */
    DRIP_ITEM_PUMP,        /* DripSystem describes the one pump */
    DRIP_ITEM_SUBMERSIBLE_PUMP,
    DRIP_ITEM_SUCTION_PIPE, /* size or bore */
    DRIP_ITEM_RISING_PIPE,  /* and head */
    DRIP_ITEM_FOOT_VALVE,
    DRIP_ITEM_DRIVE, /* power, as have the next two */
    DRIP_ITEM_SOLAR_MODULE,
    DRIP_ITEM_SOLAR_ARRAY,
    DRIP_ITEM_TANK, /* volume */
} DripItemKind;

/* What tells two items of a kind apart; the rest is 0. A lateral's figures are rounded as they are
 * ordered, so that fields which differ by less share a line. */
typedef struct {
    const char *product; /* a pipe's or a dripline's name */
    DripTradeSize size, outlet;
    double bore_mm, spacing_m, flow_lph, volume_l, power_kw;
    double head_m, top_head_m; /* valves of one size are set from the one to the other */
    double dial;               /* in bar, or in psi for a job in US units */
    gboolean compensating;
} DripItemSize;

typedef struct {
    DripItemKind kind;
    DripItemSize size;
    double quantity; /* pieces, or m */
    double price;
    gboolean typed; /* the price is the user's */
    double pack_m;  /* of a coil or stick; 0 for a length that is neither; NAN for pieces */
    gboolean sticks;
} DripBillLine;

static inline DripBillLine *drip_bill_line(const GArray *bill, guint index)
{
    return &g_array_index(bill, DripBillLine, index);
}
