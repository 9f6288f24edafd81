/* A DXF file is pairs of lines: a group's code, and its value. Labels stand as in the drawing. */
#include "maps/draw/drawing.h"
#include "maps/export/export.h"

/* A CAD program's text is as high as its capitals, and narrowed it takes no more room than ours. */
#define CAPITAL 0.68
#define NARROWED 0.8

typedef struct {
    GString *out;
    const DripSitePlan *plan;
    double per_mm; /* the file's units to a millimetre of the drawing */
} Writer;

static void put(const Writer *writer, int code, const char *text)
{
    g_string_append_printf(writer->out, "%3d\r\n%s\r\n", code, text);
}

static void put_number(const Writer *writer, int code, double value)
{
    put(writer, code, drip_decimals(value, 4).text);
}

/* The codes of y and z are 10 and 20 above that of x. */
static void put_point(const Writer *writer, int code, DripPoint local, double elevation_m)
{
    DripPoint at = drip_export_point(writer->plan, local, FALSE);
    put_number(writer, code, at.x);
    put_number(writer, code + 10, at.y);
    put_number(writer, code + 20, elevation_m / writer->plan->frame.unit_m);
}

/* In the header's code page, and with nothing that a reader would take for a code of its own. */
static void put_text(const Writer *writer, const char *text)
{
    g_autoptr(GString) plain = g_string_new(NULL);
    for (const char *at = text; *at != '\0' && plain->len < 240; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (c > 0xFF || c == '\\')
            g_string_append_printf(plain, "\\U+%04X", c > 0xFFFF ? '?' : c);
        else
            g_string_append_printf(plain, "%c%s", (char)c,
                                   c == '^' || (c == '%' && at[1] == '%') ? " " : "");
    }
    put(writer, 1, plain->str);
}

static void put_layer(const Writer *writer, int code, DripPlanLayer layer, gboolean is_text)
{
    g_autofree char *name = g_ascii_strup(drip_layer_styles[layer].name, -1);
    g_string_append_printf(writer->out, "%3d\r\n%s%s\r\n", code, name, is_text ? "_TEXT" : "");
}

static void begin_entity(const Writer *writer, const char *kind, DripPlanLayer layer,
                         gboolean is_text)
{
    put(writer, 0, kind);
    put_layer(writer, 8, layer, is_text);
}

static void put_header(const Writer *writer, const DripPage *page)
{
    DripBox map = drip_page_map(page);
    double unit_m = writer->plan->frame.unit_m;
    put(writer, 0, "SECTION");
    put(writer, 2, "HEADER");
    put(writer, 9, "$ACADVER");
    put(writer, 1, "AC1009");
    put(writer, 9, "$DWGCODEPAGE");
    put(writer, 3, "ANSI_1252");
    put(writer, 9, "$INSUNITS");
    put_number(writer, 70, unit_m == 1 ? 6 : unit_m == DRIP_FOOT_M ? 2 : 0);
    put(writer, 9, "$EXTMIN");
    put_point(writer, 10, drip_page_to_land(page, (DripPoint){map.low.x, map.high.y}), 0);
    put(writer, 9, "$EXTMAX");
    put_point(writer, 10, drip_page_to_land(page, (DripPoint){map.high.x, map.low.y}), 0);
    put(writer, 0, "ENDSEC");
}

static void begin_table(const Writer *writer, const char *name, int count)
{
    put(writer, 0, "TABLE");
    put(writer, 2, name);
    put_number(writer, 70, count);
}

/* The first view shows the farm, however far from the origin it lies. */
static void put_view(const Writer *writer, const DripPage *page)
{
    static const double groups[][2] = {{70, 0}, {10, 0}, {20, 0}, {11, 1}, {21, 1}, {16, 0},
                                       {26, 0}, {36, 1}, {17, 0}, {27, 0}, {37, 0}, {42, 50}};
    DripPoint centre = drip_export_point(writer->plan, page->centre, FALSE);
    begin_table(writer, "VPORT", 1);
    put(writer, 0, "VPORT");
    put(writer, 2, "*ACTIVE");
    for (gsize i = 0; i < G_N_ELEMENTS(groups); i++)
        put_number(writer, (int)groups[i][0], groups[i][1]);
    put_number(writer, 12, centre.x);
    put_number(writer, 22, centre.y);
    put_number(writer, 40, page->size_mm.y * writer->per_mm);
    put_number(writer, 41, page->size_mm.x / page->size_mm.y);
    put(writer, 0, "ENDTAB");
}

