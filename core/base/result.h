/* What a function hands back: one value or a table, owning its text. */
#pragma once

#include "base/cell.h"

/* Start it as {0}; release it with drip_result_clear(). */
typedef struct {
    int rows;
    int columns;
    DripCell single;
    DripCell *many;
    struct DripTexts *texts;
    GStringChunk *strings; /* optional: further texts that its maker gives it to own */
} DripResult;

void drip_result_clear(DripResult *result);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DripResult, drip_result_clear)

/* Each returns TRUE, so that a function can end with it. */
gboolean drip_result_number(DripResult *result, double number);
gboolean drip_result_text(DripResult *result, const char *text);

/* Makes a table of blanks. */
gboolean drip_result_table(DripResult *result, gint64 rows, gint64 columns, GError **error);

/* Makes a table of `rows` blank rows below a row of headers, which end with NULL. */
gboolean drip_result_headed(DripResult *result, gint64 rows, const char *const *headers,
                            GError **error);

/* A number that is not finite becomes an error value. */
void drip_result_set_number(DripResult *result, int row, int column, double number);
void drip_result_set_numbers(DripResult *result, int row, int column, const double *numbers,
                             int count);
/* The same, but NAN leaves empty text, for a figure that is not known. */
void drip_result_set_known(DripResult *result, int row, int column, const double *numbers,
                           int count);
/* Text for which there is no memory becomes an error value. */
void drip_result_set_text(DripResult *result, int row, int column, const char *text);
/* A name, as a number where it is one. */
void drip_result_set_name(DripResult *result, int row, int column, const char *name);
void drip_result_set_error(DripResult *result, int row, int column, int code);
void drip_result_set_cell(DripResult *result, int row, int column, const DripCell *cell);

/* A view that lasts until the result changes or moves. */
DripGrid drip_result_grid(const DripResult *result);
