/* "Draw the plan": a sheet with a picture for each page, under a line that watches the design. */
#include <string.h>

#include "maps/draw/drawing.h"
#include "menu/commands.h"
#include "menu/design.h"
#include "menu/sheet.h"
#include "menu/watch.h"
#include "menu/workbook.h"

#define SHEET_NAME "Drip plan"
#define BOLD 150.0

/* A page is a grid of cells, since Calc scrolls by whole ones. */
enum { COLUMNS = 20, ROWS = 30 };
/* From com.sun.star.sheet.CellFlags: values, dates, texts and comments. */
enum { TYPED = 1 | 2 | 4 | 8 };
/* The number by which the command StyleApply knows that family. */
enum { PAGE_STYLES = 8 };
/* Lengths are in hundredths of a millimetre. */
enum { MM = 100, HEADLINE = 6 * MM, SLACK = MM / 2, RED = 0xB3261E };

static DripValue *create_in(DripValue *document, const char *service)
{
    return drip_call(document, "lang.XMultiServiceFactory::createInstance", "s", service);
}

static DripValue *shapes_of(DripValue *sheet)
{
    return drip_call(sheet, "drawing.XDrawPageSupplier::getDrawPage", "");
}

static DripValue *rows_of(DripValue *sheet, int row, int count)
{
    return drip_call(drip_range_at(sheet, 0, row, 1, count), "table.XColumnRowRange::getRows", "");
}

static DripValue *page_styles(DripValue *document)
{
    return drip_call(drip_call(document, "style.XStyleFamiliesSupplier::getStyleFamilies", ""),
                     "container.XNameAccess::getByName", "s", "PageStyles");
}

/* Undo and Redo bring back a sheet with the default style, unless the view has applied another. */
static void apply_style(DripValue *document, DripValue *sheet, const char *name)
{
    DripValue *view = drip_call(document, "frame.XModel::getCurrentController", "");
    DripValue *style =
        drip_call(page_styles(document), "container.XNameAccess::getByName", "s", name);
    drip_call(view, "sheet.XSpreadsheetView::setActiveSheet", "v", sheet);
    drip_call(drip_create(sheet->scope, "frame.DispatchHelper"),
              "frame.XDispatchHelper::executeDispatch", "vssiv",
              drip_call(view, "frame.XController::getFrame", ""), ".uno:StyleApply", "", 0,
              drip_properties(sheet->scope, "vh", "Template", drip_get(style, "DisplayName"),
                              "Family", PAGE_STYLES));
}

/* Unscaled and with no header or footer, so that the print is to scale. */
static void set_paper(DripValue *document, DripValue *sheet, const DripDrawing *drawing)
{
    DripPoint size = drip_paper_mm(drawing->paper);
    g_autofree char *name = g_strdup_printf(SHEET_NAME " A%d %s", drawing->paper,
                                            drawing->is_wide ? "landscape" : "portrait");
    DripValue *styles = page_styles(document);
    if (!drip_as_int(drip_call(styles, "container.XNameAccess::hasByName", "s", name)))
        drip_call(styles, "container.XNameContainer::insertByName", "sv", name,
                  create_in(document, "com.sun.star.style.PageStyle"));
    DripValue *style = drip_call(styles, "container.XNameAccess::getByName", "s", name);
    int margin = MM * DRIP_MARGIN_MM;
    drip_set(style, "bii", "IsLandscape", drawing->is_wide, "Width",
             (int)(MM * (drawing->is_wide ? size.y : size.x)), "Height",
             (int)(MM * (drawing->is_wide ? size.x : size.y)));
    drip_set(style, "iiii", "LeftMargin", margin, "RightMargin", margin, "TopMargin", margin,
             "BottomMargin", margin);
    drip_set(style, "bbh", "HeaderIsOn", FALSE, "FooterIsOn", FALSE, "PageScale", 100);
    apply_style(document, sheet, name);
    drip_set(sheet, "s", "PageStyle", name);
}

