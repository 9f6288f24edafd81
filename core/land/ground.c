/* A ring of far spots on the plane of best fit carries the triangles past the survey, so that one
 * walk serves inside and outside it. A point outside `box` has the height of the nearest in it. */
#include "land/ground.h"

#include <string.h>

#include "base/error.h"

enum { FAR_SPOTS = 32, FAR_RADII = 256 };

#define MARGIN_M 50
#define FLAT_M 1e-7
#define SAME_STATION_M 1e-6

struct DripGround {
    DripSpot centre; /* with the slope, the plane */
    DripPoint slope;
    DripBox box;
    DripMesh mesh; /* empty for a plane */
};

static double plane_at(const DripGround *ground, DripPoint point)
{
    return ground->centre.elevation_m +
           drip_point_dot(ground->slope, drip_point_minus(point, ground->centre.at));
}

DripGround *drip_ground_new_plane(DripPoint datum, DripPoint slope)
{
    DripGround *ground = g_new0(DripGround, 1);
    ground->centre.at = datum;
    ground->slope = slope;
    return ground;
}

/* By least squares. Returns how far the furthest spot is from it. */
static double fit_plane(DripGround *ground, const DripSpot *spots, int count)
{
    DripSpot sum = {{0, 0}, 0};
    for (int i = 0; i < count; i++) {
        sum.at = drip_point_step(sum.at, spots[i].at, 1);
        sum.elevation_m += spots[i].elevation_m - spots[0].elevation_m;
    }
    ground->centre = (DripSpot){{sum.at.x / count, sum.at.y / count},
                                spots[0].elevation_m + sum.elevation_m / count};
    DripPoint with_x = {0, 0};
    DripPoint with_y = {0, 0};
    DripPoint with_z = {0, 0};
    for (int i = 0; i < count; i++) {
        DripPoint at = drip_point_minus(spots[i].at, ground->centre.at);
        with_x = drip_point_step(with_x, at, at.x);
        with_y = drip_point_step(with_y, at, at.y);
        with_z = drip_point_step(with_z, at, spots[i].elevation_m - ground->centre.elevation_m);
    }
    double determinant = with_x.x * with_y.y - with_x.y * with_y.x;
    ground->slope = (DripPoint){(with_z.x * with_y.y - with_z.y * with_x.y) / determinant,
                                (with_z.y * with_x.x - with_z.x * with_x.y) / determinant};
    double furthest_m = 0;
    for (int i = 0; i < count; i++)
        furthest_m = fmax(furthest_m, fabs(spots[i].elevation_m - plane_at(ground, spots[i].at)));
    return furthest_m;
}

static gboolean add_mesh(DripGround *ground, const DripSpot *spots, int count, GError **error)
{
    DripMesh *mesh = &ground->mesh;
    DripPoint centre = drip_box_middle(ground->box);
    double far_m = FAR_RADII * drip_point_distance(centre, ground->box.high);
    mesh->n_spots = count + FAR_SPOTS;
    mesh->spots = g_try_new(DripSpot, mesh->n_spots);
    if (mesh->spots == NULL)
        return drip_no_memory(error);
    memcpy(mesh->spots, spots, count * sizeof *spots);
    for (int i = 0; i < FAR_SPOTS; i++) {
        double angle = 0.1 + 2 * G_PI * i / FAR_SPOTS;
        DripPoint at = drip_point_step(centre, (DripPoint){cos(angle), sin(angle)}, far_m);
        mesh->spots[count + i] = (DripSpot){at, plane_at(ground, at)};
    }
    return drip_mesh_triangulate(mesh, FAR_SPOTS, ground->box, error);
}

DripGround *drip_ground_new(const DripSpot *spots, int count, DripBox fields, DripPoint source,
                            GError **error)
{
    DripGround *ground = g_new0(DripGround, 1);
    for (int i = 0; i < count; i++)
        drip_box_add(&fields, spots[i].at);
    ground->box = drip_box_widened(fields, MARGIN_M);
    gboolean flat = fit_plane(ground, spots, count) < FLAT_M;
    DripPoint held = drip_box_clamp(ground->box, source);
    if ((flat && fabs(plane_at(ground, held) - plane_at(ground, source)) < FLAT_M) ||
        add_mesh(ground, spots, count, error))
        return ground;
    drip_ground_free(ground);
    return NULL;
}

void drip_ground_free(DripGround *ground)
{
    g_free(ground->mesh.spots);
    g_free(ground->mesh.triangles);
    g_free(ground);
}

gsize drip_ground_bytes(const DripGround *ground)
{
    return sizeof *ground + ground->mesh.n_spots * (sizeof(DripSpot) + 2 * sizeof(DripTriangle));
}

gboolean drip_ground_is_plane(const DripGround *ground)
{
    return ground->mesh.n_triangles == 0;
}

static double locate(const DripMesh *mesh, DripPoint point, int *hint)
{
    double weights[3];
    *hint = drip_mesh_locate(mesh, point, CLAMP(*hint, 0, mesh->n_triangles - 1), weights);
    const int *corner = mesh->triangles[*hint].corner;
    double base_m = mesh->spots[corner[0]].elevation_m;
    return base_m + (weights[1] * (mesh->spots[corner[1]].elevation_m - base_m) +
                     weights[2] * (mesh->spots[corner[2]].elevation_m - base_m)) /
                        (weights[0] + weights[1] + weights[2]);
}

