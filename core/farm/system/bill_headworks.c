/* All that stands at the source, and the valves that guard the main. */
#include "farm/results/system_words.h"
#include "farm/solve/cost.h"
#include "farm/system/bill.h"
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
#define MEDIA_PER_FILTER 2.5 /* in price, as is the next */
#define SEPARATOR_PER_FILTER 0.5
#define LEAST_STOCK_TANK_L 50
#define HIGHEST_STAND_M 5
#define INTAKE_KG_PER_M_AT_100_MM 3.0 /* about PN16 */
#define HEADWORKS_VELOCITY_M_S 2.0

G_GNUC_PRINTF(5, 6)
static void add(DripBilling *billing, const char *item, double count, double share,
                const char *format, ...)
{
    const DripPrices *prices = billing->prices;
    va_list values;
    va_start(values, format);
    g_autofree char *size = g_strdup_vprintf(format, values);
    va_end(values);
    drip_bill_pieces(
        billing, item, size, count,
        share * (prices->headworks + prices->headworks_flow * billing->farm->pump_flow_lph / 1000),
        DRIP_PRICE_HEADWORKS);
}

static void add_guards(DripBilling *billing)
{
    const DripSystem *system = billing->system;
    const DripJob *job = billing->farm->job;
    for (guint i = 0; i < system->air_valves->len; i++) {
        const DripValveSize *size =
            g_array_index(system->air_valves, DripFarmAirValve, i).valve.size;
        drip_bill_pieces(billing, "Combination air valve", size->name, 1,
                         job->prices.valve * pow(size->mm / 32, 1.5), DRIP_PRICE_VALVE);
    }
    if (system->relief_size == NULL)
        return;
    g_autofree char *size =
        g_strdup_printf("%s, set to %s", system->relief_size->name,
                        drip_trade(system->relief_m, DRIP_HEAD, billing->works->us_units).text);
    drip_bill_pieces(billing, "Relief valve", size, 1,
                     drip_cost_of_valve(job, billing->farm->pump_flow_lph / 2), DRIP_PRICE_VALVE);
}

static void add_filter(DripBilling *billing)
{
    static const char *const items[] = {[DRIP_SCREEN] = "Screen filter",
                                        [DRIP_DISC] = "Disc filter",
                                        [DRIP_MEDIA] = "Media filter"};
    const DripFilter *filter = &billing->system->filter;
    g_autofree char *size = drip_filter_words(billing->system, billing->farm);
    DripWords flow =
        drip_trade_up(billing->farm->pump_flow_lph, DRIP_FLOW, billing->works->us_units);
    add(billing, "Sand separator", filter->separator, SEPARATOR_PER_FILTER * FILTER_SHARE, "for %s",
        flow.text);
    add(billing, items[filter->kind], 1,
        FILTER_SHARE * (filter->kind == DRIP_MEDIA ? MEDIA_PER_FILTER
                        : billing->works->garden   ? 0.5
                                                   : 1),
        "%s", size);
}

static void add_injectors(DripBilling *billing)
{
    const DripFarm *farm = billing->farm;
    const DripTreatment *treatment = &billing->works->treatment;
    gboolean us = billing->works->us_units;
    DripShiftDosing most = {.acid_lph = NAN};
    for (int i = 1; i <= farm->n_shifts; i++) {
        if (farm->shifts[i].flow_lph == 0)
            continue;
        DripShiftDosing dosing = drip_farm_dosing(farm, i);
        most.feed.rate_lph = fmax(most.feed.rate_lph, dosing.feed.rate_lph);
        most.feed.stock_l += fmax(dosing.feed.stock_l, 0);
        most.chlorine_lph = fmax(most.chlorine_lph, dosing.chlorine_lph);
        most.acid_lph = fmax(most.acid_lph, dosing.acid_lph);
    }
    add(billing, "Fertiliser injector", 1, INJECTOR_SHARE, "for %s",
        drip_trade_up(most.feed.rate_lph, DRIP_FLOW, us).text);
    add(billing, "Stock tank", 1, STOCK_TANK_SHARE, "%s",
        drip_trade_up(drip_usual_tank_l(MAX(most.feed.stock_l, LEAST_STOCK_TANK_L), us),
                      DRIP_VOLUME, us)
            .text);
    add(billing, "Chlorine pump with its tank", treatment->chlorinate && !billing->works->garden,
        INJECTOR_SHARE, "for %s", drip_trade_up(most.chlorine_lph, DRIP_FLOW, us).text);
    if (most.acid_lph > 0 && !billing->works->garden)
        add(billing, "Acid pump with its tank", 1, INJECTOR_SHARE, "for %s",
            drip_trade_up(most.acid_lph, DRIP_FLOW, us).text);
}

