"""Random points on and near the surfaces where closed forms of the two-loop integrals are 0/0."""

import math
import random

from points import any_phase
from production import MASS_HIERARCHY, probe
from yardstick import model
from yardstick.evaluate import use_digits
from yardstick.model import Point, conj

SOFT_MASSES = ("msq3", "mstr", "msbr", "msql", "mHp", "mg", "M2", "mu")
SIGNED = ("mg", "M2", "mu", "At", "Ab")
# The masses that meet at a vertex, other than the gluino or H+ that is put on their threshold.
GLUINO_PARTNERS = [("t", "st1"), ("t", "st2"), *((state, "0") for state in (
    "st1", "st2", "uL", "sb1", "sb2", "ss", "ch1", "ch2", "H", "t")),
    *((v, k) for v in ("W", "H") for k in ("st1", "st2", "uL")), ("ch1", "t"), ("ch2", "t")]
HIGGS_PARTNERS = [("t", "0"), ("W", "0"), *((k, j) for k in ("st1", "st2", "uL")
                                            for j in ("sb1", "sb2", "ss", "go"))]


def masses(point):
    use_digits(30)
    return {name[2:-1]: abs(float(value)) for name, value in model.inputs(point).items()
            if name.startswith("m(")}


def like(z, modulus):
    """The modulus with the sign or the phase of z."""
    return z / abs(z) * modulus if z else modulus


def generic(rng, phases):
    """Masses from 100 GeV to 100 TeV, spread over a factor of 3, of 30 or over the whole range."""
    spread = rng.choice((3, 30, 1000))
    least = 100 * (1000 / spread) ** rng.random()
    values = {name: least * spread ** rng.random() for name in (*SOFT_MASSES, "At", "Ab")}
    for name in SIGNED:
        values[name] *= any_phase(rng) if phases else rng.choice((-1, 1))
    scale = max(math.sqrt(values["msq3"] * values["mstr"]), 200)
    return Point(**values, tanb=1.5 * 40 ** rng.random(), mu0=80 * 4 ** rng.random(), mususy=scale,
                 mumfv=scale * 3 ** rng.uniform(-1, 1), onshell_squarks=rng.randrange(2),
                 onshell_mfv=rng.randrange(2))


def offset(rng):
    """A third of the points lie on the surface, and the others 1e-1 to 1e-14 away."""
    return 1 + rng.choice((-1, 0, 1)) * 10 ** -rng.uniform(1, 14)


def equal_soft_masses(rng, p):
    names = SOFT_MASSES if rng.random() < 0.5 else rng.sample(SOFT_MASSES, rng.randint(2, 7))
    exact = rng.random() < 0.5
    return p.but(**{name: like(getattr(p, name), p.msq3 * (1 if exact else offset(rng)))
                    for name in names})


def no_mixing(rng, p):
    """With tan(beta) a power of two the mixing can be exactly zero."""
    p = p.but(tanb=2.0 ** rng.randint(1, 5))
    changes = rng.choice((("At",), ("Ab",), ("At", "Ab")))
    unmixed = {"At": conj(p.mu) / p.tanb, "Ab": conj(p.mu) * p.tanb}
    return p.but(**{name: unmixed[name] * offset(rng) for name in changes})


def equal_squarks(rng, p):
    """No mixing and no D terms, so that the eigenvalues themselves meet."""
    return p.but(tanb=1.0, At=conj(p.mu) * offset(rng), Ab=conj(p.mu), mstr=p.msq3,
                 msbr=p.msq3 * offset(rng), msql=p.msq3, M2=rng.choice((p.M2, -conj(p.mu))))


def on_threshold(name, partners):
    def move(rng, p):
        first, second = rng.choice(partners)
        sign, near = rng.choice((-1, 1)), offset(rng)
        # The gluino mass shifts the running masses in the squark matrices, so this is iterated.
        for _ in range(8):
            probed = probe(p)
            if probed.status:
                break
            m = masses(probed.point)
            target = abs(m[first] + sign * m[second]) * near
            p = p.but(**{name: like(getattr(p, name), target)})
        return p
    return move


SURFACES = {"equal soft masses": equal_soft_masses, "no mixing": no_mixing,
            "equal squarks": equal_squarks, "gluino": on_threshold("mg", GLUINO_PARTNERS),
            "charged Higgs": on_threshold("mHp", HIGGS_PARTNERS)}


def sample(seed, phases):
    """The names of one or two surfaces, and the probe's result for a valid point on them."""
    rng = random.Random(seed)
    names = sorted(rng.sample(list(SURFACES), rng.choice((1, 1, 2))), key=list(SURFACES).index)
    while True:
        point = generic(rng, phases)
        for name in names:
            point = SURFACES[name](rng, point)
        if min(abs(point.mg), point.mHp) < 80:
            continue
        probed = probe(point)
        if probed.status in (0, MASS_HIERARCHY):
            return names, probed
