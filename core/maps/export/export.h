/* The plan as files for other programs. Each returns the file's text. */
#pragma once

#include "maps/draw/plan.h"

/* KML 2.2. NULL when the plan has no place on the globe. */
GString *drip_export_kml(const DripSitePlan *plan, GError **error);

/* As in RFC 7946. A plan with no place on the globe keeps its own coordinates, and says so in a
 * member "crs". */
GString *drip_export_geojson(const DripSitePlan *plan);

/* Release 12, which every CAD program reads, in the outline's own coordinates and unit. */
GString *drip_export_dxf(const DripSitePlan *plan);

/* On A3 or, where the labels need it, on larger paper. */
GString *drip_export_svg(const DripSitePlan *plan);

/* For the writers: longitude and latitude, or else the outline's own coordinates in its unit. */
DripPoint drip_export_point(const DripSitePlan *plan, DripPoint local, gboolean in_degrees);
