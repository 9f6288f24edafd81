/* All that stands at the source. */
#include "farm/system/billing.h"
#include "farm/system/dosing.h"

/* The shares of the headworks' price. */
#define FILTER_SHARE 0.55
#define INJECTOR_SHARE 0.17
#define STOCK_TANK_SHARE 0.04
#define METER_SHARE 0.12
#define CHECK_SHARE 0.05
#define SHUT_OFF_SHARE 0.04
#define GAUGE_SHARE 0.015

/* Rules of thumb. */
#define MEDIA_PER_FILTER 2.5 /* in price, as are the next two */
#define GARDEN_PER_FILTER 0.5
#define SEPARATOR_PER_FILTER 0.5
#define LEAST_STOCK_TANK_L 50
#define HIGHEST_STAND_M 5             /* a lower tank feeds by gravity, without meter or gauge */
#define INTAKE_KG_PER_M_AT_100_MM 3.0 /* about PN16 */
#define HEADWORKS_VELOCITY_M_S 2.0
#define GRAVITY_VELOCITY_M_S 0.7
#define DIAL_RESERVE 1.3     /* times the greatest head */
#define NOMINAL_PER_BORE 0.9 /* an intake may be of a size that is this share of its bore */

static void add(DripBilling *billing, DripItemKind kind, DripItemSize size, double count,
                double share)
{
    const DripPrices *prices = billing->prices;
    double price =
        prices->headworks + prices->headworks_flow * billing->farm->solution->pump_flow_lph / 1000;
    drip_bill_pieces(billing, kind, size, count, share * price, DRIP_PRICE_HEADWORKS);
}

static DripItemSize for_flow(double flow_lph)
{
    return (DripItemSize){.flow_lph = flow_lph};
}

static void add_filter(DripBilling *billing)
{
    static const DripItemKind kinds[] = {[DRIP_SCREEN] = DRIP_ITEM_SCREEN_FILTER,
                                         [DRIP_DISC] = DRIP_ITEM_DISC_FILTER,
                                         [DRIP_MEDIA] = DRIP_ITEM_MEDIA_FILTER};
    const DripFilter *filter = &billing->farm->system->filter;
    double times = filter->kind == DRIP_MEDIA ? MEDIA_PER_FILTER
                   : billing->works->garden   ? GARDEN_PER_FILTER
                                              : 1;
    add(billing, DRIP_ITEM_SAND_SEPARATOR, for_flow(billing->farm->solution->pump_flow_lph),
        filter->separator, SEPARATOR_PER_FILTER * FILTER_SHARE);
    add(billing, kinds[filter->kind], (DripItemSize){0}, 1, FILTER_SHARE * times);
}

static void add_injectors(DripBilling *billing)
{
    const DripFarm *farm = billing->farm;
    const DripTreatment *treatment = &billing->works->treatment;
    DripShiftDosing most = {.acid_lph = NAN};
    for (int i = 1; i <= farm->solution->n_shifts; i++) {
        if (farm->solution->shifts[i].flow_lph == 0)
            continue;
        DripShiftDosing dosing = drip_farm_dosing(farm, i);
        most.feed.rate_lph = fmax(most.feed.rate_lph, dosing.feed.rate_lph);
        most.feed.stock_l += fmax(dosing.feed.stock_l, 0);
        most.chlorine_lph = fmax(most.chlorine_lph, dosing.chlorine_lph);
        most.acid_lph = fmax(most.acid_lph, dosing.acid_lph);
    }
    double stock_l = drip_usual_tank_l(MAX(most.feed.stock_l, LEAST_STOCK_TANK_L), billing->us);
    add(billing, DRIP_ITEM_INJECTOR, for_flow(most.feed.rate_lph), 1, INJECTOR_SHARE);
    add(billing, DRIP_ITEM_STOCK_TANK, (DripItemSize){.volume_l = stock_l}, 1, STOCK_TANK_SHARE);
    if (billing->works->garden)
        return;
    add(billing, DRIP_ITEM_CHLORINE_PUMP, for_flow(most.chlorine_lph), treatment->chlorinate,
        INJECTOR_SHARE);
    add(billing, DRIP_ITEM_ACID_PUMP, for_flow(most.acid_lph), most.acid_lph > 0, INJECTOR_SHARE);
}

