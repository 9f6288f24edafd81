#include "maps/read/layer.h"

#include <string.h>

#include "maps/read/text.h"
#include "units/unit.h"

enum { MAX_NAME_LETTERS = 80, MAX_NOTES = 100 };

DripLayer *drip_layer_new(const char *name)
{
    DripLayer *layer = g_new0(DripLayer, 1);
    layer->name = g_strdup(name);
    layer->system = DRIP_NO_CRS;
    layer->strings = g_string_chunk_new(4096);
    return layer;
}

void drip_layer_free(DripLayer *layer)
{
    if (layer->raster != NULL)
        layer->raster->free(layer->raster);
    g_string_chunk_free(layer->strings);
    g_free(layer->shapes);
    g_free(layer->spots);
    g_free(layer->name);
    g_free(layer);
}

/* The array with room for one more, or NULL. */
static void *grown(void *array, int count, int *room, gsize size, GError **error)
{
    if (count < *room)
        return array;
    if (count >= DRIP_MAP_MAX_POINTS) {
        drip_fail(error, "it is too large, with more than 2,000,000 points; cut it to the farm");
        return NULL;
    }
    int more = CLAMP(2 * count, 64, DRIP_MAP_MAX_POINTS);
    array = g_try_realloc_n(array, more, size);
    if (array == NULL)
        drip_no_memory(error);
    else
        *room = more;
    return array;
}

gboolean drip_layer_begin(DripLayer *layer, DripShapeKind kind, GError **error)
{
    if (layer->n_shapes > 0 && layer->shapes[layer->n_shapes - 1].count == 0)
        layer->n_shapes--;
    DripShape *shapes =
        grown(layer->shapes, layer->n_shapes, &layer->shape_room, sizeof *shapes, error);
    if (shapes == NULL)
        return FALSE;
    layer->shapes = shapes;
    shapes[layer->n_shapes++] = (DripShape){kind, layer->n_spots, 0, layer->n_features, "", ""};
    return TRUE;
}

double drip_layer_height_unit(const DripLayer *layer)
{
    return layer->system.height_unit_m > 0 ? layer->system.height_unit_m : layer->system.unit_m;
}

gboolean drip_layer_add(DripLayer *layer, double x, double y, double height, GError **error)
{
    if (!(fabs(x) <= 1e8 && fabs(y) <= 1e8))
        return drip_fail(error, "it is damaged: a coordinate is not a place on the earth");
    DripSpot *spots = grown(layer->spots, layer->n_spots, &layer->spot_room, sizeof *spots, error);
    if (spots == NULL)
        return FALSE;
    layer->spots = spots;
    spots[layer->n_spots++] = (DripSpot){{x, y}, height * drip_layer_height_unit(layer)};
    layer->shapes[layer->n_shapes - 1].count++;
    return TRUE;
}

gboolean drip_layer_copy(DripLayer *layer, int first, int count, int step, GError **error)
{
    for (int i = 0; i < count; i++) {
        DripSpot spot = layer->spots[first + i * step];
        if (!drip_layer_add(layer, spot.at.x, spot.at.y, NAN, error))
            return FALSE;
        layer->spots[layer->n_spots - 1] = spot;
    }
    return TRUE;
}

const char *drip_layer_keep(DripLayer *layer, const char *text)
{
    char line[MAX_NAME_LETTERS * 4 + 1];
    int length = 0;
    text += strspn(text, " \t\r\n");
    for (int i = 0; i < MAX_NAME_LETTERS && *text != '\0'; i++, text = g_utf8_next_char(text)) {
        gunichar letter = g_utf8_get_char(text);
        gboolean blank = g_unichar_iscntrl(letter) || g_unichar_isspace(letter);
        if (!blank || (length > 0 && line[length - 1] != ' '))
            length += g_unichar_to_utf8(blank ? ' ' : letter, line + length);
    }
    line[length] = '\0';
    return length > 0 ? g_string_chunk_insert(layer->strings, g_strchomp(line)) : "";
}

DripFeature drip_feature_begin(DripLayer *layer)
{
    if (layer->n_shapes > 0 && layer->shapes[layer->n_shapes - 1].count == 0)
        layer->n_shapes--;
    return (DripFeature){layer, layer->n_shapes, "", ""};
}

void drip_feature_attribute(DripFeature *feature, const char *label, const char *value)
{
    if (value[strspn(value, " \t\r\n")] == '\0')
        return;
    double unit_m = 0;
    g_autofree char *key = drip_map_key(label, &unit_m);
    double height = 0;
    if (drip_key_height_rank(key) > feature->height_rank &&
        drip_map_length(value, &height, &unit_m)) {
        feature->height_rank = drip_key_height_rank(key);
        feature->height_has_unit = unit_m > 0;
        feature->height_m = height * (unit_m > 0 ? unit_m : drip_layer_height_unit(feature->layer));
    } else if (drip_key_name_rank(key) > feature->name_rank) {
        feature->name_rank = drip_key_name_rank(key);
        feature->name = drip_layer_keep(feature->layer, value);
    } else if (drip_key_is_code(key) && strlen(value) <= 30 && strchr(value, '<') == NULL) {
        /* Longer text is a remark, such as "200 m from the well". */
        feature->words |= drip_map_words(value) & ~DRIP_WORD_OTHER;
        if (feature->code[0] == '\0')
            feature->code = drip_layer_keep(feature->layer, value);
    }
}

/* A third coordinate stands where it varies, or shows the attribute to be in feet. */
static void give_height(const DripFeature *feature, DripShape *shape)
{
    DripSpot *spots = &feature->layer->spots[shape->first];
    for (int i = 1; i < shape->count; i++)
        if (fabs(spots[i].elevation_m - spots[0].elevation_m) > 0.001)
            return;
    shape->stated = TRUE;
    if (fabs(spots[0].elevation_m - feature->height_m * DRIP_FOOT_M) < 0.01)
        return;
    feature->layer->height_unit_unsure |= !feature->height_has_unit;
    for (int i = 0; i < shape->count; i++)
        spots[i].elevation_m = feature->height_m;
}

void drip_feature_end(DripFeature *feature)
{
    DripLayer *layer = feature->layer;
    if (layer->n_shapes > 0 && layer->shapes[layer->n_shapes - 1].count == 0)
        layer->n_shapes--;
    DripWordKinds words = feature->words | drip_map_words(feature->name);
    for (int i = feature->first_shape; i < layer->n_shapes; i++) {
        DripShape *shape = &layer->shapes[i];
        shape->name = feature->name;
        shape->group = feature->code[0] != '\0' ? feature->code : feature->name;
        shape->words = words;
        shape->folder_words = feature->folder_words;
        if (feature->height_rank > 0 && shape->kind <= DRIP_SHAPE_LINE)
            give_height(feature, shape);
    }
    layer->n_features++;
}

void drip_map_note(GPtrArray *notes, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *note = g_strdup_vprintf(format, values);
    va_end(values);
    /* A map of a whole district would have a note for each of thousands of shapes. */
    if (notes->len >= MAX_NOTES)
        g_ptr_array_remove_index(notes, MAX_NOTES / 2);
    if (!g_ptr_array_find_with_equal_func(notes, note, g_str_equal, NULL))
        g_ptr_array_add(notes, g_steal_pointer(&note));
}
