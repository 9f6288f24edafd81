/* Writes a farm's export, or the pages of its drawing, without Calc:
 * plan-probe kml|geojson|dxf|svg|A4|A3 [US] < the items of a DRIP_FARM call */
#include <stdio.h>
#include <string.h>

#include "farm/results/model.h"
#include "maps/draw/drawing.h"
#include "maps/export/export.h"
#include "support/formula.h"

static GString *text_of(const DripSitePlan *plan, const char *format, GError **error)
{
    if (strcmp(format, "kml") == 0)
        return drip_export_kml(plan, error);
    if (strcmp(format, "geojson") == 0)
        return drip_export_geojson(plan);
    if (strcmp(format, "dxf") == 0)
        return drip_export_dxf(plan);
    if (strcmp(format, "svg") == 0)
        return drip_export_svg(plan);
    g_autoptr(DripDrawing) drawing = drip_drawing_new(plan, strcmp(format, "A3") == 0 ? 3 : 4);
    GString *pages = g_string_new(NULL);
    for (int i = 0; i < drawing->n_pages; i++)
        g_string_append_printf(pages, "%s%s", i > 0 ? "\f" : "", drawing->pages[i].svg->str);
    return pages;
}

int main(int argc, char **argv)
{
    g_autoptr(GString) input = g_string_new(NULL);
    for (int c = getchar(); c != EOF; c = getchar())
        g_string_append_c(input, (char)c);
    g_autofree Arguments *items = g_new0(Arguments, 1);
    DripCall call = {.vocabulary = drip_vocabulary()};
    arguments_parse(items, input->str, &call.error);
    g_autoptr(DripFarmState) state = drip_farm_open(items->grids, items->count, &call);
    DripSitePlanOptions options = {"Example farm", "2000-01-01", argc > 2};
    g_autoptr(DripSitePlan) plan = state != NULL ? drip_site_plan_new(state->farm, &options) : NULL;
    g_autoptr(GString) text =
        plan != NULL ? text_of(plan, argc > 1 ? argv[1] : "svg", &call.error) : NULL;
    fputs(text != NULL ? text->str : call.error->message, stdout);
    g_clear_error(&call.error);
    arguments_clear(items);
    return text == NULL;
}
