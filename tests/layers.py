"""Holds the core to its order: a folder includes only those that core/meson.build lists before it,
no modules include each other in a circle, and any headers can be included together."""

import re
import subprocess
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

CORE = Path(__file__).resolve().parent.parent / "core"


def includes(core: Path) -> list[tuple[Path, Path]]:
    """Each source with each header that it includes, both as paths within the core."""
    return [(source.relative_to(core), Path(header)) for source in sorted(core.rglob("*.[ch]"))
            for header in re.findall(r'^#include "(.+/.+)"', source.read_text(), re.MULTILINE)]


def upward_includes(core: Path) -> list[str]:
    listed = re.findall(r"^subdir\('(.+)'\)", (core / "meson.build").read_text(), re.MULTILINE)
    order = [Path(folder) for folder in listed]
    return [f"{source} includes {header}, whose folder comes later"
            for source, header in includes(core)
            if order.index(header.parent) > order.index(source.parent)]


def circles(core: Path) -> list[str]:
    """A module is a header and the source of the same name."""
    modules: TopologicalSorter[str] = TopologicalSorter()
    for source, header in includes(core):
        if header.with_suffix("") != source.with_suffix(""):
            modules.add(str(source.with_suffix("")), str(header.with_suffix("")))
    try:
        modules.prepare()
    except CycleError as error:
        return ["a circle: " + " includes ".join(reversed(error.args[1]))]
    return []


def clashes(core: Path) -> list[str]:
    """Compiles every header in one file, which fails where a name stands for two things."""
    text = "".join(f'#include "{header}"\n' for header in sorted(core.rglob("*.h")))
    flags = subprocess.check_output(["pkg-config", "--cflags", "glib-2.0"], text=True).split()
    compiled = subprocess.run(["cc", "-fsyntax-only", "-Werror", f"-I{core}", *flags, "-xc", "-"],
                              input=text, text=True, capture_output=True)
    return [compiled.stderr] if compiled.returncode else []


def faults(core: Path) -> list[str]:
    return upward_includes(core) + circles(core) + clashes(core)


if __name__ == "__main__":
    sys.exit("\n".join(faults(CORE)) or None)
