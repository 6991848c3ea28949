"""The two-loop terms of one point, from the C code (through probe.c) and from the yardstick."""

import cmath
import os
import subprocess
from pathlib import Path
from typing import NamedTuple

from points import WITH_PHASES
from sectors import LIGHT
from yardstick import derived
from yardstick.evaluate import Evaluation
from yardstick.model import Point

BUILD = Path(os.environ.get("SUSYBSG_BUILD", Path(__file__).resolve().parents[2] / "build"))
GIVEN = ("msq3", "mstr", "msbr", "msql", "At", "Ab", "mHp", "mg", "M2", "mu", "tanb", "mu0",
         "mususy", "mumfv", "onshell_squarks", "onshell_mfv")
COMPUTED = ("mw", "mz", "mt", "mt_squark", "mb", "mb_yukawa", "resummed")
SOURCES = (("W",), ("G",), ("H",), ("ch", "go"))
PARTS = (("W",), ("G", "H"), ("ch", "go"))  # what the C code keeps apart
MASS_HIERARCHY = 30
# The values of GLIBC_TUNABLES that leave each width of vector.
WITHOUT = {"nothing": "", "AVX-512": "glibc.cpu.hwcaps=-AVX512F",
           "AVX2": "glibc.cpu.hwcaps=-AVX512F,-AVX2"}


class Probed(NamedTuple):
    status: int
    point: Point = None          # with the running masses that the C code used
    parts: list = None           # C7(1) and C8(1) for each of PARTS, then C1(1) and C2(1)
    chargino_gluon: list = None  # C7(1), C8(1)
    c4: float = None
    alphas: float = None
    limit: list = None           # for split doublets: C7(1), C8(1), C2(1), and the remainder


def polar(z):
    """A real number keeps its sign, and so takes the C code's real path."""
    return cmath.polar(z) if z.imag else (float(z.real), 0.0)


def probe(point):
    line = " ".join(repr(polar(getattr(point, name))[i])
                    for i, names in enumerate((GIVEN, WITH_PHASES)) for name in names)
    status, *fields = subprocess.run([BUILD / "tests/gluino/probe"], input=line,
                                     stdout=subprocess.PIPE, text=True, check=True).stdout.split()
    if status != "0":
        return Probed(int(status))
    parts = [float.fromhex(field) for field in fields]
    x = [complex(re, im) if im else re for re, im in zip(parts[::2], parts[1::2])]
    return Probed(0, point.but(**dict(zip(COMPUTED, x))), x[7:15], x[15:17], x[17], x[18],
                  x[19:23])


def exact_parts(point, digits=50, parts=PARTS):
    """In the order of Probed.parts."""
    evaluation = Evaluation(point, digits)
    dipole = evaluation.dipole("gluino")
    four_quark = evaluation.sector(derived.amplitude("fourquark"), LIGHT)
    return [*(c for sources in parts for c in dipole.c78(*sources)),
            four_quark.part("from(1)"), four_quark.part("from(2)")]


def errors(probed):
    """The C code's errors in the totals of C7(1), C8(1), C1(1) and C2(1), and those totals."""
    exact = exact_parts(probed.point)
    groups = (slice(0, 6, 2), slice(1, 6, 2), slice(6, 7), slice(7, 8))
    return ([float(abs(sum(probed.parts[g]) - sum(exact[g]))) for g in groups],
            [complex(sum(exact[g])) for g in groups])