static void add_controls(DripBilling *billing)
{
    const DripSystem *system = billing->farm->system;
    const DripWorks *works = billing->works;
    double flow_lph = billing->farm->solution->pump_flow_lph;
    gboolean gravity = !system->pumped && system->standing_m <= HIGHEST_STAND_M;
    gboolean tap = !system->pumped && isnan(system->tank.volume_l) && !gravity;
    DripTradeSize size = {
        drip_valve_size_for(flow_lph, gravity ? GRAVITY_VELOCITY_M_S : HEADWORKS_VELOCITY_M_S)
            ->name};
    double dial_m = DIAL_RESERVE * fmin(system->standing_m, system->relief_m);
    static const double dials_bar[] = {1, 2.5, 4, 6, 10, 16, 25, 40, 100, 250};
    static const double dials_psi[] = {15, 30, 60, 100, 160, 200, 300, 600, 1500, 3000};
    const double *dial = billing->us ? dials_psi : dials_bar;
    for (int i = 1; i < 10 && *dial * (billing->us ? 0.703 : 10.2) < dial_m; i++)
        dial++;
    /* A garden's one valve shuts it off as well. */
    add(billing, DRIP_ITEM_SHUT_OFF_VALVE, (DripItemSize){.size = size},
        !works->garden || drip_count_blocks(billing->layout) > 1, SHUT_OFF_SHARE);
    if (gravity)
        return;
    add(billing, tap ? DRIP_ITEM_BACKFLOW_PREVENTER : DRIP_ITEM_CHECK_VALVE,
        (DripItemSize){.size = size}, tap || system->injects, CHECK_SHARE);
    add(billing, DRIP_ITEM_WATER_METER, (DripItemSize){.size = size, .flow_lph = flow_lph},
        !works->garden, METER_SHARE);
    add(billing, DRIP_ITEM_GAUGE, (DripItemSize){.dial = *dial}, works->garden ? 1 : 2,
        GAUGE_SHARE);
}

static void add_intake(DripBilling *billing)
{
    const DripSystem *system = billing->farm->system;
    const DripIntake *intake = &system->intake;
    double step_m = billing->us ? DRIP_FOOT_M : 1;
    if (isnan(intake->length_m))
        return;
    DripItemSize nominal = {.size = {drip_valve_size(NOMINAL_PER_BORE * intake->bore_mm)->name}};
    DripItemSize size = isnan(billing->works->source.bore_mm)
                            ? nominal
                            : (DripItemSize){.bore_mm = intake->bore_mm};
    double price =
        billing->prices->plastic * INTAKE_KG_PER_M_AT_100_MM * pow(intake->bore_mm / 100, 2);
    size.head_m = intake->submerged ? system->shutoff_m : 0;
    drip_bill_add(billing,
                  (DripBillLine){intake->submerged ? DRIP_ITEM_RISING_PIPE : DRIP_ITEM_SUCTION_PIPE,
                                 size, step_m * ceil(intake->length_m / step_m), price,
                                 drip_bill_is_typed(billing, DRIP_PRICE_PLASTIC)});
    add(billing, DRIP_ITEM_FOOT_VALVE, nominal, !intake->submerged && intake->lift_m > 0,
        CHECK_SHARE);
}

static void add_pump(DripBilling *billing)
{
    const DripSystem *system = billing->farm->system;
    const DripPrices *prices = billing->prices;
    const DripPumps *pumps = &billing->farm->job->supply.pumps;
    gboolean listed = !isnan(system->pump.price);
    double price =
        listed ? system->pump.price : prices->pump + prices->pump_power * system->motor_kw;
    if (system->buys_pump) {
        drip_bill_add(
            billing,
            (DripBillLine){system->intake.submerged ? DRIP_ITEM_SUBMERSIBLE_PUMP : DRIP_ITEM_PUMP,
                           {0},
                           pumps->units,
                           price,
                           listed || drip_bill_is_typed(billing, DRIP_PRICE_PUMP),
                           NAN});
        add_intake(billing);
    }
    drip_bill_pieces(billing, DRIP_ITEM_DRIVE, (DripItemSize){.power_kw = system->motor_kw},
                     pumps->variable * pumps->units, prices->drive * system->motor_kw,
                     DRIP_PRICE_DRIVE);
    gboolean modules = system->solar.modules > 0;
    double power_kw = modules ? billing->works->source.module_kw : system->solar.array_kw;
    drip_bill_pieces(billing, modules ? DRIP_ITEM_SOLAR_MODULE : DRIP_ITEM_SOLAR_ARRAY,
                     (DripItemSize){.power_kw = power_kw},
                     modules ? system->solar.modules : power_kw > 0, prices->solar * power_kw,
                     DRIP_PRICE_SOLAR);
}

/* Whoever gives source_head is taken to have the tank, unless it is priced or must store. */
static void add_tank(DripBilling *billing)
{
    const DripSource *source = &billing->works->source;
    double volume_l = billing->farm->system->tank.volume_l;
    gboolean wanted = source->storage_days > 0 || drip_bill_is_typed(billing, DRIP_PRICE_TANK);
    if (wanted && isnan(source->tank_volume_l) && volume_l > 0)
        drip_bill_pieces(billing, DRIP_ITEM_TANK, (DripItemSize){.volume_l = volume_l}, 1,
                         billing->prices->tank * volume_l / 1000, DRIP_PRICE_TANK);
}

void drip_bill_headworks(DripBilling *billing)
{
    add_filter(billing);
    if (billing->farm->system->injects)
        add_injectors(billing);
    add_controls(billing);
    if (billing->farm->system->pumped)
        add_pump(billing);
    add_tank(billing);
}
