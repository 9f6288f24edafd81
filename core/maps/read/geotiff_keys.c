/* The tags and keys of GeoTIFF 1.1 (OGC 19-008r4), and the two tags that GDAL adds. */
#include <string.h>

#include "maps/read/formats.h"
#include "maps/read/geotiff.h"
#include "maps/read/text.h"

enum { PIXEL_SCALE = 33550, TIEPOINT = 33922, TRANSFORMATION = 34264 };
enum { DIRECTORY = 34735, DOUBLES = 34736, TEXTS = 34737, METADATA = 42112, NO_DATA = 42113 };
enum {
    MODEL_TYPE = 1024,
    RASTER_TYPE = 1025,
    CITATION = 1026,
    GEODETIC_CRS = 2048,
    GEODETIC_CITATION = 2049,
    DATUM = 2050,
    PROJECTED_CRS = 3072,
    PROJECTED_CITATION = 3073,
    PROJECTION = 3074,
    METHOD = 3075,
    LINEAR_UNITS = 3076,
    LINEAR_UNIT_SIZE = 3077,
    VERTICAL_CRS = 4096,
    VERTICAL_UNITS = 4099,
};
enum { MODEL_GEOGRAPHIC = 2, PIXEL_IS_POINT = 2, USER_DEFINED = 32767, WGS84_DATUM = 6326 };

/* The values of a tag if they have that type, and their number; else 0. */
static guint32 get_tag(TIFF *tiff, guint32 tag, TIFFDataType type, const void **values)
{
    const TIFFField *field = TIFFFindField(tiff, tag, TIFF_ANY);
    guint32 count = 0;
    guint16 short_count = 0;
    *values = NULL;
    if (field == NULL || TIFFFieldDataType(field) != type)
        return 0;
    if (!TIFFFieldPassCount(field))
        count = type == TIFF_ASCII && TIFFGetField(tiff, tag, values) ? strlen(*values) : 0;
    else if (TIFFFieldReadCount(field) == TIFF_VARIABLE2)
        TIFFGetField(tiff, tag, &count, values);
    else if (TIFFGetField(tiff, tag, &short_count, values))
        count = short_count;
    return *values != NULL ? count : 0;
}

static char *get_text(TIFF *tiff, guint32 tag)
{
    const void *text = NULL;
    guint32 length = get_tag(tiff, tag, TIFF_ASCII, &text);
    return length > 0 ? g_strndup(text, length) : g_strdup("");
}

/* The key's id, the tag that holds its value, their count, and the value or its index. */
static const guint16 *find_key(TIFF *tiff, int key, int tag)
{
    const void *values = NULL;
    guint32 count = get_tag(tiff, DIRECTORY, TIFF_SHORT, &values);
    const guint16 *shorts = values;
    for (guint32 i = 4; i + 4 <= count; i += 4)
        if (shorts[i] == key && shorts[i + 1] == tag)
            return &shorts[i];
    return NULL;
}

static int short_key(TIFF *tiff, int key)
{
    const guint16 *entry = find_key(tiff, key, 0);
    return entry != NULL && entry[3] != USER_DEFINED ? entry[3] : 0;
}

static char *text_key(TIFF *tiff, int key)
{
    const guint16 *entry = find_key(tiff, key, TEXTS);
    g_autofree char *texts = get_text(tiff, TEXTS);
    if (entry == NULL || entry[3] > strlen(texts))
        return g_strdup("");
    g_autofree char *text = g_strndup(texts + entry[3], entry[2]);
    return g_utf8_make_valid(text, -1);
}

/* A citation is such as "NAD83 / UTM zone 12N|" or "PCS Name = Site grid|LUnits = foot|". */
static void name_system(TIFF *tiff, int key, DripCrs *system)
{
    g_autofree char *text = text_key(tiff, key);
    text[strcspn(text, "|\r\n")] = '\0';
    const char *name = strstr(text, " = ") != NULL ? strstr(text, " = ") + 3 : text;
    if (system->name[0] == '\0' && !drip_map_listed("|unknown|unnamed|", name))
        drip_crs_rename(system, name);
}

