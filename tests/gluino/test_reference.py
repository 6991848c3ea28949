"""The program against values that need no FORM.

reference.tsv has the gluino's C7(1) and C8(1) from a second calculation, with its own Feynman
rules, diagrams and integrals. It sees the finite constants, to which the checks of scales and poles
are blind. complex-reference.tsv has the same with five CP phases.
"""

import csv
from pathlib import Path

import program
import pytest

from points import PHASED
from production import exact_parts, probe

ROWS = [row for name in ("reference.tsv", "complex-reference.tsv") for row in csv.DictReader(
    Path(__file__).with_name(name).read_text().splitlines(), delimiter="\t")]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['point']} {row['field']}")
def test_the_second_calculation(row):
    _, source, name = row["field"].removesuffix("[1]").split(".")
    result = program.point(*row["arguments"].split())
    assert result["coefficients"][source][name][1] == pytest.approx(float(row["value"]), abs=2e-7)


# C7(1), C8(1), C1(1) and C2(1) of the point PHASED from the 50-digit evaluator, by scheme.
WITH_PHASES = {
    (0, 0): [-5.221486626 + 1.102408130j, -3.256429697 + 0.609957780j,
             0.031563939 + 0.000004092j, -0.000125219],
    (0, 1): [-5.158514048 + 1.078341741j, -3.112903894 + 0.552427283j,
             0.031563939 + 0.000004092j, -0.000125219],
    (1, 0): [-3.789833249 + 1.073343317j, -2.391149605 + 0.658619631j,
             0.031563939 + 0.000004092j, -0.000125219],
    (1, 1): [-3.673943770 + 1.027467437j, -2.093555931 + 0.536188041j,
             0.031563939 + 0.000004092j, -0.000125219],
}


def totals(parts):
    return [complex(x) for x in (sum(parts[0:6:2]), sum(parts[1:6:2]), *parts[6:])]


def probe_in(scheme):
    return probe(PHASED.but(onshell_squarks=scheme[0], onshell_mfv=scheme[1]))


@pytest.mark.parametrize("scheme", WITH_PHASES, ids=str)
def test_a_complex_point(scheme):
    assert totals(probe_in(scheme).parts) == pytest.approx(WITH_PHASES[scheme], abs=2e-7)


@pytest.mark.long
@pytest.mark.parametrize("scheme", WITH_PHASES, ids=str)
def test_the_stored_values_are_the_evaluators(scheme):
    assert totals(exact_parts(probe_in(scheme).point)) == pytest.approx(WITH_PHASES[scheme],
                                                                        abs=1e-8)
