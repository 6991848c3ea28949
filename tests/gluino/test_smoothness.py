"""The rate does not show where the nodes of the quadrature change, nor which vectors sum them."""

import os

import program
import pytest

from production import WITHOUT

POINT = dict(msq3=1200, mstr=900, msbr=1500, msql=1300, At=-1500, Ab=0, mHp=1000, mg=2000, M2=300,
             mu=600, tanb=60)
# Each scan changes the nodes many times. That of At passes through a cancelling amplitude.
SCANS = {"At": "-5500:0", "mHp": "600:3000", "mg": "900:4000", "M2": "100:700",
         "phase_mu": "0:1"}


def rates(name, points, *options, **run_options):
    fixed = (f"--set=susy.{key}={value}" for key, value in POINT.items() if key != name)
    rows = program.rows("-nq", *fixed, f"--scan=susy.{name}={SCANS[name]}:{points}", *options,
                        **run_options)
    return [float(row["br"]) for row in rows]


@pytest.mark.parametrize("preset", ["paper", "modern"])
@pytest.mark.parametrize("name", SCANS)
def test_a_scan_has_no_jump(name, preset):
    """A jump of d gives a fourth difference of 3 d."""
    br = rates(name, 2000, "-c", preset, "-s", "parameters=running")
    fourth = [abs(a - 4 * b + 6 * c - 4 * d + e) / c
              for a, b, c, d, e in zip(*(br[i:] for i in range(5)))]
    assert max(fourth) < 3 * 1e-6


@pytest.mark.parametrize("name", ["M2", "phase_mu"])
def test_every_width_of_vector_gives_the_same_rate(name):
    """To the digits that are printed."""
    widest, *others = (rates(name, 100, env=os.environ | {"GLIBC_TUNABLES": tunables})
                       for tunables in WITHOUT.values())
    for br in others:
        assert br == pytest.approx(widest, rel=1e-8)
