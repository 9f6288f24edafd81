/* DRIP_FARM's headworks, bill, programme and crops. */
#include <string.h>

#include "support/laid_farm.h"

#define LINES                                                                                      \
    "\"row_spacing\"; 2; \"spacing\"; 0.5; \"diameter\"; 14.2; \"flow\"; 1.6; "                    \
    "\"peak_gross_demand\"; 6"
#define FIELD "\"field_length\"; 100; \"field_width\"; 80; \"row_direction\"; 90; " LINES
/* Two blocks of 20 rows of 100 m, fed along the west edge from 60 m away. */
#define LAID                                                                                       \
    FIELD "; \"source_x\"; -60; \"source_y\"; 0; \"takeoff_coefficient\"; 0; \"layout\"; {"        \
          "\"part\"; \"name\"; \"from\"; \"x\"; \"y\"; \"pipe\"; \"shift\"|"                       \
          "\"valve\"; \"A\"; \"source\"; 0.05; 0; \"PVC 63 PN6\"; 1|"                              \
          "\"submain\"; \"A1\"; \"A\"; 0.05; 39; \"PE80 50 PN6\"; |"                               \
          "\"valve\"; \"B\"; \"A\"; 0.05; 40; \"PVC 50 PN6\"; 2|"                                  \
          "\"submain\"; \"B1\"; \"B\"; 0.05; 79; \"PE80 50 PN6\"; }"
#define LIKE_BLOCK                                                                                 \
    LINES "; \"length\"; 100; \"rows\"; 20; \"first_row\"; 1; \"submain_diameter\"; \"PE80 50 "    \
          "PN6\""

static gboolean mentions(const char *formula, const char *words)
{
    DripGrid grid = grid_of(formula);
    for (int i = 0; i < grid.rows * grid.columns; i++)
        if (strstr(words_at(grid, i / grid.columns, i % grid.columns), words) != NULL)
            return TRUE;
    return FALSE;
}

START_TEST(a_bill_counted_by_hand)
{
    static const struct {
        const char *item, *size;
        double quantity;
    } lines[] = {
        {"Dripline", "", 4120},
        {"Take-off", "", 40},
        {"End closure", "", 40},
        {"Pipe", "PVC 63 PN6", 66},
        {"Pipe", "PVC 50 PN6", 42},
        {"Pipe", "PE80 50 PN6", 81},
        {"Tee", "63 mm", 1},
        {"Reducer", "63 mm to 50 mm", 1},
        {"Valve adaptor", "63 mm", 1},
        {"Valve adaptor", "50 mm", 3},
        {"Regulating valve", "1-1/2 in", 2},
        {"Vacuum valve", "", 2},
        {"Flush valve", "50 mm", 2},
        {"Combination air valve", "", 1},
        {"Disc filter", "120 mesh", 1},
        {"Pressure gauge", "", 2},
        {"Submersible pump", "", 1},
        {"Rising pipe", "", 33},
        {"Relief valve", "", 0},
        {"Dripper", "", 0},
    };
    DripGrid bill = grid_of(farm("quantities", LAID "; \"lift\"; 30"));
    double cost = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++)
        ck_assert_msg(billed(bill, lines[i].item, lines[i].size) == lines[i].quantity, "%s %s",
                      lines[i].item, lines[i].size);
    for (int row = 1; row < bill.rows; row++)
        cost += figure(bill, row, "quantity") * figure(bill, row, "price");
    expect_number(farm("cost", LAID "; \"lift\"; 30"), cost, 1e-6);
    ck_assert(mentions(farm("quantities", LAID), "8 coils of 500 m and 120 m"));
    bill = grid_of(farm("quantities", LAID "; \"units\"; \"US\"; \"stick_length\"; \"20 ft\""));
    ck_assert_double_eq(billed(bill, "Pipe", "PVC 63"), 220);
}
END_TEST

START_TEST(nothing_that_is_not_needed)
{
    DripGrid bill = grid_of(farm("quantities", LAID "; \"lift\"; 12; \"pump_power\"; \"3 hp\""));
    ck_assert(billed(bill, "Pump", "") + billed(bill, "Submersible", "") +
                  billed(bill, "Rising", "") ==
              0);
    bill = grid_of(farm("quantities", LAID "; \"emitter_price\"; 0.1"));
    ck_assert(billed(bill, "Dripline", "") == 0 && billed(bill, "Dripper", "") == 8000);
    const char *garden = "\"field_length\"; 25; \"field_width\"; 20; " LINES
                         "; \"nominal_head\"; 1; \"source_head\"; 1.5";
    expect_words(farm("verdict", garden), "pass");
    for (const char *const *item =
             (const char *const[]){"injector", "meter", "Regulating", "gauge", "Pump", NULL};
         *item != NULL; item++)
        ck_assert_msg(!mentions(farm("quantities", garden), *item), "%s", *item);
    expect_number(farm("refills", text_of("%s; \"tank_volume\"; 1000", garden)), 3, 0.01);
    expect_number(farm("tank_volume", text_of("%s; \"storage_days\"; 1.5", garden)), 5000, 0);
}
END_TEST

