#include "maps/read/tables.h"

#include <string.h>

#include "land/land_read.h"
#include "land/reading.h"
#include "maps/read/fields.h"

enum { FIELD = DRIP_AT_COLUMNS, HOLE };

static const DripParam columns[] = {
    DRIP_PLACE_COLUMNS,
    {"field", .form = DRIP_FORM_CELL, DRIP_OPTIONAL},
    {"hole", .form = DRIP_FORM_CELL, DRIP_OPTIONAL},
    {NULL},
};

DripLayer *drip_held_layer(const DripHeld *held, DripMapPart part)
{
    DripArg arg = {
        .param = &(DripParam){"table"}, .given = held->grid.rows > 0, .grid = &held->grid};
    DripPlaces places;
    if (!drip_places_given(&arg) ||
        !drip_places_open(&places, &arg, columns, TRUE, DRIP_MAX_GROUND_POINTS, NULL))
        return NULL;
    g_autoptr(DripLayer) layer = drip_layer_new("");
    g_autofree char *field = NULL;
    layer->system = places.is_degrees ? drip_crs_from_epsg(4326) : drip_crs_from_text(held->system);
    layer->unit_stated = TRUE;
    double unit_m = layer->system.unit_m;
    for (int row = places.table.first_row; row < places.table.end_row; row++) {
        DripPoint place;
        if (!drip_cell_is_blank(drip_table_cell(&places.table, row, HOLE)) ||
            !drip_places_read(&places, row, &place, NULL))
            continue;
        g_autofree char *name = drip_cell_to_text(drip_table_cell(&places.table, row, FIELD));
        if (field == NULL || (name[0] != '\0' && strcmp(name, field) != 0)) {
            g_free(field);
            field = g_steal_pointer(&name);
            if (!drip_layer_begin(
                    layer, part == DRIP_MAP_OUTLINE ? DRIP_SHAPE_OUTER : DRIP_SHAPE_POINT, NULL))
                return NULL;
        }
        if (!drip_layer_add(layer, place.x / unit_m, place.y / unit_m, NAN, NULL))
            return NULL;
    }
    gboolean usable = layer->n_spots >= (part == DRIP_MAP_SOURCE ? 1 : 3) &&
                      layer->n_shapes <= DRIP_MAX_FIELDS &&
                      (part != DRIP_MAP_OUTLINE || layer->n_spots <= 2 * DRIP_MAX_CORNERS);
    return usable ? g_steal_pointer(&layer) : NULL;
}

/* To a tenth of a millimetre or less, which hides the rounding of the projections. */
static void put_place(DripResult *table, int row, int column, const DripSite *site,
                      gboolean degrees, DripPoint at)
{
    static const DripCrs globe = {DRIP_CRS_DEGREES, .unit_m = 1};
    double scale = degrees ? 1e10 : 1e4;
    if (degrees)
        at = drip_crs_convert(&site->plane, &globe, at);
    drip_result_set_number(table, row, column + degrees, round(at.x * scale) / scale);
    drip_result_set_number(table, row, column + !degrees, round(at.y * scale) / scale);
}

static gboolean start_table(DripImport *import, DripMapPart part, const DripSite *site,
                            gboolean degrees, int rows, GError **error)
{
    const char *headers[] = {"field",
                             "hole",
                             degrees ? "latitude" : "x (m)",
                             degrees ? "longitude" : "y (m)",
                             part == DRIP_MAP_GROUND ? "elevation (m)" : NULL,
                             NULL};
    import->systems[part] =
        degrees ? g_strdup("")
                : drip_crs_to_text(drip_crs_on_globe(&site->plane) ? &site->plane : &site->given);
    return drip_result_headed(&import->tables[part], rows,
                              headers + (part == DRIP_MAP_OUTLINE ? 0 : 2), error);
}

gboolean drip_write_outline(DripImport *import, const DripSite *site, gboolean degrees,
                            const GArray *rings, GError **error)
{
    DripResult *table = &import->tables[DRIP_MAP_OUTLINE];
    int rows = 0;
    for (guint i = 0; i < rings->len; i++)
        rows += g_array_index(rings, DripMapRing, i).ring.count;
    if (!start_table(import, DRIP_MAP_OUTLINE, site, degrees, rows, error))
        return FALSE;
    for (int i = 0, row = 1; i < (int)rings->len; i++) {
        const DripMapRing *ring = &g_array_index(rings, DripMapRing, i);
        for (int k = 0; k < ring->ring.count; k++, row++) {
            drip_result_set_text(table, row, 0, ring->field);
            if (ring->hole != NULL)
                drip_result_set_text(table, row, 1, ring->hole);
            put_place(table, row, 2, site, degrees, ring->ring.at[k]);
        }
    }
    return TRUE;
}

gboolean drip_write_spots(DripImport *import, DripMapPart part, const DripSite *site,
                          gboolean degrees, const DripSample *samples, int count, GError **error)
{
    if (!start_table(import, part, site, degrees, count, error))
        return FALSE;
    for (int i = 0; i < count; i++) {
        put_place(&import->tables[part], i + 1, 0, site, degrees, samples[i].spot.at);
        if (part == DRIP_MAP_GROUND)
            drip_result_set_number(&import->tables[part], i + 1, 2,
                                   round(samples[i].spot.elevation_m * 1e4) / 1e4);
    }
    return TRUE;
}

/* The area, or NAN when DRIP_FARM would refuse. */
static double read_land(const DripGrid *items, int count, GPtrArray *notes)
{
    static const DripParam *const keys[] = {drip_land_keys, NULL};
    g_auto(DripWorking) working;
    drip_working_init(&working);
    DripCall call = {.working = &working, .vocabulary = keys};
    g_autoptr(DripSpec) spec = drip_spec_read(items, count, keys, keys, &call.error);
    DripLand land;
    if (spec == NULL || !drip_land_read(&land, spec, &call)) {
        drip_map_note(notes, "DRIP_FARM cannot use this as it is: %s.", call.error->message);
        g_error_free(call.error);
        return NAN;
    }
    double area_m2 = land.area_m2;
    for (guint i = 0; count > 2 && i < working.remarks.warnings->len; i++)
        drip_map_note(notes, "%s", (const char *)working.remarks.warnings->pdata[i]);
    drip_land_clear(&land);
    return area_m2;
}

double drip_import_check(DripImport *import, const DripHeld *held)
{
    static const DripCell labels[] = {{DRIP_CELL_TEXT, .text = "outline"},
                                      {DRIP_CELL_TEXT, .text = "ground"}};
    DripGrid items[4];
    int count = 0;
    for (int part = DRIP_MAP_OUTLINE; part <= DRIP_MAP_GROUND; part++) {
        gboolean is_new = import->tables[part].rows > 0;
        if (!is_new && (held[part].grid.rows == 0 || held[part].is_example || import->stale[part]))
            break;
        items[count++] = (DripGrid){1, 1, &labels[part]};
        items[count++] = is_new ? drip_result_grid(&import->tables[part]) : held[part].grid;
    }
    double area_m2 = count > 0 ? read_land(items, 2, import->notes) : NAN;
    if (count > 2 && !isnan(area_m2))
        read_land(items, count, import->notes);
    return area_m2;
}
