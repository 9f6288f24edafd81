#include "farm/results/system_words.h"

#include "farm/system/dosing.h"
#include "farm/system/flush.h"

#define NOTABLE_ELEVATION_M 300 /* at which the air's head falls by a third of a metre */
#define NOTABLE_SAVING 0.02     /* of the energy, by a drive */
#define PAYING_DRIVE 1.5        /* it saves so many times its price */
#define US_HP_KW 0.745699872

#define NEAR(value, quantity) drip_trade(value, quantity, farm->job->us_units).text

DripWords drip_motor_words(double motor_kw, gboolean us)
{
    return us ? drip_words("%s hp", drip_digits(motor_kw / US_HP_KW, 3).text)
              : drip_show_briefly(motor_kw, DRIP_POWER);
}

char *drip_pump_words(const DripFarm *farm)
{
    const DripSystem *system = farm->system;
    const DripPumps *pumps = &farm->job->supply.pumps;
    return g_strdup_printf("%s%s%s at %s%s, with a motor of %s", system->pump.name,
                           system->pump.name[0] != '\0' ? ", for " : "",
                           DRIP_AT_LEAST(farm, farm->solution->pump_flow_lph, DRIP_FLOW),
                           DRIP_AT_LEAST(farm, farm->solution->pump_head_m, DRIP_LENGTH),
                           pumps->units > 1 ? " from all together, each" : "",
                           drip_motor_words(system->motor_kw, farm->job->us_units).text);
}

char *drip_filter_words(const DripFarm *farm)
{
    const DripSystem *system = farm->system;
    const DripFilter *filter = &system->filter;
    GString *text = g_string_new(NULL);
    if (filter->kind == DRIP_MEDIA)
        g_string_printf(text, "%d tanks of %s or more with no. %d sand, and a screen of ",
                        (int)filter->tanks, DRIP_AT_LEAST(farm, filter->tank_mm, DRIP_SMALL_LENGTH),
                        (int)filter->sand_number);
    g_string_append_printf(text, "%d mesh (%d µm)", (int)filter->mesh, (int)filter->opening_um);
    if (filter->kind != DRIP_MEDIA)
        g_string_append_printf(text, ", %s or more",
                               DRIP_AT_LEAST(farm, filter->area_m2, DRIP_AREA));
    g_string_append_printf(text, ", for %s",
                           DRIP_AT_LEAST(farm, farm->solution->pump_flow_lph, DRIP_FLOW));
    if (system->pumped || system->standing_m > 10)
        g_string_append_printf(
            text, " and %s",
            DRIP_AT_LEAST(farm, fmin(system->standing_m, system->relief_m + system->control_loss_m),
                          DRIP_HEAD));
    return g_string_free(text, FALSE);
}

static void tell_pump(const DripFarm *farm, GString *text)
{
    const DripSystem *system = farm->system;
    g_autofree char *words = system->pumped ? drip_pump_words(farm) : NULL;
    if (!system->pumped)
        return;
    if (system->buys_pump)
        drip_add_clause(text, "%s", words);
    else
        drip_add_clause(
            text, "yours must give %s at %s",
            DRIP_AT_LEAST(farm, farm->solution->shifts[farm->solution->neediest].flow_lph,
                          DRIP_FLOW),
            DRIP_AT_LEAST(farm, farm->solution->shifts[farm->solution->neediest].needed_m,
                          DRIP_LENGTH));
    if (system->pump.estimated && !system->buys_pump)
        drip_add_clause(text, "its curve is a cautious estimate, so measure it or ask its maker");
    drip_add_clause(text, "%s%s against shut valves", system->pump.estimated ? "about " : "",
                    NEAR(system->shutoff_m, DRIP_LENGTH));
}

