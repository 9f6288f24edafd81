#include "maps/draw/plan_style.h"

#include <string.h>

const DripLayerStyle drip_layer_styles[DRIP_N_LAYERS] = {
    {"field", "Fields", 0x1F2A33},     {"block", "Blocks", 0x5B6B77},
    {"contour", "Contours", 0x96622D}, {"lateral", "Laterals", 0x5E8F6B},
    {"main", "Main", 0x0B4FA8},        {"submain", "Submains", 0xC62828},
    {"valve", "Valves", 0x1F2A33},     {"source", "Source", 0x0B4FA8},
};

const DripFigureStyle drip_figure_styles[DRIP_N_FIGURES] = {
    {"shift", "Shift", DRIP_COUNT},         {"length_m", "Length", DRIP_LENGTH},
    {"bore_mm", "Bore", DRIP_BORE},         {"area_m2", "Area", DRIP_AREA},
    {"flow_lph", "Flow", DRIP_FLOW},        {"head_m", "Head", DRIP_HEAD},
    {"run_time_h", "Run time", DRIP_HOURS}, {"laterals", "Laterals", DRIP_COUNT},
    {"outlets", "Outlets", DRIP_COUNT},     {"elevation_m", "Elevation", DRIP_LENGTH},
};

int drip_shift_colour(double shift)
{
    static const int colours[DRIP_SHIFT_COLOURS] = {0xCDE8C5, 0xFDE3A7, 0xC9E2F5, 0xF6CFDD,
                                                    0xDDD3F0, 0xFBF6B4, 0xBFE9E3, 0xF8CDB5,
                                                    0xDADFE3, 0xDFE9A6, 0xE6D5BE, 0xC4CDF2};
    return colours[(int)MAX(shift - 1, 0) % DRIP_SHIFT_COLOURS];
}

DripWords drip_decimals(double value, int decimals)
{
    DripWords words;
    char format[] = {'%', '.', (char)('0' + decimals), 'f', '\0'};
    g_ascii_formatd(words.text, sizeof words.text, format, value);
    char *end = words.text + strlen(words.text);
    while (decimals > 0 && end[-1] == '0')
        end--;
    end[end[-1] == '.' ? -1 : 0] = '\0';
    if (strcmp(words.text, "-0") == 0)
        g_strlcpy(words.text, "0", sizeof words.text);
    return words;
}

static DripWords in_unit(double value, DripQuantity quantity, const char *unit, const char *shown)
{
    drip_quantity_to(quantity, value, drip_unit_find(unit), &value, NULL);
    return drip_words("%.40s %s",
                      drip_decimals(value, fabs(value) >= 99.5 ? 0
                                           : fabs(value) >= 9.95 || quantity == DRIP_LENGTH ||
                                                   quantity == DRIP_HEAD
                                               ? 1
                                               : 2)
                          .text,
                      shown != NULL ? shown : unit);
}

static DripWords show_time(double hours)
{
    int minutes = (int)fmin(round(60 * hours), 1e9);
    if (minutes < 60)
        return drip_words("%d min", minutes);
    return drip_words("%d h %02d min", minutes / 60, minutes % 60);
}

DripWords drip_site_plan_show(const DripSitePlan *plan, double value, DripQuantity quantity)
{
    gboolean us = plan->options.is_us;
    switch (quantity) {
    case DRIP_LENGTH:
        return in_unit(value, quantity, us ? "ft" : "m", NULL);
    case DRIP_BORE:
        return in_unit(value, quantity, us ? "in" : "mm", NULL);
    case DRIP_HEAD:
        return in_unit(value, quantity, us ? "psi" : "m", NULL);
    case DRIP_AREA:
        return value < 1000 ? in_unit(value, quantity, us ? "ft2" : "m2", us ? "ft²" : "m²")
                            : in_unit(value, quantity, us ? "acres" : "ha", NULL);
    case DRIP_FLOW:
        if (us)
            return in_unit(value, quantity, value < 200 ? "gph" : "gpm", NULL);
        return value < 1000 ? in_unit(value, quantity, "L/h", NULL)
                            : in_unit(value, quantity, "m3/h", "m³/h");
    case DRIP_HOURS:
        return show_time(value);
    default:
        return drip_decimals(value, 0);
    }
}

DripWords drip_mark_show(const DripSitePlan *plan, const DripMark *mark, DripFigure figure)
{
    return drip_site_plan_show(plan, mark->figures[figure], drip_figure_styles[figure].quantity);
}

void drip_xml_append(GString *out, const char *text)
{
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    g_string_append(out, escaped);
}