static DripValue *graphic_of(DripScope *scope, const GString *svg)
{
    DripUnoType *type = drip_uno_type(typelib_TypeClass_SEQUENCE, "[]byte");
    uno_Sequence *bytes = NULL;
    uno_type_sequence_construct(&bytes, type, svg->str, (sal_Int32)svg->len, NULL);
    DripValue *stream = drip_stream_of(drip_value(scope, type, &bytes));
    uno_type_destructData(&bytes, type, NULL);
    return drip_call(drip_create(scope, "graphic.GraphicProvider"),
                     "graphic.XGraphicProvider::queryGraphic", "v",
                     drip_properties(scope, "v", "InputStream", stream));
}

/* It gets no name: redoing that would add steps to undo, and drop those left to redo. */
static void add_picture(DripValue *document, DripValue *sheet, const DripPage *page, int number)
{
    DripValue *cell = drip_cell_at(sheet, 0, number * (ROWS + 1) + 1);
    DripValue *shape = create_in(document, "com.sun.star.drawing.GraphicObjectShape");
    drip_call(shapes_of(sheet), "drawing.XShapes::add", "v", shape);
    drip_set(shape, "v", "Graphic", graphic_of(sheet->scope, page->svg));
    drip_call(shape, "drawing.XShape::setSize", "v",
              drip_struct(sheet->scope, "awt.Size", "ii", (int)(MM * page->size_mm.x),
                          (int)(MM * page->size_mm.y)));
    drip_call(shape, "drawing.XShape::setPosition", "v", drip_get(cell, "Position"));
    drip_set(shape, "bb", "SizeProtect", TRUE, "MoveProtect", TRUE);
}

/* The first line of each page stays blank until the design differs from the one drawn. */
static void add_headline(DripValue *sheet, const DripWorkbookDesign *design, int number)
{
    DripValue *cell = drip_cell_at(sheet, 0, number * (ROWS + 1));
    drip_set(cell, "ffi", "CharHeight", 11.0, "CharWeight", BOLD, "CharColor", RED);
    if (design->stamp_call == NULL)
        return;
    g_autofree char *formula =
        drip_watch_formula(design->source, design->stamp_call, design->plan->stamp.text);
    if (number == 0 && design->is_array)
        drip_call(cell, "sheet.XArrayFormulaRange::setArrayFormula", "s", formula);
    else
        drip_call(cell, "table.XCell::setFormula", "s", number == 0 ? formula : "=$A$1");
}

static void fill(DripValue *document, DripValue *sheet, const DripWorkbookDesign *design,
                 const DripDrawing *drawing)
{
    DripPoint size_mm = drawing->pages->size_mm;
    set_paper(document, sheet, drawing);
    drip_set(
        drip_call(drip_range_at(sheet, 0, 0, COLUMNS, 1), "table.XColumnRowRange::getColumns", ""),
        "i", "Width", (int)(MM * size_mm.x + SLACK) / COLUMNS);
    for (int i = 0; i < drawing->n_pages; i++) {
        int top = i * (ROWS + 1);
        add_headline(sheet, design, i);
        drip_set(rows_of(sheet, top, 1), "ib", "Height", HEADLINE, "IsStartOfNewPage", i > 0);
        drip_set(rows_of(sheet, top + 1, ROWS), "i", "Height",
                 (int)(MM * size_mm.y + 2 * SLACK) / ROWS);
    }
    drip_set(drip_range_at(sheet, 0, 0, COLUMNS, drawing->n_pages * (ROWS + 1)), "i",
             "CellBackColor", DRIP_WHITE);
    for (int i = 0; i < drawing->n_pages; i++)
        add_picture(document, sheet, &drawing->pages[i], i);
}

static int count_of(DripValue *container)
{
    return drip_as_int(drip_call(container, "container.XIndexAccess::getCount", ""));
}

