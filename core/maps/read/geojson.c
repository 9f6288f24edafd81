/* GeoJSON (RFC 7946), sequences of it (RFC 8142), and the "crs" member of the 2008 version. */
#include <jansson.h>
#include <string.h>

#include "base/text.h"
#include "maps/read/formats.h"

enum { MAX_NESTING = 20 };

static const char *text_of(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text != NULL ? text : "";
}

static gboolean read_position(DripLayer *layer, const json_t *position, GError **error)
{
    const json_t *x = json_array_get(position, 0);
    const json_t *y = json_array_get(position, 1);
    const json_t *z = json_array_get(position, 2);
    if (!json_is_number(x) || !json_is_number(y))
        return drip_fail(error, "a position in feature %d is not a pair of numbers",
                         layer->n_features + 1);
    return drip_layer_add(layer, json_number_value(x), json_number_value(y),
                          json_is_number(z) ? json_number_value(z) : NAN, error);
}

/* `above` counts the levels of lists above those that are shapes. */
static gboolean read_shapes(DripLayer *layer, const json_t *list, DripShapeKind kind, int above,
                            GError **error)
{
    if (!json_is_array(list))
        return drip_fail(error, "the coordinates of feature %d do not fit its type",
                         layer->n_features + 1);
    if (above == 0 && !drip_layer_begin(layer, kind, error))
        return FALSE;
    if (above == 0 && kind == DRIP_SHAPE_POINT)
        return json_array_size(list) == 0 || read_position(layer, list, error);
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *item = json_array_get(list, i);
        gboolean inner = kind == DRIP_SHAPE_OUTER && above == 1 && i > 0;
        if (above == 0
                ? !read_position(layer, item, error)
                : !read_shapes(layer, item, inner ? DRIP_SHAPE_INNER : kind, above - 1, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_geometry(DripLayer *layer, const json_t *geometry, int depth, GError **error)
{
    static const char *const types[] = {"Point", "LineString", "Polygon"};
    const char *type = text_of(geometry, "type");
    if (geometry == NULL || json_is_null(geometry))
        return TRUE;
    gboolean multi = g_str_has_prefix(type, "Multi");
    for (int kind = DRIP_SHAPE_POINT; kind <= DRIP_SHAPE_OUTER; kind++)
        if (g_ascii_strcasecmp(type + (multi ? strlen("Multi") : 0), types[kind]) == 0)
            return read_shapes(layer, json_object_get(geometry, "coordinates"), kind,
                               multi + (kind == DRIP_SHAPE_OUTER), error);
    if (strcmp(type, "GeometryCollection") != 0 || depth > MAX_NESTING)
        return type[0] == '\0' ? drip_fail(error, "it is JSON but not GeoJSON: a type is missing")
                               : drip_fail(error, "%s is not a type of GeoJSON geometry",
                                           drip_quote(type).text);
    const json_t *parts = json_object_get(geometry, "geometries");
    for (size_t i = 0; i < json_array_size(parts); i++)
        if (!read_geometry(layer, json_array_get(parts, i), depth + 1, error))
            return FALSE;
    return TRUE;
}

static void read_property(DripFeature *feature, const char *key, const json_t *value)
{
    if (json_is_string(value))
        drip_feature_attribute(feature, key, json_string_value(value));
    else if (json_is_number(value))
        drip_feature_attribute(feature, key, drip_digits(json_number_value(value), 15).text);
}

static gboolean read_feature(DripLayer *layer, json_t *object, GError **error)
{
    DripFeature feature = drip_feature_begin(layer);
    json_t *geometry = json_object_get(object, "geometry");
    gboolean is_feature = geometry != NULL || strcmp(text_of(object, "type"), "Feature") == 0;
    if (!read_geometry(layer, is_feature ? geometry : object, 0, error))
        return FALSE;
    const char *key = NULL;
    json_t *value = NULL;
    json_t *properties = json_object_get(object, "properties");
    json_object_foreach(properties, key, value) read_property(&feature, key, value);
    drip_feature_end(&feature);
    return TRUE;
}

/* Such as "urn:ogc:def:crs:EPSG::32633", or "urn:ogc:def:crs,crs:EPSG::2227,crs:EPSG::6360". */
static DripCrs read_system(const json_t *crs)
{
    const json_t *properties = json_object_get(crs, "properties");
    double number = json_number_value(json_object_get(properties, "code"));
    g_autofree char *name = g_ascii_strup(text_of(properties, "name"), -1);
    if (number > 0 && number < 1e6)
        return drip_crs_from_epsg((int)number);
    if (strstr(name, "CRS84") != NULL || name[0] == '\0')
        return name[0] != '\0' ? drip_crs_from_epsg(4326) : DRIP_NO_CRS;
    DripCrs system = {DRIP_CRS_UNFIT, .unit_m = 1};
    drip_crs_rename(&system, text_of(properties, "name"));
    g_auto(GStrv) parts = g_strsplit(name, ",", 4);
    for (char **part = parts; *part != NULL; part++) {
        if (strstr(*part, "EPSG") == NULL)
            continue;
        const char *last = strrchr(g_strdelimit(*part, "/", ':'), ':');
        int code = last != NULL ? (int)MIN(g_ascii_strtoull(last + 1, NULL, 10), 999999) : 0;
        if (system.epsg != 0)
            system.height_unit_m = drip_epsg_height_unit_m(code);
        else if (code != 0)
            system = drip_crs_from_epsg(code);
    }
    return system;
}

static gboolean read_root(DripLayer *layer, json_t *root, GError **error)
{
    if (json_object_get(root, "crs") != NULL && layer->n_spots == 0)
        layer->system = read_system(json_object_get(root, "crs"));
    json_t *features = json_is_array(root) ? root : json_object_get(root, "features");
    if (!json_is_array(features))
        return read_feature(layer, root, error);
    for (size_t i = 0; i < json_array_size(features); i++)
        if (!read_feature(layer, json_array_get(features, i), error))
            return FALSE;
    return TRUE;
}

static gboolean refuse(const char *text, const char *at, const json_error_t *fault, GError **error)
{
    int line = fault->line;
    for (; text < at; text++)
        line += *text == '\n';
    if (json_error_code(fault) == json_error_out_of_memory)
        return drip_no_memory(error);
    if (json_error_code(fault) == json_error_premature_end_of_input || at[fault->position] == '\0')
        return drip_fail(error, "it is cut off at line %d, before its JSON is closed", line);
    g_autofree char *cause = g_utf8_make_valid(fault->text, -1);
    return drip_fail(error, "its JSON is damaged at line %d (%s)", line, cause);
}

gboolean drip_read_geojson(const char *text, DripLayer *layer, GError **error)
{
    /* Unseeded, Jansson would open the system's source of random numbers. */
    json_object_seed(0x9E3779B9U);
    const char *end = text + strlen(text);
    for (const char *at = text; (at += strspn(at, " \t\r\n\x1E")) < end;) {
        json_error_t fault;
        json_t *root =
            json_loadb(at, end - at, JSON_DISABLE_EOF_CHECK | JSON_DECODE_INT_AS_REAL, &fault);
        if (root == NULL)
            return refuse(text, at, &fault, error);
        gboolean read = read_root(layer, root, error);
        json_decref(root);
        if (!read)
            return FALSE;
        at += fault.position;
    }
    /* Degrees are the rule, which files in metres break without a word. */
    gboolean degrees = layer->system.kind == DRIP_CRS_UNNAMED;
    for (int i = 0; i < layer->n_spots; i++)
        degrees &= fabs(layer->spots[i].at.x) <= 360 && fabs(layer->spots[i].at.y) <= 180;
    if (degrees)
        layer->system = drip_crs_from_epsg(4326);
    return TRUE;
}
