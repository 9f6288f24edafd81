/* What the readers of the outline, the source and the ground share. */
#pragma once

#include "base/error.h"
#include "input/degrees.h"
#include "input/table.h"
#include "land/land.h"

/* The first columns of both tables. */
enum { DRIP_AT_X, DRIP_AT_Y, DRIP_AT_LATITUDE, DRIP_AT_LONGITUDE, DRIP_AT_COLUMNS };

#define DRIP_ANY_COORDINATE DRIP_LENGTH, DRIP_WITHIN(-1e8, 1e8), DRIP_OPTIONAL
/* Wide, so that metres or a swap get a reason of their own. */
#define DRIP_ANY_DEGREES DRIP_ANGLE, DRIP_WITHIN(-1e8, 1e8), DRIP_OPTIONAL
// clang-format off
#define DRIP_PLACE_COLUMNS                                                                         \
    {"x", DRIP_ANY_COORDINATE, .aliases = "|e|east|easting|eastings|point_x|x_coord|utm_x|"},      \
    {"y", DRIP_ANY_COORDINATE, .aliases = "|n|north|northing|northings|point_y|y_coord|utm_y|"},   \
    {"latitude", DRIP_ANY_DEGREES, .read_text = drip_read_latitude, .aliases = "|lat|"},           \
    {"longitude", DRIP_ANY_DEGREES, .read_text = drip_read_longitude, .aliases = "|lon|long|lng|"}
// clang-format on

/* A table of places. A place is metres, or longitude in x and latitude in y. */
typedef struct {
    DripTable table;
    gboolean is_degrees;
} DripPlaces;

/* FALSE for a table that was left out, or that holds no figures yet. */
gboolean drip_places_given(const DripArg *arg);

/* Of a table filled in both ways, degrees are read if `prefer_degrees`. */
gboolean drip_places_open(DripPlaces *places, const DripArg *arg, const DripParam *columns,
                          gboolean prefer_degrees, int most_rows, GError **error);
gboolean drip_places_read(const DripPlaces *places, int row, DripPoint *place, GError **error);

/* Refuses degrees that stand under x and y, by the box round all the places. */
gboolean drip_places_check_size(const DripPlaces *places, DripBox box, GError **error);

/* Why these cannot be a farm's degrees, or NULL. */
const char *drip_degrees_fault(DripPoint place);

/* A place of either kind in the local frame, which learns its UTM zone if that makes them agree.
 * FALSE when degrees cannot be placed. */
gboolean drip_land_place(DripLand *land, DripPoint place, gboolean is_degrees, DripPoint *local);

/* For a place that misses the fields: "; ..." with the likely cause, or "". */
const char *drip_land_miss_hint(const DripLand *land, DripPoint place, gboolean is_degrees);

/* Sets the frame and the plots. For degrees the frame is centred on `source` unless that is NULL
 * or far away. */
gboolean drip_outline_read(DripLand *land, const DripArg *arg, const DripPoint *source,
                           GError **error);

/* `rows` has the table's row for each edge's first corner. */
gboolean drip_outline_check(const DripLand *land, const DripTable *table, const int *rows,
                            GError **error);

gboolean drip_survey_read(DripLand *land, const DripArg *arg, GError **error);
