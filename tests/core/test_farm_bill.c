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

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_tube_across_a_headland_is_bought_without_emitters);
    tcase_add_test(tests, laterals_of_plain_tube_are_bought_long_enough_to_cross_the_headland);
    tcase_add_test(tests, every_dripper_of_a_tree_is_bought);
    tcase_add_test(tests, a_pipe_without_a_price_goes_by_its_weight);
    tcase_add_test(tests, main_and_submain_each_have_their_own_trench);
    tcase_add_test(tests, each_bend_of_the_main_gets_the_nearest_elbow);
}
