/* A .prj file. Well-known text is a tree of KEYWORD["name", number, KEYWORD[...]] (OGC 01-009 and
 * 18-010); only a few of its nodes matter here. */
#include <string.h>

#include "maps/read/crs.h"
#include "units/unit.h"

enum { MAX_TEXT = 20000 };

/* What follows the bracket of the first such node within `node`, at any depth or only among its
 * children. The keywords stand between bars. */
static const char *find(const char *node, const char *keywords, gboolean any_depth)
{
    gboolean quoted = FALSE;
    int depth = 0;
    for (const char *at = node; at != NULL && *at != '\0' && depth >= 0; at++) {
        quoted ^= *at == '"';
        if (quoted || strchr("[]()", *at) == NULL)
            continue;
        if (*at == ']' || *at == ')') {
            depth--;
            continue;
        }
        const char *start = at;
        while (start > node && (g_ascii_isalpha(start[-1]) || start[-1] == '_'))
            start--;
        g_autofree char *upper = g_ascii_strup(start, at - start);
        g_autofree char *word = g_strconcat("|", upper, "|", NULL);
        if ((depth++ == 0 || any_depth) && strstr(keywords, word) != NULL)
            return at + 1;
    }
    return NULL;
}

static char *name_of(const char *node)
{
    const char *start = node != NULL ? strchr(node, '"') : NULL;
    return start != NULL ? g_strndup(start + 1, strcspn(start + 1, "\"")) : g_strdup("");
}

/* The node's name in lower case, and nothing of it but letters and figures. */
static char *key_of(const char *node)
{
    char *key = name_of(node);
    char *to = key;
    for (const char *from = key; *from != '\0'; from++)
        if (g_ascii_isalnum(*from))
            *to++ = g_ascii_tolower(*from);
    *to = '\0';
    return key;
}

/* The number after the node's name. */
static double number_of(const char *node)
{
    const char *at = node != NULL ? strchr(node, '"') : NULL;
    at = at != NULL ? strchr(at + 1, '"') : NULL;
    return at != NULL ? g_ascii_strtod(at + strspn(at, "\", \t\r\n"), NULL) : NAN;
}

static gboolean has_any(const char *key, const char *words)
{
    g_auto(GStrv) list = g_strsplit(words, " ", -1);
    for (char **word = list; *word != NULL; word++)
        if (strstr(key, *word) != NULL)
            return TRUE;
    return FALSE;
}

static double parameter(const char *node, const char *names)
{
    while ((node = find(node, "|PARAMETER|", TRUE)) != NULL) {
        g_autofree char *key = key_of(node);
        if (has_any(key, names))
            return number_of(node);
        /* Out of this node, so that the search goes on among those beside it. */
        for (int depth = 0; *node != '\0' && depth >= 0; node++)
            depth += (*node == '[') - (*node == ']');
    }
    return NAN;
}

/* 0 for anything but metres and feet. */
static double unit_of(const char *node)
{
    const char *unit = find(node, "|UNIT|LENGTHUNIT|", FALSE);
    double size = number_of(
        unit != NULL ? unit : find(find(node, "|AXIS|", FALSE), "|UNIT|LENGTHUNIT|", FALSE));
    for (int code = 9001; code <= 9003; code++)
        if (fabs(size - drip_epsg_unit_m(code)) < 2e-7)
            return drip_epsg_unit_m(code);
    return 0;
}

static int code_of(const char *node)
{
    const char *authority = find(node, "|AUTHORITY|ID|", FALSE);
    g_autofree char *key = key_of(authority);
    double code = number_of(authority);
    return strcmp(key, "epsg") == 0 && code > 0 && code < 1e6 ? (int)code : 0;
}

static gboolean is_wgs84(const char *datum)
{
    return has_any(datum, "wgs84 wgs1984 worldgeodeticsystem1984") && !has_any(datum, "basedon");
}

/* By its figures, whatever it is called; 0 when they are not UTM's. */
static int utm_zone(const char *node)
{
    double zone = (parameter(node, "centralmeridian longitudeofnatural") + 183) / 6;
    double northing = parameter(node, "falsenorthing");
    if (zone >= 1 && zone <= 60 && zone == floor(zone) && (northing == 0 || northing == 1e7) &&
        parameter(node, "falseeasting") == 5e5 && parameter(node, "latitudeof") == 0 &&
        fabs(parameter(node, "scalefactor") - 0.9996) < 1e-9)
        return northing == 0 ? (int)zone : -(int)zone;
    return 0;
}

