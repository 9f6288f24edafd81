/* How long a farm's laterals are flushed, and how many of them the source can flush at once. */
#include "support/farm.h"
#include "support/laid_farm.h"

/* The longer side has 70 m, which water at 0.3 m/s passes twice in 7.8 minutes. */
START_TEST(a_flush_changes_the_water_of_the_longest_lateral_twice)
{
    const char *items = laid(PLAIN_FIELD "; \"flush_velocity\"; 0.3",
                             "valve, A, source, 70, 0, 80, 1|submain, A1, A, 70, 39, 80");
    ck_assert_double_eq(figure(grid_of(farm("flushing", items)), 1, "time (min)"), 8);
}
END_TEST

/* At 0.3 m/s this leaves the open end of a lateral, on top of the 400 L/h of its emitters. */
#define OPEN_END_LPH (0.3 * G_PI / 4 * 0.016 * 0.016 * 3.6e6)
#define BLOCK_LPH (20 * (OPEN_END_LPH + 400))

/* The 10 m at the open end keep every emitter at its full flow. */
static double inlet_head_m(void)
{
    double head_m = 10;
    for (int emitters = 1; emitters <= 200; emitters++)
        head_m += farm_loss_m(OPEN_END_LPH + 2 * emitters, 16, 0.5);
    return head_m;
}

/* The headworks lose 4 m at 8000 L/h. Valve, submain and take-offs lose next to nothing. */
static DripGrid flushed_from(double source_m)
{
    const char *items =
        text_of(PLAIN_FIELD "; \"flush_end_head\"; 10; \"takeoff_coefficient\"; 0; "
                            "\"valve_loss\"; 0; \"control_loss\"; 4; \"source_head\"; %g",
                source_m);
    return grid_of(
        farm("flushing", laid(with_far_source(items, 0, 0),
                              "valve, A, source, 0, 0, 60, 1|submain, A1, A, 0, 39, 300")));
}

START_TEST(a_flush_needs_the_loss_of_its_larger_flow_in_headworks_and_main)
{
    double needed_m =
        inlet_head_m() + farm_loss_m(BLOCK_LPH, 60, 100) + 4 * pow(BLOCK_LPH / 8000, 2);
    DripGrid ample = flushed_from(needed_m + 0.05);
    ck_assert_double_eq_tol(figure(ample, 1, "flush_inflow (L/h)"), BLOCK_LPH, 1);
    ck_assert_double_eq_tol(figure(ample, 1, "flush_inlet_head (m)"), inlet_head_m(), 0.02);
    ck_assert_double_eq(figure(ample, 1, "at_once"), 20);
    ck_assert_double_eq(figure(flushed_from(needed_m - 0.05), 1, "at_once"), 19);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_flush_changes_the_water_of_the_longest_lateral_twice);
    tcase_add_test(tests, a_flush_needs_the_loss_of_its_larger_flow_in_headworks_and_main);
}
