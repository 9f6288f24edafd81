/* The plane, in metres, on which the layers of an import and the workbook's tables meet. */
#pragma once

#include "maps/read/layer.h"

typedef struct {
    DripCrs given; /* of the layer that leads */
    DripCrs plane; /* a UTM zone for whatever is on the globe */
    DripBox box;   /* round the fields; without any, round that layer */
} DripSite;

/* Finds degrees that came as x and y, and the order of columns without a header. `site` is that of
 * the workbook's fields, or NULL. */
gboolean drip_layer_orient(DripLayer *layer, const DripSite *site, GPtrArray *notes,
                           GError **error);

/* Takes the site from a layer, and moves the layer onto it. */
gboolean drip_site_found(DripSite *site, DripLayer *layer, GError **error);

typedef struct {
    DripCrs layer, plane; /* what each must be for the two to agree */
} DripFit;

/* FALSE, with the reason, unless the layer comes within so many metres of the site. */
gboolean drip_site_fit(const DripSite *site, const DripLayer *layer, double within_m, DripFit *fit,
                       GError **error);

/* Moves the layer's spots onto the plane. A grid learns its system, and stays as it is. */
void drip_site_join(DripSite *site, DripLayer *layer, const DripFit *fit, GPtrArray *notes);

/* A box of the plane as a box in a layer's system; its longitudes are those near to `near_x`. */
DripBox drip_site_box_in(const DripCrs *plane, DripBox box, const DripCrs *system, double near_x);

/* Round its spots or its cells. */
DripBox drip_layer_box(const DripLayer *layer);
