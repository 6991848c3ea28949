"""Many files, streams, scans, shards and threads."""

import os
import pty
import select
import subprocess

import pytest
from program import (EXAMPLES, FORMATS, SPS1AP, THDM, br, command, edited, objects, rows, run,
                     tachyonic, without_mu)

GOOD = SPS1AP.read_bytes()


def stream(count):
    """Spectra that all differ. Every seventh is bad."""
    return b"".join(without_mu() if i % 7 == 6 else edited(b"3.91277476e+02", b"%d" % (200 + i))
                    for i in range(count))


def column(table, name):
    return [row[name] for row in table]


def test_many_files_give_what_each_gives_alone():
    assert run(*EXAMPLES).stdout == b"".join(run(f).stdout for f in EXAMPLES)


def test_a_stream_gives_what_its_files_give():
    joined = b"".join(path.read_bytes() for path in EXAMPLES)
    out = run("--stream", stdin=joined).stdout
    assert out == run(*EXAMPLES).stdout
    assert run("--stream", stdin=out).stdout == out


def test_many_different_spectra_without_stream_are_refused():
    assert "--stream" in run(stdin=stream(2), status=1).stderr


def test_a_bad_point_gets_its_row_and_the_run_goes_on():
    table = rows("--stream", stdin=GOOD + tachyonic() + GOOD, status=1)
    assert column(table, "status") == ["ok", "error", "ok"]
    assert column(table, "spectrum") == ["1", "2", "3"]
    assert "tachyonic" in table[1]["message"] and table[0]["br"] == table[2]["br"]


def test_line_numbers_count_from_the_start_of_the_stream():
    spectra = GOOD + GOOD + without_mu()
    line = spectra.partition(b"NaN")[0].count(b"\n") + 1
    assert f"stdin:{line}: error: " in run("--stream", stdin=spectra, status=1).stderr


def test_an_unreadable_file_gets_its_row_and_status_3(tmp_path):
    table = rows(tmp_path / "missing", tmp_path, SPS1AP, status=3)
    assert column(table, "status") == ["error", "error", "ok"]


def test_a_scan_is_a_grid_whose_last_axis_varies_fastest():
    table = rows("-n", "--scan", "susy.mHp=100:10000:3:log", "--scan", "susy.tanb=0.7:0.3:5")
    grid = [(m, t) for m in ("100", "1000", "10000") for t in ("0.7", "0.6", "0.5", "0.4", "0.3")]
    assert [(row["susy.mHp"], row["susy.tanb"]) for row in table] == grid
    assert 1e4 * float(table[7]["br"]) == br("-n", "-s", "susy.mHp=1000", "-s", "susy.tanb=0.5")


def test_a_scan_runs_over_each_spectrum():
    found = objects("--scan", "imod=0:2:3", *EXAMPLES[:2])
    assert [1e4 * r["br"] for r in found] == [
        br("-m", i, f) for f in EXAMPLES[:2] for i in range(3)]


def test_a_point_does_not_depend_on_those_before_it():
    axes = dict(E0="1.6:1.8:2", **{"sminputs.mbmb": "4.1:4.2:2", "sminputs.mtpole": "170:175:2",
                                   "brinputs.A": "0.8:0.9:2", "scales.mut": "100:200:2"})
    for r in objects(*THDM, *(f"--scan={key}={axis}" for key, axis in axes.items())):
        assert 1e4 * r["br"] == br(*THDM, *(f"--set={key}={x}" for key, x in r["scan"].items()))


@pytest.mark.parametrize("shards", [1, 3, 50])
@pytest.mark.parametrize("arguments", [
    [*EXAMPLES], [*EXAMPLES, "--scan", "susy.mu=300:400:5"], ["--stream"],
    ["--stream", "--scan", "susy.M2=200:300:7"], [*THDM, "--scan", "susy.mHp=200:900:200"],
], ids=["files", "files-scan", "stream", "stream-scan", "scan"])
def test_a_shard_is_every_nth_point(arguments, shards):
    whole = rows("-m", 1, *arguments, stdin=stream(6))
    for k in {1, (shards + 1) // 2, shards}:
        part = rows("-m", 1, *arguments, "--shard", f"{k}/{shards}", stdin=stream(6))
        assert part == whole[k - 1::shards]


@pytest.mark.parametrize("format", FORMATS)
def test_the_bytes_are_the_same_for_any_number_of_threads(format):
    results = [run("--stream", "-f", format, "-j", jobs, stdin=stream(400), status=1)
               for jobs in (1, 2, 7, "auto")]
    assert len({(result.stdout, result.stderr) for result in results}) == 1


@pytest.mark.parametrize("jobs", [1, 3])
def test_results_flow_as_input_arrives(jobs):
    with subprocess.Popen(command("--stream", "-f", "json", "-j", jobs), bufsize=0,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write(GOOD)
        for number in (1, 2, 3):
            process.stdin.write(GOOD)
            assert select.select([process.stdout], [], [], 60)[0]
            assert process.stdout.readline().startswith(b'{"point":%d,' % number)
        assert process.communicate()[0].startswith(b'{"point":4,')


def test_repeated_messages_are_counted():
    arguments = [*THDM, "--scan", "E0=1.7:1.8:500"]
    first, count = run(*arguments, "-f", "csv").stderr.splitlines()
    assert "warning: E0 differs" in first and "500 points had a warning like: E0" in count
    assert all("E0 differs" in row["message"] for row in rows(*arguments))
    errors = run("--stream", "-q", stdin=stream(350), status=1).stderr.splitlines()
    assert len(errors) == 22 and "50 of 350 points" in errors[-1]


def test_a_long_run_shows_progress_on_a_terminal():
    terminal, other_end = pty.openpty()
    with subprocess.Popen(command(*THDM, "--scan", "susy.mHp=200:900:1e12", "-f", "csv"),
                          stdout=subprocess.DEVNULL, stderr=other_end) as process:
        try:
            assert select.select([terminal], [], [], 60)[0]
            assert b" points, 0 bad, " in os.read(terminal, 1000)
        finally:
            process.kill()
            os.close(terminal)
            os.close(other_end)
