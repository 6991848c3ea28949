"""Check 4: the dependence on mu0, mususy and mumfv is that of the renormalisation group."""

import pytest

import published
from points import OTHER, PHASED, STRICT, derivative, dipole, precise
from published import anomalous_dimension
from yardstick.evaluate import Evaluation
from yardstick.model import conj, norm

pytestmark = [pytest.mark.no_c, pytest.mark.long,
              pytest.mark.parametrize("point", [STRICT, OTHER, PHASED])]
TOLERANCE = 1e-18
SCHEMES = [{"onshell_squarks": a, "onshell_mfv": b} for a in (0, 1) for b in (0, 1)]


def gluino(point):
    return dipole(point, "gluino")


def chargino(point):
    return published.chargino(Evaluation(point, 40).inputs)


@pytest.mark.parametrize("scheme", SCHEMES, ids=str)
def test_matching_scale(point, scheme):
    """The SM's running top mass has d ln(mt) / d ln(mu) = -8 alpha_s / 4 pi. The W and H+ loops get
    their logarithms from gluons alone."""
    def order_one(p):
        return gluino(p) + published.chargino_gluon(Evaluation(p, 40).inputs)[0]

    point = point.but(**scheme)
    expected = anomalous_dimension(chargino(point)) + derivative(chargino, point, mt=8 * point.mt)
    assert (derivative(order_one, point, mu0=point.mu0) - expected).size() < TOLERANCE


def test_scale_of_the_squark_parameters(point):
    """The strong terms of the MSSM's one-loop beta functions."""
    p = precise(point)
    running = {name: -16 * norm(p.mg) / (3 * getattr(p, name)) for name in ("msq3", "mstr", "msql")}
    leading = derivative(chargino, point, **running, At=32 * p.mg / 3,
                         mt_squark=-16 * p.mt_squark / 3)
    assert leading.size() > 0.01
    assert (derivative(gluino, point, mususy=point.mususy) + leading).size() < TOLERANCE


def test_scale_of_minimal_flavour_violation(point):
    """The top Yukawa coupling's terms in the beta functions of mQ^2, a_d and Y_d give the entries
    s_L b_L and s_L b_R of the squark mass matrix, times ln(mu / mumfv), for appendix B.
    The Higgs soft mass follows from the minimum of the tree-level potential."""
    slope = derivative(gluino, point, mumfv=point.mumfv)
    evaluation = Evaluation(point, 40)
    v, p = evaluation.inputs, evaluation.point
    cos2b = v["cosb"] ** 2 - v["sinb"] ** 2
    higgs = (p.mHp ** 2 - p.mw ** 2) * v["cosb"] ** 2 - norm(p.mu) + p.mz ** 2 * cos2b / 2
    yukawa2 = (p.mt / (p.mw * v["sinb"])) ** 2
    left = 2 * yukawa2 * (p.msq3 ** 2 + p.mstr ** 2 + norm(p.At) + higgs) / p.mu0 ** 2
    right = 2 * yukawa2 * conj(p.At * p.mb_yukawa) / p.mu0 ** 2

    states, strange = [], v["m(ss)"] ** 2
    for j in ("sb1", "sb2"):
        m2, b = v[f"m({j})"] ** 2, (v[f"DL({j})"], v[f"DR({j})"])
        angle = (left * conj(b[0]) + right * conj(b[1])) / (m2 - strange)
        states += [(m2, angle, *b), (strange, -angle, *b)]
    expected = -1 * published.gluino(v, states)
    assert (slope - expected).size() < TOLERANCE


def test_on_shell_schemes_have_no_scale(point):
    point = point.but(onshell_squarks=1, onshell_mfv=1)
    assert derivative(gluino, point, mususy=point.mususy, mumfv=point.mumfv).size() < TOLERANCE
