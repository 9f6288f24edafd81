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

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_motor_is_the_next_size_with_a_tenth_in_hand);
    tcase_add_test(tests, a_pump_costs_a_fixed_sum_and_more_for_each_kw_of_its_motor);
    tcase_add_test(tests, the_energy_of_every_year_is_paid_for_with_the_motors_loss);
    tcase_add_test(tests, each_years_energy_is_discounted_from_the_end_of_that_year);
    tcase_add_test(tests, a_filter_may_foul_less_under_a_low_source_than_behind_a_pump);
}
