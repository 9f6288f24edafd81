/* A tube with emitters in it. */
#pragma once

#include "hydraulics/design.h"

/* A bore, with the loss of one outlet's connections in it. */
typedef struct {
    DripBore bore;
    double extra_m;
    double coefficient;
    double rating_m; /* 0 or NAN when unknown */
} DripTube;

static inline DripTube drip_tube(const DripFriction *friction, const DripConnection *connection,
                                 double bore_mm)
{
    return (DripTube){drip_bore(friction, bore_mm),
                      connection->length_m + drip_barb_length_m(connection->barb_mm, bore_mm),
                      connection->coefficient};
}

/* The head lost over a length that ends at an outlet, and its derivative by the flow. */
static inline double drip_tube_loss(const DripTube *tube, double length_m, double flow_lph,
                                    double *derivative)
{
    double local = tube->coefficient * tube->bore.velocity_head * flow_lph;
    double gradient = drip_bore_gradient(&tube->bore, flow_lph, derivative);
    *derivative = *derivative * (length_m + tube->extra_m) + 2 * local;
    return gradient * (length_m + tube->extra_m) + local * flow_lph;
}
