"""Keeps the manual page, the help and the presets in step with the program."""

import re

import pytest
import yaml
from program import SOURCE, SPS1AP, blocks, flav, point, rows, run

PAGE = (SOURCE / "man" / "susybsg-slha.1").read_text().replace("\\-", "-")
POINT = [SPS1AP]


def section(title):
    return re.search(rf"^\.S[hs] {title}\n(.*?)^\.S[hs] ", PAGE, re.M | re.S)[1]


def flat_settings(*arguments):
    nested = yaml.safe_load(run("--print-config", *arguments).stdout)
    flat = {key: value for key, value in nested.items() if not isinstance(value, dict)}
    return flat | {f"{name}.{key}": value for name in nested.keys() - flat.keys()
                   for key, value in nested[name].items()}


def test_the_page_and_the_help_have_every_option():
    source = (SOURCE / "src" / "cli" / "options.c").read_text()
    options = set(re.findall(r'\{"([a-z-]+)", \w+_argument, NULL, (?:\'(.)\')?', source))
    in_page = re.findall(r"^\.It (?:Fl (\w) , )?Fl -([a-z-]+)", section("OPTIONS"), re.M)
    in_help = re.findall(r"^  (?:-(\w),|   ) --([a-z-]+)", run("--help").stdout.decode(), re.M)
    assert options == {pair[::-1] for pair in in_page} == {pair[::-1] for pair in in_help}
    assert ("imod", "m") in options


def test_the_page_has_every_setting_with_its_default():
    described = dict(re.findall(r"^\.It Cm (\S+)\n(.*)", section("SETTINGS"), re.M))
    assert described.keys() == flat_settings().keys()
    for key, value in flat_settings().items():
        if isinstance(value, (bool, str, list)):
            assert described[key].lower().startswith(str(value).lower()), key
        else:
            assert float(described[key].partition(";")[0]) == value, key
    for key, value in flat_settings("-n").items():
        assert not key.startswith("sminputs") or f" or {value};" in described[key]


def test_the_page_has_every_block_and_entry():
    items = set(re.findall(r"^\.It Sy (.*)", section("slha"), re.M))
    out = run("-c", "modern", *POINT).stdout
    assert {item.split()[0] for item in items} == {
        name for name, _ in blocks(out) if name[0] == "F"} | {"IMFWCOEF"}
    assert {item for item in items if item.startswith("FLAV")} == {
        f"FLAV {i}" if i < 100 else "FLAV 101-112" for i in flav(out)}


def test_the_page_has_every_column_in_order():
    assert re.findall(r"^\.It Sy (.*)", section("csv"), re.M) == list(rows(*POINT)[0])


def test_the_page_has_every_json_member():
    result = point(*POINT, "-c", "modern", "-s", "susy.phase_At=1")
    names = {*result, *result["coefficients"], *result["coefficients"]["np"]}
    marked = " ".join(re.findall(r"^\.(?:It )?Sy (.*)", section("json"), re.M))
    assert set(re.findall(r"\w+", marked)) == names


def test_the_page_has_every_exit_status():
    assert re.findall(r"^\.It Sy (.*)", section("EXIT STATUS"), re.M) == list("0123")


@pytest.mark.parametrize("preset", ["paper", "modern", "nnlo2015", "nnlo2020", "anchor2026"])
def test_every_key_of_a_preset_has_a_comment(preset):
    lines = (SOURCE / "config" / f"{preset}.yaml").read_text().splitlines()
    for before, line in zip(lines, lines[1:]):
        if re.match(r" *\w+: \S", line):
            assert "#" in line or before.lstrip().startswith("#"), line
