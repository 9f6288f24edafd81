/* A folder for each layer, clamped to the ground. It names no icon, so it needs no network. */
#include "base/error.h"
#include "maps/draw/plan_style.h"
#include "maps/export/export.h"

/* More laterals than this would hide the ground, and start switched off. */
enum { MOST_SHOWN_LATERALS = 300 };

static void add_element(GString *out, const char *name, const char *text)
{
    g_string_append_printf(out, "<%s>", name);
    drip_xml_append(out, text);
    g_string_append_printf(out, "</%s>", name);
}

/* KML writes opacity, blue, green and red. */
static void add_colour(GString *out, int colour, int opacity)
{
    g_string_append_printf(out, "<color>%02x%02x%02x%02x</color>", opacity, colour & 255,
                           colour >> 8 & 255, colour >> 16);
}

static void add_style(GString *out, const char *name, int shift, int colour, int width)
{
    g_string_append_printf(out, "<Style id=\"%s%.0d\"><IconStyle>", name, shift);
    add_colour(out, colour, 255);
    g_string_append(out, "</IconStyle><LineStyle>");
    add_colour(out, colour, 255);
    g_string_append_printf(out, "<width>%d</width></LineStyle><PolyStyle>", width);
    add_colour(out, colour, shift > 0 ? 110 : 0);
    g_string_append(out, "</PolyStyle></Style>\n");
}

/* Brighter than on paper, to be seen on a photograph. */
static void add_styles(GString *out, const DripSitePlan *plan)
{
    static const struct {
        int colour, width;
    } styles[DRIP_N_LAYERS] = {{0xFFFFFF, 3}, {0xFFFFFF, 1}, {0xE0A060, 1}, {0xA8F0B0, 1},
                               {0x2F8CFF, 6}, {0xFF3B30, 3}, {0xFFFFFF, 1}, {0x2F8CFF, 1}};
    for (int layer = 0; layer < DRIP_N_LAYERS; layer++)
        add_style(out, drip_layer_styles[layer].name, 0, styles[layer].colour, styles[layer].width);
    for (int shift = 1; shift <= plan->farm->solution->n_shifts; shift++)
        add_style(out, "block", shift, drip_shift_colour(shift), 2);
}

static void add_coordinates(GString *out, const DripSitePlan *plan, const DripRing *line,
                            gboolean is_closed)
{
    g_string_append(out, "<coordinates>");
    for (int i = 0; i < line->count + is_closed; i++) {
        DripPoint at = drip_export_point(plan, line->at[i % line->count], TRUE);
        g_string_append_printf(out, "%s%s,%s", i > 0 ? " " : "", drip_decimals(at.x, 8).text,
                               drip_decimals(at.y, 8).text);
    }
    g_string_append(out, "</coordinates>");
}

static void add_geometry(GString *out, const DripSitePlan *plan, DripPlanLayer layer,
                         const DripMark *mark)
{
    if (layer > DRIP_LAYER_BLOCK) {
        g_string_append(out, layer >= DRIP_LAYER_VALVE ? "<Point>"
                                                       : "<LineString><tessellate>1</tessellate>");
        add_coordinates(out, plan, mark->parts, FALSE);
        g_string_append(out, layer >= DRIP_LAYER_VALVE ? "</Point>" : "</LineString>");
        return;
    }
    g_string_append(out, "<MultiGeometry>");
    for (int i = 0; i < mark->n_parts; i++) {
        gboolean is_outer = drip_ring_area(&mark->parts[i]) > 0;
        const char *boundary = is_outer ? "outerBoundaryIs" : "innerBoundaryIs";
        if (is_outer)
            g_string_append(out, i > 0 ? "</Polygon><Polygon>" : "<Polygon>");
        g_string_append_printf(out, "<%s><LinearRing>", boundary);
        add_coordinates(out, plan, &mark->parts[i], TRUE);
        g_string_append_printf(out, "</LinearRing></%s>", boundary);
    }
    g_string_append(out, mark->n_parts > 0 ? "</Polygon></MultiGeometry>" : "</MultiGeometry>");
}

