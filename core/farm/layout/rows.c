/* A kept layout holds only the direction of its rows, so these rules are part of its format:
 * - Lines are straight, parallel and evenly apart. As many whole rows as fit between the headlands
 *   are centred in the field, and there is always one.
 * - Spans stand line by line, each line's in the rows' direction, and none overlaps another. One
 *   that is too short for a lateral is left out.
 * - A submain that misses a span by less than the headland and LONGEST_LEAD_M still crosses it.
 * - The submains that cross a span share all of it. The first feeds back to the span's start and
 *   the last on to its end. Between two, the one behind takes its `share`, and the other the rest.
 * - A share that is too short for a lateral goes to the next submain, or else gets none. */
#include "farm/layout/rows.h"

/* How far beyond the headland a submain may lie from a row's end, and still feed it. */
#define LONGEST_LEAD_M 1.0

/* A row that lacks this share of its width, which a surveyor cannot measure, still fits. */
#define ROW_FIT 0.02

/* Under this a block fails anyway, and running it for longer would only hide why. */
#define LEAST_EU 0.5

/* So that rows which run north or east do so exactly. */
static double snapped(double value)
{
    return round(value * 1e12) / 1e12;
}

static void place_lines(DripRows *rows, const DripRing *edge)
{
    const DripPlanting *planting = rows->planting;
    double low = INFINITY;
    double high = -INFINITY;
    for (int i = 0; i < edge->count; i++) {
        low = MIN(low, drip_point_dot(edge->at[i], rows->across));
        high = MAX(high, drip_point_dot(edge->at[i], rows->across));
    }
    double fit = floor((high - low - 2 * planting->headland_m) / planting->row_spacing_m + ROW_FIT);
    rows->spacing_m = drip_planting_line_spacing_m(planting);
    rows->n_lines = (int)MAX(fit, 1) * planting->laterals_per_row;
    rows->first_m = (low + high - (rows->n_lines - 1) * rows->spacing_m) / 2;
}

static void keep_spans(DripRows *rows, GArray *spans)
{
    double shortest_m = MAX(DRIP_SHORTEST_LATERAL_M, rows->planting->lateral.first_outlet_m);
    rows->first_span = g_new0(int, rows->n_lines + 1);
    for (guint i = 0; i < spans->len; i++) {
        DripSpan span = g_array_index(spans, DripSpan, i);
        if (span.to_m - span.from_m < shortest_m)
            continue;
        g_array_index(spans, DripSpan, rows->n_spans++) = span;
        rows->first_span[span.row + 1]++;
        rows->length_m += span.to_m - span.from_m;
    }
    for (int line = 0; line < rows->n_lines; line++)
        rows->first_span[line + 1] += rows->first_span[line];
    rows->spans = (DripSpan *)(void *)g_array_free(spans, FALSE);
}

DripRows *drip_rows_new(const DripJob *job, int field, double direction_deg)
{
    const DripPlot *plot = &job->land->plots[field];
    DripRows *rows = g_new0(DripRows, 1);
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(DripSpan));
    rows->planting = &job->plantings[field];
    rows->direction_deg = direction_deg >= 0 && direction_deg < 180
                              ? direction_deg
                              : round(fmod(direction_deg + 360, 180) * 1e9) / 1e9;
    rows->along = (DripPoint){snapped(sin(rows->direction_deg * G_PI / 180)),
                              snapped(cos(rows->direction_deg * G_PI / 180))};
    rows->across = drip_point_left(rows->along);
    place_lines(rows, &plot->rings[0]);
    drip_plot_rows(plot, rows->along, rows->first_m, rows->spacing_m, rows->n_lines,
                   rows->planting->headland_m, spans);
    keep_spans(rows, spans);
    /* Without a headland the whole field is planted, also the strip too narrow for one more row. */
    rows->area_per_m = rows->planting->headland_m == 0 && rows->length_m > 0
                           ? plot->area_m2 / rows->length_m
                           : rows->spacing_m;
    return rows;
}

void drip_rows_free(DripRows *rows)
{
    if (rows == NULL)
        return;
    g_free(rows->spans);
    g_free(rows->first_span);
    g_free(rows);
}

int drip_rows_span_at(const DripRows *rows, int line, double along_m)
{
    double nearest_m = rows->planting->headland_m + LONGEST_LEAD_M;
    int found = -1;
    for (int i = rows->first_span[line]; i < rows->first_span[line + 1]; i++) {
        double off_m = MAX(rows->spans[i].from_m - along_m, along_m - rows->spans[i].to_m);
        if (off_m < nearest_m) {
            nearest_m = off_m;
            found = i;
        }
    }
    return found;
}

/* `next` links the crossings of the span in their order along it, from `first` on. */
static void share_span(const DripRows *rows, const DripSpan *span, DripCrossing *crossings,
                       const int *next, int first)
{
    double shortest_m = MAX(DRIP_SHORTEST_LATERAL_M, rows->planting->lateral.first_outlet_m) - 1e-6;
    double fed_m = span->from_m;
    for (int i = first; i >= 0; i = next[i]) {
        DripCrossing *crossing = &crossings[i];
        double start_m = crossing->start_m;
        double end_m = next[i] < 0
                           ? span->to_m
                           : start_m + crossing->share * (crossings[next[i]].start_m - start_m);
        crossing->length_m[0] = start_m - fed_m >= shortest_m ? start_m - fed_m : 0;
        crossing->length_m[1] = end_m - start_m >= shortest_m ? end_m - start_m : 0;
        fed_m = crossing->length_m[1] > 0 ? end_m : start_m;
    }
}

double drip_rows_share(const DripRows *rows, DripCrossing *crossings, int count, int *dry_line)
{
    g_autofree int *first = g_new0(int, rows->n_spans + count + 1);
    int *next = first + rows->n_spans;
    double dry_m = 0;
    for (int i = 0; i < rows->n_spans; i++)
        first[i] = -1;
    for (int i = count - 1; i >= 0; i--) {
        const DripSpan *span = &rows->spans[crossings[i].span];
        int *link = &first[crossings[i].span];
        double along_m = crossings[i].along_m;
        crossings[i].start_m = along_m < span->from_m + 2 * DRIP_EDGE_GAP_M ? span->from_m
                               : along_m > span->to_m - 2 * DRIP_EDGE_GAP_M ? span->to_m
                                                                            : along_m;
        while (*link >= 0 && crossings[*link].along_m < crossings[i].along_m)
            link = &next[*link];
        next[i] = *link;
        *link = i;
    }
    for (int i = rows->n_spans - 1; i >= 0; i--) {
        share_span(rows, &rows->spans[i], crossings, next, first[i]);
        if (first[i] < 0) {
            dry_m += rows->spans[i].to_m - rows->spans[i].from_m;
            *dry_line = rows->spans[i].row;
        }
    }
    return dry_m;
}

double drip_rows_run_time_h(const DripRows *rows, double length_m, double flow_lph, double eu)
{
    const DripPlanting *planting = rows->planting;
    double litres = planting->demand_mm * length_m * rows->area_per_m;
    return flow_lph > 0 ? litres * MAX(1, planting->efficiency / MAX(eu, LEAST_EU)) / flow_lph : 0;
}
