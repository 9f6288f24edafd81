/* DRIP_PUMP, DRIP_SOURCE and DRIP_NPSH. */
#include "support/expect.h"

/* H = 50 - Q^2 / 20 and an efficiency of 0.75 x (2 - x), x = Q / 20, with Q in m3/h. */
#define HEADER "\"Flow (m3/h)\"; \"Head\"; \"Efficiency\"; \"NPSHr\""
#define CURVE                                                                                      \
    "\"pump_curve\"; {" HEADER                                                                     \
    "|0; 50; 0; |10; 45; 56.25; 1.5|20; 30; 75; 3|25; 18.75; 70.3125; 4.125}"
#define LIST                                                                                       \
    "\"pump_list\"; {\"Pump\"; \"Flow (m3/h)\"; \"Head\"; \"Efficiency\"; \"Price\"; \"NPSH\"|"    \
    "\"small\"; 0; 25; ; 300; | ; 12; 15; 50; ; 2| \"cheap\"; 0; 42; ; 400; | ; 10; 34; 45; ; 2|"  \
    "\"good\"; 0; 40; ; 900; | ; 10; 32; 70; ; 5}; \"pump_flow\"; 10000"

static const char *pump(const char *result, const char *items)
{
    return text_of("DRIP_PUMP(\"%s\"; %s)", result, items);
}

static const char *source(const char *result, const char *items)
{
    return text_of("DRIP_SOURCE(\"%s\"; %s)", result, items);
}

static double water_kw(double flow_m3_h, double head_m)
{
    return 9.80665 * flow_m3_h / 3600 * head_m;
}

START_TEST(between_the_points_of_a_parabola)
{
    const char *duty = CURVE "; \"pump_flow\"; \"15 m3/h\"";
    expect_number(pump("head", duty), 38.75, 1e-9);
    expect_number(pump("efficiency", duty), 0.703125, 1e-9);
    expect_number(pump("npsh_required", duty), 2.125, 1e-9);
    expect_number(pump("shaft_power", duty), water_kw(15, 38.75) / 0.703125, 1e-9);
    expect_number(pump("motor", duty), 3, 0);
    expect_number(pump("efficiency", CURVE "; \"pump_flow\"; 4000"), 0.27, 1e-9);
    expect_number(pump("flow", CURVE "; \"pump_head\"; 38.75"), 15000, 1e-6);
    expect_number(pump("shutoff_head", "\"pump_curve\"; {10000; 45|20000; 30}"), 50, 1e-9);
    expect_no_solution(pump("head", CURVE "; \"pump_flow\"; 26000"), "off the pump's curve");
    expect_no_solution(pump("flow", CURVE "; \"pump_head\"; 51"), "off the pump's curve");
    expect_refused(pump("energy", duty), "annual_hours");
}
END_TEST

START_TEST(another_speed_impeller_or_number)
{
    /* Crane, example 7.33. */
    const char *crane = "\"pump_curve\"; {\"gpm\"; \"ft\"; \"\"|400; 126; }";
    const char *powered =
        "\"pump_curve\"; {\"flow (gpm)\"; \"head (ft)\"; \"power (bhp)\"|400; 126; "
        "17.5}; \"speed_ratio\"; 0.4857143; \"pump_head\"; \"29.726 ft\"";
    expect_number(pump("flow (gpm)", powered), 194.3, 0.05);
    expect_number(pump("shaft_power (bhp)", powered), 2.0, 0.01);
    expect_number(pump("estimated", crane), 1, 0);
    const char *trimmed = CURVE "; \"impeller_ratio\"; 0.9; \"pump_flow\"; 18000";
    expect_number(pump("head", trimmed), 0.81 * 30, 1e-9);
    expect_number(pump("npsh_required", trimmed), 1 + 18 * 18 / 200.0, 1e-9);
    expect_number(pump("npsh_required", CURVE "; \"speed_ratio\"; 0.9; \"pump_flow\"; 18000"),
                  0.81 * 3, 1e-9);
    const char *two = CURVE "; \"pumps_in_parallel\"; 2; \"pump_flow\"; 40000";
    expect_number(pump("head", two), 30, 1e-9);
    expect_number(pump("shaft_power", two), 2 * water_kw(20, 30) / 0.75, 1e-9);
    expect_number(pump("head", CURVE "; \"pumps_in_series\"; 3; \"pump_flow\"; 20000"), 90, 1e-9);
    expect_refused(pump("head", CURVE "; \"speed_ratio\"; 2900"), "speed_ratio");
}
END_TEST

