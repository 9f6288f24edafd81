/* A survey's table of points. */
#include "maps/read/csv.h"

#include <string.h>

#include "base/text.h"
#include "input/number.h"
#include "land/reading.h"
#include "maps/read/formats.h"
#include "maps/read/text.h"

typedef struct {
    DripCsv csv;
    DripCsvColumns columns;
    DripLayer *layer;
    const char *field; /* of the row above, which a blank repeats */
} Reader;

static const char *cell(const Reader *reader, DripCsvRole role)
{
    return drip_csv_cell(&reader->csv, reader->columns.place[role]);
}

/* A length comes in the unit that the layer has for it. */
static gboolean read_number(Reader *reader, DripCsvRole role, double *number, GError **error)
{
    const char *text = cell(reader, role);
    gboolean is_height = role == DRIP_CSV_HEIGHT;
    double unit_m = reader->columns.unit_m[role];
    if (!drip_map_length(text, number, &unit_m)) {
        g_autofree char *clean = drip_text_clean(text);
        DripNumber typed;
        if (reader->columns.is_degrees && !is_height) {
            if ((role == DRIP_CSV_X ? drip_read_longitude : drip_read_latitude)(clean, number,
                                                                                error))
                return TRUE;
            g_prefix_error(error, "at line %d, ", reader->csv.line);
            return FALSE;
        }
        if (!drip_number_scan(clean, &typed) || typed.rest[0] != '\0')
            return drip_fail(error, "at line %d, %s is not a number", reader->csv.line,
                             drip_quote(text).text);
        *number = typed.value;
    }
    if (unit_m > 0)
        *number *= unit_m / (is_height ? drip_layer_height_unit(reader->layer)
                                       : reader->layer->system.unit_m);
    if (is_height && unit_m == 0)
        reader->layer->height_unit_unsure = TRUE;
    return TRUE;
}

static gboolean read_point(Reader *reader, GError **error)
{
    double x = 0;
    double y = 0;
    double height = NAN;
    g_autofree char *lower = g_ascii_strdown(cell(reader, DRIP_CSV_HEIGHT), -1);
    gboolean has_height =
        lower[0] != '\0' && !drip_map_listed("|-|--|na|n/a|#n/a|nan|null|<null>|none|", lower);
    if (cell(reader, DRIP_CSV_X)[0] == '\0' || cell(reader, DRIP_CSV_Y)[0] == '\0')
        return drip_fail(error, "at line %d, a coordinate is missing%s", reader->csv.line,
                         *reader->csv.at == '\0' ? "; the file may be cut off" : "");
    return read_number(reader, DRIP_CSV_X, &x, error) &&
           read_number(reader, DRIP_CSV_Y, &y, error) &&
           (!has_height || read_number(reader, DRIP_CSV_HEIGHT, &height, error)) &&
           drip_layer_begin(reader->layer, DRIP_SHAPE_POINT, error) &&
           drip_layer_add(reader->layer, x, y, height, error);
}

static gboolean read_geometry(Reader *reader, DripFeature *feature, GError **error)
{
    g_autofree char *label =
        g_strdup_printf("elevation %s", reader->columns.unit_m[DRIP_CSV_HEIGHT] == 0  ? ""
                                        : reader->columns.unit_m[DRIP_CSV_HEIGHT] < 1 ? "ft"
                                                                                      : "m");
    drip_feature_attribute(feature, label, cell(reader, DRIP_CSV_HEIGHT));
    drip_feature_attribute(feature, "field", cell(reader, DRIP_CSV_FIELD));
    return drip_read_wkt(cell(reader, DRIP_CSV_GEOMETRY), reader->layer, error) ||
           drip_fail(error, "at line %d, the geometry is damaged or cut off", reader->csv.line);
}

