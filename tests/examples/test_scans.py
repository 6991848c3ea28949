"""The examples of docs/scans.md give what one process gives."""

import json
import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
from program import PROGRAM, SOURCE, SPS1AP, run

EXAMPLES = SOURCE / "examples"
AXIS = "susy.At=-6000:0:25"  # the first points are tachyonic


@pytest.fixture
def options(tmp_path):
    """For subprocess: the program on the PATH, and every file in tmp_path."""
    return dict(cwd=tmp_path, env=os.environ | {
        "PATH": f"{Path(PROGRAM).parent}:{os.environ['PATH']}", "HOME": str(tmp_path)})


def snakemake(tmp_path, *flags, **config):
    config = dict(spectra=[str(SPS1AP)], options=["-m", 2], scan=[AXIS], shards=4) | config
    (tmp_path / "test.json").write_text(json.dumps(config))
    return ["snakemake", "-s", EXAMPLES / "cluster" / "Snakefile", "--configfile", "test.json",
            "--cores", "1", *flags]


def test_gnu_parallel(options):
    table = subprocess.check_output([EXAMPLES / "cluster" / "parallel.sh", SPS1AP], **options)
    assert table == run("-f", "csv", "--scan", "susy.mHp=200:1000:41", "--scan",
                        "susy.tanb=5:50:46", SPS1AP).stdout


def test_the_workflow_runs_as_it_is_and_follows_a_change(tmp_path, options):
    (tmp_path / "work").mkdir()
    (tmp_path / "spectra").symlink_to(SPS1AP.parent)
    subprocess.run(["snakemake", "-s", EXAMPLES / "cluster" / "Snakefile", "--cores", "2",
                    "--directory", "work"], check=True, timeout=600, **options)
    table = tmp_path / "work" / "scan.csv"
    assert table.read_text().count(",ok,3,") == 81 * 46
    subprocess.run(snakemake(tmp_path, "--directory", "work", shards=8), check=True, **options)
    assert table.read_bytes() == run("-m2", "-fcsv", "--scan", AXIS, SPS1AP, status=1).stdout


def test_a_shard_takes_the_threads_that_it_is_given(tmp_path, options):
    plan = snakemake(tmp_path, "--cores", "3", "--set-threads", "shard=3", "--dry-run", "-p")
    assert b" -j 3 " in subprocess.check_output(plan, stderr=subprocess.STDOUT, **options)


def test_the_workflow_resumes_after_a_kill(tmp_path, options):
    # The third shard to start hangs, so that the kill always finds work done and work to do.
    wrapper = tmp_path / "wrapper"
    wrapper.write_text('#!/bin/sh\necho >> starts\n'
                       '[ "$(wc -l < starts)" != 3 ] || { touch hanging; exec sleep 300; }\n'
                       'exec susybsg-slha "$@"\n')
    wrapper.chmod(0o755)
    program = str(wrapper)
    with subprocess.Popen(snakemake(tmp_path, program=program), start_new_session=True,
                          **options) as first:
        while not (tmp_path / "hanging").exists():
            assert first.poll() is None
            time.sleep(0.05)
        os.killpg(first.pid, signal.SIGKILL)
    assert not (tmp_path / "scan.csv").exists()

    for flag in ("--unlock", "--rerun-incomplete"):
        subprocess.run(snakemake(tmp_path, flag, program=program), check=True, **options)
    assert len((tmp_path / "starts").read_text()) == 3 + 2
    expected = run("-m2", "-fcsv", "--scan", AXIS, SPS1AP, status=1).stdout
    assert (tmp_path / "scan.csv").read_bytes() == expected and b",error," in expected


def test_the_limit_is_drawn(tmp_path, options):
    drawn = subprocess.run([EXAMPLES / "plot" / "limit.sh", "limit.png"], check=True,
                           capture_output=True, **options)
    assert drawn.stderr == b""
    assert (tmp_path / "limit.png").read_bytes().startswith(b"\x89PNG")


def test_the_plot_is_drawn(tmp_path, options):
    drawn = subprocess.run([EXAMPLES / "plot" / "plot.sh", SPS1AP, "scan.png"], check=True,
                           capture_output=True, **options)
    assert b"error" not in drawn.stderr and b"scan.gp" not in drawn.stderr
    assert (tmp_path / "scan.png").read_bytes().startswith(b"\x89PNG")
