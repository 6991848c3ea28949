"""Two C functions for each diagram: one for its weights, and one for its integrals."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator

from diagrams import Diagram, Operand
from horner import Statements, c_function
from lines import Line
from parameters import Parameters
from tables import OneLoop, Tables, array, braces

WEIGH_DIAGRAMS = c_function(
    "static void weigh_diagrams(const gluino_inputs *in, unsigned parts, double *weight)",
    ["coupling value[GLUINO_PARAMETERS];",
     "parameters(in, value);",
     "for (const weighing *call = calls; call < calls + GLUINO_CALLS; call++)",
     "    if (parts >> call->part & 1)",
     "        call->diagram(value, call->slot, weight + call->first_weight);"])
WEIGHING = ["typedef struct {",
            "    void (*diagram)(const coupling *value, const uint16_t *slot, double *w);",
            "    const uint16_t *slot;", "    uint16_t first_weight;", "    uint8_t part;",
            "} weighing;", ""]


def is_integral(operand: Operand) -> bool:
    return isinstance(operand, (Line, OneLoop))


def describe(operand: Operand) -> str:
    if isinstance(operand, Line):
        return f"F({operand.j},{operand.subtractions},{','.join(operand.masses)})"
    if isinstance(operand, OneLoop):
        return f"T{operand.order}({operand.rank},{','.join(operand.masses)})"
    return ("" if operand[1] > 0 else "1 / ") + str(operand[0])


def slots(diagram: Diagram, integrals: bool) -> list[tuple[int, Operand, str]]:
    """The diagram's integrals or its couplings, each with its slot and its C name."""
    chosen = (item for item in diagram.operands.items() if is_integral(item[0]) == integrals)
    return [(i, operand, name) for i, (operand, name) in enumerate(chosen)]


def slot_table(diagram: Diagram, integrals: bool, place: Callable[[object], int]) -> list[str]:
    """For each call, where these operands are. Place 0 of each array holds 0."""
    chosen = [is_integral(operand) == integrals for operand in diagram.operands]
    rows = [[0 if x is None else place(x) for x in itertools.compress(call.operands, chosen)] or [0]
            for call in diagram.calls]
    return array(f"static const uint16_t {diagram.name}_slots[][{len(rows[0])}]", map(braces, rows))


def call_rows(diagrams: list[Diagram], signed: bool) -> Iterator[str]:
    first_weight = 0
    for diagram in diagrams:
        for i, call in enumerate(diagram.calls):
            yield braces([diagram.name, f"{diagram.name}_slots[{i}]", first_weight, call.part,
                          *([call.sign] if signed else [])])
            first_weight += len(diagram.weights)


def weights_function(diagram: Diagram) -> list[str]:
    code = Statements("coupling", "s")
    stores = [f"store(w + {i}, {code.expression(terms)});"
              for i, terms in enumerate(diagram.weights.values())]
    return c_function(
        f"static void {diagram.name}(const coupling *value, const uint16_t *slot, double *w)",
        [*(f"const coupling {name} = value[slot[{i}]]; /* {describe(x)} */"
           for i, x, name in slots(diagram, False)), *code.lines(), *stores])


def integrals_function(diagram: Diagram) -> list[str]:
    def total(two_loop: bool, result: int) -> str:
        return " + ".join(f"w[{i}] * {x.name or 1}" for i, x in enumerate(diagram.weights)
                          if (x.two_loop, x.result) == (two_loop, result)) or "0"

    integrals = slots(diagram, True)
    body = [f"const double {name} = in->value[slot[{i}]]; /* {describe(x)} */"
            for i, x, name in integrals if isinstance(x, OneLoop)]
    body += [*diagram.scalars.lines(),
             f"real_pair sum = {{{{{total(False, 0)}, {total(False, 1)}}}}};"]
    if diagram.vectors.names:
        loop = ["const lanes *line = in->line[block], u = in->u[block];",
                *(f"const lanes {name} = line[slot[{i}]]; /* {describe(x)} */"
                  for i, x, name in integrals if isinstance(x, Line)),
                *diagram.vectors.lines(),
                f"first += in->weight[block] * ({total(True, 0)});",
                f"second += in->weight[block] * ({total(True, 1)});"]
        body += ["lanes first = {0}, second = {0};",
                 "for (int block = 0; block < in->blocks; block++) {",
                 *("    " + line for line in loop), "}",
                 "sum.c[0] += lanes_sum(first);", "sum.c[1] += lanes_sum(second);"]
    unused = [] if integrals else ["(void)in, (void)slot;"]
    return c_function(f"static real_pair {diagram.name}(const gluino_integrals *in, "
                      "const uint16_t *slot, const double *w)", [*unused, *body, "return sum;"])


def couplings_source(diagrams: list[Diagram], parameters: Parameters) -> list[str]:
    """A call holds each coupling as its place among the parameters."""
    place: dict[object, int] = {i: i for i in parameters.exported.values()}
    text = parameters.function()
    for diagram in diagrams:
        text += weights_function(diagram) + slot_table(diagram, False, place.__getitem__)
    return [*text, *WEIGHING,
            *array("static const weighing calls[GLUINO_CALLS]", call_rows(diagrams, False)),
            *WEIGH_DIAGRAMS]


def diagrams_source(diagrams: list[Diagram], tables: Tables) -> list[str]:
    # A line and a one-loop integral may be equal as tuples.
    place = {repr(x): i for i, x in enumerate(tables.one_loop_order(), 1)}
    place.update({repr(x): i for i, x in enumerate(tables.line_order(), 1)})
    text = []
    for diagram in diagrams:
        text += integrals_function(diagram) + slot_table(diagram, True, lambda x: place[repr(x)])
    return text + array("const gluino_call FOR_LANES(gluino_calls)[GLUINO_CALLS]",
                        call_rows(diagrams, True))
