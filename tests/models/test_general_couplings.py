"""The two-doublet model with general Yukawa matrices."""

import cmath

import numpy as np
import pytest
from cards import SM, VEV, card, matrix, read, scalar, shift, summed, typed
from program import settings

RANDOM = np.random.default_rng(5)
UP, DOWN = np.diag([1e-5, 0.0034, 0.94]), np.diag([1.5e-5, 3e-4, 0.0157])
RHO_UP = np.array([[0, 0, 0], [0, 0.02, 0.03j], [0, 0.3, 0.5 + 0.2j]])
RHO_DOWN = np.array([[0, 0, 0], [0, 0.001, 2e-4j], [0, 5e-4, -0.03 + 0.01j]])


def ckm(s12=0.225, s23=0.0412, s13=0.0035, delta=1.2):
    def rotation(i, j, s):
        m = np.eye(3, dtype=complex)
        m[i, i] = m[j, j] = (1 - abs(s)**2)**0.5
        m[i, j], m[j, i] = s, -np.conj(s)
        return m

    return rotation(1, 2, s23) @ rotation(0, 2, s13 * cmath.exp(-1j * delta)) @ rotation(0, 1, s12)


def unitary():
    return np.linalg.qr(RANDOM.normal(size=(3, 3)) + 1j * RANDOM.normal(size=(3, 3)))[0]


def in_basis(tanb, xi=0.0, turned=True):
    """One model's couplings to two doublets, with left-handed rows, and the vevs."""
    c, s = 1 / np.hypot(1, tanb), tanb / np.hypot(1, tanb) * cmath.exp(1j * xi)
    left, u, d = (unitary() if turned else np.eye(3) for _ in range(3))
    up = [left @ ckm().conj().T @ m @ u for m in (UP, RHO_UP)]
    down = [left @ m @ d for m in (DOWN, RHO_DOWN)]
    return ([c * up[0] - np.conj(s) * up[1], s * up[0] + c * up[1]],
            [c * down[0] - s * down[1], np.conj(s) * down[0] + c * down[1]], c * VEV, s * VEV)


def from_2hdme(*basis):
    up, down, v1, v2 = in_basis(*basis)
    return read(card(SM, THDME={0: 173, 1: 0}, HMASSTREE={1: 125, 4: 400},
                     HMIXIN={102: complex(v1), 103: v2}, ETA1UIN=matrix(up[0]),
                     ETA2UIN=matrix(up[1]), ETA1DIN=matrix(down[0]), ETA2DIN=matrix(down[1])))


def from_sarah(*basis):
    up, down, v1, v2 = in_basis(*basis)
    up, down = ([matrix(m.conj().T) for m in pair] for pair in (up, down))
    return read(card(SM, HMIX={102: v1, 103: v2.real}, MASS={25: 125, 37: 400},
                     epsU=up[0], Yu=up[1], Yd=down[0], epsD=down[1]))


def dipoles(result):
    return [summed(result, name) for name in ("c7", "c8", "c7p", "c8p")]


def test_no_dependence_on_the_bases_of_doublets_and_quarks():
    first = from_2hdme(0, 0, False)
    assert first["warning_names"] == ["charm_loop"]
    for other in (from_2hdme(0.3, 1), from_2hdme(7, -2), from_sarah(2), from_sarah(40, 0, False)):
        assert dipoles(other) == pytest.approx(dipoles(first), rel=1e-6)
        assert other["br_d"] == pytest.approx(first["br_d"], rel=1e-6)


def test_the_settings_agree_with_the_file():
    """They take running masses, which differ by 1% from the file's."""
    couplings = {}
    for names, rho in (("uct", RHO_UP), ("dsb", RHO_DOWN)):
        for (i, j), z in np.ndenumerate(rho):
            if z != 0 and names[i] + names[j] != "ss":
                couplings |= {f"rho_{names[i]}{names[j]}": abs(z),
                              f"phase_{names[i]}{names[j]}": cmath.phase(z)}
    assert dipoles(scalar(400, **couplings))[:2] == pytest.approx(
        dipoles(from_2hdme(1, 0))[:2], rel=0.02)


@pytest.mark.parametrize("arguments", [[], ["-c", "paper"], ["-c", "paper", "-s", "resum=true"]])
def test_it_equals_the_aligned_model_where_it_is_aligned(arguments):
    arguments = [*arguments, "-s", "errors.new_physics=auto"]
    couplings = dict(zeta_u=0.6, zeta_d=2.5, phase_u=0.4, phase_d=2.2)
    aligned = scalar(450, *arguments, **couplings)
    general = scalar(450, *arguments, rho_tc=0, **couplings)
    assert general["br"] == pytest.approx(aligned["br"], rel=1e-8) and general["warnings"] == []
    assert general["br_error"] == pytest.approx(aligned["br_error"], rel=1e-3)
    assert typed(450, 3, "II", *arguments, "-s", "thdm.rho_ct=0")["br"] == pytest.approx(
        typed(450, 3, "II", *arguments)["br"], rel=1e-8)


def test_rho_is_zeta_times_the_running_yukawa_coupling():
    """mt = 164.3 and mb = 2.74 GeV at 160 GeV, to 1%."""
    general = scalar(450, rho_tt=0.6 * 2**0.5 * 164.3 / VEV, phase_tt=-0.4,
                     rho_bb=2.5 * 2**0.5 * 2.74 / VEV, phase_bb=2.2)
    aligned = scalar(450, zeta_u=0.6, zeta_d=2.5, phase_u=0.4, phase_d=2.2)
    assert summed(general, "c7") == pytest.approx(summed(aligned, "c7"), rel=0.01)


def test_the_primed_coefficients_have_the_three_orders_of_the_unprimed():
    primed, plain = scalar(500, rho_tt=0.6, rho_bs=0.001), scalar(500, zeta_u=1e-5, zeta_d=1e2)
    ratios = [summed(primed, "c7p", n) / summed(plain, "c7", n) for n in (1, 2, 3)]
    assert ratios == pytest.approx([ratios[0]] * 3, rel=1e-5)
    assert abs(summed(primed, "c7p", 3) / summed(primed, "c7p", 2) - 1) > 1e-3


def test_the_charm_loop_has_a_warning_and_an_error_of_200_per_cent():
    result = scalar(1000, rho_tc=0.8)
    assert result["warning_names"] == ["charm_loop"]
    assert 1e4 * result["br_error_new_physics"] == pytest.approx(2 * shift(result), rel=0.05)


def test_warnings():
    assert "neutral_scalars" in scalar(300, rho_bb=0.1, rho_sb=0.02)["warning_names"]
    assert scalar(300, rho_bb=0.1, rho_sb=0.001)["warnings"] == []
    assert "large_yukawa" in scalar(3000, rho_tc=3)["warning_names"]
    idle = typed(300, 2, "II", *settings("thdm", phase_tc=1))
    assert idle["warning_names"] == ["idle_setting"]
