/* Reading the land. Its geometry is judged on random farms in tests/calc/test_land.py. */
#include <string.h>

#include "land/land_read.h"
#include "land/router.h"
#include "support/expect.h"

#define XY "\"outline\"; {\"x\";\"y\"|"
#define NAMED "\"outline\"; {\"x\";\"y\";\"field\";\"hole\"|"
#define DEGREES "\"outline\"; {\"latitude\";\"longitude\"|"
#define SQUARE XY "0;0|100;0|100;100|0;100}"
#define FIELD_A NAMED "0;0;\"A\";|100;0;;|100;100;;|0;100;;|"
#define KENYA DEGREES "-1.3;36.8|-1.3;36.801|-1.301;36.801}"
#define GROUND "; \"ground\"; {\"x\";\"y\";\"elevation\"|"
#define YARD FIELD_A "40;20;;1|60;20;;1|60;70;;1|40;70;;1}"

static gboolean read_land(DripLand *land, const char *text, GError **error)
{
    g_autofree Arguments *items = g_new0(Arguments, 1);
    const DripParam *keys[] = {drip_land_keys, NULL};
    DripCall call = {0};
    arguments_parse(items, text, &call.error);
    g_autoptr(DripSpec) spec = drip_spec_read(items->grids, items->count, keys, keys, &call.error);
    gboolean is_read = spec != NULL && drip_land_read(land, spec, &call);
    arguments_clear(items);
    if (!is_read)
        g_propagate_error(error, call.error);
    return is_read;
}

static DripLand land_of(const char *text)
{
    DripLand land = {0};
    g_autoptr(GError) error = NULL;
    if (!read_land(&land, text, &error))
        ck_abort_msg("%.200s: %s", text, error->message);
    return land;
}

static void expect_fault(const char *text, const char *part)
{
    g_auto(DripLand) land = {0};
    g_autoptr(GError) error = NULL;
    ck_assert_msg(!read_land(&land, text, &error), "%.200s was read", text);
    ck_assert_msg(strstr(error->message, part) != NULL, "%.200s: %s", text, error->message);
}

static const struct {
    const char *items;
    double area_m2;
    const char *last_field;
} accepted[] = {
    {"\"field_length\"; 120; \"field_width\"; \"100 ft\"", 3657.6, "1"},
    {XY "0;0|0;100|100;100|100;100|100;0|0;0|0;0}", 10000, "1"},
    {XY "0;0|50;0|;|100;0|100;100|0;100|;|;}", 10000, "1"},
    {XY "612345;9876543|612445;9876543|612445;9876593}", 2500, "1"},
    {"\"outline\"; {\"Plan\";|\"Northing (ft)\";\"Easting (ft)\"|0;0|100;0|100;100|0;100}",
     929.0304, "1"},
    {XY "0;0|10;0|10;10|0;0|20;0|30;0|30;10}", 100, "2"},
    {YARD, 9000, "A"},
    {FIELD_A "0;20;;1|10;20;;1|10;30;;1|0;30;;1}", 9900, "A"},
    {NAMED "0;0;7;0|100;0;7;0|100;100;7;0|80;10;7;1|90;10;7;1|90;20;7;1}", 4950, "7"},
    {FIELD_A "100;20;\"B\";|150;20;;|150;60;;|99.99;60;;}", 12000.2, "B"},
    {FIELD_A "0;0;;|200;0;\"A\";|210;0;;|210;10;;}", 10050, "A 2"},
    {FIELD_A "10;10;;1|30;10;;1|30;30;;1|10;10;\"B\";|30;10;;|30;30;;}", 10000, "B"},
    {"\"field_length\"; 10; \"field_width\"; 20; \"outline\"; {\"x\";\"y\"|;}" GROUND ";;}", 200,
     "1"},
    {"{\"field_length\"; 10|\"field_width\"; 20}; " SQUARE, 10000, "1"},
};

START_TEST(an_outline_is_read_as_people_write_it)
{
    g_auto(DripLand) land = land_of(accepted[_i].items);
    ck_assert_double_eq_tol(land.area_m2, accepted[_i].area_m2, 1e-6);
    ck_assert_str_eq(land.plots[land.n_plots - 1].name, accepted[_i].last_field);
    ck_assert(drip_ring_area(&land.plots[0].rings[0]) > 0);
    ck_assert(drip_point_distance(land.source, (DripPoint){0, 0}) < 1500);
}
END_TEST

