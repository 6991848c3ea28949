"""imod 2 at finite masses, against appendices B and C of the manual evaluated with mpmath.

The formulas have the reading of docs/physics.md, so they test the code and not that reading. It
departs from the print in delta_b, taken at the stop scale and for the chargino alone, and in the
factor -3 of eq. (gino). They share nothing with the program, and of its output take the inputs,
alpha_s(mu0) and mt(mu0). A vector is the pair (C7, C8). With phases, each epsilon here is the
factor in b -> s, which goes with mu M3 or mu A.
"""

from itertools import product
from types import SimpleNamespace

import pytest
from mpmath import atan, conj, cos, eighe, expj, log, matrix, pi, quad, sin, sqrt, svd_c, workdps
from program import EXAMPLES, SPS1AP, point, settings

G_FERMI = 1.1663788e-5


def F1(x):
    return matrix([x * (7 - 5 * x - 8 * x**2) / 24 + x**2 * (3 * x - 2) * log(x) / (4 * (x - 1)),
                   x * (2 + 5 * x - x**2) / 8 - 3 * x**2 * log(x) / (4 * (x - 1))]) / (x - 1)**3


def F2(x):
    return matrix([x * (3 - 5 * x) / 12 + x * (3 * x - 2) * log(x) / (6 * (x - 1)),
                   x * (3 - x) / 4 - x * log(x) / (2 * (x - 1))]) / (x - 1)**2


def F3(x):
    return matrix([(5 - 7 * x) / 6 + x * (3 * x - 2) * log(x) / (3 * (x - 1)),
                   (1 + x) / 2 - x * log(x) / (x - 1)]) / (x - 1)**2


def H2(x, y):
    return (x * log(x) / (1 - x) - y * log(y) / (1 - y)) / (x - y)


def B1(m1_squared, m2_squared, scale_squared):
    return -quad(lambda t: t * log(((1 - t) * m1_squared + t * m2_squared) / scale_squared), [0, 1])


def bottom_mass(p):
    """Eqs. (runquark) and (astrong), from mb to mu0 with five flavours."""
    beta0, beta1, gamma0, gamma1 = 23 / 3, 116 / 3, 8, 1012 / 9
    v = 1 + beta0 * p.asmz / (2 * pi) * log(p.mbmb / p.mz)
    low = p.asmz / v * (1 - beta1 / beta0 * p.asmz / (4 * pi) * log(v) / v)
    power = gamma0 / (2 * beta0)
    return p.mbmb * (p.alphas / low)**power * (
        1 + (p.alphas - low) / (4 * pi) * power * (gamma1 / gamma0 - beta1 / beta0))


def d_term(p, isospin, charge):
    return p.mz**2 * cos(2 * p.beta) * (isospin - charge * (1 - (p.mw / p.mz)**2))


def squarks(p, isospin, charge, quark, singlet, mixing):
    """Each eigenstate's mass squared, and its left and right components."""
    left = p.msq3**2 + abs(quark)**2 + d_term(p, isospin, charge)
    right = singlet**2 + abs(quark)**2 - d_term(p, 0, charge)
    masses, vectors = eighe(matrix([[left, conj(quark * mixing)], [quark * mixing, right]]))
    return [(masses[i], conj(vectors[0, i]), conj(vectors[1, i])) for i in range(2)]


def chargino_term(p, stops):
    """Eq. (C78ch): its parts without and with the bottom Yukawa coupling."""
    mixing = sqrt(2) * p.mw
    U, masses, V = svd_c(matrix([[p.M2, mixing * sin(p.beta)], [mixing * cos(p.beta), p.mu]]))
    scharm = (p.msql**2 + d_term(p, 1 / 2, 2 / 3), 1, 0)
    without, with_yukawa = matrix(2, 1), matrix(2, 1)
    for i, (ckm, (m2, left, right)) in product(range(2), zip([1, 1, -1], [*stops, scharm])):
        L = p.mt / (p.mw * sin(p.beta)) * conj(V[i, 1]) * right - sqrt(2) * conj(V[i, 0]) * left
        R = U[1, i] * left / cos(p.beta)
        without -= ckm * abs(L)**2 * p.mw**2 / (3 * m2) * F1(m2 / masses[i]**2)
        with_yukawa += ckm * conj(L) * R * p.mw / (2 * masses[i]) * F3(m2 / masses[i]**2)
    return without, with_yukawa


def gluino_loop(p, a, b):
    return -2 * p.alphas / (3 * pi * conj(p.mg)) * H2(a / abs(p.mg)**2, b / abs(p.mg)**2)


