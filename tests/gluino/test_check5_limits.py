"""Check 5: heavy superpartners leave the published corrections to the couplings.

The epsilons are those of hep-ph/0009337. The heavy-gluino functions are those of hep-ph/9806308 as
quoted in micrOMEGAs, for a light stop that is nearly right-handed.
"""

import pytest
from gmpy2 import log, mpq

import published
from formulas import Factor
from points import dipole, replacing
from published import CF, H2, Pair, pair
from sectors import SECTORS, TOP
from yardstick import derived
from yardstick.evaluate import Evaluation
from yardstick.model import Point, conj, norm
from yardstick.special import li2

pytestmark = [pytest.mark.no_c, pytest.mark.long]
M = mpq(10) ** 12
SIGNS = [(1, 1), (1, -1), (-1, 1)]
PHASES = (0.6 + 0.8j, -0.28 + 0.96j)


def heavy(gluino_phase, mu_phase):
    return Point(msq3=M, msql=M, mstr=M * 0.7, msbr=M * 1.4, mg=gluino_phase * M * 1.2, At=-M,
                 Ab=M / 2, mu=mu_phase * M * 0.8, M2=M / 3, mususy=M, mumfv=M, mt_squark=162)


def epsilon(point, first, second):
    """-(2 alpha_s / 3 pi) (conj(mu) / M3) H2, in units of alpha_s / 4 pi."""
    return -2 * CF * conj(point.mu) / point.mg * H2(norm(first / point.mg), norm(second / point.mg))


@pytest.mark.parametrize("signs", [*SIGNS, PHASES])
def test_epsilon_terms(signs):
    """The H+ loop gets -eps_t' tan(beta) F2, once the one-loop term holds eps_b. In the G+ loop the
    vertex gives -eps_b' tan(beta) F2, and the Yukawa coupling's counterterm cancels it.
    b -> s has the conjugate of each epsilon."""
    point = heavy(*signs).but(tanb=10 ** 6, mb=1e-9, mb_yukawa=1e-9)
    p = Evaluation(point, 40).point
    eps_b, eps_t = epsilon(p, p.msq3, p.msbr), epsilon(p, p.mstr, p.msql)
    point = point.but(resummed=eps_b * p.tanb)
    higgs = -conj(eps_t) * p.tanb * pair("F{}_2", (p.mt / p.mHp) ** 2)
    vertex = -conj(eps_b) * p.tanb * pair("F{}_2", (p.mt / p.mw) ** 2)

    assert (dipole(point, "gluino", "H") - higgs).size() < 1e-5 * higgs.size()
    assert (dipole(point, "gluino", "W", "G")).size() < 1e-15 * vertex.size()
    kite = derived.amplitude("amplitude", "gluino", "dipole", ("kite,go,uq,sb,-su,-H",))
    result = Pair(Evaluation(point, 40, replacing()).total(kite).c78("G"))
    assert (result - vertex).size() < 1e-5 * vertex.size()


def test_the_charginos_counterterm_leaves_the_resummed_epsilon_out():
    point = heavy(*PHASES).but(tanb=10 ** 6, mb=1e-9, mb_yukawa=1e-9 * (1 + 2j))
    p = Evaluation(point, 40).point
    evaluation = Evaluation(point.but(resummed=epsilon(p, p.msq3, p.msbr) * p.tanb), 40)
    indices = (Factor("ch2"), Factor("st2"))
    counterterm = evaluation.value(Factor("Finite", (Factor("dXR", indices),)), TOP)
    assert abs(counterterm / evaluation.value(Factor("XR", indices), TOP)) < 1e-3 * p.tanb


def test_the_higgsinos_epsilon():
    """The mass term of s_L and b_R is the conjugate of mbY eps_b^(t) tan(beta), with eq. (epsbt).
    The loop factor 1 / (16 pi^2) is left out."""
    point = heavy(*PHASES).but(tanb=10 ** 6, At=M * (0.3 - 1j), mb_yukawa=1e-9 * (1 + 2j))
    evaluation = Evaluation(point, 40)
    p = evaluation.point
    eps = -(p.mt / p.mw) ** 2 * conj(p.At) / p.mu * H2(norm(p.msq3 / p.mu), norm(p.mstr / p.mu))
    mass = -p.mu0 * sum(sector.sign * evaluation.value(Factor("Finite", (Factor("scsb"),)), sector)
                        for sector in SECTORS)
    assert abs(mass / conj(p.mb_yukawa * eps * p.tanb) - 1) < 1e-3


def h1(x):
    return 1 / (1 - x) + (2 * x - x * x) * log(x) / (1 - x) ** 2


def h4(x):
    return 2 * log(x) / (1 - x)


def light_stop(**changes):
    """The published functions are for the light stop's pole mass."""
    return Point(msq3=M, msql=M, mstr=300, msbr=M * 1.4, mg=M * 1.2, At=0, Ab=M / 2, mu=400, M2=250,
                 mt_squark=162, mb_yukawa=2.75, onshell_squarks=1, onshell_mfv=1).but(**changes)