static const char *const refused[][2] = {
    {"", "give outline, or field_length and field_width"},
    {"\"field_length\"; 10", "field_width is missing"},
    {SQUARE "; \"field_length\"; 10", "not both"},
    {"\"outline\"; {0;0|100;0|100;100}", "no header row"},
    {"\"outline\"; {\"x\";\"latitude\"|1;2|3;4|5;7}", "row 1: the table needs the columns x and y"},
    {XY "0;0|100;|100;100}", "row 3: y is missing"},
    {XY "0;0|100;0|0;0}", "row 2: field \"1\" has next to no area"},
    {XY "0;0|100;0}", "has 2 corners"},
    {XY "0;0|100;0|0;100|100;100}", "field \"1\" crosses itself: the edge between rows"},
    {XY "0;0|50;50|100;100|100;0|50;50|0;100}", "crosses itself"},
    {XY "36.8;-1.3|36.801;-1.3|36.801;-1.301}", "row 2: as metres the whole outline is"},
    {XY "500000;4000000|500100;4000000|4000100;500100}", "row 4: this corner is"},
    {DEGREES "-119.7;36.7|-119.7;36.701|-119.701;36.7}", "swapped"},
    {DEGREES "77.6;13|77.601;13|77.6;13.001}", "row 2: latitude 77.6, longitude 13: no farm"},
    {DEGREES "4000000;500000|4000100;500000|4000100;500100}", "metres belong under x and y"},
    {DEGREES "0;0|0;60|40;60}", "are these metres?"},
    {DEGREES "\"36°48' E\";1|1;2|2;1}", "is not a latitude"},
    {FIELD_A "110;10;;1|120;10;;1|120;20;;1}", "row 6: this hole lies outside its field, \"A\""},
    {FIELD_A "90;10;;1|120;10;;1|120;20;;1}", "outside its field"},
    {FIELD_A "10;10;;1|40;10;;1|40;40;;1|30;12;;2|35;12;;2|35;15;;2}", "overlaps another"},
    {FIELD_A "10;10;\"B\";1|40;10;;1|40;40;;1}", "row 6: the hole \"1\" has no field"},
    {FIELD_A "99;0;\"B\";|200;0;;|200;100;;|99;100;;}", "field \"A\" overlaps field \"B\""},
    {FIELD_A "0;0;\"B\";|100;0;;|100;100;;|0;100;;}", "overlaps"},
    {FIELD_A "10;10;\"B\";|20;10;;|20;20;;}", "row 6: field \"B\" overlaps field \"A\""},
    {SQUARE "; \"source_x\"; 5", "source_y is missing"},
    {SQUARE "; \"source_x\"; 500000; \"source_y\"; 0", "500 km from the fields"},
    {SQUARE "; \"source_latitude\"; 5; \"source_longitude\"; 5", "give source_x and source_y"},
    {KENYA "; \"source_x\"; 5; \"source_y\"; 5", "give source_latitude"},
    {KENYA "; \"source_latitude\"; 36.8; \"source_longitude\"; -1.3", "swapped"},
    {KENYA "; \"source_latitude\"; 1.3; \"source_longitude\"; 36.8", "a sign seems to be wrong"},
    {KENYA "; \"ground\"; {\"lon\";\"lat\";\"z\"|-1.3;36.8;1|-1.3;36.801;2|-1.301;36.8;3}",
     "swapped"},
    {KENYA GROUND "36.8;-1.3;1|36.801;-1.3;2|36.8;-1.301;3}", "degrees"},
    {SQUARE GROUND "0;0;1|100;100;2}", "at least three points"},
    {SQUARE GROUND "0;0;1|50;50;2|100;100;2}", "on one line"},
    {SQUARE GROUND "0;0;1|50;50.4;2|100;100;2}", "on one line"},
    {SQUARE GROUND "500;0;1|600;0;2|600;100;2}", "miss field \"1\", which reaches 510 m beyond"},
    {SQUARE GROUND "0;0;1|50;0;2|50;100;2|0;100;1}", "miss field"},
    {XY "0;0|10;0|10;10|0;10}" GROUND "12;0;1|14;0;2|14;10;2|12;10;1}", "miss field"},
    {SQUARE GROUND "0;0;1|100;0;2|100;100;2|0;100;1|100;0;2.5}",
     "row 6: two heights at one point: 2.5 m here, and 2 m in row 3"},
    {SQUARE GROUND "0;0;1|0.0001;100;2|100;100;2|0.0003;0;5|100;0;2.5}", "two heights"},
    {SQUARE GROUND "0;0;1|100;0;-9999|100;100;2}", "row 3: elevation"},
    {SQUARE GROUND "0;0;1|100;0;|100;100;2}", "row 3: elevation is missing"},
    {SQUARE GROUND "0;0;1|100;0;2|100;100;2|0;100;1}; \"slope_along\"; 1%", "not both"},
};

