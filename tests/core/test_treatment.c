/* Water quality, the filter and injection. */
#include <string.h>

#include "support/expect.h"

#define GALLON 3.785411784

static const char *water(const char *result, const char *items)
{
    return text_of("DRIP_TREATMENT(\"%s\"; %s)", result, items);
}

static const char *feed(const char *result, const char *items)
{
    return text_of("DRIP_FERTIGATION(\"%s\"; %s)", result, items);
}

START_TEST(the_worst_item_sets_the_hazard)
{
    const char *items = "\"pH\"; 7.9; \"ec_water\"; 0.9; \"TSS\"; 70; \"iron\"; \"0.8 ppm\"";
    expect_words(water("hazard", items), "moderate");
    expect_words(water("hazard", text_of("%s; \"hazard_limits\"; \"pitts\"", items)), "severe");
    expect_words(water("hazard", "\"iron\"; \"50 ug/L\"; \"ph\"; 6.8"), "slight");
    expect_words(water("hazard", "\"ec_water\"; 3.2"), "severe");
    expect_refused(water("hazard", "\"pump_flow\"; 1000"), "an item of the analysis");
    DripGrid summary = grid_of(water("summary", "\"pump_flow\"; 1000"));
    ck_assert_str_eq(drip_grid_at(&summary, 0, 1)->text, "");
}
END_TEST

START_TEST(langelier_from_any_report)
{
    expect_number("DRIP_LANGELIER(7.5; 320; \"3 meq/L\"; \"34 mg/L as CaCO3\"; \"77 F\")", -0.73,
                  0.005);
    expect_number(
        water("langelier",
              "\"ph\"; 7.5; \"ec_water\"; 0.5; \"calcium_ion\"; 60; \"bicarbonate\"; 41.5"),
        -0.73, 0.005);
    /* A pool operators' exercise, worked with factors rounded to 0.1. */
    expect_number("DRIP_LANGELIER(8; 500; 400; 150; \"94 F\")", 1.1, 0.15);
    expect_refused("DRIP_LANGELIER(7.5; 20000; 150; 34)", "dissolved_solids");
    expect_refused("DRIP_LANGELIER(7.5; 320; 0; 34)", "calcium");
}
END_TEST

START_TEST(the_filter_follows_water_and_emitter)
{
    expect_number(water("mesh", "\"emitter_passage\"; 0.8"), 140, 0);
    expect_number(water("mesh", "\"emitter_passage\"; \"0.03 in\"; \"passage_ratio\"; 10"), 200, 0);
    expect_words(water("filter", "\"water_source\"; \"well\"; \"sand\"; 20"), "screen");
    expect_number(water("separator", "\"water_source\"; \"well\"; \"sand\"; 20"), 1, 0);
    expect_words(water("filter", "\"water_source\"; \"surface\"; \"pump_flow\"; 3000"), "disc");
    const char *canal = "\"water_source\"; \"surface\"; \"tss\"; 120; \"pump_flow\"; \"600 gpm\"";
    expect_number(water("filter_area (ft2)", canal), 600.0 / 15, 0.05);
    expect_number(water("filter_tanks", canal), 4, 0);
    expect_number(water("tank_diameter", "\"filter\"; \"media\"; \"pump_flow\"; 13000; "
                                         "\"filter_flux\"; \"50 m/h\"; \"filter_tanks\"; 1"),
                  570, 6);
    expect_number(water("clean_loss (bar)", "\"pump_flow\"; 20000; \"filter_kv\"; 50"), 0.16, 1e-9);
    expect_refused(water("mesh", "\"emitter_passage\"; 0.2"), "finer than 400 mesh");
}
END_TEST

