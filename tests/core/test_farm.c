/* DRIP_FARM: given layouts against DRIP_BLOCK and hand arithmetic, and what every proposal keeps.
 */
#include <string.h>

#include "support/laid_farm.h"

#define TAPE "\"spacing\"; 0.5; \"diameter\"; 16; \"flow\"; 2"
#define CROP TAPE "; \"row_spacing\"; 2; \"peak_gross_demand\"; 6"
#define PLOT "\"field_length\"; 120; \"field_width\"; 40; " CROP
#define HEADER "\"part\";\"name\";\"from\";\"x\";\"y\";\"pipe\";\"direction\"|\"rows\";;;;;;90|"
#define ONE_BLOCK "\"valve\";1;\"source\";60;0;60;|\"submain\";\"a\";1;60;39;45;"
#define AN_L                                                                                       \
    "\"outline\"; {\"hole\";\"x\";\"y\"|;0;0|;160;0|;160;50|;70;50|;70;110|;0;110|"                \
    "\"pond\";25;20|\"pond\";45;20|\"pond\";40;38}; \"ground\"; "                                  \
    "{\"x\";\"y\";\"elevation\"|0;0;10|"                                                           \
    "160;0;11|160;110;10.2|0;110;9.4|60;45;10.9}; \"hours\"; 20; " CROP

static const char *literal(const DripCell *cell)
{
    if (cell->kind == DRIP_CELL_NUMBER)
        return text_of("%s", drip_digits(cell->number, 17).text);
    return text_of("\"%s\"", cell->kind == DRIP_CELL_TEXT ? cell->text : "");
}

static const char *text_at(DripGrid table, int row, const char *name)
{
    return literal(drip_grid_at(&table, row, column_of(table, name)));
}

/* The items with their proposed layout given back, less one column. */
static const char *with_layout(const char *items, const char *cleared)
{
    DripGrid table = grid_of(farm("layout", items));
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < table.rows * table.columns; i++) {
        gboolean blank =
            i >= table.columns && strcmp(table.cells[i % table.columns].text, cleared) == 0;
        g_string_append_printf(text, "%s%s", i % table.columns > 0 ? ";" : "|",
                               blank ? "" : literal(&table.cells[i]));
    }
    return text_of("%s; \"layout\"; {%s}", items, text->str + 1);
}

static const char *const settings[] = {
    "\"mean_flow\"; 2",
    "\"inlet_head\"; 13; \"exponent\"; 0.46; \"loss_coefficient\"; 0.4",
    "\"mean_flow\"; 2; \"exponent\"; 0; \"regulation_head\"; 6; \"friction\"; \"hazen-williams\"",
};

START_TEST(a_block_on_a_plane_is_that_of_drip_block)
{
    const char *items = text_of(
        PLOT "; \"slope_along\"; 0.004; \"slope_across\"; -0.01; \"takeoff_coefficient\"; 0;"
             "\"layout\"; {" HEADER ONE_BLOCK "}; %s",
        settings[_i]);
    const char *block = text_of(
        TAPE "; \"length\"; 60; \"slope\"; 0.004; \"sides\"; 2; \"rows\"; 20; \"row_spacing\"; 2;"
             "\"first_row\"; 1; \"submain_diameter\"; 45; \"submain_slope\"; -0.01; %s",
        settings[_i]);
    static const char *const columns[][2] = {{"flow", "inflow"},
                                             {"valve_head", "inlet_head"},
                                             {"head_min", "head_min"},
                                             {"head_max", "head_max"},
                                             {"velocity_max", "velocity_max"}};
    DripGrid blocks = grid_of(farm("blocks", items));
    for (gsize i = 0; i < G_N_ELEMENTS(columns); i++)
        ck_assert_double_eq_tol(figure(blocks, 1, columns[i][0]),
                                number_of(text_of("DRIP_BLOCK(\"%s\"; %s)", columns[i][1], block)),
                                2e-3);
    expect_number(farm("flow_variation", items),
                  number_of(text_of("DRIP_BLOCK(\"flow_variation\"; %s)", block)), 1e-6);
}