static DripCrs read_plane(const char *node, const char *datum)
{
    g_autofree char *name = name_of(node);
    g_autofree char *key = key_of(node);
    g_autofree char *method = key_of(find(node, "|PROJECTION|METHOD|", TRUE));
    DripCrs system = {DRIP_CRS_PLANE, 0, code_of(node), unit_of(node)};
    gboolean transverse = has_any(method, "transversemercator gausskruger");
    if (is_wgs84(datum) && transverse && system.unit_m == 1 && utm_zone(node) != 0)
        return drip_crs_utm(utm_zone(node));
    if (has_any(key, "pseudomercator webmercator") && system.unit_m == 1)
        return drip_crs_from_epsg(3857);
    if (system.unit_m == 0 || g_str_has_prefix(method, "mercator") ||
        has_any(method, "cylindrical equirectangular platecarree polar pole sinusoidal mollweide "
                        "robinson eckert winkel equalearth homolosine grinten pseudomercator")) {
        system.kind = DRIP_CRS_UNFIT;
        system.unit_m = 1;
    }
    drip_crs_rename(&system, name);
    return system;
}

static DripCrs read_degrees(const char *node, const char *datum)
{
    if (is_wgs84(datum))
        return drip_crs_from_epsg(4326);
    g_autofree char *name = name_of(node);
    DripCrs system = {DRIP_CRS_UNFIT, 0, code_of(node), 1};
    system.other_datum =
        drip_crs_from_epsg(system.epsg).other_datum ||
        has_any(datum, "american1983 americandatum1983 nad83 nad1983 etrs europeanterrestrial gda "
                       "datumofaustralia sirgas geocentricoparalas nzgd2000 hartebeesthoek itrf "
                       "rgf1993 jgd20 china2000 sweref99 magna posgar korea2000 rdn2008");
    if (system.other_datum)
        system.kind = DRIP_CRS_DEGREES;
    drip_crs_rename(&system, name);
    return system;
}

static char *value_of(const char *lower, const char *keyword)
{
    const char *at = strstr(lower, keyword);
    if (at == NULL)
        return g_strdup("");
    at += strlen(keyword);
    return g_strstrip(g_strndup(at, strcspn(at, "\r\n")));
}

/* Lines such as "Projection UTM", "Zone 33", "Datum WGS84" and "Units METERS". */
static DripCrs read_keywords(const char *text)
{
    g_autofree char *lower = g_ascii_strdown(text, -1);
    g_autofree char *projection = value_of(lower, "projection");
    g_autofree char *zone = value_of(lower, "zone");
    g_autofree char *datum = value_of(lower, "\ndatum");
    g_autofree char *units = value_of(lower, "\nunits");
    g_autofree char *heights = value_of(lower, "\nzunits");
    g_autofree char *shift = value_of(lower, "\nyshift");
    gint64 number = g_ascii_strtoll(zone, NULL, 10);
    DripCrs system = {DRIP_CRS_PLANE, .unit_m = has_any(units, "feet") ? DRIP_US_FOOT_M : 1};
    g_autofree char *name = g_strstrip(g_strjoin(" ", datum, projection, zone, NULL));
    drip_crs_rename(&system, g_strdelimit(name, "\t", ' '));
    if (projection[0] == '\0')
        return DRIP_NO_CRS;
    if (strcmp(projection, "geographic") == 0 && !has_any(units, "ds") &&
        has_any(datum, "wgs84 nad83"))
        system = drip_crs_from_epsg(is_wgs84(datum) ? 4326 : 4269);
    else if (strcmp(projection, "geographic") == 0 || strcmp(projection, "mercator") == 0)
        system.kind = DRIP_CRS_UNFIT;
    else if (strcmp(projection, "utm") == 0 && is_wgs84(datum) && system.unit_m == 1 &&
             number != 0 && number >= -60 && number <= 60)
        system = drip_crs_utm(number > 0 && g_ascii_strtod(shift, NULL) == 1e7 ? (int)-number
                                                                               : (int)number);
    system.height_unit_m = has_any(heights, "feet") ? DRIP_FOOT_M : has_any(heights, "met");
    return system;
}

DripCrs drip_crs_from_wkt(const char *whole)
{
    g_autofree char *text = g_strndup(whole, MAX_TEXT);
    const char *plane = find(text, "|PROJCS|PROJCRS|PROJECTEDCRS|LOCAL_CS|ENGCRS|", TRUE);
    const char *globe = find(text, "|GEOGCS|GEOGCRS|GEODCRS|GEOGRAPHICCRS|", TRUE);
    if (plane == NULL && globe == NULL)
        return read_keywords(text);
    g_autofree char *datum = key_of(find(text, "|DATUM|ENSEMBLE|", TRUE));
    DripCrs system = plane != NULL ? read_plane(plane, datum) : read_degrees(globe, datum);
    system.height_unit_m = unit_of(find(text, "|VERT_CS|VERTCS|VERTCRS|", TRUE));
    return system;
}
