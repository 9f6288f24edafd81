/* What a main's pipes must bear beyond the head at rest: surge, a pump against shut valves, and
 * warm water. */
#pragma once

#include "functions/function.h"
#include "mains/main_line.h"

/* rating_check and closing_time. */
extern const DripParam drip_main_safety_keys[];

typedef struct {
    double working_m;
    double surge_m;
    double shutoff_m; /* NAN without pump_curve */
    double rating_m;
} DripMainLoad;

DripMainLoad drip_main_load(const DripMain *line, int reach, double source_head_m);

/* With the rating that is left at the main's temperature, or under its derating. */
DripPipeStrength drip_main_strength(const DripMain *line, const char *name, double rating_m);

/* The greatest working head at the source that a reach would surely bear if it were of this pipe,
 * whatever the other pipes are. NAN when the rating is not known. */
double drip_main_bearable_m(const DripMain *line, int reach, double bore_mm, double cold_rating_m,
                            const DripPipeStrength *strength);

/* Under the full check, why a reach may burst; else NULL. Free it. */
char *drip_main_burst(const DripMain *line, int reach, double source_head_m);
