"""Bash completion, and the citation file."""

import re
import subprocess

import pytest
import yaml
from program import PROGRAM, SOURCE, run

SCRIPT = '''source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
_susybsg_slha "$1"; printf '%s\\n' "${COMPREPLY[@]}"'''


def complete(*words):
    """The words are split as bash splits them, and the last is being typed."""
    script = SOURCE / "src" / "cli" / "susybsg-slha.bash"
    return subprocess.check_output(["bash", "-c", SCRIPT, "bash", script, PROGRAM, *words],
                                   cwd=SOURCE / "examples" / "spectra", text=True).split()


@pytest.mark.parametrize("words, expected", [
    (["--st"], ["--stream", "--strict"]),
    (["-f", "c"], ["csv"]),
    (["--format", "=", "j"], ["json"]),
    (["-c", "mo"], ["modern"]),
    (["-s", "scales.muc"], ["scales.muc="]),
    (["--scan", "=", "susy.ta"], ["susy.tanb="]),
    (["-s", "E"], ["E0="]),
    (["-s", "scheme.mfv", "="], ["drbar", "onshell"]),
    (["-s", "susy.mu", "="], []),
    (["-q", "hea"], ["heavy.slha"])])
def test_words_are_completed(words, expected):
    assert complete(*words) == expected


def test_every_option_is_offered():
    assert set(complete("-")) == set(re.findall(r"--[a-z-]+", run("--help").stdout.decode()))


@pytest.mark.parametrize("key", ["resum", "fobs", "thdm_type", "scheme.squarks", "imod", "rate",
                                 "parameters", "thresholds", "errors.new_physics"])
def test_every_value_offered_is_accepted(key):
    values = complete("-s", key, "=")
    assert values
    for value in values:
        run("-s", f"{key}={value}", "--print-config")


def test_every_preset_is_offered_and_in_the_help():
    for preset in (SOURCE / "config").glob("*.yaml"):
        assert preset.stem in complete("-c", "") and preset.stem in run("--help").stdout.decode()


def test_the_citation_is_of_this_version():
    citation = yaml.safe_load((SOURCE / "CITATION.cff").read_text())
    assert citation["version"] in run("--version").stdout.decode().split()
