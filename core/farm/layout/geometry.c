#include "farm/layout/geometry.h"

double drip_rows_line_at(const DripRows *rows, DripPoint point)
{
    return (drip_rows_place(rows, point).y - rows->first_m) / rows->spacing_m;
}

DripPoint drip_rows_cross(const DripRows *rows, DripPoint from, DripPoint to, int line)
{
    double start = drip_rows_line_at(rows, from);
    double end = drip_rows_line_at(rows, to);
    double share = fabs(end - start) > 1e-9 ? (line - start) / (end - start) : 0;
    return drip_point_between(from, to, CLAMP(share, 0, 1));
}

DripPoint drip_lateral_point(const DripLateral *lateral, double share)
{
    return drip_point_between(lateral->from, lateral->to, share);
}

DripPoint drip_lateral_point_at(const DripLateral *lateral, double distance_m)
{
    return drip_point_step(lateral->from, drip_point_towards(lateral->from, lateral->to),
                           distance_m);
}

int drip_lateral_corners(const DripLateral *lateral, DripPoint *corners)
{
    corners[0] = lateral->from;
    corners[1] = lateral->to;
    return 2;
}

void drip_lateral_ground(const DripLayout *layout, const DripLateral *lateral, GArray *stations,
                         int *hint, double *elevations, int stride)
{
    const DripDesign *design = &drip_lateral_planting(layout, lateral)->lateral;
    g_array_set_size(stations, 0);
    /* The hint stays at the submain, where the next lateral starts too. */
    drip_ground_at(layout->job->land->ground, lateral->from, hint);
    drip_ground_profile(layout->job->land->ground, lateral->from, lateral->to, &(int){*hint},
                        stations);
    const DripStation *at = &g_array_index(stations, DripStation, 0);
    const DripStation *last = at + stations->len - 2;
    for (int i = 0; i < lateral->outlets; at++) {
        double length_m = at[1].distance_m - at->distance_m;
        double slope = length_m > 0 ? (at[1].elevation_m - at->elevation_m) / length_m : 0;
        for (; i < lateral->outlets; i++) {
            double distance_m = design->first_outlet_m + i * design->spacing_m;
            if (at < last && distance_m > at[1].distance_m)
                break;
            elevations[(gsize)i * stride] = at->elevation_m + slope * (distance_m - at->distance_m);
        }
    }
}

int drip_lateral_row(const DripLayout *layout, const DripLateral *lateral)
{
    return drip_layout_joint(layout, lateral->joint)->line /
               drip_lateral_planting(layout, lateral)->laterals_per_row +
           1;
}
