/* The keys that describe the land, and their reader. */
#pragma once

#include "functions/call.h"
#include "input/spec.h"
#include "land/land.h"

extern const DripParam drip_land_keys[];

/* Leaves nothing to clear when it refuses. */
gboolean drip_land_read(DripLand *land, const DripSpec *spec, DripCall *call);
