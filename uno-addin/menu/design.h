/* The farm that a workbook designs, for the commands that draw and export it. */
#pragma once

#include "farm/results/state.h"
#include "maps/draw/plan.h"
#include "menu/api.h"

typedef struct {
    DripFarmState *state;
    DripSitePlan *plan;
    DripValue *source; /* the cell with the call */
    char *cell;        /* its name */
    char *title;       /* the workbook's name */
    /* The call as it reads in the first cell of a new sheet, asking for "stamp"; NULL when
     * the workbook takes no new sheet. */
    char *stamp_call;
    gboolean is_array;
} DripWorkbookDesign;

/* Takes the DRIP_FARM call in the cell with the cursor, else the one that the active sheet
 * is a plan of, else that of the cell named "verdict", else
 * the first on the active sheet or in the workbook. A failure is the scope's. */
gboolean drip_workbook_design(DripValue *frame, DripWorkbookDesign *design);
void drip_workbook_design_clear(DripWorkbookDesign *design);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DripWorkbookDesign, drip_workbook_design_clear)
