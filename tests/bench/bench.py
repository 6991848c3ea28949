"""Measures the figures of docs/speed.md, and prints them as that page's table."""

import argparse
import json
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples" / "spectra"
SPS1AP = EXAMPLES / "sps1ap.slha"
STREAM = ["--stream", "-q", "-f", "csv"]
STREAM_POINTS = 20000
ROUNDS = 7


def row(figure, value):
    print(f"| {figure} | {value} |", flush=True)


def seconds(command):
    start = time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def median_seconds(*commands):
    """The commands take turns, so that a change of load touches them alike."""
    rounds = [[seconds(command) for command in commands] for _ in range(ROUNDS)]
    return [statistics.median(times) for times in zip(*rounds)]


def stand_in_spectra(folder):
    """The SOFTSUSY examples, with each mass parameter moved by up to 10%."""
    rng = random.Random(1)
    originals = [(EXAMPLES / f"{name}.slha").read_text()
                 for name in ("sps1ap-softsusy4", "tanb50", "negative-mu", "heavy")]

    def moved(match):
        return f"{float(match[1]) * rng.uniform(0.9, 1.1):.8e}"

    for i in range(1000):
        (folder / f"{i:05}.slha").write_text(re.sub(
            r"(\S+)(?= +# (mu\(|M_[23]|mqL|m[tb]R|A[tb]\(|H\+|h0|~g))", moved, originals[i % 4]))
    return folder


def one_process(program, superiso, scratch):
    commands = [[shutil.which("cat")], program] + ([[superiso]] if superiso else [])
    times = [[] for _ in commands]
    for _ in range(ROUNDS):
        subprocess.run(["hyperfine", "-N", "--warmup", "20", "--runs", "200", "--style", "none",
                        "--export-json", scratch / "times.json",
                        *(" ".join(f"'{word}'" for word in [*c, SPS1AP]) for c in commands)],
                       check=True, stderr=subprocess.DEVNULL)
        for kept, result in zip(times, json.loads((scratch / "times.json").read_text())["results"]):
            kept += result["times"]
    cat, *others = map(statistics.median, times)
    for name, t in zip(["One process, one spectrum", "The same with SuperIso"], others):
        row(name, f"{1e3 * t:.2f} ms, {t / cat:.2f} times `cat`")


def throughput(program, superiso, files, scratch):
    repeats = max(1, STREAM_POINTS // len(files))
    stream = scratch / "stream"
    stream.write_bytes(repeats * b"".join(path.read_bytes() for path in files))
    one, two = (t / (repeats * len(files)) for t in median_seconds(
        *([*program, *STREAM, "-j", jobs, stream] for jobs in "12")))
    row("`--stream -f csv`, one thread", f"{1e6 * one:.1f} µs a point, {1 / one:,.0f} a second")
    row("Two threads", f"{1 / two:,.0f} a second, {one / two:.2f} times one")
    if superiso:
        peer = statistics.median(seconds([superiso, *files]) for _ in range(3)) / len(files)
        row("SuperIso, in one process", f"{1e6 * peer:.0f} µs a point, {peer / one:.0f} times ours")


def degenerate_points(program):
    """Settings on the surfaces where masses, or a mass and the sum of two, coincide."""
    def parameters(m, **changes):
        values = dict(msq3=m, mstr=m, msbr=m, msql=m, mg=m, mu=m, M2=m, mHp=m, tanb=10, At=m, Ab=m)
        return ["-n", *(f"--set=susy.{key}={x!r}" for key, x in (values | changes).items())]

    for m in (500, 1e3, 1e4, 1e5):
        result = subprocess.run([*program, *parameters(m), "-qf", "json"], capture_output=True)
        top, _, _, _, stop, _, sbottom, *_, chargino, _ = json.loads(result.stdout)["masses"]
        for changes in ({}, dict(At=m / 10, Ab=m * 10), dict(mHp=top), dict(mg=top + stop),
                        dict(mg=stop - top), dict(mg=stop), dict(mg=sbottom), dict(mg=chargino),
                        dict(mHp=stop + sbottom), dict(mg=m * (1 + 1e-7), mstr=m * (1 - 1e-7))):
            yield parameters(m, **changes)


def worst_point(program):
    count = 200
    repeat = ["-qf", "csv", f"--scan=errors.intrinsic=0:1:{count}"]
    worst = max(min(seconds([*program, *point, *repeat]) for _ in range(3))
                for point in degenerate_points(program))
    row("The slowest of 40 degenerate points", f"{1e6 * worst / count:.0f} µs")


def memory(program, files, scratch):
    """GNU time, since a child of this process would count the memory that it was forked with."""
    spectra = b"".join(path.read_bytes() for path in files)
    for points in (10**5, 10**6):
        with subprocess.Popen(["time", "-f", "%M", "-o", scratch / "kib", *program, *STREAM, "-j2"],
                              stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as process:
            for _ in range(points // len(files)):
                process.stdin.write(spectra)
        peak = int((scratch / "kib").read_text()) / 1024
        row(f"Peak memory, {points:,} points through a pipe, two threads", f"{peak:.1f} MiB")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("--spectra", help="a folder of *.slha that can all be evaluated")
    parser.add_argument("--superiso", help="a program that evaluates the files it is given")
    parser.add_argument("--imod")
    arguments = parser.parse_args()
    if not (shutil.which("hyperfine") and shutil.which("time")):
        sys.exit("The benchmark needs the packages hyperfine and time.")
    program = [arguments.program, "-m", arguments.imod or "3"]
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        files = sorted(Path(arguments.spectra or stand_in_spectra(scratch)).glob("*.slha"))
        if not files:
            sys.exit(f"There is no *.slha in {arguments.spectra}.")
        kind = "spectra" if arguments.spectra else "varied examples"
        print(f"| imod {program[2]}, {len(files):,} {kind} | measured |\n|---|---|")
        one_process(program, arguments.superiso, scratch)
        throughput(program, arguments.superiso, files, scratch)
        worst_point(program)
        memory(program, files, scratch)


if __name__ == "__main__":
    main()
