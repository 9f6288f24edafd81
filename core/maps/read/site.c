#include "maps/read/site.h"

#include <string.h>

#include "base/text.h"
#include "land/reading.h"
#include "land/utm.h"
#include "maps/read/rings.h"
#include "maps/read/sort.h"

enum { MAX_FITS = 12, SWAP_WITHIN_M = 50 };

DripBox drip_layer_box(const DripLayer *layer)
{
    DripBox box = DRIP_EMPTY_BOX;
    const DripRaster *raster = layer->raster;
    for (int i = 0; i < layer->n_spots; i++)
        drip_box_add(&box, layer->spots[i].at);
    for (int corner = 0; raster != NULL && corner < 4; corner++)
        drip_box_add(&box, drip_point_step(drip_point_step(raster->origin, raster->across,
                                                           corner % 2 ? raster->columns - 1 : 0),
                                           raster->down, corner >= 2 ? raster->rows - 1 : 0));
    return box;
}

DripBox drip_site_box_in(const DripCrs *plane, DripBox box, const DripCrs *system, double near_x)
{
    DripBox moved = DRIP_EMPTY_BOX;
    for (int i = 0; i < 4; i++) {
        DripPoint corner = {i % 2 ? box.high.x : box.low.x, i / 2 ? box.high.y : box.low.y};
        corner = drip_crs_convert(plane, system, corner);
        if (system->kind == DRIP_CRS_DEGREES)
            corner.x = near_x + remainder(corner.x - near_x, 360);
        drip_box_add(&moved, corner);
    }
    return moved;
}

/* The zone of a place, those beside it, and the same across the equator. */
static DripCrs zone_near(const DripCrs *system, DripPoint place, int which)
{
    DripCrs degrees = drip_crs_from_epsg(4326);
    place = drip_crs_convert(system, &degrees, place);
    int zone = drip_utm_zone(place.y, isfinite(place.x) ? place.x + 6 * ((which + 1) % 3 - 1) : 0);
    return drip_crs_utm(which < 3 ? zone : -zone);
}

/* The ways in which the two might agree, the likeliest first. */
static int list_fits(const DripSite *site, const DripLayer *layer, DripBox box, DripFit *fits)
{
    const DripCrs *system = &layer->system;
    gboolean on_globe = drip_crs_on_globe(system);
    gboolean unnamed = system->kind == DRIP_CRS_UNNAMED;
    int count = 0;
    if (drip_crs_on_globe(&site->plane) && unnamed) {
        fits[count++] = (DripFit){site->plane, site->plane};
        for (int i = 0; i < 6; i++)
            fits[count++] =
                (DripFit){zone_near(&site->plane, drip_box_middle(site->box), i), site->plane};
    } else if (on_globe && site->plane.kind == DRIP_CRS_UNNAMED) {
        if (system->kind == DRIP_CRS_UTM)
            fits[count++] = (DripFit){*system, *system};
        for (int i = 0; i < 6; i++)
            fits[count++] = (DripFit){*system, zone_near(system, drip_box_middle(box), i)};
    } else if (on_globe == drip_crs_on_globe(&site->plane) &&
               (on_globe || drip_crs_may_be_same(system, &site->given))) {
        fits[count++] = (DripFit){*system, site->plane};
        if (unnamed && !layer->unit_stated) {
            fits[count] = fits[0];
            fits[count++].layer.unit_m = site->given.unit_m;
        }
    }
    return layer->unit_stated && system->unit_m != 1 && drip_crs_on_globe(&site->plane) ? 0 : count;
}

static char *name_of(const DripCrs *system)
{
    return system->kind == DRIP_CRS_UNNAMED   ? g_strdup("a system without a name")
           : system->kind == DRIP_CRS_DEGREES ? g_strdup("degrees")
                                              : drip_crs_to_text(system);
}

