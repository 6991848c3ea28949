"""The C code against the 50-digit evaluator, above all where closed forms are unstable."""

import math

import pytest

import published
import surfaces
from points import OTHER, PHASED, STRICT
from production import MASS_HIERARCHY, WITHOUT, errors, exact_parts, probe
from yardstick.evaluate import Evaluation
from yardstick.model import Point

TOLERANCE = 5e-6  # of C(1), which enters C7 and C8 with the factor alpha_s / 4 pi


def degenerate(mass, **changes):
    equal = dict.fromkeys((*surfaces.SOFT_MASSES, "mususy", "mumfv"), mass)
    return Point(**{**equal, "At": 0, "Ab": 0, **changes})


def with_mass(name, target, point=STRICT):
    for _ in range(12):
        point = point.but(**{name: surfaces.like(getattr(point, name),
                                                 target(surfaces.masses(probe(point).point)))})
    return point


NAMED = {
    "all 100 GeV": lambda: degenerate(100, tanb=2),
    "all 1 TeV": lambda: degenerate(1e3),
    "all 1 TeV, on shell": lambda: degenerate(1e3, onshell_squarks=1, onshell_mfv=1),
    "all 100 TeV": lambda: degenerate(1e5, At=1e5, tanb=50),
    "no mixing": lambda: degenerate(1e3, tanb=8, At=125, Ab=8000),
    "equal eigenvalues": lambda: degenerate(1e3, tanb=1, At=1e3, Ab=1e3, M2=-1e3),
    "mH+ = mt": lambda: with_mass("mHp", lambda m: m["t"]),
    "gluino = mt + stop": lambda: with_mass("mg", lambda m: m["t"] + m["st1"]),
    "gluino alone at 100 TeV": lambda: degenerate(200, mg=1e5, onshell_squarks=1),
    "gluino alone at 100 GeV": lambda: degenerate(1e5, mg=100),
    "negative masses": lambda: OTHER,
    "all 1 TeV, phases": lambda: degenerate(1e3, mg=600 + 800j, mu=-1e3j, M2=800 - 600j, At=1e3j),
    "equal eigenvalues, phases": lambda: degenerate(1e3, tanb=1, mu=1e3j, At=-1e3j, Ab=-1e3j,
                                                    M2=1e3j, onshell_squarks=1, onshell_mfv=1),
    "gluino = mt + stop, phases": lambda: with_mass("mg", lambda m: m["t"] + m["st1"], PHASED),
}


@pytest.mark.long
@pytest.mark.parametrize("name", NAMED)
def test_benchmark_points(name):
    assert max(errors(probe(NAMED[name]()))[0]) < TOLERANCE


@pytest.mark.long
@pytest.mark.parametrize("phases", [False, True])
@pytest.mark.parametrize("seeds", [range(n, n + 10) for n in range(20000, 20030, 10)], ids=str)
def test_points_on_and_near_the_surfaces(seeds, phases):
    for seed in seeds:
        names, probed = surfaces.sample(seed, phases)
        assert probed.status == 0, (seed, names)
        assert max(errors(probed)[0]) < TOLERANCE, (seed, names)


@pytest.mark.long
@pytest.mark.parametrize("point", [OTHER, PHASED])
@pytest.mark.parametrize("without", WITHOUT)
def test_each_part_with_each_width_of_vector(point, without, monkeypatch):
    monkeypatch.setenv("GLIBC_TUNABLES", WITHOUT[without])
    probed = probe(point.but(onshell_squarks=1, onshell_mfv=1))
    assert probed.parts == pytest.approx(list(map(complex, exact_parts(probed.point))), abs=1e-7)


@pytest.mark.parametrize("point", [Point(), OTHER, PHASED])
def test_chargino_with_a_gluon(point):
    probed = probe(point)
    gluon, c4 = published.chargino_gluon(Evaluation(probed.point).inputs)
    assert [*probed.chargino_gluon, probed.c4] == pytest.approx([*map(complex, (*gluon, c4))],
                                                                rel=1e-10)


@pytest.mark.long
@pytest.mark.parametrize("scheme", [0, 1])
def test_the_widest_hierarchy(scheme):
    """Diagrams of 1e9 cancel here, so rounding shows in C(1). It does not in C7 and C8."""
    probed = probe(degenerate(100, mg=1e5, msbr=1e5, tanb=60, onshell_squarks=scheme))
    assert max(errors(probed)[0]) * probed.alphas / (4 * math.pi) < 1e-6


def test_a_hierarchy_beyond_double_precision_is_refused():
    assert probe(degenerate(300, mg=1e9, mususy=1e3, onshell_squarks=1)).status == MASS_HIERARCHY