#define COMPENSATING                                                                               \
    PLOT "; \"exponent\"; 0; \"regulation_head\"; 8; \"layout\"; {" HEADER ONE_BLOCK "}"

static double valve_head(const char *items)
{
    return figure(grid_of(farm("blocks", items)), 1, "valve_head");
}

START_TEST(a_take_off_loses_its_velocity_heads)
{
    double velocity = 240 / 3.6e6 / (G_PI / 4 * 0.016 * 0.016);
    ck_assert_double_eq_tol(valve_head(COMPENSATING "; \"takeoff_coefficient\"; 10") -
                                valve_head(COMPENSATING "; \"takeoff_coefficient\"; 0"),
                            10 * velocity * velocity / (2 * 9.80665), 1e-5);
}

#define SUPPLY                                                                                     \
    "; \"friction\"; \"hazen-williams\"; \"control_loss\"; 3; \"valve_loss\"; 1; \"source_x\"; "   \
    "60; \"source_y\"; -200"

START_TEST(the_pump_gives_every_loss_and_clears_a_crest)
{
    double loss_m = 200 * 10.667 * pow(9600 / 3.6e6 / 150, 1.852) / pow(0.060, 4.871);
    const char *level = COMPENSATING SUPPLY;
    expect_number(farm("pump_flow", level), 9600, 1e-6);
    expect_number(farm("pump_head", level), 3 + loss_m + 1 + valve_head(level), 1e-6);
    expect_number(farm("run_time", level), 6 * 4800 / 9600.0, 1e-9);
    /* A ridge of 30 m half way, which no node stands on. */
    const char *ridge = COMPENSATING SUPPLY
        "; \"ground\"; {\"x\";\"y\";\"elevation\"|0;-200;0|120;-200;0|0;-100;30|120;-100;30|"
        "0;-1;0|120;-1;0|0;40;0|120;40;0}";
    expect_number(farm("pump_head", ridge), 3 + loss_m / 2 + 30, 1e-6);
}

START_TEST(a_low_uniformity_lengthens_the_run)
{
    /* eu = 1 - 1.27 × 0.15, against the 90% that the demand allows for. */
    expect_number(farm("run_time", COMPENSATING "; \"cv\"; 0.15"), 3 * 0.9 / 0.8095, 1e-9);
}

static const char *const jobs[] = {
    AN_L,
    AN_L "; \"exponent\"; 0; \"regulation_head\"; 7; \"headland\"; 3; \"laterals_per_row\"; 2; "
         "\"source_flow\"; 5000; \"max_block_flow\"; 4500",
    PLOT
    "; \"slope_along\"; -0.002; \"hours\"; 13; \"lift\"; 5; \"pump_curve\"; {0;32|4000;27|8000;14}",
    PLOT "; \"source_head\"; 3; \"valve_setting\"; \"available\"",
    PLOT "; \"min_eu\"; 0.92; \"cv\"; 0.05; \"source_x\"; -600; \"source_y\"; 0; \"slope_along\"; "
         "-0.1; \"row_direction\"; 0",
};

START_TEST(a_layout_that_is_given_back_yields_the_same_design)
{
    const char *given = with_layout(jobs[_i], "");
    expect_words(farm("verdict", jobs[_i]), "pass");
    ck_assert_str_eq(words_of(farm("stamp", given)), words_of(farm("stamp", jobs[_i])));
    expect_number(farm("total_cost", given), number_of(farm("total_cost", jobs[_i])), 1e-6);
    for (int i = 0; i < 2; i++) {
        const char *open = with_layout(jobs[_i], i == 0 ? "pipe" : "shift");
        expect_words(farm("verdict", open), "pass");
        ck_assert_double_lt(number_of(farm("total_cost", open)),
                            1.1 * number_of(farm("total_cost", jobs[_i])));
    }
}

