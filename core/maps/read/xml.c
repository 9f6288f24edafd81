#include "maps/read/xml.h"

#include <string.h>

#include "base/text.h"
#include "maps/read/formats.h"

typedef struct {
    DripXml xml;
    const DripXmlFormat *format;
} Reader;

const char *drip_xml_attribute(const char **keys, const char **values, const char *key)
{
    for (int i = 0; keys[i] != NULL; i++)
        if (strcmp(keys[i], key) == 0)
            return values[i];
    return "";
}

static const char *unprefixed(const char *name)
{
    return strchr(name, ':') != NULL ? strchr(name, ':') + 1 : name;
}

static void find_parent(Reader *reader, GMarkupParseContext *context)
{
    const GSList *above = g_markup_parse_context_get_element_stack(context)->next;
    reader->xml.parent = above != NULL ? unprefixed(above->data) : "";
}

static void start(GMarkupParseContext *context, const char *element, const char **keys,
                  const char **values, gpointer data, GError **error)
{
    Reader *reader = data;
    const char *name = unprefixed(element);
    if (reader->format == NULL && strcmp(name, "gpx") == 0)
        reader->format = &drip_gpx_format;
    if (reader->format == NULL && drip_map_listed("|kml|Document|Folder|Placemark|", name))
        reader->format = &drip_kml_format;
    find_parent(reader, context);
    g_string_truncate(reader->xml.text, 0);
    if (reader->format == NULL)
        drip_fail(error, "it starts with the element %s, so it is neither KML nor GPX",
                  drip_quote(name).text);
    else if (++reader->xml.depth > DRIP_XML_MAX_DEPTH)
        drip_fail(error, "its elements are nested more than %d deep", DRIP_XML_MAX_DEPTH);
    else
        reader->format->start(&reader->xml, name, keys, values, error);
}

static void end(GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
    Reader *reader = data;
    find_parent(reader, context);
    reader->format->end(&reader->xml, unprefixed(element), error);
    reader->xml.depth--;
    g_string_truncate(reader->xml.text, 0);
}

static void add_text(G_GNUC_UNUSED GMarkupParseContext *context, const char *text, gsize length,
                     gpointer data, G_GNUC_UNUSED GError **error)
{
    g_string_append_len(((Reader *)data)->xml.text, text, (gssize)length);
}

static gboolean starts_reference(const char *at)
{
    static const char *const names[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        if (strncmp(at, names[i], strlen(names[i])) == 0)
            return TRUE;
    return at[1] == '#' && at[2 + strspn(at + 2, "x" G_CSET_DIGITS "abcdefABCDEF")] == ';';
}

/* An ampersand that stands alone, as in a link that was pasted in, is taken as itself. */
static gboolean feed(GMarkupParseContext *context, const char *text, GError **error)
{
    for (const char *at = text; (at = strpbrk(at, "&<")) != NULL; at++) {
        if (strncmp(at, "<![CDATA[", strlen("<![CDATA[")) == 0) {
            while (at[1] != '\0' && !(at[0] == ']' && at[1] == ']' && at[2] == '>'))
                at++;
        } else if (*at == '&' && !starts_reference(at)) {
            if (!g_markup_parse_context_parse(context, text, at + 1 - text, error) ||
                !g_markup_parse_context_parse(context, "amp;", -1, error))
                return FALSE;
            text = at + 1;
        }
    }
    return g_markup_parse_context_parse(context, text, -1, error);
}

gboolean drip_read_xml(const char *text, DripLayer *layer, GError **error)
{
    static const GMarkupParser parser = {start, end, add_text};
    if (strstr(text, "<!ENTITY") != NULL)
        return drip_fail(error, "it declares XML entities, which are not followed");
    g_autoptr(GString) gathered = g_string_new(NULL);
    Reader reader = {{layer, .text = gathered}};
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &reader, NULL);
    g_autoptr(GError) fault = NULL;
    layer->system = drip_crs_from_epsg(4326);
    gboolean parsed = feed(context, text, &fault);
    gboolean whole = parsed && g_markup_parse_context_end_parse(context, &fault);
    g_free(reader.xml.data_name);
    layer->has_links = reader.xml.links > 0;
    int line = 0;
    g_markup_parse_context_get_position(context, &line, NULL);
    if (whole)
        return TRUE;
    if (parsed)
        return drip_fail(error, "it is cut off at line %d, before its XML is closed", line);
    if (fault->domain == DRIP_ERROR)
        return drip_fail(error, "at line %d, %s", line, fault->message);
    const char *cause = strstr(fault->message, ": ");
    g_autofree char *valid = g_utf8_make_valid(cause != NULL ? cause + 2 : fault->message, -1);
    g_autofree char *brief = g_utf8_substring(valid, 0, MIN(g_utf8_strlen(valid, -1), 160));
    return drip_fail(error, "its XML is damaged at line %d (%s)", line, brief);
}
