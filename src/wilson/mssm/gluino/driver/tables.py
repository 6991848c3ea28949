"""The tables of tables.h: every line and one-loop integral that the diagrams use."""

from __future__ import annotations

from collections.abc import Iterable

from horner import Statements, c_function
from lines import Line
from one_loops import OneLoop
from sectors import c_state

Masses = tuple[str, ...]
BATCH = 8  # one-loop integrals, for the widest vector
# By the numbers of masses and of propagators, the powers of each mass in a group of lines.
POWERS: dict[tuple[int, int], list[tuple[int, ...]]] = {
    (2, 5): [(4, 1), (3, 2), (2, 3), (1, 4)],
    (2, 6): [(4, 2), (3, 3), (2, 4), (1, 5)],
    (3, 6): [(4, 1, 1), (3, 2, 1), (3, 1, 2), (2, 3, 1), (2, 2, 2), (2, 1, 3)]}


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


def state_bits(states: Iterable[str]) -> str:
    return " | ".join(f"1 << {c_state(state)}" for state in states)


def family_row(family: Masses) -> str:
    return braces([state_bits(family), len(family), braces(map(c_state, family))])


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


def batch_function(name: str, integrals: list[OneLoop]) -> list[str]:
    """Evaluates up to BATCH integrals."""
    code, sums = Statements("lanes", "t"), []
    for i, x in enumerate(integrals):
        product = ""
        for state in family_of(x.masses):
            factor = code.define(f"at->propagator[{c_state(state)}][{x.masses.count(state) - 1}]")
            product = code.define(f"{product} * {factor}") if product else factor
        sums.append(f"s{i} += {product} * at->measure[{x.rank}];")
    starts = [*("-in->cutoff" if x.diverges() else "{0}" for x in integrals),
              *["{0}"] * (BATCH - len(integrals))]
    return c_function(
        f"static void {name}(const momentum_space *in, double *value)",
        ["lanes " + ", ".join(f"s{i} = {start}" for i, start in enumerate(starts)) + ";",
         "for (const momentum_block *at = in->first; at < in->end; at++) {",
         *("    " + line for line in code.lines() + sums), "}",
         f"lanes_add_up((const lanes[]){braces(f's{i}' for i in range(BATCH))}, {BATCH}, value);"])


class Tables:
    """The largest j in each group of lines, and the one-loop integrals."""

    def __init__(self) -> None:
        self.line_groups: dict[tuple[Masses, int], int] = {}
        self.one_loops: set[OneLoop] = set()

    def need(self, integral: Line | OneLoop) -> None:
        family = family_of(integral.masses)
        power = integral.j + integral.subtractions if isinstance(integral, Line) else integral.rank
        if integral.masses.count("0") > power + 1:
            raise ValueError(f"{integral} is infrared divergent")
        if isinstance(integral, OneLoop):
            self.one_loops.add(integral)
        else:
            group = family, len(integral.masses)
            self.line_groups[group] = max(self.line_groups.get(group, 0), integral.j)

    def line_places(self) -> dict[Line, int]:
        lines = (line for group, most_j in sorted(self.line_groups.items())
                 for line in lines_of(*group, most_j))
        return {line: i for i, line in enumerate(lines)}

    def in_order(self) -> list[OneLoop]:
        """Neighbours share most of their propagators."""
        return sorted(self.one_loops, key=lambda x: (family_of(x.masses), x.masses, x.rank))

    def one_loop_places(self) -> dict[object, int]:
        return {x: i for i, x in enumerate(self.in_order(), 1)}

    def batches(self) -> list[list[OneLoop]]:
        integrals = self.in_order()
        return [integrals[i:i + BATCH] for i in range(0, len(integrals), BATCH)]

    def source(self) -> list[str]:
        place = self.line_places()
        return array("const gluino_line_group gluino_line_groups[GLUINO_LINE_GROUPS]", (
            braces([family_row(family), propagators, most_j,
                    place[lines_of(family, propagators, most_j)[0]]])
            for (family, propagators), most_j in sorted(self.line_groups.items())))

    def integrands(self) -> list[str]:
        """The cutoff of a divergent integral depends on the gluino's mass."""
        text, rows = [], []
        for i, batch in enumerate(self.batches()):
            text += batch_function(f"batch_{i}", batch)
            states = {m for x in batch for m in (*x.masses, *["go"] * x.diverges())}
            rows.append(braces([f"batch_{i}", state_bits(sorted(states))]))
        return text + array(
            "const one_loop_batch FOR_LANES(gluino_one_loop_batches)[GLUINO_BATCHES]", rows)

    def sizes(self) -> dict[str, int]:
        return {"LINE_GROUPS": len(self.line_groups), "LINES": len(self.line_places()),
                "MOST_MASSES": max(len(family) for family, _ in self.line_groups),
                "BATCHES": len(self.batches()), "BATCH_SIZE": BATCH,
                "MOST_POWER": max(x.masses.count(m) for x in self.one_loops for m in x.masses),
                "MOST_RANK": max(x.rank for x in self.one_loops)}
