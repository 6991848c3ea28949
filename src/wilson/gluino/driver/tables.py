"""The tables of tables.h: every line and one-loop integral that the diagrams use."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from horner import Statements, c_function
from lines import Line
from sectors import c_state

Masses = tuple[str, ...]
# By the numbers of masses and of propagators, the powers of each mass in a group of lines.
POWERS: dict[tuple[int, int], list[tuple[int, ...]]] = {
    (2, 5): [(4, 1), (3, 2), (2, 3), (1, 4)],
    (2, 6): [(4, 2), (3, 3), (2, 4), (1, 5)],
    (3, 6): [(4, 1, 1), (3, 2, 1), (3, 1, 2), (2, 3, 1), (2, 2, 2), (2, 1, 3)]}


class OneLoop(NamedTuple):
    """T0 (order 0) or T1 (order 1) of vacuum.frm."""

    order: int
    rank: int
    masses: Masses

    def diverges(self) -> bool:
        return len(self.masses) == self.rank + 2


def eigenstates(labels: Iterable[str], assignment: dict[str, str]) -> Masses:
    """In the Feynman gauge G+ has the mass of the W."""
    states = (assignment.get(label, label) for label in labels)
    return tuple(sorted("W" if state == "G" else state for state in states))


def braces(items: Iterable[object]) -> str:
    return "{" + ", ".join(map(str, items)) + "}"


def array(declaration: str, rows: Iterable[str]) -> list[str]:
    return [f"{declaration} = {{", *(f"    {row}," for row in rows), "};", ""]


def family_of(masses: Masses) -> Masses:
    return tuple(sorted(set(masses), key=lambda state: (state == "0", state)))


def family_row(family: Masses) -> str:
    states = list(map(c_state, family))
    return braces([" | ".join(f"1 << {state}" for state in states), len(states), braces(states)])


def repeated(family: Masses, powers: Iterable[int]) -> Masses:
    return tuple(sorted(state for state, n in zip(family, powers) for _ in range(n)))


def lines_of(family: Masses, propagators: int, most_j: int) -> list[Line]:
    """The lines that lines.c computes together, in its order."""
    if propagators == 1:
        return [Line(j, 0, family) for j in range(-1, most_j + 1)]
    powers = POWERS[len(family), propagators]
    kinds = ([(2, 2), (2, 1)] if propagators == 6
             else [(2, 1), *((j, 0) for j in range(2, most_j + 1))])
    return [Line(j, n, repeated(family, p)) for j, n in kinds for p in powers]


# A one-loop integral with the powers of its family's propagators for its masses.
Integrand = tuple[tuple[int, ...], int, int]


def integrand_function(name: str, integrands: tuple[Integrand, ...]) -> list[str]:
    code, sums = Statements("lanes", "t"), []
    for i, (powers, rank, order) in enumerate(integrands):
        product = ""
        for place, power in enumerate(powers):
            factor = code.define(f"propagator[{place}][block][{power - 1}]")
            product = code.define(f"{product} * {factor}") if product else factor
        sums.append(f"s{i} += {product} * measure[block][{rank}][{order}];")
    count = range(len(integrands))
    return c_function(
        f"static void {name}(int blocks, measures *measure, "
        "propagators *const *propagator, lanes *sum)",
        ["lanes " + ", ".join(f"s{i} = {{0}}" for i in count) + ";",
         "for (int block = 0; block < blocks; block++) {",
         *("    " + line for line in code.lines() + sums), "}",
         *(f"sum[{i}] = s{i};" for i in count)])


class Tables:
    """The largest j in each group of lines, and the one-loop integrals by family."""

    def __init__(self) -> None:
        self.line_groups: dict[tuple[Masses, int], int] = {}
        self.one_loops: dict[Masses, set[OneLoop]] = {}

    def need(self, integral: Line | OneLoop) -> None:
        family = family_of(integral.masses)
        power = integral.j + integral.subtractions if isinstance(integral, Line) else integral.rank
        if integral.masses.count("0") > power + 1:
            raise ValueError(f"{integral} is infrared divergent")
        if isinstance(integral, OneLoop):
            self.one_loops.setdefault(family, set()).add(integral)
        else:
            group = family, len(integral.masses)
            self.line_groups[group] = max(self.line_groups.get(group, 0), integral.j)

    def line_places(self) -> dict[Line, int]:
        lines = (line for group, most_j in sorted(self.line_groups.items())
                 for line in lines_of(*group, most_j))
        return {line: i for i, line in enumerate(lines)}

    def in_order(self, family: Masses) -> list[tuple[Integrand, OneLoop]]:
        """Those that diverge come first."""
        return sorted((((tuple(map(x.masses.count, family)), x.rank, x.order), x)
                       for x in self.one_loops[family]), key=lambda y: (not y[1].diverges(), y))

    def one_loop_places(self) -> dict[object, int]:
        integrals = (x for family in sorted(self.one_loops) for _, x in self.in_order(family))
        return {x: i for i, x in enumerate(integrals, 1)}

    def source(self) -> list[str]:
        place = self.line_places()
        return array("const gluino_line_group gluino_line_groups[GLUINO_LINE_GROUPS]", (
            braces([family_row(family), propagators, most_j,
                    place[lines_of(family, propagators, most_j)[0]]])
            for (family, propagators), most_j in sorted(self.line_groups.items())))

    def integrands(self) -> list[str]:
        """Families that need the same integrals share a function."""
        names: dict[tuple[Integrand, ...], str] = {}
        rows, first = [], 1
        for family, integrals in sorted(self.one_loops.items()):
            shape = tuple(integrand for integrand, _ in self.in_order(family))
            rows.append(braces([family_row(family), first, len(shape),
                                sum(x.diverges() for x in integrals),
                                names.setdefault(shape, f"integrands_{len(names)}")]))
            first += len(shape)
        return [*(line for shape, name in names.items()
                  for line in integrand_function(name, shape)),
                *array("const one_loop_group FOR_LANES(gluino_one_loop_groups)"
                       "[GLUINO_ONE_LOOP_GROUPS]", rows)]

    def sizes(self) -> dict[str, int]:
        one_loops = [x for integrals in self.one_loops.values() for x in integrals]
        return {"LINE_GROUPS": len(self.line_groups), "LINES": len(self.line_places()),
                "ONE_LOOP_GROUPS": len(self.one_loops), "ONE_LOOPS": len(one_loops),
                "LARGEST_GROUP": max(map(len, self.one_loops.values())),
                "MOST_POWER": max(x.masses.count(m) for x in one_loops for m in x.masses),
                "MOST_RANK": max(x.rank for x in one_loops),
                "MOST_MASSES": max(map(len, self.one_loops))}