/* An earlier plan of the same call, to which the user has added nothing. */
static gboolean is_outworn(DripValue *document, DripValue *sheet, const DripWorkbookDesign *design)
{
    DripValue *source = drip_watched_cell(document, drip_cell_at(sheet, 0, 0));
    g_autofree char *name = source != NULL ? drip_range_name(source) : NULL;
    if (g_strcmp0(name, design->cell) != 0 ||
        drip_as_int(drip_call(sheet, "util.XProtectable::isProtected", "")) ||
        count_of(drip_call(sheet, "sheet.XCellRangesQuery::queryContentCells", "h", TYPED)) > 0)
        return FALSE;
    int pages = 0;
    for (DripValue *cells = drip_formula_cells(sheet, FALSE), *cell;
         (cell = drip_next(cells)) != NULL; pages++)
        if (pages > 0 && strcmp(drip_cell_formula(cell), "=$A$1") != 0)
            return FALSE;
    DripValue *shapes = shapes_of(sheet);
    for (int i = 0; i < count_of(shapes); i++) {
        DripValue *shape = drip_call(shapes, "container.XIndexAccess::getByIndex", "i", i);
        if (!drip_as_int(drip_get(shape, "MoveProtect")))
            return FALSE;
    }
    return count_of(shapes) <= pages;
}

static const char *name_of(DripValue *sheet)
{
    return drip_as_text(drip_call(sheet, "container.XNamed::getName", ""));
}

/* The name of the sheet that a new plan replaces, or NULL. None is removed from a workbook whose
 * sheets have names of their own, since Calc 7.4 loses those on undoing the removal. */
static const char *find_outworn(DripValue *document, const DripWorkbookDesign *design)
{
    const char *name = NULL;
    for (int i = 0; i < drip_count_sheets(document); i++) {
        DripValue *sheet = drip_sheet_at(document, i);
        if (count_of(drip_get(sheet, "NamedRanges")) > 0)
            return NULL;
        if (is_outworn(document, sheet, design))
            name = name_of(sheet);
    }
    return name;
}

static DripValue *draw_within(DripValue *frame, const DripWorkbookDesign *design,
                              const DripDrawing *drawing)
{
    DripValue *document = drip_frame_document(frame);
    DripValue *undo = drip_call(document, "document.XUndoManagerSupplier::getUndoManager", "");
    const char *old = find_outworn(document, design);
    drip_call(undo, "document.XUndoManager::enterUndoContext", "s", "Draw the plan");
    if (old != NULL) {
        DripValue *sheets = drip_sheets(document);
        apply_style(document, drip_call(sheets, "container.XNameAccess::getByName", "s", old),
                    "Default");
        drip_call(sheets, "container.XNameContainer::removeByName", "s", old);
    }
    DripValue *sheet = drip_add_sheet(document, old != NULL ? old : SHEET_NAME);
    fill(document, sheet, design, drawing);
    drip_finally(undo, "document.XUndoManager::leaveUndoContext", "");
    drip_call(drip_frame_view(frame), "sheet.XSpreadsheetView::setActiveSheet", "v", sheet);
    return sheet;
}

static DripValue *draw_apart(DripScope *scope, const DripWorkbookDesign *design,
                             const DripDrawing *drawing)
{
    DripValue *document = drip_workbook_open("private:factory/scalc", drip_properties(scope, ""));
    DripValue *sheet = drip_sheet_at(document, 0);
    drip_call(sheet, "container.XNamed::setName", "s", SHEET_NAME);
    fill(document, sheet, design, drawing);
    return sheet;
}

char *drip_command_draw(DripValue *frame, const char *paper)
{
    g_auto(DripWorkbookDesign) design = {0};
    gboolean is_a3 = g_ascii_strcasecmp(paper, "A3") == 0;
    if (!is_a3 && paper[0] != '\0' && g_ascii_strcasecmp(paper, "A4") != 0)
        drip_scope_fail(frame->scope, "The plan is drawn on A4 or A3, not on %s.",
                        drip_quote(paper).text);
    if (frame->scope->failure != NULL || !drip_workbook_design(frame, &design))
        return NULL;
    g_autoptr(DripDrawing) drawing = drip_drawing_new(design.plan, is_a3 ? 3 : 4);
    DripValue *sheet = design.stamp_call != NULL ? draw_within(frame, &design, drawing)
                                                 : draw_apart(frame->scope, &design, drawing);
    return g_strdup_printf(
        "The design of %s is drawn at 1:%s on %d page%s of A%d, in the sheet %s.", design.cell,
        drip_digits(drawing->pages->scale, 7).text, drawing->n_pages,
        drawing->n_pages > 1 ? "s" : "", drawing->paper, name_of(sheet));
}