START_TEST(a_proposal_waters_the_whole_field_in_its_hours)
{
    DripGrid blocks = grid_of(farm("blocks", AN_L));
    DripGrid shifts = grid_of(farm("shifts", AN_L));
    double area = 160 * 50 + 70 * 60 - 20 * 18 / 2.0;
    double litres = 0;
    double hours = 0;
    for (int row = 1; row < blocks.rows; row++) {
        litres += figure(blocks, row, "flow") * figure(blocks, row, "run_time");
        ck_assert_double_le(figure(blocks, row, "flow_variation"), 0.1);
        ck_assert_double_eq_tol(figure(blocks, row, "flow"), 2 * figure(blocks, row, "emitters"),
                                0.01);
        ck_assert_double_ge(figure(blocks, row, "main_head"),
                            figure(blocks, row, "valve_head") + 2 - 1e-6);
    }
    for (int row = 1; row < shifts.rows; row++)
        hours += figure(shifts, row, "run_time");
    expect_number(farm("area", AN_L), area, 1e-6);
    expect_number(farm("lateral_pipe", AN_L), area / 2, 0.01 * area / 2);
    ck_assert_double_eq_tol(litres, 6 * area, 0.003 * 6 * area);
    ck_assert_double_le(hours, 20);
}

START_TEST(no_main_widens_downstream_or_runs_too_fast)
{
    DripGrid pipes = grid_of(farm("pipes", jobs[_i]));
    for (int row = 1; row < pipes.rows; row++) {
        gboolean is_main = strcmp(text_at(pipes, row, "part"), "\"main\"") == 0;
        ck_assert_double_le(figure(pipes, row, "velocity"), is_main ? 1.5 : 2);
        ck_assert_double_le(figure(pipes, row, "head_max"), figure(pipes, row, "rating"));
        for (int before = 1; is_main && before < row; before++)
            if (strcmp(text_at(pipes, before, "to"), text_at(pipes, row, "from")) == 0)
                ck_assert_double_le(number_of(text_of("DRIP_PIPE(\"outside_diameter\"; %s)",
                                                      text_at(pipes, row, "pipe"))),
                                    number_of(text_of("DRIP_PIPE(\"outside_diameter\"; %s)",
                                                      text_at(pipes, before, "pipe"))));
    }
}

START_TEST(looking_at_a_shift_changes_nothing)
{
    DripGrid shifts = grid_of(farm("shifts", AN_L));
    ck_assert_int_gt(shifts.rows, 2);
    ck_assert_str_eq(words_of(farm("stamp", AN_L "; \"shift\"; 2")), words_of(farm("stamp", AN_L)));
    expect_number(farm("inflow", AN_L "; \"shift\"; 2"), figure(shifts, 2, "flow"), 1e-9);
    expect_refused(farm("inflow", AN_L "; \"shift\"; 60"), "no block runs in shift 60");
}

#define CLUSTERS                                                                                   \
    "\"field_length\"; 60; \"field_width\"; 20; \"row_spacing\"; 2; \"spacing\"; 0.5; "            \
    "\"diameter\"; 16; \"peak_gross_demand\"; 6; \"emitters\"; {0.6;0.5;2}"

