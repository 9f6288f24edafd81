#include "input/sections.h"

#include "base/error.h"
#include "input/table_open.h"

/* Lengths typed to four digits, or converted from feet, still add up. */
#define LENGTH_TOLERANCE 2e-4
#define JOINT_TOLERANCE_M 1e-7

DripSections *drip_sections_new(int count)
{
    DripSections *sections = g_malloc0(sizeof *sections + count * sizeof(DripSection));
    sections->count = count;
    return sections;
}

DripSections *drip_sections_uniform(double value)
{
    DripSections *sections = drip_sections_new(1);
    sections->at[0] = (DripSection){INFINITY, value};
    return sections;
}

static double rating_of(const DripArg *arg)
{
    return arg->given && arg->param->names != NULL ? arg->param->names->rating_m(arg->cell) : 0;
}

/* A spare row whose formulas point at blank cells shows zeros. */
static gboolean is_spare(const DripTable *table, int row)
{
    for (int column = 0; column < 2; column++) {
        const DripCell *cell = drip_table_cell(table, row, column);
        if (!drip_cell_is_blank(cell) && !(cell->kind == DRIP_CELL_NUMBER && cell->number == 0))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_rows(const DripTable *table, DripSections *sections, int *last_row,
                          GError **error)
{
    double end_m = 0;
    sections->count = 0;
    for (int row = table->first_row; row < table->end_row; row++) {
        DripArg length;
        DripArg value;
        if (is_spare(table, row))
            continue;
        if (sections->count == DRIP_MAX_SECTIONS)
            return drip_table_fail(table, row, error, "there are more than %d sections",
                                   DRIP_MAX_SECTIONS);
        if (!drip_table_read(table, row, 0, &length, error) ||
            !drip_table_read(table, row, 1, &value, error))
            return FALSE;
        end_m += length.number;
        sections->at[sections->count++] = (DripSection){end_m, value.number, rating_of(&value)};
        *last_row = row;
    }
    return sections->count > 0 || drip_fail(error, "%s: the table has no sections", table->name);
}

DripSections *drip_sections_read(const DripArg *arg, double length_m, GError **error)
{
    if (arg->grid == NULL) {
        DripSections *uniform = drip_sections_uniform(arg->number);
        uniform->at[0].rating_m = rating_of(arg);
        return uniform;
    }
    const DripParam *param = arg->param;
    const DripParam columns[] = {
        {"length", DRIP_ANY_LENGTH, .loosely = "(section|pipe|reach)_length|run|len|l"},
        {param->name, param->quantity, param->range, .names = param->names,
         .aliases = param->quantity == DRIP_BORE ? "|bore|diameter|" : "|slope|",
         .loosely =
             param->quantity == DRIP_BORE ? DRIP_BORE_WORDS : "(ground_)?slope|grad(e|ient)"},
        {NULL},
    };
    DripTable table;
    if (!drip_table_open(&table, arg, columns, DRIP_HEADER_OPTIONAL, error))
        return NULL;
    if (table.unit[1] == NULL)
        table.unit[1] = arg->unit;
    g_autofree DripSections *sections = drip_sections_new(MIN(table.end_row, DRIP_MAX_SECTIONS));
    int last_row = 0;
    if (!read_rows(&table, sections, &last_row, error))
        return NULL;
    DripSection *last = &sections->at[sections->count - 1];
    if (fabs(last->end_m - length_m) > LENGTH_TOLERANCE * length_m) {
        drip_table_fail(
            &table, last_row, error, "the sections add up to %s here, but the pipe is %s long",
            drip_show(last->end_m, DRIP_LENGTH).text, drip_show(length_m, DRIP_LENGTH).text);
        return NULL;
    }
    last->end_m = INFINITY;
    return g_steal_pointer(&sections);
}

double drip_sections_at(const DripSections *sections, double distance_m)
{
    int i = 0;
    while (i < sections->count - 1 && distance_m > sections->at[i].end_m + JOINT_TOLERANCE_M)
        i++;
    return sections->at[i].value;
}

double drip_sections_sum(const DripSections *sections, double distance_m)
{
    double sum = 0;
    double start_m = 0;
    for (int i = 0; i < sections->count && start_m < distance_m; i++) {
        sum += sections->at[i].value * (MIN(sections->at[i].end_m, distance_m) - start_m);
        start_m = sections->at[i].end_m;
    }
    return sum;
}

DripSections *drip_sections_from(const DripSections *sections, double start_m, gboolean backward,
                                 double factor)
{
    DripSections *walk = drip_sections_new(sections->count);
    walk->count = 0;
    for (int step = 0; step < sections->count; step++) {
        int i = backward ? sections->count - 1 - step : step;
        double begin_m = i > 0 ? sections->at[i - 1].end_m : -INFINITY;
        double end_m = backward ? start_m - begin_m : sections->at[i].end_m - start_m;
        if (end_m > JOINT_TOLERANCE_M)
            walk->at[walk->count++] =
                (DripSection){end_m, factor * sections->at[i].value, sections->at[i].rating_m};
    }
    return walk;
}
