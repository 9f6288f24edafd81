"""The farms whose layouts a release records, and which every later one must lay and bill alike.

Some take the release's own proposal. The others are drawn here, to meet the rules of laying at
their edges. The release fills their blanks, so the record holds only complete layouts."""

import json
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from farms.engine import Engine, Farm, Spec
from farms.jobs import EMITTERS, random_job

RESULTS = ("summary", "layout", "lateral_lines", "pipes", "blocks", "shifts", "quantities",
           "valves", "programme")
HEADER = ["part", "name", "from", "x", "y", "share", "head", "direction"]
TAPE, BARBED, COMPENSATING, _, BUTTONS = EMITTERS
PLOT = dict(TAPE, field_length=90, field_width=42, row_spacing=2, peak_gross_demand=5, hours=16,
            lift=8)
NO_RECTANGLE = dict(field_length=None, field_width=None)
Corners = list[tuple[float, float]]


def block(name: str, valve: tuple[float, float], *arms: Corners, share: float | str = "",
          head: float | str = "") -> list[list[Any]]:
    """A valve without a main, and the points along each arm of its submain."""
    rows: list[list[Any]] = [["valve", name, "", *valve, share, head, ""]]
    for letter, arm in zip("ab", arms):
        names = [name, *(f"{name}{letter}{i + 1}" for i in range(len(arm)))]
        rows += [["submain", names[i + 1], names[i], *at, "", "", ""] for i, at in enumerate(arm)]
    return rows


def drawn(*blocks: list[list[Any]], direction: float = 90, **keys: Any) -> Spec:
    layout = [HEADER, ["rows", *[""] * 6, direction], *(row for rows in blocks for row in rows)]
    return proposed(layout=layout, **keys)


def proposed(**keys: Any) -> Spec:
    return {key: value for key, value in (PLOT | keys).items() if value is not None}


def outline(edge: Corners, *holes: Corners) -> Spec:
    rows = [[f"hole {i}" if i else "", *at] for i, ring in enumerate((edge, *holes)) for at in ring]
    return NO_RECTANGLE | dict(outline=[["hole", "x", "y"], *rows])


def ridge(along_x: bool, at: float, height: float) -> Spec:
    """Level ground but for a ridge that is 24 m wide, with its top on this x or y."""
    profile = [(-80, 0), (at - 12, 0), (at, height), (at + 12, 0), (160, 0)]
    return dict(ground=[["x", "y", "elevation"], *(
        [*((a, b) if along_x else (b, a)), 50 + rise] for a, rise in profile for b in (-80, 160))])


def square(x: float, y: float, side: float) -> Corners:
    return [(x, y), (x + side, y), (x + side, y + side), (x, y + side)]


