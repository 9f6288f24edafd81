#include "hydraulics/exact/line.h"

/* A joint this near an outlet is at the outlet. */
#define NEAR_M 1e-6

/* Follows the ground along the line; distances must not decrease. */
typedef struct {
    const DripSections *slopes;
    int section;
    double start_m;
    double start_elevation_m;
} Walk;

static double elevation_at(Walk *walk, double distance_m)
{
    const DripSection *at = &walk->slopes->at[walk->section];
    for (; distance_m > at->end_m; at++, walk->section++) {
        walk->start_elevation_m += at->value * (at->end_m - walk->start_m);
        walk->start_m = at->end_m;
    }
    return walk->start_elevation_m + at->value * (distance_m - walk->start_m);
}

static void lay_reaches(DripLine *line, const DripLinePlan *plan)
{
    Walk walk = {plan->slopes};
    guint16 tube = 0;
    double laid_m = 0;
    for (int outlet = 0; outlet < plan->n_outlets; outlet++) {
        double distance_m = plan->first_m + outlet * plan->spacing_m;
        for (; plan->bores->at[tube].end_m < distance_m - NEAR_M; tube++) {
            double joint_m = plan->bores->at[tube].end_m;
            if (joint_m > laid_m + NEAR_M)
                line->reaches[line->n_reaches++] =
                    (DripReach){joint_m, elevation_at(&walk, joint_m), outlet, tube, FALSE};
            laid_m = MAX(laid_m, joint_m);
        }
        line->reach_of[outlet] = line->n_reaches;
        line->reaches[line->n_reaches++] =
            (DripReach){distance_m, elevation_at(&walk, distance_m), outlet, tube, TRUE};
        laid_m = distance_m;
    }
}

gboolean drip_line_init(DripLine *line, const DripLinePlan *plan)
{
    *line = (DripLine){
        .n_outlets = plan->n_outlets,
        .reaches = g_try_new(DripReach, plan->n_outlets + plan->bores->count),
        .tubes = g_try_new(DripTube, plan->bores->count),
        .reach_of = g_try_new(int, plan->n_outlets + 1),
    };
    if (line->reaches == NULL || line->tubes == NULL || line->reach_of == NULL)
        return FALSE;
    for (int i = 0; i < plan->bores->count; i++) {
        line->tubes[i] = drip_tube(plan->friction, &plan->connection, plan->bores->at[i].value);
        line->tubes[i].rating_m = plan->bores->at[i].rating_m;
        line->is_rated = line->is_rated || line->tubes[i].rating_m > 0;
    }
    lay_reaches(line, plan);
    return TRUE;
}

void drip_line_clear(DripLine *line)
{
    g_free(line->reaches);
    g_free(line->tubes);
    g_free(line->reach_of);
    *line = (DripLine){0};
}

double drip_line_span_loss(const DripLine *line, int outlet, double flow_lph, double *derivative)
{
    int i = line->reach_of[outlet];
    double loss = drip_tube_loss(&line->tubes[line->reaches[i].tube], drip_reach_length_m(line, i),
                                 flow_lph, derivative);
    while (--i >= 0 && !line->reaches[i].at_outlet) {
        double length_m = drip_reach_length_m(line, i);
        double slope = 0;
        loss += length_m *
                drip_bore_gradient(&line->tubes[line->reaches[i].tube].bore, flow_lph, &slope);
        *derivative += length_m * slope;
    }
    return loss;
}

void drip_line_heads(const DripLine *line, int count, double inlet_head_m, const double *draws,
                     double *heads, double *resistance)
{
    double flow_lph = 0;
    for (int i = count - 1; i >= 0; i--) {
        flow_lph += draws[i];
        heads[i] = drip_line_span_loss(line, i, flow_lph, &resistance[i]);
    }
    for (int i = 0; i < count; i++) {
        inlet_head_m -= heads[i];
        heads[i] = inlet_head_m - drip_line_outlet(line, i)->elevation_m;
    }
}

void drip_line_fold(int count, const double *resistance, double *a, double *b, double *inlet_a,
                    double *inlet_b)
{
    *inlet_a = *inlet_b = 0;
    for (int i = count - 1; i >= 0; i--) {
        a[i] += *inlet_a;
        b[i] += *inlet_b;
        double share = 1 / (1 + b[i] * resistance[i]);
        *inlet_a = a[i] * share;
        *inlet_b = b[i] * share;
    }
}

void drip_line_unfold(int count, const double *resistance, const double *a, const double *b,
                      double inlet_change_m, double *changes)
{
    for (int i = 0; i < count; i++)
        changes[i] = inlet_change_m =
            (inlet_change_m - resistance[i] * a[i]) / (1 + b[i] * resistance[i]);
}
