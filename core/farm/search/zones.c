#include "farm/search/zones.h"

#include "farm/layout/geometry.h"

#define STEP_M 15.0    /* an edge that jumps so far from one line to the next, */
#define STEP_SHARE 0.2 /* and by so much of the row, ends a zone */
/* No spine follows an edge that moves more spacings along the rows from line to line. */
#define STEEPEST_SKEW 1.5
enum { FEWEST_LINES = 4, MOST_ZONES = 24, SMOOTHED_LINES = 8 };

/* Spans of one line that have nothing but holes between them. */
typedef struct {
    int line;
    int first, end; /* spans */
    double from_m, to_m;
    int zone;
    int before; /* the stretch that it continues, or -1 */
} Stretch;

static GArray *list_stretches(const DripRows *rows, const DripPlot *plot, gboolean parted)
{
    GArray *stretches = g_array_new(FALSE, FALSE, sizeof(Stretch));
    for (int i = 0; i < rows->n_spans; i++) {
        const DripSpan *span = &rows->spans[i];
        if (i > 0 && span[-1].row == span->row &&
            (!parted ||
             (plot->n_rings > 1 &&
              drip_ring_contains(
                  &plot->rings[0],
                  drip_rows_point(rows, span->row, (span[-1].to_m + span->from_m) / 2))))) {
            g_array_index(stretches, Stretch, stretches->len - 1).end = i + 1;
            g_array_index(stretches, Stretch, stretches->len - 1).to_m = span->to_m;
            continue;
        }
        Stretch stretch = {
            span->row, i, i + 1, span->from_m, span->to_m, 0, (int)stretches->len - 1};
        g_array_append_val(stretches, stretch);
    }
    return stretches;
}

/* Returns the number of zones. */
static int part(Stretch *all, int count, const DripRows *rows)
{
    g_autofree int *lines = g_new0(int, count + 1);
    g_autofree gboolean *continued = g_new0(gboolean, count + 1);
    int n_zones = 0;
    for (int i = 0; i < count; i++) {
        Stretch *stretch = &all[i];
        stretch->before = -1;
        for (int j = i - 1; j >= 0 && all[j].line >= stretch->line - 1; j--) {
            const Stretch *other = &all[j];
            double step_m =
                MAX(fabs(other->from_m - stretch->from_m), fabs(other->to_m - stretch->to_m));
            gboolean steps = step_m > MAX(STEP_M, 3 * rows->spacing_m) &&
                             step_m > STEP_SHARE * MAX(other->to_m - other->from_m,
                                                       stretch->to_m - stretch->from_m);
            if (other->line < stretch->line && !continued[j] && other->from_m < stretch->to_m &&
                other->to_m > stretch->from_m && (!steps || lines[other->zone] < FEWEST_LINES))
                stretch->before = j;
        }
        if (stretch->before >= 0)
            continued[stretch->before] = TRUE;
        stretch->zone = stretch->before >= 0 ? all[stretch->before].zone : n_zones++;
        lines[stretch->zone]++;
    }
    return n_zones;
}

static int by_value(gconstpointer first, gconstpointer second)
{
    return (*(const double *)first > *(const double *)second) -
           (*(const double *)first < *(const double *)second);
}

/* The middle one of the edge's slants, each taken over some lines to smooth a surveyed edge. */
static double edge_skew(const Stretch *all, int count, int zone, gsize edge, double spacing_m)
{
    g_autoptr(GArray) skews = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i < count; i++) {
        int back = i;
        for (int step = 0; all[i].zone == zone && step < SMOOTHED_LINES && all[back].before >= 0;
             step++)
            back = all[back].before;
        if (back == i)
            continue;
        double skew_m =
            (G_STRUCT_MEMBER(double, &all[i], edge) - G_STRUCT_MEMBER(double, &all[back], edge)) /
            (all[i].line - all[back].line);
        if (fabs(skew_m) <= STEEPEST_SKEW * spacing_m)
            g_array_append_val(skews, skew_m);
    }
    g_array_sort(skews, by_value);
    return skews->len > 0 ? g_array_index(skews, double, skews->len / 2) : 0;
}

static void measure(DripZones *zones, const Stretch *all, int count, const DripRows *rows)
{
    for (int i = 0; i < zones->count; i++) {
        DripZone *zone = &zones->at[i];
        zone->skew_m[DRIP_EDGE_BEHIND] =
            edge_skew(all, count, i, offsetof(Stretch, from_m), rows->spacing_m);
        zone->skew_m[DRIP_EDGE_AHEAD] =
            edge_skew(all, count, i, offsetof(Stretch, to_m), rows->spacing_m);
        zone->skew_m[DRIP_BOTH_EDGES] =
            (zone->skew_m[DRIP_EDGE_BEHIND] + zone->skew_m[DRIP_EDGE_AHEAD]) / 2;
        for (int skew = 0; skew < DRIP_N_SKEWS; skew++) {
            zone->from_m[skew] = INFINITY;
            zone->to_m[skew] = -INFINITY;
        }
    }
    for (const Stretch *stretch = all; stretch < all + count; stretch++) {
        DripZone *zone = &zones->at[stretch->zone];
        zone->length_m += stretch->to_m - stretch->from_m;
        for (int i = stretch->first; i < stretch->end; i++)
            zones->zone_of[i] = stretch->zone;
        for (int skew = 0; skew < DRIP_N_SKEWS; skew++) {
            zone->from_m[skew] =
                MIN(zone->from_m[skew], stretch->from_m - stretch->line * zone->skew_m[skew]);
            zone->to_m[skew] =
                MAX(zone->to_m[skew], stretch->to_m - stretch->line * zone->skew_m[skew]);
        }
    }
    for (int i = 0; i < zones->count; i++)
        if (zones->at[i].length_m > zones->at[zones->largest].length_m * (1 + 1e-9))
            zones->largest = i;
}

DripZones *drip_zones_new(const DripRows *rows, const DripPlot *plot, gboolean parted)
{
    g_autoptr(GArray) stretches = list_stretches(rows, plot, parted);
    Stretch *all = (Stretch *)(void *)stretches->data;
    int count = parted ? part(all, (int)stretches->len, rows) : 1;
    if (count > MOST_ZONES)
        return drip_zones_new(rows, plot, FALSE);
    DripZones *zones = g_new0(DripZones, 1);
    *zones = (DripZones){count, 0, g_new0(DripZone, count + 1), g_new0(int, rows->n_spans + 1)};
    measure(zones, all, (int)stretches->len, rows);
    return zones;
}

void drip_zones_free(DripZones *zones)
{
    if (zones == NULL)
        return;
    g_free(zones->at);
    g_free(zones->zone_of);
    g_free(zones);
}
