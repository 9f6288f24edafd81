/* The weather at a site, from a spec's keys or its table, with the reference evapotranspiration of
 * each day or month. */
#pragma once

#include "functions/call.h"
#include "input/spec.h"
#include "weather/calendar.h"
#include "weather/reference_et.h"

typedef struct {
    gboolean blank;
    int place; /* of its row, or of its day's first, in the range; from 1 */
    DripDate date;
    double measures[DRIP_N_MEASURES];
    DripEto eto;
    const char *problem;      /* why it has no ETo; or NULL */
    const char *rain_problem; /* why its rain cannot be used; or NULL */
    gboolean is_own;          /* its ETo is the station's */
    gboolean is_undated;      /* a blank or a word stands for its date */
    gboolean rain_has_gaps;
    double missing_h; /* of a day that is made of shorter rows */
    gboolean repeats; /* an earlier row has the same date */
    int rival;        /* the place of a row of that date with other measures; or 0 */
} DripWeatherRow;

typedef struct {
    DripWeatherSite site;
    gboolean is_table;
    gboolean has_rain;
    gboolean has_temperature;
    gboolean has_own_eto;
    gboolean prefers_own_eto;
    gboolean is_stamped_after; /* each row bears the date after its own */
    DripDateStyle style;
    int first_row;  /* the place of the first row of data in the range, from 1 */
    int spare_rows; /* empty ones in the range below the data */
    int count;
    DripWeatherRow *rows;
    GStringChunk *problems;
    GPtrArray *columns; /* three texts for each column of numbers: header, use and unit */
} DripWeather;

extern const DripParam drip_site_keys[];    /* the place, the method and the table */
extern const DripParam drip_measure_keys[]; /* in the order of DripMeasure, without the rain */
extern const DripParam drip_period_keys[];  /* the one day or month, without a table */

const DripParam *drip_measure_param(DripMeasure measure);
int drip_measure_kind(DripMeasure measure);

/* Whether a number as written, which is `value` in the measure's unit, is a code for a gap. */
gboolean drip_measure_is_gap_code(DripMeasure measure, double number, double value);

/* Compares the measures up to the mean temperature. */
gboolean drip_measures_differ(const double *one, const double *other);

gboolean drip_weather_date_style(const DripSpec *spec, DripDateStyle *style, GError **error);

/* "radiation and wind". */
DripWords drip_kinds_named(int kinds);

/* A row that is bad or lacks something gets a problem; NULL only when the whole is refused. */
DripWeather *drip_weather_read(const DripSpec *spec, gboolean with_rain, DripCall *call);
void drip_weather_free(DripWeather *weather);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripWeather, drip_weather_free)

/* Tells the working which fall-backs were used, and which rows have a problem. */
void drip_weather_remark(const DripWeather *weather, DripCall *call);

/* Refuses measures that contradict each other or the sun. */
gboolean drip_weather_check(const double *measures, DripSun sun, GError **error);

/* Whether its radiation is more than a clear sky gives. */
gboolean drip_weather_is_too_bright(const DripWeather *weather, const DripWeatherRow *row);

/* For a number that came without a unit: the unit that it more likely has, or NULL. */
const char *drip_weather_other_unit(DripMeasure measure, double number, DripSun sun);

/* For the readers of keys and of tables. The first problem of a row stays; the error is freed. */
gboolean drip_weather_make_rows(DripWeather *weather, int count, GError **error);
void drip_weather_set_date(const DripWeather *weather, DripWeatherRow *row, DripDate date);
void drip_weather_set_problem(DripWeather *weather, const char **problem, GError *error);
gboolean drip_weather_check_celsius(const DripWeatherRow *row, DripMeasure measure, GError **error);
void drip_weather_work_out_rows(DripWeather *weather);
gboolean drip_weather_read_table(DripWeather *weather, const DripSpec *spec, gboolean with_rain,
                                 DripCall *call);