static void tell_drive(const DripFarm *farm, GString *text)
{
    const DripSystem *system = farm->system;
    const DripSupply *supply = &farm->job->supply;
    double price = farm->job->prices.drive * system->motor_kw * supply->pumps.units;
    if (!system->pumped || (!supply->pumps.variable && system->drive_saving < NOTABLE_SAVING))
        return;
    if (system->drive_saving <= 0) {
        drip_add_clause(text,
                        "it saves nothing here, as the shifts need about what the pump gives");
        return;
    }
    drip_add_clause(text, "%s %s%% of the energy, worth %s, and costs about %s",
                    supply->pumps.variable ? "it saves" : "one would save",
                    drip_digits(round(100 * system->drive_saving), 3).text,
                    drip_digits(round(system->drive_worth), 12).text,
                    drip_digits(round(price), 12).text);
}

static void tell_intake(const DripFarm *farm, GString *text)
{
    const DripIntake *intake = &farm->system->intake;
    if (isnan(intake->length_m))
        return;
    drip_add_clause(text, "%s of %s pipe with a bore of %s, which loses %s",
                    DRIP_AT_LEAST(farm, intake->length_m, DRIP_LENGTH),
                    intake->submerged ? "rising" : "suction",
                    NEAR(intake->bore_mm, DRIP_SMALL_LENGTH), NEAR(intake->loss_m, DRIP_LENGTH));
    if (!isnan(intake->drawdown_m))
        drip_add_clause(text, "the water falls by %s, to %s", NEAR(intake->drawdown_m, DRIP_LENGTH),
                        NEAR(intake->lift_m, DRIP_LENGTH));
    if (!intake->submerged)
        drip_add_clause(text, "the pump has %s of NPSH", NEAR(intake->npsh_m, DRIP_LENGTH));
}

static void tell_tank(const DripFarm *farm, GString *text)
{
    const DripTank *tank = &farm->system->tank;
    const DripSupply *supply = &farm->job->supply;
    double height_m = supply->works.source.tank_height_m;
    if (!(tank->volume_l > 0))
        return;
    drip_add_clause(text, "%s, for %s on a peak day",
                    DRIP_AT_LEAST(farm, tank->volume_l, DRIP_VOLUME),
                    NEAR(drip_day_litres(farm->solution), DRIP_VOLUME));
    if (tank->refills > 1)
        drip_add_clause(text, "fill it %s times a day", drip_digits(ceil(tank->refills), 9).text);
    else if (tank->refills > 0.5)
        drip_add_clause(text, "fill it once a day");
    else
        drip_add_clause(text, "fill it every %s days",
                        drip_digits(floor(1 / tank->refills), 9).text);
    if (!isnan(tank->refill_h))
        drip_add_clause(text, "that takes %s", DRIP_AT_LEAST(farm, tank->refill_h, DRIP_HOURS));
    if (supply->head_m >= 0.01 && height_m >= 0.001) {
        double gain = drip_falling_level_gain(supply->head_m, height_m,
                                              farm->job->plantings[0].lateral.emitter.exponent);
        drip_add_clause(text,
                        "the run times are for its lowest level, and from a full tank the same "
                        "water takes %s%% less time",
                        drip_digits(round(100 - 100 / gain), 3).text);
    }
}

static void tell_solar(const DripFarm *farm, GString *text)
{
    const DripSolar *solar = &farm->system->solar;
    double sun_h = farm->job->supply.works.source.sun_hours;
    if (isnan(solar->array_kw))
        return;
    drip_add_clause(text, "%s at its peak, for %s a day",
                    DRIP_AT_LEAST(farm, solar->array_kw, DRIP_POWER),
                    NEAR(farm->system->daily_kwh, DRIP_ENERGY));
    if (farm->solution->hours > sun_h * (1 + 1e-6))
        drip_add_clause(
            text,
            "the shifts take %s, more than sun_hours, so they need batteries or the grid as well",
            NEAR(farm->solution->hours, DRIP_HOURS));
}

static void tell_filter(const DripFarm *farm, GString *text)
{
    const DripSystem *system = farm->system;
    const DripWorks *works = &farm->job->supply.works;
    g_autofree char *words = drip_filter_words(farm);
    drip_add_clause(text, "%s%s, %s", system->filter.separator ? "a sand separator, then " : "",
                    drip_filter_name(system->filter.kind), words);
    drip_add_clause(text, "clean it when %s %s",
                    system->filter.separator ? "the two lose" : "it loses",
                    NEAR(system->filter.loss_m, DRIP_HEAD));
    if (system->filter.loss_m > system->control_loss_m + 1e-6)
        drip_add_clause(text, "control_loss allows less, so take a larger one or clean it sooner");
    if (isnan(works->filter.opening_um))
        drip_add_clause(text, "take a finer mesh if the emitter's maker asks for it");
}

