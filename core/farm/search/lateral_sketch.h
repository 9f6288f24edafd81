/* A quick picture of a field's laterals for the search: every emitter at its mean flow, so that
 * friction is looked up, and the ground from a coarse grid. */
#pragma once

#include "farm/fill/submain.h"
#include "farm/layout/rows.h"

typedef struct DripRelief DripRelief;

DripRelief *drip_relief_new(const DripJob *job, int field);
void drip_relief_free(DripRelief *relief);

/* Leaves the takeoff's distance to the caller. */
DripTakeoff drip_relief_draw(DripRelief *relief, const DripRows *rows,
                             const DripCrossing *crossing);

/* The longest lateral that keeps the limits by itself on level ground, up to most_m. */
double drip_relief_longest_m(DripRelief *relief, const DripSubmainRules *rules, double most_m);

/* The rise to the east and north of the plane that fits the field best. */
DripPoint drip_relief_slope(const DripRelief *relief);

/* The highest ground in the field. */
double drip_relief_top_m(const DripRelief *relief);