static const struct {
    const char *items, *fault, *advice;
} failing[] = {
    {PLOT "; \"hours\"; 2", "the shifts take 3 h", "Run for 3.5 h"},
    {PLOT "; \"hours\"; 5; \"source_flow\"; 8000", "the ", "spacing of 0.6 m"},
    {PLOT "; \"hours\"; 5; \"source_flow\"; 8000; \"units\"; \"US\"", "the shifts take",
     "spacing of 24 in"},
    {PLOT "; \"hours\"; 20; \"source_flow\"; 1000", "28.8 m3", "store water"},
    {PLOT "; \"slope_along\"; 0.2; \"slope_across\"; 0.2; \"max_flow_variation\"; 0.03",
     "flow variation", "compensating"},
    {PLOT "; \"source_head\"; 1.5; \"min_head\"; 3", "the source gives 1.5 m", "low-head"},
    {PLOT "; \"lift\"; 30; \"pump_curve\"; {0;32|8000;14}", "the pump gives", "another pump"},
    {PLOT "; \"lift\"; 30; \"pump_power\"; 0.2", "the pump gives", "another pump"},
    {PLOT "; \"lift\"; 30; \"pump_curve\"; {0;32|8000;14}; \"pump_power\"; 1.5", "the pump gives",
     "another pump"},
    {CLUSTERS "; \"hours\"; 1", "the shifts take", "larger emitters"},
    {CLUSTERS "; \"max_head\"; 9.5", "greatest head", "compensating"},
    {PLOT "; \"source_head\"; 70; \"main_pipes\"; \"PVC PN6\"; \"source_x\"; -50; \"source_y\"; 0",
     "is rated for 61", "PVC PN"},
    {PLOT "; \"min_eu\"; 0.9; \"cv\"; 0.1", "cv alone", "cv of"},
    {PLOT "; \"layout\"; {" HEADER "\"valve\";1;\"source\";60;0;60;|\"submain\";\"a\";1;60;29;45;}",
     "600 m of rows are dry, as no submain crosses them; the first is row 16", "Clear the layout"},
    {PLOT "; \"layout\"; {" HEADER "\"valve\";1;\"source\";60;0;60;|\"submain\";\"a\";1;60;39;16;}",
     "block 1 (layout, row 3)", "Clear the layout"},
};

/* The items with the changes that start in this row of the advice. */
static const char *followed(const char *items, DripGrid advice, int first)
{
    g_auto(GStrv) parts = g_strsplit(items, "; \"", -1);
    g_autoptr(GString) changes = g_string_new(NULL);
    for (int row = first;
         row < advice.rows && figure(advice, row, "number") == figure(advice, first, "number");
         row++) {
        const char *key = text_at(advice, row, "key");
        for (int i = 0; parts[i] != NULL; i++)
            if (g_str_has_prefix(parts[i], key + 1) &&
                g_str_has_prefix(parts[i] + strlen(key) - 1, "; ")) {
                g_free(parts[i]);
                parts[i] = g_strdup_printf("%s; ", key + 1);
            }
        g_string_append_printf(changes, "; %s; %s", key, text_at(advice, row, "value"));
    }
    g_autofree char *kept = g_strjoinv("; \"", parts);
    return text_of("%s%s", kept, changes->str);
}

START_TEST(a_farm_that_fails_says_why_and_its_advice_passes)
{
    const char *items = failing[_i].items;
    DripGrid advice = grid_of(farm("advice", items));
    gboolean found = FALSE;
    expect_number(farm("passes", items), 0, 0);
    expect_words(farm("verdict", items), failing[_i].fault);
    for (int row = 1; row < advice.rows; row++) {
        if (strcmp(text_at(advice, row, "kind"), "\"remedy\"") != 0 ||
            strlen(text_at(advice, row, "advice")) == 2)
            continue;
        found = found || strstr(text_at(advice, row, "advice"), failing[_i].advice) != NULL;
        expect_number(farm("passes", followed(items, advice, row)), 1, 0);
        expect_number(farm("total_cost", followed(items, advice, row)),
                      figure(advice, row, "total_cost"), 1e-6);
    }
    ck_assert_msg(found, "no advice says \"%s\"", failing[_i].advice);
}

/* The pump that is typed overrides the tank in the range, which must not come back in its place. */
START_TEST(another_pump_is_no_return_to_a_tank)
{
    DripGrid advice =
        grid_of(farm("advice", "{\"source_head\";20|\"lift\";30}; " PLOT "; \"pump_power\"; 0.05"));
    int row = row_of(advice, "Buy another pump", "remedy");
    expect_number(farm("total_cost", PLOT "; \"lift\"; 30"), figure(advice, row, "total_cost"),
                  1e-6);
}
END_TEST

