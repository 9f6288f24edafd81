/* Tables as people lay them out: a title, a header with units, empty rows, spare rows below. */
#pragma once

#include "input/param.h"

#define DRIP_MAX_COLUMNS 96
#define DRIP_MAX_TABLE_WIDTH 256 /* headings further right are not read */

typedef enum {
    DRIP_HEADER_OPTIONAL, /* without a header that names them, columns stand in the order given */
    DRIP_HEADER_REQUIRED,
} DripHeader;

typedef struct {
    const char *name;
    const DripGrid *grid;
    const DripParam *columns;
    int header_row;              /* -1 when the columns were taken by position */
    int first_row;               /* of the data, counted from 0 in the grid */
    int end_row;                 /* one past the last that holds anything */
    int place[DRIP_MAX_COLUMNS]; /* each column's place in the grid, or -1 */
    const DripUnit *unit[DRIP_MAX_COLUMNS];
    int heading_row;                  /* header_row, or a row that names fewer than two; or -1 */
    gboolean named[DRIP_MAX_COLUMNS]; /* found by its heading, not by its position */
    DripRemarks *remarks;
} DripTable;

gboolean drip_table_has(const DripTable *table, int column);
gboolean drip_table_row_is_blank(const DripTable *table, int row);

/* The column that stands at a place of the grid, or -1. */
int drip_table_column_at(const DripTable *table, int place);

/* Whether a place holds data that no column takes. */
gboolean drip_table_is_stray(const DripTable *table, int place);
gboolean drip_table_holds_numbers(const DripTable *table, int place);

/* The heading at a place, or a blank; and for messages, that in quotation marks or its number. */
const DripCell *drip_table_heading(const DripTable *table, int place);
DripWords drip_table_label(const DripTable *table, int place);

/* To end a refusal for a missing figure: "; the column "Q" is not understood", or "". Free it. */
char *drip_table_strays(const DripTable *table);

/* A blank when the table lacks the column. */
const DripCell *drip_table_cell(const DripTable *table, int row, int column);

/* A blank takes the default of an optional column and is refused in another. */
gboolean drip_table_read(const DripTable *table, int row, int column, DripArg *arg, GError **error);

/* Refuses a row as "main, row 5: ...", counting from the top of the range as the user does. */
gboolean drip_table_fail(const DripTable *table, int row, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
