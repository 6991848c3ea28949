"""Options and settings: their order, their spellings, and the messages for mistakes."""

import gzip
import re

import pytest
import yaml
from program import SOURCE, SPECTRA, SPS1AP, THDM, br, point, run, settings

PLAIN = "# \xb5 scales\nE0: 1.8\nresum: true\nscales:\n  mub: 5.0\n"


@pytest.fixture
def config(tmp_path):
    def write(content):
        path = tmp_path / "settings.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path
    return write


def printed(*arguments, **options):
    return run("--print-config", *arguments, **options).stdout


def test_defaults_then_spectrum_then_config_then_set(config):
    def mw(*arguments):
        return point("-m", 0, *arguments)["settings"]["sminputs.mw"]

    file = config("sminputs: {mw: 80.1}")
    assert mw("-n") == 80.403
    assert mw(SPS1AP) == mw(SPS1AP, "-c", "paper") == mw(SPS1AP, "-c", "modern") == 80.3939131
    assert mw(SPS1AP, "-c", file) == 80.1
    assert mw(SPS1AP, "-s", "sminputs.mw=80.2", "-c", file) == 80.2
    assert mw(SPS1AP, "-s", "sminputs.mw = auto", "-c", file) == 80.3939131


def test_the_defaults_are_the_paper_preset():
    path = SOURCE / "config" / "paper.yaml"
    assert printed() == printed("-c", path) == printed("-c", "modern", "-c", "paper")
    assert yaml.safe_load(printed()) == yaml.safe_load(
        path.read_text().replace("muc: auto", "muc: 1"))


def test_the_charm_scale_follows_the_rate_unless_it_is_given():
    def muc(*arguments):
        return point("-n", "-q", "-s", "rate=nnlo", *arguments)["settings"]["scales.muc"]
    assert muc() == muc("-c", "paper") == 2
    assert muc("-s", "scales.muc=1") == 1
    assert yaml.safe_load(printed("-s", "rate=nnlo"))["scales"]["muc"] == 2


def test_presets_need_no_files(tmp_path):
    assert printed("-c", "modern", cwd=tmp_path) == printed("-c", SOURCE / "config/modern.yaml")
    assert printed("-c", "modern") != printed()


@pytest.mark.parametrize("arguments", [
    [], ["-c", "modern"], THDM,
    settings(E0=1.7000000000000002, thdm_type="X") + settings("susy", mu=1e-20),
    settings("reference", sm_source='a "b": \\ # \xe9\n')])
def test_printed_settings_read_back(config, arguments):
    first = printed(*arguments)
    assert printed("-c", config(first)) == first


@pytest.mark.parametrize("content", [
    PLAIN.replace("\n", "\r\n"), PLAIN.replace("\n", "\r"), "\ufeff" + PLAIN, PLAIN.rstrip(),
    PLAIN.encode("utf-16"), PLAIN.encode("utf-16-be"), PLAIN.encode("latin-1"), PLAIN.upper(),
    PLAIN.replace("  ", "\t"), PLAIN.replace(" ", "\xa0"), PLAIN.replace("5.0", "0.5D+01"),
    PLAIN.replace("5.0", "'5'"), PLAIN.replace("true", "yes"), f"---\n{PLAIN}...\n",
    PLAIN + "susy:\nsminputs: {}\n", PLAIN.replace("scales:\n  ", "scales."),
    '{"E0": 1.8, "resum": true, "scales": {"mub": 5e0}}',
], ids=map(str, range(17)))
def test_yaml_as_people_save_it(config, content):
    expected = printed(*settings(E0=1.8, resum="true"), *settings("scales", mub=5))
    assert printed("-c", config(content)) == expected


def test_an_empty_file_changes_nothing(config):
    assert printed("-c", config("")) == printed("-c", config("# nothing\n")) == printed()


def test_an_alias_may_repeat_one_value(config):
    both = printed("-c", config("scales: {mut: &weak 100, muw: *weak}"))
    assert both == printed(*settings("scales", mut=100, muw=100))


