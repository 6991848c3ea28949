"""The rules of docs/development.md on what may include what."""

import graphlib
import re
from collections import Counter

import pytest
from program import SOURCE

FILES = [path for top in ("slha", "src") for path in (SOURCE / top).rglob("*.[ch]")]
PHYSICS = {"numerics", "model", "wilson", "rate"}

# In the order of the data. Folders of one string do not include each other.
FLOW = {
    "": ["susybsg slha", "numerics text", "model", "wilson", "rate", "settings spectrum",
         "point", "formats", "api cli fortran"],
    "wilson": ["generated", "three_loop", "higgs given", "mssm"],
    "wilson/mssm": ["gluino thresholds"],
    "spectrum": ["entries", "kind", "checks", "higgs mssm given"],
}

# The only modules of a folder that choose among the folders below it.
SWITCHES = {"wilson": {"new_physics", "wilson_coeff"}, "spectrum": {"read_spectrum"}}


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


def steps(parent):
    """The includes between two children of a folder, each a module or a folder."""
    prefix = parent + "/" if parent else ""
    for name, used in includes().items():
        for other in used:
            if name.startswith(prefix) and other.startswith(prefix):
                yield folder(name.removeprefix(prefix)), folder(other.removeprefix(prefix)), name


def ranks(parent):
    return {name: rank for rank, names in enumerate(FLOW[parent]) for name in names.split()}


@pytest.mark.parametrize("parent", FLOW)
def test_no_folder_includes_a_later_one(parent):
    rank = ranks(parent)
    below = {path.relative_to(SOURCE / "src" / parent).parts[0] for path in FILES
             if SOURCE / "src" / parent in path.parent.parents}
    assert below and below <= set(rank)
    assert [(name, used) for user, used, name in steps(parent)
            if user != used and {user, used} <= set(rank) and rank[used] >= rank[user]] == []


@pytest.mark.parametrize("parent", SWITCHES)
def test_only_the_switch_knows_the_models(parent):
    models = set(ranks(parent)) - {"generated"}
    users = {user for user, used, _ in steps(parent) if used in models} - set(ranks(parent))
    assert users == SWITCHES[parent]


def test_the_spectrum_has_only_its_entry_point_at_the_top():
    assert {path.stem for path in (SOURCE / "src/spectrum").glob("*.[ch]")} == {"read_spectrum"}
