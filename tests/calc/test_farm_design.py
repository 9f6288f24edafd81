"""The farm design, used as a designer would. DRIP_FARM_JOBS=200 tries so many ordinary jobs."""

import os
import re
from collections import Counter
from math import hypot

import pytest

from builder.live import Live
from farm_design import PUMP
from farm_jobs import JOBS, ONIONS, OUTLINE, Desk, ordinary_job
from menu import SUCCESS
from office import properties


@pytest.fixture(scope="module")
def desk(office):
    with Live(office, "farm-design") as live:
        yield Desk(live)


@pytest.fixture
def keep(office, desk):
    return lambda **options: office.create("com.sun.star.frame.DispatchHelper").executeDispatch(
        desk.live.document.CurrentController.Frame, "org.dripcalc:keep", "", 0,
        properties(**options))


def passing(desk, **job):
    live = desk.start(**job)
    assert live.headline()[0] == "PASS", live["status"]
    assert desk.errors() == []
    return live


def followed(desk, number=1):
    desk.follow(number)
    assert desk.live.headline()[0] == "PASS", desk.live["status"]


def bought(desk, word):
    return [line for line in desk.bill() if word in line.split(":")[0].lower()]


def test_the_example_adds_up_by_hand(desk):
    live = passing(desk)
    gross = 6 * 1.15 * 0.8 ** 0.5 / 0.9  # FAO-56's Kc of tomato
    assert (live["area"], live["gross"]) == pytest.approx((36000, gross))
    assert sum(live.column("block_flows")) == pytest.approx(100 * 600 * 1.6 / 1000, rel=0.01)
    assert live["run_time"] == pytest.approx(gross * 1.5 * 0.4 / 1.6, rel=0.02)
    assert sum(live.column("costs")) == pytest.approx(live["total_cost"])
    assert live["block_min_hand"] == pytest.approx(live["block_min"], rel=0.04)
    assert live["block_flow_hand"] == pytest.approx(live["block_flow"], rel=0.002)
    for name in ("block_names", "valve_sizes", "run_minutes"):
        assert len(live.column(name)) == live["blocks"]
    assert len(live.column("weighed")) > 1 and "Showing a proposal" in live["status"]


def test_almonds_in_us_units_have_a_riser_that_is_no_field_pipe(desk):
    live = passing(desk, **JOBS["almonds"])
    assert live["area"] == pytest.approx(40 * 4046.856) and bought(desk, "rising pipe")
    assert all(re.search("in SDR (41|32.5)$", pipe) for pipe in live.column("used_pipes"))
    assert max(row["head_max"] for row in desk.table("pipes")) < 250 * 0.3048 / 2
    assert all(figure == pytest.approx(float(f"{figure:.3g}")) for figure in live.headline()[3:5])


@pytest.mark.parametrize("job", ["onions", "onions by the plate"])
def test_a_layout_is_made_for_the_pump_that_one_has(desk, job):
    live = passing(desk, **JOBS[job])
    assert live["margin"] >= 0 and not bought(desk, "pump")
    passing(desk, **ONIONS)
    assert bought(desk, "pump")


def test_a_garden_is_told_of_a_low_head_emitter_and_gets_a_gardens_bill(desk):
    live = desk.start(**JOBS["garden"])
    assert live.headline()[0] == "FAIL" and "low-head" in live["status"]
    assert "low-head" in live.banner()
    followed(desk)
    assert "low-head" in bought(desk, "dripline")[0] and "low-head" in live["dripline_words"]
    assert live["daily_volume"] == pytest.approx(2600, rel=0.1)
    assert "fill it" in {row["part"]: row["description"] for row in desk.table("headworks")}["Tank"]
    assert not any(bought(desk, word) for word in ("injector", "meter", "regulating", "pump"))


def test_a_vineyard_on_an_outline_has_a_plan_to_one_scale(desk):
    live = passing(desk, **JOBS["vineyard"])
    assert live["area"] == pytest.approx(60000)
    corners = list(zip(live.column("edge_x"), live.column("edge_y")))
    sides = sorted(hypot(a[0] - b[0], a[1] - b[1]) for a, b in zip(corners, corners[1:]))
    assert [300 * side / sides[-1] for side in sides] == pytest.approx(
        [125, 150, 150, 150, 275, 300])
    assert len(live.column("spot_x")) == live["blocks"]
    heads = live.rows("farm_map")
    assert heads[1][-7] == "" and heads[1][6] != "" and heads[-2][-7] != ""  # an L, north up