@pytest.mark.parametrize("content, line, words", [
    ("E0: 1.6\nscales:\n  mbu: 5\n", 3, "the nearest is scales.mub"),
    ("\nmtpole: 173\n", 2, "the nearest is sminputs.mtpole"),
    ("scale:\n  mub: 5\n", 1, "the nearest is scales\n"),
    ("error.mbmb: 0.1\n", 1, "the nearest is errors.mbmb"),
    ("imode: 1\n", 1, "the nearest is imod"),
    ("E0: high\n", 1, "give a number from"),
    ("E0: 1,6\n", 1, "give a number from"),
    ("E0: .nan\n", 1, "give a number from"),
    ("E0: 1e999\n", 1, "give a number from"),
    ("E0: auto\n", 1, "give a number from"),
    ("\n\nE0: -1\n", 3, "out of range"),
    ("imod: 6\n", 1, "give one of auto, 0, 1, 2, 3, 4"),
    ("resum: maybe\n", 1, "give one of false, true\n"),
    ("E0: [1.6]\n", 1, "single value"),
    ("E0:\n", 1, "single value"),
    ("E0: *unknown\n", 1, "single value"),
    ("scales: 5\n", 1, "is a section"),
    ("E0: 1.6\nE0: 1.7\n", 2, "given twice"),
    ("E0: 1.6\n---\nimod: 1\n", 3, "second YAML document"),
    ("E0: 1.6\n  imod: 1\n", 2, "not valid YAML"),
    ("scales:\n\tmub: 5\n  muc: 1\n", 3, "with spaces, not tabs"),
    ("E0=1.6\n", 1, "no settings"),
    ("? [a]\n: 1\n", 1, "plain name"),
    ("reference: {sm_source: " + "x" * 256 + "}", 1, "too long"),
    ("a: " + "[" * 17 + "]" * 17, 1, "deeper than 16"),
    ("[" * 1000000, 1, "deeper than 16"),
    ("a: &a [1, 1]\nb: &b [*a, *a]\nc: [*b, *b]\n", 2, "alias"),
    ("#" * 2**20 + "\n", None, "larger than 1 MiB"),
    (gzip.compress(b"E0: 1.6\n"), None, "compressed or binary"),
], ids=lambda x: re.sub(r"\W+", "_", x[:20]) if isinstance(x, str) else "")
def test_a_mistake_gets_its_line_and_a_remedy(config, content, line, words):
    path = config(content)
    result = run("-n", "-c", path, status=2)
    assert result.stderr.startswith(f"susybsg-slha: {path}{f':{line}' if line else ''}: error: ")
    assert words in result.stderr and result.stderr.count("\n") == 1 and result.stdout == b""


def test_endless_settings_are_refused():
    assert "1 MiB" in run("-n", "-c", "/dev/zero", status=2).stderr


@pytest.mark.parametrize("arguments, words", [
    ("--frobnicate", "--frobnicate"), ("-x", "-x"), ("-m", "needs a value"), ("-m 7", "one of"),
    ("-f xml", "unknown format"), ("-s E0", "KEY=VALUE"), ("-s tanb=3", "susy.tanb"),
    ("-c nowhere.yaml", "nowhere.yaml"), ("-j 0", "1 to 1024"), ("-j 2x", "1 to 1024"),
    ("--shard 0/2", "K/N"), ("--shard 3/2", "K/N"), ("--shard 1", "K/N"),
    ("--scan E0=1:2", "LO:HI:N"), ("--scan E0=1:2:0", "LO:HI:N"), ("--scan E0=1:9:3", "range"),
    ("--scan E0=1:2:2 --scan E0=1:2:2", "twice"), ("--scan susy.mu=-1:1:3:log", "one sign"),
    ("--scan imod=0:1:3", "0.5"), ("--scan reference.sm_source=0:1:2", "not a number"),
    ("--scan E0=1:2:1e9 --scan susy.mu=1:2:1e9", "too large"),
    ("-n file", "reads no spectrum"), ("-n --stream", "reads no spectrum"),
    ("-n -m 1 -s susy.mHp=300", "needs susy.tanb"), ("-n -s susy.mu=300", "needs susy.msq3"),
    ("-n -m 4", "SLHA2"), ("-s scales=3", "is a section"),
])
def test_wrong_usage_is_status_2_and_writes_nothing(arguments, words):
    result = run(*arguments.split(), status=2)
    assert words in result.stderr and result.stdout == b""


def test_without_input_the_settings_choose_the_model():
    assert (point("-n")["imod"], point(*THDM)["imod"]) == (0, 1)


def test_the_warning_about_heavy_stops_names_the_setting_that_ends_it():
    heavy = ["-m", 2, SPECTRA / "heavy.slha"]
    assert "-s resum=true" in run(*heavy).stderr
    assert run(*heavy, "-s", "resum=true").stderr == ""


def test_the_yukawa_type_is_a_setting():
    rate = {name: br(*THDM, "-s", f"thdm_type={name}") for name in ("I", "II", "X", "Y")}
    assert rate["I"] == rate["X"] < br("-n") < rate["II"] == rate["Y"] == br(*THDM)


def test_a_changed_reference_value_loses_its_source():
    used = point("-n", "-s", "reference.sm=3.54e-4")["settings"]
    assert used["reference.sm_source"] == "" != used["reference.measured_source"]
