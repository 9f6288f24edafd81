/* A lateral or a block as the user described it. */
#pragma once

#include "hydraulics/emitter.h"
#include "hydraulics/friction.h"
#include "input/sections.h"

#define DRIP_MAX_OUTLETS 100000 /* on one pipe */
#define DRIP_MAX_EMITTERS 5000000
#define DRIP_MAX_HEAD_M 1000.0

/* The loss at one emitter's connection; at most one of the three is above 0. */
typedef struct {
    double length_m;
    double coefficient;
    double barb_mm;
} DripConnection;

/* NAN for a limit that was not set. */
typedef struct {
    double flow_variation;
    double v_h;
    double min_head_m;
    double max_head_m;
    double velocity_m_s;
    double eu; /* the least; here 0 also means none */
} DripLimits;

/* A lone lateral is a block of one row that stands at the inlet. Searches vary shallow copies. */
typedef struct {
    DripEmitter emitter; /* all the emitters of one outlet together */
    double emitters_per_outlet;
    double emitters_per_plant;
    double cv;
    DripConnection connection;
    DripFriction friction;
    double spacing_m;
    double first_outlet_m;
    DripSections *bores;
    DripSections *slopes[2]; /* of each side, away from the submain */

    gboolean is_block;
    int rows;
    int sides;
    double length_m[2]; /* NAN when only the longest length is asked for */
    double last_length_m[2];
    double *row_lengths_m; /* two to a row; replaces the four above unless NULL */
    double row_spacing_m;
    double first_row_m;
    double feed_m;
    DripSections *submain_bores;
    DripSections *submain_slopes;

    double inlet_head_m; /* one of these two is NAN */
    double mean_flow_lph;
    DripLimits limits;
    gboolean in_haste; /* a search has no use for a design that only the slow method can solve */
} DripDesign;

void drip_design_clear(DripDesign *design);

/* The outlets that fit on a length of this lateral; a double, as it may be beyond any limit. */
double drip_design_outlets_on(const DripDesign *design, double length_m);
double drip_design_outlet_distance(const DripDesign *design, double outlet);
double drip_design_row_length(const DripDesign *design, int side, int row);
double drip_design_longest(const DripDesign *design);

/* The emission uniformity that the maker's cv leaves when every head is the same. */
double drip_design_best_eu(const DripDesign *design);

/* The connections of all the emitters of one outlet. */
DripConnection drip_design_outlet_connection(const DripDesign *design);

/* From the submain's start, which is one first_row before the first row. */
double drip_design_row_distance(const DripDesign *design, int row);

/* Refuses a design without a length or an outlet, or past the limits. It allocates nothing. */
gboolean drip_design_count(const DripDesign *design, gsize *outlets, GError **error);

/* The flow of one of an outlet's emitters. */
static inline double drip_design_emitter_lph(const DripDesign *design, double head_m)
{
    return drip_emitter_flow(&design->emitter, head_m) / design->emitters_per_outlet;
}