START_TEST(an_emitter_that_is_too_large_is_pointed_out)
{
    const char *items =
        PLOT "; \"flow\"; 8; \"spacing\"; 0.25; \"hours\"; 12; \"source_flow\"; 6000";
    DripGrid advice = grid_of(farm("advice", items));
    ck_assert_str_eq(text_at(advice, 1, "kind"), "\"saving\"");
    ck_assert_double_lt(number_of(farm("block_count", followed(items, advice, 1))),
                        number_of(farm("block_count", items)) / 2);
}

START_TEST(water_that_stands_high_enough_needs_no_pump_and_flushes)
{
    const char *items = COMPENSATING "; \"lift\"; -40";
    expect_number(farm("pump_head", items), 0, 0);
    expect_number(farm("energy_cost", items), 0, 0);
    ck_assert_int_eq(grid_of(farm("advice", items)).rows, 1);
}

START_TEST(a_flow_that_no_pipe_takes_leaves_the_source_in_two_trunks)
{
    /* One shift of 9,600 L/h, where 40 mm take 6,786 at 1.5 m/s. */
    const char *items = PLOT "; \"hours\"; 4; \"max_block_flow\"; 2500; \"main_pipes\"; {40; 1}";
    expect_number(farm("pump_flow", items), 9600, 100);
    expect_words(farm("verdict", items), "pass");
}

#define TWO_FIELDS                                                                                 \
    "\"outline\"; "                                                                                \
    "{\"field\";\"x\";\"y\"|\"Beans\";0;0|;60;0|;60;30|;0;30|\"Vines\";0;40|;60;40|;60;70|;0;70};" \
    " "                                                                                            \
    "\"row_direction\"; 90; " CROP                                                                 \
    "; \"fields\"; {\"field\";\"row_spacing\";\"spacing (cm)\";\"dripline\"|"

START_TEST(each_field_takes_its_own_figures)
{
    const char *items = TWO_FIELDS "\"vines\";3;75;\"UniRam AS 16010 2.3 L/h\"}";
    DripGrid blocks = grid_of(farm("blocks", items));
    double vines_lph = 0;
    for (int row = 1; row < blocks.rows; row++)
        vines_lph += strcmp(text_at(blocks, row, "field"), "\"Vines\"") == 0
                         ? figure(blocks, row, "flow")
                         : 0;
    expect_number(farm("lateral_pipe", items), 15 * 60 + 10 * 60, 1e-6);
    ck_assert_double_eq_tol(vines_lph, 10 * 80 * 2.3, 10 * 2.3 + 1e-6);
    expect_refused(farm("cost", TWO_FIELDS "\"Figs\";3;75;}"),
                   "row 2: the outline has no field \"Figs\"");
    expect_refused(farm("cost", TWO_FIELDS "\"Vines\";3;;|\"Vines\";4;;}"),
                   "row 3: the field \"Vines\" has a row already");
}

static const char *const bad_layouts[][2] = {
    {"\"valve\";1;\"source\";60;0;60;", "row 3: the submain of block \"1\" feeds no row"},
    {ONE_BLOCK "|\"main\";\"A\";1;0;5;60;", "row 5: the name \"A\" is in use"},
    {ONE_BLOCK "|\"main\";\"J\";\"well\";0;5;60;", "row 5: it comes from \"well\""},
    {ONE_BLOCK "|\"main\";\"J\";\"K\";0;5;60;|\"main\";\"K\";\"J\";0;9;60;", "run in a circle"},
    {ONE_BLOCK "|\"main\";\"J\";\"a\";0;5;60;", "row 5: a main cannot come from the submain"},
    {ONE_BLOCK "|\"submain\";\"b\";\"source\";0;5;60;", "row 5: a submain comes from a valve"},
    {ONE_BLOCK "|\"submain\";\"b\";\"a\";0;5;45;|\"submain\";\"c\";\"a\";9;5;45;",
     "row 6: the submain forks"},
    {ONE_BLOCK "|\"main\";\"J\";1;;5;60;", "row 5: x is missing"},
    {ONE_BLOCK "|\"main\";\"J\";1;900000;5;60;", "row 5: this point is far from every field"},
    {ONE_BLOCK "|\"main\";\"J\";1;9;5;\"PVC 64 PN6\";", "row 5"},
    {"\"main\";\"J\";\"source\";9;5;60;", "there is no valve"},
};

