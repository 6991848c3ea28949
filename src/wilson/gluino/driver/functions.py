"""The scalar C functions of each diagram: for its weights, and for its one-loop integrals."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator

from diagrams import Diagram, Operand
from horner import Statements, c_function
from lines import Line
from parameters import Parameters
from tables import OneLoop, Tables, array, braces


def describe(operand: Operand) -> str:
    if isinstance(operand, Line):
        return f"F({operand.j},{operand.subtractions},{','.join(operand.masses)})"
    if isinstance(operand, OneLoop):
        return f"T{operand.order}({operand.rank},{','.join(operand.masses)})"
    return ("" if operand[1] > 0 else "1 / ") + str(operand[0])


def with_first_weight(diagrams: list[Diagram]) -> Iterator[tuple[Diagram, int]]:
    """The weights of a diagram's calls follow one another."""
    counts = (len(diagram.calls) * len(diagram.weights) for diagram in diagrams)
    return zip(diagrams, itertools.accumulate(counts, initial=0))


def for_each_call(diagram: Diagram, c_type: str, chosen: Callable[[Operand], bool],
                  place: Callable[[object], int], body: list[str]) -> list[str]:
    """A loop that has the chosen operands and the weights w. Place 0 of `value` holds 0."""
    mine = [chosen(operand) for operand in diagram.operands]
    rows = [[0 if x is None else place(x) for x in itertools.compress(call.operands, mine)]
            for call in diagram.calls]
    loads = [f"const {c_type} {name} = value[slot[call][{i}]]; /* {describe(x)} */"
             for i, (x, name) in enumerate(itertools.compress(diagram.operands.items(), mine))]
    return [*(array(f"static const uint16_t slot[][{len(loads)}]", map(braces, rows))
              if loads else ["(void)value;"]),
            f"for (int call = 0; call < {len(rows)}; call++, w += {len(diagram.weights)}) {{",
            *("    " + line for line in loads + body), "}"]


def weights_function(diagram: Diagram, parameters: Parameters) -> list[str]:
    code = Statements("coupling", "s")
    stores = [f"store(w + {i}, {code.expression(terms)});"
              for i, terms in enumerate(diagram.weights.values())]
    place: dict[object, int] = {i: i for i in parameters.exported.values()}
    return c_function(
        f"static void {diagram.name}(const coupling *restrict value, double *restrict w)",
        for_each_call(diagram, "coupling", lambda x: not isinstance(x, (Line, OneLoop)),
                      place.__getitem__, code.lines() + stores))


def couplings_source(diagrams: list[Diagram], parameters: Parameters) -> list[str]:
    text = parameters.function()
    body = ["coupling value[GLUINO_PARAMETERS];", "parameters(in, value);"]
    for diagram, first in with_first_weight(diagrams):
        text += weights_function(diagram, parameters)
        body.append(f"{diagram.name}(value, weight + {first});")
    return text + c_function(
        "static void weigh_diagrams(const gluino_inputs *in, double *weight)", body)


def factorised_function(diagram: Diagram, tables: Tables) -> list[str]:
    totals = [" + ".join(f"w[{i}] * {x.name or 1}" for i, x in enumerate(diagram.weights)
                         if not x.two_loop and x.result == result) or "0" for result in (0, 1)]
    parts = [call.part for call in diagram.calls]
    several = len(set(parts)) > 1
    add = f"add_call(sums, {'part[call]' if several else parts[0]}, {', '.join(totals)});"
    return c_function(
        f"static void {diagram.name}(const double *value, const double *w, real_sums *restrict sums)",
        [*([f"static const uint8_t part[] = {braces(parts)};"] if several else []),
         *for_each_call(diagram, "double", lambda x: isinstance(x, OneLoop),
                        tables.one_loop_places().__getitem__, [*diagram.scalars.lines(), add])])


def factorised_source(diagrams: list[Diagram], tables: Tables) -> list[str]:
    text, body = [], []
    for diagram, first in with_first_weight(diagrams):
        if not all(x.two_loop for x in diagram.weights):
            text += factorised_function(diagram, tables)
            body.append(f"{diagram.name}(value, weight + {first}, sums);")
    return text + c_function("void FOR_LANES(gluino_add_factorised)(const double *value, "
                             "const double *weight, real_sums *sums)", body)
