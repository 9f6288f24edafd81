/* The rows of one field, and how submains share them. A row of the crop has one or more lines of
 * laterals. A span is a piece of line between two edges of the field, less the headland. */
#pragma once

#include "farm/job/job.h"

/* A shorter piece of row gets no lateral. */
#define DRIP_SHORTEST_LATERAL_M 1.0

/* A submain along an edge lies this far inside it, and its laterals still start at the edge. */
#define DRIP_EDGE_GAP_M 0.05

typedef struct {
    const DripPlanting *planting;
    double direction_deg;    /* clockwise from north, from 0 to under 180 */
    DripPoint along, across; /* unit vectors; only farm/layout/geometry.h uses these and the next */
    double first_m;          /* the first line, measured across */
    double spacing_m;        /* of the lines */
    int n_lines;
    int n_spans;
    DripSpan *spans;
    int *first_span; /* of each line, and one more */
    double length_m;
    double area_per_m; /* the ground that a metre of lateral waters */
} DripRows;

/* As many whole rows as fit, centred in the field. */
DripRows *drip_rows_new(const DripJob *job, int field, double direction_deg);
void drip_rows_free(DripRows *rows);

/* The span that a submain feeds when it crosses a line there, inside or just beyond it; or -1. */
int drip_rows_span_at(const DripRows *rows, int line, double along_m);

/* Where a submain crosses a span. */
typedef struct {
    int span;
    double along_m;
    double share; /* of the way to the next submain ahead, that this one feeds */
    /* Found by drip_rows_share(): the laterals behind and ahead, 0 where there is none. */
    double start_m;
    double length_m[2];
} DripCrossing;

/* Returns the length of the spans that nothing crosses; *dry_line is the first such line. */
double drip_rows_share(const DripRows *rows, DripCrossing *crossings, int count, int *dry_line);

/* The hours a day that give a length of laterals their need. */
double drip_rows_run_time_h(const DripRows *rows, double length_m, double flow_lph, double eu);