START_TEST(the_filter_and_the_well_load_the_pump)
{
    double bare_m = number_of(farm("pump_head", LAID "; \"control_loss\"; 0"));
    const char *well = "\"static_level\"; 30; \"specific_capacity\"; \"2 m3/h/m\"";
    expect_number(farm("pump_head", LAID), bare_m + 6, 1e-9);
    expect_number(farm("pump_head", LAID "; \"filter_kv\"; 16"), bare_m + 0.16 * 10.197 + 4.5,
                  0.01);
    expect_number(
        farm("pump_head", text_of(LAID "; \"control_loss\"; 0; %s", well)),
        bare_m + number_of(text_of("DRIP_SOURCE(\"intake_head\"; %s; \"pump_flow\"; 6400)", well)),
        0.01);
    expect_number(farm("mesh", LAID "; \"emitter_passage\"; 0.6"), 200, 0);
    ck_assert(mentions(farm("quantities", LAID "; \"ph\"; 8.2; \"alkalinity\"; 250; \"iron\"; 1"),
                       "Acid pump"));
    ck_assert(mentions(farm("headworks", LAID "; \"ph\"; 8.2; \"alkalinity\"; 250"), "never mix"));
}
END_TEST

/* The exact solver has every emitter of the same block. */
START_TEST(flush_and_travel_as_in_a_block)
{
    static const char *const cases[][2] = {
        {"\"flush_velocity\"; 0.3", "\"slope\"; 0"},
        {"\"flush_velocity\"; 0.5; \"loss_coefficient\"; 0.4; \"flush_end_head\"; 1",
         "\"slope\"; 0"},
        {"\"slope_along\"; 1%; \"slope_across\"; -1%", "\"slope\"; 1%; \"submain_slope\"; -1%"},
        {"\"exponent\"; 0; \"regulation_head\"; 5", "\"inlet_head\"; 12"},
    };
    const char *items = text_of(LAID "; %s", cases[_i][0]);
    const char *block =
        text_of("{\"mean_flow\"; 1.6}; " LIKE_BLOCK "; %s; %s", cases[_i][0], cases[_i][1]);
    DripGrid flushing = grid_of(farm("flushing", items));
    double flow_lph = number_of(text_of("DRIP_BLOCK(\"flush_inflow\"; %s)", block));
    double head_m = number_of(text_of("DRIP_BLOCK(\"flush_inlet_head\"; %s)", block));
    ck_assert_double_eq_tol(figure(flushing, 1, "flush_inflow (L/h)"), flow_lph, 0.02 * flow_lph);
    ck_assert_double_eq_tol(figure(flushing, 1, "flush_inlet_head (m)"), head_m, 0.03 * head_m);
    double main_h = 60.05 * G_PI / 4 * 0.059 * 0.059 / 6.4;
    double travel_h = number_of(text_of("DRIP_BLOCK(\"travel_time\"; %s)", block)) + main_h;
    ck_assert_double_eq_tol(figure(grid_of(farm("fertigation", items)), 1, "travel_time (min)"),
                            60 * travel_h, 0.04 * 60 * travel_h);
}
END_TEST

START_TEST(a_weak_source_flushes_a_few_at_a_time)
{
    DripGrid flushing =
        grid_of(farm("flushing", LAID "; \"source_flow\"; 6500; \"flush_velocity\"; 0.6"));
    ck_assert_double_gt(figure(flushing, 1, "flush_inflow (L/h)"), 6500);
    ck_assert_double_le(figure(flushing, 1, "flow (L/h)"), 6500);
    ck_assert(figure(flushing, 1, "at_once") >= 1 && figure(flushing, 1, "at_once") < 20);
    ck_assert(mentions(farm("advice", LAID "; \"flush_velocity\"; 2"), "too weak to flush"));
}
END_TEST

/* Each block is 0.4 ha and takes 6400 L/h, so 6 mm last 225 minutes. */
START_TEST(the_controllers_programme)
{
    DripGrid programme = grid_of(farm("programme", LAID));
    ck_assert_double_eq_tol(figure(programme, 1, "run_time (min)"), 225, 1.01);
    ck_assert_double_eq(figure(programme, 2, "start (min)"),
                        figure(programme, 1, "run_time (min)"));
    DripGrid feed =
        grid_of(farm("fertigation", LAID "; \"nutrient_dose\"; 23; \"nutrient_fraction\"; "
                                         "46%; \"injection_time\"; 2; \"chlorine_dose\"; 5"));
    ck_assert_double_eq_tol(figure(feed, 2, "fertiliser (kg)"), 20, 0.01);
    ck_assert_double_eq_tol(figure(feed, 2, "rate (L/h)"), 50, 0.02);
    ck_assert_double_eq_tol(figure(feed, 2, "chlorine_volume (L)"), 1.2, 0.01);
    programme = grid_of(farm("programme", LAID "; \"pulses\"; 15"));
    ck_assert_double_eq_tol(figure(programme, 2, "start (min)"), 15, 0.02);
}
END_TEST

