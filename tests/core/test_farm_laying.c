/* Where DRIP_FARM puts rows and laterals. Saved layouts rest on these rules, so each is tried from
 * both sides of its limit. */
#include "support/farm.h"
#include "support/laid_farm.h"

/* A submain that runs north, with its x and the y of its ends. */
static const char *with_submain(const char *items, double x, double from_y, double to_y)
{
    return laid(items, "valve, A, source, %g, %g, 80, 1|submain, A1, A, %g, %g, 80", x, from_y, x,
                to_y);
}

static int count_laterals(const char *items)
{
    return grid_of(farm("lateral_lines", items)).rows - 1;
}

/* A row still fits when it lacks a fiftieth of its spacing: 4 cm of 2 m, or 10 cm of 5 m. */
static const struct {
    double width_m, spacing_m, headland_m;
    int rows;
} fits[] = {
    {40, 2, 0, 20},    {41.9, 2, 0, 20},  {39.962, 2, 0, 20}, {39.958, 2, 0, 19},
    {39.905, 5, 0, 8}, {39.895, 5, 0, 7}, {39.962, 2, 3, 17}, {39.958, 2, 3, 16},
};

START_TEST(as_many_whole_rows_as_fit_are_centred_in_the_field)
{
    double width_m = fits[_i].width_m;
    const char *items =
        text_of(PLAIN_FIELD "; \"field_width\"; %g; \"row_spacing\"; %g; \"headland\"; %g", width_m,
                fits[_i].spacing_m, fits[_i].headland_m);
    DripGrid lines = grid_of(farm("lateral_lines", with_submain(items, 0, 0, width_m)));
    double first_m = (width_m - (fits[_i].rows - 1) * fits[_i].spacing_m) / 2;
    ck_assert_int_eq(lines.rows - 1, fits[_i].rows);
    for (int row = 1; row < lines.rows; row++) {
        ck_assert_double_eq_tol(figure(lines, row, "y1"), first_m + (row - 1) * fits[_i].spacing_m,
                                1e-5);
        ck_assert_double_eq_tol(figure(lines, row, "x1"), fits[_i].headland_m, 1e-5);
        ck_assert_double_eq_tol(figure(lines, row, "x2"), 100 - fits[_i].headland_m, 1e-5);
    }
}
END_TEST

/* The outer laterals lie at y = 1 and 39, or with two to a row at 0.5 and 39.5. */
static const struct {
    int per_row;
    double from_y, to_y;
    const char *verdict;
} reaches[] = {
    {1, 1.49, 38.51, "pass"},
    {1, 38.51, 1.49, "pass"},
    {1, 1.51, 38.51, "100 m of rows are dry, as no submain crosses them; the first is row 1 "},
    {1, 1.49, 38.49, "100 m of rows are dry, as no submain crosses them; the first is row 20 "},
    {2, 0.74, 39.26, "pass"},
    {2, 0.76, 39.24, "200 m of rows are dry"},
};

START_TEST(a_submain_feeds_a_lateral_a_quarter_of_their_spacing_beyond_its_ends)
{
    const char *items = text_of(PLAIN_FIELD "; \"laterals_per_row\"; %d", reaches[_i].per_row);
    expect_words(farm("verdict", with_submain(items, 0, reaches[_i].from_y, reaches[_i].to_y)),
                 reaches[_i].verdict);
}
END_TEST

START_TEST(a_submain_feeds_rows_from_a_metre_outside_the_field)
{
    int headland_m = 3 * _i;
    const char *items = text_of(PLAIN_FIELD "; \"headland\"; %d", headland_m);
    double length_m = (20 - headland_m) * (100 - 2 * headland_m);
    expect_number(farm("lateral_pipe", with_submain(items, -0.99, 0, 40)), length_m, 1e-6);
    expect_number(farm("lateral_pipe", with_submain(items, 100.99, 0, 40)), length_m, 1e-6);
    expect_refused(farm("lateral_pipe", with_submain(items, -1.01, 0, 40)), "feeds no row");
    expect_refused(farm("lateral_pipe", with_submain(items, 101.01, 0, 40)), "feeds no row");
}
END_TEST

/* Between a headland of 10 m on either side, a row of 80 m takes 320 L/h from west or east. */
START_TEST(the_tube_across_a_headland_loses_head_to_friction)
{
    const char *items = PLAIN_FIELD "; \"headland\"; 10";
    DripGrid at_edge = grid_of(farm("blocks", with_submain(items, _i ? 100 : 0, 0, 40)));
    DripGrid at_rows = grid_of(farm("blocks", with_submain(items, _i ? 90 : 10, 0, 40)));
    ck_assert_double_eq_tol(figure(at_edge, 1, "flow"), 10 * 320, 1e-6);
    ck_assert_double_eq_tol(figure(at_edge, 1, "valve_head") - figure(at_rows, 1, "valve_head"),
                            farm_loss_m(320, 16, 10), 1e-5);
}
END_TEST