static gboolean fit_box(const DripSite *site, const DripLayer *layer, DripBox box, double within_m,
                        DripFit *fit, GError **error)
{
    DripFit fits[MAX_FITS];
    int count = list_fits(site, layer, box, fits);
    DripBox reach = drip_box_widened(site->box, within_m);
    for (int i = 0; i < count; i++) {
        *fit = fits[i];
        if (drip_boxes_meet(
                box, drip_site_box_in(&fit->plane, reach, &fit->layer, drip_box_middle(box).x)))
            return TRUE;
    }
    g_autofree char *its = name_of(&layer->system);
    g_autofree char *theirs = name_of(&site->given);
    if (count == 0)
        return drip_fail(error,
                         "it is in %s, and the fields are in %s. Only degrees and UTM on "
                         "WGS 84 can be mixed; save both in one system",
                         its, theirs);
    if (strcmp(its, theirs) != 0 &&
        !(drip_crs_on_globe(&layer->system) && drip_crs_on_globe(&site->given)))
        return drip_fail(error, "it does not cover the fields. It is in %s, and they are in %s",
                         its, theirs);
    DripPoint centre = drip_crs_convert(&site->plane, &layer->system, drip_box_middle(site->box));
    DripPoint nearest = drip_crs_convert(&layer->system, &site->plane, drip_box_clamp(box, centre));
    double away_m = drip_point_distance(nearest, drip_box_clamp(site->box, nearest));
    return drip_fail(error, "it does not cover the fields: it lies %s km from them",
                     away_m < 2e6 ? drip_digits(away_m / 1000, 3).text : "thousands of");
}

gboolean drip_site_fit(const DripSite *site, const DripLayer *layer, double within_m, DripFit *fit,
                       GError **error)
{
    return fit_box(site, layer, drip_layer_box(layer), within_m, fit, error);
}

void drip_site_join(DripSite *site, DripLayer *layer, const DripFit *fit, GPtrArray *notes)
{
    if (notes != NULL &&
        (fit->layer.kind != layer->system.kind || fit->plane.kind != site->plane.kind))
        drip_map_note(notes,
                      "The x and y without a named system were taken as %s, in which they "
                      "meet the rest. On another datum they would be up to 200 m out.",
                      fit->layer.kind != layer->system.kind ? fit->layer.name : fit->plane.name);
    else if (notes != NULL && layer->system.kind == DRIP_CRS_PLANE &&
             site->given.kind == DRIP_CRS_PLANE &&
             strcmp(layer->system.name, site->given.name) != 0 &&
             (layer->system.epsg == 0 || site->given.epsg == 0)) {
        g_autofree char *its = name_of(&layer->system);
        g_autofree char *theirs = name_of(&site->given);
        drip_map_note(notes, "%s and %s were taken as one system, since they meet.", its, theirs);
    }
    double height_unit_m = layer->system.height_unit_m;
    double stretch = height_unit_m > 0 ? 1 : fit->layer.unit_m / layer->system.unit_m;
    site->plane = fit->plane;
    layer->system = fit->layer;
    layer->system.height_unit_m = height_unit_m;
    for (DripSpot *spot = layer->spots; spot != NULL && spot < layer->spots + layer->n_spots;
         spot++)
        *spot = (DripSpot){drip_crs_convert(&fit->layer, &site->plane, spot->at),
                           spot->elevation_m * stretch};
}

static DripPoint anchor_of(const DripLayer *layer)
{
    for (int i = 0; i < layer->n_shapes; i++)
        if (layer->shapes[i].kind == DRIP_SHAPE_OUTER)
            return layer->spots[layer->shapes[i].first].at;
    return layer->n_spots > 0 ? layer->spots[layer->n_spots / 2].at
                              : drip_box_middle(drip_layer_box(layer));
}

gboolean drip_site_found(DripSite *site, DripLayer *layer, GError **error)
{
    DripPoint anchor = anchor_of(layer);
    const char *fault = layer->system.kind == DRIP_CRS_DEGREES ? drip_degrees_fault(anchor) : NULL;
    if (fault != NULL)
        return drip_fail(error, "it has latitude %s and longitude %s, but %s",
                         drip_digits(anchor.y, 8).text, drip_digits(anchor.x, 8).text, fault);
    *site = (DripSite){layer->system, layer->system, DRIP_EMPTY_BOX};
    if (drip_crs_on_globe(&layer->system) && layer->system.kind != DRIP_CRS_UTM)
        site->plane = zone_near(&layer->system, anchor, 0);
    site->plane.unit_m = 1;
    if (layer->raster != NULL)
        site->box = drip_site_box_in(&layer->system, drip_layer_box(layer), &site->plane, 0);
    drip_site_join(site, layer, &(DripFit){layer->system, site->plane}, NULL);
    gboolean has_fields = drip_layer_has_fields(layer);
    for (int i = 0; i < layer->n_shapes; i++)
        for (int k = 0; k < layer->shapes[i].count; k++)
            if (!has_fields || layer->shapes[i].kind == DRIP_SHAPE_OUTER)
                drip_box_add(&site->box, layer->spots[layer->shapes[i].first + k].at);
    return (drip_point_distance(site->box.low, site->box.high) <= DRIP_MAX_LAND_M &&
            site->box.high.x < DRIP_FAR_AWAY_M) ||
           drip_fail(error, has_fields
                                ? "its outlines spread over more than 50 km; save just the farm's"
                                : "it spreads over more than 50 km; import the fields first, "
                                  "so that it can be cut to them");
}

