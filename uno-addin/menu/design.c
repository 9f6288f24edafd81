/* As for an explanation, the call is made again in a copy of the workbook, where Calc hands over
 * its arguments. */
#include "menu/design.h"

#include <string.h>

#include "farm/results/model.h"
#include "menu/commands.h"
#include "menu/formula.h"
#include "menu/sheet.h"
#include "menu/watch.h"
#include "menu/workbook.h"
#include "probe.h"
#include "subjects/list.h"

#define SERVICE "ORG.DRIPCALC.ADDIN."

/* The items of the formula's last DRIP_FARM call, which holds any others; or NULL. Free them. */
static char *items_in(DripValue *cell)
{
    const char *formula = drip_cell_formula(cell);
    g_autoptr(GArray) calls = drip_formula_calls(formula);
    for (int i = (int)calls->len - 1; i >= 0; i--) {
        const DripCallSpan *call = &g_array_index(calls, DripCallSpan, i);
        g_auto(GStrv) arguments = drip_formula_arguments(formula, call);
        if (g_ascii_strncasecmp(formula + call->name, "DRIP_FARM(", strlen("DRIP_FARM(")) == 0 &&
            g_strv_length(arguments) > 1 && drip_cell_content(cell) == DRIP_CONTENT_FORMULA)
            return g_strjoinv(";", arguments + 1);
    }
    return NULL;
}

static gboolean has_call(DripValue *cell)
{
    g_autofree char *items = cell != NULL ? items_in(cell) : NULL;
    return items != NULL && !drip_is_watch(cell);
}

static DripValue *first_call_in(DripValue *sheet)
{
    DripValue *cells = drip_formula_cells(sheet, FALSE);
    guint mark = drip_scope_mark(sheet->scope);
    for (DripValue *cell = NULL; (cell = drip_next(cells)) != NULL;) {
        if (has_call(cell))
            return cell;
        drip_scope_release(sheet->scope, mark);
    }
    return NULL;
}

static DripValue *find_call(DripValue *frame)
{
    DripValue *document = drip_frame_document(frame);
    DripValue *cell = drip_cursor_cell(drip_frame_view(frame));
    DripValue *verdict = drip_named_range(document, "verdict");
    if (has_call(cell))
        return cell;
    DripValue *sheet = drip_sheet_at(document, drip_area_of(cell).sheet);
    DripValue *drawn = drip_watched_cell(document, drip_cell_at(sheet, 0, 0));
    if (has_call(drawn))
        return drawn;
    if (verdict != NULL && has_call(drip_cell_at(verdict, 0, 0)))
        return drip_cell_at(verdict, 0, 0);
    cell = first_call_in(sheet);
    for (int i = 0; cell == NULL && i < drip_count_sheets(document); i++)
        cell = first_call_in(drip_sheet_at(document, i));
    return cell;
}

/* Returns the reason for a refusal, or "". */
static char *open_farm(const DripGrid *items, int n_items, gpointer data)
{
    DripWorkbookDesign *design = data;
    DripCall call = {.vocabulary = drip_vocabulary()};
    design->state = drip_farm_open(items, n_items, &call);
    char *reason = g_strdup(call.error != NULL ? call.error->message : "");
    g_clear_error(&call.error);
    return reason;
}

static void enter(DripValue *range, const char *formula, gboolean is_array)
{
    if (is_array)
        drip_call(range, "sheet.XArrayFormulaRange::setArrayFormula", "s", formula);
    else
        drip_call(drip_cell_at(range, 0, 0), "table.XCell::setFormula", "s", formula);
}

static void solve(DripValue *range, const char *items, DripWorkbookDesign *design)
{
    DripValue *shift = drip_option(range->scope, "Shift");
    g_autofree char *more =
        shift != NULL ? g_strdup_printf(";\"shift\";%d", drip_as_int(shift)) : g_strdup("");
    g_autofree char *formula = g_strdup_printf(
        "=" SERVICE "DRIP_EXPLAIN(\"" DRIP_PROBE_MARK "DRIP_FARM\";%s%s)", items, more);
    drip_probe_hand_to(open_farm, design);
    enter(range, formula, design->is_array);
    drip_call(drip_cell_at(range, 0, 0), "table.XCell::getValue", "");
    g_autofree char *reason = drip_probe_end();
    if (design->state == NULL)
        drip_scope_fail(range->scope, "DRIP_FARM in %s gives no design: %s.", design->cell,
                        reason != NULL ? reason
                                       : "one of its arguments holds an error. Drip > Explain this "
                                         "cell tells which");
}

/* Moving a formula is how Calc writes the sheet's name into its references.
 */
