"""What the indices of the derivation run over.

The derivation treats one up-type flavour. CKM unitarity makes the result that of the top sector
minus that of a light one.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from formulas import Factor, Polynomial, Product


class Sector(NamedTuple):
    name: str
    sign: int
    quark: str
    squarks: tuple[str, ...]

    def states(self, label: str) -> tuple[str, ...]:
        """The mass eigenstates that a label stands for."""
        if not is_index(label):
            return (self.quark if label == "uq" else label,)
        return {"c": ("ch1", "ch2"), "h": ("G", "H"), "j": ("sb1", "sb2"),
                "k": self.squarks}[label[0]]

    def assignments(self, indices: Iterable[str]) -> Iterator[dict[str, str]]:
        """Every way to give each index an eigenstate."""
        labels = [*indices, "uq"]
        for states in itertools.product(*map(self.states, labels)):
            yield dict(zip(labels, states))


TOP = Sector("top", 1, "t", ("st1", "st2"))
LIGHT = Sector("light", -1, "0", ("uL",))
SECTORS = (TOP, LIGHT)


def is_index(label: str) -> bool:
    return len(label) == 2 and label[0] in "chjk" and label[1].isdigit()


def substitute(factor: Factor, assignment: dict[str, str]) -> Factor:
    return factor.renamed(lambda label: assignment.get(label, label))


def by_summed_indices(polynomial: Polynomial,
                      free: Iterable[str] = ()) -> dict[tuple[str, ...], Polynomial]:
    """Sorts the terms by the indices that each is summed over."""
    groups: dict[tuple[str, ...], Polynomial] = {}
    for product, coefficient in polynomial.items():
        groups.setdefault(tuple(sorted(indices_of(product) - set(free))), {})[product] = coefficient
    return groups


def indices_of(product: Product) -> set[str]:
    return {label for factor, _ in product for label in factor.labels() if is_index(label)}


def c_state(state: str) -> str:
    """The name of a mass eigenstate in formula_inputs.h."""
    return "STATE_" + ("MASSLESS" if state == "0" else state.upper())
