"""Two doublets as MadGraph, 2HDECAY, SusHi, 2HDME, GM2Calc and 2HDMC lay them out."""

import pytest
from cards import INPUTS, SM, VEV, card, error, read, scalar, summed, typed
from program import point, settings

LAYOUTS = {
    "2HDECAY": lambda n: {"2HDMINPUTS": {1: 1, 2: n, 3: 4, 6: 125, 9: 420, 17: "125.09D0"}},
    "SusHi with 2HDMC": lambda n: {"SUSHI": {1: 2}, "2HDMC": {1: 2, 2: n, 3: "4.d0", 24: 420}},
    "SusHi": lambda n: {"2HDM": {"": n}, "MINPAR": {3: 4}, "MASS": {25: 125, 36: 9, 37: 420}},
    "2HDME": lambda n: {"THDME": {0: 173, 1: n}, "HMASSTREE": {4: 400}, "HMASSPOLE": {4: 420},
                        "MINPAR": {1: 0.3, 2: 0.2, 3: 1.5, 4: -1, 10: 4}}}


def same_physics(result, expected, rel=1e-3):
    """The SM inputs differ a little."""
    return summed(result, "c7") == pytest.approx(summed(expected, "c7"), rel=rel)


@pytest.mark.parametrize("number", [1, 2, 3, 4])
@pytest.mark.parametrize("name", LAYOUTS)
def test_types(name, number):
    kind = ["I", "II", *("XY" if name == "2HDECAY" else "YX")][number - 1]
    result = read(card(SM, LAYOUTS[name](number)))
    assert result["settings"]["thdm_type"] == kind and same_physics(result, typed(420, 4, kind))
    assert set(result["warning_names"]) <= {"sm_default"}


def test_the_verdicts_of_sushi_and_2hdme():
    sushi = card(SM, LAYOUTS["SusHi with 2HDMC"](2), {"2HDMCOUT": {1: 1, 2: 1, 3: 0}})
    assert "fails tree-level unitarity" in read(sushi)["warnings"][0]
    evolved = card(SM, LAYOUTS["2HDME"](2) | {"THDME": {0: 1e12, 1: 2, 5: 0}})
    assert read(evolved)["warning_names"][:2] == ["generator", "block_scale"]


def madgraph(mass=None, **more):
    unit = 2**0.5 / VEV
    return card(SM, more, MASS={25: 125} | (mass or {37: "420 # mhc"}), YUKAWA={5: 4.7, 6: 172},
                YUKAWAGUR={(3, 3): -172 * unit / 4}, YUKAWAGDR={(3, 3): 4.7 * unit * 4})


def test_madgraph():
    assert same_physics(read(madgraph()), typed(420, 4, "II"))
    assert same_physics(read(madgraph({9000005: "420 # mHc"})), typed(420, 4, "II"))
    assert "charm_loop" in read(madgraph(YUKAWAGUI={(3, 2): 0.5}))["warning_names"]
    overruled = read(madgraph(FRBLOCK={1: "7 # tanbeta"}), "-s", "thdm_type=I")
    assert same_physics(overruled, typed(420, 7, "I"))
    assert "yukawa_type" in overruled["warning_names"]
    assert same_physics(read(madgraph(), "-s", "thdm.zeta_d=1"),
                        scalar(420, zeta_u=-0.25, zeta_d=1))


def test_gm2calc():
    def gm2calc(minpar, **more):
        return card(SM, more, MODSEL={0: 10}, GM2CalcConfig={6: 0}, MINPAR={3: 3} | minpar)

    potential = gm2calc({11: 0.7, 14: -1, 15: -0.5, 16: 0.3, 17: 0.1, 18: 40000, 24: 3})
    mass = (40000 / 0.3 + VEV**2 / 2 * 1.1)**0.5
    assert same_physics(read(potential), typed(mass, 3, "X"))
    delta = gm2calc({24: 2}, MASS={37: 500},
                    GM2CalcTHDMDeltadInput={(3, 3): 2**0.5 * 4.2 / VEV})
    assert same_physics(read(delta), scalar(500, zeta_u=1 / 3, zeta_d=-2))
    assert read(delta + b"Block THDM\n 1 1\n")["br"] == read(delta)["br"]
    assert "not supported" in error(delta.replace(b"Deltad", b"Xd"))


def test_unequal_generations_of_2hdmc_have_a_warning():
    assert "writes those between them as 0" in " ".join(
        point(INPUTS / "2hdmc-generations.slha")["warnings"])


@pytest.mark.parametrize("blocks, words, completion", [
    ({"MINPAR": {3: 4, 24: 2}}, "set susy.mHp", {"susy.mHp": 420}),
    ({"2HDMC": {1: 1, 2: 2, 3: 4, 24: 1}}, "set susy.mHp", {"susy.mHp": 420}),
    ({"2HDMINPUTS": {2: 7, 3: 4, 9: 420}}, "set thdm_type", {"thdm_type": "II"}),
    ({"MODSEL": {1: 0}, "MINPAR": {1: 0.1, 2: 0.1, 3: 0.2, 4: 0.3}}, "set susy.mHp",
     {"susy.mHp": 420, "susy.tanb": 4})])
def test_settings_complete_a_card(blocks, words, completion):
    assert words in error(card(SM, blocks))
    assert same_physics(read(card(SM, blocks), *settings(**completion)), typed(420, 4, "II"))