static const struct {
    double x, first_outlet_m;
    int laterals;
    double row_m;
} stubs[] = {
    {1, 0.5, 40, 100},       {0.99, 0.5, 20, 99.01}, {99, 0.5, 40, 100},
    {99.01, 0.5, 20, 99.01}, {2, 2, 40, 100},        {1.99, 2, 20, 98.01},
};

START_TEST(a_side_shorter_than_a_metre_or_than_the_first_outlet_gets_no_lateral)
{
    const char *items =
        with_submain(text_of(PLAIN_FIELD "; \"first_outlet\"; %g", stubs[_i].first_outlet_m),
                     stubs[_i].x, 0, 40);
    ck_assert_int_eq(count_laterals(items), stubs[_i].laterals);
    expect_number(farm("lateral_pipe", items), 20 * stubs[_i].row_m, 1e-6);
}
END_TEST

/* The field with a spur at its north-west corner, which holds a piece of a 21st row. */
static const char *with_spur(double width_m)
{
    return text_of(PLAIN_ROWS "; \"outline\"; {\"x\";\"y\"|0;0|100;0|100;40|%g;40|%g;42|0;42}",
                   width_m, width_m);
}

START_TEST(a_piece_of_row_under_a_metre_is_neither_laid_nor_missed)
{
    expect_number(farm("lateral_pipe", with_submain(with_spur(1.01), 0, 0, 42)), 2001.01, 1e-6);
    expect_number(farm("lateral_pipe", with_submain(with_spur(0.99), 0, 0, 42)), 2000, 1e-6);
    expect_words(farm("verdict", with_submain(with_spur(1.01), 0, 0, 39)), "1 m of rows are dry");
    expect_words(farm("verdict", with_submain(with_spur(0.99), 0, 0, 39)), "pass");
}
END_TEST

/* The submains stand at x = 20 and 90, with 70 m of each row between them. */
START_TEST(the_submain_behind_feeds_its_share_of_the_way_to_the_next)
{
    double share = (const double[]){0, 0.3, 1}[_i];
    const char *items = laid(PLAIN_FIELD,
                             "valve, A, source, 20, 0, 80, 1, %g|submain, A1, A, 20, 39, 80|"
                             "valve, B, A, 90, 0, 80, 2, 0.5|submain, B1, B, 90, 39, 80",
                             share);
    DripGrid blocks = grid_of(farm("blocks", items));
    ck_assert_double_eq_tol(figure(blocks, 1, "lateral_pipe"), 20 * (20 + 70 * share), 1e-6);
    ck_assert_double_eq_tol(figure(blocks, 2, "lateral_pipe"), 20 * (80 - 70 * share), 1e-6);
}
END_TEST

START_TEST(a_submain_that_turns_back_feeds_each_row_once)
{
    const char *items = laid(PLAIN_FIELD, "valve, A, source, 30, 0, 80, 1|"
                                          "submain, A1, A, 30, 40, 80|submain, A2, A1, 70, 0, 80");
    DripGrid lines = grid_of(farm("lateral_lines", items));
    ck_assert_int_eq(lines.rows - 1, 40);
    for (int row = 1; row < lines.rows; row++)
        ck_assert_double_eq_tol(figure(lines, row, "x1"), 30, 1e-5);
}
END_TEST

/* Both fields get 6 mm. A headland of 5 m leaves 15 rows of 90 m, each 2 m wide. */
START_TEST(a_strip_too_narrow_for_a_row_is_watered_and_a_headland_is_not)
{
    const char *wider = with_submain(PLAIN_FIELD "; \"field_width\"; 41", 0, 0, 41);
    const char *fringed = with_submain(PLAIN_FIELD "; \"headland\"; 5", 0, 0, 40);
    expect_number(farm("daily_volume", wider), 6 * 100 * 41, 1e-6);
    expect_number(farm("daily_volume", fringed), 6 * 15 * 90 * 2, 1e-6);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, as_many_whole_rows_as_fit_are_centred_in_the_field, 0,
                        G_N_ELEMENTS(fits));
    tcase_add_loop_test(tests, a_submain_feeds_a_lateral_a_quarter_of_their_spacing_beyond_its_ends,
                        0, G_N_ELEMENTS(reaches));
    tcase_add_loop_test(tests, a_submain_feeds_rows_from_a_metre_outside_the_field, 0, 2);
    tcase_add_loop_test(tests, the_tube_across_a_headland_loses_head_to_friction, 0, 2);
    tcase_add_loop_test(tests, a_side_shorter_than_a_metre_or_than_the_first_outlet_gets_no_lateral,
                        0, G_N_ELEMENTS(stubs));
    tcase_add_test(tests, a_piece_of_row_under_a_metre_is_neither_laid_nor_missed);
    tcase_add_loop_test(tests, the_submain_behind_feeds_its_share_of_the_way_to_the_next, 0, 3);
    tcase_add_test(tests, a_submain_that_turns_back_feeds_each_row_once);
    tcase_add_test(tests, a_strip_too_narrow_for_a_row_is_watered_and_a_headland_is_not);
}
