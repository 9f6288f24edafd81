/* A farm's pump: the filter that loads it, its motor, its price and its energy. */
#include "support/laid_farm.h"

/* The valve stands at the source and is set to 15 m. With its own 2 m and 5 m for the headworks,
 * the pump lifts 8 m3/h by 22 m. */
#define PUMPED PLAIN_FIELD "; \"control_loss\"; 5"
#define WATER_KW (9.80665 * 8 / 3600 * 22)

static const char *at_the_source(const char *items)
{
    return laid(items, "valve, A, source, 0, 0, , 1, , 15|submain, A1, A, 0, 39, 80");
}

/* The shaft takes 0.675 or 0.685 kW, and a tenth more is 0.743 or 0.753 kW. */
START_TEST(the_motor_is_the_next_size_with_a_tenth_in_hand)
{
    const char *better = at_the_source(PUMPED "; \"pump_efficiency\"; 0.71");
    const char *worse = at_the_source(PUMPED "; \"pump_efficiency\"; 0.7");
    expect_number(farm("pump_power", worse), WATER_KW / 0.7, 1e-9);
    expect_number(farm("motor", better), 0.75, 0);
    expect_number(farm("motor", worse), 1.1, 0);
}
END_TEST

/* At an efficiency of a half the shaft takes 0.96 kW, for a motor of 1.1 kW. */
START_TEST(a_pump_costs_a_fixed_sum_and_more_for_each_kw_of_its_motor)
{
    const char *items = at_the_source(
        PUMPED "; \"pump_efficiency\"; 0.5; \"pump_price\"; 200; \"pump_power_price\"; 300");
    DripGrid bill = grid_of(farm("quantities", items));
    ck_assert_double_eq_tol(figure(bill, row_of(bill, "Pump", ""), "cost"), 200 + 300 * 1.1, 1e-9);
}
END_TEST

#define METERED                                                                                    \
    PUMPED "; \"pump_efficiency\"; 0.6; \"motor_efficiency\"; 0.85; \"energy_price\"; 0.2; "       \
           "\"years\"; 8"
#define HOURLY_COST (0.2 * WATER_KW / 0.6 / 0.85)

START_TEST(the_energy_of_every_year_is_paid_for_with_the_motors_loss)
{
    expect_number(farm("energy_cost", at_the_source(METERED "; \"peak_days\"; 120")),
                  HOURLY_COST * 3 * 120 * 8, 1e-6);
    expect_number(farm("energy_cost", at_the_source(METERED "; \"annual_hours\"; 500")),
                  HOURLY_COST * 500 * 8, 1e-6);
}
END_TEST

START_TEST(each_years_energy_is_discounted_from_the_end_of_that_year)
{
    const char *items = at_the_source(METERED "; \"annual_hours\"; 500; \"discount_rate\"; 0.05");
    double worth = 0;
    for (int year = 1; year <= 8; year++)
        worth += HOURLY_COST * 500 / pow(1.05, year);
    expect_number(farm("energy_cost", items), worth, 1e-6);
}
END_TEST

/* A Kv of 40 loses (8 / 40)^2 bar while it is clean. A pump allows 3.5 m more for dirt and 1 m for
 * a meter. A low source cannot spare those, so its filter is cleaned when the loss has doubled. */
START_TEST(a_filter_may_foul_less_under_a_low_source_than_behind_a_pump)
{
    const char *items = at_the_source(PLAIN_FIELD "; \"filter_kv\"; 40");
    double clean_m = 0.04 * 1e5 / 1000 / 9.80665;
    expect_number(farm("control_loss", items), clean_m + 3.5 + 1, 2e-3);
    expect_number(farm("control_loss", text_of("%s; \"source_head\"; 20", items)), 2 * clean_m,
                  2e-3);
}
END_TEST

/* Each of two pumps lifts 4 m3/h by 24 m. Its shaft takes 0.523 kW, and a tenth more is 0.575. */
START_TEST(pumps_side_by_side_each_have_a_motor_for_their_share)
{
    const char *items = at_the_source(PUMPED "; \"pump_curve\"; {0;30|4000;24|6000;15}; "
                                             "\"pumps_in_parallel\"; 2; \"pump_efficiency\"; 0.5");
    expect_number(farm("pump_power", items), 2 * 9.80665 * 4 / 3600 * 24 / 0.5, 1e-9);
    expect_number(farm("motor", items), 0.75, 0);
}
END_TEST

/* A choice between an efficient pump that needs this NPSH and a wasteful one that needs 2 m. */
static const char *with_a_choice(double npsh_m)
{
    return at_the_source(text_of(PUMPED
                                 "; \"lift\"; 4; \"suction_loss\"; 1; \"pump_list\"; "
                                 "{\"pump\";\"flow\";\"head\";\"efficiency\";\"npsh\"|"
                                 "\"keen\";0;40;;|;8000;30;70;%g|\"safe\";0;40;;|;8000;30;50;2}",
                                 npsh_m));
}

/* At sea level and 20 C the air holds up (101.3 - 2.34) kPa, or 10.11 m of water. The lift and its
 * loss leave 5.11 m, and the margin of 0.6 m leaves 4.51. */
START_TEST(a_listed_pump_is_passed_over_when_it_would_use_the_npsh_margin)
{
    expect_number(farm("npsh_available", with_a_choice(4.45)), 5.11, 0.01);
    expect_words(farm("pump", with_a_choice(4.45)), "keen");
    expect_words(farm("pump", with_a_choice(4.55)), "safe");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_motor_is_the_next_size_with_a_tenth_in_hand);
    tcase_add_test(tests, a_pump_costs_a_fixed_sum_and_more_for_each_kw_of_its_motor);
    tcase_add_test(tests, the_energy_of_every_year_is_paid_for_with_the_motors_loss);
    tcase_add_test(tests, each_years_energy_is_discounted_from_the_end_of_that_year);
    tcase_add_test(tests, a_filter_may_foul_less_under_a_low_source_than_behind_a_pump);
    tcase_add_test(tests, pumps_side_by_side_each_have_a_motor_for_their_share);
    tcase_add_test(tests, a_listed_pump_is_passed_over_when_it_would_use_the_npsh_margin);
}
