/* How long a farm's shifts, injections and flushes last. */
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

/* The longer side has 70 m, which water at 0.3 m/s passes twice in 7.8 minutes. */
START_TEST(a_flush_changes_the_water_of_the_longest_lateral_twice)
{
    const char *items = laid(PLAIN_FIELD "; \"flush_velocity\"; 0.3",
                             "valve, A, source, 70, 0, 80, 1|submain, A1, A, 70, 39, 80");
    ck_assert_double_eq(figure(grid_of(farm("flushing", items)), 1, "time (min)"), 8);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_shift_lasts_as_long_as_its_longest_block, 0, 2);
    tcase_add_loop_test(tests, fertiliser_is_in_and_rinsed_before_the_first_valve_of_a_shift_shuts,
                        0, 2);
    tcase_add_test(tests, a_flush_changes_the_water_of_the_longest_lateral_twice);
}
