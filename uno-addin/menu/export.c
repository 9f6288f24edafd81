/* "Export": the design as a file for another program. */
#include <string.h>

#include "farm/results/model.h"
#include "functions/model.h"
#include "maps/export/export.h"
#include "menu/commands.h"
#include "menu/design.h"
#include "menu/dialog.h"
#include "menu/file.h"

typedef enum { KML, GEOJSON, DXF, SVG, EPANET, N_FORMATS } Format;

static const struct {
    const char *ending, *other_name, *title;
} formats[N_FORMATS] = {
    {"kml", "kml", "Google Earth (KML)"}, {"geojson", "json", "GeoJSON"},
    {"dxf", "dxf", "CAD drawing (DXF)"},  {"svg", "svg", "Picture (SVG)"},
    {"inp", "epanet", "EPANET input"},
};

static Format format_named(const char *name)
{
    int format = 0;
    while (format < N_FORMATS && g_ascii_strcasecmp(name, formats[format].ending) != 0 &&
           g_ascii_strcasecmp(name, formats[format].other_name) != 0)
        format++;
    return format;
}

static GString *epanet_text(DripFarmState *state, GError **error)
{
    g_auto(DripResult) result = {0};
    DripCall call = {0};
    if (!drip_model_output(&drip_farm_model, "epanet")->get(state, &result, &call)) {
        g_propagate_error(error, call.error);
        return NULL;
    }
    DripGrid lines = drip_result_grid(&result);
    GString *text = g_string_new(NULL);
    for (int i = 0; i < lines.rows; i++) {
        const DripCell *cell = drip_grid_at(&lines, i, 0);
        g_string_append(g_string_append(text, cell->kind == DRIP_CELL_TEXT ? cell->text : ""),
                        "\r\n");
    }
    return text;
}

static GString *text_of(const DripWorkbookDesign *design, Format format, GError **error)
{
    switch (format) {
    case KML:
        return drip_export_kml(design->plan, error);
    case GEOJSON:
        return drip_export_geojson(design->plan);
    case DXF:
        return drip_export_dxf(design->plan);
    case SVG:
        return drip_export_svg(design->plan);
    default:
        return epanet_text(design->state, error);
    }
}

/* What the user cannot see from the file's name. Free it. */
static char *report(const DripWorkbookDesign *design, Format format, const char *url)
{
    const DripFrame *frame = &design->plan->frame;
    g_autofree char *name = drip_file_name(url);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "The design of %s is written to \"%s\".", design->cell, name);
    if (format == EPANET && design->state->farm->solution->n_shifts > 1)
        g_string_append_printf(
            text, " It holds shift %d of %d; give DRIP_FARM the key shift for another.",
            design->state->shift, design->state->farm->solution->n_shifts);
    if (format == DXF && frame->is_degrees)
        g_string_append(text, " Its coordinates are metres east and north of the source.");
    if (format == GEOJSON && !frame->on_globe)
        g_string_append(text,
                        " Its coordinates are the outline's own, so a web map cannot place it.");
    if (!drip_farm_passes(design->state->farm))
        g_string_append(text, "\n\nThis design fails its checks; see its verdict.");
    return g_string_free(text, FALSE);
}

static char *ask(DripValue *frame, const DripWorkbookDesign *design, Format format)
{
    g_autofree char *pattern = g_strconcat("*.", formats[format].ending, NULL);
    g_autofree char *name = g_strconcat(design->title, pattern + 1, NULL);
    return drip_file_ask_save(frame, "Export the design",
                              (DripFileKind[]){{formats[format].title, pattern}, {NULL}}, name);
}

char *drip_command_export(DripValue *frame, const char *name)
{
    g_auto(DripWorkbookDesign) design = {0};
    g_autoptr(GError) error = NULL;
    g_autofree char *url = drip_file_given(frame->scope);
    gboolean is_asked = url == NULL;
    if (name[0] == '\0' && url != NULL && strrchr(url, '.') != NULL)
        name = strrchr(url, '.') + 1;
    Format format = format_named(name);
    if (format == N_FORMATS)
        drip_scope_fail(frame->scope,
                        "%s is no format to export; there are kml, geojson, dxf, svg and inp.",
                        drip_quote(name).text);
    if (format == N_FORMATS || !drip_workbook_design(frame, &design))
        return NULL;
    g_autoptr(GString) text = text_of(&design, format, &error);
    if (error != NULL)
        drip_scope_fail(frame->scope, "%s.", error->message);
    if (text == NULL)
        return NULL;
    if (is_asked && (url = ask(frame, &design, format)) == NULL)
        return NULL;
    if (!drip_file_write(frame->scope, url, text->str, text->len))
        return NULL;
    char *message = report(&design, format, url);
    if (is_asked)
        drip_dialog_message(frame, DRIP_MESSAGE_INFO, message);
    return message;
}
