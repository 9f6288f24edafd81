#include "maps/read/formats.h"

#include <string.h>

#include "maps/read/text.h"

enum { MAX_GRID_MB = 500, MAX_OTHER_MB = 50, MEGABYTE = 1000 * 1000 };

gboolean drip_map_ends_in(const char *name, const char *endings)
{
    const char *dot = strrchr(name, '.');
    g_autofree char *ending = g_ascii_strdown(dot != NULL ? dot + 1 : "", -1);
    return drip_map_listed(endings, ending);
}

gsize drip_map_size_limit(const char *name)
{
    return (gsize)MEGABYTE *
           (drip_map_ends_in(name, "|tif|tiff|asc|zip|") ? MAX_GRID_MB : MAX_OTHER_MB);
}

char *drip_map_text_beside(const DripMapFile *file, const char *ending)
{
    g_autoptr(GBytes) bytes = file->beside != NULL ? file->beside(ending, file->data) : NULL;
    if (bytes == NULL || g_bytes_get_size(bytes) > MEGABYTE)
        return NULL;
    return drip_map_decode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL, NULL);
}

DripCrs drip_map_system_beside(const DripMapFile *file)
{
    g_autofree char *text = drip_map_text_beside(file, "prj");
    return text != NULL ? drip_crs_from_wkt(text) : DRIP_NO_CRS;
}

static gboolean starts(GBytes *bytes, const char *magic, gsize length)
{
    return g_bytes_get_size(bytes) >= length &&
           memcmp(g_bytes_get_data(bytes, NULL), magic, length) == 0;
}

/* What an XML declaration names, or NULL. */
static char *declared_encoding(const char *data, gsize size)
{
    g_autofree char *head = g_strndup(data, MIN(size, 100));
    const char *at = g_str_has_prefix(head, "<?xml") ? strstr(head, "encoding") : NULL;
    if (at == NULL)
        return NULL;
    at += strlen("encoding");
    at += strspn(at, " =\"'");
    return g_strndup(at, strspn(at, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "-_"));
}

static gboolean read_text(const DripMapFile *file, DripLayer *layer, GError **error)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(file->bytes, &size);
    if (size > (gsize)MAX_OTHER_MB * MEGABYTE)
        return drip_fail(error, "it is too large: only a grid may have more than %d MB",
                         MAX_OTHER_MB);
    g_autofree char *encoding = size > 0 ? declared_encoding(data, size) : NULL;
    g_autofree char *text = drip_map_decode(data, size, encoding, error);
    if (text == NULL)
        return FALSE;
    char first = text[strspn(text, " \t\r\n\x1E")];
    if (first == '\0')
        return drip_fail(error, "it is empty");
    if (first == '<')
        return drip_read_xml(text, layer, error);
    if (first == '{' || drip_map_ends_in(file->name, "|geojson|json|"))
        return drip_read_geojson(text, layer, error);
    if (drip_map_ends_in(file->name, "|kml|kmz|gpx|shp|tif|tiff|zip|"))
        return drip_fail(error, "it is damaged, or is not what the ending of its name says");
    /* A grid in UTF-16 shows itself only now. */
    g_autoptr(GBytes) decoded = g_bytes_new_static(text, strlen(text));
    if (drip_is_ascii_grid(decoded)) {
        g_autoptr(GBytes) kept =
            g_bytes_new_take(g_steal_pointer(&text), g_bytes_get_size(decoded));
        return drip_read_ascii_grid(&(DripMapFile){file->name, kept, file->beside, file->data},
                                    layer, error);
    }
    layer->system = drip_map_system_beside(file);
    return drip_read_csv(text, layer, error);
}

gboolean drip_read_map(const DripMapFile *file, GPtrArray *layers, GPtrArray *notes, GError **error)
{
    GBytes *bytes = file->bytes;
    if (drip_map_ends_in(file->name, "|dbf|shx|prj|cpg|"))
        return drip_fail(error, "it is only a part of a shapefile; choose the .shp beside it");
    if (drip_map_ends_in(file->name, "|xls|xlsx|ods|"))
        return drip_fail(error, "it is a workbook; copy its table, or save that as CSV");
    if (drip_map_ends_in(file->name, "|dxf|dwg|gpkg|gdb|las|laz|pdf|hgt|"))
        return drip_fail(error, "its format is not read; convert it to GeoJSON, KML or GeoTIFF");
    if (starts(bytes, "PK\3\4", 4) || starts(bytes, "PK\5\6", 4))
        return drip_read_zip(file, layers, notes, error);
    DripLayer *layer = drip_layer_new(file->name);
    g_ptr_array_add(layers, layer);
    if (starts(bytes, "\0\0\x27\x0A", 4))
        return drip_read_shapefile(file, layer, notes, error);
    if (starts(bytes, "II*\0", 4) || starts(bytes, "MM\0*", 4) || starts(bytes, "II+\0", 4) ||
        starts(bytes, "MM\0+", 4))
        return drip_read_geotiff(file, layer, notes, error);
    if (drip_is_ascii_grid(bytes))
        return drip_read_ascii_grid(file, layer, error);
    return read_text(file, layer, error);
}