@pytest.mark.parametrize("signs", SIGNS)
def test_couplings_of_the_charged_higgs(signs):
    mu = signs[1] * M * 0.8
    point = light_stop(mg=signs[0] * M * 1.2, mu=mu, tanb=3, At=mu / 3)
    result = dipole(point, "gluino", "H")
    p = Evaluation(point, 40).point
    left, right = (p.msq3 / p.mg) ** 2, (p.msbr / p.mg) ** 2
    factor = p.mu * (p.tanb + 1 / p.tanb) / p.mg
    top, bottom, y = factor * h4(left), 2 * factor * H2(left, right), (p.mt / p.mHp) ** 2
    expected = CF * (2 * top / (3 * p.tanb ** 2) * pair("F{}_1", y)
                     + (top + bottom) * pair("F{}_2", y))
    assert (result - expected).size() < 1e-8 * expected.size()


def w_loop(t):
    """The loop of the W and one quark, for t = (m / mW)^2."""
    logarithm = t * log(t) if t else 0
    return Pair((-(23 - 67 * t + 50 * t * t) / (36 * (t - 1) ** 3)
                 + (2 - 7 * t + 6 * t * t) * logarithm / (6 * (t - 1) ** 4),
                 -(4 - 5 * t - 5 * t * t) / (12 * (t - 1) ** 3)
                 + (1 - 2 * t) * logarithm / (2 * (t - 1) ** 4)))


def test_coupling_of_the_w():
    """A vertex between doublets of different masses has the factor 1 - CF I3 / 2 of appendix A.
    There is one in the top quark's loop, and one in the charm quark's."""
    point = light_stop(msql=M * 0.6, At=40)
    result = dipole(point, "gluino", "W")
    p = Evaluation(point, 40).point
    vertex = -CF / 2 * published.I3((p.msql / p.mg) ** 2, (p.msq3 / p.mg) ** 2)
    expected = vertex * (w_loop((p.mt / p.mw) ** 2) - w_loop(mpq(0)))
    assert (result - expected).size() < 1e-8 * expected.size()


def on_shell_gluon(x):
    """What the gluon adds to the loop with the coupling L, at mu0 = m_chargino."""
    lx, dilog, d = log(x), li2(1 - 1 / x), x - 1
    return x / d ** 4 * Pair((
        (-85 + 347 * x - 526 * x * x) * d / 243 + 4 * x * (-8 + 13 * x + 6 * x * x) * dilog / 9
        + 4 * (-20 + 126 * x - 144 * x * x - 39 * x ** 3) * lx / 81
        + 2 * x * (21 * x - 10) * lx ** 2 / 9,
        (-1210 + 437 * x + 1427 * x * x) * d / 648 - x * (49 + 46 * x + 9 * x * x) * dilog / 12
        + (-85 + 603 * x + 387 * x * x - 78 * x ** 3) * lx / 108 - 13 * x * lx ** 2 / 3))


@pytest.mark.parametrize("point", [light_stop(), light_stop(mg=-M * 30, At=M, mu=-200)])
def test_left_coupling_of_the_chargino(point):
    """The whole correction, with Delta_1, Delta_t2 and the gluon. It includes the constant that
    restores supersymmetry. At a moderate tan(beta) the light stop has the coupling L only."""
    result = dipole(point, "gluino", "ch", "go")
    evaluation = Evaluation(point, 40)
    v, p = evaluation.inputs, evaluation.point
    result += published.chargino_gluon(v)[0]

    left, mg, stop2 = (p.msq3 / p.mg) ** 2, abs(v["m(go)"]), v["m(st1)"] ** 2
    delta_1 = -mpq(3, 4) - h1(left) / 2
    delta_t2 = 3 + left * h4(left) + h1(left) / 2 - (p.At - p.mu / p.tanb) * h4(left) / p.mg
    expected = 0
    for _, ch, squark, L, _ in published.chargino_couplings(v):
        if squark == "st1":
            mass = v[f"m({ch})"]
            leading = mpq(-2, 3) * pair("F{}_1", stop2 / mass ** 2)
            coupling = CF * (2 * delta_1 + 2 * delta_t2 - 3 - 6 * log(mg * mass))
            expected += L * L * v["mW"] ** 2 / (2 * stop2) * (
                coupling * leading + on_shell_gluon(stop2 / mass ** 2)
                - log(mass) * published.anomalous_dimension(leading))
    assert (result - expected).size() < 1e-6 * expected.size()


def test_right_coupling_of_the_chargino():
    """Delta_2, and Delta_1 of b_R. A huge tan(beta) makes up for the stop's small mixing angle.

    The term with cot(theta) has the opposite sign to the quoted one. docs/two-loop-validation.md
    derives it by hand. The gluon's terms drop out of the change between two heavy spectra.
    """
    def correction(p):
        left, right = (p.msq3 / p.mg) ** 2, (p.msbr / p.mg) ** 2
        cotangent = p.msq3 ** 2 / (p.mt * p.At)
        delta_1 = -h1(right) / 2
        delta_2 = (right * h4(right) * (1 + cotangent * p.mt * p.mg / p.msbr ** 2) + h1(right) / 2
                   - 2 * (p.Ab - p.mu * p.tanb) * H2(left, right) / p.mg)
        return CF * (delta_1 + delta_2)

    first = light_stop(At=M / 2, tanb=M / 1000, mb=1e-20, mb_yukawa=1e-20)
    second = first.but(msbr=M * 0.4, Ab=-M * 2)
    change = dipole(second, "gluino", "ch", "go") - dipole(first, "gluino", "ch", "go")
    without = published.chargino(Evaluation(first.but(mb_yukawa=0), 40).inputs)
    expected = (published.chargino(Evaluation(first, 40).inputs) - without) * (
        correction(second.exact()) - correction(first.exact()))
    assert (change - expected).size() < 1e-6 * expected.size()