START_TEST(bad_land_is_refused_with_its_row_and_cause)
{
    expect_fault(refused[_i][0], refused[_i][1]);
}
END_TEST

START_TEST(land_past_the_limits_is_refused)
{
    g_autoptr(GString) fields = g_string_new(NAMED);
    g_autoptr(GString) corners = g_string_new(XY);
    for (int i = 0; i <= DRIP_MAX_FIELDS; i++)
        g_string_append_printf(fields, "%d;0;%d;|%d;9;;|%d;9;;|", 10 * i, i, 10 * i, 10 * i + 9);
    for (int i = 0; i < DRIP_MAX_CORNERS; i++)
        g_string_append_printf(corners, "%d;0|", i);
    expect_fault(g_string_append(fields, ";;;}")->str, "at most 200 fields");
    expect_fault(g_string_append(corners, "0;9}")->str, "at most 20000 points");
}
END_TEST

START_TEST(degrees_may_be_written_with_minutes_and_sides)
{
    g_auto(DripLand) land =
        land_of(KENYA "; \"source_latitude\"; \"1°18' S\"; \"source_longitude\"; \"E 36 48 3.6\"");
    /* 0.001 degree along the parallel of 1.3 degrees is 111.29 m. */
    DripPoint corner = drip_frame_out(&land.frame, land.plots[0].rings[0].at[0]);
    ck_assert_double_eq_tol(corner.x, -111.29, 0.01);
    ck_assert_double_eq_tol(corner.y, 0, 0.01);
}
END_TEST

START_TEST(ground_goes_on_with_its_slope_and_then_levels_out)
{
    int hint = 0;
    g_auto(DripLand) plane = land_of(SQUARE "; \"slope_along\"; 2%; \"slope_across\"; -1%");
    g_auto(DripLand) table = land_of(SQUARE GROUND "0;0;10|100;0;12|100;100;12|0;100;10}");
    g_auto(DripLand) hill = land_of(SQUARE GROUND "0;0;10|100;0;12|100;100;12|0;100;10|50;50;14}"
                                                  "; \"source_x\"; 2100; \"source_y\"; 50");
    ck_assert(drip_ground_is_plane(table.ground) && !drip_ground_is_plane(hill.ground));
    ck_assert_double_eq_tol(drip_ground_at(plane.ground, (DripPoint){100, 50}, &hint), 1.5, 1e-12);
    ck_assert_double_eq_tol(drip_ground_at(hill.ground, (DripPoint){75, 50}, &hint), 13, 1e-9);
    ck_assert_double_eq_tol(drip_ground_at(hill.ground, (DripPoint){110, 50}, &hint), 12.2, 0.01);
    ck_assert_double_eq_tol(drip_ground_at(hill.ground, hill.source, &hint), 13, 0.01);
    ck_assert_double_eq_tol(hill.source_beyond_m, 2000, 1e-9);
}
END_TEST

/* Many points on one circle or line are the ties that break a triangulation. */
START_TEST(every_point_of_a_grid_or_a_contour_keeps_its_height)
{
    enum { SIDE = 100 };
    g_autofree DripSpot *spots = g_new(DripSpot, SIDE * SIDE);
    for (int i = 0; i < SIDE * SIDE; i++) {
        int line = i / 1000;
        int row = i / SIDE;
        double turn = 2 * G_PI * i / 1000;
        DripPoint kinds[] = {{row, i % SIDE},
                             {0.6 * row - 0.8 * (i % SIDE), 0.8 * row + 0.6 * (i % SIDE)},
                             {(line + 1) * cos(turn), (line + 1) * sin(turn)},
                             {line * 4000, i % 1000 * 0.002}};
        spots[i] = (DripSpot){kinds[_i], i * 7919 % 13};
    }
    DripGround *ground = drip_ground_new(spots, SIDE * SIDE, DRIP_EMPTY_BOX, spots[0].at, NULL);
    double worst_m = 0;
    for (int i = 0, hint = 0; i < SIDE * SIDE; i++)
        worst_m =
            fmax(worst_m, fabs(drip_ground_at(ground, spots[i].at, &hint) - spots[i].elevation_m));
    ck_assert_double_lt(worst_m, 1e-6);
    drip_ground_free(ground);
}
END_TEST