static void put_tables(const Writer *writer, const DripPage *page)
{
    /* In the AutoCAD Color Index. */
    static const int colours[DRIP_N_LAYERS] = {7, 8, 33, 3, 5, 1, 7, 5};
    put(writer, 0, "SECTION");
    put(writer, 2, "TABLES");
    put_view(writer, page);
    begin_table(writer, "LTYPE", 1);
    put(writer, 0, "LTYPE");
    put(writer, 2, "CONTINUOUS");
    put_number(writer, 70, 0);
    put(writer, 3, "Solid line");
    put_number(writer, 72, 'A');
    put_number(writer, 73, 0);
    put_number(writer, 40, 0);
    put(writer, 0, "ENDTAB");
    begin_table(writer, "LAYER", 2 * DRIP_N_LAYERS - 1);
    for (int i = 0; i < 2 * DRIP_N_LAYERS; i++) {
        int layer = i / 2;
        if (layer == DRIP_LAYER_LATERAL && i % 2 == 1)
            continue;
        put(writer, 0, "LAYER");
        put_layer(writer, 2, layer, i % 2);
        put_number(writer, 70, 0);
        put_number(writer, 62, colours[layer]);
        put(writer, 6, "CONTINUOUS");
    }
    put(writer, 0, "ENDTAB");
    put(writer, 0, "ENDSEC");
}

static void put_line(const Writer *writer, DripPlanLayer layer, gboolean is_text,
                     const DripPoint *ends)
{
    begin_entity(writer, "LINE", layer, is_text);
    put_point(writer, 10, ends[0], 0);
    put_point(writer, 11, ends[1], 0);
}

/* All is flat but the contours, which lie at their height. */
static void put_part(const Writer *writer, DripPlanLayer layer, const DripMark *mark,
                     const DripRing *part)
{
    double elevation_m = layer == DRIP_LAYER_CONTOUR ? mark->figures[DRIP_FIGURE_ELEVATION] : 0;
    if (layer >= DRIP_LAYER_VALVE) {
        begin_entity(writer, "POINT", layer, FALSE);
        put_point(writer, 10, part->at[0], 0);
        begin_entity(writer, "CIRCLE", layer, TRUE);
        put_point(writer, 10, part->at[0], 0);
        put_number(writer, 40,
                   writer->per_mm * (layer == DRIP_LAYER_VALVE ? DRIP_VALVE_MM : DRIP_SOURCE_MM));
        return;
    }
    if (layer == DRIP_LAYER_LATERAL) {
        put_line(writer, layer, FALSE, part->at);
        return;
    }
    begin_entity(writer, "POLYLINE", layer, FALSE);
    put_number(writer, 66, 1);
    put_number(writer, 10, 0);
    put_number(writer, 20, 0);
    put_number(writer, 30, elevation_m / writer->plan->frame.unit_m);
    put_number(writer, 70, layer <= DRIP_LAYER_BLOCK);
    for (int i = 0; i < part->count; i++) {
        begin_entity(writer, "VERTEX", layer, FALSE);
        put_point(writer, 10, part->at[i], elevation_m);
    }
    begin_entity(writer, "SEQEND", layer, FALSE);
}

static void put_label(const Writer *writer, const DripPage *page, const DripLabel *label)
{
    DripPoint along = label->patch.along;
    if (label->has_leader)
        put_line(writer, label->layer, TRUE,
                 (DripPoint[]){drip_page_to_land(page, label->leader[0]),
                               drip_page_to_land(page, label->leader[1])});
    for (int i = 0; i < label->n_lines; i++) {
        double half_mm = drip_text_width_mm(label->fonts[i], label->lines[i].text) / 2;
        begin_entity(writer, "TEXT", label->layer, TRUE);
        put_point(writer, 10,
                  drip_page_to_land(
                      page, drip_point_step(drip_label_baseline(label, i), along, -half_mm)),
                  0);
        put_number(writer, 40, CAPITAL * label->fonts[i].size_mm * writer->per_mm);
        put_text(writer, label->lines[i].text);
        put_number(writer, 50, atan2(-along.y, along.x) * 180 / G_PI);
        put_number(writer, 41, NARROWED);
    }
}

GString *drip_export_dxf(const DripSitePlan *plan)
{
    g_autoptr(DripDrawing) drawing = drip_drawing_new_single(plan, 3);
    const DripPage *page = drawing->pages;
    Writer writer = {g_string_new(NULL), plan, page->scale / 1000 / plan->frame.unit_m};
    put_header(&writer, page);
    put_tables(&writer, page);
    put(&writer, 0, "SECTION");
    put(&writer, 2, "ENTITIES");
    for (int layer = 0; layer < DRIP_N_LAYERS; layer++) {
        for (int i = 0; i < drip_site_plan_count(plan, layer); i++) {
            const DripMark *mark = drip_site_plan_mark(plan, layer, i);
            for (int k = 0; k < mark->n_parts; k++)
                put_part(&writer, layer, mark, &mark->parts[k]);
        }
    }
    for (guint i = 0; i < page->labels->len; i++)
        put_label(&writer, page, &g_array_index(page->labels, DripLabel, i));
    put(&writer, 0, "ENDSEC");
    put(&writer, 0, "EOF");
    return writer.out;
}
