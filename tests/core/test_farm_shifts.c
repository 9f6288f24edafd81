/* When a farm's shifts start, how long they last, and what is injected in them. */
#include "support/laid_farm.h"

/* Two fields of 2000 m2 in one shift. Each takes 4000 L/h, so 6 mm last 3 h and 3 mm 1.5 h. */
static const char *unlike_fields(gboolean longer_first)
{
    const char *items = text_of(
        PLAIN_ROWS "; \"outline\"; {\"field\";\"x\";\"y\"|\"Beans\";0;0|;100;0|;100;20|;0;20|"
                   "\"Vines\";0;30|;100;30|;100;50|;0;50}; "
                   "\"fields\"; {\"field\";\"peak_gross_demand\"|\"%s\";3}",
        longer_first ? "Vines" : "Beans");
    return laid(items, "valve, A, source, 0, 0, , 1, , , Beans|submain, A1, A, 0, 19, 60|"
                       "valve, B, A, 0, 30, 60, 1, , , Vines|submain, B1, B, 0, 49, 60");
}

START_TEST(a_shift_lasts_as_long_as_its_longest_block)
{
    const char *items = unlike_fields(_i);
    expect_number(farm("run_time", items), 3, 1e-9);
    expect_number(farm("daily_volume", items), 2000 * (6 + 3), 1e-6);
    expect_words(farm("verdict", text_of("%s; \"hours\"; 2.9", items)), "the shifts take 3 h");
}
END_TEST

START_TEST(fertiliser_is_in_and_rinsed_before_the_first_valve_of_a_shift_shuts)
{
    DripGrid feed =
        grid_of(farm("fertigation", text_of("%s; \"nutrient_dose\"; 5", unlike_fields(_i))));
    ck_assert_double_eq_tol(figure(feed, 1, "fill_time (min)") +
                                figure(feed, 1, "injection_time (min)") +
                                figure(feed, 1, "rinse_time (min)"),
                            90, 1e-6);
}
END_TEST

START_TEST(a_shift_starts_when_all_before_it_have_run)
{
    const char *items = in_three_blocks(PLAIN_FIELD, 1, 2, 3);
    DripGrid programme = grid_of(farm("programme", items));
    DripGrid shifts = grid_of(farm("shifts", items));
    for (int shift = 1; shift <= 3; shift++) {
        ck_assert_double_eq(figure(programme, shift, "start (min)"), 180 * (shift - 1));
        ck_assert_double_eq_tol(figure(shifts, shift, "start"), 3 * (shift - 1), 1e-9);
    }
}
END_TEST

/* 100 m more of the first pipe hold 273 L, which the whole shift's 8000 L/h push through. */
START_TEST(fertiliser_travels_along_the_main_with_the_flow_of_the_whole_shift)
{
    const char *items = in_three_blocks(PLAIN_FIELD, 1, 1, 1);
    DripGrid nearer = grid_of(farm("fertigation", items));
    DripGrid farther = grid_of(farm("fertigation", text_of("%s; \"source_y\"; -200", items)));
    ck_assert_double_eq_tol(figure(farther, 1, "travel_time (min)") -
                                figure(nearer, 1, "travel_time (min)"),
                            60 * 100 * G_PI / 4 * 0.059 * 0.059 / 8, 1e-6);
}
END_TEST

/* The second shift gives 12 m3. Each takes 50 mL of acid, and 4 g of chlorine at 100 g/L. */
START_TEST(acid_and_chlorine_go_with_the_water_of_their_own_shift)
{
    const char *items = PLAIN_FIELD "; \"titration\"; 50; \"chlorine_dose\"; 4";
    DripGrid feed = grid_of(farm("fertigation", in_three_blocks(items, 1, 2, 3)));
    ck_assert_double_eq_tol(figure(feed, 2, "acid_volume (L)"), 12 * 0.05, 1e-9);
    ck_assert_double_eq_tol(figure(feed, 2, "chlorine_volume (L)"), 12 * 4 / 100.0, 1e-9);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_shift_lasts_as_long_as_its_longest_block, 0, 2);
    tcase_add_loop_test(tests, fertiliser_is_in_and_rinsed_before_the_first_valve_of_a_shift_shuts,
                        0, 2);
    tcase_add_test(tests, a_shift_starts_when_all_before_it_have_run);
    tcase_add_test(tests, fertiliser_travels_along_the_main_with_the_flow_of_the_whole_shift);
    tcase_add_test(tests, acid_and_chlorine_go_with_the_water_of_their_own_shift);
}
