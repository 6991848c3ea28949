"""susybsg.scan gives the program's CSV table, for arrays of any kind."""

import pickle
import tracemalloc

import gzip
import re
from pathlib import Path

import numpy as np
import pytest
from package import susybsg
from program import SPS1AP, rows

TANB = {"susy.tanb": 10}


def singly(key, values, **arguments):
    settings = arguments.pop("settings", {})
    return pytest.approx([susybsg.evaluate(settings={**settings, key: value}, **arguments).br
                          for value in values], rel=1e-8)


@pytest.mark.parametrize("preset", ["paper", "modern"])
def test_the_columns_are_those_of_csv(preset):
    grid = {"susy.At": np.linspace(-3000, 0, 4)[:, None], "susy.mHp": [20, 320, 620]}
    table = susybsg.scan(grid, SPS1AP, preset, {"scales.mub": 3}, jobs=2)
    expected = rows("-c", preset, "-s", "scales.mub=3", "--scan", "susy.At=-3000:0:4",
                    "--scan", "susy.mHp=20:620:3", SPS1AP, status=1)
    assert list(table) == list(expected[0])
    assert set(table["status"].flat) == {"ok", "error"}
    for name, column in table.items():
        cells = [row[name] for row in expected]
        if name not in ("source", "status", "message", "warning_names"):
            cells = pytest.approx([float(x or "nan") for x in cells], rel=1e-8, nan_ok=True)
        elif name == "message":
            cells = list(map(susybsg._advice.for_python, cells))
        assert column.shape == (4, 3) and column.ravel().tolist() == cells, name


def test_a_bad_number_fails_only_its_point():
    table = susybsg.scan({"susy.mHp": [500, np.nan, -1, np.inf, 500]}, settings=TANB)
    assert table["status"].tolist() == ["ok", "error", "error", "error", "ok"]
    assert np.isnan(table["br"][1:4]).all() and np.isnan(table["imod"][1:4]).all()
    assert table["br"][0] == table["br"][4] and table["message"][4] == ""
    assert table["message"][2].startswith("susy.mHp = -1 is out of range")


BASE = np.arange(300, 1500, 50).reshape(4, 6)


@pytest.mark.parametrize("masses", [
    BASE, BASE.T, BASE[::-2, 1::2], BASE.astype(">f4"), BASE.astype("u2"), BASE.astype(object),
    BASE.astype(str), np.broadcast_to(BASE[0], (2, 6)), range(300, 303), (400.5,), 500,
    np.float32(500), np.array(500.), [], np.empty((3, 0)), np.array([], str)],
    ids=lambda masses: f"{np.asarray(masses).dtype}{np.shape(masses)}")
def test_any_array_will_do(masses):
    table = susybsg.scan({"susy.mHp": masses, **TANB}, jobs=3)
    assert {column.shape for column in table.values()} == {np.shape(masses)}
    assert table["br"].ravel().tolist() == singly("susy.mHp", np.ravel(masses), settings=TANB)


def test_no_axis_is_one_point():
    table = susybsg.scan({}, SPS1AP.read_text())
    assert table["br"].shape == () and table["source"] == "stdin"
    assert table["br"] == pytest.approx(susybsg.evaluate(SPS1AP).br, rel=1e-8)


@pytest.mark.parametrize("key, values", [
    ("imod", [3, 0, 2, 1]), ("imod", ["auto", 1]), ("resum", [True, False]), ("resum", [1, 0]),
    ("rate", ["nnlo", "nlo", "nnlo"]), ("rate", np.array([b"nnlo", b"nlo"])),
    ("susy.mHp", np.array([200.5, "auto", 900], object))])
def test_words_and_switches_can_be_scanned(key, values):
    found = susybsg.scan({key: values}, SPS1AP)["br"].tolist()
    assert found == singly(key, values, spectrum=SPS1AP) and found[0] != found[1]


def test_there_may_be_many_axes():
    used = susybsg.evaluate(SPS1AP).settings
    grid = {key: [value] * 2 for key, value in used.items()}
    assert susybsg.scan(grid)["br"].tolist() == singly("E0", [1.6] * 2, spectrum=SPS1AP)


