"""susybsg.evaluate gives what the program gives."""

import copy
import pickle
from pathlib import Path

import numpy as np
import pytest
from package import susybsg
from program import EXAMPLES, FORMATS, SOURCE, SPS1AP, THDM, point, run, tachyonic, without_mu

HIGGS = {"susy.mHp": 500, "susy.tanb": 10}


@pytest.mark.parametrize("preset", ["paper", "modern"])
def test_the_members_are_those_of_json(preset):
    for spectrum in EXAMPLES:
        result = susybsg.evaluate(spectrum, config=preset, settings={"scales.mub": 2.2})
        expected = point("-c", preset, "-s", "scales.mub=2.2", spectrum)
        expected["warnings"] = list(map(susybsg._advice.for_python, expected["warnings"]))
        assert dict(result) == expected == {name: getattr(result, name) for name in expected}
    assert preset == "paper" or set(susybsg.Result.__annotations__) <= set(expected)


@pytest.mark.parametrize("spectrum, settings, arguments", [
    (SPS1AP, {}, [SPS1AP]), (None, HIGGS, THDM), (None, None, ["-n"])])
def test_each_format_is_the_programs(spectrum, settings, arguments):
    result = susybsg.evaluate(spectrum, "modern", settings)
    for format in FORMATS:
        assert result.output(format) == run("-c", "modern", "-f", format, *arguments).stdout
    assert result.output("config") == run("-c", "modern", "--print-config", *arguments).stdout
    assert result.slha.encode() == result.output("slha")
    assert result.wcxf["basis"] == "flavio" and "this point" in result.report
    with pytest.raises(susybsg.Error, match="unknown format 'xml'"):
        result.output("xml")


def test_a_spectrum_may_be_text_or_bytes_in_any_encoding():
    text = "# Schrödinger\n" + SPS1AP.read_text()
    for spectrum in text, bytearray(text.encode()), text.encode("latin-1"), text.encode("utf-16"):
        result = susybsg.evaluate(spectrum)
        raw = text.encode() if spectrum is text else bytes(spectrum)
        assert result.output("slha") == run(stdin=raw).stdout
        assert "Block FLAV" in result.slha and susybsg.evaluate(result.slha).br == result.br


def test_a_result_keeps_the_files_as_they_were(tmp_path):
    spectrum, config = tmp_path / "a.slha", tmp_path / "a.yaml"
    spectrum.write_bytes(SPS1AP.read_bytes())
    config.write_text("E0: 1.7\n")
    result, written = susybsg.evaluate(spectrum, config), run("-c", config, spectrum).stdout
    config.write_text("E0: 1.8\n")
    assert susybsg.evaluate(spectrum, str(config)).E0 == 1.8
    spectrum.unlink()
    assert result.output("slha") == written


def test_a_config_may_be_a_name_a_path_a_dict_or_several():
    expected = susybsg.evaluate(SPS1AP, "modern", {"scales.mub": 3, "resum": False})
    change = {"scales": {"mub": np.float32(3)}, "resum": np.False_}
    for config in (["modern", change], (SOURCE / "config" / "modern.yaml", change)):
        assert susybsg.evaluate(SPS1AP, config) == expected
    assert susybsg.evaluate(None, expected.settings).br == pytest.approx(expected.br, rel=1e-8)
    assert susybsg.evaluate(SPS1AP, {}, {}) == susybsg.evaluate(SPS1AP)


def test_values_keep_every_digit_and_their_kind():
    given = {"imod": np.int64(1), "susy.mHp": np.array(1000 / 3), "susy.tanb": "1e1",
             "thdm_type": np.str_("X"), "reference.sm_source": 'a "ü": #1', "reference.sm": 3e-4}
    for used in susybsg.evaluate(settings=given).settings, susybsg.evaluate(config=given).settings:
        assert [used[key] for key in given] == [1, 1000 / 3, 10, "X", 'a "ü": #1', 3e-4]


def test_a_setting_without_effect_warns():
    assert susybsg.evaluate(config={"fit.mb": 4.5}).warning_names == ["idle_setting"]
    assert "fit.mb has no effect" in susybsg.evaluate(settings={"fit.mb": 4.5}).warnings[0]


def test_a_new_reference_value_loses_the_old_source():
    assert susybsg.evaluate(settings={"reference.sm": 3e-4}).settings["reference.sm_source"] == ""


@pytest.mark.parametrize("spectrum", [tachyonic(), without_mu(), b""],
                         ids=["tachyonic", "without mu", "empty"])
def test_a_bad_point_raises_the_programs_message(spectrum):
    with pytest.raises(susybsg.Error) as caught:
        susybsg.evaluate(spectrum)
    error = pickle.loads(pickle.dumps(caught.value))
    place = f"stdin:{error.line}" if error.line else "stdin"
    cause = str(error).partition("settings=")[0]
    assert f"{place}: error: {cause}" in run(stdin=spectrum, status=1).stderr


@pytest.mark.parametrize("arguments, message", [
    ({"settings": {"scales.mbu": 2}}, "unknown setting 'scales.mbu'; the nearest is scales.mub"),
    ({"settings": {"scales.mub": 99}}, "out of range"),
    ({"settings": {"scales.mub": np.nan}}, "cannot be 'nan'"),
    ({"settings": {"scales.mub": True}}, "cannot be 'true'"),
    ({"settings": {"rate": "n3lo"}}, "give one of nlo, nnlo"),
    ({"settings": {"rate": "nlo\0"}}, "null character"),
    ({"settings": {"susy.mHp": 500}}, "needs susy.tanb"),
    ({"config": "moden"}, "cannot read the settings: .* modern"),
    ({"config": Path("modern")}, "cannot read the settings"),
    ({"config": {"scales": {"mub": 99}}}, "out of range")])
def test_bad_settings_raise(arguments, message):
    with pytest.raises(susybsg.Error, match=message):
        susybsg.evaluate(**arguments)
    assert susybsg.evaluate() == point("-n")


@pytest.mark.parametrize("arguments, message", [
    ({"spectrum": str(SPS1AP)}, "pathlib.Path"), ({"spectrum": 3}, "not int"),
    ({"config": 3}, "not int"), ({"settings": ["E0=1.7"]}, "dict"),
    ({"settings": {"E0": [1.6, 1.7]}}, "scan takes arrays"), ({"settings": {"E0": None}}, "E0")])
def test_wrong_types_raise(arguments, message):
    with pytest.raises(TypeError, match=message):
        susybsg.evaluate(**arguments)


def test_an_error_names_its_file_and_line(tmp_path):
    config = tmp_path / "bad.yaml"
    config.write_text("E0: 1.6\nrate: fast\n")
    with pytest.raises(susybsg.Error) as caught:
        susybsg.evaluate(config=config)
    assert (caught.value.source, caught.value.line) == (str(config), 2)
    with pytest.raises(FileNotFoundError):
        susybsg.evaluate(tmp_path / "absent.slha")


def test_a_result_can_be_pickled_and_copied():
    result = susybsg.evaluate(SPS1AP)
    for other in pickle.loads(pickle.dumps(result)), copy.deepcopy(result):
        assert other == result and other.slha == result.slha
    assert result.get("br_d") is None and not hasattr(result, "br_d")
    assert "mu0" in dir(result) and "imod=3" in repr(result)
    assert susybsg.__version__ == result.version