START_TEST(rows_on_an_edge_or_at_the_headland_are_kept)
{
    g_auto(DripLand) land = land_of(YARD);
    g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(DripSpan));
    drip_plot_rows(&land.plots[0], (DripPoint){1, 0}, 0, 5, 21, 5, spans);
    /* Rows at 5 to 95, of which the 11 from 20 to 70 are cut in two by the yard. */
    ck_assert_uint_eq(spans->len, 19 + 11);
    ck_assert_double_eq_tol(g_array_index(spans, DripSpan, 3).to_m, 35, 1e-9);
    g_array_set_size(spans, 0);
    drip_plot_rows(&land.plots[0], (DripPoint){1, 0}, 0, 5, 21, 0, spans);
    ck_assert_uint_eq(spans->len, 21 + 9);
}
END_TEST

static const struct {
    DripPoint a, b;
    double length_m;
    guint points;
} ways[] = {
    {{0, 0}, {100, 0}, 100, 2},
    /* Half a metre clear of the yard's upper corners: 2 sqrt(29.5² + 20.5²) + 21. */
    {{10, 50}, {90, 50}, 92.847, 4},
    {{50, 50}, {90, 50}, 3 * 10 + 30, 2},
    /* First onto the land, then along its edge. */
    {{0, -5}, {100, 0}, 3 * 5 + 100, 3},
};

START_TEST(a_main_goes_round_the_yard_and_keeps_to_the_land)
{
    g_auto(DripLand) land = land_of(YARD);
    g_autoptr(DripRouter) router = drip_router_new(&land);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(DripPoint));
    ck_assert_double_eq_tol(drip_router_path(router, ways[_i].a, ways[_i].b, points),
                            ways[_i].length_m, 1e-3);
    ck_assert_uint_eq(points->len, ways[_i].points);
}
END_TEST

START_TEST(a_main_passes_more_holes_than_there_are_bends_for)
{
    g_autoptr(GString) text = g_string_new(FIELD_A);
    for (int i = 0; i < 100; i++) {
        int x = 2 + i % 10 * 10;
        int y = 2 + i / 10 * 10;
        g_string_append_printf(text, "%d;%d;;%d|%d;%d;;%d|%d;%d;;%d|%d;%d;;%d|", x, y, i + 1, x + 7,
                               y, i + 1, x + 7, y + 7, i + 1, x, y + 7, i + 1);
    }
    g_auto(DripLand) land = land_of(g_string_append(text, ";;;}")->str);
    g_autoptr(DripRouter) router = drip_router_new(&land);
    for (int i = 0; i < 100; i++) {
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(DripPoint));
        DripPoint a = {i % 10 * 10 + 1, i};
        DripPoint b = {i * 37 % 100, i * 7 % 10 * 10 + 2};
        /* No longer than along the lanes between the holes, with a step aside at each end. */
        ck_assert_double_le(drip_router_path(router, a, b, points),
                            1.25 * (fabs(a.x - b.x) + fabs(a.y - b.y)) + 20);
        for (guint k = 1; k < points->len; k++)
            ck_assert(!drip_land_crosses_hole(&land, g_array_index(points, DripPoint, k - 1),
                                              g_array_index(points, DripPoint, k)));
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_outline_is_read_as_people_write_it, 0, G_N_ELEMENTS(accepted));
    tcase_add_loop_test(tests, bad_land_is_refused_with_its_row_and_cause, 0,
                        G_N_ELEMENTS(refused));
    tcase_add_test(tests, land_past_the_limits_is_refused);
    tcase_add_test(tests, degrees_may_be_written_with_minutes_and_sides);
    tcase_add_test(tests, ground_goes_on_with_its_slope_and_then_levels_out);
    tcase_add_loop_test(tests, every_point_of_a_grid_or_a_contour_keeps_its_height, 0, 4);
    tcase_add_test(tests, rows_on_an_edge_or_at_the_headland_are_kept);
    tcase_add_loop_test(tests, a_main_goes_round_the_yard_and_keeps_to_the_land, 0,
                        G_N_ELEMENTS(ways));
    tcase_add_test(tests, a_main_passes_more_holes_than_there_are_bends_for);
}
