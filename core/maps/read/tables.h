/* Between an import and DRIP_FARM's tables. */
#pragma once

#include "maps/read/heights.h"
#include "maps/read/parts.h"

/* A table of the workbook as a layer; NULL when it is empty or cannot be read. */
DripLayer *drip_held_layer(const DripHeld *held, DripMapPart part);

/* Each writes a part in degrees or in the site's metres. `rings` are DripMapRings. */
gboolean drip_write_outline(DripImport *import, const DripSite *site, gboolean degrees,
                            const GArray *rings, GError **error);
gboolean drip_write_spots(DripImport *import, DripMapPart part, const DripSite *site,
                          gboolean degrees, const DripSample *samples, int count, GError **error);

/* Reads the new tables, with those held that stay, as DRIP_FARM will, and notes what it objects to.
 * Returns the area of the new fields, or NAN. */
double drip_import_check(DripImport *import, const DripHeld *held);
