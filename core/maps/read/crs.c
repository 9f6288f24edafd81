#include "maps/read/crs.h"

#include <stdlib.h>
#include <string.h>

#include "land/utm.h"

#define EQUATOR_M 6378137.0
#define RADIAN (G_PI / 180)
#define FAR_AWAY ((DripPoint){DRIP_FAR_AWAY_M, DRIP_FAR_AWAY_M})
#define IN_FEET ", in feet"
#define IN_US_FEET ", in US survey feet"

DripCrs drip_crs_utm(int zone)
{
    DripCrs system = {DRIP_CRS_UTM, zone, (zone < 0 ? 32700 : 32600) + abs(zone), 1};
    g_snprintf(system.name, sizeof system.name, "WGS 84 / UTM zone %d%c", abs(zone),
               zone < 0 ? 'S' : 'N');
    return system;
}

void drip_crs_rename(DripCrs *system, const char *name)
{
    const char *end = NULL;
    g_strlcpy(system->name, name, sizeof system->name);
    g_utf8_validate(system->name, -1, &end);
    system->name[end - system->name] = '\0';
}

char *drip_crs_to_text(const DripCrs *system)
{
    GString *text = g_string_new(system->name);
    if (system->epsg != 0)
        g_string_append_printf(text, text->len > 0 ? " (EPSG:%d)" : "EPSG:%d", system->epsg);
    if (system->kind == DRIP_CRS_PLANE && system->unit_m != 1)
        g_string_append(text, system->unit_m == DRIP_US_FOOT_M ? IN_US_FEET : IN_FEET);
    return g_string_free(text, FALSE);
}

DripCrs drip_crs_from_text(const char *text)
{
    if (text == NULL || text[0] == '\0')
        return DRIP_NO_CRS;
    const char *code = strstr(text, "EPSG:");
    DripCrs system = {DRIP_CRS_PLANE, .unit_m = 1};
    if (code != NULL)
        system = drip_crs_from_epsg((int)MIN(g_ascii_strtoull(code + 5, NULL, 10), 999999));
    if (system.kind == DRIP_CRS_UTM)
        return system;
    const char *end = text + strlen(text);
    system.kind = DRIP_CRS_PLANE;
    if (g_str_has_suffix(text, IN_FEET) || g_str_has_suffix(text, IN_US_FEET)) {
        system.unit_m = g_str_has_suffix(text, IN_FEET) ? drip_epsg_unit_m(9002) : DRIP_US_FOOT_M;
        end = strrchr(text, ',');
    }
    if (code != NULL)
        end = code - text >= 2 ? code - 2 : text;
    g_autofree char *name = g_strndup(text, end - text);
    drip_crs_rename(&system, name);
    return system;
}

gboolean drip_crs_on_globe(const DripCrs *system)
{
    return system->kind >= DRIP_CRS_DEGREES;
}

/* The last two figures of the datum's year, in "NAD83" or "NAD_1983"; -1 without one. */
static int year_of(const char *name)
{
    const char *at = name + strcspn(name, "0123456789");
    gsize length = strspn(at, "0123456789");
    if ((length == 4 && (g_str_has_prefix(at, "19") || g_str_has_prefix(at, "20"))) ||
        (length == 2 && at > name && g_ascii_isupper(at[-1]) && strstr(name, " / ") > at))
        return 10 * (at[length - 2] - '0') + at[length - 1] - '0';
    return -1;
}

static int utm_zone_of(const char *name)
{
    g_autofree char *lower = g_strdelimit(g_ascii_strdown(name, -1), "_", ' ');
    const char *at = strstr(lower, "utm zone ");
    return at != NULL ? (int)MIN(g_ascii_strtoull(at + 9, NULL, 10), 99) : -1;
}

static gboolean agree(int a, int b)
{
    return a < 0 || b < 0 || a == b;
}

gboolean drip_crs_may_be_same(const DripCrs *a, const DripCrs *b)
{
    if (a->epsg != 0 && b->epsg != 0)
        return a->epsg == b->epsg;
    return agree(year_of(a->name), year_of(b->name)) &&
           agree(utm_zone_of(a->name), utm_zone_of(b->name));
}

static DripPoint to_degrees(const DripCrs *from, DripPoint point)
{
    if (from->kind == DRIP_CRS_UTM)
        drip_utm_to_degrees(from->zone, point, &point.y, &point.x);
    else if (from->kind == DRIP_CRS_WEB_MERCATOR)
        return (DripPoint){point.x / EQUATOR_M / RADIAN, atan(sinh(point.y / EQUATOR_M)) / RADIAN};
    return point;
}

DripPoint drip_crs_convert(const DripCrs *from, const DripCrs *to, DripPoint point)
{
    if (!drip_crs_on_globe(from) || !drip_crs_on_globe(to))
        return drip_point_step((DripPoint){0, 0}, point, from->unit_m / to->unit_m);
    if (from->kind == to->kind && from->zone == to->zone)
        return point;
    point = to_degrees(from, point);
    if (to->kind == DRIP_CRS_WEB_MERCATOR)
        return (DripPoint){EQUATOR_M * RADIAN * point.x, EQUATOR_M * asinh(tan(point.y * RADIAN))};
    if (to->kind == DRIP_CRS_DEGREES)
        return point;
    if (fabs(remainder(point.x - (6 * abs(to->zone) - 183), 360)) <= 30 && fabs(point.y) <= 89)
        return drip_utm_from_degrees(to->zone, point.y, point.x);
    return FAR_AWAY;
}
