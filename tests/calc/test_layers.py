"""The check of the core's order notices each fault that it is there for."""

import pytest

from layers import faults

SOUND = {"meson.build": "subdir('farm/job')\nsubdir('farm/solve')\n",
         "farm/job/job.h": "#pragma once\ntypedef struct { int hours; } Job;\n",
         "farm/job/job.c": '#include "farm/job/job.h"\n',
         "farm/job/crop.h": '#pragma once\n#include "farm/job/job.h"\n',
         "farm/solve/block.h": '#pragma once\n#include "farm/job/job.h"\n'}


@pytest.mark.parametrize("change, words", [
    ({}, []),
    ({"farm/job/keys.c": '#include "farm/solve/block.h"\n'}, ["whose folder comes later"]),
    ({"farm/job/job.c": '#include "farm/job/crop.h"\n'}, ["a circle"]),
    ({"farm/solve/cost.h": "typedef struct { double price; } Job;\n"}, ["conflicting types"]),
])
def test_a_fault_of_order_is_named(tmp_path, change, words):
    for name, text in (SOUND | change).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    found = faults(tmp_path)
    assert len(found) == len(words) and all(word in fault for word, fault in zip(words, found))
