#include "base/result.h"

#include <math.h>
#include <string.h>

#include "base/error.h"
#include "base/memory.h"

enum { FIRST_BLOCK_BYTES = 256, LARGEST_BLOCK_BYTES = 1 << 22 };

/* A block of a result's texts. GStringChunk would abort when memory is short. */
struct DripTexts {
    struct DripTexts *earlier;
    gsize size;
    gsize used;
    char bytes[];
};

void drip_result_clear(DripResult *result)
{
    g_free(result->many);
    if (result->strings != NULL)
        g_string_chunk_free(result->strings);
    while (result->texts != NULL) {
        g_autofree struct DripTexts *block = result->texts;
        result->texts = block->earlier;
    }
    *result = (DripResult){0};
}

static DripCell *cell_at(DripResult *result, int row, int column)
{
    if (result->many == NULL)
        return &result->single;
    return &result->many[(gsize)row * result->columns + column];
}

gboolean drip_result_number(DripResult *result, double number)
{
    result->rows = result->columns = 1;
    drip_result_set_number(result, 0, 0, number);
    return TRUE;
}

gboolean drip_result_text(DripResult *result, const char *text)
{
    result->rows = result->columns = 1;
    drip_result_set_text(result, 0, 0, text);
    return TRUE;
}

gboolean drip_result_table(DripResult *result, gint64 rows, gint64 columns, GError **error)
{
    drip_result_clear(result);
    if (rows < 1 || columns < 1)
        return drip_fail(error, "the result would be an empty table");
    if (rows > DRIP_MAX_CELLS / columns)
        return drip_fail(error, "the result would have more than %d cells", DRIP_MAX_CELLS);
    result->many = drip_try_alloc(sizeof(DripCell) * rows * columns);
    if (result->many == NULL)
        return drip_no_memory(error);
    result->rows = (int)rows;
    result->columns = (int)columns;
    return TRUE;
}

gboolean drip_result_headed(DripResult *result, gint64 rows, const char *const *headers,
                            GError **error)
{
    int columns = (int)g_strv_length((char **)headers);
    if (!drip_result_table(result, rows + 1, columns, error))
        return FALSE;
    for (int column = 0; column < columns; column++)
        drip_result_set_text(result, 0, column, headers[column]);
    return TRUE;
}

void drip_result_set_number(DripResult *result, int row, int column, double number)
{
    if (isfinite(number))
        *cell_at(result, row, column) = (DripCell){DRIP_CELL_NUMBER, .number = number + 0.0};
    else
        drip_result_set_error(result, row, column, DRIP_ERROR_INPUT);
}

void drip_result_set_numbers(DripResult *result, int row, int column, const double *numbers,
                             int count)
{
    for (int i = 0; i < count; i++)
        drip_result_set_number(result, row, column + i, numbers[i]);
}

void drip_result_set_known(DripResult *result, int row, int column, const double *numbers,
                           int count)
{
    for (int i = 0; i < count; i++) {
        if (isnan(numbers[i]))
            drip_result_set_text(result, row, column + i, "");
        else
            drip_result_set_number(result, row, column + i, numbers[i]);
    }
}

static const char *keep(DripResult *result, const char *text)
{
    struct DripTexts *block = result->texts;
    gsize length = strlen(text) + 1;
    if (block == NULL || block->size - block->used < length) {
        gsize size = block != NULL ? MIN(2 * block->size, LARGEST_BLOCK_BYTES) : FIRST_BLOCK_BYTES;
        block = drip_try_alloc(sizeof *block + MAX(size, length));
        if (block == NULL)
            return NULL;
        block->earlier = result->texts;
        block->size = MAX(size, length);
        result->texts = block;
    }
    block->used += length;
    return memcpy(block->bytes + block->used - length, text, length);
}

void drip_result_set_text(DripResult *result, int row, int column, const char *text)
{
    const char *copy = keep(result, text);
    if (copy != NULL)
        *cell_at(result, row, column) = (DripCell){DRIP_CELL_TEXT, .text = copy};
    else
        drip_result_set_error(result, row, column, DRIP_ERROR_INPUT);
}

void drip_result_set_error(DripResult *result, int row, int column, int code)
{
    *cell_at(result, row, column) = (DripCell){DRIP_CELL_ERROR, .number = code};
}

void drip_result_set_cell(DripResult *result, int row, int column, const DripCell *cell)
{
    if (cell->kind == DRIP_CELL_TEXT)
        drip_result_set_text(result, row, column, cell->text);
    else
        *cell_at(result, row, column) = *cell;
}

DripGrid drip_result_grid(const DripResult *result)
{
    return (DripGrid){result->rows, result->columns,
                      result->many != NULL ? result->many : &result->single};
}

void drip_result_set_name(DripResult *result, int row, int column, const char *name)
{
    gsize length = strlen(name);
    if (length > 0 && length < 7 && name[0] != '0' && strspn(name, "0123456789") == length)
        drip_result_set_number(result, row, column, g_ascii_strtod(name, NULL));
    else
        drip_result_set_text(result, row, column, name);
}
