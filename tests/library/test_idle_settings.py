"""A setting that the chosen rate does not use draws a warning, if it is given by itself."""

import re

import pytest
from program import SPS1AP, objects, point

USED = point("-s", "rate=nnlo", SPS1AP)["settings"]
KEYS = [key for key in USED if re.match(r"brinputs|fit|errors|scales\.mu[wtbc]$", key)]


def results(found):
    return {name: value for name, value in found.items() if name.startswith(("br", "acp", "r_"))}


@pytest.mark.parametrize("rate", ["nlo", "nnlo"])
def test_just_the_settings_without_effect_warn(rate):
    plain = results(point("-s", f"rate={rate}", SPS1AP))
    warned = []
    for key in KEYS:
        found = point("-s", f"rate={rate}", "-s", f"{key}={0.9 * USED[key]}", SPS1AP)
        warnings = [text for text in found["warnings"] if text.startswith(f"{key} has no effect")]
        assert len(warnings) == (results(found) == plain), key
        for text in warnings:
            warned.append(key)
            instead = re.findall(r"\w+\.\w+", text)[1:]
            assert instead and set(instead) <= set(USED) - {key}, text
    assert len(warned) == {"nlo": 17, "nnlo": 11}[rate]


def test_a_scan_warns_and_a_file_does_not(tmp_path):
    scanned = objects("-c", "modern", "--scan", "brinputs.mcmc=1.2:1.3:2", SPS1AP)
    assert [found["warnings"] for found in scanned] == [
        ["brinputs.mcmc has no effect with rate: nnlo; set fit.mc instead"]] * 2
    config = tmp_path / "all.yaml"
    config.write_text("brinputs: {mcmc: 1.3}\nfit: {mb: 4.5}\n")
    for preset in "paper", "modern":
        assert point("-c", preset, "-c", config, "-s", "scales.muw=auto", SPS1AP)["warnings"] == []
