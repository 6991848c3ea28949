"""How the result depends on the phase of the bottom Yukawa coupling.

Rephasing cannot tell an invariant factor from its conjugate, but this can. The external b_R brings
the conjugate coupling once. Only the mass term of s_L and b_R, which is divided by mb, brings it
again.
"""

import pytest
from gmpy2 import const_pi, exp, mpc

import published
from formulas import Factor
from points import PHASED, dipole, precise
from sectors import SECTORS
from yardstick.evaluate import Evaluation
from yardstick.model import conj

pytestmark = [pytest.mark.no_c, pytest.mark.long]
STEPS = 5


def harmonics(point):
    """The parts of C7(1) and C8(1) that go with each power of the conjugate coupling's phase."""
    p = precise(point)
    turns = [exp(mpc(0, 2 * const_pi() * n / STEPS)) for n in range(STEPS)]
    points = [point.but(mb_yukawa=p.mb_yukawa * turn) for turn in turns]
    values = [dipole(turned, "gluino") for turned in points]
    return {power: sum(value * (turn ** power / STEPS) for value, turn in zip(values, turns))
            for power in range(-2, 3)}


def rotated_gluino_dipole(point):
    """Appendix B's chirality flip, where b_L has the share of s_L that removes their mass term."""
    evaluation = Evaluation(point, 40)
    v = evaluation.inputs
    angle = sum(sector.sign * evaluation.value(Factor("Finite", (Factor("scsb"),)), sector)
                for sector in SECTORS) / v["mb"]
    return published.gluino(v, [(v[f"m({j})"] ** 2, angle * conj(v[f"DL({j})"]), 0, v[f"DR({j})"])
                                for j in ("sb1", "sb2")])


@pytest.mark.parametrize("onshell_mfv", [0, 1])
def test_powers_of_the_phase(onshell_mfv):
    point = PHASED.but(onshell_mfv=onshell_mfv)
    part = harmonics(point)
    assert part[-1].size() + part[-2].size() < 1e-30 < 0.1 < part[1].size()
    assert (part[2] - (1 - onshell_mfv) * rotated_gluino_dipole(point)).size() < 1e-30
