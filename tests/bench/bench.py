"""Measures the figures of docs/speed.md, and prints them as that page's tables."""

import argparse
import json
import lzma
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

SOURCE = Path(__file__).resolve().parents[2]
SPS1AP = SOURCE / "examples" / "spectra" / "sps1ap.slha"
FLAVOUR = SOURCE / "tests" / "thresholds" / "spectra" / "spheno-cmssm-tb30.slha"
CSV = ["-q", "-f", "csv"]
PRESETS = {"defaults": [], "`modern`": ["-c", "modern"]}
AVX2 = {"GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX512F"}
POINTS = 8000
ROUNDS = 15


class Run(NamedTuple):
    command: list
    points: int = POINTS
    environment: dict = None


def microseconds(run):
    """For each point. The status is 1 where a point is refused, as some random spectra are."""
    start = time.perf_counter()
    done = subprocess.run(run.command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                          env=os.environ | (run.environment or {}), text=True)
    elapsed = time.perf_counter() - start
    refused = re.search(r"(\d+) of \d+ points could not", done.stderr)
    if done.returncode and not (refused and int(refused[1]) < run.points / 10):
        sys.exit(f"{run.command[0]} failed:\n{done.stderr[-1000:]}")
    return 1e6 * elapsed / run.points


def in_turns(*runs, rounds=ROUNDS):
    """Each run's times. They take turns, so that a change of load touches them alike."""
    return list(zip(*([microseconds(run) for run in runs] for _ in range(rounds))))


def ratio(times, others):
    """A few per cent show only in the median of many ratios, each from runs in a row."""
    return statistics.median(own / other for own, other in zip(times, others))


def row(*cells):
    print("| " + " | ".join(cells) + " |", flush=True)


def table(*heads):
    print()
    row(*heads)
    print("|---" * len(heads) + "|")


def streaming(program, stream, *options, environment=None):
    return Run([program, "-m3", *options, "--stream", *CSV, stream], environment=environment)


def against_others(arguments, stream, files):
    table("a stream, imod 3, one thread", "µs a point", "over release 2.0.0's",
          "SuperIso's, over ours")
    peer = arguments.superiso and Run([arguments.superiso, *files], len(files))
    for width, environment in (("widest vectors", None), ("AVX2", AVX2)):
        for preset, options in PRESETS.items():
            ours, old = (streaming(program, stream, *options, environment=environment)
                         for program in (arguments.program, arguments.release))
            times = in_turns(ours, *[old] * bool(arguments.release), rounds=9 * ROUNDS)
            row(f"{preset}, {width}", f"{min(times[0]):.1f}",
                f"{ratio(*times):.2f}" if arguments.release else "",
                f"{ratio(*in_turns(peer, ours)):.0f}" if peer else "")


def compared(title, runs):
    table(title, "µs a point", "ratio to the first")
    times = in_turns(*runs.values())
    for name, own in zip(runs, times):
        row(name, f"{min(own):.1f}", f"{ratio(own, times[0]):.2f}")


def variants_of_a_stream(program, stream):
    for preset, options in PRESETS.items():
        other = "nlo" if options else "nnlo"
        changes = {"as above": [], f"`rate: {other}`": [f"--set=rate={other}"],
                   "complex: `susy.phase_mu: 0.1`": ["--set=susy.phase_mu=0.1"],
                   "two threads": ["-j2"]}
        compared(f"a stream, {preset}", {name: streaming(program, stream, *options, *more)
                                         for name, more in changes.items()})


def scan(program, spectrum, axis, *options):
    return Run([program, *CSV, *options, f"--scan={axis}:{POINTS}", spectrum])


