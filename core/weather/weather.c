#include "weather/weather.h"

void drip_weather_free(DripWeather *weather)
{
    g_string_chunk_free(weather->problems);
    g_ptr_array_unref(weather->columns);
    g_free(weather->rows);
    g_free(weather);
}

gboolean drip_weather_make_rows(DripWeather *weather, int count, GError **error)
{
    weather->rows = g_try_new0(DripWeatherRow, count);
    weather->count = count;
    return weather->rows != NULL || drip_no_memory(error);
}

void drip_weather_set_problem(DripWeather *weather, const char **problem, GError *error)
{
    if (*problem == NULL)
        *problem = g_string_chunk_insert_const(weather->problems, error->message);
    g_error_free(error);
}

void drip_weather_set_date(const DripWeather *weather, DripWeatherRow *row, DripDate date)
{
    row->date = date;
    row->eto.sun =
        drip_sun(weather->site.latitude_deg, date.day_of_year > 0 ? date.day_of_year : NAN);
}

gboolean drip_weather_check_celsius(const DripWeatherRow *row, DripMeasure measure, GError **error)
{
    double value = row->measures[measure];
    return drip_weather_other_unit(measure, value, row->eto.sun) == NULL ||
           drip_fail(error, "%s: %s is too hot for that latitude and date; name its unit, F or C",
                     drip_measure_param(measure)->name, drip_show(value, DRIP_TEMPERATURE).text);
}

static const char *lack_of(const DripWeatherSite *site, const DripWeatherRow *row)
{
    if (isnan(site->latitude_deg))
        return "latitude is missing";
    if (row->date.day_of_year == 0)
        return "give the date, day or month, or a weather table";
    if (isnan(row->measures[DRIP_T_MAX]))
        return "t_max is missing";
    if (isnan(row->measures[DRIP_T_MIN]))
        return "t_min is missing";
    return isnan(site->elevation_m) ? "elevation is missing" : NULL;
}

