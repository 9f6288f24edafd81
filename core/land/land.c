#include "land/land.h"

void drip_land_measure(DripLand *land)
{
    for (int i = 0; i < land->n_plots; i++) {
        for (int k = 0; k < land->plots[i].n_rings; k++)
            land->plots[i].area_m2 += drip_ring_area(&land->plots[i].rings[k]);
        land->area_m2 += land->plots[i].area_m2;
    }
    land->edges = drip_edges_new(land->plots, land->n_plots);
    land->box = land->edges->boxes[1];
}

void drip_land_clear(DripLand *land)
{
    for (int i = 0; i < land->n_plots; i++) {
        for (int k = 0; k < land->plots[i].n_rings; k++)
            g_free(land->plots[i].rings[k].at);
        g_free(land->plots[i].rings);
        g_free(land->plots[i].name);
    }
    g_free(land->plots);
    g_clear_pointer(&land->ground, drip_ground_free);
    g_clear_pointer(&land->edges, drip_edges_free);
    *land = (DripLand){0};
}

gsize drip_land_bytes(const DripLand *land)
{
    if (land->ground == NULL)
        return 0;
    return land->n_plots * sizeof(DripPlot) + land->edges->count * sizeof(DripPoint) +
           drip_edges_bytes(land->edges) + drip_ground_bytes(land->ground);
}

gboolean drip_land_crosses_hole(const DripLand *land, DripPoint a, DripPoint b)
{
    return drip_edges_pass(land->edges, a, b, -1, -1).hole != NULL;
}

double drip_land_outside_m(const DripLand *land, DripPoint a, DripPoint b)
{
    return drip_edges_pass(land->edges, a, b, -1, -1).outside_m;
}
