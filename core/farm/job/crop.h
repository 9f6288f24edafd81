/* What the water and the emitters mean for the crop of a field: salt, wetted soil and pulses. None
 * of it changes the design. */
#pragma once

#include "input/spec.h"
#include "water/salt.h"

/* NAN for what is not known. */
typedef struct {
    DripSaltTolerance tolerance;
    double ec_water;
    double leaching; /* the share that really drains; 0 when it is not given */
    double root_depth_m;
    double intake_mm_h;
    double cover;
    double min_wetted;
    gboolean pulsed;
    double pulses;
    double pulse_l;
} DripFieldCrop;

extern const DripParam drip_crop_keys[];

gboolean drip_field_crop_read(DripFieldCrop *crop, const DripSpec *spec, DripCall *call);