/* Maurer, the vignette of the R package hydraulics, section 6. */
START_TEST(an_operating_point_on_a_fitted_curve)
{
    const char *items = "\"pump_curve\"; {\"gpm\"; \"ft\"|0; 81|5000; 60|7850; 20}; \"curve_fit\"; "
                        "\"parabola\"; \"static_head\"; \"30 ft\"; \"pump_flow\"; \"10 cfs\"; "
                        "\"pump_head\"; \"46.03 ft\"";
    expect_number(pump("operating_flow (cfs)", items), 12.051, 0.01);
    expect_number(pump("operating_head (ft)", items), 53.285, 0.03);
}
END_TEST

/* 50 r^2 - 5 = 27 at r = 0.8, where the pump works as at 12.5 m3/h. */
START_TEST(a_drive_saves_the_throttled_head)
{
    const char *items = CURVE "; \"pump_flow\"; 10000; \"pump_head\"; 27; \"drive\"; \"variable\"; "
                              "\"annual_hours\"; 1000; \"energy_price\"; 0.2";
    double fixed_kw = water_kw(10, 45) / 0.5625;
    double slowed_kw = water_kw(10, 27) / (0.75 * 0.625 * 1.375) / 0.96;
    expect_number(pump("speed", items), 0.8, 1e-9);
    expect_number(pump("energy", items), 1000 * slowed_kw, 1e-5);
    expect_number(pump("drive_saving", items), 1 - slowed_kw / fixed_kw, 1e-9);
    expect_number(pump("drive_worth", items), 2000 * (fixed_kw - slowed_kw), 1e-5);
    expect_number(pump("drive_saving", CURVE "; \"pump_flow\"; 20000; \"pump_head\"; 30"),
                  1 - 1 / 0.96, 1e-9);
    expect_words(pump("verdict", CURVE "; \"duties\"; {10000; 20|20000; 32}"), "2 m short");
}
END_TEST

/* At 0.8 of its speed the pump works as at 12.5 m3/h, where its curve asks for 1 + Q^2 / 200. */
START_TEST(a_drive_lowers_the_npsh_with_the_square_of_the_speed)
{
    const char *items = CURVE "; \"pump_flow\"; 10000; \"pump_head\"; 27; \"drive\"; \"variable\"";
    expect_number(pump("npsh_required", items), 0.8 * 0.8 * (1 + 12.5 * 12.5 / 200), 1e-9);
}
END_TEST

START_TEST(the_best_of_a_list)
{
    const char *costed = LIST "; \"pump_head\"; 30; \"energy_price\"; 0.1; \"annual_hours\"; ";
    expect_words(pump("pump", LIST "; \"pump_head\"; 30"), "good");
    /* "good" saves 0.81 kW, which repays 500 in ten years of 615 hours. */
    expect_words(pump("pump", text_of("%s600", costed)), "cheap");
    expect_words(pump("pump", text_of("%s630", costed)), "good");
    expect_words(pump("pump", LIST "; \"pump_head\"; 30; \"npsh_available\"; 5.5"), "cheap");
    expect_no_solution(pump("pump", LIST "; \"pump_head\"; 35"), "no pump");
    DripGrid table = grid_of(pump("pumps", LIST "; \"pump_head\"; 35"));
    ck_assert_str_eq(drip_grid_at(&table, 2, 1)->text, "short of head");
    ck_assert_double_eq_tol(number_at(table, 2, 2), -1, 1e-9);
}
END_TEST

