/* What one file holds, whatever its format: shapes with their names, or a grid of heights. */
#pragma once

#include "base/error.h"
#include "land/mesh.h"
#include "maps/read/crs.h"
#include "maps/read/words.h"

enum { DRIP_MAP_MAX_POINTS = 2000000 };

typedef enum {
    DRIP_SHAPE_POINT,
    DRIP_SHAPE_LINE,
    DRIP_SHAPE_OUTER,
    DRIP_SHAPE_INNER,
    /* What a point or a line may turn out to be. */
    DRIP_SHAPE_CORNER,
    DRIP_SHAPE_SOURCE,
    DRIP_SHAPE_CONTOUR,
    DRIP_SHAPE_NOTHING,
} DripShapeKind;

typedef struct {
    DripShapeKind kind;
    int first, count;  /* of the layer's spots */
    int feature;       /* the parts of one thing share it */
    const char *name;  /* "" for none */
    const char *group; /* of a point: its field, or else its code or name */
    const char *hole;  /* of a point in a table that has a column of fields; else NULL */
    DripWordKinds words, folder_words;
    gboolean stated; /* its heights were given as such, not as a third coordinate */
    gboolean walked; /* a ring that was a line */
} DripShape;

/* Every `stride`th cell from a corner, in so many columns and rows. */
typedef struct {
    int column, row, columns, rows, stride;
} DripWindow;

typedef struct DripRaster DripRaster;
struct DripRaster {
    int columns, rows;
    DripPoint origin; /* the middle of the first cell */
    DripPoint across, down;
    /* Sets the heights that it has, row after row, in the file's unit. */
    gboolean (*read)(DripRaster *raster, const DripWindow *window, double *heights, GError **error);
    void (*free)(DripRaster *raster);
};

typedef struct {
    char *name;
    DripCrs system;
    int n_spots, spot_room, n_shapes, shape_room, n_features;
    DripSpot *spots; /* a height is in metres, or NAN */
    DripShape *shapes;
    GStringChunk *strings;
    DripRaster *raster;
    gboolean unit_stated;        /* of x and y, in a system without a name */
    gboolean height_unit_unsure; /* heights came as bare numbers, where a format fixes no unit */
    gboolean order_unsure;       /* a table without a header: x and y may be swapped */
    gboolean north_first;
    gboolean handheld; /* from a GPS receiver that is carried */
    gboolean has_links;
    int zeros; /* heights of 0 that were taken as unknown */
} DripLayer;

DripLayer *drip_layer_new(const char *name);
void drip_layer_free(DripLayer *layer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripLayer, drip_layer_free)

/* Starts a shape, to which the next spots belong. Heights are in the layer's unit. */
gboolean drip_layer_begin(DripLayer *layer, DripShapeKind kind, GError **error);
gboolean drip_layer_add(DripLayer *layer, double x, double y, double height, GError **error);

/* Adds spots that the layer has already, forward for a step of 1 and backward for -1. */
gboolean drip_layer_copy(DripLayer *layer, int first, int count, int step, GError **error);

/* The layer's own copy, on one line and of a bounded length. */
const char *drip_layer_keep(DripLayer *layer, const char *text);

/* Metres in a unit of the layer's heights. */
double drip_layer_height_unit(const DripLayer *layer);

/* One thing on the map, whose shapes and attributes may come in any order. */
typedef struct {
    DripLayer *layer;
    int first_shape;
    const char *name, *code;
    int name_rank, height_rank;
    double height_m;
    gboolean height_has_unit;
    DripWordKinds words, folder_words;
} DripFeature;

DripFeature drip_feature_begin(DripLayer *layer);
void drip_feature_attribute(DripFeature *feature, const char *label, const char *value);
void drip_feature_end(DripFeature *feature);

/* Adds a sentence to what the user is told, unless it is there. */
void drip_map_note(GPtrArray *notes, const char *format, ...) G_GNUC_PRINTF(2, 3);
