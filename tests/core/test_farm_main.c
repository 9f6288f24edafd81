/* The heads that a farm's main needs and must bear, against Hazen-Williams and Joukowsky. */
#include "support/farm.h"
#include "support/laid_farm.h"

#define GRAVITY 9.80665
#define PSI_PA 6894.757

/* The main is 100 m of PVC 63 PN6, whose bore is 59 mm and whose wall is 2 mm. */
#define BLOCK "0, 0, PVC 63 PN6, 1, , 15|submain, A1, A, 0, 39, 80"
#define ONE_PIPE "valve, A, source, " BLOCK
#define TWO_PIPES "main, J, source, 0, -60, PVC 63 PN6|valve, A, J, " BLOCK
#define VELOCITY_M_S (8000 / 3.6e6 / (G_PI / 4 * 0.059 * 0.059))
#define RATING_M (6e5 / 1000 / GRAVITY)

/* Korteweg's formula, with moduli of 300,000 psi for water and 400,000 psi for PVC. */
static double sudden_surge_m(void)
{
    double wave_m_s = sqrt(300000 * PSI_PA / 998.2 / (1 + 300000.0 / 400000 * 59 / 2));
    return wave_m_s * VELOCITY_M_S / GRAVITY;
}

static const char *from_a_tap(double head_m, double control_loss_m, double closing_s)
{
    return text_of(PLAIN_FIELD "; \"source_head\"; %g; \"control_loss\"; %g; \"closing_time\"; %g",
                   head_m, control_loss_m, closing_s);
}

static double borne_m(const char *items, int pipe)
{
    return figure(grid_of(farm("pipes", items)), pipe, "head_max");
}

START_TEST(a_sudden_stop_adds_joukowskys_surge_to_the_running_head)
{
    const char *items = laid(with_far_source(from_a_tap(30, 4, 0), 0, 0), ONE_PIPE);
    ck_assert_double_eq_tol(borne_m(items, 1), 30 - 4 + sudden_surge_m(), 1e-3);
}
END_TEST

/* Michaud's 2 L V / (g t), where L is the whole way from the source. */
START_TEST(a_slow_valve_makes_a_surge_by_the_length_of_the_main)
{
    const char *items = laid(with_far_source(from_a_tap(30, 0, 4), 0, 0), TWO_PIPES);
    for (int pipe = 1; pipe <= 2; pipe++)
        ck_assert_double_eq_tol(borne_m(items, pipe), 30 + 2 * 100 * VELOCITY_M_S / (GRAVITY * 4),
                                1e-6);
}
END_TEST

/* The surge of 1.7 m is less than the filter takes from running water. */
START_TEST(still_water_loads_the_main_with_the_whole_head_of_the_source)
{
    const char *items = laid(with_far_source(from_a_tap(30, 4, 10), 0, 0), ONE_PIPE);
    ck_assert_double_eq_tol(borne_m(items, 1), 30, 1e-6);
}
END_TEST

START_TEST(a_main_fails_when_the_surge_takes_it_past_its_rating)
{
    double most_m = RATING_M - sudden_surge_m();
    const char *under = laid(with_far_source(from_a_tap(most_m - 0.05, 0, 0), 0, 0), ONE_PIPE);
    const char *over = laid(with_far_source(from_a_tap(most_m + 0.05, 0, 0), 0, 0), ONE_PIPE);
    expect_number(farm("passes", under), 1, 0);
    expect_words(farm("verdict", over), "fail: the main to A (layout, row 2) is rated for 61.18 m");
}
END_TEST

START_TEST(a_dip_between_two_nodes_loads_the_main)
{
    const char *items = laid(with_far_source(from_a_tap(30, 4, 10), 3, -12), ONE_PIPE);
    ck_assert_double_eq_tol(borne_m(items, 1), 30 + 3 + 12, 1e-6);
}
END_TEST

/* The source stands 6 m under the field or 6 m above it. */
START_TEST(the_pump_gives_the_loss_of_every_pipe_and_the_rise_to_the_valve)
{
    double source_m = _i == 0 ? -6 : 6;
    const char *items =
        laid(with_far_source(PLAIN_FIELD "; \"control_loss\"; 4; \"valve_loss\"; 1", source_m, 0),
             "main, J, source, 0, -60, 70|main, K, J, 0, -25, 60|valve, A, K, 0, 0, 50, 1, , 15|"
             "submain, A1, A, 0, 39, 80");
    double loss_m =
        farm_loss_m(8000, 70, 40) + farm_loss_m(8000, 60, 35) + farm_loss_m(8000, 50, 25);
    expect_number(farm("pump_head", items), 4 + loss_m - source_m + 1 + 15, 1e-5);
}
END_TEST

