/* The readers of the formats. A refusal goes on from "The file cannot be imported: ". */
#pragma once

#include "maps/read/file.h"
#include "maps/read/layer.h"

/* Appends a layer for the file, or for each map in an archive. The format is told by the content.
 */
gboolean drip_read_map(const DripMapFile *file, GPtrArray *layers, GPtrArray *notes,
                       GError **error);
gboolean drip_read_zip(const DripMapFile *file, GPtrArray *layers, GPtrArray *notes,
                       GError **error);

gboolean drip_read_shapefile(const DripMapFile *file, DripLayer *layer, GPtrArray *notes,
                             GError **error);
gboolean drip_read_geotiff(const DripMapFile *file, DripLayer *layer, GPtrArray *notes,
                           GError **error);
gboolean drip_is_ascii_grid(GBytes *bytes);
gboolean drip_read_ascii_grid(const DripMapFile *file, DripLayer *layer, GError **error);

gboolean drip_read_xml(const char *text, DripLayer *layer, GError **error);
gboolean drip_read_geojson(const char *text, DripLayer *layer, GError **error);
gboolean drip_read_csv(const char *text, DripLayer *layer, GError **error);

/* One geometry as well-known text. FALSE without an error when the text is not one. */
gboolean drip_read_wkt(const char *text, DripLayer *layer, GError **error);

/* The text of a file beside this one, or NULL. Free it. */
char *drip_map_text_beside(const DripMapFile *file, const char *ending);

/* From the .prj beside it. */
DripCrs drip_map_system_beside(const DripMapFile *file);

/* TRUE when the name has one of the endings in a list such as "|kml|gpx|". */
gboolean drip_map_ends_in(const char *name, const char *endings);
