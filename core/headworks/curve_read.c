#include "headworks/curve_read.h"

#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "headworks/power.h"
#include "input/table_open.h"

#define GREATEST_HUMP 1.1
#define BEST_EFFICIENCY 0.95

enum { FLOW, HEAD, EFFICIENCY, POWER, NPSH, MOTOR, PRICE, NAME };

#define FLOW_COLUMN "flow", DRIP_FLOW, DRIP_WITHIN(0, 1e8), .aliases = "|q|discharge|capacity|"
#define HEAD_COLUMN                                                                                \
    "head", DRIP_HEAD, DRIP_WITHIN(0, 2000), .aliases = "|h|pressure|tdh|total_head|"

static const DripParam plain_columns[] = {{FLOW_COLUMN}, {HEAD_COLUMN}, {NULL}};
static const DripParam all_columns[] = {
    {FLOW_COLUMN},
    {HEAD_COLUMN},
    {"efficiency", DRIP_SHARE, DRIP_WITHIN(0, 1), DRIP_OPTIONAL,
     .aliases = "|eff|eta|pump_efficiency|"},
    {"power", DRIP_POWER, DRIP_WITHIN(0, 1e5), DRIP_OPTIONAL,
     .aliases = "|shaft_power|brake_power|p2|"},
    {"npsh", DRIP_HEAD, DRIP_WITHIN(0, 100), DRIP_OPTIONAL, .aliases = "|npshr|npsh_required|"},
    {"motor", DRIP_POWER, DRIP_ABOVE(0, 1e5), DRIP_OPTIONAL,
     .aliases = "|motor_power|rated_power|"},
    {"price", DRIP_NUMBER, DRIP_WITHIN(0, 1e12), DRIP_OPTIONAL, .aliases = "|cost|"},
    {"pump", .form = DRIP_FORM_CELL, DRIP_OPTIONAL, .aliases = "|name|model|"},
    {NULL},
};

static int by_flow(const void *first, const void *second)
{
    const DripPumpPoint *a = first;
    const DripPumpPoint *b = second;
    return a->flow_lph != b->flow_lph ? (a->flow_lph > b->flow_lph ? 1 : -1) : a->row - b->row;
}

static gboolean check_points(const DripTable *table, const DripPumpCurve *curve, GError **error)
{
    if (curve->count < 2)
        return drip_fail(error, "%s: at least two points of flow and head are needed", table->name);
    for (const DripPumpPoint *point = curve->at + 1; point < curve->at + curve->count; point++) {
        if (point->flow_lph - point[-1].flow_lph < 1e-3)
            return drip_table_fail(table, point->row, error, "row %d has the same flow",
                                   point[-1].row + 1);
        if (point->head_m > point[-1].head_m)
            return drip_table_fail(table, point->row, error,
                                   "the head rises with the flow from row %d; give only the "
                                   "falling part of the curve",
                                   point[-1].row + 1);
    }
    return TRUE;
}

static void extend_to_shutoff(DripPumpCurve *curve)
{
    const DripPumpPoint *at = curve->at;
    double start = at[0].flow_lph * at[0].flow_lph;
    double fall = (at[0].head_m - at[1].head_m) / (at[1].flow_lph * at[1].flow_lph - start);
    curve->shutoff_m = MAX(curve->shutoff_m, at[0].head_m + fall * start);
}

static gboolean add_point(const DripTable *table, int row, DripPumpCurve *curve, GError **error)
{
    DripArg flow;
    DripArg head;
    if (curve->count == DRIP_MAX_CURVE_POINTS)
        return drip_table_fail(table, row, error, "a curve has at most %d points",
                               DRIP_MAX_CURVE_POINTS);
    if (!drip_table_read(table, row, FLOW, &flow, error) ||
        !drip_table_read(table, row, HEAD, &head, error))
        return FALSE;
    curve->at[curve->count++] = (DripPumpPoint){flow.number, head.number, row, NAN, NAN};
    return TRUE;
}

gboolean drip_pump_curve_read(const DripArg *arg, DripPumpCurve *curve, GError **error)
{
    DripTable table;
    *curve = (DripPumpCurve){0};
    if (!drip_table_open(&table, arg, plain_columns, DRIP_HEADER_OPTIONAL, error))
        return FALSE;
    for (int row = table.first_row; row < table.end_row; row++)
        if (!drip_table_row_is_blank(&table, row) && !add_point(&table, row, curve, error))
            return FALSE;
    qsort(curve->at, curve->count, sizeof curve->at[0], by_flow);
    if (!check_points(&table, curve, error))
        return FALSE;
    extend_to_shutoff(curve);
    return TRUE;
}

