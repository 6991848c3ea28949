"""No choice of output loses data: inputs, settings, logs, and what a file has besides its bytes."""

import fcntl
import gzip
import os
import resource
import signal
import struct
import subprocess
import termios
import time
from pathlib import Path

import pytest
from program import PROGRAM, SPHENO, SPS1AP, THDM, command, objects, run

GOOD = SPS1AP.read_bytes()
NOBODY = 65534
as_root = pytest.mark.skipif(os.geteuid() != 0, reason="only root gives files away")


@pytest.fixture
def folder(tmp_path):
    """f is a spectrum, and c a settings file. Both have a hard and a symbolic link."""
    (tmp_path / "f").write_bytes(GOOD)
    (tmp_path / "c").write_text("E0: 1.6  # a remark\n")
    for name in "fc":
        os.link(tmp_path / name, tmp_path / f"{name}.hard")
        (tmp_path / f"{name}.soft").symlink_to(name)
    return tmp_path


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def shell(folder, line, status=0):
    """`S` is the program. Files may not outgrow a megabyte. Returns standard error."""
    script = f'ulimit -f 1024; S() {{ "$0" "$@"; }}; {line}'
    result = subprocess.run(["bash", "-c", script, PROGRAM], cwd=folder, text=True, timeout=60,
                            stdin=subprocess.DEVNULL, capture_output=True)
    assert result.returncode == status, result.stderr
    return result.stderr


@pytest.mark.parametrize("line", [
    "S f >> f", "S --stream f >> f.hard", "S --stream f.soft >> f", "S --stream < f >> f",
    "S -o /dev/stdout f >> f", "S -o /dev/fd/3 f 3>> f", "S -o f f >> f",
    "S --shard 2/2 -o f f", "S --stream --shard 1/2 -o f.soft f", "S --shard 2/2 -o f < f",
    "S -f csv -o f f", "S -f json -o f.hard f", "S -f report -o f < f", "S -f wcxf -o f - < f",
    "S -f csv -o f /dev/stdin < f", "S --print-config -o f f", "{ read -r; S -o f; } < f",
    "S -c c -o c f", "S -n -c c.soft -o c", "S -n -c c >> c.hard", "S -n -c /dev/stdin -o c < c",
    "S --print-config -c c >> c", "mkfifo p; S -o p p"])
def test_an_output_that_would_harm_an_input_is_refused(folder, line):
    before = contents(folder)
    assert "is also the output" in shell(folder, line, status=2)
    assert contents(folder) == before


def test_a_pattern_that_takes_in_the_output_is_refused(folder):
    line = "cp f a.slha; S --stream *.slha > results.slha"
    shell(folder, line)
    assert "results.slha: error: this input is also the output" in shell(folder, line, status=2)


def test_replacing_one_of_many_inputs_brings_a_warning(folder):
    assert "f: warning: this input is also the output" in shell(folder, "cp f g; S -o f g f")
    assert (folder / "f").read_bytes() == 2 * run(SPS1AP).stdout


@pytest.mark.parametrize("line", [
    "S -o f f", "S -o f < f", "S -o f.soft f", "S --stream -o f f.soft", "S -o /dev/stdin < f",
    "S --shard 1/1 -o f f", "S -o f f 9>> f"])
def test_a_file_is_filtered_in_place(folder, line):
    shell(folder, line)
    assert (folder / "f").read_bytes() == run(SPS1AP).stdout


def test_settings_may_be_printed_over_their_file(folder):
    shell(folder, "S --print-config -c c -s E0=1.8 -o c")
    assert "E0: 1.8\n" in (folder / "c").read_text()


@pytest.mark.parametrize("option", ["", "--stream"])
@pytest.mark.parametrize("data", [gzip.compress(GOOD), b"\0\1\2" + GOOD, b"a,b\n1,2\n"],
                         ids=["gzip", "binary", "csv"])
def test_what_is_not_slha_is_not_changed_in_place(tmp_path, data, option):
    (tmp_path / "f").write_bytes(data)
    assert "not written" in shell(tmp_path, f"S {option} -o f f", status=1)
    assert contents(tmp_path) == {"f": data}


@pytest.mark.parametrize("line", [
    "S -n -o /dev/fd/3 3>> log", "S -n -o /dev/stderr 2>> log", "S -n -o /dev/stdout >> log",
    "S -n -o /proc/self/fd/7 7>> log", "S -n -o log 2>> log", "S -n -o log >> log",
    "ln -s /dev/fd/3 link; S -n -o link 3>> log", "exec 3>> log; (S -n -o /proc/$$/fd/3 3>&-); :",
    "{ echo earlier >&3; S -n -o /dev/fd/3; } 3> log"])
def test_an_open_descriptor_is_written_where_it_stands(tmp_path, line):
    (tmp_path / "log").write_text("earlier\n")
    shell(tmp_path, line)
    assert (tmp_path / "log").read_bytes() == b"earlier\n" + run("-n").stdout


@as_root
def test_a_replaced_file_keeps_owner_group_and_mode(folder):
    os.chown(folder / "f", NOBODY, 1234)
    (folder / "f").chmod(0o2750)
    run("-o", folder / "f.soft", SPHENO)
    now = (folder / "f").stat()
    assert (now.st_uid, now.st_gid, now.st_mode & 0o7777) == (NOBODY, 1234, 0o2750)


