"""Measures a Python scan against the program, and prints a table for docs/speed.md.

Usage: /usr/bin/python3 tests/bench/python_bench.py [BUILD_FOLDER]
"""

import statistics
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(sys.argv[1] if len(sys.argv) > 1 else SOURCE / "build").resolve()
sys.path.insert(0, str(BUILD / "python"))

import susybsg  # noqa: E402

SPS1AP = SOURCE / "examples" / "spectra" / "sps1ap.slha"
ROUNDS = 15

# The name, the spectrum, the preset, and each axis with its ends and its size.
HIGGS = {"susy.tanb": (2, 50, 500), "susy.mHp": (200, 2000, 1000)}
STOPS = {"susy.mu": (200, 800, 100), "susy.At": (-800, 0, 200)}
CASES = [("imod 1", None, "paper", HIGGS), ("imod 1, `modern`", None, "modern", HIGGS),
         ("imod 3", SPS1AP, "paper", STOPS), ("imod 3, `modern`", SPS1AP, "modern", STOPS)]

# Prints the peak memory that a scan adds, less its columns.
MEMORY = """
import sys
sys.path.insert(0, sys.argv[1])
import numpy as np, susybsg
def scan(rows):
    return susybsg.scan({"susy.tanb": np.linspace(0.2, 50, rows)[:, None],
                         "susy.mHp": np.linspace(20, 2000, 1000)}, jobs=2)
def peak():
    with open("/proc/self/status") as status:
        return next(1024 * int(line.split()[1]) for line in status if line.startswith("VmHWM"))
scan(1)
before = peak()
columns = sum(column.nbytes for column in scan(int(sys.argv[2])).values() if column.flags.writeable)
print(columns, peak() - before - columns)
"""


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def two_processes(command):
    """They share nothing, so they show what the machine's second core can give."""
    halves = [subprocess.Popen([*command, f"--shard={k}/2"], stdout=subprocess.DEVNULL)
              for k in (1, 2)]
    if any([half.wait() for half in halves]):
        sys.exit("a shard failed")


def rates(spectrum, preset, axes):
    """Of the program with one thread, two threads and two processes, and of Python with one and
    two threads. They take turns."""
    command = [BUILD / "susybsg-slha", "-q", "-f", "csv", "-c", preset, spectrum or "-n",
               *("--scan={}={}:{}:{}".format(key, *axis) for key, axis in axes.items())]
    grid = dict(zip(axes, np.ix_(*(np.linspace(*axis) for axis in axes.values()))))
    actions = [lambda: subprocess.run(command, stdout=subprocess.DEVNULL, check=True),
               lambda: subprocess.run([*command, "-j2"], stdout=subprocess.DEVNULL, check=True),
               lambda: two_processes(command),
               lambda: susybsg.scan(grid, spectrum, preset),
               lambda: susybsg.scan(grid, spectrum, preset, jobs=2)]
    rounds = [list(map(seconds, actions)) for _ in range(ROUNDS)]
    return [np.broadcast(*grid.values()).size / statistics.median(t) for t in zip(*rounds)]


def main():
    print("| scan | the program, points a second | its gain from a second thread "
          "| from a second process | Python, over the program | its gain from a second thread |")
    print("|---" * 6 + "|")
    for name, *case in CASES:
        program, program_two, shards, one, two = rates(*case)
        print(f"| {name} | {program:,.0f} | {program_two / program:.2f} "
              f"| {shards / program:.2f} | {one / program:.2f} | {two / one:.2f} |", flush=True)
    print("\n| points | the columns | peak memory beyond them, two threads |\n|---|---|---|")
    for rows in 100, 1000, 3000:
        printed = subprocess.check_output(
            [sys.executable, "-c", MEMORY, BUILD / "python", str(rows)])
        columns, beyond = (int(word) / 2**20 for word in printed.split())
        print(f"| {1000 * rows:,} | {columns:.0f} MiB | {beyond:.1f} MiB |", flush=True)
    texts = [SPS1AP.read_text() + f"# {i}\n" for i in range(1000)]
    each = seconds(lambda: [susybsg.evaluate(text).br for text in texts]) / len(texts)
    print(f"\n`evaluate` takes {1e6 * each:.0f} µs for each new text of sps1ap.slha.")


if __name__ == "__main__":
    main()
