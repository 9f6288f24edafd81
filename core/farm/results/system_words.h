/* The headworks in words, rounded as the trade does. Free what is not returned by value. */
#pragma once

#include "farm/system/farm.h"

/* A figure that must suffice, as text in the farm's units. */
#define DRIP_AT_LEAST(farm, value, quantity)                                                       \
    drip_trade_up(value, quantity, (farm)->job->us_units).text

DripWords drip_motor_words(double motor_kw, gboolean us);
char *drip_pump_words(const DripFarm *farm);
char *drip_filter_words(const DripFarm *farm);

/* A table with a row for each part that the farm has: its name, and what to know of it. */
gboolean drip_system_describe(const DripFarm *farm, DripResult *result, GError **error);

#define DRIP_ADD_WARNING(warnings, ...) g_ptr_array_add(warnings, g_strdup_printf(__VA_ARGS__))

/* Adds those of them that must not be missed to a list of sentences. */
void drip_warn_of_system(const DripFarm *farm, GPtrArray *warnings);
