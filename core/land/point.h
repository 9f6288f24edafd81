/* Plane geometry in metres east and north. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct {
    double x, y;
} DripPoint;

/* A polygon, not closed: the last corner joins the first. */
typedef struct {
    int count;
    DripPoint *at;
} DripRing;

typedef struct {
    DripPoint low, high;
} DripBox;

#define DRIP_EMPTY_BOX ((DripBox){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})

static inline DripPoint drip_point_minus(DripPoint a, DripPoint b)
{
    return (DripPoint){a.x - b.x, a.y - b.y};
}

/* From `point`, so many times `step`. */
static inline DripPoint drip_point_step(DripPoint point, DripPoint step, double times)
{
    return (DripPoint){point.x + times * step.x, point.y + times * step.y};
}

static inline DripPoint drip_point_between(DripPoint a, DripPoint b, double share)
{
    return drip_point_step(a, drip_point_minus(b, a), share);
}

/* A quarter turn anticlockwise. */
static inline DripPoint drip_point_left(DripPoint a)
{
    return (DripPoint){-a.y, a.x};
}

static inline double drip_point_dot(DripPoint a, DripPoint b)
{
    return a.x * b.x + a.y * b.y;
}

/* Positive when `point` is left of the line from a to b; twice the area of the three. */
static inline double drip_point_side(DripPoint a, DripPoint b, DripPoint point)
{
    return (a.x - point.x) * (b.y - point.y) - (a.y - point.y) * (b.x - point.x);
}

static inline double drip_point_distance(DripPoint a, DripPoint b)
{
    DripPoint step = drip_point_minus(b, a);
    return sqrt(drip_point_dot(step, step));
}

/* The unit vector from a to b; east when they are one point. */
static inline DripPoint drip_point_towards(DripPoint a, DripPoint b)
{
    double length = drip_point_distance(a, b);
    return length > 0 ? (DripPoint){(b.x - a.x) / length, (b.y - a.y) / length} : (DripPoint){1, 0};
}

static inline void drip_box_add(DripBox *box, DripPoint point)
{
    box->low = (DripPoint){MIN(box->low.x, point.x), MIN(box->low.y, point.y)};
    box->high = (DripPoint){MAX(box->high.x, point.x), MAX(box->high.y, point.y)};
}

static inline DripPoint drip_box_middle(DripBox box)
{
    return drip_point_between(box.low, box.high, 0.5);
}

static inline DripBox drip_box_widened(DripBox box, double margin_m)
{
    return (DripBox){{box.low.x - margin_m, box.low.y - margin_m},
                     {box.high.x + margin_m, box.high.y + margin_m}};
}

static inline gboolean drip_box_holds(DripBox box, DripPoint point)
{
    return point.x >= box.low.x && point.x <= box.high.x && point.y >= box.low.y &&
           point.y <= box.high.y;
}

/* The point of the box that is nearest. */
static inline DripPoint drip_box_clamp(DripBox box, DripPoint point)
{
    return (DripPoint){CLAMP(point.x, box.low.x, box.high.x),
                       CLAMP(point.y, box.low.y, box.high.y)};
}

/* The corner after `corner`. */
static inline DripPoint drip_ring_next(const DripRing *ring, int corner)
{
    return ring->at[corner + 1 < ring->count ? corner + 1 : 0];
}

/* The point of the segment from a to b that is nearest. */
DripPoint drip_segment_nearest(DripPoint a, DripPoint b, DripPoint point);
double drip_segment_distance(DripPoint a, DripPoint b, DripPoint point);

/* Positive when anticlockwise. */
double drip_ring_area(const DripRing *ring);
DripBox drip_ring_box(const DripRing *ring);

/* A point on an edge may fall either way. */
gboolean drip_ring_contains(const DripRing *ring, DripPoint point);

/* To the nearest edge. */
double drip_ring_distance(const DripRing *ring, DripPoint point);
