/* A size has blanks, such as {flow}, which fill_size() fills. */
#include "farm/results/bill_words.h"

#include "farm/results/system_words.h"
#include "farm/system/bill_line.h"

static const struct {
    const char *group, *name, *size;
} items[] = {
    [DRIP_ITEM_DRIPLINE] = {"Laterals", "Dripline",
                            "{bore} bore, {emitter} at {head}, every {spacing}"},
    [DRIP_ITEM_PLAIN_LATERAL] = {"Laterals", "Plain tube", "{bore} bore"},
    [DRIP_ITEM_DRIPPER] = {"Laterals", "Dripper", "{flow}"},
    [DRIP_ITEM_LEAD_TUBE] = {"Laterals", "Plain tube", "for a bore of {metric_bore}"},
    [DRIP_ITEM_TAKEOFF] = {"Laterals", "Take-off", "for a bore of {metric_bore}"},
    [DRIP_ITEM_END_CLOSURE] = {"Laterals", "End closure", "for a bore of {metric_bore}"},
    [DRIP_ITEM_PIPE] = {"Pipes", "Pipe"},
    [DRIP_ITEM_MAIN_TRENCH] = {"Pipes", "Trench", "for the main"},
    [DRIP_ITEM_SUBMAIN_TRENCH] = {"Pipes", "Trench", "for submains"},
    [DRIP_ITEM_COUPLER] = {"Fittings", "Coupler", "{size}"},
    [DRIP_ITEM_ELBOW_45] = {"Fittings", "Elbow, 45°", "{size}"},
    [DRIP_ITEM_ELBOW_90] = {"Fittings", "Elbow, 90°", "{size}"},
    [DRIP_ITEM_REDUCER] = {"Fittings", "Reducer", "{size} to {outlet}"},
    [DRIP_ITEM_TEE] = {"Fittings", "Tee", "{size}"},
    [DRIP_ITEM_VALVE_ADAPTOR] = {"Fittings", "Valve adaptor", "{size} to {outlet}"},
    [DRIP_ITEM_REGULATING_VALVE] = {"Valves", "Regulating valve", "{size}, set to {head}"},
    [DRIP_ITEM_HAND_VALVE] = {"Valves", "Hand valve", "{size}, set to {head}"},
    [DRIP_ITEM_RELIEF_VALVE] = {"Valves", "Relief valve", "{size}, set to {head}"},
    [DRIP_ITEM_VACUUM_VALVE] = {"Valves", "Vacuum valve", "{size}"},
    [DRIP_ITEM_END_CAP] = {"Valves", "Screwed end cap", "{size}"},
    [DRIP_ITEM_FLUSH_VALVE] = {"Valves", "Flush valve", "{size}"},
    [DRIP_ITEM_AIR_VALVE] = {"Valves", "Combination air valve", "{size}"},
    [DRIP_ITEM_SCREEN_FILTER] = {"Headworks", "Screen filter"},
    [DRIP_ITEM_DISC_FILTER] = {"Headworks", "Disc filter"},
    [DRIP_ITEM_MEDIA_FILTER] = {"Headworks", "Media filter"},
    [DRIP_ITEM_SAND_SEPARATOR] = {"Headworks", "Sand separator", "for {duty}"},
    [DRIP_ITEM_INJECTOR] = {"Headworks", "Fertiliser injector", "for {duty}"},
    [DRIP_ITEM_CHLORINE_PUMP] = {"Headworks", "Chlorine pump with its tank", "for {duty}"},
    [DRIP_ITEM_ACID_PUMP] = {"Headworks", "Acid pump with its tank", "for {duty}"},
    [DRIP_ITEM_STOCK_TANK] = {"Headworks", "Stock tank", "{volume}"},
    [DRIP_ITEM_SHUT_OFF_VALVE] = {"Headworks", "Shut-off valve", "{size}"},
    [DRIP_ITEM_BACKFLOW_PREVENTER] = {"Headworks", "Backflow preventer", "{size}"},
    [DRIP_ITEM_CHECK_VALVE] = {"Headworks", "Check valve", "{size}"},
    [DRIP_ITEM_WATER_METER] = {"Headworks", "Water meter", "{size}, for {duty}"},
    [DRIP_ITEM_GAUGE] = {"Headworks", "Pressure gauge", "0 to {dial}"},
    [DRIP_ITEM_PUMP] = {"Source", "Pump"},
    [DRIP_ITEM_SUBMERSIBLE_PUMP] = {"Source", "Submersible pump"},
    [DRIP_ITEM_SUCTION_PIPE] = {"Source", "Suction pipe", "{size}, to bear a vacuum"},
    [DRIP_ITEM_RISING_PIPE] = {"Source", "Rising pipe", "{size}, to bear {strength}"},
    [DRIP_ITEM_FOOT_VALVE] = {"Source", "Foot valve with strainer", "{size}"},
    [DRIP_ITEM_DRIVE] = {"Source", "Variable-speed drive", "{motor}"},
    [DRIP_ITEM_SOLAR_MODULE] = {"Source", "Solar module", "{module}"},
    [DRIP_ITEM_SOLAR_ARRAY] = {"Source", "Solar array", "{array}"},
    [DRIP_ITEM_TANK] = {"Source", "Tank", "{volume}"},
};