static char *call_from_afar(DripValue *copy, DripValue *corner, const char *items)
{
    g_autofree char *formula = g_strdup_printf("=IF(0;" SERVICE "DRIP_FARM(\"stamp\";%s))", items);
    DripValue *sheet = drip_add_sheet(copy, "Drip");
    DripValue *target = drip_cell_at(sheet, 0, 0);
    enter(corner, formula, FALSE);
    drip_call(sheet, "sheet.XCellRangeMovement::moveRange", "vv",
              drip_call(target, "sheet.XCellAddressable::getCellAddress", ""),
              drip_call(corner, "sheet.XCellRangeAddressable::getRangeAddress", ""));
    g_autofree char *moved = items_in(target);
    return g_strdup_printf(SERVICE "DRIP_FARM(\"stamp\";%s)", moved != NULL ? moved : items);
}

static void read_call(DripValue *document, DripValue *cell, DripWorkbookDesign *design)
{
    g_autofree char *items = items_in(cell);
    DripArea area = drip_area_of(drip_cell_array(cell));
    DripValue *copy = drip_workbook_copy(document);
    DripValue *range = drip_range_at(drip_sheet_at(copy, area.sheet), area.column, area.row,
                                     area.columns, area.rows);
    design->source = drip_cell_at(drip_cell_array(cell), 0, 0);
    design->cell = drip_range_name(design->source);
    design->is_array = drip_cell_formula(cell)[0] == '{';
    /* Whatever else depends on the cell is of no interest. */
    drip_call(copy, "document.XActionLockable::addActionLock", "");
    solve(range, items, design);
    if (design->is_array)
        enter(range, "", TRUE);
    if (drip_takes_sheet(document))
        design->stamp_call = call_from_afar(copy, drip_cell_at(range, 0, 0), items);
    drip_finally(copy, "document.XActionLockable::removeActionLock", "");
    drip_workbook_close(copy);
}

/* From "WGS 84 / UTM zone 33N", as the import names a system; or 0. */
static int zone_in(const char *system)
{
    g_autoptr(GRegex) regex = g_regex_new(
        "^(?:WGS ?84\\W+)?(?:UTM\\W*)?(?:zone )?(\\d\\d?) ?([NS])$", G_REGEX_CASELESS, 0, NULL);
    g_auto(GStrv) parts = g_regex_split(regex, system, 0);
    int zone = g_strv_length(parts) > 2 ? (int)g_ascii_strtoll(parts[1], NULL, 10) : 0;
    if (zone < 1 || zone > 60)
        return 0;
    return g_ascii_toupper(parts[2][0]) == 'S' ? -zone : zone;
}

/* A program's argument, or else the workbook's name for the same thing. */
static const char *setting(DripValue *document, const char *option, const char *name)
{
    DripValue *given = drip_option(document->scope, option);
    return given != NULL ? drip_as_text(given) : drip_named_text(document, name);
}

/* Each imported outline has a name, such as outline_2, and its system has one after that. */
static int zone_of(DripValue *document, DripValue *source)
{
    g_autoptr(GRegex) regex = g_regex_new("\\boutline_?\\d+\\b", G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_autofree char *outline = g_regex_match(regex, drip_cell_formula(source), 0, &match)
                                   ? g_match_info_fetch(match, 0)
                                   : g_strdup("outline");
    g_autofree char *name = g_strconcat(outline, "_system", NULL);
    return zone_in(setting(document, "System", name));
}

static char *title_of(DripValue *document)
{
    char *title = g_strdup(drip_as_text(drip_call(document, "frame.XTitle::getTitle", "")));
    char *dot = strrchr(title, '.');
    if (dot != NULL && dot > title &&
        drip_as_int(drip_call(document, "frame.XStorable::hasLocation", "")))
        *dot = '\0';
    return title;
}

gboolean drip_workbook_design(DripValue *frame, DripWorkbookDesign *design)
{
    DripValue *document = drip_frame_document(frame);
    DripValue *cell = find_call(frame);
    if (cell == NULL)
        drip_scope_fail(frame->scope, "This workbook has no DRIP_FARM formula. Drip > New from "
                                      "template > Farm design opens one that has.");
    else
        read_call(document, cell, design);
    if (frame->scope->failure != NULL)
        return FALSE;
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *date = g_date_time_format(now, "%F");
    const char *title = setting(document, "Title", "farm_name");
    const char *units = setting(document, "Units", "units");
    design->title = title_of(document);
    DripSitePlanOptions options = {
        title[0] != '\0' ? title : design->title, date,
        units[0] != '\0' ? g_ascii_strcasecmp(units, "US") == 0
                         : design->state->farm->job->land->frame.unit_m == DRIP_FOOT_M,
        zone_of(document, cell)};
    design->plan = drip_site_plan_new(design->state->farm, &options);
    return TRUE;
}

void drip_workbook_design_clear(DripWorkbookDesign *design)
{
    g_clear_pointer(&design->plan, drip_site_plan_free);
    g_clear_pointer(&design->state, drip_farm_close);
    g_free(design->cell);
    g_free(design->title);
    g_free(design->stamp_call);
}