static void tell_water(const DripFarm *farm, GString *text)
{
    const DripWorks *works = &farm->job->supply.works;
    g_autofree char *advice = drip_treatment_advice(&works->treatment, &works->water);
    if (works->water.hazard != DRIP_UNTESTED)
        drip_add_clause(text, "the hazard of clogging is %s",
                        drip_hazard_name(works->water.hazard));
    drip_add_clause(text, "%s", advice);
}

static void tell_injection(const DripFarm *farm, GString *text)
{
    const DripWorks *works = &farm->job->supply.works;
    g_autoptr(GString) faults = g_string_new(NULL);
    double travel_h = 0;
    double least_h = 0;
    for (int i = 1; i <= farm->solution->n_shifts && farm->system->injects; i++) {
        if (farm->solution->shifts[i].flow_lph == 0)
            continue;
        DripShiftDosing dosing = drip_farm_dosing(farm, i);
        travel_h = MAX(travel_h, dosing.travel_h);
        least_h = MAX(least_h, dosing.feed.fits ? 0 : dosing.feed.least_run_h);
        if (faults->len == 0)
            drip_fertigation_check(&works->fertiliser, &dosing.feed, faults);
    }
    if (!farm->system->injects)
        return;
    drip_add_clause(text, "it takes up to %s to reach the last emitter",
                    DRIP_AT_LEAST(farm, travel_h, DRIP_HOURS));
    if (!works->feeds && isnan(works->fertiliser.ratio))
        drip_add_clause(text, "with no dose given, the injector is sized for 1:200");
    if (least_h > 0)
        drip_add_clause(
            text,
            "a day's run is too short to feed and rinse, so on feeding days run each shift for %s",
            DRIP_AT_LEAST(farm, least_h, DRIP_HOURS));
    if (faults->len > 0)
        drip_add_clause(text, "%s", faults->str);
}

static void tell_relief(const DripFarm *farm, GString *text)
{
    const DripSystem *system = farm->system;
    if (system->relief_size != NULL)
        drip_add_clause(
            text, "%s after the filter, set to %s: against shut valves the main would meet %s",
            system->relief_size->name, NEAR(system->relief_m, DRIP_HEAD),
            NEAR(system->standing_m, DRIP_HEAD));
}

/* The block in which the fewest laterals can be flushed at once; NULL when all can be, whole. */
static const DripBlock *hardest_to_flush(const DripFarm *farm, int *at_once, double *time_h)
{
    const DripBlock *worst = NULL;
    *at_once = G_MAXINT;
    *time_h = 0;
    for (int i = 0; i < drip_count_blocks(farm->layout) && *at_once > 0; i++) {
        const DripBlock *block = drip_layout_block(farm->layout, i);
        DripFlush flush = drip_farm_flush(farm, block);
        *time_h = MAX(*time_h, flush.time_h);
        if (flush.at_once < MIN(*at_once, block->n_laterals)) {
            *at_once = flush.at_once;
            worst = block;
        }
    }
    return worst;
}

static void tell_flushing(const DripFarm *farm, GString *text)
{
    int at_once = 0;
    double time_h = 0;
    const DripBlock *worst = hardest_to_flush(farm, &at_once, &time_h);
    if (worst == NULL)
        drip_add_clause(text, "one block at a time, with all its laterals open, for up to %s",
                        DRIP_AT_LEAST(farm, time_h, DRIP_HOURS));
    else if (at_once == 0)
        drip_add_clause(text,
                        "the source is too weak to flush block %s, even with one lateral open, so "
                        "use a hose or a borrowed pump",
                        drip_block_name(farm->layout, worst));
    else
        drip_add_clause(text,
                        "one block at a time, with no more than %d lateral%s open, for up to %s",
                        at_once, at_once > 1 ? "s" : "", DRIP_AT_LEAST(farm, time_h, DRIP_HOURS));
}

