/* One collection, in which the property "kind" tells the layers apart. */
#include "maps/draw/plan_style.h"
#include "maps/export/export.h"

/* The plan's text has no control characters. */
static void add_string(GString *out, const char *key, const char *text)
{
    if (text == NULL)
        return;
    g_string_append_printf(out, ", \"%s\": \"", key);
    for (; *text != '\0'; text++) {
        if (*text == '"' || *text == '\\')
            g_string_append_c(out, '\\');
        g_string_append_c(out, *text);
    }
    g_string_append_c(out, '"');
}

static void add_position(GString *out, const DripSitePlan *plan, DripPoint local)
{
    DripPoint at = drip_export_point(plan, local, plan->frame.on_globe);
    int decimals = plan->frame.on_globe ? 8 : 3;
    g_string_append_printf(out, "[%s,%s]", drip_decimals(at.x, decimals).text,
                           drip_decimals(at.y, decimals).text);
}

static void add_line(GString *out, const DripSitePlan *plan, const DripRing *line,
                     gboolean is_closed)
{
    for (int i = 0; i < line->count + is_closed; i++) {
        g_string_append_c(out, i == 0 ? '[' : ',');
        add_position(out, plan, line->at[i % line->count]);
    }
    g_string_append_c(out, ']');
}

static void add_geometry(GString *out, const DripSitePlan *plan, DripPlanLayer layer,
                         const DripMark *mark)
{
    g_string_append_printf(out, "{\"type\": \"%s\", \"coordinates\": ",
                           layer <= DRIP_LAYER_BLOCK   ? "MultiPolygon"
                           : layer >= DRIP_LAYER_VALVE ? "Point"
                                                       : "LineString");
    if (layer >= DRIP_LAYER_VALVE) {
        add_position(out, plan, mark->parts->at[0]);
    } else if (layer > DRIP_LAYER_BLOCK) {
        add_line(out, plan, mark->parts, FALSE);
    } else {
        for (int i = 0; i < mark->n_parts; i++) {
            g_string_append(out, i == 0 ? "[[" : drip_ring_area(&mark->parts[i]) > 0 ? "],[" : ",");
            add_line(out, plan, &mark->parts[i], TRUE);
        }
        g_string_append(out, mark->n_parts > 0 ? "]]" : "[]");
    }
    g_string_append_c(out, '}');
}

static void add_feature(GString *out, const DripSitePlan *plan, DripPlanLayer layer,
                        const DripMark *mark)
{
    g_string_append_printf(out, "{\"type\": \"Feature\", \"properties\": {\"kind\": \"%s\"",
                           drip_layer_styles[layer].name);
    add_string(out, "name", mark->name);
    add_string(out, "field", mark->field);
    add_string(out, "block", mark->block);
    add_string(out, "pipe", mark->pipe);
    for (int i = 0; i < DRIP_N_FIGURES; i++)
        if (isfinite(mark->figures[i]))
            g_string_append_printf(out, ", \"%s\": %s", drip_figure_styles[i].key,
                                   drip_decimals(mark->figures[i], 3).text);
    g_string_append(out, "}, \"geometry\": ");
    add_geometry(out, plan, layer, mark);
    g_string_append_c(out, '}');
}

GString *drip_export_geojson(const DripSitePlan *plan)
{
    GString *out = g_string_new("{\"type\": \"FeatureCollection\"");
    const char *separator = "\n";
    add_string(out, "title", plan->options.title);
    add_string(out, "stamp", plan->stamp.text);
    if (!plan->frame.on_globe)
        g_string_append_printf(out,
                               ", \"crs\": {\"type\": \"name\", \"properties\": {\"name\": "
                               "\"LOCAL_CS[\\\"The outline's own\\\",UNIT[\\\"%s\\\",%s]]\"}}",
                               plan->frame.unit_m == 1             ? "metre"
                               : plan->frame.unit_m == DRIP_FOOT_M ? "foot"
                                                                   : "unit",
                               drip_digits(plan->frame.unit_m, 12).text);
    g_string_append(out, ", \"features\": [");
    for (int layer = 0; layer < DRIP_N_LAYERS; layer++) {
        for (int i = 0; i < drip_site_plan_count(plan, layer); i++, separator = ",\n")
            add_feature(g_string_append(out, separator), plan, layer,
                        drip_site_plan_mark(plan, layer, i));
    }
    return g_string_append(out, "\n]}\n");
}
