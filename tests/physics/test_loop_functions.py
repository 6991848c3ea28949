"""The loop functions against their definitions in high precision."""

import functools
import itertools
import os
import random
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from mpmath import mp, mpf

SOURCE = Path(os.environ["SUSYBSG_SOURCE"]) / "src"
PROBE = Path(os.environ["SUSYBSG_BUILD"]) / "tests" / "physics" / "probe"
FORMULA_FILE = SOURCE / "wilson" / "loop_functions.txt"
TOLERANCE = 1e-12


def probe(name, arguments):
    lines = "".join(" ".join([name, *map(repr, row)]) + "\n" for row in arguments)
    output = subprocess.run([PROBE], input=lines, capture_output=True, text=True, check=True).stdout
    rows = [[float(word) for word in line.split()] for line in output.splitlines()]
    assert len(rows) == len(arguments) and all(rows)
    return zip(arguments, rows)


def read_formulas():
    text = re.sub(r"\n[ \t]+", " ", re.sub(r"#.*", "", FORMULA_FILE.read_text()))
    exact = re.sub(r"\b(\d+)/(\d+)\b", r"one*\1/\2", text).replace("^", "**")
    return dict(re.findall(r"^(\w+) = (.*)", exact, re.M))


FORMULAS = read_formulas()

# Masses from 1 to 1e7 GeV give x from 1e-14 to 1e14. The code changes form at |ln x| = 1.25.
ARGUMENTS = sorted(
    {10 ** (k / 2) for k in range(-40, 41)}
    | {float(mp.exp(k / 10)) for k in range(-30, 31)}
    | {1 + sign * 10.0**-k for k in range(1, 16) for sign in (1, -1)}
    | {float(mp.exp(sign * (1.25 + k / 997))) for k in range(-2, 20) for sign in (1, -1)}
)


@functools.cache
def symbols(argument):
    x = mpf(argument) if argument != 1 else 1 + mpf(10) ** -20
    if x > 1 / 2:
        dilog = mp.polylog(2, 1 - 1 / x) if x < 2 else (
            mp.zeta(2) + mp.log(x) * mp.log(1 - 1 / x) - mp.polylog(2, 1 / x))
    else:
        dilog = mp.log(x) * mp.log((1 - x) / mp.sqrt(x)) + mp.polylog(2, x) - mp.zeta(2)
    return {"x": x, "L": mp.log(x), "Li2": dilog, "one": mpf(1)}


@pytest.mark.parametrize("name", FORMULAS)
def test_function_of_one_variable(name):
    formula = compile(FORMULAS[name], name, "eval")
    with mp.workdps(130):
        for (x,), (value,) in probe(name, [(x,) for x in ARGUMENTS]):
            # Relative to the size of the function around x, since some of them cross zero.
            exact, *around = (eval(formula, symbols(x * k)) for k in (1, 2, 0.5))
            size = max(abs(exact), min(map(abs, around)))
            assert abs(value - exact) <= TOLERANCE * size, x


@pytest.mark.long
def test_the_generated_code_is_current(tmp_path):
    generator = SOURCE / "numerics" / "write_loop_functions.py"
    command = [sys.executable, generator, FORMULA_FILE, tmp_path / "loop_functions"]
    subprocess.run(command, check=True)
    for name in ("loop_functions.c", "loop_functions.h"):
        assert (tmp_path / name).read_text() == (SOURCE / "wilson" / "generated" / name).read_text()


def test_dilogarithm():
    arguments = [(k / 40,) for k in range(41)] + [(1e-300,), (1e-9,), (1 - 1e-9,)]
    with mp.workdps(30):
        for (y,), (value,) in probe("dilog_one_minus", arguments):
            exact = mp.polylog(2, 1 - mpf(y)) if y > 0.5 else (
                mp.zeta(2) - mp.polylog(2, y) - (mp.log(y) * mp.log1p(-y) if y else 0))
            assert abs(value - exact) <= 2e-15 * exact, y


def test_polylogarithms():
    arguments = [(k / 10,) for k in range(-15, 11)] + [(-1e4,), (1e-9,), (0.5001,), (1 - 1e-9,)]
    for (x,), values in probe("polylogarithms", arguments):
        assert values == pytest.approx([float(mp.re(mp.polylog(n, x))) for n in (2, 3)], rel=1e-14)
    for (angle,), (value,) in probe("clausen", [(1e-3,), (0.5,), (1.57,)]):
        assert value == pytest.approx(float(mp.clsin(2, angle)), rel=1e-12)


