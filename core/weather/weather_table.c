/* The weather's days or months, from a station's table. */
#include <string.h>

#include "weather/station_days.h"
#include "weather/weather_doubts.h"

#define ESTIMABLE (DRIP_OF_RADIATION | DRIP_OF_HUMIDITY | DRIP_OF_WIND)

static void read_row(DripWeather *weather, const DripStationTable *table, int index)
{
    DripWeatherRow *row = &weather->rows[index];
    int at = table->first_row + index;
    DripDate date = {0};
    GError *error = NULL;
    row->place = at + 1;
    row->blank = drip_station_row_is_blank(table, at);
    if (!row->blank && !drip_station_date(table, at, &date, &error))
        drip_weather_set_problem(weather, &row->problem, g_steal_pointer(&error));
    row->is_undated = !row->blank && date.month == 0 && drip_station_row_lacks_date(table, at);
    /* A logger stamps a day's row at the midnight that ends it. */
    if (date.serial != 0 && weather->is_stamped_after && drip_station_time(table, at) == 0)
        date = drip_date_of_serial(date.serial - 1);
    drip_weather_set_date(weather, row, date);
    for (int measure = 0; measure < DRIP_N_MEASURES; measure++) {
        row->measures[measure] = NAN;
        if (table->place[measure] < 0 || row->blank)
            continue;
        if (!drip_station_measure(table, at, measure, &row->measures[measure], &error) &&
            (measure != DRIP_OWN_ETO || weather->prefers_own_eto || !weather->has_temperature))
            drip_weather_set_problem(weather,
                                     measure == DRIP_RAIN ? &row->rain_problem : &row->problem,
                                     g_steal_pointer(&error));
        g_clear_error(&error);
        if (drip_station_header_of(table, measure)->per_month && date.month != 0)
            row->measures[measure] /= g_date_get_days_in_month(date.month, 2001);
    }
}

static double mean_of(double one, double other)
{
    return isnan(one) ? other : isnan(other) ? one : (one + other) / 2;
}

/* Works the stand-ins into the measures that the equation takes. */
static void take_stand_ins(const DripStationTable *table, DripWeatherRow *row)
{
    double *at = row->measures;
    if (table->place[DRIP_T_9AM] >= 0 || table->place[DRIP_T_3PM] >= 0)
        at[DRIP_VAPOUR_PRESSURE] = mean_of(at[DRIP_RH_9AM] * drip_saturation_kpa(at[DRIP_T_9AM]),
                                           at[DRIP_RH_3PM] * drip_saturation_kpa(at[DRIP_T_3PM]));
    if (table->place[DRIP_WIND] < 0)
        at[DRIP_WIND] = mean_of(at[DRIP_WIND_9AM], at[DRIP_WIND_3PM]);
    if (table->place[DRIP_SOLAR] >= 0 && drip_station_has_habit(table, DRIP_DAYLIGHT_MEAN) &&
        drip_station_header_of(table, DRIP_SOLAR)->unit == drip_unit_find("W/m2"))
        at[DRIP_SOLAR] *=
            (isnan(at[DRIP_DAY_LENGTH]) ? row->eto.sun.daylight : at[DRIP_DAY_LENGTH]) / 24;
}

/* `keys` holds the values that stand in every row for a kind of measure that the table lacks. */
static void finish_row(DripWeather *weather, const DripStationTable *table, DripWeatherRow *row,
                       const double *keys)
{
    GError *error = NULL;
    take_stand_ins(table, row);
    for (int measure = 0; measure < DRIP_RAIN; measure++)
        if (!isnan(keys[measure]))
            row->measures[measure] = keys[measure];
    for (int measure = DRIP_T_MAX; measure <= DRIP_T_MIN && error == NULL; measure++) {
        int column = table->place[measure] >= 0 ? measure : DRIP_T_MEAN;
        if (table->place[column] >= 0 && drip_station_header_of(table, column)->unit == NULL &&
            !isnan(drip_station_number(table, row->place - 1, column)))
            drip_weather_check_celsius(row, measure, &error);
    }
    if (error != NULL || !drip_weather_check(row->measures, row->eto.sun, &error))
        drip_weather_set_problem(weather, &row->problem, error);
}