static double linear_unit(TIFF *tiff)
{
    const guint16 *size = find_key(tiff, LINEAR_UNIT_SIZE, DOUBLES);
    const void *doubles = NULL;
    if (size != NULL && size[3] < get_tag(tiff, DOUBLES, TIFF_DOUBLE, &doubles))
        for (int code = 9001; code <= 9003; code++)
            if (fabs(((const double *)doubles)[size[3]] - drip_epsg_unit_m(code)) < 2e-7)
                return drip_epsg_unit_m(code);
    return drip_epsg_unit_m(short_key(tiff, LINEAR_UNITS));
}

static DripCrs read_plane(TIFF *tiff, gboolean on_wgs84)
{
    int code = short_key(tiff, PROJECTED_CRS);
    int projection = short_key(tiff, PROJECTION);
    int method = short_key(tiff, METHOD);
    double unit_m = linear_unit(tiff);
    g_autofree char *citation = text_key(tiff, PROJECTED_CITATION);
    if (code == 0 && strstr(citation, "PROJCS[") != NULL)
        return drip_crs_from_wkt(citation);
    if (code == 0 && on_wgs84 && projection / 200 == 80 && projection % 100 >= 1 &&
        projection % 100 <= 60)
        code = projection + 16600;
    DripCrs system = {DRIP_CRS_PLANE, .unit_m = 1};
    if (code != 0)
        system = drip_crs_from_epsg(code);
    if (unit_m > 0 && unit_m != system.unit_m && system.kind != DRIP_CRS_UNFIT)
        system = (DripCrs){DRIP_CRS_PLANE, .unit_m = unit_m};
    /* Mercator, polar stereographic, equirectangular, Miller, Robinson, sinusoidal, van der Grinten
     * and cylindrical equal area. */
    gboolean untrue = method == 7 || method == 15 || method == 17 || method == 20 ||
                      (method >= 23 && method <= 25) || method == 28;
    if (code == 0 && (untrue || (unit_m == 0 && find_key(tiff, LINEAR_UNITS, 0) != NULL)))
        system.kind = DRIP_CRS_UNFIT;
    name_system(tiff, CITATION, &system);
    name_system(tiff, PROJECTED_CITATION, &system);
    if (system.name[0] == '\0' && code == 0)
        drip_crs_rename(&system, "a projection without a name");
    return system;
}

static DripCrs read_system(TIFF *tiff, const DripMapFile *file)
{
    int geodetic = short_key(tiff, GEODETIC_CRS);
    g_autofree char *citation = text_key(tiff, GEODETIC_CITATION);
    if (geodetic == 0 && (short_key(tiff, DATUM) == WGS84_DATUM || strstr(citation, "WGS_1984")))
        geodetic = 4326;
    DripCrs system;
    if (short_key(tiff, MODEL_TYPE) == MODEL_GEOGRAPHIC) {
        system = drip_crs_from_epsg(geodetic);
        name_system(tiff, GEODETIC_CITATION, &system);
    } else if (find_key(tiff, PROJECTED_CRS, 0) != NULL || linear_unit(tiff) > 0 ||
               find_key(tiff, PROJECTED_CITATION, TEXTS) != NULL) {
        system = read_plane(tiff, geodetic == 4326);
    } else {
        system = geodetic != 0 ? drip_crs_from_epsg(geodetic) : drip_map_system_beside(file);
    }
    if (short_key(tiff, VERTICAL_UNITS) != 0)
        system.height_unit_m = drip_epsg_unit_m(short_key(tiff, VERTICAL_UNITS));
    else if (short_key(tiff, VERTICAL_CRS) != 0)
        system.height_unit_m = drip_epsg_height_unit_m(short_key(tiff, VERTICAL_CRS));
    return system;
}

