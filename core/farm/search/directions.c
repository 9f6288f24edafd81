#include "farm/search/directions.h"

#define LIKE_DEG 4.0        /* directions this near are one */
#define MINOR_EDGE 0.3      /* of the longest; no rows follow a shorter one */
#define NOTABLE_SLOPE 0.008 /* from which rows along the contour are tried */
#define WOBBLE 0.01         /* of the field's size: a surveyed edge is straight within it */

typedef struct {
    double direction_deg;
    double length_m;
} Side;

/* From 0 to under 180, to a hundredth. */
static double bearing_deg(DripPoint step)
{
    return fmod(round(atan2(step.x, step.y) * 18000 / G_PI) + 36000, 18000) / 100;
}

/* The furthest corner to which the edge runs straight, found in growing strides. */
static int straight_until(const DripRing *ring, int start, int from, double wobble_m)
{
    int to = from + 1;
    for (int next = to + 1; next <= ring->count; next += 1 + (next - from) / 16) {
        DripPoint a = ring->at[(start + from) % ring->count];
        DripPoint b = ring->at[(start + next) % ring->count];
        for (int i = from + 1; i < next; i++)
            if (drip_segment_distance(a, b, ring->at[(start + i) % ring->count]) > wobble_m)
                return to;
        to = next;
    }
    return to;
}

static int longest_first(gconstpointer first, gconstpointer second)
{
    double more_m = ((const Side *)second)->length_m - ((const Side *)first)->length_m;
    return (more_m > 1e-3) - (more_m < -1e-3);
}

static GArray *list_sides(const DripRing *ring)
{
    GArray *sides = g_array_new(FALSE, FALSE, sizeof(Side));
    DripBox box = drip_ring_box(ring);
    DripPoint middle = drip_box_middle(box);
    int start = 0; /* a true corner, not a point on the way */
    for (int i = 1; i < ring->count; i++)
        if (drip_point_distance(ring->at[i], middle) >
            drip_point_distance(ring->at[start], middle) + 1e-3)
            start = i;
    double wobble_m =
        WOBBLE * MIN(drip_point_distance(box.low, box.high), 2 * sqrt(fabs(drip_ring_area(ring))));
    for (int from = 0, to = 0; from < ring->count; from = to) {
        to = straight_until(ring, start, from, wobble_m);
        DripPoint step = drip_point_minus(ring->at[(start + to) % ring->count],
                                          ring->at[(start + from) % ring->count]);
        Side side = {bearing_deg(step), sqrt(drip_point_dot(step, step))};
        g_array_append_val(sides, side);
    }
    g_array_sort(sides, longest_first);
    return sides;
}

static int add(double *directions_deg, int count, double direction_deg)
{
    for (int i = 0; i < count; i++)
        if (fabs(remainder(directions_deg[i] - direction_deg, 180)) < LIKE_DEG)
            return count;
    directions_deg[count] = direction_deg;
    return count + 1;
}

int drip_directions(const DripJob *job, int field, DripPoint slope, double *directions_deg)
{
    directions_deg[0] = job->plantings[field].direction_deg;
    if (!isnan(directions_deg[0]))
        return 1;
    g_autoptr(GArray) sides = list_sides(&job->land->plots[field].rings[0]);
    const Side *longest = &g_array_index(sides, Side, 0);
    int count = 0;
    for (const Side *side = longest; side < longest + sides->len && count < DRIP_MAX_DIRECTIONS - 2;
         side++)
        if (side->length_m >= MINOR_EDGE * longest->length_m)
            count = add(directions_deg, count, side->direction_deg);
    count =
        add(directions_deg, count, fmod(round(100 * longest->direction_deg) + 9000, 18000) / 100);
    /* Rows askew to a rectangle would all be of different lengths. */
    if (drip_point_dot(slope, slope) > NOTABLE_SLOPE * NOTABLE_SLOPE && !job->land->is_rectangle)
        count = add(directions_deg, count, fmod(round(bearing_deg(drip_point_left(slope))), 180));
    return count;
}
