"""Measures many spectra as one stream and as separate files, and prints a table for docs/speed.md.

Usage: /usr/bin/python3 tests/bench/files_bench.py [BUILD_FOLDER]
"""

import lzma
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from bench import ratio

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(sys.argv[1] if len(sys.argv) > 1 else SOURCE / "build").resolve()

# Prints the seconds of the call, and the peak memory that it adds beyond its columns.
PYTHON = """
import os, sys, time
import susybsg
def peak():
    with open("/proc/self/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))
spectra = sys.argv[1] if sys.argv[1:] else sorted(os.listdir())
susybsg.evaluate_many(["0"], settings={"imod": 3})
before, start = peak(), time.perf_counter()
table = susybsg.evaluate_many(spectra, settings={"imod": 3})
print(time.perf_counter() - start, peak() - before - sum(c.nbytes for c in table.values()) / 1024)
"""


def program(folder, *arguments):
    report = folder.with_name("kib")
    start = time.perf_counter()
    subprocess.run(["time", "-qf", "%M", "-o", report, BUILD / "susybsg-slha", "-m3", "-q", "-f",
                    "csv", *arguments], cwd=folder, stdout=subprocess.DEVNULL,
                   stderr=subprocess.DEVNULL)
    return time.perf_counter() - start, float(report.read_text())


def python(folder, *arguments):
    return tuple(map(float, subprocess.check_output(
        [sys.executable, "-c", PYTHON, *arguments], cwd=folder,
        env=os.environ | {"PYTHONPATH": str(BUILD / "python")}).split()))


def measure(spectra, points, rounds):
    with tempfile.TemporaryDirectory() as scratch:
        folder, stream = Path(scratch, "files"), Path(scratch, "stream")
        folder.mkdir()
        names = [str(i) for i in range(points)]
        with stream.open("wb") as whole:
            for i, name in enumerate(names):
                whole.write(spectra[i % len(spectra)])
                (folder / name).write_bytes(spectra[i % len(spectra)])
        os.sync()
        runs = {"the program, a stream": lambda: program(folder, "--stream", stream),
                "the program, files": lambda: program(folder, *names),
                "`evaluate_many`, a stream": lambda: python(folder, stream),
                "`evaluate_many`, files": lambda: python(folder)}
        columns = list(zip(*([run() for run in runs.values()] for _ in range(rounds))))
    for name, column in zip(runs, columns):
        seconds, kib = min(column)
        rate = ratio(*([taken for taken, _ in each] for each in (columns[0], column)))
        print(f"| {points:,} | {name} | {1e6 * seconds / points:.1f} | {rate:.2f} "
              f"| {kib / 1024:.1f} |", flush=True)


def main():
    os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])  # or Python would read on a second core
    text = lzma.decompress((SOURCE / "tests" / "data" / "pmssm-400.slha.xz").read_bytes())
    spectra = re.split(rb"(?m)^(?=# SOFTSUSY\d)", text)[1:]
    print("| spectra | read by | µs a point | rate, over the first's | peak memory, MiB |")
    print("|---" * 5 + "|")
    measure(spectra, 10**4, 45)
    measure(spectra, 10**5, 5)


if __name__ == "__main__":
    main()
