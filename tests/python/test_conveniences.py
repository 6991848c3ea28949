"""pandas, the names, the advice, the list of settings, and notebooks."""

import re

import numpy as np
import pytest
from package import susybsg
from program import SOURCE, SPS1AP, rows, run

MODELS = SOURCE / "tests" / "models" / "inputs"


def test_a_dataframe_with_missing_values():
    pd = pytest.importorskip("pandas")
    frame = pd.DataFrame({"susy.mHp": pd.array([500, pd.NA, 500, 500, 500], "Int64"),
                          "susy.tanb": [10, 10, None, 10, 10],
                          "thdm_type": ["II", "II", "II", None, "II"],
                          "resum": pd.array([False] * 4 + [pd.NA], "boolean")}, index=list("edcba"))
    for grid in (frame, frame.convert_dtypes(), dict(frame.astype({"thdm_type": "category"}))):
        table = pd.DataFrame(susybsg.scan(grid))
        assert list(table.status) == ["ok"] + ["error"] * 4
    assert table.br[0] == pytest.approx(susybsg.evaluate(settings=frame.iloc[0]).br, rel=1e-8)


def test_a_result_has_every_column_of_a_table():
    result, table = susybsg.evaluate(SPS1AP, "modern"), susybsg.evaluate_many([SPS1AP], "modern")
    assert list(table) == list(rows(SPS1AP)[0]) and "br_sm_error" in table
    for name in table.keys() - {"warning_names"}:
        assert getattr(result, name) == pytest.approx(table[name][0], rel=1e-8)


def advised(message):
    return eval(re.search(r"settings=(\{.*?\})", message)[1])


@pytest.mark.parametrize("spectrum, settings", [
    (MODELS / "flavorkit.slha", {"imod": 1}), ("Block MASS\n 25 125\n", {}),
    (SOURCE / "tests" / "reader" / "faults" / "2.0" / "g9_pole_masses_advice.slha", {})])
def test_the_advice_is_pythons_and_works(spectrum, settings):
    message = susybsg.evaluate_many([spectrum], settings=settings)["message"][0]
    assert not re.search(r" --?[a-z]", message)
    assert susybsg.evaluate(spectrum, settings=settings | advised(message)).br > 0


def test_no_message_of_the_library_keeps_an_option():
    from susybsg._advice import for_python
    for path in [*(SOURCE / "src").rglob("*.c"), *(SOURCE / "slha").glob("*.c")]:
        if path.parent.name not in ("cli", "generated") and path.name != "encoding.c":
            source = re.sub(r'"\s+"', "", re.sub(r"(?s)/\*.*?\*/|'\\?.'", "", path.read_text()))
            for message in re.findall(r'"(?:\\.|[^"\\])*"', source):
                assert not re.search(r" --?[a-z]", for_python(message.replace("%d", "1"))), message


def test_the_settings_are_listed_with_ranges_that_hold():
    listed = susybsg.list_settings()
    printed = run("--list-settings").stdout.decode().splitlines()[1:]
    assert ["\t".join(setting[:4]) for setting in listed.values()] == printed
    assert listed["scales.mub"][1:] == ("2.5", "1 to 20", "scale of the matrix elements", 1, 20)
    assert "was published" in listed["reference.measured_source"].meaning
    for key, setting in listed.items():
        assert setting.meaning and "likewise" != setting.meaning
        if setting.high is not None:
            with pytest.raises(susybsg.Error, match="out of range"):
                susybsg.evaluate(settings={key: np.nextafter(setting.high, np.inf)})


def test_a_notebook_shows_the_report():
    result = susybsg.evaluate(SPS1AP)
    assert result._repr_html_() == "<pre>" + result.report.replace(">", "&gt;").replace(
        "'", "&#x27;") + "</pre>"
