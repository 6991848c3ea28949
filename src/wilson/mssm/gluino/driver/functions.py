"""The C functions of each diagram: for its weights, and for its one-loop integrals."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator

from diagrams import Diagram, Operand
from horner import Statements, c_function
from lines import Line
from one_loops import OneLoop
from parameters import Parameters
from tables import Tables, array, braces


def describe(operand: Operand) -> str:
    if isinstance(operand, Line):
        return f"F({operand.j},{operand.subtractions},{','.join(operand.masses)})"
    if isinstance(operand, OneLoop):
        return f"T0({operand.rank},{','.join(operand.masses)})"
    return ("" if operand[1] > 0 else "1 / ") + str(operand[0])


def with_first_weight(diagrams: list[Diagram]) -> Iterator[tuple[Diagram, int]]:
    """The diagrams' weights follow one another."""
    counts = (len(diagram.calls) * len(diagram.weights) for diagram in diagrams)
    return zip(diagrams, itertools.accumulate(counts, initial=0))


def sized(diagram: Diagram, name: str) -> str:
    """A name of calls.h."""
    return f"FOR_CALLS({len(diagram.calls)}, {name})"


def for_each_call(diagram: Diagram, place: dict[object, int], chosen: Callable[[Operand], bool],
                  body: list[str]) -> list[str]:
    """A loop that has the chosen operands. Place 0 of `value` holds 0."""
    calls = len(diagram.calls)
    if calls & (calls - 1):
        raise ValueError(f"the calls of {diagram.name} do not fill whole vectors")
    mine = [(x, name, [0 if y is None else place[y] for y in column])
            for (x, name), column in zip(diagram.operands.items(), zip(*diagram.calls))
            if chosen(x)]
    loads = [f"const vector {name} = {sized(diagram, 'gather')}(value, slot[{i}] + call); "
             f"/* {describe(x)} */" for i, (x, name, _) in enumerate(mine)]
    return [*([f"typedef {sized(diagram, 'calls')} vector;",
               *array(f"static const uint16_t slot[][{calls}]", (braces(row) for *_, row in mine))]
              if mine else ["(void)value;"]),
            f"for (int call = 0; call < {calls}; call += WIDTH({calls}), w += WIDTH({calls})) {{",
            *("    " + line for line in loads + body), "}"]


def weights_function(diagram: Diagram, parameters: Parameters) -> list[str]:
    code = Statements("vector", "s")
    stores = [f"{sized(diagram, 'store')}(w + {i * len(diagram.calls)}, {code.expression(terms)});"
              for i, terms in enumerate(diagram.weights.values())]
    return c_function(
        f"static void {diagram.name}(const coupling *restrict value, double *restrict w)",
        for_each_call(diagram, {i: i for i in parameters.exported.values()},
                      lambda x: not isinstance(x, (Line, OneLoop)), code.lines() + stores))


def couplings_source(diagrams: list[Diagram], parameters: Parameters) -> list[str]:
    text = parameters.function()
    body = ["coupling value[GLUINO_PARAMETERS];", "parameters(in, value);"]
    for diagram, first in with_first_weight(diagrams):
        text += weights_function(diagram, parameters)
        body.append(f"{diagram.name}(value, weight + {first});")
    return text + c_function(
        "static void weigh_diagrams(const gluino_inputs *in, double *weight)", body)


def factorised_function(diagram: Diagram, tables: Tables) -> list[str]:
    calls = len(diagram.calls)
    totals = [" + ".join(f"{sized(diagram, 'load')}(w + {i * calls}) * {x.name or 1}"
                         for i, x in enumerate(diagram.weights)
                         if not x.two_loop and x.result == result) for result in (0, 1)]
    terms = ", ".join(f"{sized(diagram, 'widen')}({x})" if x else "lanes_all(0)" for x in totals)
    return c_function(
        f"static void {diagram.name}(const double *value, const double *w, "
        "lane_sums *restrict sums)",
        for_each_call(diagram, tables.one_loop_places(),
                      lambda x: isinstance(x, OneLoop),
                      [*diagram.one_loops.lines(), f"add_terms(sums, {diagram.part}, {terms});"]))


def factorised_source(diagrams: list[Diagram], tables: Tables) -> list[str]:
    text, body = [], []
    for diagram, first in with_first_weight(diagrams):
        if not all(x.two_loop for x in diagram.weights):
            text += factorised_function(diagram, tables)
            body.append(f"{diagram.name}(value, weight + {first}, sums);")
    return text + c_function("void FOR_LANES(gluino_add_factorised)(const double *value, "
                             "const double *weight, lane_sums *sums)", body)