/* A name that tells enough by itself, since a phone lists no more. Free it. */
static char *name_of(const DripSitePlan *plan, DripPlanLayer layer, const DripMark *mark)
{
    switch (layer) {
    case DRIP_LAYER_BLOCK:
        return g_strdup_printf("Block %s, shift %s", mark->name,
                               drip_mark_show(plan, mark, DRIP_FIGURE_SHIFT).text);
    case DRIP_LAYER_CONTOUR:
        return g_strconcat(mark->name, plan->options.is_us ? " ft" : " m", NULL);
    case DRIP_LAYER_LATERAL:
        return g_strconcat("Laterals of block ", mark->name, NULL);
    case DRIP_LAYER_MAIN:
    case DRIP_LAYER_SUBMAIN:
        return g_strdup_printf("%s, %s", mark->name,
                               drip_mark_show(plan, mark, DRIP_FIGURE_LENGTH).text);
    case DRIP_LAYER_VALVE:
        return g_strdup_printf("Valve %s: %s", mark->name,
                               drip_mark_show(plan, mark, DRIP_FIGURE_HEAD).text);
    default:
        return g_strdup(mark->name);
    }
}

/* Viewers show a description as HTML, so it holds our figures alone and none of the user's text. */
static void add_description(GString *out, const DripSitePlan *plan, const DripMark *mark)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < DRIP_N_FIGURES; i++)
        if (isfinite(mark->figures[i]))
            g_string_append_printf(text, "%s%s: %s", text->len > 0 ? "<br>" : "",
                                   drip_figure_styles[i].label, drip_mark_show(plan, mark, i).text);
    add_element(out, "description", text->str);
}

/* A block's laterals are one placemark, as viewers slow down with thousands. Returns the next. */
static int add_placemark(GString *out, const DripSitePlan *plan, DripPlanLayer layer, int index,
                         gboolean is_shown)
{
    const DripMark *mark = drip_site_plan_mark(plan, layer, index);
    g_autofree char *name = name_of(plan, layer, mark);
    gboolean is_grouped = layer == DRIP_LAYER_LATERAL;
    add_element(g_string_append(out, "<Placemark>"), "name", name);
    g_string_append(out, is_shown ? "" : "<visibility>0</visibility>");
    if (!is_grouped)
        add_description(out, plan, mark);
    g_string_append_printf(out, "<styleUrl>#%s%.0d</styleUrl>%s", drip_layer_styles[layer].name,
                           layer == DRIP_LAYER_BLOCK ? (int)mark->figures[DRIP_FIGURE_SHIFT] : 0,
                           is_grouped ? "<MultiGeometry>" : "");
    do
        add_geometry(out, plan, layer, drip_site_plan_mark(plan, layer, index++));
    while (is_grouped && index < drip_site_plan_count(plan, layer) &&
           drip_site_plan_mark(plan, layer, index)->block == mark->block);
    g_string_append(out, is_grouped ? "</MultiGeometry></Placemark>\n" : "</Placemark>\n");
    return index;
}

GString *drip_export_kml(const DripSitePlan *plan, GError **error)
{
    if (!plan->frame.on_globe) {
        drip_fail(error, "KML needs the farm's place on the globe, and its fields are in x and y. "
                         "Give source_latitude and source_longitude as well as source_x and "
                         "source_y, or give the outline in degrees");
        return NULL;
    }
    GString *out = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                                "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n");
    add_element(out, "name", plan->options.title);
    g_string_append_printf(out, "<description>Design %s%s</description>\n", plan->stamp.text,
                           drip_farm_passes(plan->farm) ? "" : ", which fails its checks");
    add_styles(out, plan);
    for (int layer = DRIP_N_LAYERS - 1; layer >= 0; layer--) {
        int count = drip_site_plan_count(plan, layer);
        gboolean is_shown = layer != DRIP_LAYER_LATERAL || count <= MOST_SHOWN_LATERALS;
        if (count == 0)
            continue;
        add_element(g_string_append(out, "<Folder>"), "name", drip_layer_styles[layer].plural);
        g_string_append(out, is_shown ? "\n" : "<visibility>0</visibility>\n");
        for (int i = 0; i < count;)
            i = add_placemark(out, plan, layer, i, is_shown);
        g_string_append(out, "</Folder>\n");
    }
    return g_string_append(out, "</Document></kml>\n");
}