START_TEST(valves_that_guard_the_main)
{
    const char *strong = LAID "; \"pump_curve\"; {0; 90|6400; 40|8000; 10}";
    DripGrid valves = grid_of(farm("valves", strong));
    double setting_m = figure(valves, row_of(valves, "relief", ""), "setting (m)");
    ck_assert(setting_m > 40 && setting_m < 61);
    ck_assert(!mentions(farm("valves", text_of("%s; \"lift\"; 30; \"speed_ratio\"; 0.99", strong)),
                        "relief"));
    valves = grid_of(farm("valves",
                          LAID "; \"ground\"; {\"x\"; \"y\"; \"elevation\"|-70; -9; 0|-70; 90; 0|"
                               "-25; -9; 4|-25; 90; 4|-1; -9; 0|-1; 90; 0|110; -9; 0|110; 90; 0}"));
    ck_assert_double_eq_tol(figure(valves, row_of(valves, "air, high point", ""), "x"), -25, 0.01);
}
END_TEST

#define LIST                                                                                       \
    "\"pump_list\"; {\"pump\"; \"flow\"; \"head\"|\"slim\"; 0; 45| ; 3000; 30|\"weak\"; 0; 12| ; " \
    "30000; 8}"

START_TEST(a_farm_for_a_listed_or_a_solar_pump)
{
    expect_words(farm("pump", FIELD "; " LIST), "slim");
    expect_words(farm("verdict", FIELD "; " LIST), "pass");
    const char *solar = LAID "; \"sun_hours\"; 8; \"lift\"; 20";
    double shaft_kw = 9.80665 * 6.4 / 3600 * number_of(farm("pump_head", solar)) / 0.7;
    expect_number(farm("array_power", solar), shaft_kw / 0.8, 0.01);
    expect_words(farm("verdict", LAID "; \"sun_hours\"; 5"), "the shifts take");
}
END_TEST

START_TEST(each_fault_has_a_remedy_that_passes)
{
    static const char *const cases[][4] = {
        {"\"lift\"; 8", "\"pump_place\"; \"surface\"", "cavitate", "\"pump_place\"; \"submerged\""},
        {"\"lift\"; 30", "\"pump_depth\"; 25", "draw air", "\"pump_depth\"; 35"},
        {"\"hours\"; 8", LIST, "no pump of", "\"hours\"; 8"},
        {"\"storage_days\"; 2", "\"tank_volume\"; 1000", "must hold", "\"hours\"; 24"},
        {"\"hours\"; 24", "\"relief_head\"; 5", "relief_head", "\"hours\"; 24"},
    };
    const char *const *each = cases[_i];
    const char *faulty = text_of(FIELD "; %s; %s", each[0], each[1]);
    expect_words(farm("verdict", faulty), each[2]);
    ck_assert(mentions(farm("advice", faulty), "then passes"));
    expect_number(farm("passes", text_of(FIELD "; %s; %s", each[0], each[3])), 1, 0);
}
END_TEST

START_TEST(salt_and_dry_soil_are_warned_of)
{
    /* FAO-29, table 4: tomatoes give 75% with water of 3.4 dS/m. */
    const char *salty = LAID "; \"crop\"; \"tomato\"; \"ec_water\"; 3.4";
    ck_assert_double_eq_tol(figure(grid_of(farm("fields", salty)), 1, "yield"), 0.75, 0.03);
    ck_assert(mentions(farm("advice", salty), "of the yield"));
    ck_assert(mentions(farm("advice", LAID "; \"ec_water\"; 3"), "not known"));
    ck_assert(
        mentions(farm("advice", LAID "; \"soil\"; \"sand\"; \"root_depth\"; 0.3"), "is wetted"));
    ck_assert(
        !mentions(farm("advice", LAID "; \"soil\"; \"loam\"; \"root_depth\"; 1"), "is wetted"));
    /* An emitter waters 1 m2, so it gives 6 L. */
    ck_assert_double_eq_tol(
        figure(grid_of(farm("fields", LAID "; \"pulse_volume\"; 0.35")), 1, "pulses"), 18, 1e-9);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_bill_counted_by_hand);
    tcase_add_test(tests, nothing_that_is_not_needed);
    tcase_add_test(tests, the_filter_and_the_well_load_the_pump);
    tcase_add_loop_test(tests, flush_and_travel_as_in_a_block, 0, 4);
    tcase_add_test(tests, a_weak_source_flushes_a_few_at_a_time);
    tcase_add_test(tests, the_controllers_programme);
    tcase_add_test(tests, valves_that_guard_the_main);
    tcase_add_test(tests, a_farm_for_a_listed_or_a_solar_pump);
    tcase_add_loop_test(tests, each_fault_has_a_remedy_that_passes, 0, 5);
    tcase_add_test(tests, salt_and_dry_soil_are_warned_of);
}