/* Six numbers: the steps across and down, and the middle of the first cell. */
static gboolean read_world_file(const DripMapFile *file, DripRaster *raster)
{
    g_autofree char *text = drip_map_text_beside(file, "tfw");
    DripPoint *points[] = {&raster->across, &raster->down, &raster->origin};
    const char *at = text;
    for (int i = 0; text != NULL && i < 6; i++) {
        at += strspn(at, " \t\r\n");
        if (!drip_map_scan(&at, i % 2 == 0 ? &points[i / 2]->x : &points[i / 2]->y))
            return FALSE;
    }
    return text != NULL;
}

gboolean drip_geotiff_place(TIFF *tiff, const DripMapFile *file, DripLayer *layer, GError **error)
{
    DripRaster *raster = layer->raster;
    const void *first = NULL;
    const void *second = NULL;
    layer->system = read_system(tiff, file);
    double half = short_key(tiff, RASTER_TYPE) == PIXEL_IS_POINT ? 0 : 0.5;
    DripPoint shift = {half, half};
    if (get_tag(tiff, PIXEL_SCALE, TIFF_DOUBLE, &first) >= 2 &&
        get_tag(tiff, TIEPOINT, TIFF_DOUBLE, &second) >= 6) {
        const double *scale = first;
        const double *tie = second;
        raster->across = (DripPoint){scale[0], 0};
        raster->down = (DripPoint){0, -scale[1]};
        raster->origin = (DripPoint){tie[3], tie[4]};
        shift = drip_point_minus(shift, (DripPoint){tie[0], tie[1]});
    } else if (get_tag(tiff, TRANSFORMATION, TIFF_DOUBLE, &first) >= 16) {
        const double *matrix = first;
        raster->across = (DripPoint){matrix[0], matrix[4]};
        raster->down = (DripPoint){matrix[1], matrix[5]};
        raster->origin = (DripPoint){matrix[3], matrix[7]};
    } else {
        return read_world_file(file, raster) ||
               drip_fail(error, "it is a TIFF that does not say where it lies, not a GeoTIFF");
    }
    raster->origin = drip_point_step(drip_point_step(raster->origin, raster->across, shift.x),
                                     raster->down, shift.y);
    return TRUE;
}

/* The text of <Item name="SCALE" sample="0" role="scale">, which the first band's is. */
static char *band_item(const char *metadata, const char *role)
{
    g_autofree char *mark = g_strdup_printf("sample=\"0\" role=\"%s\">", role);
    const char *at = strstr(metadata, mark);
    at = at != NULL ? at + strlen(mark) : "";
    return g_utf8_make_valid(at, (gssize)strcspn(at, "<"));
}

/* With a system of heights, the tie point and the scale have a third dimension. */
static void scale_heights(TIFF *tiff, DripTiffValues *values)
{
    const void *scale = NULL;
    const void *tie = NULL;
    if (get_tag(tiff, PIXEL_SCALE, TIFF_DOUBLE, &scale) < 3 ||
        get_tag(tiff, TIEPOINT, TIFF_DOUBLE, &tie) < 6 || ((const double *)scale)[2] == 0)
        return;
    values->scale = ((const double *)scale)[2];
    values->offset = ((const double *)tie)[5] - ((const double *)tie)[2] * values->scale;
}

DripTiffValues drip_geotiff_values(TIFF *tiff, DripLayer *layer)
{
    g_autofree char *no_data = get_text(tiff, NO_DATA);
    g_autofree char *metadata = get_text(tiff, METADATA);
    g_autofree char *scale = band_item(metadata, "scale");
    g_autofree char *offset = band_item(metadata, "offset");
    g_autofree char *unit = band_item(metadata, "unittype");
    g_autofree char *label = g_strconcat("z ", unit, NULL);
    double unit_m = 0;
    g_free(drip_map_key(label, &unit_m));
    if (unit_m > 0)
        layer->system.height_unit_m = unit_m;
    DripTiffValues values = {no_data[0] != '\0' ? g_ascii_strtod(no_data, NULL) : NAN,
                             scale[0] != '\0' ? g_ascii_strtod(scale, NULL) : 1,
                             g_ascii_strtod(offset, NULL)};
    if (scale[0] == '\0' && offset[0] == '\0' && find_key(tiff, VERTICAL_CRS, 0) != NULL)
        scale_heights(tiff, &values);
    return values;
}
