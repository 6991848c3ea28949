"""The commands, settings and output files of release 1.0.0 keep their meaning."""

import csv
import json
import re

import pytest
import yaml
from program import block, blocks, flav, objects, run
from released import RELEASE, as_before

COMMANDS = dict(line.split("\t") for line in (RELEASE / "commands.tsv").read_text().splitlines())
FLAV_NAMES = {1: "br", 2: "br_sm", 3: "ratio", 4: "br_error", 8: "br_anchored",
              9: "br_anchored_error", 10: "pull"}
FREE_TEXT = {"version", "errors", "warnings", "message", "reference.measured_source"}


def stored(name):
    return (RELEASE / name).read_bytes()


def named(*patterns):
    return sorted(path.name for pattern in patterns for path in RELEASE.glob(pattern))


def again(name):
    """What the command of this file writes today."""
    return run(*COMMANDS[name].split(), cwd=RELEASE, status=int("refused" in name)).stdout


def assert_holds(new, old, name=""):
    """All of `old` is in `new`, which may have gained members."""
    if name in FREE_TEXT:
        assert type(new) is type(old), name
    elif isinstance(old, dict):
        for key, value in old.items():
            assert_holds(new[key], value, name if key in ("Re", "Im") else key)
    elif isinstance(old, list):
        assert len(new) == len(old), name
        for i, value in enumerate(old):
            assert_holds(new[i], value, f"{name}[{i}]")
    else:
        assert new == (as_before(old, name) if isinstance(old, float) else old), name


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
    for *operator, order, part, value in block(slha, "FWCOEF"):
        found[f"{operator} {part} [{int(order)}]"] = float(value)
    return found


def test_every_option_is_still_there():
    pattern = rb"(?m)^  (?:-\w, |    )--[a-z-]+(?: [A-Z]\S*)?"
    options = re.findall(pattern, stored("help.txt"))
    assert len(options) == 15 and set(options) <= set(re.findall(pattern, again("help.txt")))


@pytest.mark.parametrize("name", named("*.yaml"))
def test_a_config_loads_whole(name):
    printed = run("--print-config", "-c", RELEASE / name)
    assert printed.stderr == ""
    assert settings_in(stored(name)).items() <= settings_in(printed.stdout).items()


@pytest.mark.parametrize("name", named("paper.printed*.yaml", "changed.printed.yaml"))
def test_every_setting_keeps_its_default(name):
    assert_holds(settings_in(again(name)), settings_in(stored(name)))


@pytest.mark.parametrize("name", named("*.csv"))
def test_csv_keeps_its_columns_and_numbers(name):
    old, new = (list(csv.reader(make(name).decode().splitlines())) for make in (stored, again))
    assert new[0][:len(old[0])] == old[0] and len(new) == len(old) > 1
    for new_row, old_row in zip(new[1:], old[1:]):
        assert_holds(*(dict(zip(old[0], map(number_or_text, row))) for row in (new_row, old_row)))


@pytest.mark.parametrize("name", named("*.json", "*.wcxf"))
def test_json_keeps_its_members_and_numbers(name):
    assert_holds(json.loads(again(name)), json.loads(stored(name)))


@pytest.mark.parametrize("name", ["mssm.slha", "spheno.slha", "thdm.slha"])
def test_slha_keeps_its_entries_and_numbers(name):
    assert_holds(results(again(name)), results(stored(name)))
    assert_holds(settings_in(record(again(name))), settings_in(record(stored(name))))


@pytest.mark.parametrize("name", ["mssm.slha", "spheno.slha", "thdm.slha"])
def test_the_record_in_an_output_gives_its_numbers(tmp_path, name):
    (tmp_path / "used.yaml").write_bytes(record(stored(name)))
    assert_holds(results(run("-n", "-c", tmp_path / "used.yaml").stdout), results(stored(name)))


@pytest.mark.parametrize("name, source", [
    ("mssm.slha", "sps1ap.in"), ("refused.slha", "sps1ap.in"), ("spheno.slha", "spheno.in")])
def test_old_results_are_replaced_and_nothing_is_lost(name, source):
    out = run(RELEASE / name).stdout
    kept, _, added = out.partition(b"Block FCINFO")
    assert kept == stored(name).partition(b"Block FCINFO")[0] and len(kept) >= len(stored(source))
    assert added == run(RELEASE / source).stdout.partition(b"Block FCINFO")[2]
    assert [name for name, _ in blocks(out)].count("FLAV") == 1


def test_old_outputs_make_a_stream():
    names = ["mssm.slha", "refused.slha", "spheno.slha", "mssm.slha"]
    found = objects("--stream", stdin=b"".join(map(stored, names)))
    assert [r["br"] for r in found] == [r["br"] for r in objects(*names, cwd=RELEASE)]
