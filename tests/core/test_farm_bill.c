/* Single lines of a farm's bill, by counting and plain geometry. */
#include "support/laid_farm.h"

/* The bill with 100 m of main, and 39 m of submain along the west edge. */
static DripGrid bill_of(const char *items)
{
    return grid_of(farm("quantities",
                        laid(with_far_source(items, 0, 0), "valve, A, source, 0, 0, PVC 63 PN6, 1|"
                                                           "submain, A1, A, 0, 39, PE80 50 PN6")));
}

static double price_of(DripGrid bill, const char *item, const char *size)
{
    return figure(bill, row_of(bill, item, size), "price");
}

/* The cost of the lines whose item starts with these words, or whose group they name. */
static double cost_of(DripGrid bill, const char *words)
{
    double cost = 0;
    for (int row = 1; row < bill.rows; row++)
        if (g_str_has_prefix(drip_grid_at(&bill, row, 0)->text, words) ||
            g_str_equal(drip_grid_at(&bill, row, bill.columns - 1)->text, words))
            cost += figure(bill, row, "cost");
    return cost;
}

/* A headland of 5 m leaves 15 rows of 90 m, each 5 m from the submain. */
#define HEADLAND PLAIN_FIELD "; \"headland\"; 5; \"spare_share\"; 0.2"

START_TEST(the_tube_across_a_headland_is_bought_without_emitters)
{
    DripGrid bill = bill_of(HEADLAND);
    ck_assert_double_eq_tol(billed(bill, "Dripline", ""), 1.2 * 15 * 90, 1e-9);
    ck_assert_double_eq_tol(billed(bill, "Plain tube", ""), 1.2 * 15 * 5, 1e-9);
    ck_assert_int_eq(row_of(bill_of(PLAIN_FIELD), "Plain tube", ""), 0);
}
END_TEST

START_TEST(laterals_of_plain_tube_are_bought_long_enough_to_cross_the_headland)
{
    DripGrid bill = bill_of(HEADLAND "; \"emitter_price\"; 0.1");
    ck_assert_double_eq_tol(billed(bill, "Plain tube", ""), 1.2 * 15 * (90 + 5), 1e-9);
}
END_TEST

START_TEST(every_dripper_of_a_tree_is_bought)
{
    DripGrid bill =
        bill_of(PLAIN_FIELD "; \"spacing\"; 4; \"emitters_per_outlet\"; 3; \"emitter_price\"; 0.1");
    ck_assert_double_eq(billed(bill, "Dripper", ""), 20 * 25 * 3);
}
END_TEST

/* A metre of wall holds π × its mean diameter × its thickness. PVC weighs 1.4 kg/L, and
 * polyethylene 0.95. */
START_TEST(a_pipe_without_a_price_goes_by_its_weight)
{
    DripGrid bill = bill_of(PLAIN_FIELD "; \"plastic_price\"; 10");
    ck_assert_double_eq_tol(price_of(bill, "Pipe", "PVC 63 PN6"),
                            10 * 1.4 * G_PI * (63 - 2) * 2 / 1000, 1e-3);
    ck_assert_double_eq_tol(price_of(bill, "Pipe", "PE80 50 PN6"),
                            10 * 0.95 * G_PI * (50 - 2.4) * 2.4 / 1000, 1e-3);
}
END_TEST

START_TEST(main_and_submain_each_have_their_own_trench)
{
    DripGrid bill = bill_of(PLAIN_FIELD "; \"trench_price\"; 3; \"submain_trench_price\"; 2");
    ck_assert_double_eq(billed(bill, "Trench", "for the main"), 100);
    ck_assert_double_eq(price_of(bill, "Trench", "for the main"), 3);
    ck_assert_double_eq(billed(bill, "Trench", "for submains"), 39);
    ck_assert_double_eq(price_of(bill, "Trench", "for submains"), 2);
}
END_TEST

