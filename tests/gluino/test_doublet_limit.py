"""What doublet_limit.c takes away, against the two-loop diagrams themselves."""

import pytest
from points import OTHER, PHASED, STRICT
from production import exact_parts, probe
from sectors import LIGHT, TOP
from yardstick import derived
from yardstick.evaluate import Evaluation

pytestmark = pytest.mark.long
NEW = ("msq3", "mstr", "msbr", "msql", "At", "Ab", "mHp", "mg", "M2", "mu", "mususy", "mumfv")


def scaled(point, factor, ratio):
    point = point.but(msql=ratio * point.msq3)
    return point.but(**{name: getattr(point, name) * factor for name in NEW})


@pytest.mark.parametrize("ratio", [0.2, 3, 10])
@pytest.mark.parametrize("point", [OTHER, PHASED, PHASED.but(onshell_squarks=1, onshell_mfv=1)])
def test_it_is_the_limit_of_the_diagrams(point, ratio):
    """At masses of 1e6 GeV, the powers of v are below 1e-4 even with tan(beta) and logarithms."""
    probed = probe(scaled(point, 2000, ratio))
    exact = exact_parts(probed.point, 40)
    assert min(map(abs, probed.limit[:3])) > 1e-3
    for ours, expected in zip(probed.limit, (sum(exact[0:6:2]), sum(exact[1:6:2]), exact[7])):
        assert abs(ours - complex(expected)) < 1e-4


def vector_loops(point, sector):
    """C7 + C8/4 of the loops of W and G+, less the pole that one sector has by itself."""
    values = []
    for digits in 30, 31:
        evaluation = Evaluation(point, digits)
        result = evaluation.sector(derived.amplitude("amplitude", "gluino", "dipole"), sector)
        c7, c8 = result.c78("W", "G")
        values.append((evaluation.vacuum.ep, c7 + c8 / 4))
    (ep1, value1), (ep2, value2) = values
    return complex((ep1 * value1 - ep2 * value2) / (ep1 - ep2))


@pytest.mark.parametrize("ratio", [0.5, 2, 5])
@pytest.mark.parametrize("factor", [1, 4])
@pytest.mark.parametrize("point", [STRICT, OTHER])
def test_the_remainder_covers_the_missing_diagrams(point, factor, ratio):
    """Where the sbottoms do not mix, those of W and G+ are known for the alignment `up`: each
    up-type quark meets only the squarks of its own doublet."""
    point = scaled(point.but(Ab=point.mu * point.tanb), factor, ratio).but(mHp=1e6)
    probed = probe(point.but(onshell_squarks=1, onshell_mfv=1))
    p = probed.point
    missing = (vector_loops(p.but(msql=p.msq3), TOP) - vector_loops(p, TOP)
               - vector_loops(p.but(msq3=p.msql), LIGHT) + vector_loops(p, LIGHT))
    c7, c8, _, remainder = probed.limit
    assert abs(missing + c7 + c8 / 4) < 2 * remainder
