"""A layout that was kept with a release gives the same laterals, pipes, heads and bill today."""

import json
from fnmatch import fnmatch

import pytest

from builder.live import Live
from farms.engine import cell
from record import RELEASED

KEPT = {f"{path.name.split('-')[0]}: {entry['name']}": entry
        for path in sorted(RELEASED.glob("*-layouts.jsonl"))
        for entry in map(json.loads, path.read_text(encoding="utf-8").splitlines())}
TEMPLATES = RELEASED / "templates"

# Recorded values that were wrong, each with the reason. A key is a pattern for
# "version: farm/result/column"; in "summary" the last part is the row's name.
CORRECTED = {}


def entered(calc, spec):
    """Puts the keys and the tables on the sheet, and returns DRIP_FARM's items for them."""
    form = [[key, value] for key, value in spec.items() if not isinstance(value, list)]
    items, row = [calc.put("A1", form)], len(form) + 2
    for key, table in spec.items():
        if isinstance(table, list):
            items += [f'"{key}"', calc.put(f"A{row}", table)]
            row += len(table) + 1
    return "; ".join(items)


def cells(result, table):
    """By row and column. Rows of "summary" and columns of the others may be added at the end."""
    if result == "summary":
        return {(row, name): value for row, (name, value, *_) in enumerate(table)}
    return {(row, name): value for row, line in enumerate(table)
            for name, value in zip(table[0], line)}


def is_same(name, old, new):
    if name == "verdict":  # its reasons may be reworded
        return new[:4] == old[:4]
    if isinstance(old, str):
        return new == old
    # The record does not tell a number from text that is one, such as a shift's only block.
    return cell(new) == pytest.approx(old, rel=1e-6, abs=2e-6)


def changes(calc, farm):
    items = entered(calc, KEPT[farm]["spec"])
    for result, recorded in KEPT[farm]["results"].items():
        formula = f'DRIP_FARM("{result}"; {items})'
        rows = calc.value(f"ROWS({formula})")
        if result != "summary" and rows != len(recorded):
            yield f"{farm}/{result}/rows", len(recorded), rows
            continue
        now = cells(result, calc.array(formula, len(recorded), len(recorded[0])))
        for (row, name), old in cells(result, recorded).items():
            if not is_same(name, old, new := now.get((row, name), "")):
                yield f"{farm}/{result}/{name}", old, new


def test_forty_layouts_are_on_record():
    assert sum(farm.startswith("1.1.0") for farm in KEPT) >= 40


@pytest.mark.parametrize("farm", KEPT)
def test_a_kept_layout_gives_what_it_gave(calc, farm):
    assert [change for change in changes(calc, farm)
            if not any(fnmatch(change[0], pattern) for pattern in CORRECTED)] == []


@pytest.mark.parametrize("path", sorted(TEMPLATES.glob("*-kept-*.ods")), ids=lambda path: path.stem)
def test_a_workbook_with_a_kept_design_recalculates_to_its_figures(office, path):
    with Live(office, path) as live:
        saved = {place: value for place, value in live.values().items() if isinstance(value, float)}
        live.document.calculateAll()
        now = live.values()
        assert "your kept design" in live["status"] and live.headline()[0] == "PASS"
        assert live.errors() == {} and len(saved) > 1000
        assert {place: now.get(place) for place in saved} == pytest.approx(saved, rel=1e-6,
                                                                           abs=1e-6)


def test_a_workbook_with_a_proposal_still_designs_its_farm(office):
    """The proposal may change. The water and the rows do not depend on it."""
    with Live(office, TEMPLATES / "farm-design-1.1.0.ods") as live:
        saved = live["gross"], live["area"]
        live.document.calculateAll()
        assert live.errors() == {} and live.headline()[0] == "PASS"
        assert (live["gross"], live["area"]) == pytest.approx(saved)
        live.set(in_field_length=200, in_field_width=60)
        assert (live.headline()[0], live["area"]) == ("PASS", 12000) and live.errors() == {}


def test_a_workbook_from_the_first_template_still_recalculates(office):
    """The figures are those that it was released with."""
    with Live(office, TEMPLATES / "farm-design-1.0.0.ods") as live:
        live.document.calculateAll()
        assert live.errors() == {}
        assert live.headline() == pytest.approx(["PASS", 4, 0.091, 24, 30.9, 9399], rel=0.01)
        live.set(in_field_length=200, in_field_width=120, in_source_flow=10, in_hours=21)
        assert live.headline()[:2] == ["PASS", 8] and live.errors() == {}
