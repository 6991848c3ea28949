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
    """A value that an inner loop needs is kept in an array."""

    def __init__(self, diagram: Diagram, tables: Tables) -> None:
        self.diagram, self.code, self.ranges = diagram, diagram.vectors, diagram.ranges
        self.lines = {name: x for x, name in diagram.operands.items() if isinstance(x, Line)}
        self.place = tables.line_places()
        self.slots: list[int] = []
        self.outermost: set[str] = set()  # the lines loaded outside every loop
        self.stages: dict[Indices, list[tuple[str, str]]] = {}
        for text, name in self.code.names.items():
            self.stages.setdefault(self.code.depends[name], []).append((name, text))
        self.stages.setdefault(tuple(self.ranges), []).extend(
            (name, " + ".join(f"weight[{i}] * {x.name}" for i, x in enumerate(diagram.weights)
                              if x.two_loop and x.result == result))
            for result, name in enumerate(("first", "second")))
        self.kept = {x for indices, stage in self.stages.items() for _, text in stage
                     for x in OPERAND.findall(text)
                     if x not in self.lines and self.code.depends[x] not in (indices, ())}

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

    def stage(self, indices: Indices) -> list[str]:
        def reference(match: re.Match[str]) -> str:
            name = match[0]
            outer = name in self.kept and self.code.depends[name] != indices
            return f"all_{name}[{self.position(self.code.depends[name])}]" if outer else name

        body, loaded = [], set(self.outermost) if indices else self.outermost
        for name, text in self.stages[indices]:
            for operand in OPERAND.findall(text):
                if operand in self.lines and operand not in loaded:
                    loaded.add(operand)
                    body.append(self.load(operand))
            body.append(f"const lanes {name} = {OPERAND.sub(reference, text)};")
            if name in self.kept:
                body.append(f"all_{name}[{self.position(indices)}] = {name};")
        if indices == tuple(self.ranges):
            source, part = self.diagram.source, self.diagram.calls[0].part
            body = [f"const double *weight = w + {len(self.diagram.weights)} * "
                    f"({self.position(indices)});", *body,
                    f"add_at_nodes(sums, {part}{f' + {source}' if source[0] == 'h' else ''}, "
                    "measure * first, measure * second);"]
        if not indices:
            return body
        heads = [f"for (int {i} = 0; {i} < {self.ranges[i]}; {i}++)" for i in indices]
        arrays = [f"lanes all_{name}[{self.count(indices)}];"
                  for name, _ in self.stages[indices] if name in self.kept]
        return [*arrays, *heads[:-1], heads[-1] + " {", *indented(body), "}"]

    def function(self) -> list[str]:
        body = list(itertools.chain(*map(self.stage, sorted(self.stages, key=len))))
        used = " ".join(text for stage in self.stages.values() for _, text in stage).split()
        head = ["const lanes *line = in->line[block], measure = in->measure[block];",
                *(f"const lanes {x} = in->{x}[block];" for x in ("u", "inverse_u") if x in used)]
        return c_function(
            f"static void {self.diagram.name}(const position_space *in, const double *w, "
            "sums_at_nodes *restrict sums)",
            [*([f"static const uint16_t slot[] = {braces(self.slots)};"] if self.slots else []),
             "for (int block = 0; block < in->blocks; block++) {", *indented(head + body), "}"])


def diagrams_source(diagrams: list[Diagram], tables: Tables) -> list[str]:
    text, body = [], []
    for diagram, first in with_first_weight(diagrams):
        if diagram.vectors.names:
            text += Loops(diagram, tables).function()
            body.append(f"{diagram.name}(in, weight + {first}, sums);")
    return text + c_function("void FOR_LANES(gluino_add_diagrams)(const position_space *in, "
                             "const double *weight, sums_at_nodes *sums)", body)