@as_root
@pytest.mark.parametrize("groups, group, mode", [([1234], 1234, 0o676), ([], NOBODY, 0o666)])
def test_another_user_keeps_what_can_be_kept(tmp_path, groups, group, mode):
    tmp_path.chmod(0o777)
    (tmp_path / "f").touch()
    os.chown(tmp_path / "f", 0, 1234)
    (tmp_path / "f").chmod(0o676)
    with open(PROGRAM, "rb") as program:  # which may lie in a folder that the user cannot enter
        result = run("-n", "-o", "f", cwd=tmp_path, user=NOBODY, group=NOBODY, extra_groups=groups,
                     executable=f"/proc/self/fd/{program.fileno()}", pass_fds=[program.fileno()],
                     env=os.environ | {"ASAN_OPTIONS": "detect_leaks=0"})
    now = (tmp_path / "f").stat()
    assert (now.st_gid, now.st_mode & 0o7777) == (group, mode)
    assert "cannot be kept" in result.stderr


def test_a_replaced_file_keeps_its_extended_attributes(folder):
    try:
        os.setxattr(folder / "f", "user.origin", b"a scan")
    except OSError:
        pytest.skip("this file system has none")
    run("-n", "-o", folder / "f")
    assert os.getxattr(folder / "f", "user.origin") == b"a scan"


def test_other_hard_links_keep_the_old_contents_with_a_warning(folder):
    assert "hard links" in run("-n", "-o", folder / "f").stderr
    assert (folder / "f.hard").read_bytes() == GOOD


def start_writing(folder, **options):
    """A run that waits for input, with its temporary file in the empty folder."""
    process = subprocess.Popen(command("-o", folder / "out"), stdin=subprocess.PIPE, **options)
    while not any(folder.iterdir()) and process.poll() is None:
        time.sleep(0.002)
    return process


@pytest.mark.parametrize("name", "HUP INT QUIT ABRT USR1 USR2 ALRM TERM XCPU VTALRM PROF IO PWR "
                                 "SYS TRAP RTMIN RTMAX".split())
def test_no_signal_leaves_the_temporary_file(tmp_path, name):
    number = getattr(signal, "SIG" + name)

    def prepare():
        signal.signal(number, signal.SIG_DFL)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    with start_writing(tmp_path, preexec_fn=prepare) as process:
        process.send_signal(number)
        assert process.wait(60) == -number
    assert contents(tmp_path) == {}


@pytest.mark.parametrize("number", [signal.SIGHUP, signal.SIGWINCH, signal.SIGCONT])
def test_an_ignored_or_harmless_signal_changes_nothing(tmp_path, number):
    with start_writing(tmp_path,
                       preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN)) as process:
        process.send_signal(number)
        process.communicate(GOOD)
    assert contents(tmp_path) == {"out": run(SPS1AP).stdout}


def wait_until_idle(process):
    """Until it sleeps or has ended."""
    while Path(f"/proc/{process.pid}/stat").read_text().rpartition(") ")[2][0] not in "SZ":
        time.sleep(0.002)


@pytest.mark.parametrize("stream, arguments", [
    ("stdout", [*THDM, "--scan", "susy.mHp=200:900:200", "-f", "csv"]),
    ("stderr", [SPS1AP.with_name("missing" + 200 * "x")] * 20)])
def test_a_non_blocking_output_is_waited_for(stream, arguments):
    expected = getattr(subprocess.run(command(*arguments), capture_output=True), stream)
    reading, writing = os.pipe()
    assert fcntl.fcntl(writing, fcntl.F_SETPIPE_SZ, 4096) < len(expected)
    os.set_blocking(writing, False)
    streams = {"stdout": subprocess.DEVNULL, stream: writing}
    with subprocess.Popen(command(*arguments), **streams) as process, open(reading, "rb") as pipe:
        os.close(writing)
        while struct.unpack("i", fcntl.ioctl(reading, termios.FIONREAD, bytes(4))) == (0,):
            time.sleep(0.002)
        wait_until_idle(process)
        assert pipe.read() == expected


@pytest.mark.parametrize("option", [[], ["--stream"]])
def test_a_non_blocking_input_is_waited_for(option):
    reading, writing = os.pipe()
    os.set_blocking(reading, False)
    with subprocess.Popen(command(*option), stdin=reading, stdout=subprocess.PIPE) as process:
        os.close(reading)
        with open(writing, "wb", buffering=0) as pipe:
            for part in GOOD[:1000], GOOD[1000:]:
                wait_until_idle(process)
                pipe.write(part)
        assert process.stdout.read() == run(SPS1AP).stdout


@pytest.mark.parametrize("arguments, blamed", [
    (["--strict", "-xq"], "option -x;"), (["--strict", "-qx"], "option -x;"),
    (["--stream", "-:q"], "option -:;"), (["-q", "--quiet=1"], "option --quiet=1;"),
    (["--strict", "--st"], "option --st;"), (["--strict", "-qo"], "option -o needs"),
    (["-q", "--scan"], "option --scan needs")])
def test_the_wrong_option_is_the_one_named(arguments, blamed):
    assert blamed in run(*arguments, status=2).stderr


@pytest.mark.parametrize("jobs", [1, 3])
@pytest.mark.parametrize("padding", [0, 300])
def test_a_scan_that_keeps_its_spectrum_parsed_takes_up_the_next(tmp_path, padding, jobs):
    scan = ["-m", 1, "--scan", "susy.mu=300:400:150"]
    files = [tmp_path / "a", tmp_path / "b"]
    for path, source in zip(files, (SPS1AP, SPHENO)):
        path.write_bytes(source.read_bytes() + padding * (b"#" * 1023 + b"\n"))
    first, second = (objects("-m", 1, path)[0]["br"] for path in (SPS1AP, SPHENO))
    assert [r["br"] for r in objects(*scan, "-j", jobs, *files)] == 150 * [first] + 150 * [second]