/* Of a bad row only the sun is left. One that merely lacks something gives what it can. */
static void work_out(const DripWeather *weather, DripWeatherRow *row, double soil_heat)
{
    DripSun sun = row->eto.sun;
    if (row->problem != NULL || row->blank) {
        row->eto =
            (DripEto){NAN, sun, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
        return;
    }
    row->eto = drip_reference_et(&weather->site, sun, row->measures, soil_heat);
    double own = row->measures[DRIP_OWN_ETO];
    row->is_own =
        !isnan(own) && (weather->prefers_own_eto || isnan(row->eto.eto) || row->eto.estimated != 0);
    if (row->is_own) {
        row->eto.eto = MAX(0, own);
        row->eto.estimated = 0;
    } else if (weather->prefers_own_eto || !weather->has_temperature) {
        row->eto.eto = NAN;
        row->problem = "the station's eto is missing";
    } else if (isnan(row->eto.eto)) {
        row->problem = lack_of(&weather->site, row);
    }
}

gboolean drip_measures_differ(const double *one, const double *other)
{
    for (int i = 0; i <= DRIP_T_MEAN; i++)
        if (one[i] != other[i] && !(isnan(one[i]) && isnan(other[i])))
            return TRUE;
    return FALSE;
}

static double mean_temperature(const DripWeatherRow *row)
{
    return (row->measures[DRIP_T_MAX] + row->measures[DRIP_T_MIN]) / 2;
}

static gboolean read_key_date(const DripSpec *spec, DripDateStyle style, DripDate *date,
                              GError **error)
{
    const DripArg *month = drip_spec_arg(spec, "month");
    int day = drip_spec_given(spec, "day") ? (int)drip_spec_number(spec, "day") : 0;
    int chosen = -1;
    int number = 0;
    if (!drip_spec_choose(spec, (const char *const[]){"date", day > 0 ? "day" : "month", NULL},
                          &chosen, error))
        return FALSE;
    if (chosen == 0)
        return drip_date_read(drip_spec_arg(spec, "date")->cell, style, date, error);
    if (month->given)
        return drip_month_read(month->cell, style, &number, error) &&
               drip_date_make(0, number, day, date, error);
    return day == 0 || drip_date_of_year(0, day, date, error);
}

static gboolean read_keys(DripWeather *weather, const DripSpec *spec, GError **error)
{
    DripDate date = {0};
    if (!drip_weather_make_rows(weather, 1, error) ||
        !read_key_date(spec, weather->style, &date, error))
        return FALSE;
    DripWeatherRow *row = weather->rows;
    drip_weather_set_date(weather, row, date);
    for (int measure = 0; measure < DRIP_N_MEASURES; measure++) {
        const DripArg *arg = drip_spec_arg(spec, drip_measure_param(measure)->name);
        row->measures[measure] = measure < DRIP_RAIN ? arg->number : NAN;
        if (measure <= DRIP_T_MIN && arg->given && arg->unit == NULL &&
            arg->cell->kind == DRIP_CELL_NUMBER && !drip_weather_check_celsius(row, measure, error))
            return FALSE;
    }
    double by_months =
        drip_monthly_soil_heat(drip_spec_number(spec, "t_previous"), mean_temperature(row),
                               drip_spec_number(spec, "t_next"));
    work_out(weather, row,
             drip_spec_given(spec, "soil_heat") ? drip_spec_number(spec, "soil_heat") : by_months);
    return drip_weather_check(row->measures, row->eto.sun, error);
}

/* The mean temperature of the month so many rows away. A table of twelve runs round. */
static double neighbour(const DripWeather *weather, int index, int step, int months)
{
    const DripWeatherRow *row = &weather->rows[index];
    gboolean round = months == 12 && row->date.serial == 0;
    for (int i = 1; i < MIN(weather->count, 24); i++) {
        int at = index + i * step;
        if (!round && (at < 0 || at >= weather->count))
            break;
        const DripWeatherRow *other = &weather->rows[(at + weather->count) % weather->count];
        if (other->date.month == 0)
            continue;
        gboolean next = other->date.month == (row->date.month + step + 11) % 12 + 1;
        return next && other->problem == NULL ? mean_temperature(other) : NAN;
    }
    return NAN;
}

void drip_weather_work_out_rows(DripWeather *weather)
{
    int months = 0;
    for (int i = 0; i < weather->count; i++)
        months += weather->rows[i].date.month != 0 && weather->rows[i].date.day == 0;
    for (int i = 0; i < weather->count; i++) {
        DripWeatherRow *row = &weather->rows[i];
        double soil_heat = 0;
        if (row->date.month != 0 && row->date.day == 0)
            soil_heat =
                drip_monthly_soil_heat(neighbour(weather, i, -1, months), mean_temperature(row),
                                       neighbour(weather, i, 1, months));
        work_out(weather, row, soil_heat);
    }
}

DripWeather *drip_weather_read(const DripSpec *spec, gboolean with_rain, DripCall *call)
{
    g_autoptr(DripWeather) weather = g_new0(DripWeather, 1);
    weather->problems = g_string_chunk_new(256);
    weather->site =
        (DripWeatherSite){drip_spec_number(spec, "latitude"), drip_spec_number(spec, "elevation"),
                          drip_spec_number(spec, "wind_height"), drip_spec_number(spec, "krs"),
                          drip_spec_arg(spec, "method")->choice == 1};
    weather->columns = g_ptr_array_new();
    weather->prefers_own_eto = drip_spec_arg(spec, "method")->choice == 2;
    weather->is_table = drip_spec_given(spec, "weather");
    weather->has_temperature = TRUE;
    if (!drip_weather_date_style(spec, &weather->style, &call->error) ||
        (weather->prefers_own_eto && !drip_spec_need(spec, "weather", &call->error)))
        return NULL;
    gboolean read = weather->is_table ? drip_weather_read_table(weather, spec, with_rain, call)
                                      : read_keys(weather, spec, &call->error);
    return read ? g_steal_pointer(&weather) : NULL;
}
