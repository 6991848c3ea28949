"""The C function of each diagram's products of three lines: loops over its mass eigenstates."""

from __future__ import annotations

import itertools
import math
import re

from diagrams import Diagram
from functions import describe, with_first_weight
from horner import c_function
from lines import Line
from tables import Tables, braces, eigenstates
from triples import OPERAND, Indices


def indented(lines: list[str]) -> list[str]:
    return ["    " + line for line in lines]


class Loops:
    """One nest of loops runs over all the indices. What depends on the outer ones alone is
    evaluated on the way in. The rest has loops of its own before, and is kept in arrays."""

    def __init__(self, diagram: Diagram, tables: Tables) -> None:
        self.diagram, self.code, self.ranges = diagram, diagram.triples, diagram.ranges
        self.lines = {name: x for x, name in diagram.operands.items() if isinstance(x, Line)}
        self.place = tables.line_places()
        self.slots: list[int] = []
        self.stages: dict[Indices, list[tuple[str, str]]] = {}
        for text, name in self.code.names.items():
            self.stages.setdefault(self.code.depends[name], []).append((name, text))
        self.stages.setdefault(tuple(self.ranges), []).extend(
            (name, " + ".join(f"weight[{i * len(diagram.calls)}] * {x.name}"
                              for i, x in enumerate(diagram.weights)
                              if x.two_loop and x.result == result))
            for result, name in enumerate(("first", "second")))
        self.order = min(itertools.permutations(self.ranges), key=lambda order: sum(
            self.count(self.code.depends[x]) for x in self.in_arrays(order)))
        self.kept = self.in_arrays(self.order)

    def apart(self, order: Indices) -> list[Indices]:
        """The stages that precede a nest with this order of the indices."""
        across = [set(stage) for stage in self.stages if set(stage) != set(order[:len(stage)])]
        return sorted((stage for stage in self.stages
                       if stage and any(set(stage) <= other for other in across)), key=len)

    def in_arrays(self, order: Indices) -> set[str]:
        apart = self.apart(order)
        return {x for indices, stage in self.stages.items() for _, text in stage
                for x in OPERAND.findall(text) if x not in self.lines
                and self.code.depends[x] != indices and self.code.depends[x] in apart}

    def count(self, indices: Indices) -> int:
        return math.prod(self.ranges[i] for i in indices)

    def position(self, indices: Indices) -> str:
        """The place of the current eigenstates among all choices for these indices."""
        steps = [self.count(indices[n + 1:]) for n in range(len(indices))]
        return " + ".join(i if step == 1 else f"{step} * {i}"
                          for i, step in zip(indices, steps)) or "0"

    def load(self, name: str) -> str:
        line, indices = self.lines[name], self.code.depends[name]
        sector = self.diagram.sector
        fixed = next(sector.assignments(self.diagram.indices))
        places = [self.place[line._replace(masses=eigenstates(line.masses, fixed | chosen))]
                  for chosen in sector.assignments(indices)]
        where = f"slot[{len(self.slots)} + {self.position(indices)}]" if indices else places[0]
        self.slots += places if indices else []
        return f"const lanes {name} = line[{where}]; /* {describe(line)} */"

    def statements(self, indices: Indices, loaded: set[str]) -> list[str]:
        """`loaded` has the lines that are in scope."""
        def reference(match: re.Match[str]) -> str:
            name = match[0]
            outer = name in self.kept and self.code.depends[name] != indices
            return f"all_{name}[{self.position(self.code.depends[name])}]" if outer else name

        body = []
        for name, text in self.stages.get(indices, []):
            for operand in OPERAND.findall(text):
                if operand in self.lines and operand not in loaded:
                    loaded.add(operand)
                    body.append(self.load(operand))
            body.append(f"const lanes {name} = {OPERAND.sub(reference, text)};")
            if name in self.kept:
                body.append(f"all_{name}[{self.position(indices)}] = {name};")
        if indices == tuple(self.ranges):
            body = [f"const double *weight = w + {self.position(indices)};", *body,
                    f"add_terms(sums, {self.diagram.part}, measure * first, measure * second);"]
        return body

    def loop(self, index: str, body: list[str]) -> list[str]:
        return [f"for (int {index} = 0; {index} < {self.ranges[index]}; {index}++) {{",
                *indented(body), "}"]

    def stage_apart(self, indices: Indices, loaded: set[str]) -> list[str]:
        body = self.statements(indices, set(loaded))
        for index in reversed(indices):
            body = self.loop(index, body)
        return [*(f"lanes all_{name}[{self.count(indices)}];"
                  for name, _ in self.stages[indices] if name in self.kept), *body]

    def nest(self, depth: int, loaded: set[str]) -> list[str]:
        indices = tuple(i for i in self.ranges if i in self.order[:depth])
        apart = self.apart(self.order)
        body = [] if indices in apart else self.statements(indices, loaded)
        if depth == 0:
            body += [line for stage in apart for line in self.stage_apart(stage, loaded)]
        if depth < len(self.order):
            body += self.loop(self.order[depth], self.nest(depth + 1, loaded))
        return body

    def function(self) -> list[str]:
        body = self.nest(0, set())
        used = " ".join(text for stage in self.stages.values() for _, text in stage).split()
        head = ["const lanes *line = in->line[block], measure = in->measure[block];",
                *(f"const lanes {x} = in->{x}[block];" for x in ("u", "inverse_u") if x in used)]
        return c_function(
            f"DIAGRAM {self.diagram.name}(const position_space *in, int block, const double *w, "
            "lane_sums *restrict sums)",
            [*([f"static const uint16_t slot[] = {braces(self.slots)};"] if self.slots else []),
             *head, *body])


def diagrams_source(diagrams: list[Diagram], tables: Tables) -> list[str]:
    text, body = [], []
    for diagram, first in with_first_weight(diagrams):
        if diagram.triples.names:
            text += Loops(diagram, tables).function()
            body += ["for (int block = 0; block < in->blocks; block++)",
                     f"    {diagram.name}(in, block, weight + {first}, sums);"]
    return text + c_function("void FOR_LANES(gluino_add_diagrams)(const position_space *in, "
                             "const double *weight, lane_sums *sums)", body)
