/* The limits that a farm's blocks and pipes must keep, each tried from both sides. */
#include "support/farm.h"
#include "support/laid_farm.h"

#define PN6_M (6e5 / 1000 / 9.80665)

/* Pipes so wide that they lose about a millimetre, which leaves the heads to the ground. */
static const char *without_friction(const char *items, double head_m)
{
    return laid(text_of("%s; \"diameter\"; 100; \"takeoff_coefficient\"; 0", items),
                "valve, A, source, 0, 0, , 1, , %g|submain, A1, A, 0, 39, 300", head_m);
}

/* The valve stands at the source, and its submain runs 100 m to the field. */
static const char *with_long_submain(const char *items, const char *pipe, double head_m)
{
    return laid(items, "valve, A, source, 0, -100, , 1, , %g|submain, A1, A, 0, 39, %s", head_m,
                pipe);
}

/* A ridge half way stands this much above the head that friction has left there. */
static const char *over_a_ridge(double above_m)
{
    double ridge_m = 20 - farm_loss_m(8000, 60, 50) + above_m;
    return with_long_submain(with_far_source(PLAIN_FIELD, 0, ridge_m), "60", 20);
}

START_TEST(a_submain_that_rises_above_its_water_fails_the_farm)
{
    expect_number(farm("passes", over_a_ridge(-0.01)), 1, 0);
    expect_number(farm("passes", over_a_ridge(0.01)), 0, 0);
    expect_words(farm("verdict", over_a_ridge(2.5)),
                 "crosses ground that is 2.5 m above its water");
}
END_TEST

/* The field lies 20 m under the valve. Running water loses 4 m on the way, and still water none. */
START_TEST(a_submain_must_bear_the_head_of_still_water)
{
    const char *items = with_far_source(PLAIN_FIELD "; \"max_head\"; 70", 20, 10);
    const char *under = with_long_submain(items, "PE80 50 PN6", PN6_M - 20.1);
    const char *over = with_long_submain(items, "PE80 50 PN6", PN6_M - 19.9);
    ck_assert_double_eq_tol(figure(grid_of(farm("pipes", under)), 1, "head_max"), PN6_M - 0.1,
                            1e-3);
    expect_number(farm("passes", under), 1, 0);
    expect_number(farm("passes", over), 0, 0);
    expect_words(farm("verdict", over), "a pipe rated for 61.183 m must stand 61.28");
}
END_TEST

/* PVC keeps 0.8 of its rating at 35 C (ISO 1452-2), and polyethylene 0.74 at 40 C (ISO 4427-1). */
START_TEST(warm_water_lowers_the_ratings_of_main_and_submain)
{
    const char *items = laid(with_far_source(PLAIN_FIELD "; \"source_head\"; 50", 0, 0),
                             "valve, A, source, 0, 0, PVC 63 PN6, 1|"
                             "submain, A1, A, 0, 39, PE80 50 PN6");
    const char *warm = text_of("%s; \"temperature\"; 35", items);
    const char *warmer = text_of("%s; \"temperature\"; 40", items);
    ck_assert_double_eq_tol(figure(grid_of(farm("pipes", warm)), 1, "rating"), 0.8 * PN6_M, 1e-6);
    ck_assert_double_eq_tol(figure(grid_of(farm("pipes", warmer)), 2, "rating"), 0.74 * PN6_M,
                            1e-6);
    expect_number(farm("passes", items), 1, 0);
    expect_words(farm("verdict", warm), "is rated for 48.95 m and must stand 50 m");
}
END_TEST

START_TEST(compensating_emitters_may_have_35_m_unless_told_otherwise)
{
    expect_number(farm("passes", without_friction(PLAIN_FIELD, 34.9)), 1, 0);
    expect_number(farm("passes", without_friction(PLAIN_FIELD, 35.1)), 0, 0);
    expect_number(farm("passes", without_friction(PLAIN_FIELD "; \"max_head\"; 40", 35.1)), 1, 0);
}
END_TEST

/* Keller and Karmeli: eu = (1 - 1.27 cv) × the least flow / the mean flow. The rows stand from
 * 0.1 to 3.9 m above the valve, and their flows go with the root of their heads. */
