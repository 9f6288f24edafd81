/* Where the water comes from: a well or a suction pipe, a tank, and the sun that may pump it. */
#pragma once

#include "base/finding.h"
#include "headworks/fittings.h"
#include "hydraulics/friction.h"

/* lift, the well, the suction and the rising pipe. */
extern const DripParam drip_intake_keys[];
/* The tank's and the solar array's. */
extern const DripParam drip_storage_keys[];

typedef enum { DRIP_EITHER_PLACE, DRIP_ON_SURFACE, DRIP_UNDER_WATER } DripPumpPlace;

/* A figure that is not given is NAN. */
typedef struct {
    DripFriction friction;
    double elevation_m;
    double rest_m;            /* from the water at rest up to the ground, or else `lift` */
    double specific_capacity; /* L/h for a metre of drawdown; NAN with `lift` */
    DripPumpPlace place;
    double pump_depth_m;
    double bore_mm;
    double suction_length_m;
    double suction_loss_m;
    double npsh_required_m;
    double npsh_margin_m;
    DripFittings suction_fittings;
    DripFittings riser_fittings;
    double tank_volume_l;
    double tank_height_m;
    double storage_days;
    double sun_hours;
    double array_derating;
    double module_kw;
} DripSource;

/* Reads both groups, the keys of friction, and elevation where the model has it. */
gboolean drip_source_read(DripSource *source, const DripSpec *spec, GError **error);

/* The head of the air less that of the vapour. */
double drip_suction_limit_m(double elevation_m, double temperature_c);

typedef struct {
    gboolean submerged; /* the pipe is a riser; else a suction pipe */
    double drawdown_m;  /* NAN without specific_capacity */
    double lift_m;      /* while pumping */
    double length_m;
    double bore_mm;
    double loss_m;
    double head_m;     /* lift and loss: what the pump spends below the ground at the source */
    double npsh_m;     /* available; NAN when submerged, as is the next */
    double max_lift_m; /* for the NPSH that is required and its margin */
    double npsh_required_m;
} DripIntake;

/* At `flow_lph`, with the pump placed and its pipe sized for `peak_lph`. `npsh_required_m` is that
 * of the pump's curve, or NAN. */
DripIntake drip_intake(const DripSource *source, double flow_lph, double peak_lph,
                       double npsh_required_m);

/* Finds cavitation, or a pump that the falling water leaves dry. */
void drip_intake_check(const DripSource *source, const DripIntake *intake, GArray *findings);

/* Puts one of those findings into words. */
void drip_intake_tell(const DripFinding *finding, GString *clauses);

typedef struct {
    double needed_l;
    double volume_l; /* tank_volume, or else the next usual size */
    double refills;  /* a day */
    double refill_h; /* NAN without a supply */
} DripTank;

/* The next round size, in litres or in gallons. */
double drip_usual_tank_l(double needed_l, gboolean gallons);

/* `supply_lph` fills it, also while `draw_lph` empties it; NAN when it is filled by hand. */
DripTank drip_tank(const DripSource *source, double daily_l, double draw_lph, double supply_lph);

/* The mean flow while a tank empties, over the flow at its lowest level of `head_m`. */
double drip_falling_level_gain(double head_m, double height_m, double exponent);

typedef struct {
    double flow_lph; /* that gives the day's water in the peak sun hours */
    double input_kw;
    double array_kw; /* at its peak */
    double modules;  /* NAN without module_power */
} DripSolar;

/* From the motor's energy in a day, and its greatest power (NAN when the flow follows the sun). */
DripSolar drip_solar(const DripSource *source, double daily_l, double daily_kwh, double input_kw);