/* Without a year, a date that comes again after a year of rows is the next year's. */
static gboolean find_repeats(DripWeather *weather, GError **error)
{
    int least = 0;
    int most = 13 * 32;
    for (int i = 0; i < weather->count; i++) {
        least = MIN(least, weather->rows[i].date.serial);
        most = MAX(most, weather->rows[i].date.serial);
    }
    g_autofree int *last = g_try_new0(int, most - least + 1);
    if (last == NULL)
        return drip_no_memory(error);
    for (int i = 0; i < weather->count; i++) {
        DripWeatherRow *row = &weather->rows[i];
        DripDate date = row->date;
        int *seen = &last[(date.serial != 0 ? date.serial : 32 * date.month + date.day) - least];
        DripWeatherRow *earlier = date.month != 0 && *seen > 0 ? &weather->rows[*seen - 1] : NULL;
        row->repeats = earlier != NULL;
        if (earlier != NULL && (date.serial != 0 || row - earlier < (date.day != 0 ? 365 : 12)) &&
            drip_measures_differ(row->measures, earlier->measures)) {
            row->rival = earlier->place;
            earlier->rival = row->place;
        } else if (earlier != NULL && date.serial != 0) {
            continue;
        }
        *seen = i + 1;
    }
    return TRUE;
}

static double usual_wind_height(const DripStationTable *table, int column)
{
    const DripService *service = table->service;
    if (service == NULL || (service->codes != NULL && strstr(service->codes, "wind") != NULL &&
                            !drip_station_header_of(table, column)->listed))
        return 0;
    return service->wind_height_m;
}

static gboolean take_wind_height(DripWeatherSite *site, const DripSpec *spec,
                                 const DripStationTable *table, double noted_m, DripCall *call)
{
    int column = table->place[DRIP_WIND] >= 0       ? DRIP_WIND
                 : table->place[DRIP_WIND_9AM] >= 0 ? DRIP_WIND_9AM
                                                    : DRIP_WIND_3PM;
    if (table->place[column] < 0)
        return TRUE;
    if (column != DRIP_WIND)
        drip_warn(call, "the wind is that of 9 am and 3 pm, which is mostly above the day's mean");
    double height = drip_station_header_of(table, column)->height_m;
    const char *source = "as its header says";
    if (height == 0 && !drip_spec_given(spec, "wind_height")) {
        height = !isnan(noted_m) ? noted_m : usual_wind_height(table, column);
        source = !isnan(noted_m) ? "as the lines above the header say"
                                 : "as is usual in that network; wind_height gives another";
    }
    if (height == 0)
        return TRUE;
    if (height < 0.5 || height > 100)
        return drip_fail(&call->error, "the wind's header gives a height of %s, not 0.5 to 100 m",
                         drip_show(height, DRIP_LENGTH).text);
    if (site->wind_height_m != 2 && fabs(site->wind_height_m / height - 1) > 0.02)
        return drip_fail(
            &call->error, "the wind's header gives a height of %s, but wind_height is %s",
            drip_show(height, DRIP_LENGTH).text, drip_show(site->wind_height_m, DRIP_LENGTH).text);
    site->wind_height_m = height;
    drip_note(call, "the wind is at %s, %s", drip_show(height, DRIP_LENGTH).text, source);
    return TRUE;
}

static gboolean take_site(DripWeather *weather, const DripSpec *spec, const DripStationTable *table,
                          DripCall *call)
{
    DripWeatherSite *site = &weather->site;
    DripStationSite noted = drip_station_site(table);
    if (fabs(noted.latitude_deg - site->latitude_deg) > 1)
        drip_warn(call, "latitude is not the %s that the table gives",
                  drip_show(noted.latitude_deg, DRIP_ANGLE).text);
    if (isnan(site->latitude_deg) && !isnan(noted.latitude_deg)) {
        site->latitude_deg = noted.latitude_deg;
        drip_note(call, "the table gives the latitude, %s",
                  drip_show(noted.latitude_deg, DRIP_ANGLE).text);
    }
    if (isnan(site->elevation_m) && !isnan(noted.elevation_m)) {
        site->elevation_m = noted.elevation_m;
        drip_note(call, "the table gives the elevation, %s",
                  drip_show(noted.elevation_m, DRIP_LENGTH).text);
    }
    if (weather->prefers_own_eto && !weather->has_own_eto)
        return drip_fail(&call->error,
                         "the method is \"station\", but no column is understood as eto");
    if (!weather->has_own_eto &&
        (isnan(site->latitude_deg) || (!site->hargreaves && isnan(site->elevation_m))))
        return drip_fail(&call->error, "%s is missing, and the table does not give it",
                         isnan(site->latitude_deg) ? "latitude" : "elevation");
    return take_wind_height(site, spec, table, noted.wind_height_m, call);
}