def higgsino_loop(p, mass_over_vev_fraction, singlet):
    yukawa_squared = 2 * sqrt(2) * G_FERMI * abs(mass_over_vev_fraction)**2
    return yukawa_squared / (16 * pi**2 * conj(p.mu)) * H2(abs(p.msq3 / p.mu)**2,
                                                           abs(singlet / p.mu)**2)


def thresholds(p, stops):
    """The epsilons and delta_b. The bottom mass in the sbottom matrix is found by iteration."""
    e = SimpleNamespace(top=-p.At * higgsino_loop(p, p.mt / sin(p.beta), p.mstr), kappa=1)
    for _ in range(30):
        sbottoms = squarks(p, -1 / 2, -1 / 3, conj(e.kappa) * p.mb, p.msbr,
                           p.Ab - conj(p.mu) * p.tanb)
        e.strong = p.mu * gluino_loop(p, sbottoms[0][0], sbottoms[1][0])
        e.kappa = 1 / (1 + (e.strong + e.top) * p.tanb)
    e.bottom = p.Ab * higgsino_loop(p, e.kappa * p.mb / cos(p.beta), p.msbr)
    e.delta = -conj(p.Ab) / p.mu * e.strong - p.alphas / (3 * pi) * sum(
        B1(abs(p.mg)**2, m2, sqrt(stops[0][0] * stops[1][0])) for m2, _, _ in sbottoms)

    # The G+ and H+ vertices of hep-ph/0009337, as quoted in micrOMEGAs.
    sstrange = p.msql**2 + d_term(p, -1 / 2, -1 / 3)
    e.goldstone = p.mu * sum(abs(t[1] * b[2])**2 * gluino_loop(p, t[0], b[0])
                             for t, b in product(stops, sbottoms))
    e.higgs = p.mu * sum(abs(t[2])**2 * gluino_loop(p, t[0], sstrange) for t in stops)
    return e


def leading_order(p):
    """The sources `chargino` and `tanbeta`."""
    stops = squarks(p, 1 / 2, 2 / 3, p.mtdrbar, p.mstr, p.At - conj(p.mu) / p.tanb)
    without, with_yukawa = chargino_term(p, stops)
    e = thresholds(p, stops)
    enhanced, gino = e.kappa * p.tanb, -e.top * p.tanb**2 * e.kappa / (1 + e.strong * p.tanb)
    eps_b = e.strong + e.top
    return without + with_yukawa, (
        ((1 - e.delta) * e.kappa - 1) * with_yukawa
        + (eps_b - e.goldstone - e.top) * enhanced * F2((p.mt / p.mw)**2)
        + (gino * e.bottom - (eps_b + e.higgs) * enhanced) * F2((p.mt / p.mHp)**2)
        + gino * conj(enhanced) * (p.mb / p.mHp)**2 / 36 * matrix([1, -3]))


def parameters(result):
    inputs = {key.partition(".")[2]: value for key, value in result["settings"].items()
              if key.startswith(("sminputs.", "susy."))}
    p = SimpleNamespace(**inputs, alphas=result["alphas"], mt=result["masses"][0])
    p.beta, p.mb = atan(p.tanb), bottom_mass(p)
    for name in ("mu", "At", "Ab", "M2", "mg"):
        setattr(p, name, inputs[name] * expj(inputs.get(f"phase_{name}", 0)))
    return p


@pytest.mark.parametrize("arguments", [
    *(pytest.param([path], id=path.stem) for path in EXAMPLES),
    pytest.param([SPS1AP, *settings("susy", mg=-900, M2=-300, tanb=30)], id="negative-gauginos"),
    pytest.param([SPS1AP, *settings("susy", mHp=150, At=600, tanb=55)], id="large-eq-gino"),
    pytest.param([SPS1AP, *settings("scales", mut=80)], id="low-matching-scale"),
    pytest.param([SPS1AP, *settings("susy", mHp=150, tanb=55, phase_mu=1, phase_At=-2, phase_Ab=0.4,
                                    phase_M2=2.5, phase_mg=-0.3)], id="phases"),
])
def test_the_one_loop_and_tan_beta_terms(arguments):
    result = point("-m", 2, *arguments)
    with workdps(30):
        expected = leading_order(parameters(result))
    for source, pair in zip(["chargino", "tanbeta"], expected):
        terms = result["coefficients"][source]
        found = [complex(terms[name][0], terms[name + "_im"][0]) for name in ("c7", "c8")]
        # The output has nine digits.
        assert found == pytest.approx([complex(c) for c in pair], abs=1e-8)
