"""FORM's results, prepared for evaluation. They are kept in the build folder between test runs."""

import functools
import hashlib
import operator
import os
import tempfile
from pathlib import Path

import formulas
import sectors
from formulas import Factor
from parameters import head

INTEGRALS = ("One", "Two")
# What is left standing in a result: the background field, the source and the Dirac structure.
LABELS = ("photon", "gluon", "from", "G", "PL", "PR", "p.p", "pp.p", "pp.pp")


@functools.lru_cache(maxsize=None)
def output(program, **options):
    digest = hashlib.sha256(repr((program, options)).encode())
    for path in sorted(formulas.DERIVATION.glob("*.frm")):
        digest.update(path.read_bytes())
    folder = Path(os.environ.get("SUSYBSG_BUILD", tempfile.gettempdir())) / "form-results"
    folder.mkdir(exist_ok=True)
    path = folder / digest.hexdigest()[:20]
    if not path.exists():
        partial = path.with_suffix(f".{os.getpid()}")
        partial.write_text(formulas.run_form(program, **options))
        partial.replace(path)
    return formulas.parse(path.read_text())


@functools.lru_cache(maxsize=None)
def _definitions():
    return {head(name)[0]: (head(name)[1], polynomial)
            for name, polynomial in output("exact.frm", WHAT="parameters").items()}


@functools.lru_cache(maxsize=None)
def definition(factor, sector):
    """The terms of a coupling or counterterm with its sums written out; None for an input."""
    name, states = head(factor)
    if name not in _definitions():
        return None
    free, polynomial = _definitions()[name]
    terms = []
    for indices, group in sectors.by_summed_indices(polynomial, free).items():
        for assignment in sector.assignments(indices):
            assignment.update(zip(free, states))
            terms += [(coefficient, [(sectors.substitute(f, assignment), n) for f, n in product])
                      for product, coefficient in group.items()]
    return terms


class Group:
    """Terms with the same summed indices: rows of (labels, factors) times a sum of integrals."""

    def __init__(self, indices, polynomial):
        rows, integrals = {}, {}
        for product, coefficient in polynomial.items():
            order = dict(product).get(Factor("ep"), 0)
            loops = tuple(f for f, n in product if f.name in INTEGRALS for _ in range(n))
            labels = tuple((f, n) for f, n in product if f.name in LABELS)
            factors = tuple((f, n) for f, n in product
                            if f.name not in (*INTEGRALS, *LABELS, "ep", "Diagram"))
            series = rows.setdefault((labels, factors), {}).setdefault(
                integrals.setdefault(loops, len(integrals)), {})
            series[order] = series.get(order, 0) + coefficient
        self.indices = indices
        self.integrals = list(integrals)
        self.series = {}
        self.rows = [(labels, factors, _getter(row), _getter(
            [self.series.setdefault(tuple(s.items()), len(self.series)) for s in row.values()]))
            for (labels, factors), row in rows.items()]

    @functools.lru_cache(maxsize=None)
    def instances(self, sector):
        """For each choice of eigenstates, the integrals and the rows' labels and factors."""
        return [([[sectors.substitute(f, assignment) for f in loops] for loops in self.integrals],
                 [(_label(labels, assignment),
                   tuple((sectors.substitute(f, assignment), n) for f, n in factors))
                  for labels, factors, _, _ in self.rows])
                for assignment in sector.assignments(self.indices)]

    @functools.lru_cache(maxsize=256)
    def calls(self, sector, ranks):
        """The integrals of instances() as arguments of Vacuum, given each eigenstate's rank."""
        rank = dict(ranks)

        def line(states):
            return tuple(sorted(rank[state.name] for state in states))

        def call(f):
            if f.name == "Two":
                return tuple(line(each.arguments) for each in f.arguments)
            return int(f.arguments[0].name), line(f.arguments[1:])

        return [[[call(f) for f in loops] for loops in integrals]
                for integrals, _ in self.instances(sector)]


def _getter(positions):
    positions = list(positions)
    if len(positions) == 1:
        return lambda values: (values[positions[0]],)
    return operator.itemgetter(*positions)


def _label(labels, assignment):
    return frozenset(str(sectors.substitute(f, assignment)) + (f"^{n}" if n > 1 else "")
                     for f, n in labels)


@functools.lru_cache(maxsize=None)
def amplitude(what, order="", projection="", diagrams=()):
    """All diagrams, or those named, as in "plain,go,sb"."""
    polynomial, = output("exact.frm", WHAT=what, ORDER=order, PROJECTION=projection).values()
    if diagrams:
        polynomial = {product: coefficient for product, coefficient in polynomial.items() if any(
            f.name == "Diagram" and ",".join(f.labels()) in diagrams for f, _ in product)}
    return [Group(*item) for item in sectors.by_summed_indices(polynomial).items()]
