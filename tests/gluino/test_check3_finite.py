"""Check 3: the poles in ep cancel and the Ward identity holds, at 100 random complex points."""

import pytest

from points import random_point
from production import SOURCES
from sectors import LIGHT
from yardstick import derived
from yardstick.evaluate import Evaluation

pytestmark = [pytest.mark.no_c, pytest.mark.long]
SEEDS = [range(start, start + 20) for start in range(100, 200, 20)]


def coefficients(point, digits):
    evaluation = Evaluation(point, digits)
    dipole = evaluation.dipole("gluino")
    four_quark = evaluation.sector(derived.amplitude("fourquark"), LIGHT)
    return [c for sources in SOURCES for c in dipole.c78(*sources)] + list(four_quark.values())


@pytest.mark.parametrize("seeds", SEEDS, ids=str)
def test_poles_cancel(seeds):
    """ep is below 1e-50, so a pole with a residue above 1e-40 would make a result exceed 1e10."""
    for seed in seeds:
        assert all(abs(c) < 1e10 for c in coefficients(random_point(seed), 45)), seed


def test_result_does_not_depend_on_ep():
    point = random_point(100)
    coarse, fine = coefficients(point, 50), coefficients(point, 80)
    assert max(abs(a - b) for a, b in zip(coarse, fine)) < 1e-50


@pytest.mark.parametrize("seeds", SEEDS, ids=str)
def test_ward_identity(seeds):
    """Contracted with its momentum, the vertex is the charge times the difference of the b -> s
    self-energies at pp and at p: A (pp-slash pp^2 - p-slash p^2) PL + B (pp^2 - p^2) PR."""
    amplitude = derived.amplitude("amplitude", "gluino", "ward")
    for seed in seeds:
        result = Evaluation(random_point(seed), 35).total(amplitude)
        for sources in SOURCES:
            terms = {}
            for labels, value in result.items():
                if any(f"from({source})" in labels for source in sources):
                    structure = frozenset(x for x in labels if not x.startswith("from"))
                    terms[structure] = terms.get(structure, 0) + value
            a = terms[frozenset(("gluon", "G(pp)", "pp.pp", "PL"))]
            b = terms[frozenset(("gluon", "pp.pp", "PR"))]
            assert 0 < abs(a) < 1e10 and 0 < abs(b) < 1e10
            for field, charge in (("gluon", 3), ("photon", -1)):
                for structure, value in ((("G(pp)", "pp.pp", "PL"), a), (("G(p)", "p.p", "PL"), -a),
                                         (("pp.pp", "PR"), b), (("p.p", "PR"), -b)):
                    terms[frozenset((field, *structure))] -= charge * value / 3
            assert max(map(abs, terms.values())) < 1e-30, (seed, sources)