static void add_controls(DripBilling *billing)
{
    const DripSystem *system = billing->system;
    const DripWorks *works = billing->works;
    double flow_lph = billing->farm->pump_flow_lph;
    gboolean gravity = !system->pumped && system->standing_m <= HIGHEST_STAND_M;
    gboolean tap = !system->pumped && isnan(system->tank.volume_l) && !gravity;
    const char *size = drip_valve_size_for(flow_lph, gravity ? 0.7 : HEADWORKS_VELOCITY_M_S)->name;
    double dial_m = 1.3 * fmin(system->standing_m, system->relief_m);
    static const double dials_bar[] = {1, 2.5, 4, 6, 10, 16, 25, 40, 100, 250};
    static const double dials_psi[] = {15, 30, 60, 100, 160, 200, 300, 600, 1500, 3000};
    const double *dial = works->us_units ? dials_psi : dials_bar;
    for (int i = 1; i < 10 && *dial * (works->us_units ? 0.703 : 10.2) < dial_m; i++)
        dial++;
    /* A garden's one valve shuts it off as well. */
    add(billing, "Shut-off valve", !works->garden || drip_farm_count_blocks(billing->farm) > 1,
        SHUT_OFF_SHARE, "%s", size);
    add(billing, tap ? "Backflow preventer" : "Check valve", !gravity && (tap || system->injects),
        CHECK_SHARE, "%s", size);
    add(billing, "Water meter", !works->garden && !gravity, METER_SHARE, "%s, for %s", size,
        drip_trade_up(flow_lph, DRIP_FLOW, works->us_units).text);
    add(billing, "Pressure gauge",
        gravity         ? 0
        : works->garden ? 1
                        : 2,
        GAUGE_SHARE, "0 to %s %s", drip_digits(*dial, 4).text, works->us_units ? "psi" : "bar");
}

static void add_intake(DripBilling *billing)
{
    const DripIntake *intake = &billing->system->intake;
    const DripJob *job = billing->farm->job;
    gboolean us = billing->works->us_units;
    double step_m = us ? DRIP_FOOT_M : 1;
    if (isnan(intake->length_m))
        return;
    const char *nominal = drip_valve_size(0.9 * intake->bore_mm)->name;
    double head_m = billing->system->shutoff_m;
    g_autofree char *size = g_strdup_printf(
        "%s%s%s",
        isnan(billing->works->source.bore_mm) ? nominal
                                              : drip_show_briefly(intake->bore_mm, DRIP_BORE).text,
        intake->submerged ? ", to bear " : ", to bear a vacuum",
        intake->submerged ? drip_trade_up(head_m, DRIP_HEAD, us).text : "");
    drip_bill_add(billing, (DripBillLine){NULL, intake->submerged ? "Rising pipe" : "Suction pipe",
                                          size, step_m * ceil(intake->length_m / step_m), 0, FALSE,
                                          job->terms.plastic_price * INTAKE_KG_PER_M_AT_100_MM *
                                              pow(intake->bore_mm / 100, 2),
                                          (billing->works->typed & DRIP_PRICE_PLASTIC) != 0});
    add(billing, "Foot valve with strainer", !intake->submerged && intake->lift_m > 0, CHECK_SHARE,
        "%s", nominal);
}

static void add_pump(DripBilling *billing)
{
    const DripSystem *system = billing->system;
    const DripPrices *prices = billing->prices;
    const DripWorks *works = billing->works;
    const DripPumps *pumps = &billing->farm->job->supply.pumps;
    g_autofree char *size = drip_pump_words(system, billing->farm);
    DripWords motor = drip_motor_words(system->motor_kw, works->us_units);
    double price = system->pump.price;
    if (system->buys_pump) {
        drip_bill_add(billing,
                      (DripBillLine){NULL, system->intake.submerged ? "Submersible pump" : "Pump",
                                     size, pumps->units, NAN, FALSE,
                                     isnan(price)
                                         ? prices->pump + prices->pump_power * system->motor_kw
                                         : price,
                                     !isnan(price) || (works->typed & DRIP_PRICE_PUMP) != 0});
        add_intake(billing);
    }
    drip_bill_pieces(billing, "Variable-speed drive", motor.text, pumps->variable * pumps->units,
                     works->drive_price * system->motor_kw, DRIP_PRICE_DRIVE);
    if (system->solar.modules > 0)
        drip_bill_pieces(billing, "Solar module",
                         drip_show(works->source.module_kw, DRIP_POWER).text, system->solar.modules,
                         works->solar_price * works->source.module_kw, DRIP_PRICE_SOLAR);
    else if (system->solar.array_kw > 0)
        drip_bill_pieces(billing, "Solar array",
                         drip_trade_up(system->solar.array_kw, DRIP_POWER, FALSE).text, 1,
                         works->solar_price * system->solar.array_kw, DRIP_PRICE_SOLAR);
}

/* Whoever gives source_head is taken to have the tank, unless it is priced or must store. */
static void add_tank(DripBilling *billing)
{
    const DripSource *source = &billing->works->source;
    double volume_l = billing->system->tank.volume_l;
    gboolean wanted = source->storage_days > 0 || (billing->works->typed & DRIP_PRICE_TANK) != 0;
    if (wanted && isnan(source->tank_volume_l) && volume_l > 0)
        drip_bill_pieces(billing, "Tank",
                         drip_trade_up(volume_l, DRIP_VOLUME, billing->works->us_units).text, 1,
                         billing->works->tank_price * volume_l / 1000, DRIP_PRICE_TANK);
}

void drip_bill_headworks(DripBilling *billing)
{
    add_guards(billing);
    billing->group = "Headworks";
    add_filter(billing);
    if (billing->system->injects)
        add_injectors(billing);
    add_controls(billing);
    billing->group = "Source";
    if (billing->system->pumped)
        add_pump(billing);
    add_tank(billing);
}