/* The pump works at 30 m and shuts off at 55 m, so the main has 6.2 m to spare for a dip. The
 * valve is set 5 psi above the working head, as that is more than a tenth of it. */
START_TEST(a_main_in_a_dip_gets_a_relief_valve_against_the_shutoff_head)
{
    const char *pumped =
        PLAIN_FIELD "; \"control_loss\"; 0; \"pump_curve\"; {0;55|8000;30|10000;10}";
    DripGrid shallow = grid_of(farm("valves", laid(with_far_source(pumped, 0, -6), ONE_PIPE)));
    DripGrid deep = grid_of(farm("valves", laid(with_far_source(pumped, 0, -6.4), ONE_PIPE)));
    ck_assert_int_eq(row_of(shallow, "relief", ""), 0);
    ck_assert_double_eq_tol(figure(deep, row_of(deep, "relief", ""), "setting (m)"),
                            30 + 5 * PSI_PA / 1000 / GRAVITY, 1e-4);
}
END_TEST

/* The source is moved up the ridge's flank to a height of 18 m, 20 m before its top of 30 m. */
START_TEST(the_pump_clears_a_crest_with_the_loss_on_the_way_up_to_it)
{
    const char *ridge = with_far_source(PLAIN_FIELD "; \"control_loss\"; 0", 0, 30);
    const char *items = laid(text_of("%s; \"source_y\"; -70", ridge), ONE_PIPE);
    expect_number(farm("pump_head", items), 30 - 18 + farm_loss_m(8000, 59, 20), 1e-5);
}
END_TEST

START_TEST(a_main_fails_when_its_water_runs_too_fast)
{
    const char *items = laid(with_far_source(PLAIN_FIELD, 0, 0), ONE_PIPE);
    const char *under = text_of("%s; \"main_velocity\"; %g", items, 1.002 * VELOCITY_M_S);
    const char *over = text_of("%s; \"main_velocity\"; %g", items, 0.998 * VELOCITY_M_S);
    expect_number(farm("passes", under), 1, 0);
    expect_words(farm("verdict", over), "fail: the velocity in the main to A");
}
END_TEST

/* The shifts take 2400, 4000 and 1600 L/h, and each pipe serves the valves from its end on. */
START_TEST(each_pipe_of_the_main_is_judged_by_its_largest_shift)
{
    DripGrid pipes = grid_of(farm("pipes", in_three_blocks(PLAIN_FIELD, 1, 2, 3)));
    ck_assert_double_eq_tol(figure(pipes, row_of(pipes, "main", "source"), "flow"), 4000, 1e-6);
    ck_assert_double_eq_tol(figure(pipes, row_of(pipes, "main", "A"), "flow"), 4000, 1e-6);
    ck_assert_double_eq_tol(figure(pipes, row_of(pipes, "main", "B"), "flow"), 1600, 1e-6);
}
END_TEST

/* Pumping draws the well down from 20 to 28 m. Against shut valves it is back at 20 m, which leaves
 * 60 m of the pump's 80, and the main 1.2 m to spare for a dip. */
START_TEST(the_shutoff_head_is_counted_from_a_wells_water_at_rest)
{
    const char *well = PLAIN_FIELD "; \"static_level\"; 20; \"specific_capacity\"; \"1 m3/h/m\"; "
                                   "\"pump_curve\"; {0;80|8000;55|10000;30}";
    DripGrid shallow = grid_of(farm("valves", laid(with_far_source(well, 0, -1), ONE_PIPE)));
    DripGrid deep = grid_of(farm("valves", laid(with_far_source(well, 0, -1.4), ONE_PIPE)));
    ck_assert_int_eq(row_of(shallow, "relief", ""), 0);
    ck_assert_int_ne(row_of(deep, "relief", ""), 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_sudden_stop_adds_joukowskys_surge_to_the_running_head);
    tcase_add_test(tests, a_slow_valve_makes_a_surge_by_the_length_of_the_main);
    tcase_add_test(tests, still_water_loads_the_main_with_the_whole_head_of_the_source);
    tcase_add_test(tests, a_main_fails_when_the_surge_takes_it_past_its_rating);
    tcase_add_test(tests, a_dip_between_two_nodes_loads_the_main);
    tcase_add_loop_test(tests, the_pump_gives_the_loss_of_every_pipe_and_the_rise_to_the_valve, 0,
                        2);
    tcase_add_test(tests, a_main_in_a_dip_gets_a_relief_valve_against_the_shutoff_head);
    tcase_add_test(tests, the_pump_clears_a_crest_with_the_loss_on_the_way_up_to_it);
    tcase_add_test(tests, a_main_fails_when_its_water_runs_too_fast);
    tcase_add_test(tests, each_pipe_of_the_main_is_judged_by_its_largest_shift);
    tcase_add_test(tests, the_shutoff_head_is_counted_from_a_wells_water_at_rest);
}