/* The table's, or another for what the size has. */
static const char *size_pattern(const DripBillLine *line, gboolean us)
{
    const DripItemSize *size = &line->size;
    if (size->product != NULL)
        return line->kind == DRIP_ITEM_DRIPLINE ? "{product}, every {spacing}" : "{product}";
    if (size->compensating)
        return line->kind == DRIP_ITEM_DRIPLINE
                   ? "{bore} bore, {emitter} compensating, every {spacing}"
                   : "{flow}, compensating";
    if (size->top_head_m > size->head_m &&
        !g_str_equal(drip_trade(size->head_m, DRIP_HEAD, us).text,
                     drip_trade(size->top_head_m, DRIP_HEAD, us).text))
        return "{size}, set from {head} to {top_head}";
    return items[line->kind].size;
}

static void fill_size(GString *text, const DripItemSize *size, const DripFarm *farm)
{
    gboolean us = farm->job->us_units;
    DripWords bore = drip_show_briefly(size->bore_mm, DRIP_BORE);
    DripWords flow = drip_trade(size->flow_lph, DRIP_FLOW, us);
    const struct {
        const char *blank;
        DripWords words;
    } figures[] = {
        {"{size}", size->bore_mm > 0 ? bore : drip_trade_size_words(size->size)},
        {"{outlet}", drip_trade_size_words(size->outlet)},
        {"{metric_bore}", bore},
        {"{bore}", us ? drip_trade(size->bore_mm, DRIP_BORE, TRUE) : bore},
        {"{spacing}",
         drip_words(us ? "%s in" : "%s cm",
                    drip_digits(1000 * size->spacing_m / (us ? DRIP_INCH_MM : 10), 3).text)},
        {"{flow}", flow},
        {"{emitter}", us ? flow : drip_show_briefly(size->flow_lph, DRIP_FLOW)},
        {"{duty}", drip_trade_up(size->flow_lph, DRIP_FLOW, us)},
        {"{volume}", drip_trade_up(size->volume_l, DRIP_VOLUME, us)},
        {"{head}", drip_trade(size->head_m, DRIP_HEAD, us)},
        {"{top_head}", drip_trade(size->top_head_m, DRIP_HEAD, us)},
        {"{strength}", drip_trade_up(size->head_m, DRIP_HEAD, us)},
        {"{dial}", drip_words(us ? "%s psi" : "%s bar", drip_digits(size->dial, 4).text)},
        {"{motor}", drip_motor_words(size->power_kw, us)},
        {"{module}", drip_show(size->power_kw, DRIP_POWER)},
        {"{array}", drip_trade_up(size->power_kw, DRIP_POWER, FALSE)},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(figures); i++)
        g_string_replace(text, figures[i].blank, figures[i].words.text, 1);
    /* Last, as a user's name for a pipe could hold anything. */
    if (size->product != NULL)
        g_string_replace(text, "{product}", size->product, 1);
}

static char *size_words(const DripBillLine *line, const DripFarm *farm)
{
    if (line->kind == DRIP_ITEM_PUMP || line->kind == DRIP_ITEM_SUBMERSIBLE_PUMP)
        return drip_pump_words(farm);
    if (line->kind >= DRIP_ITEM_SCREEN_FILTER && line->kind <= DRIP_ITEM_MEDIA_FILTER)
        return drip_filter_words(farm);
    GString *text = g_string_new(size_pattern(line, farm->job->us_units));
    fill_size(text, &line->size, farm);
    return g_string_free(text, FALSE);
}

/* "4 coils of 500 m and 130 m", "12 sticks of 6 m", or "". */
static DripWords order_words(const DripBillLine *line, gboolean us)
{
    double packs = line->pack_m > 0 ? floor(line->quantity / line->pack_m + 1e-6) : 0;
    double rest_m = line->quantity - packs * line->pack_m;
    double scale = us ? 1 / DRIP_FOOT_M : 1;
    if (packs == 0)
        return (DripWords){""};
    DripWords rest =
        drip_words(" and %s %s", drip_digits(round(rest_m * scale), 9).text, us ? "ft" : "m");
    return drip_words("%s %s%s of %s %s%s", drip_digits(packs, 9).text,
                      line->sticks ? "stick" : "coil", packs > 1 ? "s" : "",
                      drip_digits(line->pack_m * scale, 4).text, us ? "ft" : "m",
                      rest_m > 0.1 ? rest.text : "");
}

gboolean drip_bill_write(const DripFarm *farm, DripResult *result, GError **error)
{
    static const char *const headers[] = {"item", "size",     "quantity", "unit",  "price",
                                          "cost", "price_is", "order",    "group", NULL};
    const GArray *bill = farm->bill;
    gboolean us = farm->job->us_units;
    if (!drip_result_headed(result, bill->len, headers, error))
        return FALSE;
    for (int row = 1; row < result->rows; row++) {
        const DripBillLine *line = drip_bill_line(bill, row - 1);
        g_autofree char *size = size_words(line, farm);
        double unit_m = us && !isnan(line->pack_m) ? DRIP_FOOT_M : 1;
        drip_result_set_text(result, row, 0, items[line->kind].name);
        drip_result_set_text(result, row, 1, size);
        drip_result_set_number(result, row, 2, round(1000 * line->quantity / unit_m) / 1000);
        drip_result_set_text(result, row, 3, isnan(line->pack_m) ? "each" : us ? "ft" : "m");
        drip_result_set_numbers(result, row, 4,
                                (double[]){line->price * unit_m, line->price * line->quantity}, 2);
        drip_result_set_text(result, row, 6, line->typed ? "yours" : "example");
        drip_result_set_text(result, row, 7, order_words(line, us).text);
        drip_result_set_text(result, row, 8, items[line->kind].group);
    }
    return TRUE;
}