/* Decimal commas among commas make too many cells, and a cut makes the last row short. */
static gboolean check_length(const Reader *reader, GError **error)
{
    const DripCsv *csv = &reader->csv;
    const DripCsvColumns *columns = &reader->columns;
    double number = 0;
    double unit_m = 0;
    if (csv->unclosed)
        return drip_fail(error, "it is cut off: a quotation in line %d is not closed", csv->line);
    if (csv->separator == ',' && columns->has_header && csv->count > columns->count &&
        drip_map_length(drip_csv_cell(csv, columns->count), &number, &unit_m))
        return drip_fail(error,
                         "line %d has more cells than the header; with commas between "
                         "cells, numbers need a decimal point",
                         csv->line);
    return *csv->at != '\0' || strchr("\r\n", csv->at[-1]) != NULL ||
           csv->count > columns->place[DRIP_CSV_HEIGHT] ||
           drip_fail(error, "it is cut off in line %d", csv->line);
}

static gboolean read_row(Reader *reader, GError **error)
{
    DripLayer *layer = reader->layer;
    const int *place = reader->columns.place;
    gboolean has_geometry = cell(reader, DRIP_CSV_GEOMETRY)[0] != '\0';
    gboolean has_place = cell(reader, DRIP_CSV_X)[0] != '\0' || cell(reader, DRIP_CSV_Y)[0] != '\0';
    if (drip_csv_cell(&reader->csv, 0)[0] == '#' &&
        strspn(cell(reader, DRIP_CSV_Y), "+-." G_CSET_DIGITS) == 0)
        return TRUE;
    if (!check_length(reader, error))
        return FALSE;
    if (!has_geometry && !has_place)
        return TRUE;
    DripFeature feature = drip_feature_begin(layer);
    drip_feature_attribute(&feature, "name", cell(reader, DRIP_CSV_NAME));
    drip_feature_attribute(&feature, "code", cell(reader, DRIP_CSV_CODE));
    if (has_geometry ? !read_geometry(reader, &feature, error) : !read_point(reader, error))
        return FALSE;
    drip_feature_end(&feature);
    if (has_geometry)
        return TRUE;
    DripShape *shape = &layer->shapes[layer->n_shapes - 1];
    shape->stated = TRUE;
    const char *field = cell(reader, DRIP_CSV_FIELD);
    if (field[0] != '\0' && strcmp(field, reader->field) != 0)
        reader->field = drip_layer_keep(layer, field);
    /* A blank field beside a height marks a spot height; without one it repeats the name above. */
    if ((place[DRIP_CSV_FIELD] >= 0 || place[DRIP_CSV_HOLE] >= 0) &&
        (field[0] != '\0' || isnan(layer->spots[shape->first].elevation_m))) {
        shape->group = reader->field;
        shape->hole = drip_layer_keep(layer, cell(reader, DRIP_CSV_HOLE));
    }
    return TRUE;
}

static void set_units(DripLayer *layer, const DripCsvColumns *columns)
{
    if (columns->is_degrees && layer->system.kind != DRIP_CRS_DEGREES)
        layer->system = drip_crs_from_epsg(4326);
    if (layer->system.kind == DRIP_CRS_UNNAMED && columns->unit_m[DRIP_CSV_X] > 0) {
        layer->system.unit_m = columns->unit_m[DRIP_CSV_X];
        layer->unit_stated = TRUE;
    }
    if (columns->unit_m[DRIP_CSV_HEIGHT] > 0)
        layer->system.height_unit_m = columns->unit_m[DRIP_CSV_HEIGHT];
    layer->order_unsure = columns->order_unsure;
    layer->north_first = columns->place[DRIP_CSV_Y] < columns->place[DRIP_CSV_X];
}

gboolean drip_read_csv(const char *text, DripLayer *layer, GError **error)
{
    g_autoptr(GString) cells = g_string_new(NULL);
    Reader reader = {{text, ',', cells}, .layer = layer, .field = ""};
    if (!drip_csv_open(&reader.csv, &reader.columns, error))
        return FALSE;
    set_units(layer, &reader.columns);
    while (drip_csv_next(&reader.csv))
        if (!read_row(&reader, error))
            return FALSE;
    return TRUE;
}