/* Two of "good" cost 1000 more than two of "cheap" and save 1.62 kW, so 615 hours still repay. */
START_TEST(pumps_side_by_side_are_each_paid_for)
{
    const char *costed =
        LIST "; \"pumps_in_parallel\"; 2; \"pump_flow\"; 20000; \"pump_head\"; 30; "
             "\"energy_price\"; 0.1; \"annual_hours\"; ";
    expect_words(pump("pump", text_of("%s600", costed)), "cheap");
    expect_words(pump("pump", text_of("%s630", costed)), "good");
}
END_TEST

START_TEST(curves_as_makers_print_them)
{
    const char *humped = "\"pump_curve\"; {0; 32|2000; 33|4000; 31|8000; 22}";
    expect_number(pump("shutoff_head", humped), 33, 0);
    expect_number(pump("head", text_of("%s; \"pump_flow\"; 2000", humped)), 32, 0);
    expect_refused(pump("head", "\"pump_curve\"; {0; 10|2000; 33|4000; 31}"), "rises");
    expect_refused(pump("head", "\"pump_curve\"; {\"flow\"; \"head\"; \"power\"|36000; 30; 1}"),
                   "no pump is so efficient");
    expect_refused(pump("head", "\"pump_flow\"; 1"), "give pump_curve");
}
END_TEST

/* An ordinary 3 hp pump that lifts 12 m. */
START_TEST(power_alone_is_cautious)
{
    static const double points[][2] = {{7, 43}, {11, 38}, {14, 33}, {18, 25}};
    for (gsize i = 0; i < G_N_ELEMENTS(points); i++) {
        const char *items = text_of("\"pump_power\"; \"3 hp\"; \"lift\"; 12; \"pump_flow\"; %d",
                                    (int)(1000 * points[i][0]));
        double share = number_of(pump("head", items)) / points[i][1];
        ck_assert(share > 0.75 && share < 1);
        ck_assert_double_gt(number_of(pump("shutoff_head", items)), 48);
        expect_words(pump("verdict", items), "estimate");
    }
}
END_TEST

/* Steam tables give 2.339 kPa and 998.2 kg/m3 at 20 C, and 19.95 and 983.2 at 60 C; the standard
 * atmosphere has 79.5 kPa at 2000 m. */
START_TEST(suction_with_altitude_and_temperature)
{
    expect_number("DRIP_NPSH(3; 1)", (101.325 - 2.339) / 0.9982 / 9.80665 - 4, 0.01);
    expect_number("DRIP_NPSH(-2; 0.5; 2000; 60)", (79.5 - 19.95) / 0.9832 / 9.80665 + 1.5, 0.04);
    expect_refused("DRIP_NPSH(3; -1)", "suction_loss");
    const char *crane =
        "\"lift\"; \"13.455 ft\"; \"suction_loss\"; \"6 ft\"; \"temperature\"; \"60 "
        "F\"; \"npsh_required\"; \"20 ft\"; \"npsh_margin\"; \"6 ft\"";
    expect_number(source("npsh_available (ft)", crane), 13.9, 0.1);
    expect_number(source("max_lift (ft)", crane), 13.455 + 13.9 - 26, 0.1);
    expect_words(source("verdict", crane), "cavitate");
    expect_number(source("submerged", "\"lift\"; 4; \"pump_flow\"; 10000"), 0, 0);
    expect_number(source("submerged", "\"lift\"; 4; \"pump_flow\"; 10000; \"elevation\"; 3000"), 1,
                  0);
}
END_TEST

START_TEST(a_well_and_its_riser)
{
    const char *well = "\"static_level\"; \"100 ft\"; \"specific_capacity\"; \"12 gpm/ft\"; "
                       "\"pump_flow\"; \"600 gpm\"; \"friction\"; \"hazen-williams\"";
    double flow = 600 * 3.785411784 / 60000;
    double velocity = flow / (G_PI / 4 * 0.04);
    expect_number(source("drawdown (ft)", well), 50, 1e-9);
    expect_number(source("intake_diameter", well), 200, 0);
    expect_number(source("intake_loss", well),
                  10.67 * 48.72 * pow(flow / 150, 1.852) / pow(0.2, 4.871) +
                      130 * 0.014 * velocity * velocity / 19.613,
                  0.005);
    expect_words(source("verdict", text_of("%s; \"pump_depth\"; 40", well)), "pump_depth to 49 m");
    expect_refused(source("lift", "\"static_level\"; 30"), "specific_capacity");
}
END_TEST

