/* A pipe with outlets: a lateral, or the submain on one side of its feed. */
#pragma once

#include "hydraulics/tube.h"

/* A stretch of one bore that ends at an outlet, or at a joint on the way to one. */
typedef struct {
    double distance_m; /* of its end, from the inlet */
    double elevation_m;
    int outlet; /* the one that it leads to */
    guint16 tube;
    guint16 at_outlet;
} DripReach;

typedef struct {
    int n_outlets;
    int n_reaches;
    DripReach *reaches;
    DripTube *tubes;
    int *reach_of; /* each outlet's last reach */
    gboolean is_rated;
    /* Optional, for a march: each lane's own elevations, at [outlet * DRIP_LANES + lane]. */
    const double *ground;
} DripLine;

typedef struct {
    int n_outlets;
    double first_m;
    double spacing_m;
    const DripSections *bores;
    const DripSections *slopes;
    const DripFriction *friction;
    DripConnection connection; /* of all the emitters of an outlet */
} DripLinePlan;

/* FALSE when memory is short; clear the line either way. */
gboolean drip_line_init(DripLine *line, const DripLinePlan *plan);
void drip_line_clear(DripLine *line);

static inline const DripReach *drip_line_outlet(const DripLine *line, int outlet)
{
    return &line->reaches[line->reach_of[outlet]];
}

static inline double drip_reach_length_m(const DripLine *line, int reach)
{
    return line->reaches[reach].distance_m - (reach > 0 ? line->reaches[reach - 1].distance_m : 0);
}

static inline double drip_reach_bore_mm(const DripLine *line, const DripReach *reach)
{
    return line->tubes[reach->tube].bore.bore_mm;
}

/* The head lost between an outlet and the one before it, and its derivative by the flow. */
double drip_line_span_loss(const DripLine *line, int outlet, double flow_lph, double *derivative);

/* The three steps of solving a line whose first `count` outlets each draw a + b × (their change
 * of head) more than they do now. */

/* The heads that go with the draws; resistance gets each span's derivative. */
void drip_line_heads(const DripLine *line, int count, double inlet_head_m, const double *draws,
                     double *heads, double *resistance);

/* Folds a and b from the far end, in place. The inflow then changes by *inlet_a + *inlet_b × the
 * change of head at the inlet. */
void drip_line_fold(int count, const double *resistance, double *a, double *b, double *inlet_a,
                    double *inlet_b);

/* Writes each outlet's change of head into `changes`, which may be the folded a. */
void drip_line_unfold(int count, const double *resistance, const double *a, const double *b,
                      double inlet_change_m, double *changes);
