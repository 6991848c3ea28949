"""evaluate_many, against the program's CSV."""

import bz2
import gzip
import io
import itertools
import lzma
import os
import pty
import signal
import subprocess
import sys
import threading

import numpy as np
import pytest
from package import FOLDER, susybsg
from program import EXAMPLES, SOURCE, SPS1AP, rows, without_mu

PMSSM = SOURCE / "tests" / "data" / "pmssm-400.slha.xz"
PACKERS = {"gz": gzip.compress, "xz": lzma.compress, "bz2": bz2.compress, "plain": bytes}
TEXTS = [path.read_bytes() for path in EXAMPLES]


def assert_same(table, expected, sources=True):
    assert list(table) == list(expected[0])
    for name, column in table.items():
        cells = [row[name] for row in expected]
        if column.dtype.kind in "fi":
            np.testing.assert_allclose(column, [float(cell or "nan") for cell in cells], rtol=1e-8)
        elif name != "message" and (sources or name != "source"):
            assert list(column) == cells


@pytest.mark.parametrize("jobs", [1, 3])
def test_a_compressed_stream_is_the_programs_table(jobs):
    expected = rows("--stream", "-q", stdin=lzma.decompress(PMSSM.read_bytes()), status=1)
    assert_same(susybsg.evaluate_many(PMSSM, jobs=jobs), expected, sources=False)


@pytest.mark.parametrize("spectra", [EXAMPLES, map(str, EXAMPLES), np.array(EXAMPLES)])
def test_paths(spectra):
    assert_same(susybsg.evaluate_many(spectra, "modern", {"E0": 1.6}),
                rows("-c", "modern", *EXAMPLES))


@pytest.mark.parametrize("suffix", PACKERS)
def test_every_form_of_input(suffix, tmp_path):
    expected, pack = list(susybsg.evaluate_many(EXAMPLES)["br"]), PACKERS[suffix]
    folder, stream = tmp_path / "scan", tmp_path / "stream"
    (folder / "subfolder").mkdir(parents=True)
    (folder / ".hidden").touch()
    for i, text in enumerate(TEXTS):
        (folder / str(i)).write_bytes(pack(text))
    stream.write_bytes(b"".join(map(pack, TEXTS)))
    with stream.open("rb") as file, subprocess.Popen(["cat", stream], stdout=-1, bufsize=0) as cat:
        for spectra in (folder, str(folder), stream, str(stream), stream.read_bytes(), file,
                        cat.stdout, map(pack, TEXTS), (io.BytesIO(pack(text)) for text in TEXTS)):
            assert list(susybsg.evaluate_many(spectra, jobs=2)["br"]) == expected
    assert susybsg.evaluate(folder / "0").br == pytest.approx(expected[0], rel=1e-8)


def test_text_and_files_opened_as_text():
    whole = b"".join(TEXTS).decode()
    for spectra in (whole, io.StringIO(whole), [text.decode() for text in TEXTS]):
        assert list(susybsg.evaluate_many(spectra)["status"]) == ["ok"] * len(TEXTS)
    wcxf = '{"eft": "WET", "basis": "flavio", "scale": 160, "values": {"C7_bs": 0.1}}'
    assert list(susybsg.evaluate_many([wcxf, None])["imod"]) == [5, 0]


def test_a_bad_spectrum_fails_only_its_row(tmp_path):
    (tmp_path / "cut.xz").write_bytes(lzma.compress(TEXTS[0])[:-99])
    bad = {tmp_path / "absent": "No such file", tmp_path: "directory", without_mu(): "HMIX 1",
           tmp_path / "cut.xz": "damaged", b"": "empty", "a\0b": "null",
           TEXTS[0] + TEXTS[1]: "give it to evaluate_many as one stream"}
    table = susybsg.evaluate_many([SPS1AP, *bad, SPS1AP])
    assert list(table["status"]) == ["ok", *["error"] * len(bad), "ok"]
    assert all(words in message for words, message in zip(bad.values(), table["message"][1:]))
    assert np.isnan(table["br"][1:-1]).all() and table["br"][0] == table["br"][-1]


def test_a_stream_that_breaks_off_ends_with_an_error():
    table = susybsg.evaluate_many(io.BytesIO(PMSSM.read_bytes()[:200000]))
    assert 100 < len(table["br"]) < 400 and "cut off" in table["message"][-1]
    assert list(table["br"][:-1][:9]) == list(susybsg.evaluate_many(PMSSM)["br"][:9])


def test_mistakes_in_the_call_raise():
    with pytest.raises(susybsg.Error, match="unknown setting"):
        susybsg.evaluate_many([], settings={"nonsense": 1})
    with pytest.raises(FileNotFoundError):
        susybsg.evaluate_many("no-such-stream")
    with pytest.raises(TypeError, match="not int"):
        susybsg.evaluate_many([SPS1AP] * 99 + [3])
    assert susybsg.evaluate_many([])["br"].shape == (0,)
    assert susybsg.evaluate_many(b"")["status"].tolist() == ["error"]


def test_strict():
    light = {"susy.mHp": 30, "imod": 1}
    assert susybsg.evaluate_many([SPS1AP], settings=light)["status"][0] == "ok"
    for table in (susybsg.evaluate_many([SPS1AP], settings=light, strict=True),
                  susybsg.scan({"E0": [1.6]}, SPS1AP, settings=light, strict=True)):
        assert table["status"][0] == "error" and "light_particle" in table["warning_names"][0]
    with pytest.raises(susybsg.Error, match="45 GeV"):
        susybsg.evaluate(SPS1AP, settings=light, strict=True)


def test_ctrl_c_ends_an_endless_generator_that_is_read_only_as_needed():
    def spectra():
        for i in itertools.count():
            if i == 3000:
                os.kill(os.getpid(), signal.SIGINT)
            yield SPS1AP

    threads = threading.active_count()
    with pytest.raises(KeyboardInterrupt):
        susybsg.evaluate_many(spectra(), jobs=2)
    assert threading.active_count() == threads
    assert susybsg.evaluate_many([SPS1AP])["status"][0] == "ok"


def test_the_progress_line_is_for_a_terminal():
    script = ("import susybsg, susybsg._progress as p, sys; p._DELAY = 0\n"
              "susybsg.evaluate_many([sys.argv[1]] * 40)")
    command, environment = [sys.executable, "-c", script, SPS1AP], {"PYTHONPATH": str(FOLDER)}
    assert subprocess.run(command, env=os.environ | environment, stderr=-1).stderr == b""
    ours, theirs = pty.openpty()
    subprocess.run(command, env=os.environ | environment, stderr=theirs, check=True)
    shown = os.read(ours, 999)
    os.close(ours), os.close(theirs)
    assert b"16 of 40 points, 0 failed" in shown and shown.endswith(b" \r")