/* The main runs north, north-west, north, and then east into a last bend of under 6 degrees. */
START_TEST(each_bend_of_the_main_gets_the_nearest_elbow)
{
    const char *items = laid(with_far_source(PLAIN_FIELD, 0, 0),
                             "main, J, source, 0, -80, PVC 63 PN6|main, K, J, -40, -40, PVC 63 PN6|"
                             "main, L, K, -40, -2, PVC 63 PN6|main, M, L, -20, -2, PVC 63 PN6|"
                             "valve, A, M, 0, 0, PVC 63 PN6, 1|submain, A1, A, 0, 39, PE80 50 PN6");
    DripGrid bill = grid_of(farm("quantities", items));
    ck_assert_double_eq(billed(bill, "Elbow, 45", "63 mm"), 2);
    ck_assert_double_eq(billed(bill, "Elbow, 90", "63 mm"), 1);
}
END_TEST

START_TEST(fittings_cost_their_share_of_the_pipe_that_is_bought)
{
    DripGrid bill = bill_of(
        PLAIN_FIELD "; \"plastic_price\"; 10; \"spare_share\"; 0.2; \"fittings_share\"; 0.3");
    double kg = G_PI * (100 * 1.4 * (63 - 2) * 2 + 39 * 0.95 * (50 - 2.4) * 2.4) / 1000;
    ck_assert_double_eq_tol(cost_of(bill, "Fittings"), 0.3 * 1.2 * 10 * kg, 0.1);
}
END_TEST

/* The blocks take 2.4, 4 and 1.6 m3/h. A block's price covers its air and flush valves too. */
START_TEST(like_pieces_at_unlike_prices_stand_in_one_line_with_their_whole_cost)
{
    const char *items = PLAIN_FIELD "; \"valve_price\"; 50; \"valve_flow_price\"; 10";
    DripGrid bill = grid_of(farm("quantities", in_three_blocks(items, 1, 2, 3)));
    ck_assert_double_eq(billed(bill, "Flush valve", ""), 3);
    ck_assert_double_eq_tol(cost_of(bill, "Regulating") + cost_of(bill, "Vacuum") +
                                cost_of(bill, "Flush"),
                            3 * 50 + 10 * (2.4 + 4 + 1.6), 1e-9);
}
END_TEST

START_TEST(a_main_that_parts_three_ways_gets_two_tees)
{
    const char *items = laid(with_far_source(PLAIN_FIELD, 0, 0),
                             "main, J, source, 0, -50, PVC 63 PN6|"
                             "valve, A, J, 0, 0, PVC 63 PN6, 1, 0.5|submain, A1, A, 0, 39, 80|"
                             "valve, B, J, 50, 0, PVC 63 PN6, 2, 0.5|submain, B1, B, 50, 39, 80|"
                             "valve, C, J, 100, 0, PVC 63 PN6, 3, 0.5|submain, C1, C, 100, 39, 80");
    ck_assert_double_eq(billed(grid_of(farm("quantities", items)), "Tee", "63 mm"), 2);
}
END_TEST

/* 95 kg/ha on 0.4 ha, at 200 g/L, are 190 L of stock. The largest shift takes half of it. */
START_TEST(the_stock_tank_holds_the_feed_of_all_the_shifts)
{
    const char *items = in_three_blocks(PLAIN_FIELD "; \"nutrient_dose\"; 95", 1, 2, 3);
    ck_assert_double_eq(billed(grid_of(farm("quantities", items)), "Stock tank", "200 L"), 1);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_tube_across_a_headland_is_bought_without_emitters);
    tcase_add_test(tests, laterals_of_plain_tube_are_bought_long_enough_to_cross_the_headland);
    tcase_add_test(tests, every_dripper_of_a_tree_is_bought);
    tcase_add_test(tests, a_pipe_without_a_price_goes_by_its_weight);
    tcase_add_test(tests, main_and_submain_each_have_their_own_trench);
    tcase_add_test(tests, each_bend_of_the_main_gets_the_nearest_elbow);
    tcase_add_test(tests, fittings_cost_their_share_of_the_pipe_that_is_bought);
    tcase_add_test(tests, like_pieces_at_unlike_prices_stand_in_one_line_with_their_whole_cost);
    tcase_add_test(tests, a_main_that_parts_three_ways_gets_two_tees);
    tcase_add_test(tests, the_stock_tank_holds_the_feed_of_all_the_shifts);
}