START_TEST(a_bad_layout_is_refused_by_its_row)
{
    expect_refused(farm("cost", text_of(PLOT "; \"layout\"; {" HEADER "%s}", bad_layouts[_i][0])),
                   bad_layouts[_i][1]);
}

START_TEST(a_farm_past_the_limits_or_without_a_row_is_refused)
{
    expect_refused(farm("cost", PLOT "; \"field_length\"; 6000; \"field_width\"; 5000"),
                   "30000000 emitters");
    expect_refused(farm("cost", PLOT "; \"headland\"; 25"), "no row with an emitter fits");
    expect_refused(farm("cost", "\"field_length\"; 120; \"field_width\"; 40; " TAPE),
                   "row_spacing is missing");
}

START_TEST(the_explanation_tells_why_the_design_won)
{
    DripGrid weighed = grid_of(farm("alternatives", AN_L));
    ck_assert_int_gt(weighed.rows, 4);
    expect_number(farm("total_cost", AN_L), figure(weighed, 1, "total_cost"), 1e-9);
    for (int row = 2; row < weighed.rows; row++)
        if (figure(weighed, row, "passes") == 1)
            ck_assert_double_gt(figure(weighed, row, "total_cost"),
                                0.98 * figure(weighed, 1, "total_cost"));
    expect_words("DRIP_EXPLAIN(\"DRIP_FARM\"; \"cost\"; " AN_L ")",
                 "was chosen because it has the least total cost");
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_block_on_a_plane_is_that_of_drip_block, 0, G_N_ELEMENTS(settings));
    tcase_add_test(tests, a_take_off_loses_its_velocity_heads);
    tcase_add_test(tests, the_pump_gives_every_loss_and_clears_a_crest);
    tcase_add_test(tests, a_low_uniformity_lengthens_the_run);
    tcase_add_loop_test(tests, a_layout_that_is_given_back_yields_the_same_design, 0,
                        G_N_ELEMENTS(jobs));
    tcase_add_test(tests, a_proposal_waters_the_whole_field_in_its_hours);
    tcase_add_loop_test(tests, no_main_widens_downstream_or_runs_too_fast, 0, G_N_ELEMENTS(jobs));
    tcase_add_test(tests, looking_at_a_shift_changes_nothing);
    tcase_add_loop_test(tests, a_farm_that_fails_says_why_and_its_advice_passes, 0,
                        G_N_ELEMENTS(failing));
    tcase_add_test(tests, another_pump_is_no_return_to_a_tank);
    tcase_add_test(tests, an_emitter_that_is_too_large_is_pointed_out);
    tcase_add_test(tests, water_that_stands_high_enough_needs_no_pump_and_flushes);
    tcase_add_test(tests, a_flow_that_no_pipe_takes_leaves_the_source_in_two_trunks);
    tcase_add_test(tests, each_field_takes_its_own_figures);
    tcase_add_loop_test(tests, a_bad_layout_is_refused_by_its_row, 0, G_N_ELEMENTS(bad_layouts));
    tcase_add_test(tests, a_farm_past_the_limits_or_without_a_row_is_refused);
    tcase_add_test(tests, the_explanation_tells_why_the_design_won);
}