START_TEST(a_tank_and_its_falling_level)
{
    const char *garden = "\"daily_volume\"; \"2.6 m3\"; \"pump_flow\"; 650";
    expect_number(source("tank_volume", garden), 3000, 0);
    expect_number(source("refills", text_of("%s; \"tank_volume\"; 1000", garden)), 2.6, 1e-9);
    /* In the 4 hours of drawing, the supply adds 800 L. */
    expect_number(source("storage", text_of("%s; \"source_flow\"; 200", garden)), 1800, 1e-9);
    expect_number(source("storage", text_of("%s; \"storage_days\"; 3", garden)), 7800, 1e-9);
    expect_words(source("verdict", text_of("%s; \"source_flow\"; 100", garden)), "only 2400 L");
    /* Torricelli: t = 2 A (√H1 − √H0) / k, with A = 1000 L/m and k = 650. */
    expect_number(
        source("emptying_time", text_of("%s; \"source_head\"; 1; \"tank_height\"; 3", garden)),
        2000.0 / 650, 1e-9);
}
END_TEST

START_TEST(the_santa_maria_well)
{
    const char *well =
        "\"daily_volume\"; \"1200 gal\"; \"sun_hours\"; 4.9; \"pump_head\"; \"170 ft\"; "
        "\"pump_efficiency\"; 34%; \"module_power\"; \"265.5 W\"";
    expect_number(source("solar_flow (gpm)", well), 4.1, 0.05);
    expect_number(source("array_power (W)", well), 1.8 * 265.5, 0.05 * 265.5);
    expect_number(source("modules", well), 2, 0);
    expect_refused(source("array_power", "\"daily_volume\"; 5000; \"sun_hours\"; 5"), "pump_head");
}
END_TEST

/* Lifting 36 m3 by 50 m in 5 h takes 981 W, so the array needs 981 / 0.7 / 0.8 = 1751 W. */
START_TEST(a_part_of_a_solar_module_counts_as_a_whole_one)
{
    const char *well = "\"daily_volume\"; 36000; \"sun_hours\"; 5; \"pump_head\"; 50; "
                       "\"pump_efficiency\"; 70%; \"module_power\"; ";
    expect_number(source("modules", text_of("%s0.43", well)), 5, 0);
    expect_number(source("modules", text_of("%s0.44", well)), 4, 0);
}
END_TEST

START_TEST(a_submerged_pump_needs_a_metre_of_water_over_it)
{
    const char *well = "\"lift\"; 30; \"pump_flow\"; 10000; \"pump_depth\"; ";
    expect_words(source("verdict", text_of("%s31.05", well)), "pass");
    expect_words(source("verdict", text_of("%s30.95", well)), "draw air");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, between_the_points_of_a_parabola);
    tcase_add_test(tests, another_speed_impeller_or_number);
    tcase_add_test(tests, an_operating_point_on_a_fitted_curve);
    tcase_add_test(tests, a_drive_saves_the_throttled_head);
    tcase_add_test(tests, a_drive_lowers_the_npsh_with_the_square_of_the_speed);
    tcase_add_test(tests, the_best_of_a_list);
    tcase_add_test(tests, pumps_side_by_side_are_each_paid_for);
    tcase_add_test(tests, curves_as_makers_print_them);
    tcase_add_test(tests, power_alone_is_cautious);
    tcase_add_test(tests, suction_with_altitude_and_temperature);
    tcase_add_test(tests, a_well_and_its_riser);
    tcase_add_test(tests, a_tank_and_its_falling_level);
    tcase_add_test(tests, the_santa_maria_well);
    tcase_add_test(tests, a_part_of_a_solar_module_counts_as_a_whole_one);
    tcase_add_test(tests, a_submerged_pump_needs_a_metre_of_water_over_it);
}