def test_three_crops_share_one_main_schedule_and_bill(desk):
    live = passing(desk, **JOBS["three crops"])
    assert live.column("crops_grown") == JOBS["three crops"]["field_crop"]
    assert live.column("field_demands") == pytest.approx(
        [6 * kc * 0.8 ** 0.5 / 0.9 for kc in (1.05, 1.2, 0.7)])  # FAO-56, Table 12
    assert len(bought(desk, "dripline")) == 3 and len(bought(desk, "pump")) == 1


def test_a_greenhouse_has_pulses_an_injection_rate_and_its_drippers_once(desk):
    live = passing(desk, **JOBS["greenhouse"])
    assert live.column("pulse_counts") == [12] and live["drained"] == 0.3
    assert bought(desk, "dripper") and bought(desk, "plain tube") and not bought(desk, "dripline")
    feed = desk.table("fertigation")[0]
    shift = sum(row["flow (L/h)"] for row in desk.table("programme") if row["shift"] == 1)
    assert feed["rate (L/h)"] == pytest.approx(shift * 0.150 / 0.46 / 200, rel=0.01)


def test_potatoes_get_many_shifts_and_a_small_pump_unasked(desk):
    live = passing(desk, **JOBS["potatoes"])
    assert live["motor"] <= 3 and live["total_cost"] <= 5896


def test_lettuce_is_told_that_a_smaller_emitter_saves_valves(desk):
    live = passing(desk, **JOBS["lettuce"])
    valves = live["blocks"]
    assert "smaller emitters" in live["status"]
    followed(desk, next(int(row["number"]) for row in desk.table("advice")
                        if row["kind"] == "saving"))
    assert live["blocks"] < valves / 2 and "4 L/h" not in bought(desk, "dripline")[0]


def test_maize_that_is_short_of_water_gets_advice_that_works(desk):
    live = desk.start(**JOBS["maize, short of water"])
    assert live["source_check"] == "FAIL" or live["hours_check"] == "FAIL"
    assert live["advice_entry_1"] == "Inputs, Emitter spacing: 40 cm"
    followed(desk)


def test_a_deep_well_does_not_widen_the_main(desk):
    passing(desk, **JOBS["maize, deep well"])
    assert max(row["bore"] for row in desk.table("pipes") if row["part"] == "main") < 72


@pytest.mark.parametrize("job, words", [("salty strawberries", "of the yield"),
                                        ("almonds on sand", "wet")])
def test_a_crop_that_would_suffer_is_warned_of(desk, job, words):
    live = desk.start(**JOBS[job])
    assert any(words in warning for warning in desk.advice("warning"))
    assert "Every check passes" not in live["status"] and desk.errors() == []


def test_the_run_time_follows_a_low_uniformity(desk):
    live = passing(desk, **JOBS["steep tape"])
    assert live["eu"] < 0.87
    assert live["run_time"] == pytest.approx(live["etc"] / live["eu"] * 1.5 * 0.4 / 1.6, rel=0.02)


def test_one_switch_sets_the_units_of_inputs_and_results(desk):
    live = passing(desk, units="US", row_spacing=5)
    assert (live["in_field_length"], live["in_field_length_unit"]) == (
        pytest.approx(240 / 0.3048), "ft")
    assert (live["area"], live["row_spacing"]) == pytest.approx((36000, 1.524))
    assert live.headline()[3] == pytest.approx(live["system_flow"] / 227.1247, rel=0.005)
    assert " in " in live["main_words"] and "psi" in live["heads_check_note"]


def test_a_size_that_is_struck_out_is_not_sold_and_a_price_is_ones_own(desk):
    struck = passing(desk).column("used_pipes")[0]
    desk.enter(own_pipes=[struck], own_stocked=["no"])
    other = desk.live.column("used_pipes")[0]
    assert not [line for line in desk.bill() if struck in line]
    desk.enter(own_pipes=[struck, other], own_prices=[None, 0.25], priced_per="ft")
    line = next(row for row in desk.table("quantities") if row["size"] == other)
    assert (line["price"], line["price_is"]) == (pytest.approx(0.25 / 0.3048), "yours")