def test_triangle_and_h2():
    masses = [0, 1e-14, 1e-3, 0.5, 0.899, 0.901, 1 - 1e-9, 1, 1 + 1e-15, 1.001, 1.101, 7, 1e14]
    arguments = [row for row in itertools.product(masses, repeat=3) if row.count(0) < 2]
    with mp.workdps(150):
        for row, (value,) in probe("triangle", arguments):
            a, b, c = (mpf(m) + k * mpf(10) ** -50 for k, m in enumerate(row, 1))
            exact = sum(x * mp.log(x) / ((x - y) * (x - z))
                        for x, y, z in ((a, b, c), (b, c, a), (c, a, b)))
            assert abs(value - exact) <= TOLERANCE * exact, row


def two_point(p2, m1, m2, q2):
    """The integrals over the Feynman parameter, cut where the logarithm is singular or least."""
    def logarithm(x):
        return mp.log(abs((1 - x) * m1 + x * m2 - x * (1 - x) * p2) / q2 + mpf(10) ** -60)

    cuts = {0, 1}
    if p2:
        middle = (p2 + m1 - m2) / (2 * p2)
        root = mp.sqrt(max(middle**2 - m1 / p2, 0))
        cuts |= {x for x in (middle - root, middle + root) if 0 < x < 1}
    both = -mp.quad(lambda x: logarithm(x) * mp.mpc(1, x), sorted(cuts))
    return both.real, both.imag


def test_two_point_functions():
    rng = random.Random(1)
    arguments = [(p2, 1, m2, 2) for p2 in (0, 1e-10, 0.01, 1, 4, 9)
                 for m2 in (0, 1e-9, 0.81, 1, 1 + 1e-9, 1.11, 4, 1e9)]
    arguments += [tuple(10 ** rng.uniform(-3, 3) for _ in range(4)) for _ in range(30)]
    with mp.workdps(25):
        for row, values in probe("two_point", arguments):
            for value, exact in zip(values, two_point(*map(mpf, row))):
                assert abs(value - exact) <= TOLERANCE * max(1, abs(exact)), row


def test_charm_loop_matrix_elements():
    """Away from the table's nodes, and with a finer rule than made it."""
    exact = runpy.run_path(str(SOURCE / "rate" / "write_charm_loop.py"))
    with mp.workdps(exact["DIGITS"]):
        rule = exact["tanh_sinh"](14)
        for (z,), values in probe("charm_loop", [(0.01,), (0.0841,), (0.2025,)]):
            for name, value in (("a", complex(*values[:2])), ("b", complex(*values[2:]))):
                assert abs(value / exact[name](mpf(z), rule) - 1) <= TOLERANCE, (name, z)


def charm_triangle(t):
    if t < 4:
        return -2 * mp.atan(mp.sqrt(t / (4 - t))) ** 2
    return 2 * (mp.log((mp.sqrt(t) + mp.sqrt(t - 4)) / 2) - mp.j * mp.pi / 2) ** 2


def bremsstrahlung(delta, z, rbs):
    """phi22 and phi27 as integrals over the charm loop, the others over the photon spectrum."""
    def over_t(function):
        cuts = sorted({0, 4, (1 - delta) / z, 1 / z})
        return mp.quad(lambda t: min(delta, 1 - z * t) * function(t), cuts)

    def over_d(spectrum, start):
        return mp.quad(spectrum, [start, delta])

    return (
        16 * z / 27 * over_t(lambda t: (1 - z * t) * abs(charm_triangle(t) / t + 0.5) ** 2),
        -8 * z**2 / 9 * over_t(lambda t: mp.re(charm_triangle(t) + t / 2)),
        over_d(lambda d: (-(4 / d + 4 - 2 * d) * mp.log(d) - 7 / d + 6 + 3 * d - 2 * d * d) / 3, 1),
        over_d(lambda d: 2 * (4 * d / (1 - d) * mp.log(d) + 5 - 2 * d + d * d) / 9, 0),
        over_d(lambda d: (2 * (1 + d * d) / (1 - d) * mp.log(rbs**2 * d) - 8 / (1 - d)
                          + 5 + 5 * d - 2 * d * d) / 27, 0),
    )


def test_bremsstrahlung_functions():
    arguments = [(delta, z, 50) for delta in (1e-4, 0.05, 0.32, 0.6636, 0.9, 0.9999)
                 for z in (0.01, 0.0841, 0.2025)]
    with mp.workdps(25):
        for row, values in probe("phi", arguments):
            for value, exact in zip(values, bremsstrahlung(*map(mpf, row))):
                assert abs(value - exact) <= TOLERANCE * max(0.01, abs(exact)), row
