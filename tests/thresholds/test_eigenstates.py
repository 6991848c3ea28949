"""Random complex points against the sums over mass eigenstates."""

import subprocess
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from eigenstates import MTPOLE, Model, held_by_imod_3, one_loop_sum, solve
from program import PROGRAM

PROBE = Path(PROGRAM).parent / "tests" / "thresholds" / "probe"
WOLFENSTEIN = (0.225, 0.82, 0.15, 0.35)


def pdg_matrix(s12, a, rhobar, etabar):
    s23, apex = a * s12**2, complex(rhobar, etabar)
    c12, c23 = np.sqrt(1 - s12**2), np.sqrt(1 - s23**2)
    s13 = s23 * s12 * apex * c23 / (c12 * (1 - s23**2 * apex))
    c13 = np.sqrt(1 - abs(s13)**2)
    return (np.array([[1, 0, 0], [0, c23, s23], [0, -s23, c23]]) @
            np.array([[c13, 0, np.conj(s13)], [0, 1, 0], [-s13, 0, c13]]) @
            np.array([[c12, s12, 0], [-s12, c12, 0], [0, 0, 1]]))


def random_model(seed, mixing):
    """Squarks of 0.7 to 3 TeV, every phase, and insertions of up to `mixing` times 0.2 (LL, RR),
    0.05 (up-type LR) and 0.004 (down-type LR) between s and b; a fifth of that between d and b."""
    rng = np.random.default_rng(seed)

    def mass(low, high):
        return np.exp(rng.uniform(np.log(low), np.log(high)) + 2j * np.pi * rng.uniform())

    def insertions(size):
        z = rng.uniform(size=(3, 3))**2 * np.exp(2j * np.pi * rng.uniform(size=(3, 3)))
        return mixing * size * z * np.array([[0, 0.02, 0.2], [0.02, 0, 1], [0.2, 1, 0]])

    def soft_masses():
        m = abs(mass(900, 2300)) * rng.uniform(0.8, 1.3, 2)[[0, 0, 1]]
        upper = np.triu(insertions(0.2))
        return np.outer(m, m) * (np.eye(3) + upper + upper.conj().T)

    m = Model(rng.uniform(3, 55), abs(mass(300, 2000)), mass(200, 2000), mass(100, 1000),
              mass(200, 2000), mass(1000, 3000), mass(300, 2500), mass(300, 2500), soft_masses(),
              soft_masses(), soft_masses(), 0, 0, pdg_matrix(*WOLFENSTEIN))
    typical = m.msq2[2, 2].real
    return replace(m, tu=typical * insertions(0.05) / m.vu, td=typical * insertions(0.004) / m.vd)


def library(m, imod, bare):
    """The model with its couplings, and the library's terms for b -> s and beyond those for d."""
    phased = [m.mu, m.At, m.Ab, m.M1, m.M2, m.M3]
    soft = np.sqrt(np.real([m.msq2[2, 2], m.msu2[2, 2], m.msd2[2, 2], m.msq2[1, 1]]))
    susy = [*soft, abs(m.At), abs(m.Ab), m.mHp, abs(m.M3), abs(m.M2), abs(m.mu), m.tanb, m.mt_stop,
            abs(m.M1), *np.angle(phased), 0]
    matrices = np.array([m.msq2, m.msu2, m.msd2, m.tu, m.td, bare], complex)
    request = np.concatenate([[imod, np.sqrt(MTPOLE * m.mHp)], susy, matrices.ravel().view(float),
                              [0, *WOLFENSTEIN, 0, 0, 0]])
    answer = np.frombuffer(subprocess.run([PROBE], input=request.tobytes(), capture_output=True,
                                          check=True).stdout)
    assert answer[0] == 0
    return (replace(m, alphas=answer[1], mt=answer[2], mb=answer[3], higgs_nlo=tuple(answer[4:6])),
            answer[6:].view(complex))


def deviation(ours, loops):
    """Over 0.001 + 4% of the separate loops, half the tolerance of spectra/reference.tsv."""
    return max(abs(ours - sum(loops)) / (0.001 + 0.04 * np.linalg.norm(loops, axis=0)))


@pytest.mark.parametrize("seed", [*range(6), *(pytest.param(n, marks=pytest.mark.long)
                                               for n in range(6, 100))])
def test_general_mixing(seed):
    m, _ = library(random_model(seed, 1), 3, np.eye(3))
    bare, yukawas = solve(m)
    _, ours = library(m, 4, bare)
    down, strange = one_loop_sum(m, bare, yukawas)
    to_strange = ours[:4] + held_by_imod_3(m)
    to_down = to_strange + ours[4:]
    # The two differ in the phase of d_R, which nothing observes.
    to_down[2:] *= np.exp(1j * np.angle(np.vdot(to_down[2:], sum(down)[2:])))
    assert deviation(to_strange, strange) < 1 and deviation(to_down, down) < 1


@pytest.mark.parametrize("seed", range(4))
def test_minimal_flavour_violation(seed):
    """imod 3 has diagonal squarks of both kinds, which SU(2) allows only for equal masses."""
    m = random_model(seed, 0)
    m, ours = library(replace(m, msq2=m.msq2[2, 2] * np.eye(3)), 3, np.eye(3))
    _, strange = one_loop_sum(m, *solve(m))
    assert ours[:2] == pytest.approx((sum(strange) - held_by_imod_3(m))[:2], rel=0.03, abs=2e-4)