double drip_ground_at(const DripGround *ground, DripPoint point, int *hint)
{
    if (drip_ground_is_plane(ground))
        return plane_at(ground, point);
    return locate(&ground->mesh, drip_box_clamp(ground->box, point), hint);
}

static double offset_of(const DripMesh *mesh, int spot, DripPoint origin, DripPoint left)
{
    return drip_point_dot(drip_point_minus(mesh->spots[spot].at, origin), left);
}

/* The corner that faces the edge by which the line leaves, which has the next corner on its right
 * and the one after on its left. A corner on the line counts as right. -1 when it passes by. */
static int find_exit(const DripMesh *mesh, int triangle, DripPoint origin, DripPoint left)
{
    const int *corner = mesh->triangles[triangle].corner;
    for (int i = 0; i < 3; i++)
        if (offset_of(mesh, corner[(i + 1) % 3], origin, left) <= 0 &&
            offset_of(mesh, corner[(i + 2) % 3], origin, left) > 0)
            return i;
    return -1;
}

/* Appends the breaks between two points in the box, which stand for start_m and end_m. */
static void walk(const DripMesh *mesh, DripPoint from, DripPoint to, double start_m, double end_m,
                 int *hint, GArray *stations)
{
    DripPoint along = drip_point_towards(from, to);
    DripPoint left = drip_point_left(along);
    double stretch = (end_m - start_m) / drip_point_distance(from, to);
    int facing = find_exit(mesh, *hint, from, left);
    /* From a corner, the line may only graze its triangle. */
    for (int i = 0; facing < 0 && i < 8; i++) {
        from = drip_point_step(from, left, 1e-9 * (i + 1));
        locate(mesh, from, hint);
        facing = find_exit(mesh, *hint, from, left);
    }
    double last_m = start_m;
    for (int steps = 0; facing >= 0 && steps < mesh->n_triangles; steps++) {
        const DripTriangle *triangle = &mesh->triangles[*hint];
        int right = triangle->corner[(facing + 1) % 3];
        int other = triangle->corner[(facing + 2) % 3];
        double offset = offset_of(mesh, right, from, left);
        double share = offset / (offset - offset_of(mesh, other, from, left));
        const DripSpot *a = &mesh->spots[right];
        const DripSpot *b = &mesh->spots[other];
        DripPoint met = drip_point_minus(drip_point_between(a->at, b->at, share), from);
        DripStation station = {start_m + stretch * drip_point_dot(met, along),
                               a->elevation_m + share * (b->elevation_m - a->elevation_m)};
        if (station.distance_m > end_m - SAME_STATION_M || triangle->beyond[facing] < 0)
            return;
        if (station.distance_m > last_m + SAME_STATION_M) {
            g_array_append_val(stations, station);
            last_m = station.distance_m;
        }
        *hint = triangle->beyond[facing];
        const int *corner = mesh->triangles[*hint].corner;
        int was_right = corner[0] == right ? 0 : corner[1] == right ? 1 : 2;
        int fresh = corner[(was_right + 1) % 3];
        facing = offset_of(mesh, fresh, from, left) > 0 ? (was_right + 2) % 3 : was_right;
    }
}

/* The next distance after `after_m` at which the line crosses a side of the box, or its length. */
static double next_side(DripBox box, DripPoint from, DripPoint along, double after_m,
                        double length_m)
{
    double sides[] = {(box.low.x - from.x) / along.x, (box.high.x - from.x) / along.x,
                      (box.low.y - from.y) / along.y, (box.high.y - from.y) / along.y};
    double next_m = length_m;
    for (gsize i = 0; i < G_N_ELEMENTS(sides); i++)
        if (sides[i] > after_m + SAME_STATION_M && sides[i] < next_m - SAME_STATION_M)
            next_m = sides[i];
    return next_m;
}

void drip_ground_profile(const DripGround *ground, DripPoint from, DripPoint to, int *hint,
                         GArray *stations)
{
    double length_m = drip_point_distance(from, to);
    DripPoint along = drip_point_towards(from, to);
    DripStation station = {0, drip_ground_at(ground, from, hint)};
    DripPoint start = drip_box_clamp(ground->box, from);
    g_array_append_val(stations, station);
    do {
        double end_m = length_m;
        DripPoint end = to;
        if (!drip_ground_is_plane(ground)) {
            end_m = next_side(ground->box, from, along, station.distance_m, length_m);
            end = end_m < length_m ? drip_point_step(from, along, end_m) : to;
            end = drip_box_clamp(ground->box, end);
            if (drip_point_distance(start, end) > SAME_STATION_M)
                walk(&ground->mesh, start, end, station.distance_m, end_m, hint, stations);
        }
        station = (DripStation){end_m, drip_ground_at(ground, end, hint)};
        g_array_append_val(stations, station);
        start = end;
    } while (station.distance_m < length_m);
}