gboolean drip_system_describe(const DripFarm *farm, DripResult *result, GError **error)
{
    static const char *const headers[] = {"part", "description", NULL};
    static const struct {
        const char *name;
        void (*tell)(const DripFarm *farm, GString *text);
    } parts[] = {{"Pump", tell_pump},
                 {"Intake", tell_intake},
                 {"Variable-speed drive", tell_drive},
                 {"Solar array", tell_solar},
                 {"Tank", tell_tank},
                 {"Filter", tell_filter},
                 {"Water", tell_water},
                 {"Injection", tell_injection},
                 {"Relief valve", tell_relief},
                 {"Flushing", tell_flushing}};
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        g_autoptr(GString) text = g_string_new(NULL);
        parts[i].tell(farm, text);
        if (text->len == 0)
            continue;
        g_ptr_array_add(cells, g_strdup(parts[i].name));
        g_ptr_array_add(cells, g_strdup(text->str));
    }
    if (!drip_result_headed(result, cells->len / 2, headers, error))
        return FALSE;
    for (int i = 0; i < (int)cells->len; i++)
        drip_result_set_text(result, 1 + i / 2, i % 2, cells->pdata[i]);
    return TRUE;
}

static void warn_with(const DripFarm *farm, GPtrArray *warnings, const char *part,
                      void (*tell)(const DripFarm *farm, GString *text))
{
    g_autoptr(GString) text = g_string_new(NULL);
    tell(farm, text);
    DRIP_ADD_WARNING(warnings, "%s: %s.", part, text->str);
}

static gboolean overfeeds(const DripFarm *farm)
{
    const DripWorks *works = &farm->job->supply.works;
    g_autoptr(GString) faults = g_string_new(NULL);
    for (int i = 1; i <= farm->solution->n_shifts && works->feeds; i++) {
        if (farm->solution->shifts[i].flow_lph > 0) {
            DripShiftDosing dosing = drip_farm_dosing(farm, i);
            drip_fertigation_check(&works->fertiliser, &dosing.feed, faults);
        }
    }
    return faults->len > 0;
}

void drip_warn_of_system(const DripFarm *farm, GPtrArray *warnings)
{
    const DripSystem *system = farm->system;
    const DripSupply *supply = &farm->job->supply;
    const DripWorks *works = &supply->works;
    int at_once = 0;
    double time_h = 0;
    if (system->pumped && system->pump.estimated && !system->buys_pump)
        DRIP_ADD_WARNING(warnings,
                         "Your pump's curve is a cautious estimate: measure it, or ask its maker.");
    if (!supply->pumps.variable && system->drive_worth > PAYING_DRIVE * farm->job->prices.drive *
                                                             system->motor_kw * supply->pumps.units)
        warn_with(farm, warnings, "A variable-speed drive would pay", tell_drive);
    if (system->pumped && farm->solution->hours > works->source.sun_hours * (1 + 1e-6))
        warn_with(farm, warnings, "The solar array", tell_solar);
    if (works->water.hazard == DRIP_SEVERE || works->treatment.acidify ||
        (works->treatment.chlorinate && works->water.hazard == DRIP_MODERATE))
        DRIP_ADD_WARNING(
            warnings,
            "The hazard of clogging is %s: treat and flush as the table of the headworks says.",
            drip_hazard_name(MAX(works->water.hazard, DRIP_MODERATE)));
    if (!isnan(system->intake.npsh_m) && works->source.elevation_m == 0 &&
        drip_layout_node(farm->layout, 0)->elevation_m > NOTABLE_ELEVATION_M)
        DRIP_ADD_WARNING(warnings,
                         "The pump's suction is checked at sea level, but the ground lies at %s: "
                         "give elevation.",
                         NEAR(drip_layout_node(farm->layout, 0)->elevation_m, DRIP_LENGTH));
    if (overfeeds(farm))
        warn_with(farm, warnings, "Fertiliser", tell_injection);
    if (drip_farm_passes(farm) && hardest_to_flush(farm, &at_once, &time_h) != NULL && at_once == 0)
        warn_with(farm, warnings, "Flushing", tell_flushing);
}