START_TEST(the_uniformity_counts_both_the_emitters_and_their_heads)
{
    const char *items = without_friction(
        PLAIN_FIELD "; \"exponent\"; 0.5; \"cv\"; 0.05; \"slope_across\"; 0.1", 20);
    double mean = 0;
    for (int y = 1; y < 40; y += 2)
        mean += sqrt(20 - 0.1 * y) / 20;
    double eu = (1 - 1.27 * 0.05) * sqrt(20 - 3.9) / mean;
    expect_number(farm("eu", items), eu, 1e-4);
    for (int over = 0; over < 2; over++)
        expect_number(farm("passes", text_of("%s; \"max_flow_variation\"; 0.2; \"min_eu\"; %g",
                                             items, eu + (over ? 0.001 : -0.001))),
                      !over, 0);
}
END_TEST

/* The rows fall 10 m from the submain to their last emitters, and PN4 is 40.79 m. */
START_TEST(a_lateral_must_bear_still_water_at_its_lowest_emitter)
{
    const char *items =
        PLAIN_FIELD "; \"diameter\"; \"LDPE 32 PN4\"; \"slope_along\"; -0.1; \"max_head\"; 70";
    const char *under =
        laid(items, "valve, A, source, 0, 0, , 1, , 30.7|submain, A1, A, 0, 39, 80");
    const char *over = laid(items, "valve, A, source, 0, 0, , 1, , 30.9|submain, A1, A, 0, 39, 80");
    expect_number(farm("passes", under), 1, 0);
    expect_words(farm("verdict", over), "must stand 40.9 m");
}
END_TEST

/* Each block has ten rows. They stand from 0.1 to 1.9 m above their valve, so the block that is
 * set to 10 m is less even than the one that is set to 40 m. */
START_TEST(the_farms_uniformity_is_that_of_its_worst_block)
{
    const char *items =
        laid(PLAIN_FIELD
             "; \"exponent\"; 0.5; \"regulation_head\"; 0; \"cv\"; 0; \"slope_across\"; 0.1; "
             "\"diameter\"; 100; \"takeoff_coefficient\"; 0",
             "valve, A, source, 0, 0, , 1, , %d|submain, A1, A, 0, 19, 300|"
             "valve, B, A, 0, 20, 300, 2, , %d|submain, B1, B, 0, 39, 300",
             _i ? 10 : 40, _i ? 40 : 10);
    double mean = 0;
    for (int y = 1; y < 20; y += 2)
        mean += sqrt(10 - 0.1 * y) / 10;
    expect_number(farm("eu", items), sqrt(10 - 1.9) / mean, 1e-4);
    expect_number(farm("flow_variation", items), 1 - sqrt((10 - 1.9) / (10 - 0.1)), 1e-4);
    expect_number(farm("head_min", items), 10 - 1.9, 1e-3);
    expect_number(farm("head_max", items), 40 - 0.1, 1e-3);
}
END_TEST

START_TEST(the_largest_block_must_pass_through_a_valve)
{
    const char *items = in_three_blocks(PLAIN_FIELD, 1, 2, 3);
    expect_number(farm("passes", text_of("%s; \"max_block_flow\"; 4001", items)), 1, 0);
    expect_words(farm("verdict", text_of("%s; \"max_block_flow\"; 3999", items)),
                 "fail: block B (layout, row 4) takes 4 m3/h");
}
END_TEST

/* The pump has head to spare at the last point of its curve. */
START_TEST(a_shift_must_keep_within_the_source_and_the_pumps_curve)
{
    const char *items = without_friction(PLAIN_FIELD, 10);
    expect_number(farm("passes", text_of("%s; \"source_flow\"; 8010", items)), 1, 0);
    expect_number(farm("passes", text_of("%s; \"source_flow\"; 7990", items)), 0, 0);
    expect_number(farm("passes", text_of("%s; \"pump_curve\"; {0;40|8010;30}", items)), 1, 0);
    expect_words(farm("verdict", text_of("%s; \"pump_curve\"; {0;40|7990;30}", items)),
                 "takes 8 m3/h, and the pump's curve ends at 7.99 m3/h");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_submain_that_rises_above_its_water_fails_the_farm);
    tcase_add_test(tests, a_submain_must_bear_the_head_of_still_water);
    tcase_add_test(tests, warm_water_lowers_the_ratings_of_main_and_submain);
    tcase_add_test(tests, compensating_emitters_may_have_35_m_unless_told_otherwise);
    tcase_add_test(tests, the_uniformity_counts_both_the_emitters_and_their_heads);
    tcase_add_test(tests, a_lateral_must_bear_still_water_at_its_lowest_emitter);
    tcase_add_loop_test(tests, the_farms_uniformity_is_that_of_its_worst_block, 0, 2);
    tcase_add_test(tests, the_largest_block_must_pass_through_a_valve);
    tcase_add_test(tests, a_shift_must_keep_within_the_source_and_the_pumps_curve);
}
