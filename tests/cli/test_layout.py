"""The rules of docs/development.md on what may include what."""

import graphlib
import re
from collections import Counter

from program import SOURCE

FILES = [path for top in ("slha", "src") for path in (SOURCE / top).rglob("*.[ch]")]
PHYSICS = {"numerics", "model", "wilson", "rate"}


def module(path):
    """x.c and x.h are one module, named as it is included."""
    return str(path.relative_to(SOURCE).with_suffix("")).removeprefix("src/")


def includes():
    graph = {module(path): set() for path in FILES}
    for path in FILES:
        for name in re.findall(r'^#include "(.*)\.h"', path.read_text(), re.M):
            beside = path.parent / f"{name}.h"
            graph[module(path)].add(module(beside) if beside.exists() else name)
    return {name: used - {name} for name, used in graph.items()}


def folder(name):
    return name.partition("/")[0]


def test_no_two_modules_include_each_other():
    graph = includes()
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph) > 50


def test_no_two_sources_share_a_name():
    names = Counter(path.name for path in FILES if path.suffix == ".c")
    assert [name for name, count in names.items() if count > 1] == []


def test_the_physics_and_slha_stand_alone():
    for name, used in includes().items():
        folders = {folder(other) for other in used}
        if folder(name) in PHYSICS:
            assert folders <= PHYSICS | {"susybsg"}, name
        if folder(name) == "slha":
            assert folders <= {"slha"}, name
        if folder(name) != "cli":
            assert "cli" not in folders, name
