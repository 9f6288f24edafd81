/* Greedy insertion (Garland and Heckbert, 1995), many points to a round: each triangle offers the
 * sample that it misses most. Four points of a grid lie on one circle, so that rounding picks their
 * diagonal; the rounds therefore shear the plane a trifle, one way and the other in turn, which
 * tries both. */
#include "maps/read/thin.h"

#include <stdlib.h>

#include "base/error.h"
#include "land/ground.h"

enum { MAX_ROUNDS = 80, MIN_ADDED = 8 };

#define SHEAR 0.002

#define C1 0.9238795325112867
#define C2 0.7071067811865476
#define C3 0.3826834323650898

static const DripPoint ways[DRIP_EXTENT_SIDES] = {
    {1, 0},   {0, 1},    {-1, 0},    {0, -1},   {C2, C2}, {-C2, C2}, {-C2, -C2}, {C2, -C2},
    {C1, C3}, {-C3, C1}, {-C1, -C3}, {C3, -C1}, {C3, C1}, {-C1, C3}, {-C3, -C1}, {C1, -C3},
};

DripExtent drip_extent_empty(void)
{
    DripExtent extent;
    for (int i = 0; i < DRIP_EXTENT_SIDES; i++)
        extent.at[i] = -INFINITY;
    return extent;
}

void drip_extent_add(DripExtent *extent, DripPoint point)
{
    for (int i = 0; i < DRIP_EXTENT_SIDES; i++)
        extent->at[i] = MAX(extent->at[i], drip_point_dot(point, ways[i]));
}

gboolean drip_extent_holds(const DripExtent *extent, DripPoint point, double margin_m)
{
    for (int i = 0; i < DRIP_EXTENT_SIDES; i++)
        if (!(drip_point_dot(point, ways[i]) <= extent->at[i] + margin_m))
            return FALSE;
    return TRUE;
}

typedef struct {
    int sample;
    double miss_m;
} Offer;

typedef struct {
    DripSample *samples;
    int count;
    DripSpot *spots; /* those that are kept */
    Offer *offers;   /* one for each triangle */
    int n_offers;
} Thinner;

/* Keeps the outermost samples. FALSE when they enclose nothing. */
static gboolean keep_rim(DripSample *samples, int count)
{
    int rim[DRIP_EXTENT_SIDES] = {0};
    for (int i = 1; i < count; i++)
        for (int way = 0; way < DRIP_EXTENT_SIDES; way++)
            if (drip_point_dot(drip_point_minus(samples[i].spot.at, samples[rim[way]].spot.at),
                               ways[way]) > 1e-6)
                rim[way] = i;
    double area_m2 = 0;
    double length_m = 0;
    for (int i = 0; i < DRIP_EXTENT_SIDES; i++) {
        DripPoint at = samples[rim[i]].spot.at;
        samples[rim[i]].kept = TRUE;
        length_m = fmax(length_m, drip_point_distance(at, samples[rim[0]].spot.at));
        for (int k = 0; k < i; k++)
            area_m2 =
                fmax(area_m2,
                     fabs(drip_point_side(at, samples[rim[k]].spot.at, samples[rim[0]].spot.at)));
    }
    return area_m2 > 1e-3 * length_m * length_m;
}

static DripPoint sheared(const Thinner *thinner, int sample, double shear)
{
    DripPoint at = drip_point_minus(thinner->samples[sample].spot.at, thinner->samples[0].spot.at);
    return drip_point_step(at, (DripPoint){0.37 * at.x + at.y, at.x - 0.37 * at.y}, shear);
}

static int by_miss(const void *a, const void *b)
{
    const Offer *first = a;
    const Offer *second = b;
    if (first->miss_m != second->miss_m)
        return first->miss_m < second->miss_m ? 1 : -1;
    return first->sample - second->sample;
}

/* Leaves the offers with the worst first. Returns how many samples are kept, or 0. */
static int gather_offers(Thinner *thinner, double shear, GError **error)
{
    DripBox box = DRIP_EMPTY_BOX;
    int kept = 0;
    for (int i = 0; i < thinner->count; i++) {
        if (thinner->samples[i].kept) {
            thinner->spots[kept] =
                (DripSpot){sheared(thinner, i, shear), thinner->samples[i].spot.elevation_m};
            drip_box_add(&box, thinner->spots[kept++].at);
        }
    }
    DripGround *ground = drip_ground_new(thinner->spots, kept, box, box.low, error);
    if (ground == NULL)
        return 0;
    thinner->n_offers = 2 * kept + 64;
    for (int i = 0; i < thinner->n_offers; i++)
        thinner->offers[i] = (Offer){0};
    for (int i = 0, triangle = 0; i < thinner->count; i++) {
        const DripSample *sample = &thinner->samples[i];
        if (sample->kept)
            continue;
        double height_m = drip_ground_at(ground, sheared(thinner, i, shear), &triangle);
        double miss_m = fabs(height_m - sample->spot.elevation_m) / sample->slack;
        Offer *offer = &thinner->offers[triangle % thinner->n_offers];
        if (miss_m > offer->miss_m)
            *offer = (Offer){i, miss_m};
    }
    drip_ground_free(ground);
    qsort(thinner->offers, thinner->n_offers, sizeof *thinner->offers, by_miss);
    return kept;
}

gboolean drip_thin(DripSample *samples, int count, double *miss_m, GError **error)
{
    *miss_m = NAN;
    if (count < 3 || !keep_rim(samples, count))
        return TRUE;
    int most = MIN(count, DRIP_THIN_MAX_POINTS);
    g_autofree DripSpot *spots = g_try_new(DripSpot, most);
    g_autofree Offer *offers = g_try_new(Offer, 2 * most + 64);
    if (spots == NULL || offers == NULL)
        return drip_no_memory(error);
    Thinner thinner = {samples, count, spots, offers};
    for (int round = 0, idle = 0; idle < 2; round++) {
        int kept = gather_offers(&thinner, round % 2 == 0 ? SHEAR : -SHEAR, error);
        if (kept == 0)
            return FALSE;
        int room = round < MAX_ROUNDS ? MIN(MAX(kept / 2, MIN_ADDED), most - kept) : 0;
        int added = 0;
        for (; added < room && offers[added].miss_m > DRIP_THIN_TOLERANCE_M; added++)
            samples[offers[added].sample].kept = TRUE;
        *miss_m = idle == 0 ? offers[0].miss_m : fmax(*miss_m, offers[0].miss_m);
        idle = added > 0 ? 0 : idle + 1;
    }
    return TRUE;
}
