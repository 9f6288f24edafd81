/* The results of DRIP_FARM that only a picture, a list of checks or a hand calculation needs. */
#pragma once

#include "functions/function.h"
#include "land/point.h"

/* The least box with a grid's proportions that holds `box` in its middle. */
DripBox drip_view_window(DripBox box, double columns, double rows);

gboolean drip_view_plan(gpointer data, DripResult *result, DripCall *call);
gboolean drip_view_checks(gpointer state, DripResult *result, DripCall *call);
gboolean drip_view_worst_path(gpointer state, DripResult *result, DripCall *call);
gboolean drip_view_worst_profile(gpointer state, DripResult *result, DripCall *call);
