"""The tables of tables.h: every density, line and one-loop integral that the diagrams use."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from typing import NamedTuple

from lines import Line
from sectors import c_state

Masses = tuple[str, ...]


class OneLoop(NamedTuple):
    """T0 (order 0) or T1 (order 1) of vacuum.frm."""

    order: int
    rank: int
    masses: Masses


def eigenstates(labels: Iterable[str], assignment: dict[str, str]) -> Masses:
    """In the Feynman gauge G+ has the mass of the W."""
    states = (assignment.get(label, label) for label in labels)
    return tuple(sorted("W" if state == "G" else state for state in states))


def braces(items: Iterable[object]) -> str:
    return "{" + ", ".join(map(str, items)) + "}"


def array(declaration: str, rows: Iterable[str]) -> list[str]:
    return [f"{declaration} = {{", *(f"    {row}," for row in rows), "};", ""]


def mask(parts: set[str]) -> str:
    return " | ".join(f"1 << {part}" for part in sorted(parts))


def members(family: Masses, longest: int) -> list[Masses]:
    """Every product of up to `longest` propagators that has all of these masses and no other."""
    return [tuple(sorted(family + extra)) for count in range(longest - len(family) + 1)
            for extra in itertools.combinations_with_replacement(family, count)]


def one_loop_row(integral: OneLoop, parts: set[str]) -> str:
    states = sorted(set(integral.masses))
    divergent = len(integral.masses) == integral.rank + 2
    return braces([mask(parts), integral.order, integral.rank, int(divergent), len(states),
                   braces(map(c_state, states)), braces(map(integral.masses.count, states))])


class Tables:
    """Each entry is kept with the parts of the result that need it."""

    def __init__(self) -> None:
        self.lines: dict[Line, set[str]] = {}
        self.one_loops: dict[OneLoop, set[str]] = {}
        self.families: dict[Masses, tuple[int, set[str]]] = {}

    def need(self, integral: Line | OneLoop, part: str) -> None:
        power = integral.j if isinstance(integral, Line) else integral.rank
        if integral.masses.count("0") > power + 1:
            raise ValueError(f"{integral} is infrared divergent")
        if isinstance(integral, OneLoop):
            self.one_loops.setdefault(integral, set()).add(part)
        else:
            self.lines.setdefault(integral, set()).add(part)
            self.need_family(tuple(sorted(set(integral.masses))), len(integral.masses), part)

    def need_family(self, family: Masses, longest: int, part: str) -> None:
        """The recurrence for a density leads to those with one mass less."""
        known, parts = self.families.get(family, (0, set()))
        self.families[family] = max(known, longest), parts | {part}
        if len(family) > 1:
            for smaller in itertools.combinations(family, len(family) - 1):
                self.need_family(smaller, longest - 1, part)

    def line_order(self) -> list[Line]:
        """Lines with light particles reach the largest s, and are kept together."""
        return sorted(self.lines, key=lambda line: (line.subtractions, "0" in line.masses,
                                                    "W" in line.masses, "t" in line.masses,
                                                    sorted(set(line.masses)), line))

    def one_loop_order(self) -> list[OneLoop]:
        return sorted(self.one_loops, key=lambda x: (len(set(x.masses)), x))

    def source(self) -> list[str]:
        families = sorted(self.families, key=lambda family: (len(family), family))
        densities = [(family, masses) for family in families
                     for masses in members(family, self.families[family][0])]
        place = {masses: i for i, (_, masses) in enumerate(densities)}

        def density(family: Masses, masses: Masses) -> str:
            fewer = [masses[:i] + masses[i + 1:] for i in map(masses.index, family)]
            more = [tuple(sorted((*masses, state))) for state in family]
            return braces([braces(map(masses.count, family)),
                           braces(place.get(other, 0) for other in fewer),
                           braces(place.get(other, 0) for other in more)])

        def family_row(family: Masses) -> str:
            longest, parts = self.families[family]
            return braces([mask(parts), len(family), longest, braces(map(c_state, family)),
                           place[family], place[family] + len(members(family, longest))])

        return [
            *array("const gluino_family gluino_families[GLUINO_FAMILIES]",
                   map(family_row, families)),
            *array("const gluino_density gluino_densities[GLUINO_DENSITIES]",
                   itertools.starmap(density, densities)),
            *array("const gluino_line gluino_lines[GLUINO_LINES]",
                   (braces([mask(self.lines[x]), x.j, x.subtractions,
                            families.index(tuple(sorted(set(x.masses)))), place[x.masses]])
                    for x in self.line_order())),
            *array("const gluino_one_loop gluino_one_loops[GLUINO_ONE_LOOPS]",
                   (one_loop_row(x, self.one_loops[x]) for x in self.one_loop_order()))]

    def sizes(self) -> dict[str, int]:
        return {"FAMILIES": len(self.families),
                "DENSITIES": sum(len(members(f, n)) for f, (n, _) in self.families.items()),
                "LINES": len(self.lines), "ONE_LOOPS": len(self.one_loops),
                "MOST_PROPAGATORS": max(*(len(x.masses) for x in self.lines),
                                        *(len(x.masses) for x in self.one_loops)),
                "MOST_SUBTRACTIONS": max(line.subtractions for line in self.lines),
                "LEAST_J": min(line.j for line in self.lines),
                "MOST_J": max(line.j for line in self.lines),
                "MOST_RANK": max(x.rank for x in self.one_loops),
                "MOST_MASSES": max(len(set(x.masses)) for x in self.one_loops)}
