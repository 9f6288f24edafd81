/* The plan on paper, to a round scale, with north at the top. */
#pragma once

#include "maps/draw/page.h"

/* The short and the long side, as in ISO 216, from A0 to A4. */
DripPoint drip_paper_mm(int paper);

/* What the printer's margins take on each side, and a spreadsheet's own line above the drawing. */
#define DRIP_MARGIN_MM 10
#define DRIP_HEADLINE_MM 8

/* Pages without their margins and headline, to be put into a workbook. It borrows the plan. */
DripDrawing *drip_drawing_new(const DripSitePlan *plan, int paper);

/* One page with its margins: on that paper or, where the labels need it, on a larger one. */
DripDrawing *drip_drawing_new_single(const DripSitePlan *plan, int paper);

void drip_drawing_free(DripDrawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DripDrawing, drip_drawing_free)
