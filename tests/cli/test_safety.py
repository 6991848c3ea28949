"""Limits on the input, and failures of the output."""

import os
import resource
import signal
import subprocess
import time

import pytest
from program import FORMATS, SPS1AP, THDM, command, notes, rows, run, tachyonic

GOOD = SPS1AP.read_bytes()
ENDLESS = [*THDM, "--scan", "susy.mHp=200:900:1e12", "-f", "csv"]


@pytest.fixture
def target(tmp_path):
    path = tmp_path / "spectrum.slha"
    path.write_bytes(GOOD)
    return path


def is_untouched(target):
    return target.read_bytes() == GOOD and list(target.parent.iterdir()) == [target]


def test_the_output_may_be_the_input(target):
    target.chmod(0o640)
    assert run("-o", target, target).stdout == b""
    assert target.read_bytes() == run(SPS1AP).stdout
    assert target.stat().st_mode & 0o777 == 0o640 and list(target.parent.iterdir()) == [target]


def test_a_bad_point_in_place_keeps_its_spectrum(target):
    target.write_bytes(tachyonic())
    run("-o", target, target, status=1)
    assert target.read_bytes().startswith(tachyonic()) and notes(target.read_bytes(), 4)


def test_a_new_file_follows_the_umask(tmp_path):
    run("-n", "-o", tmp_path / "new", umask=0o027)
    assert (tmp_path / "new").stat().st_mode & 0o777 == 0o640


def test_a_link_stays_a_link(target):
    link = target.with_name("link")
    link.symlink_to(target.name)
    run("-n", "-o", link)
    assert link.is_symlink() and target.read_bytes() == run("-n").stdout


def test_a_named_pipe_is_written_and_not_replaced(tmp_path):
    fifo = tmp_path / "fifo"
    os.mkfifo(fifo)
    with subprocess.Popen(command("-n", "-o", fifo)):
        assert fifo.read_bytes() == run("-n", "-o", "-").stdout
    assert fifo.is_fifo()


@pytest.mark.parametrize("arguments", [["-n", "-f", format] for format in FORMATS] + [
    ["--help"], ["--version"], ["--print-config"], [*ENDLESS, "-j", 2]], ids=str)
def test_a_full_disk_is_status_3(arguments):
    with open("/dev/full", "wb") as full:
        assert "No space left" in run(*arguments, stdout=full, status=3).stderr


@pytest.mark.parametrize("arguments", [["-n"], ENDLESS, [*ENDLESS, "-j", 3]], ids=["1", "2", "3"])
def test_a_closed_pipe_is_status_3(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as pipe:
        assert "Broken pipe" in run(*arguments, stdout=pipe, status=3).stderr


def test_closed_standard_streams_are_status_3(target):
    run(target, preexec_fn=lambda: os.close(1), status=3)
    run("-o", target, preexec_fn=lambda: os.close(0), status=3)
    assert is_untouched(target)


def test_a_failed_write_leaves_the_file_as_it_was(target):
    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (8000, 8000))

    run("-o", target, target, preexec_fn=limit_file_size, status=3)
    assert is_untouched(target)


@pytest.mark.parametrize("arguments, status", [
    (["missing"], 3), (["missing", "-f", "csv"], 3), (["-s", "E0=-1"], 2), (["/dev/zero"], 1)])
def test_a_failed_run_leaves_the_file_as_it_was(target, arguments, status):
    run("-o", target, *arguments, status=status)
    assert is_untouched(target)


def test_an_interrupted_run_leaves_the_file_as_it_was(target):
    with subprocess.Popen(command("-o", target), stdin=subprocess.PIPE) as process:
        while len(list(target.parent.iterdir())) == 1 and process.poll() is None:
            time.sleep(0.01)
        process.terminate()
        assert process.wait() == -signal.SIGTERM
    assert is_untouched(target)


def test_a_missing_folder_is_status_3(tmp_path):
    assert "cannot write" in run("-n", "-o", tmp_path / "no" / "file", status=3).stderr


@pytest.mark.parametrize("option", [[], ["--stream"]])
def test_endless_input_is_refused(option):
    assert "64 MiB" in run(*option, "/dev/zero", status=1).stderr


def test_the_limits_are_exact():
    longest = b"#" * 2**20 + b"\n"
    largest = (GOOD + 64 * longest)[:64 * 2**20]
    assert rows("-m", 0, stdin=largest)[0]["status"] == "ok"
    assert "64 MiB" in rows("-m", 0, stdin=largest + b"#", status=1)[0]["message"]
    assert "1 MiB" in rows("-m", 0, stdin=GOOD + b"#" + longest, status=1)[0]["message"]


def test_a_stream_may_be_longer_than_a_spectrum():
    padded = GOOD + b"DECAY 6 1.4 #" + b"." * 10**6 + b"\n"
    assert len(rows("-m", 0, "--stream", stdin=70 * padded)) == 70