@pytest.mark.parametrize("grid, arguments, message", [
    ({"susy.mHP_": []}, {}, "the nearest is susy.mHp"),
    ({"susy.mHp": [500]}, {}, "needs susy.tanb"),
    ({"E0": [1.6], "e0": [1.7]}, {}, "scanned twice"),
    ({"rate": ["nlo", "nnnlo"]}, {}, "cannot be 'nnnlo'"),
    ({"E0": [True]}, {}, "cannot be 'true'"),
    ({"susy.mHp": [1, 2], "susy.tanb": [1, 2, 3]}, {}, r"susy.mHp \(2,\), susy.tanb \(3,\)"),
    ({}, {"settings": {"E0": 9}}, "out of range"),
    ({}, {"jobs": 0}, "jobs cannot be 0")])
def test_a_mistake_in_the_call_raises(grid, arguments, message):
    with pytest.raises(susybsg.Error, match=message):
        susybsg.scan(grid, **arguments)


@pytest.mark.parametrize("values", [[1j], [object()], np.array(["2020"], "M8[Y]")])
def test_other_kinds_of_value_raise(values):
    with pytest.raises(TypeError, match="E0 needs a real number"):
        susybsg.scan({"E0": values})


def test_a_scan_leaves_no_trace_and_shares_no_memory():
    before, cuts = susybsg.evaluate(SPS1AP), np.array([1.7, 1.8])
    table = susybsg.scan({"E0": cuts}, SPS1AP)
    cuts[:] = 0
    assert susybsg.evaluate(SPS1AP) == before
    assert pickle.loads(pickle.dumps(table))["E0"].tolist() == [1.7, 1.8]


def test_threads_change_no_bit_and_memory_is_that_of_the_result():
    grid = {"susy.mHp": np.linspace(10, 100, 300), "susy.tanb": np.linspace(0.2, 50, 400)[:, None]}
    tracemalloc.start()
    table = susybsg.scan(grid, jobs=2)
    kept, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert kept < 228 * table["br"].size and peak - kept < 2e6
    assert 2 < len(set(map(id, table["message"].flat))) < 10
    few = susybsg.scan({**grid, "susy.tanb": grid["susy.tanb"][::40]})
    for name in "br", "br_error", "status", "message":
        np.testing.assert_array_equal(few[name], table[name][::40])


MASSES = {"susy.mu": [300, 400]}


def test_what_no_point_can_survive_raises(tmp_path):
    (tmp_path / "a.slha.gz").write_bytes(gzip.compress(SPS1AP.read_bytes())[:-99])
    without_higgs = re.sub(r"(?m)^ +3[67] .*\n", "", SPS1AP.read_text())
    for spectrum, words in [("modern", "config='modern'"), ("mistyped.slha", "pathlib.Path"),
                            (tmp_path / "a.slha.gz", "compressed"), (without_higgs, "MASS 37"),
                            (SPS1AP.read_text().replace("4.20000000e+00", "9"), "mbmb")]:
        with pytest.raises(susybsg.Error, match=words):
            susybsg.scan(MASSES, spectrum)
    for grid in ({"thdm_type": ["I", "II"]}, {"imod": [1, 3]}, {"susy.tanb": -1}):
        with pytest.raises(susybsg.Error, match="susy.tanb"):
            susybsg.scan({"susy.mHp": [300, 400], **grid})
    assert susybsg.scan({"imod": [0, 3]})["status"].tolist() == ["ok", "error"]
    assert susybsg.scan({"susy.At": [1e5, 2e5]}, SPS1AP)["status"].tolist() == ["error"] * 2


def test_a_masked_cell_fails_its_point():
    mask = [False, True]
    for grid in ({"susy.mHp": np.ma.array([300, 400], mask=mask)},
                 {"susy.mHp": [np.ma.array([300, 400], mask=mask)]},
                 {"susy.mHp": 300, "thdm_type": np.ma.array(["I", "II"], mask=mask)}):
        table = susybsg.scan(grid, settings={"susy.tanb": 5})
        assert np.isnan(table["br"]).ravel().tolist() == mask


def test_a_huge_file_is_not_read_whole():
    for arguments in {"spectrum": Path("/dev/zero")}, {"config": Path("/dev/zero")}:
        with pytest.raises(susybsg.Error, match="larger than"):
            susybsg.scan(MASSES, **arguments)


def test_warnings_are_ignored_by_a_list():
    table = susybsg.scan({"E0": [1.7, 2.1]}, settings={"warnings.ignore": ["reference_e0"]})
    assert table["warning_names"].tolist() == ["", "endpoint"]