static void list_columns(DripWeather *weather, const DripStationTable *table)
{
    for (int place = 0; place < table->width; place++) {
        const DripStationHeader *header = &table->headers[place];
        int column = table->place[DRIP_COLUMN_DATE] == place ? DRIP_COLUMN_DATE : header->column;
        gboolean used = column >= 0 && table->place[column] == place;
        if (!used && !drip_station_is_unused(table, place))
            continue;
        const char *own = used && column < DRIP_N_MEASURES
                              ? drip_quantity_unit(drip_measure_param(column)->quantity)
                              : "";
        if (used && column < DRIP_N_MEASURES && drip_measure_param(column)->quantity == DRIP_SHARE)
            own = table->in_fractions[column] ? "fraction" : "%";
        g_autofree char *unit =
            g_strconcat(used && header->tenths ? "0.1 " : "",
                        used && header->unit != NULL ? header->unit->name : own, NULL);
        if (used && header->per_row && g_str_has_suffix(unit, "/d"))
            *g_strrstr(unit, "/d") = '\0';
        const char *texts[] = {table->names[place],
                               used ? drip_station_column_name(column) : "unused", unit};
        for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
            g_ptr_array_add(weather->columns,
                            g_string_chunk_insert_const(weather->problems, texts[i]));
    }
}

static gboolean make_rows(DripWeather *weather, const DripStationTable *table, DripCall *call)
{
    weather->first_row = table->first_row + 1;
    if (table->by_parts_of_days)
        return drip_station_make_days(table, weather, call);
    weather->spare_rows = table->range->rows - table->end_row;
    weather->is_stamped_after = drip_station_has_habit(table, DRIP_STAMPS_DAYS_END);
    if (weather->is_stamped_after)
        drip_note(call, "a row that is stamped at midnight is for the day before");
    if (!drip_weather_make_rows(weather, table->end_row - table->first_row, &call->error))
        return FALSE;
    for (int i = 0; i < weather->count; i++)
        read_row(weather, table, i);
    for (int row = table->first_row; call->working != NULL && row < table->grid->rows; row++)
        if (row < table->end_row + 20 && drip_station_row_is_summary(table, row))
            drip_note(call, "rows of totals or means are passed over");
    return TRUE;
}

static gboolean read_table(DripWeather *weather, const DripSpec *spec, gboolean with_rain,
                           DripCall *call)
{
    int wanted = DRIP_OF_TEMPERATURE | (weather->site.hargreaves ? 0 : ESTIMABLE | DRIP_OF_ETO) |
                 (with_rain ? DRIP_OF_RAIN : 0);
    DripStationRequest request = {drip_spec_arg(spec, "weather")->grid,
                                  drip_spec_arg(spec, "columns")->grid, weather->style, wanted,
                                  drip_spec_arg(spec, "other_columns")->choice == 0 ? wanted : 0};
    double keys[DRIP_RAIN];
    for (int measure = 0; measure < DRIP_RAIN; measure++)
        if (drip_spec_given(spec, drip_measure_param(measure)->name))
            request.needed &= ~drip_measure_kind(measure);
    g_autoptr(DripStationTable) table = drip_station_open(&request, call);
    if (table == NULL)
        return FALSE;
    weather->has_rain = table->place[DRIP_RAIN] >= 0;
    weather->has_own_eto = table->place[DRIP_OWN_ETO] >= 0;
    weather->has_temperature = table->place[DRIP_T_MEAN] >= 0 ||
                               (table->place[DRIP_T_MAX] >= 0 && table->place[DRIP_T_MIN] >= 0);
    for (int measure = 0; measure < DRIP_RAIN; measure++)
        keys[measure] = drip_measure_kind(measure) & wanted & ESTIMABLE & ~table->kinds
                            ? drip_spec_number(spec, drip_measure_param(measure)->name)
                            : NAN;
    drip_weather_find_monthly_totals(table);
    if (!take_site(weather, spec, table, call) || !make_rows(weather, table, call))
        return FALSE;
    for (int i = 0; i < weather->count; i++)
        if (!weather->rows[i].blank)
            finish_row(weather, table, &weather->rows[i], keys);
    if (!find_repeats(weather, &call->error))
        return FALSE;
    list_columns(weather, table);
    drip_weather_work_out_rows(weather);
    return drip_weather_check_columns(weather, table, &call->error);
}

gboolean drip_weather_read_table(DripWeather *weather, const DripSpec *spec, gboolean with_rain,
                                 DripCall *call)
{
    if (read_table(weather, spec, with_rain, call))
        return TRUE;
    g_prefix_error(&call->error, "weather: ");
    return FALSE;
}
