#include "maps/draw/svg.h"

#include <string.h>

#include "maps/draw/plan_style.h"

static void add_number(GString *svg, const char *name, double value)
{
    g_string_append_printf(svg, " %s=\"%s\"", name, drip_decimals(value, 2).text);
}

static void add_colour(GString *svg, const char *name, int colour)
{
    if (colour == DRIP_NO_COLOUR)
        g_string_append_printf(svg, " %s=\"none\"", name);
    else
        g_string_append_printf(svg, " %s=\"#%06x\"", name, colour);
}

static void begin_element(GString *svg, const char *name, DripPen pen)
{
    g_string_append_printf(svg, "<%s", name);
    add_colour(svg, "fill", pen.fill);
    add_colour(svg, "stroke", pen.stroke);
    if (pen.stroke != DRIP_NO_COLOUR)
        add_number(svg, "stroke-width", pen.width_mm);
    if (pen.dash_mm > 0)
        g_string_append_printf(svg, " stroke-dasharray=\"%s,%s\"",
                               drip_decimals(pen.dash_mm, 2).text,
                               drip_decimals(pen.dash_mm / 2, 2).text);
}

void drip_svg_begin(GString *svg, DripPoint size_mm)
{
    DripWords width = drip_decimals(size_mm.x, 2);
    DripWords height = drip_decimals(size_mm.y, 2);
    g_string_append_printf(
        svg,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" version=\"1.1\" width=\"%smm\" "
        "height=\"%smm\" viewBox=\"0 0 %s %s\">\n"
        "<g font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\" "
        "stroke-linejoin=\"round\" fill-rule=\"evenodd\">\n",
        width.text, height.text, width.text, height.text);
    drip_svg_box(svg, (DripPen){DRIP_WHITE, DRIP_NO_COLOUR}, (DripBox){{0, 0}, size_mm});
}

void drip_svg_end(GString *svg)
{
    g_string_append(svg, "</g>\n</svg>\n");
}

void drip_svg_begin_clip(GString *svg, DripBox box)
{
    g_string_append(svg, "<clipPath id=\"map\">");
    drip_svg_box(svg, (DripPen){DRIP_WHITE, DRIP_NO_COLOUR}, box);
    g_string_append(svg, "</clipPath>\n<g clip-path=\"url(#map)\">\n");
}

void drip_svg_end_clip(GString *svg)
{
    g_string_append(svg, "</g>\n");
}

void drip_svg_begin_path(GString *svg, DripPen pen)
{
    begin_element(svg, "path", pen);
    g_string_append(svg, " d=\"");
}

void drip_svg_add_part(GString *svg, const DripPoint *points, int count, gboolean is_closed)
{
    for (int i = 0; i < count; i++)
        g_string_append_printf(svg, "%c%s %s", i == 0 ? 'M' : 'L',
                               drip_decimals(points[i].x, 2).text,
                               drip_decimals(points[i].y, 2).text);
    if (is_closed)
        g_string_append_c(svg, 'Z');
}

void drip_svg_end_path(GString *svg)
{
    if (svg->str[svg->len - 1] == '"')
        g_string_truncate(svg, strrchr(svg->str, '<') - svg->str);
    else
        g_string_append(svg, "\"/>\n");
}

void drip_svg_shape(GString *svg, DripPen pen, const DripPoint *points, int count)
{
    drip_svg_begin_path(svg, pen);
    drip_svg_add_part(svg, points, count, pen.fill != DRIP_NO_COLOUR);
    drip_svg_end_path(svg);
}

void drip_svg_box(GString *svg, DripPen pen, DripBox box)
{
    begin_element(svg, "rect", pen);
    add_number(svg, "x", box.low.x);
    add_number(svg, "y", box.low.y);
    add_number(svg, "width", box.high.x - box.low.x);
    add_number(svg, "height", box.high.y - box.low.y);
    g_string_append(svg, "/>\n");
}

void drip_svg_circle(GString *svg, DripPen pen, DripPoint centre, double radius_mm)
{
    begin_element(svg, "circle", pen);
    add_number(svg, "cx", centre.x);
    add_number(svg, "cy", centre.y);
    add_number(svg, "r", radius_mm);
    g_string_append(svg, "/>\n");
}

void drip_svg_text(GString *svg, DripFont font, DripPoint at, DripPoint along, DripAlign align,
                   const char *text)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    g_string_append_printf(
        svg, "<text transform=\"translate(%s %s) rotate(%s) scale(0.01)\" text-anchor=\"%s\"",
        drip_decimals(at.x, 2).text, drip_decimals(at.y, 2).text,
        drip_decimals(atan2(along.y, along.x) * 180 / G_PI, 2).text, anchors[align]);
    /* LibreOffice measures type at whole sizes, so it is set large and scaled down. */
    add_number(svg, "font-size", 100 * font.size_mm);
    add_colour(svg, "fill", font.colour);
    g_string_append(svg, font.is_bold ? " font-weight=\"bold\">" : ">");
    drip_xml_append(svg, text);
    g_string_append(svg, "</text>\n");
}

/* As a share of the type's size, rounded up within each group of letters. */
static double width_of(gunichar c)
{
    static const struct {
        const char *letters;
        double width;
    } groups[] = {
        {"ijl'|", 0.26},
        {" \u00A0!,./:;I[]ft\\", 0.28},
        {"()-r\"`{}*²³·", 0.39},
        {"Jcksvxyz", 0.5},
        {"0123456789abdeghnopqu#$?_L", 0.56},
        {"FTZ+<=>~×", 0.62},
        {"ABEKPSVXY&", 0.67},
        {"CDHNRUw", 0.73},
        {"GOQØ", 0.78},
        {"Mm", 0.84},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(groups); i++)
        if (g_utf8_strchr(groups[i].letters, -1, c) != NULL)
            return groups[i].width;
    return g_unichar_islower(c) ? 0.7 : 1.02;
}

static double letter_mm(DripFont font, const char *at)
{
    return font.size_mm * (width_of(g_utf8_get_char(at)) + (font.is_bold ? 0.055 : 0));
}

double drip_text_width_mm(DripFont font, const char *text)
{
    double width_mm = 0;
    for (; *text != '\0'; text = g_utf8_next_char(text))
        width_mm += letter_mm(font, text);
    return width_mm;
}

int drip_text_fit(DripFont font, const char *text, double width_mm)
{
    const char *space = NULL;
    const char *at = text;
    for (; *at != '\0'; at = g_utf8_next_char(at)) {
        space = *at == ' ' && at > text ? at : space;
        width_mm -= letter_mm(font, at);
        if (width_mm < 0 && at > text)
            return (int)((space != NULL ? space : at) - text);
    }
    return (int)(at - text);
}