static gboolean add_figures(const DripTable *table, int row, DripPumpModel *model, GError **error)
{
    DripPumpPoint *point = &model->curve.at[model->curve.count - 1];
    DripArg args[NAME];
    for (int column = EFFICIENCY; column < NAME; column++)
        if (!drip_table_read(table, row, column, &args[column], error))
            return FALSE;
    double water_kw = drip_water_power_kw(point->flow_lph, point->head_m);
    double efficiency =
        args[EFFICIENCY].given ? args[EFFICIENCY].number : water_kw / args[POWER].number;
    if (water_kw > 0 && efficiency > BEST_EFFICIENCY)
        return drip_table_fail(table, row, error,
                               "no pump is so efficient: the water alone takes %s",
                               drip_show_briefly(water_kw, DRIP_POWER).text);
    point->efficiency = water_kw > 0 && efficiency > 0 ? efficiency : NAN;
    point->npsh_m = args[NPSH].number > 0 ? args[NPSH].number : NAN;
    model->motor_kw = fmax(model->motor_kw, args[MOTOR].number);
    model->price = fmax(model->price, args[PRICE].number);
    return TRUE;
}

/* EPANET's rule: a third more head at no flow. It is trusted from there to 1.3 times the flow. */
static void draw_through_point(DripPumpModel *model)
{
    DripPumpPoint *at = model->curve.at;
    at[1] = at[0];
    at[0] = (DripPumpPoint){0, at[1].head_m * 4 / 3, at[1].row, NAN, NAN};
    at[2] = (DripPumpPoint){1.3 * at[1].flow_lph, at[1].head_m * (4 - 1.3 * 1.3) / 3, at[1].row,
                            NAN, NAN};
    model->curve.count = 3;
    model->estimated = TRUE;
}

/* The pump is trusted with no more than its head at the least flow, and the pipe meets the top. */
static void level_hump(DripPumpCurve *curve)
{
    int top = 0;
    for (int i = 1; i < curve->count; i++)
        top = curve->at[i].head_m > curve->at[top].head_m ? i : top;
    curve->shutoff_m = curve->at[top].head_m;
    if (top == curve->count - 1 || curve->shutoff_m > GREATEST_HUMP * curve->at[0].head_m)
        return;
    for (int i = 1; i < curve->count; i++)
        curve->at[i].head_m = MIN(curve->at[i].head_m, curve->at[0].head_m);
}

static gboolean finish(const DripTable *table, DripPumpModel *model, GError **error)
{
    DripPumpCurve *curve = &model->curve;
    qsort(curve->at, curve->count, sizeof curve->at[0], by_flow);
    if (curve->count == 1 && curve->at[0].flow_lph >= 1)
        draw_through_point(model);
    level_hump(curve);
    if (!check_points(table, curve, error))
        return FALSE;
    extend_to_shutoff(curve);
    return curve->shutoff_m > 0 ||
           drip_table_fail(table, curve->at[0].row, error, "the pump gives no head");
}

/* The index of the pump that a row belongs to, which is added if new; -1 when refused. */
static int model_of_row(const DripTable *table, int row, int above, GArray *models, GError **error)
{
    g_autofree char *name = drip_cell_to_text(drip_table_cell(table, row, NAME));
    DripPumpModel model = {.price = NAN, .motor_kw = NAN};
    if (name[0] == '\0' && above >= 0)
        return above;
    if (g_strlcpy(model.name, name, sizeof model.name) >= sizeof model.name) {
        drip_table_fail(table, row, error, "the pump's name is too long");
        return -1;
    }
    for (guint i = 0; i < models->len; i++)
        if (strcmp(g_array_index(models, DripPumpModel, i).name, name) == 0)
            return (int)i;
    if (models->len == DRIP_MAX_PUMPS) {
        drip_table_fail(table, row, error, "a list has at most %d pumps", DRIP_MAX_PUMPS);
        return -1;
    }
    g_array_append_val(models, model);
    return (int)models->len - 1;
}

static gboolean read_rows(const DripTable *table, gboolean named, GArray *models, GError **error)
{
    int index = -1;
    for (int row = table->first_row; row < table->end_row; row++) {
        if (drip_table_row_is_blank(table, row))
            continue;
        index = model_of_row(table, row, index, models, error);
        if (index < 0)
            return FALSE;
        DripPumpModel *model = &g_array_index(models, DripPumpModel, index);
        if (named && model->name[0] == '\0')
            return drip_table_fail(table, row, error, "the column pump needs a name here");
        if (!named && index > 0)
            return drip_table_fail(table, row, error, "a second pump starts; use pump_list");
        if (!add_point(table, row, &model->curve, error) || !add_figures(table, row, model, error))
            return FALSE;
    }
    return models->len > 0 || drip_fail(error, "%s: the table has no points", table->name);
}

GArray *drip_pump_models_read(const DripArg *arg, gboolean named, GError **error)
{
    DripTable table;
    g_autoptr(GArray) models = g_array_new(FALSE, FALSE, sizeof(DripPumpModel));
    if (!drip_table_open(&table, arg, all_columns,
                         named ? DRIP_HEADER_REQUIRED : DRIP_HEADER_OPTIONAL, error))
        return NULL;
    /* A third column could be any of them. */
    for (int column = EFFICIENCY; table.header_row < 0 && column <= NAME; column++)
        drip_table_drop(&table, column);
    if (!read_rows(&table, named, models, error))
        return NULL;
    for (guint i = 0; i < models->len; i++)
        if (!finish(&table, &g_array_index(models, DripPumpModel, i), error))
            return NULL;
    return g_steal_pointer(&models);
}
