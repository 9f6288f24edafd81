/* Reference evapotranspiration by FAO-56, chapters 3 and 4. Units are C, kPa, m/s, MJ/m2/d, h and
 * mm/d. A value that is not known is NAN, and so is whatever cannot do without it. */
#pragma once

#include <glib.h>

typedef enum {
    DRIP_T_MAX,
    DRIP_T_MIN,
    DRIP_VAPOUR_PRESSURE,
    DRIP_DEW_POINT,
    DRIP_RH_MAX,
    DRIP_RH_MIN,
    DRIP_RH_MEAN,
    DRIP_WIND,
    DRIP_SOLAR,
    DRIP_SUNSHINE,
    DRIP_RAIN,
    /* The rest come only from tables, and stand in for those above. */
    DRIP_OWN_ETO,
    DRIP_T_MEAN,
    DRIP_DAY_LENGTH,
    DRIP_T_9AM,
    DRIP_T_3PM,
    DRIP_RH_9AM,
    DRIP_RH_3PM,
    DRIP_WIND_9AM,
    DRIP_WIND_3PM,
    DRIP_N_MEASURES,
} DripMeasure;

/* The kinds of measure, as bits. FAO has a fall-back for the first three. */
enum {
    DRIP_OF_RADIATION = 1,
    DRIP_OF_HUMIDITY = 2,
    DRIP_OF_WIND = 4,
    DRIP_OF_RAIN = 8,
    DRIP_OF_TEMPERATURE = 16,
    DRIP_OF_ETO = 32,
};

typedef struct {
    double latitude_deg;
    double elevation_m;
    double wind_height_m;
    double krs;
    gboolean hargreaves;
} DripWeatherSite;

typedef struct {
    double ra;
    double daylight;
} DripSun;

typedef struct {
    double eto;
    DripSun sun;
    double t_mean;
    double rs, rso, rns, rnl, rn, g;
    double u2;
    double es, ea;
    double delta, gamma, pressure;
    int estimated; /* the kinds for which a fall-back stood in */
} DripEto;

double drip_saturation_kpa(double temperature_c);
double drip_wind_at_2_m(double wind, double height_m);
DripSun drip_sun(double latitude_deg, double day_of_year);

/* From the mean temperatures of a month and its neighbours, of which either may be NAN. */
double drip_monthly_soil_heat(double previous_c, double this_c, double next_c);

DripEto drip_reference_et(const DripWeatherSite *site, DripSun sun, const double *measures,
                          double soil_heat);
