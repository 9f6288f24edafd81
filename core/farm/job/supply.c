#include "farm/job/supply.h"

#include "headworks/power.h"

const DripParam drip_supply_keys[] = {
    {"source_flow", DRIP_ANY_FLOW, DRIP_OPTIONAL, .help = "The most that the source gives"},
    {"source_head", DRIP_HEAD, DRIP_WITHIN(0, 2000), DRIP_OPTIONAL,
     .help = "In place of a pump, the head of a tank or tap above the ground at the source"},
    {"control_loss", DRIP_HEAD, DRIP_WITHIN(0, 1000), DRIP_OPTIONAL,
     .help = "The head lost in filters, injector and meter; if left out, that of the filter that "
             "is chosen, and 1 m for a meter"},
    {NULL},
};

gboolean drip_supply_read(DripSupply *supply, const DripSpec *spec, double area_m2,
                          double least_lph, DripCall *call)
{
    DripWorks *works = &supply->works;
    supply->flow_lph = drip_spec_number_or(spec, "source_flow", INFINITY);
    if (!drip_source_read(&works->source, spec, &call->error) ||
        !drip_pumps_read(&supply->pumps, spec, works->source.rest_m, &call->error))
        return FALSE;
    supply->head_m = supply->pumps.models == NULL ? drip_spec_number(spec, "source_head") : NAN;
    if (!drip_works_read(works, spec, area_m2, least_lph, supply->head_m, &call->error))
        return FALSE;
    supply->control_loss_given = drip_spec_given(spec, "control_loss");
    supply->control_loss_m =
        drip_spec_number_or(spec, "control_loss", drip_works_loss_m(works, least_lph));
    if (!isnan(supply->head_m) && works->has_intake)
        drip_note(call, "lift is not used, as source_head is counted from the ground");
    return TRUE;
}

void drip_supply_clear(DripSupply *supply)
{
    drip_pumps_clear(&supply->pumps);
}

gboolean drip_supply_buys_pump(const DripSupply *supply)
{
    return isnan(supply->head_m) && drip_pumps_owned(&supply->pumps) == NULL;
}

/* The riser is sized for the flow asked about, so a small shift's loss is never understated. */
double drip_supply_lift_m(const DripSupply *supply, double flow_lph)
{
    return isnan(supply->head_m) && supply->works.has_intake
               ? drip_intake(&supply->works.source, flow_lph, flow_lph, NAN).head_m
               : 0;
}

double drip_supply_control_m(const DripSupply *supply, double flow_lph)
{
    return supply->control_loss_given || isnan(supply->works.filter.kv)
               ? supply->control_loss_m
               : drip_works_loss_m(&supply->works, flow_lph);
}

double drip_supply_loss_m(const DripSupply *supply, double flow_lph)
{
    return drip_supply_lift_m(supply, flow_lph) + drip_supply_control_m(supply, flow_lph);
}

double drip_supply_head_m(const DripSupply *supply, double flow_lph)
{
    const DripPumpModel *own = drip_pumps_owned(&supply->pumps);
    if (own != NULL)
        return MAX(drip_pump_head_m(&own->curve, flow_lph, NULL), 0);
    return isnan(supply->head_m) ? INFINITY : supply->head_m;
}

double drip_supply_most_lph(const DripSupply *supply)
{
    const DripPumpModel *own = drip_pumps_owned(&supply->pumps);
    return own != NULL ? MIN(supply->flow_lph, own->curve.at[own->curve.count - 1].flow_lph)
                       : supply->flow_lph;
}

double drip_supply_shaft_kw(const DripSupply *supply, double flow_lph, double head_m)
{
    const DripPumps *pumps = &supply->pumps;
    const DripPumpModel *own = drip_pumps_owned(pumps);
    if (!isnan(supply->head_m) || head_m <= 0)
        return 0;
    return own != NULL
               ? drip_pump_at(pumps, own, (DripDuty){flow_lph, head_m}, pumps->variable).shaft_kw
               : drip_water_power_kw(flow_lph, head_m) / pumps->efficiency;
}

double drip_supply_input_kw(const DripSupply *supply, double flow_lph, double head_m)
{
    const DripPumps *pumps = &supply->pumps;
    return drip_supply_shaft_kw(supply, flow_lph, head_m) / pumps->motor_efficiency /
           (pumps->variable ? pumps->drive_efficiency : 1);
}