def drawn_farms() -> dict[str, Spec]:
    middle = block("1", (45, 0), [(45, 41)])
    rectangle: Corners = [(0, 0), (90, 0), (90, 42), (0, 42)]
    ragged: Corners = [(0, 0), (88, 0), *(
        (round(88 + 3 * math.sin(1.7 * i), 2), 3.0 * i) for i in range(1, 15)), (4, 44), (-3, 20)]
    return {
        "lead tube beside the field": drawn(block("1", (-0.9, 0), [(-0.9, 41)])),
        "lead tube over a headland": drawn(block("1", (0.3, 3), [(0.3, 39)]), headland=3),
        "lead tube that grows too long": drawn(block("1", (-0.05, 0), [(-1.45, 41)])),
        "lead tube of plain laterals": drawn(block("1", (-0.6, 0), [(-0.6, 41)]), **BUTTONS,
                                             emitter_price=0.12),
        "submain just inside the edge": drawn(block("1", (0.02, 0), [(1.4, 41)])),
        "submain that stops short of a row": drawn(block("1", (30, 20), [(30, 40.55)],
                                                         [(30, 1.55)])),
        "row that only just fits": drawn(middle, field_width=41.97),
        "row that only just misses": drawn(middle, field_width=41.95),
        "two submains that share the rows": drawn(block("1", (20, 0), [(24, 41)], share=0.3),
                                                  block("2", (75, 0), [(70, 41)])),
        "submains that feed one side": drawn(block("1", (0.05, 0), [(0.05, 41)], share=1),
                                             block("2", (45, 0), [(45, 41)], share=1)),
        "submain that bends and doubles back": drawn(
            block("1", (30, 10), [(30, 25), (50, 30), (55, 22), (60, 41)], [(25, 1)])),
        "valves with set heads": drawn(block("1", (45, 0), [(45, 19)], head=9),
                                       block("2", (45, 20), [(45, 41)], head=12.5)),
        "slanting rows": drawn(block("1", (2, 1), [(88, 41)]), direction=152.5),
        "two laterals to a row": drawn(block("1", (45, 0), [(45, 41.5)]), laterals_per_row=2,
                                       row_spacing=5, **BARBED, loss_coefficient=None),
        "pointed corner": drawn(block("1", (0.05, 0), [(0.05, 42)]),
                                **outline([(0, 0), (24, 0), (0, 42)]), row_spacing=1),
        "ragged edges": drawn(block("1", (45, 0), [(45, 44)]), **outline(ragged), headland=1.5),
        "pond and pole": drawn(block("1", (20, 0), [(20, 41)]), block("2", (75, 8), [(75, 35)]),
                               **outline(rectangle, square(45, 10, 12), square(60, 32.5, 1)),
                               headland=1),
        "crest under the main": drawn(middle, **ridge(True, -25, 14), source_x=-60, source_y=0),
        "crest under the submain": drawn(block("1", (45, -30), [(45, 41)]),
                                         **ridge(False, -15, 4)),
        "crest under the laterals": drawn(middle, **ridge(True, 65, 3), **COMPENSATING),
    }


def proposed_farms() -> dict[str, Spec]:
    feet: list[list[Any]] = [["x (ft)", "y (ft)"], [0, 0], [330, 20], [300, 170], [-15, 150]]
    return {
        "US rectangle": proposed(units="US", field_length="400 ft", field_width="150 ft",
                                 spacing="12 in", row_spacing="5 ft", flow="0.27 gph",
                                 main_pipes="PVC Sch 40", submain_pipes="PVC Sch 40"),
        "US outline with a named dripline": proposed(
            **NO_RECTANGLE, units="US", outline=feet, headland="10 ft", row_spacing="9 ft",
            dripline="Netafim UniRam AS 16010 2.3 L/h", spacing="24 in", diameter=None, flow=None,
            exponent=None, loss_coefficient=None, lift="80 ft"),
        "garden under a tank": proposed(field_length=20, field_width=12, row_spacing=1, lift=None,
                                        source_head=2, valve_setting="available"),
        "solar well with treatment": proposed(
            hours=None, sun_hours=6, lift=30, water_source="well", ph=8.1, alkalinity=250,
            calcium=200, iron=0.5, storage_days=1),
        "prices of its own": proposed(
            lateral_price=0.21, takeoff_price=0.5, valve_price=45, plastic_price=2.2,
            trench_price=1.1, submain_trench_price=0.4, pump_price=400, headworks_price=120,
            max_block_flow=1500, slope_across=0.02),
        **{f"{(job := random_job(seed, hectares=0.4)).kind}, {seed}": job.spec
           for seed in range(17)},
    }


def shortened(cell: Any) -> Any:
    """To the micrometre, or to nine digits where that is finer."""
    if isinstance(cell, str):
        return cell
    cell = round(cell, 6) if abs(cell) >= 100 else float(f"{cell:.9g}")
    return int(cell) if cell == int(cell) else cell


def entries() -> Iterator[dict[str, Any]]:
    with Engine() as engine:
        for name, spec in (drawn_farms() | proposed_farms()).items():
            farm = Farm(engine, spec)
            kept = farm.but(layout=farm.table("layout"))
            yield {"name": name, "spec": kept.spec,
                   "results": {result: [list(map(shortened, row)) for row in kept.table(result)]
                               for result in RESULTS}}


def record(path: Path) -> None:
    """A line of JSON for each farm."""
    path.write_text("".join(json.dumps(entry, ensure_ascii=False, separators=(",", ":")) + "\n"
                            for entry in entries()), encoding="utf-8")
