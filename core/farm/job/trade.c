#include "farm/job/trade.h"

#include <string.h>

static const char *unit_for(double value, DripQuantity quantity, gboolean us)
{
    switch (quantity) {
    case DRIP_FLOW:
        return us ? (value < 60 * DRIP_GALLON_L ? "gph" : "gpm") : value < 1000 ? "L/h" : "m3/h";
    case DRIP_VOLUME:
        return us ? "gal" : value < 20000 ? "L" : "m3";
    case DRIP_HEAD:
        return us ? "psi" : "m";
    case DRIP_LENGTH:
        return us ? "ft" : "m";
    case DRIP_VELOCITY:
        return us ? "ft/s" : "m/s";
    case DRIP_BORE:
    case DRIP_SMALL_LENGTH:
        return us ? "in" : "mm";
    case DRIP_AREA:
        return us ? (value < 0.3 ? "in2" : "ft2") : value < 1 ? "cm2" : "m2";
    case DRIP_MASS:
        return us ? "lb" : "kg";
    case DRIP_HOURS:
        return value < 2 ? "min" : "h";
    default:
        return drip_quantity_unit(quantity);
    }
}

/* In the unit that it is shown in. */
static double rounded(double value, DripQuantity quantity, const char *unit, gboolean up)
{
    drip_quantity_to(quantity, value, drip_unit_find(unit), &value, NULL);
    double step = pow(10, floor(log10(MAX(fabs(value), 1e-3))) - (fabs(value) < 100 ? 1 : 2));
    step = strcmp(unit, "min") == 0 ? 1 : step;
    return step * (up ? ceil(value / step - 1e-6) : round(value / step));
}

DripWords drip_trade(double value, DripQuantity quantity, gboolean us)
{
    const char *unit = unit_for(value, quantity, us);
    return drip_words("%s %s", drip_digits(rounded(value, quantity, unit, FALSE), 9).text, unit);
}

DripWords drip_trade_up(double value, DripQuantity quantity, gboolean us)
{
    const char *unit = unit_for(value, quantity, us);
    return drip_words("%s %s", drip_digits(rounded(value, quantity, unit, TRUE), 9).text, unit);
}

double drip_trade_value(double value, DripQuantity quantity, gboolean us)
{
    const char *unit = unit_for(value, quantity, us);
    drip_quantity_from(quantity, rounded(value, quantity, unit, FALSE), drip_unit_find(unit),
                       &value, NULL);
    return value;
}

DripWords drip_trade_closely(double value, DripQuantity quantity, gboolean us)
{
    const char *unit = quantity == DRIP_HOURS ? "h" : unit_for(value, quantity, us);
    drip_quantity_to(quantity, value, drip_unit_find(unit), &value, NULL);
    return drip_words(
        "%s %s",
        fabs(value) < 1e4 ? drip_digits(value, 4).text : drip_digits(round(value), 15).text, unit);
}

double drip_trade_round(double value, DripQuantity quantity, gboolean us,
                        double (*rounding)(double))
{
    const DripUnit *unit = drip_unit_find(unit_for(value, quantity, us));
    drip_quantity_to(quantity, value, unit, &value, NULL);
    double step = pow(10, floor(log10(value)) - 1);
    value =
        g_ascii_strtod(drip_digits(rounding(round(1e6 * value / step) / 1e6) * step, 2).text, NULL);
    drip_quantity_from(quantity, value, unit, &value, NULL);
    return value;
}

gboolean drip_pipe_is_in_inches(const DripStockPipe *pipe)
{
    return pipe->listed != NULL && pipe->listed->series != NULL &&
           pipe->listed->series->sizes->mm > 1;
}

DripTradeSize drip_trade_size(const DripStockPipe *pipe)
{
    DripTradeSize size = {NULL, round(pipe->size_mm), pipe->listed == NULL};
    const DripPipeSizes *sizes = drip_pipe_is_in_inches(pipe) ? pipe->listed->series->sizes : NULL;
    for (int i = 0; sizes != NULL && sizes->at[i].label != NULL; i++)
        if (strstr(pipe->listed->name, drip_words(" %s", sizes->at[i].label).text) != NULL)
            size = (DripTradeSize){sizes->at[i].label};
    return size;
}

DripWords drip_trade_size_words(DripTradeSize size)
{
    return size.label != NULL
               ? drip_words("%s", size.label)
               : drip_words(size.is_bore ? "%s bore" : "%s", drip_show(size.mm, DRIP_BORE).text);
}
