/* The map of the head over a farm, and the list of the views. */
#include "farm/results/views.h"

#include "farm/layout/geometry.h"
#include "farm/results/state.h"

typedef struct {
    double sum_m;
    double count;
} Square;

typedef struct {
    DripBox window;
    double side_m;
    int rows, columns;
    Square *squares;
} Map;

DripBox drip_view_window(DripBox box, double columns, double rows)
{
    DripPoint middle = drip_box_middle(box);
    double side_m = MAX((box.high.x - box.low.x) / columns, (box.high.y - box.low.y) / rows);
    DripPoint half = {side_m * columns / 2, side_m * rows / 2};
    return (DripBox){drip_point_minus(middle, half), drip_point_step(middle, half, 1)};
}

static void add_head(Map *map, DripPoint at, double head_m)
{
    double column = floor((at.x - map->window.low.x) / map->side_m);
    double row = floor((map->window.high.y - at.y) / map->side_m);
    if (column < 0 || column >= map->columns || row < 0 || row >= map->rows)
        return;
    Square *square = &map->squares[(int)row * map->columns + (int)column];
    square->sum_m += head_m;
    square->count++;
}

/* A lateral stands for the strip that it waters, which may be wider than a square. */
static void add_lateral(Map *map, const DripFarm *farm, const DripLateral *lateral)
{
    const DripRows *rows =
        farm->layout->rows[drip_layout_block(farm->layout, lateral->block)->field];
    int steps = (int)CLAMP(ceil(3 * lateral->length_m / map->side_m), 1, 4000);
    int lanes = (int)CLAMP(ceil(2 * rows->spacing_m / map->side_m), 1, 2000);
    for (int i = 0; i < steps; i++) {
        double share = (i + 0.5) / steps;
        double place = share * (DRIP_HEAD_SAMPLES - 1);
        const float *heads_m = &drip_solved_lateral(farm->solution, lateral)->heads_m[(int)place];
        double head_m = heads_m[0] + (place - floor(place)) * (heads_m[1] - heads_m[0]);
        DripPoint at = drip_lateral_point(lateral, share);
        DripPoint across = drip_point_left(drip_rows_heading(rows, at));
        for (int lane = 0; lane < lanes; lane++)
            add_head(map,
                     drip_point_step(at, across, ((lane + 0.5) / lanes - 0.5) * rows->spacing_m),
                     head_m);
    }
}

static gboolean head_grid(gpointer data, DripResult *result, DripCall *call)
{
    const DripFarmState *state = data;
    const DripFarm *farm = state->farm;
    Map map = {drip_view_window(farm->job->land->box, state->grid_columns, state->grid_rows),
               .rows = (int)state->grid_rows, .columns = (int)state->grid_columns};
    g_autofree Square *squares = map.squares = g_try_new0(Square, (gsize)map.rows * map.columns);
    if (squares == NULL)
        return drip_no_memory(&call->error);
    if (!drip_result_table(result, map.rows, map.columns, &call->error))
        return FALSE;
    map.side_m = (map.window.high.x - map.window.low.x) / map.columns;
    for (int i = 0; i < (int)farm->layout->laterals->len; i++)
        add_lateral(&map, farm, drip_layout_lateral(farm->layout, i));
    for (int i = 0; i < map.rows * map.columns; i++)
        drip_result_set_known(
            result, i / map.columns, i % map.columns,
            (double[]){squares[i].count > 0 ? squares[i].sum_m / squares[i].count : NAN}, 1);
    return TRUE;
}

const DripOutput drip_farm_view_outputs[] = {
    {"checks", DRIP_NUMBER,
     "A table with a row for each limit: check, passes, the worst value, the limit, and its place",
     .get = drip_view_checks, .detail = TRUE},
    {"head_grid", DRIP_HEAD,
     "The mean head at the emitters in squares over the whole farm, north up; blank off the rows",
     .get = head_grid, .detail = TRUE},
    {"plan", DRIP_NUMBER,
     "A table of lines and labels for an XY chart whose axes run from 0 to grid_columns and "
     "grid_rows",
     .get = drip_view_plan, .detail = TRUE},
    {"worst_path", DRIP_NUMBER,
     "A table of the pipes from the worst block's valve to the end of its driest lateral",
     .get = drip_view_worst_path, .detail = TRUE},
    {"worst_profile", DRIP_NUMBER, "A table of distance, head and elevation along that path",
     .get = drip_view_worst_profile, .detail = TRUE},
    {NULL},
};
