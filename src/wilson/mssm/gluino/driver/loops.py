"""The C function of each diagram's products of three lines, for all its mass eigenstates."""

from __future__ import annotations

import itertools
import re

from diagrams import Diagram
from functions import describe, with_first_weight
from horner import c_function
from lines import Line
from tables import Tables, eigenstates

# Which of its two eigenstates each index has.
Choice = dict[str, int]
OPERAND = re.compile(r"\b[tv]\d+\b")
RESULTS = ("first", "second")


class Loop:
    """One index has a loop, which keeps the code short. The others are written out in each
    statement, so that what their eigenstates share is used while it is in a register."""

    def __init__(self, diagram: Diagram, tables: Tables) -> None:
        self.diagram, self.code = diagram, diagram.triples
        if any(count != 2 for count in diagram.ranges.values()):
            raise ValueError(f"an index of {diagram.name} has more than two eigenstates")
        self.lines = {name: x for x, name in diagram.operands.items() if isinstance(x, Line)}
        self.place = tables.line_places()
        self.index = max(diagram.ranges, default="", key=self.code.program.cost)
        self.before: list[str] = []
        self.inside: list[str] = []
        self.defined: set[str] = set()

    def choices(self, indices: tuple[str, ...]) -> list[Choice]:
        written = [i for i in indices if i != self.index]
        return [dict(zip(written, x)) for x in itertools.product((0, 1), repeat=len(written))]

    def named(self, name: str, choice: Choice) -> str:
        indices = self.code.depends.get(name, tuple(self.diagram.ranges))
        return name + "".join(f"_{choice[i]}" for i in indices if i != self.index)

    def define(self, name: str, choice: Choice, value: str, comment: str = "") -> None:
        looped = not self.index or self.index in self.code.depends[name]
        stage = self.inside if looped else self.before
        stage.append(f"const lanes {self.named(name, choice)} = {value};{comment}")

    def load(self, name: str, choice: Choice) -> None:
        line, sector = self.lines[name], self.diagram.sector

        def place(state: int) -> int:
            chosen = choice | {self.index: state}
            states = next(sector.assignments(self.diagram.indices)) | {
                i: sector.states(i)[chosen[i]] for i in self.code.depends[name]}
            return self.place[line._replace(masses=eigenstates(line.masses, states))]

        step = place(1) - place(0)
        row = f"(line + {step} * {self.index})" if step else "line"
        self.define(name, choice, f"{row}[{place(0)}]", f" /* {describe(line)} */")

    def statement(self, name: str, text: str) -> None:
        for operand in OPERAND.findall(text):
            if operand in self.lines and operand not in self.defined:
                self.defined.add(operand)
                for choice in self.choices(self.code.depends[operand]):
                    self.load(operand, choice)
        for choice in self.choices(self.code.depends[name]):
            self.define(name, choice, self.with_choice(text, choice))

    def with_choice(self, text: str, choice: Choice) -> str:
        def reference(match: re.Match[str]) -> str:
            return self.named(match[0], choice)

        return OPERAND.sub(reference, text)

    def weigh(self, name: str) -> None:
        """Adds the sum of this name to the results that have it."""
        indices = tuple(self.diagram.ranges)
        step = {i: 2 ** n for n, i in enumerate(reversed(indices))}
        for row, x in enumerate(self.diagram.weights):
            for choice in self.choices(indices) if x.two_loop and x.name == name else []:
                place = row * len(self.diagram.calls) + sum(step[i] * choice[i] for i in choice)
                result = self.named(RESULTS[x.result], choice)
                start = f"{result} +=" if result in self.defined else f"lanes {result} ="
                self.defined.add(result)
                offset = f" + {step[self.index]} * {self.index}" if self.index else ""
                self.inside.append(f"{start} w[{place}{offset}] * {self.named(name, choice)};")

    def function(self) -> list[str]:
        for text, name in self.code.names.items():
            self.statement(name, text)
            self.weigh(name)
        for choice in self.choices(tuple(self.diagram.ranges)):
            terms = ", ".join(f"measure * {self.named(x, choice)}" for x in RESULTS)
            self.inside.append(f"add_terms(sums, {self.diagram.part}, {terms});")
        i, used = self.index, re.findall(r"\w+", " ".join(self.code.names))
        loop = [f"for (int {i} = 0; {i} < 2; {i}++) {{", *("    " + x for x in self.inside), "}"]
        if not i:
            loop = self.inside
        return c_function(
            f"DIAGRAM {self.diagram.name}(const position_space *in, int block, const double *w, "
            "lane_sums *restrict sums)",
            ["const lanes *line = in->line[block], measure = in->u[block].measure;",
             *(f"const lanes {x} = in->u[block].{member};"
               for x, member in (("u", "x"), ("inverse_u", "inverse")) if x in used),
             *self.before, *loop])


def diagrams_source(diagrams: list[Diagram], tables: Tables) -> list[str]:
    text, body = [], []
    for diagram, first in with_first_weight(diagrams):
        if diagram.triples.names:
            text += Loop(diagram, tables).function()
            body += ["for (int block = 0; block < in->blocks; block++)",
                     f"    {diagram.name}(in, block, weight + {first}, sums);"]
    return text + c_function("void FOR_LANES(gluino_add_diagrams)(const position_space *in, "
                             "const double *weight, lane_sums *sums)", body)
