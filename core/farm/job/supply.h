/* All that lies before the main: the water, a pump or a tank, and the headworks. A source's head is
 * counted from the water; what is left after drip_supply_loss_m() enters the main. */
#pragma once

#include "farm/job/works.h"
#include "functions/call.h"
#include "headworks/pump.h"

typedef struct {
    DripPumps pumps;
    double head_m;         /* of a tank or tap; NAN for a pump */
    double flow_lph;       /* the most that the source gives; INFINITY without a limit */
    double control_loss_m; /* as given, or else the works' own at about the farm's flow */
    gboolean control_loss_given;
    DripWorks works;
} DripSupply;

extern const DripParam drip_supply_keys[];

/* Fills a zeroed supply, which needs clearing either way. The farm has this area, and its day's
 * water needs at least this flow. */
gboolean drip_supply_read(DripSupply *supply, const DripSpec *spec, double area_m2,
                          double least_lph, DripCall *call);
void drip_supply_clear(DripSupply *supply);

/* Whether a pump is to be bought: FALSE for a tank, a tap, or a pump that the user has. */
gboolean drip_supply_buys_pump(const DripSupply *supply);

/* Up to the ground at the source, and then through the headworks as well. */
double drip_supply_lift_m(const DripSupply *supply, double flow_lph);
double drip_supply_loss_m(const DripSupply *supply, double flow_lph);

/* The headworks alone. */
double drip_supply_control_m(const DripSupply *supply, double flow_lph);

/* INFINITY for a pump that is to be bought. */
double drip_supply_head_m(const DripSupply *supply, double flow_lph);

/* What the source gives, and the user's pump can deliver. */
double drip_supply_most_lph(const DripSupply *supply);

/* The power drawn while the source gives a flow at a head; 0 for a tank or tap. */
double drip_supply_input_kw(const DripSupply *supply, double flow_lph, double head_m);
double drip_supply_shaft_kw(const DripSupply *supply, double flow_lph, double head_m);
