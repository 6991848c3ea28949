"""A setting that has no effect draws a warning, wherever it comes from."""

import re

import pytest
import yaml
from program import SLHA2, SPS1AP, THDM, objects, point, run

CONTEXTS = {
    "SM": ["-n"], "SM at NNLO": ["-n", "-c", "modern"], "THDM": THDM,
    "THDM at NNLO": [*THDM, "-c", "modern"], "imod 2": ["-m", 2, SPS1AP], "imod 3": [SPS1AP],
    "modern": ["-c", "modern", SPS1AP], "imod 4": [SLHA2],
    "on-shell": ["-s", "parameters=poles", "-s", "scheme.mfv=onshell", SPS1AP]}
VALUES = point("-c", "modern", "-s", "parameters=running", SPS1AP)["settings"]
# What chooses the model or the output, and what multiplies a phase that these points lack.
EXEMPT = r"imod|E0|resolved.L78|reference|scales\.muout|susy\.(mHp|tanb)"
KEYS = [key for key, value in VALUES.items()
        if type(value) in (int, float) and not re.match(EXEMPT, key)]


def results(found):
    return {name: value for name, value in found.items()
            if name.startswith(("br", "acp", "r_", "delta", "coeff"))}


@pytest.mark.parametrize("context", CONTEXTS)
def test_just_the_settings_without_effect_warn(context):
    plain = point(*CONTEXTS[context])
    arguments = ["-m", plain["imod"], *CONTEXTS[context]]
    wrong = []
    for key in KEYS:
        value = 0.97 * plain["settings"].get(key, VALUES[key]) or 0.1
        found = point(*arguments, "-s", f"{key}={value}")
        text = " ".join(found["warnings"])
        if ("idle_setting" in found["warning_names"]) != (results(found) == results(plain)):
            wrong += [key] * ("next to no effect" not in text)
        instead = re.findall(r"\w+\.\w+", "".join(re.findall(r"; set (.*) instead", text)))
        assert set(instead) <= set(VALUES) - {key}, text
    assert wrong == []


@pytest.mark.parametrize("switch", ["resum=true", "thresholds=full", "parameters=poles",
                                    "scheme.squarks=onshell", "scheme.mfv=onshell"])
def test_a_switch_for_another_model_warns(switch):
    assert point(*THDM, "-s", "rate=nnlo", "-s", switch)["warning_names"] == ["idle_setting"]


def test_a_scan_warns():
    for key, span in ("brinputs.mcmc", "1.2:1.3:2"), ("sminputs.mbmb", "4.1:4.3:2"):
        scanned = objects("-c", "modern", "--scan", f"{key}={span}", SPS1AP)
        assert [found["warning_names"] for found in scanned] == [["idle_setting"]] * 2


def test_a_file_warns_of_a_value_that_is_new(tmp_path):
    config = tmp_path / "own.yaml"
    whole = yaml.safe_load(run("-c", "modern", "--print-config").stdout)
    whole["brinputs"]["bsl"] = 0.11
    for text in "brinputs: {bsl: 0.11}", yaml.dump(whole):
        config.write_text(text)
        assert point("-c", "modern", "-c", config, SPS1AP)["warnings"] == [
            "brinputs.bsl has no effect with rate: nnlo; set fit.bsl instead"]


@pytest.mark.parametrize("context", [name for name in CONTEXTS if name != "imod 4"])
def test_what_the_program_wrote_is_quiet(tmp_path, context):
    config = tmp_path / "written.yaml"
    config.write_bytes(b"".join(re.findall(rb"(?m)^#\| (.*\n)", run(*CONTEXTS[context]).stdout)))
    assert "idle_setting" not in point("-n", "-c", config)["warning_names"]
    for preset in "paper", "modern", "nnlo2015":
        config.write_bytes(run("-c", preset, "--print-config").stdout)
        assert "idle_setting" not in point("-c", config, *CONTEXTS[context])["warning_names"]
