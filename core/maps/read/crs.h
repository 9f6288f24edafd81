/* The coordinate reference system of a map. */
#pragma once

#include "land/point.h"

#define DRIP_US_FOOT_M (1200.0 / 3937)
#define DRIP_FAR_AWAY_M 1e9

typedef enum {
    DRIP_CRS_UNNAMED, /* a plane of which the file says nothing */
    DRIP_CRS_PLANE,   /* a named one that cannot be placed on the globe */
    DRIP_CRS_UNFIT,   /* lengths cannot be taken from it */
    DRIP_CRS_DEGREES, /* this and those below are on WGS 84 */
    DRIP_CRS_UTM,
    DRIP_CRS_WEB_MERCATOR,
} DripCrsKind;

typedef struct {
    DripCrsKind kind;
    int zone;             /* of UTM, negative in the south */
    int epsg;             /* or 0 */
    double unit_m;        /* of x and y; 1 for degrees */
    double height_unit_m; /* 0 unless it is stated */
    gboolean other_datum; /* degrees on a datum within about 2 m of WGS 84 */
    char name[128];
} DripCrs;

#define DRIP_NO_CRS ((DripCrs){DRIP_CRS_UNNAMED, .unit_m = 1})

DripCrs drip_crs_utm(int zone);
DripCrs drip_crs_from_epsg(int code);

/* From a .prj: well-known text of either version, or the older keywords of ArcInfo. */
DripCrs drip_crs_from_wkt(const char *whole);

/* Of an EPSG code for a unit of length, or for a system of heights; 0 when unknown. */
double drip_epsg_unit_m(int code);
double drip_epsg_height_unit_m(int code);

void drip_crs_rename(DripCrs *system, const char *name);

/* The words that messages use and a workbook keeps, and back. Free the first. */
char *drip_crs_to_text(const DripCrs *system);
DripCrs drip_crs_from_text(const char *text);

gboolean drip_crs_on_globe(const DripCrs *system);

/* FALSE when two planes are known to differ. Programs name one system in many ways, so TRUE
 * proves nothing until their maps are seen to meet. */
gboolean drip_crs_may_be_same(const DripCrs *a, const DripCrs *b);

/* Longitude is x. The systems are both on the globe, or else are taken as one plane. A place too
 * far from a UTM zone comes out at DRIP_FAR_AWAY_M. */
DripPoint drip_crs_convert(const DripCrs *from, const DripCrs *to, DripPoint point);