/* No survey in metres is so small, or so finely given. */
static gboolean looks_like_degrees(const DripLayer *layer, DripBox box)
{
    if (layer->system.kind != DRIP_CRS_UNNAMED || layer->unit_stated ||
        fmax(fmax(-box.low.x, box.high.x), fmax(-box.low.y, box.high.y)) > 360)
        return FALSE;
    if (layer->raster != NULL)
        return fabs(layer->raster->across.x) + fabs(layer->raster->across.y) < 0.009;
    double size = drip_point_distance(box.low, box.high);
    return size < 1 && (size > 0 || fabs(remainder(box.low.x, 0.001)) > 1e-9);
}

static gboolean could_be_utm(DripPoint place)
{
    return place.x > 1e5 && place.x < 9e5 && place.y > 1e6 && place.y < 1e7;
}

/* 1 to swap x and y, 0 to leave them, and -1 when nothing tells. */
static int choose_order(const DripLayer *layer, const DripSite *site, DripBox box)
{
    DripBox turned = {{box.low.y, box.low.x}, {box.high.y, box.high.x}};
    DripFit fit;
    gboolean as_is = site != NULL && fit_box(site, layer, box, SWAP_WITHIN_M, &fit, NULL);
    gboolean swapped = site != NULL && fit_box(site, layer, turned, SWAP_WITHIN_M, &fit, NULL);
    if (as_is == swapped && layer->system.kind == DRIP_CRS_DEGREES) {
        as_is = drip_degrees_fault(box.low) == NULL;
        swapped = drip_degrees_fault(turned.low) == NULL;
    } else if (as_is == swapped) {
        as_is = could_be_utm(box.low);
        swapped = could_be_utm(turned.low);
    }
    return as_is == swapped ? -1 : swapped;
}

gboolean drip_layer_orient(DripLayer *layer, const DripSite *site, GPtrArray *notes, GError **error)
{
    DripBox box = drip_layer_box(layer);
    const DripRaster *raster = layer->raster;
    g_autofree char *name = drip_crs_to_text(&layer->system);
    if (layer->system.kind == DRIP_CRS_UNFIT)
        return drip_fail(error,
                         "it is in %s, from which true lengths in metres or feet cannot be "
                         "taken; save it in WGS 84 degrees or UTM",
                         name[0] != '\0' ? name : "a system without a name");
    if (raster != NULL &&
        !(fabs(drip_point_side(raster->across, raster->down, (DripPoint){0, 0})) > 1e-20 &&
          drip_point_distance(box.low, box.high) + fabs(raster->origin.x) + fabs(raster->origin.y) <
              1e9))
        return drip_fail(error, "it is damaged: its cells have no size or no place");
    if (looks_like_degrees(layer, box)) {
        double height_unit_m = layer->system.height_unit_m;
        layer->system = drip_crs_from_epsg(4326);
        layer->system.height_unit_m = height_unit_m;
        drip_map_note(notes, "The file names no system; its numbers were taken as degrees.");
    }
    if (!layer->order_unsure)
        return TRUE;
    int swap = choose_order(layer, site, box);
    if (swap < 0 && layer->system.kind == DRIP_CRS_DEGREES)
        return drip_fail(error, "nothing tells which column is the latitude; add a header");
    for (int i = 0; swap == 1 && i < layer->n_spots; i++)
        layer->spots[i].at = (DripPoint){layer->spots[i].at.y, layer->spots[i].at.x};
    drip_map_note(notes, "The table has no header that is known; %s was taken to come first.%s",
                  layer->north_first != (swap == 1) ? "north" : "east",
                  swap < 0 ? " If that is wrong, the map is mirrored: add a header." : "");
    return TRUE;
}
