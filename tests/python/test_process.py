"""The package among threads, forks, signals and locales."""

import locale
import multiprocessing
import os
import signal
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from package import susybsg
from program import EXAMPLES, FORMATS, SPS1AP


def job(index):
    spectrum, preset = EXAMPLES[index % len(EXAMPLES)], ["paper", "modern"][index % 2]
    table = susybsg.scan({"susy.mHp": [400, 500]}, spectrum, preset, jobs=2)
    return susybsg.evaluate(spectrum, preset, {"scales.mub": 2 + index / 10}), table["br"].tolist()


def test_threads_and_forked_processes_get_the_same_results():
    expected = list(map(job, range(16)))
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(job, range(16))) == expected
    with multiprocessing.get_context("fork").Pool(2) as processes:
        assert processes.map(job, range(16)) == expected


@pytest.mark.parametrize("jobs", [1, 2])
def test_ctrl_c_ends_a_scan_within_a_piece(jobs, monkeypatch):
    """Pieces are made so large that the test would hang if a thread finished its own."""
    monkeypatch.setattr("susybsg._scan._LARGEST_PIECE", 10**6)
    filled, fill = [], susybsg._scan._Grid.fill
    monkeypatch.setattr("susybsg._scan._Grid.fill", lambda *given: filled.append(fill(*given)))
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threads, timer = threading.active_count(), threading.Timer(
        0.3, os.kill, [os.getpid(), signal.SIGINT])
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        susybsg.scan({"scales.mub": np.linspace(2, 3, 10**6)}, SPS1AP, "modern", jobs=jobs)
    timer.join()
    signal.signal(signal.SIGINT, previous)
    assert filled == [] and threading.active_count() == threads
    assert susybsg.scan({"scales.mub": [2, 3]}, SPS1AP)["status"].tolist() == ["ok"] * 2


def everything():
    settings = {"IMOD": 1, "thdm_type": "ii", "susy.mHp": 1000 / 3, "scales.mub": 2.25}
    result = susybsg.evaluate(SPS1AP, ["modern", {"BRINPUTS.A": 0.81}], settings)
    with pytest.raises(susybsg.Error) as caught:
        susybsg.evaluate(settings={"E0": 2.75})
    return ([result.output(format) for format in [*FORMATS, "config"]], str(caught.value),
            susybsg.scan({"E0": [2.75]})["message"][0])


def test_the_locale_changes_nothing(tmp_path, monkeypatch):
    """Turkish has a decimal comma, and an I whose lower case is no i."""
    subprocess.run(["localedef", "-i", "tr_TR", "-f", "ISO-8859-9", tmp_path / "tr"], check=True,
                   env={"PATH": os.environ["PATH"]})
    monkeypatch.setenv("LOCPATH", str(tmp_path))
    expected, previous = everything(), locale.setlocale(locale.LC_ALL)
    locale.setlocale(locale.LC_ALL, "tr")
    try:
        assert everything() == expected
        assert locale.localeconv()["decimal_point"] == ","
    finally:
        locale.setlocale(locale.LC_ALL, previous)
