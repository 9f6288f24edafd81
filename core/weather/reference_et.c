#include "weather/reference_et.h"

#include <math.h>

#define SOLAR_CONSTANT 0.0820     /* MJ/m2/min */
#define STEFAN_BOLTZMANN 4.903e-9 /* MJ/K4/m2/d */
#define MM_PER_MJ 0.408
#define ALBEDO 0.23
#define USUAL_WIND_M_S 2

/* Eq. 11. */
double drip_saturation_kpa(double temperature_c)
{
    return 0.6108 * exp(17.27 * temperature_c / (temperature_c + 237.3));
}

/* Eq. 21 to 25 and 34. Beyond the polar circles the sun may not rise, or not set. */
DripSun drip_sun(double latitude_deg, double day_of_year)
{
    double latitude = latitude_deg * G_PI / 180;
    double season = 2 * G_PI * day_of_year / 365;
    double nearness = 1 + 0.033 * cos(season);
    double declination = 0.409 * sin(season - 1.39);
    double cosine = -tan(latitude) * tan(declination);
    double sunset = acos(CLAMP(cosine, -1, 1));
    double height =
        sunset * sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * sin(sunset);
    return (DripSun){24 * 60 / G_PI * SOLAR_CONSTANT * nearness * MAX(0, height),
                     24 / G_PI * sunset};
}

/* Eq. 43 and 44. */
double drip_monthly_soil_heat(double previous_c, double this_c, double next_c)
{
    if (isnan(previous_c))
        return isnan(next_c) ? 0 : 0.14 * (next_c - this_c);
    return isnan(next_c) ? 0.14 * (this_c - previous_c) : 0.07 * (next_c - previous_c);
}

/* Eq. 14 and 17 to 19, in FAO's order of preference; NAN without any measure of humidity. */
static double measured_vapour(const double *at, double at_t_max, double at_t_min)
{
    if (!isnan(at[DRIP_VAPOUR_PRESSURE]))
        return at[DRIP_VAPOUR_PRESSURE];
    if (!isnan(at[DRIP_DEW_POINT]))
        return drip_saturation_kpa(at[DRIP_DEW_POINT]);
    double at_dawn = at_t_min * MIN(1, at[DRIP_RH_MAX]);
    double at_noon = at_t_max * MIN(1, at[DRIP_RH_MIN]);
    if (!isnan(at_dawn))
        return isnan(at_noon) ? at_dawn : (at_dawn + at_noon) / 2;
    if (!isnan(at[DRIP_RH_MEAN]))
        return MIN(1, at[DRIP_RH_MEAN]) * (at_t_max + at_t_min) / 2;
    return at_noon;
}

/* Eq. 7, 8, 12, 13 and 48. */
static void find_air(DripEto *day, const DripWeatherSite *site, const double *at)
{
    double at_t_max = drip_saturation_kpa(at[DRIP_T_MAX]);
    double at_t_min = drip_saturation_kpa(at[DRIP_T_MIN]);
    day->t_mean = (at[DRIP_T_MAX] + at[DRIP_T_MIN]) / 2;
    day->pressure = 101.3 * pow((293 - 0.0065 * site->elevation_m) / 293, 5.26);
    day->gamma = 0.665e-3 * day->pressure;
    day->delta = 4098 * drip_saturation_kpa(day->t_mean) / pow(day->t_mean + 237.3, 2);
    day->es = (at_t_max + at_t_min) / 2;
    day->ea = measured_vapour(at, at_t_max, at_t_min);
    if (isnan(day->ea)) {
        day->ea = at_t_min;
        day->estimated |= DRIP_OF_HUMIDITY;
    }
}

/* Eq. 47. */
double drip_wind_at_2_m(double wind, double height_m)
{
    return height_m == 2 ? wind : wind * 4.87 / log(67.8 * height_m - 5.42);
}

static void find_wind(DripEto *day, const DripWeatherSite *site, double wind)
{
    day->u2 = drip_wind_at_2_m(wind, site->wind_height_m);
    if (isnan(wind)) {
        day->u2 = USUAL_WIND_M_S;
        day->estimated |= DRIP_OF_WIND;
    }
}

/* Eq. 35, 37 and 50. Returns Rs / Rso, for which the range of temperature serves in polar night. */
static double find_sunlight(DripEto *day, const DripWeatherSite *site, const double *at)
{
    double clear = 0.75 + 2e-5 * site->elevation_m;
    double by_range = site->krs * sqrt(at[DRIP_T_MAX] - at[DRIP_T_MIN]);
    day->rso = clear * day->sun.ra;
    if (!isnan(at[DRIP_SOLAR])) {
        day->rs = at[DRIP_SOLAR];
    } else if (!isnan(at[DRIP_SUNSHINE])) {
        day->rs = (0.25 + 0.5 * fmin(1, at[DRIP_SUNSHINE] / day->sun.daylight)) * day->sun.ra;
    } else {
        day->rs = (by_range > clear ? clear : by_range) * day->sun.ra;
        day->estimated |= DRIP_OF_RADIATION;
    }
    return day->rso < 1e-6 ? by_range / clear : day->rs / day->rso;
}

/* Eq. 38 to 40. The floor of 0.3 is that of the ASCE standard: below it the sky would warm the
 * ground. */
static void find_net_radiation(DripEto *day, const double *at, double clearness)
{
    double emitted =
        STEFAN_BOLTZMANN * (pow(at[DRIP_T_MAX] + 273.16, 4) + pow(at[DRIP_T_MIN] + 273.16, 4)) / 2;
    day->rns = (1 - ALBEDO) * day->rs;
    day->rnl = emitted * (0.34 - 0.14 * sqrt(day->ea)) * (1.35 * CLAMP(clearness, 0.3, 1) - 0.35);
    day->rn = day->rns - day->rnl;
}

/* Eq. 6. */
static double penman_monteith(const DripEto *day)
{
    double radiation = MM_PER_MJ * day->delta * (day->rn - day->g);
    double air = day->gamma * 900 / (day->t_mean + 273) * day->u2 * MAX(0, day->es - day->ea);
    return (radiation + air) / (day->delta + day->gamma * (1 + 0.34 * day->u2));
}

/* Eq. 52. */
static double hargreaves(const DripEto *day, const double *at)
{
    return 0.0023 * (day->t_mean + 17.8) * sqrt(at[DRIP_T_MAX] - at[DRIP_T_MIN]) * MM_PER_MJ *
           day->sun.ra;
}

DripEto drip_reference_et(const DripWeatherSite *site, DripSun sun, const double *measures,
                          double soil_heat)
{
    DripEto day = {.sun = sun, .g = soil_heat};
    find_air(&day, site, measures);
    find_wind(&day, site, measures[DRIP_WIND]);
    find_net_radiation(&day, measures, find_sunlight(&day, site, measures));
    double eto = site->hargreaves ? hargreaves(&day, measures) : penman_monteith(&day);
    day.eto = eto < 0 ? 0 : eto; /* dew and rime are no demand */
    if (site->hargreaves)
        day.estimated = 0;
    return day;
}
