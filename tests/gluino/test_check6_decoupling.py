"""Check 6: with all new masses scaled by lambda, each coefficient falls as 1 / lambda^2."""

import math

import pytest

import published
from points import OTHER, PHASED, STRICT, dipole
from production import SOURCES, exact_parts
from yardstick.evaluate import Evaluation

pytestmark = [pytest.mark.no_c, pytest.mark.long,
              pytest.mark.parametrize("point", [STRICT, OTHER, PHASED])]
NEW = ("msq3", "mstr", "msbr", "msql", "At", "Ab", "mHp", "mg", "M2", "mu", "mususy", "mumfv")


def scaled_coefficients(point, factor):
    point = point.but(**{name: getattr(point, name) * factor for name in NEW})
    parts = exact_parts(point, 45, SOURCES)
    gluon, c4 = published.chargino_gluon(Evaluation(point, 45).inputs)
    return [c * factor ** 2 for c in (*parts, *gluon, c4)]


@pytest.mark.parametrize("scheme", [0, 1])
def test_all_masses(point, scheme):
    """lambda^2 times a coefficient tends to a polynomial in ln(lambda), of degree three at most."""
    point = point.but(onshell_squarks=scheme, onshell_mfv=scheme)
    values = [scaled_coefficients(point, 2 ** (20 + 3 * n)) for n in range(5)]
    for series in zip(*values):
        fourth_difference = sum((-1) ** n * math.comb(4, n) * c for n, c in enumerate(series))
        assert abs(series[0]) < 1e6
        assert abs(fourth_difference) < 1e-6


@pytest.mark.parametrize("name", ["mg", "mHp"])
def test_one_mass(point, name):
    """A heavy particle leaves logarithms at most on shell, but its mass squared in DRbar."""
    point = point.but(**{name: 1e9})
    on_shell = dipole(point.but(onshell_squarks=1, onshell_mfv=1), "gluino").size()
    assert on_shell < 1e3 < 1e6 < dipole(point, "gluino").size()