def scans(program):
    axes = ("susy.msq3=480:520", "susy.tanb=5:30", "susy.mu=300:500", "susy.M2=150:250",
            "susy.mHp=300:500", "susy.Ab=-900:900",
            "E0=1.5:1.7", "scales.mub=2:3", "brinputs.A=0.8:0.85")
    table("a scan about `sps1ap.slha`", *(f"{preset}, µs a point" for preset in PRESETS))
    for axis in axes:
        times = in_turns(*(scan(program, SPS1AP, axis, *options) for options in PRESETS.values()))
        row(f"`{axis.partition('=')[0]}`", *(f"{min(each):.1f}" for each in times))
    modes = {"imod 3": ["-m3"], "imod 3, `thresholds: full`": ["-m3", "--set=thresholds=full"],
             "imod 4": ["-m4"]}
    compared(f"a scan of `susy.mg` about `{FLAVOUR.name}`, with `resum`",
             {name: scan(program, FLAVOUR, "susy.mg=1000:1500", "--set=resum=true", *options)
              for name, options in modes.items()})


def models_from_settings(program):
    higgs = ["--set=susy.tanb=10"]
    models = {"imod 1": ("susy.mHp=300:900", higgs), "`np.c7`": ("np.c7=-0.1:0.1", []),
              "`np.c7` at 4.8 GeV": ("np.c7=-0.1:0.1", ["--set=np.scale=4.8"]),
              "two charged scalars": ("susy.mHp=300:900", [*higgs, *(
                  f"--set=thdm.{key}" for key in ("mHp2=700", "zeta_u2=0.3", "zeta_d2=2"))]),
              "general couplings": ("susy.mHp=300:900", [*higgs, "--set=thdm.rho_ct=0.01"])}
    compared("a scan without a spectrum, `modern`", {
        name: scan(program, "-n", axis, "-c", "modern", *options)
        for name, (axis, options) in models.items()})


def one_process(arguments, scratch):
    commands = {"`cat`": [shutil.which("cat")],
                **{name: [arguments.program, *options] for name, options in PRESETS.items()},
                **({"SuperIso": [arguments.superiso]} if arguments.superiso else {})}
    times = [[] for _ in commands]
    for _ in range(7):
        subprocess.run(["hyperfine", "-N", "--warmup", "20", "--runs", "100", "--style", "none",
                        "--export-json", scratch / "times.json",
                        *(" ".join(f"'{word}'" for word in [*command, SPS1AP])
                          for command in commands.values())], check=True, stderr=subprocess.DEVNULL)
        for kept, result in zip(times, json.loads((scratch / "times.json").read_text())["results"]):
            kept += result["times"]
    table("one process, one spectrum", "ms", "ratio to `cat`")
    medians = list(map(statistics.median, times))
    for name, median in zip(commands, medians):
        row(name, f"{1e3 * median:.2f}", f"{median / medians[0]:.2f}")


def memory(program, spectra, scratch):
    """GNU time, since a child of this process would count the memory that it was forked with."""
    table("points through a pipe, two threads", "peak memory, MiB")
    text = b"".join(spectra)
    for points in (10**4, 10**6):
        command = ["time", "-qf", "%M", "-o", scratch / "kib", program, "--stream", *CSV, "-j2"]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL,
                              stderr=subprocess.DEVNULL) as process:
            for _ in range(points // len(spectra)):
                process.stdin.write(text)
        row(f"{points:,}", f"{int((scratch / 'kib').read_text()) / 1024:.1f}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("--release", help="the program of release 2.0.0")
    parser.add_argument("--superiso", help="a program that evaluates the files it is given")
    arguments = parser.parse_args()
    if not (shutil.which("hyperfine") and shutil.which("time")):
        sys.exit("The benchmark needs the packages hyperfine and time.")
    text = lzma.decompress((SOURCE / "tests" / "data" / "pmssm-400.slha.xz").read_bytes())
    spectra = re.split(rb"(?m)^(?=# SOFTSUSY\d)", text)[1:]
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        files = [scratch / f"{i}.slha" for i in range(len(spectra))]
        for path, spectrum in zip(files, spectra):
            path.write_bytes(spectrum)
        stream = scratch / "stream"
        stream.write_bytes(POINTS // len(spectra) * text)
        against_others(arguments, stream, files)
        variants_of_a_stream(arguments.program, stream)
        scans(arguments.program)
        models_from_settings(arguments.program)
        one_process(arguments, scratch)
        memory(arguments.program, spectra, scratch)


if __name__ == "__main__":
    main()