START_TEST(chlorine_and_acid)
{
    expect_number("DRIP_INJECTION(\"300 gpm\"; \"20 ppm\"; \"100 g/L\")", 3.6 * GALLON, 1e-6);
    expect_refused("DRIP_INJECTION(1000; 5000; 0.1%)", "no stronger");
    expect_number(water("chlorine_rate", "\"iron\"; 1; \"manganese\"; 0.2; \"pump_flow\"; 10000"),
                  10 * 2.9 / 100, 1e-9);
    expect_number(
        water("chlorine_volume", "\"chlorine_dose\"; 5; \"pump_flow\"; 20000; \"run_time\"; 3"), 3,
        1e-9);
    /* The University of Florida's factors: mL for 100 gal and 1 meq/L, to neutralise 80%. */
    const char *florida =
        "\"alkalinity\"; \"1 meq/L\"; \"neutralised\"; 80%; \"pump_flow\"; \"100 gph\"";
    expect_number(water("acid_rate", florida), 8.7e-3, 0.1e-3);
    expect_number(water("acid_rate", text_of("%s; \"acid\"; \"hydrochloric\"", florida)), 29.6e-3,
                  0.2e-3);
    /* At the pK of carbonic acid, half of the bicarbonate is gone. */
    const char *hard = "\"ph\"; 8.3; \"alkalinity\"; \"4 meq/L\"; \"calcium\"; 200; \"tds\"; 600";
    expect_number(water("acid_dose", text_of("%s; \"target_ph\"; 6.35", hard)), 2 * 28.7, 0.5);
    expect_number(water("acid_dose", "\"ph\"; 6.2; \"alkalinity\"; 50"), 0, 0);
    expect_refused(water("acid_dose", "\"alkalinity\"; 50"), "ph");
    expect_refused(water("acid_dose", "\"acid\"; \"hydrochloric\"; \"acid_strength\"; 93%"), "38%");
    expect_words(water("treatment", hard), "never mix acid and chlorine");
    ck_assert_ptr_null(strstr(words_of(water("treatment", "\"ph\"; 6.8")), "acid"));
}
END_TEST

START_TEST(fertiliser_within_a_run)
{
    const char *shift = "\"nutrient_dose\"; 23; \"nutrient_fraction\"; 46%; \"area\"; \"2 ha\"; "
                        "\"pump_flow\"; 40000; \"travel_time\"; \"45 min\"; \"run_time\"; ";
    const char *items = text_of("%s3", shift);
    expect_number(feed("fertiliser", items), 100, 1e-9);
    expect_number(feed("injection_time", items), 2, 1e-9);
    expect_number(feed("rate", items), 250, 1e-9);
    expect_number(feed("nutrient_content", items), 575, 1e-9);
    expect_number(feed("stock_strength (g/L)", text_of("%s; \"injection_ratio\"; 100", items)), 125,
                  1e-9);
    expect_words(feed("verdict", items), "pass");
    expect_words(feed("verdict", text_of("%s1", shift)), "take 1.25 h");
    expect_words(feed("verdict", text_of("%s1.3", shift)), "burn roots");
    /* UMass Extension, whose constant is 1% high. */
    expect_number(feed("stock_strength (oz/gal)",
                       "\"nutrient_content\"; 200; \"nutrient_fraction\"; "
                       "20%; \"injection_ratio\"; 100"),
                  13.5, 0.16);
    expect_refused(feed("rate", "\"nutrient_dose\"; 20"), "area is missing");
}
END_TEST

/* By the rules of thumb, a screen loses 1.5 m clean and 4 m dirty, and a separator 3.5 m. */
START_TEST(a_sand_separator_adds_its_loss_to_the_filters)
{
    const char *well = "\"water_source\"; \"well\"; \"pump_flow\"; 10000; \"sand\"; ";
    expect_number(water("clean_loss", text_of("%s2", well)), 1.5, 1e-9);
    expect_number(water("clean_loss", text_of("%s20", well)), 1.5 + 3.5, 1e-9);
    expect_number(water("filter_loss", text_of("%s2", well)), 4, 1e-9);
    expect_number(water("filter_loss", text_of("%s20", well)), 4 + 3.5, 1e-9);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_worst_item_sets_the_hazard);
    tcase_add_test(tests, langelier_from_any_report);
    tcase_add_test(tests, the_filter_follows_water_and_emitter);
    tcase_add_test(tests, chlorine_and_acid);
    tcase_add_test(tests, fertiliser_within_a_run);
    tcase_add_test(tests, a_sand_separator_adds_its_loss_to_the_filters);
}