def test_the_peak_can_come_from_pasted_weather(desk):
    """FAO-56, Example 18, gives 3.88 mm for this day in Uccle."""
    day = [21.5, 12.3, 84, 63, 2.078, 9.25]
    dull = [15, 12, 95, 90, 1, 0]
    live = passing(desk, latitude=50.8, elevation=100, eto=None, weather=[
        ["date", "Tmax", "Tmin", "RHmax", "RHmin", "wind", "sunshine"], ["2023-07-06", *day],
        *([f"2023-07-{date:02}", *dull] for date in range(7, 14))])
    assert live["peak_eto"] == pytest.approx(3.88, abs=0.01)
    desk.enter(peak_rule="the highest 7 rows")
    assert live["peak_eto"] == pytest.approx(sum(live.column("weather_etos")[:7]) / 7)


@pytest.mark.parametrize("job, words", [
    (dict(outline=[OUTLINE, [None, None, 0, 0], [None, None, 50, 0]]), "outline"),
    (dict(field_name=["Nowhere"]), "no field"), (dict(field_width=None), "Width across"),
    (dict(own_pipes=["PVC 64 PN6"]), "price_list")])
def test_a_refusal_is_told_in_words(desk, job, words):
    live = desk.start(**job)
    assert live.headline()[0] == "–" and words in live.banner()


@pytest.mark.parametrize("units", ["metric", "US"])
def test_a_design_is_kept_edited_checked_and_undone(desk, keep, units):
    live = passing(desk, units=units, field_length=100, field_width=90)
    proposed, cost = live.headline(), live["total_cost"]
    assert keep().State == SUCCESS
    assert live.headline() == pytest.approx(proposed) and "your kept design" in live["status"]
    live.document.UndoManager.undo()
    assert "Showing a proposal" in live["status"] and live["layout_length"] == 1
    live.document.UndoManager.redo()
    row = live.column("layout_column_1").index("submain") + 1
    pipe = live.cells("layout").getCellByPosition(5, row)
    pipe.String = "drip tube 12"
    assert live.headline()[0] == "FAIL" and live["total_cost"] != cost and desk.errors() == []
    assert keep().Result == "Nothing was changed."  # a headless office answers no question
    pipe.String = ""
    assert keep(Replace=True).State == SUCCESS and pipe.String.startswith("P")
    desk.enter(field_width=120)
    assert "dry" in live["status"] and "delete" in live["advice_entry_1"]
    followed(desk)


def test_a_layout_too_long_for_its_sheet_is_kept_whole(desk, keep):
    live = passing(desk, valve_flow=0.6, field_length=60, field_width=210, row_spacing=1)
    proposed = live.headline()
    assert live.rows("proposal")[-1][0] != "" and keep().State == SUCCESS
    assert live["layout_length"] > len(live.rows("proposal"))
    assert live.headline() == pytest.approx(proposed)


def test_there_is_nothing_to_keep_while_the_inputs_are_refused(desk, keep):
    live = desk.start(field_width=None)
    assert "no design yet" in keep().Result and live["layout_length"] == 1


def test_ordinary_jobs_pass_or_have_advice_that_does(desk):
    counts, faults = Counter(), []
    for seed in range(int(os.environ.get("DRIP_FARM_JOBS", 4))):
        live = desk.start(**ordinary_job(seed))
        verdict, errors = live.headline()[0], desk.errors()
        counts[verdict] += 1
        if verdict == "FAIL" and live["advice_entry_1"]:
            desk.follow()
        if errors or live.headline()[0] != "PASS":
            faults.append((seed, errors, live["status"]))
    print(counts)
    assert faults == []


def test_the_hillside_is_the_same_farm_in_us_units(office):
    with Live(office, "hillside-farm") as live:
        assert live.headline()[0] == "PASS" and live["supply"] == PUMP
        assert live.column("crops_grown") == ["grape, wine", "olive"]
        metric = live["area"], live["lateral_pipe"]
        live["in_units"] = "US"
        live.cells("Grown").getCellRangeByPosition(0, 5, 0, 5).Rows.removeByIndex(0, 1)
        assert (live["area"], live["lateral_pipe"]) == pytest.approx(metric, rel=0.02)


def test_the_first_design_goes_as_the_manual_says(desk):
    live = desk.start(field_length=200, field_width=120, source_flow=8)
    assert live["hours_check"] == "FAIL" and live["gross"] * 24 == pytest.approx(165, abs=0.5)
    desk.enter(hours=22)
    assert live.headline()[0] == "PASS"
