"""./dev record: writes down this version's API, which every later one must keep."""

import json
import re
import shutil
import sys
from collections.abc import Iterator
from typing import Any

from builder.book import SAMPLES
from builder.live import Live
from farms import kept
from menu import run
from office import ROOT, Err, Office, Scratch, values_of

TABLE = ROOT / "build" / "core" / "generate" / "functions.json"
RELEASED = ROOT / "tests" / "calc" / "released"
MOST_ROWS, MOST_COLUMNS = 40, 20

# Items that give a model's example what its other results need.
FULLER = {
    "DRIP_BALANCE": '"soil"; "loam"; "root_depth"; 0.6; "depletion"; 40%; "flow"; 2; '
                    '"spacing"; 0.5; "row_spacing"; 1.5',
    # What is promised is a layout's design; a proposal may change.
    "DRIP_FARM": '"slope_along"; -0.4%; "slope_across"; 1%; "headland"; 1; "lift"; 9; "layout"; '
                 '{"part";"name";"from";"x";"y";"pipe";"shift";"share";"direction"|'
                 '"rows";"";"";"";"";"";"";"";90|'
                 '"main";"J1";"source";0;15;"PVC 40 PN6";"";"";""|'
                 '"valve";1;"J1";12;15;"PVC 40 PN6";1;0.4;""|'
                 '"submain";"1a";1;16;29;"PE80 32 PN10";"";"";""|'
                 '"submain";"1b";1;12;1;"PE80 32 PN10";"";"";""|'
                 '"valve";2;1;45;1;"PVC 40 PN6";2;0.5;""|'
                 '"submain";"2a";2;45;29;"PE80 40 PN6";"";"";""}',
    "DRIP_FERTIGATION": '"pump_flow"; "40 m3/h"; "stock_strength"; "100 g/L"; "run_time"; 24; '
                        '"travel_time"; 0.5',
    "DRIP_PUMP": '"pump_head"; 7; "static_head"; 3; "annual_hours"; 1000; "energy_price"; 0.2; '
                 '"years"; 10',
    "DRIP_TREATMENT": '"ph"; 7.9; "dissolved_solids"; 600; "calcium"; 200; "alkalinity"; 180; '
                      '"iron"; 0.4; "run_time"; 6',
    "DRIP_LATERAL": '"slope"; -1%; "cv"; 5%',
    "DRIP_MAIN": '"pump_curve"; {0;40|20000;20}',
}
# What the examples do not reach. Lists of names are left out, as they may grow.
LOOK_UPS = ['DRIP_CROP("summary"; "tomato")', 'DRIP_CROP("seasons"; "tomato")',
            'DRIP_EFFECTIVE_RAIN(100; "neh"; 150)',
            'DRIP_SOIL("summary"; "loam")', 'DRIP_UNIFORMITY("summary"; {3;4;5;0;4})']


def split(arguments: str) -> list[str]:
    return [part.strip() for part in re.findall(r'(?:"[^"]*"|\{[^}]*\}|[^;])+', arguments)]


def calls(function: dict[str, Any]) -> Iterator[list[str]]:
    """The example; then the same with each result of a model, or each choice of an argument."""
    example = split(function["example"])
    yield example
    if function["results"]:
        for name in ["summary", *(result["name"] for result in function["results"])]:
            yield [f'"{name}"', *example[1:], *split(FULLER.get(function["name"], ""))]
    for place, argument in enumerate(function["arguments"]):
        for choice in re.findall("[^|]+", argument["choices"]):
            before = (example + [""] * place)[:place]
            yield [*before, f'"{choice}"', *example[place + 1:]]


def formulas() -> list[str]:
    made = [f"{function['name']}({'; '.join(arguments)})"
            for function in json.loads(TABLE.read_text()) for arguments in calls(function)]
    return list(dict.fromkeys(made + LOOK_UPS))


def extent(calc: Scratch, formula: str) -> int:
    value = calc.value(formula)
    return int(value) if isinstance(value, float) else 1


def add(calc: Scratch, recorded: Any, row: int, formula: str) -> int:
    """Puts the formula on one sheet and its values on the other; returns the rows it took."""
    if isinstance(calc.value(formula), Err):
        print(f"left out, as it gives an error: {formula}")
        return 0
    height = min(extent(calc, f"ROWS({formula})"), MOST_ROWS)
    width = min(extent(calc, f"COLUMNS({formula})"), MOST_COLUMNS)
    area = (1, row, width, row + height - 1)
    cells = calc.sheet.getCellRangeByPosition(*area)
    if height * width > 1:
        cells.setArrayFormula("=" + formula)
    else:
        cells.getCellByPosition(0, 0).setFormula("=" + formula)
    recorded.getCellByPosition(0, row).setString(formula)
    recorded.getCellRangeByPosition(*area).setDataArray(
        [["" if isinstance(value, Err) else value for value in line] for line in values_of(cells)])
    return height


def record_farms(office: Office, version: str) -> None:
    """The kept layouts, and both farm templates: one as it ships, one with its design kept."""
    templates = RELEASED / "templates"
    kept.record(RELEASED / f"{version}-layouts.jsonl")
    shutil.copyfile(SAMPLES / "farm-design.ods", templates / f"farm-design-{version}.ods")
    with Live(office, "hillside-farm") as live:
        run(office, live.document, "keep")
        office.save(live.document, templates / f"hillside-farm-kept-{version}.ods")


def main() -> None:
    with Office() as office:
        calc = Scratch(office.new())
        workbook = RELEASED / f"{calc.value('DRIP_VERSION()')}.ods"
        if workbook.exists():
            sys.exit(f"{workbook.name} is released already; raise the version in meson.build")
        calc.sheet.Name = "Formulas"
        calc.document.Sheets.insertNewByName("Recorded", 1)
        row = 0
        for formula in formulas():
            row += add(calc, calc.document.Sheets.getByName("Recorded"), row, formula)
        office.save(calc.document, workbook)
        record_farms(office, workbook.stem)
    shutil.copyfile(TABLE, workbook.with_suffix(".json"))


if __name__ == "__main__":
    main()
