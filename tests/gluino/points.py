"""Points and small tools that the checks share."""

import cmath
import random

from gmpy2 import mpq

from published import Pair
from yardstick import model
from yardstick.evaluate import Evaluation, use_digits
from yardstick.model import Point

# Strict minimal flavour violation, with one top mass throughout.
STRICT = Point(msql=490, mt_squark=162)
OTHER = Point(msq3=900, mstr=1300, msbr=700, msql=900, At=1500, Ab=400, mHp=250, mg=-500, M2=-1100,
              mu=-300, tanb=35, mt_squark=162, mb_yukawa=3.4, mususy=1000, mumfv=600)
PHASED = STRICT.but(mu=250 + 300j, At=-400 + 450j, Ab=700 - 600j, M2=150 - 120j, mg=-200 + 580j,
                    mb_yukawa=2.5 - 0.5j, resummed=4 + 9j, mumfv=700)
WITH_PHASES = ("At", "Ab", "mg", "M2", "mu")
STEP = mpq(1, 10 ** 12)


def any_phase(rng):
    return cmath.rect(1, rng.uniform(-cmath.pi, cmath.pi))


def random_point(seed):
    """Masses from 100 GeV to 10 TeV with any phases and schemes, and no tachyon."""
    rng = random.Random(seed)
    while True:
        values = {name: 100 * 100 ** rng.random() * any_phase(rng) for name in WITH_PHASES}
        values.update({name: 100 * 100 ** rng.random()
                       for name in ("msq3", "mstr", "msbr", "msql", "mHp", "mususy", "mumfv")})
        point = Point(**values, tanb=rng.uniform(2, 60), onshell_squarks=rng.randrange(2),
                      onshell_mfv=rng.randrange(2), resummed=rng.uniform(0, 20) * any_phase(rng),
                      mb_yukawa=2.6 * any_phase(rng))
        use_digits(30)
        if all(ll * rr > abs(rl) ** 2 for ll, rl, rr in model.squark_matrices(point.exact())[:2]):
            return point


def dipole(point, order, *sources, overrides=None):
    return Pair(Evaluation(point, 40, overrides).dipole(order).c78(*sources))


def precise(point):
    """The point, for arithmetic to 100 digits."""
    use_digits(100)
    return point.exact()


def derivative(function, point, **rates):
    """The rate of change of function(point) where each parameter changes at the given rate."""
    def moved(sign):
        p = precise(point)
        return function(point.but(**{name: getattr(p, name) + sign * STEP * rate
                                     for name, rate in rates.items()}))
    return (moved(1) - moved(-1)) * (1 / (2 * STEP))


def replacing(**rules):
    """Overrides of whole counterterms, by name. A rule takes the evaluation, the sector and the
    counterterm's indices. Every other counterterm is zero."""
    def override(evaluation, factor, sector):
        if factor.name == "Pole":
            return 0
        if factor.name != "Finite":
            return None
        inner = factor.arguments[0]
        rule = rules.get(inner.name)
        return rule(evaluation, sector, *inner.arguments) if rule else 0
    return override
