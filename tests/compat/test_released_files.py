"""The commands, settings and output files of each release keep their meaning."""

import csv
import json
import re

import pytest
import yaml
from program import block, blocks, flav, objects, run
from released import RELEASES, as_before, each_release

FLAV_NAMES = {1: "br", 2: "br_sm", 3: "ratio", 4: "br_error", 8: "br_anchored",
              9: "br_anchored_error", 10: "pull", 11: "br_d", 12: "br_d_error", 13: "acp",
              14: "acp_error", 15: "r_gamma", 16: "r_gamma_error"}
FREE_TEXT = {"version", "errors", "warnings", "message", "reference.measured_source"}


def stored(path):
    return path.read_bytes()


def each_file(*patterns):
    paths = [path for folder in RELEASES for x in patterns for path in sorted(folder.glob(x))]
    return pytest.mark.parametrize("path", paths, ids=lambda p: f"{p.parent.name}/{p.name}")


def again(path):
    """What the command of this file writes today."""
    commands = dict(x.split("\t") for x in path.with_name("commands.tsv").read_text().splitlines())
    return run(*commands[path.name].split(), cwd=path.parent,
               status=int("refused" in path.name)).stdout


def assert_holds(path, new, old, name=""):
    """All of `old` is in `new`, which may have gained members."""
    if name in FREE_TEXT:
        assert type(new) is type(old), name
    elif isinstance(old, dict):
        for key, value in old.items():
            assert_holds(path, new[key], value, name if key in ("Re", "Im") else key)
    elif isinstance(old, list):
        assert len(new) == len(old), name
        for i, value in enumerate(old):
            assert_holds(path, new[i], value, f"{name}[{i}]")
    else:
        expected = as_before(old, name, path) if isinstance(old, float) else old
        assert new == expected, name


def number_or_text(field):
    return float(field) if re.fullmatch(r"-?\d\.\d+E[-+]\d+", field) else field


def settings_in(text):
    """By dotted key."""
    found = {}
    for key, value in yaml.safe_load(text).items():
        members = value.items() if isinstance(value, dict) else [("", value)]
        found |= {f"{key}.{name}".rstrip("."): member for name, member in members}
    return found


def record(slha):
    return b"".join(re.findall(rb"(?m)^#\| (.*\n)", slha))


def results(slha):
    """FLAV, and our entries in the last block of each other kind."""
    found = {FLAV_NAMES.get(index, f"FLAV {index}"): x for index, x in flav(slha).items()}
    for name, kind in (("FOBS", "anchored"), ("FOBSSM", "anchored"), ("FOBSERR", "error")):
        (line,) = (x for x in block(slha, name) if x[:2] + x[-2:] == ["5", "1", "3", "22"])
        found[f"{name} {kind}"] = [number_or_text(field) for field in line]
    for name in "FOBS", "FOBSSM", "FOBSERR":
        for line in block(slha, name):
            if line[0] == "5" and (line[1], line[-2]) != ("1", "3"):
                found[f"{name} {line[1]} {line[-2]}"] = float(line[2])
    for *operator, order, part, value in block(slha, "FWCOEF"):
        found[f"{operator} {part} [{int(order)}]"] = float(value)
    return found


@each_file("help.txt")
def test_every_option_is_still_there(path):
    pattern = rb"(?m)^  (?:-\w, |    )--[a-z-]+(?: [A-Z]\S*)?"
    options = re.findall(pattern, stored(path))
    assert len(options) == 15 and set(options) <= set(re.findall(pattern, again(path)))


@each_file("*.yaml")
def test_a_config_loads_whole(path):
    printed = run("--print-config", "-c", path)
    assert printed.stderr == ""
    given = settings_in(stored(path))
    if given.get("scales.muc") == "auto":  # which is printed as the number that it stands for
        del given["scales.muc"]
    assert given.items() <= settings_in(printed.stdout).items()


@each_file("paper.printed*.yaml", "changed.printed.yaml")
def test_every_setting_keeps_its_default(path):
    assert_holds(path, settings_in(again(path)), settings_in(stored(path)))


@each_file("*.csv")
def test_csv_keeps_its_columns_and_numbers(path):
    old, new = (list(csv.reader(make(path).decode().splitlines())) for make in (stored, again))
    assert new[0][:len(old[0])] == old[0] and len(new) == len(old) > 1
    for new_row, old_row in zip(new[1:], old[1:]):
        assert_holds(path, *(dict(zip(old[0], map(number_or_text, row)))
                             for row in (new_row, old_row)))


@each_file("*.json", "*.wcxf")
def test_json_keeps_its_members_and_numbers(path):
    assert_holds(path, json.loads(again(path)), json.loads(stored(path)))


@each_file("mssm.slha", "spheno.slha", "thdm.slha")
def test_slha_keeps_its_entries_and_numbers(path):
    assert_holds(path, results(again(path)), results(stored(path)))
    assert_holds(path, settings_in(record(again(path))), settings_in(record(stored(path))))


@each_file("mssm.slha", "spheno.slha", "thdm.slha")
def test_the_record_in_an_output_gives_its_numbers(tmp_path, path):
    (tmp_path / "used.yaml").write_bytes(record(stored(path)))
    out = run("-n", "-c", tmp_path / "used.yaml").stdout
    assert_holds(path, results(out), results(stored(path)))


@each_release
@pytest.mark.parametrize("name, source", [
    ("mssm.slha", "sps1ap.in"), ("refused.slha", "sps1ap.in"), ("spheno.slha", "spheno.in")])
def test_old_results_are_replaced_and_nothing_is_lost(release, name, source):
    out = run(release / name).stdout
    kept, _, added = out.partition(b"Block FCINFO")
    assert kept == stored(release / name).partition(b"Block FCINFO")[0]
    assert len(kept) >= len(stored(release / source))
    assert added == run(release / source).stdout.partition(b"Block FCINFO")[2]
    assert [name for name, _ in blocks(out)].count("FLAV") == 1


@each_release
def test_old_outputs_make_a_stream(release):
    paths = [release / name for name in ("mssm.slha", "refused.slha", "spheno.slha", "mssm.slha")]
    found = objects("--stream", stdin=b"".join(map(stored, paths)))
    assert [r["br"] for r in found] == [r["br"] for r in objects(*paths)]


@each_file("marked.slha")
def test_results_that_followed_an_end_mark_move_before_it(path):
    assert run("--stream", path).stdout == again(path) != stored(path)
