"""Check 7: DRbar and on-shell inputs of one spectrum differ at order alpha_s^2."""

import pytest
from gmpy2 import mpq, sqrt

import published
from points import OTHER, PHASED, STRICT, dipole
from yardstick import model
from yardstick.evaluate import Evaluation
from yardstick.model import conj, norm
from yardstick.special import a0, two_point

pytestmark = [pytest.mark.no_c, pytest.mark.long]


def strong_self_energy(p2, mg, mq, squarks, scale):
    """LL, RL and RR in units of alpha_s / 4 pi: hep-ph/9606211, as quoted in SOFTSUSY.

    `squarks` has each eigenstate's mass squared and its left and right components. M3 goes
    into the entry RL, as At does.
    """
    def b0(x, y):
        return two_point(0, p2 / scale ** 2, x / scale ** 2, y / scale ** 2)

    def tadpole(x):
        return -scale ** 2 * a0(x / scale ** 2)

    loop = b0(norm(mg), mq ** 2)
    g = (p2 - norm(mg) - mq ** 2) * loop - tadpole(norm(mg)) - tadpole(mq ** 2)
    ll, rl, rr = 2 * g, 4 * mg * mq * loop, 2 * g
    for m2, left, right in squarks:
        f = tadpole(m2) - 2 * (p2 + m2) * b0(m2, 0)
        ll += norm(left) * (f + tadpole(m2))
        rr += norm(right) * (f + tadpole(m2))
        rl += left * conj(right) * (f - tadpole(m2))
    return [4 * x / 3 for x in (ll, rl, rr)]


def on_shell(point, coupling):
    """The parameters that give the pole masses, and the mixing angle in which the mean of the
    off-diagonal self-energy at the two masses is absorbed. The top mass changes too."""
    p = Evaluation(point, 40).point
    matrix, _, up, _ = model.squark_matrices(p)
    stops = model.diagonalise(*matrix)
    energies = [strong_self_energy(m2, p.mg, p.mt, stops, p.mususy) for m2, _, _ in stops]
    shift = [0, 0, 0]
    for a, (_, la, ra) in enumerate(stops):
        for b, (_, lb, rb) in enumerate(stops):
            ll, rl, rr = ((x + y) / 2 for x, y in zip(energies[a], energies[b]))
            entry = -coupling * ((la * ll + ra * rl) * conj(lb)
                                 + (la * conj(rl) + ra * rr) * conj(rb))
            shift = [x + entry * y
                     for x, y in zip(shift, (conj(la) * lb, conj(ra) * lb, conj(ra) * rb))]
    light = -coupling * strong_self_energy(up, p.mg, 0, [(up, 1, 0)], p.mususy)[0]
    mt = p.mt_squark * (1 + 7 * coupling)
    top = p.mt_squark ** 2 - mt ** 2
    return point.but(msq3=sqrt(p.msq3 ** 2 + shift[0].real + top),
                     mstr=sqrt(p.mstr ** 2 + shift[2].real + top),
                     At=(matrix[1] + shift[1]) / mt + conj(p.mu) / p.tanb,
                     msql=sqrt(p.msql ** 2 + light), mt_squark=mt, onshell_squarks=1)


def total(point, coupling):
    correction = dipole(point, "gluino")
    v = Evaluation(point, 40).inputs
    return published.chargino(v) + coupling * (correction + published.chargino_gluon(v)[0])


@pytest.mark.parametrize("point", [STRICT, OTHER, STRICT.but(onshell_mfv=1), PHASED,
                                   PHASED.but(onshell_mfv=1)])
def test_difference_is_of_second_order(point):
    differences = [(total(on_shell(point, coupling), coupling) - total(point, coupling)).size()
                   for coupling in (mpq(1, 10 ** 10), mpq(1, 10 ** 11))]
    assert abs(differences[0] / differences[1] - 100) < 1e-4
