"""Each kind of unusable input is refused with its cause."""

import bz2
import gzip
import lzma
import re

import pytest
from editing import CLEAN, Spectrum, refusal, result, thdm
from program import SLHA2, SPHENO, SPS1AP, objects

Q = 445.217447
TEXT = SPS1AP.read_bytes()


def only(*names):
    spectrum = Spectrum()
    return spectrum.without(*{block.name for block in spectrum.blocks} - set(names))


CASES = {
    "SPINFO 4: no EWSB": Spectrum().set("SPINFO", 4, "no EWSB"),
    "SPINFO 4: in a comment": Spectrum().set("SPINFO", 4, "# in a comment"),
    "invalid .THDM 1": thdm().set("THDM", 1, "0"),
    "extended model.*MASS 32 = 900": Spectrum().set("MASS", 32, 900),
    "extended model.*CHARGEMIX": Spectrum().add(
        "CHARGEMIX", {(i, j): i == j for i in range(1, 5) for j in range(1, 5)}),
    "extended model.*NMIX": Spectrum().without("NMIX").add(
        "NMIX", {(i, j): i == j for i in range(1, 8) for j in range(1, 8)}),
    "bilinear R-parity.*RVSNVEV 3 = 2": Spectrum().add("RVLAMUDD", {(1, 1, 2): 0.1}, Q).add(
        "RVSNVEV", {3: 2}, Q),
    "R-parity.*RVKAPPA": Spectrum().add("RVKAPPA", {1: 0.1}, Q),
    "CP phase in M2 .IMEXTPAR 2 = 10.*IMMSOFT 2": Spectrum().add("IMEXTPAR", {2: 10}),
    "CP phase in At .IMMINPAR 5.*IMAU 3 3": Spectrum().add("IMMINPAR", {5: 100}),
    "between 120 and 250 GeV .SMINPUTS 6 = 17 at line": Spectrum().set("SMINPUTS", 6, 17),
    "within .* .MSOFT 49 = 1e.08 at line \\d+\\)": Spectrum().set("MSOFT", 49, 1e8),
    "stop is tachyonic.*AU 3 3 = -60000 at line": Spectrum().set("AU", (3, 3), -6e4),
    "HMIX 1 is 'NaN'.*MASS 1000021 and MSOFT 46 are missing":
        Spectrum().set("HMIX", 1, "NaN").drop("MSOFT", 46).drop("MASS", 1000021),
    "stop.* tachyonic|tachyonic stop": Spectrum().set("MSOFT", 46, -400),
    "tachyonic .MSOFT 47": Spectrum().set("MSOFT", 47, -400),
    "tachyonic .MASS 2000005": Spectrum().set("MASS", 2000005, -400),
    "tachyonic .entry 1 1": Spectrum(SLHA2).set("MSD2", (1, 1), -1e5),
    "tachyonic .MASS 37": Spectrum().set("MASS", 37, -400),
    "HMIX 1 is 'NaN'": Spectrum().set("HMIX", 1, "NaN"),
    "MASS 25 is '-Infinity'": Spectrum().set("MASS", 25, "-Infinity"),
    "YU 3 3 is 'nan'": Spectrum().set("YU", (3, 3), "nan"),
    "MSOFT 43 is '490,28'": Spectrum().set("MSOFT", 43, "490,28"),
    "MSOFT 46 is '4 05.7'": Spectrum().set("MSOFT", 46, "4 05.7"),
    "value of SMINPUTS 6 is missing": Spectrum().set("SMINPUTS", 6, "# mt"),
    "MSOFT 49 is missing.*susy.msbr": Spectrum().drop("MSOFT", 49),
    "MASS 1000021 is missing": Spectrum().drop("MASS", 1000021),
    "AU 3 3 is missing": Spectrum().without("AU"),
    "TU 3 3 is missing": Spectrum(SLHA2).drop("TU", (3, 3)),
    "Q of MSOFT": re.sub(rb"msoft Q= \S+", b"msoft Q= NaN", TEXT),
    "MSOFT has Q = 2e.16 at line 27": CLEAN.read_bytes().replace(b"760", b"2e16"),
    "duplicate of MASS 37": Spectrum().add("MASS", {37: 500}),
    "duplicate of HMIX 1": Spectrum().add("HMIX", {1: 500}, Q),
    "MSOFT 43 contradicts": Spectrum(SLHA2).set("MSOFT", 43, 900),
    "AU 3 3 contradicts": Spectrum(SLHA2).add("AU", {(3, 3): 600}),
    "input card": only("MODSEL", "SMINPUTS", "MINPAR"),
    "MASS is missing": only("SPINFO", "MODSEL", "SMINPUTS", "MINPAR"),
    "no spectrum": only("ALPHA"),
    "needs an MSSM spectrum": thdm(),
    "compressed": gzip.compress(TEXT),
    "compressed;": bz2.compress(TEXT),
    "is compressed": lzma.compress(TEXT),
    "binary": bytes(range(256)) + TEXT,
    "empty": b"",
    "no SLHA block": b"<html>404</html>\n",
    "cut off inside AD 3 3": TEXT[:TEXT.index(b"-9.81368480e+02") + 14],
}


@pytest.mark.parametrize("cause", CASES)
def test_the_cause_is_named(cause):
    assert re.search(cause, refusal(CASES[cause]))


def test_the_line_is_named():
    line = TEXT[:TEXT.index(b"3.91277476e+02")].count(b"\n") + 1
    assert f":{line}: error: HMIX 1" in refusal(TEXT.replace(b"3.91277476e+02", b"NaN"))


def test_a_setting_is_not_blamed_on_the_file():
    assert "AU 3 3" not in refusal(Spectrum(), "-s", "susy.At=-6e4")


def test_imod_4_blames_its_matrices():
    assert "TU 3 2 = 9000 at line" in refusal(Spectrum(SLHA2).set("TU", (3, 2), 9000), imod=4)
    wolfenstein = {1: 22.5, 2: 0.8, 3: 0.1, 4: 0.3}
    spectrum = Spectrum(SLHA2).without("VCKMIN").add("VCKMIN", wolfenstein)
    assert "VCKMIN 1 = 22.5 at line" in refusal(spectrum, imod=4)


def test_sm_inputs_alone_need_imod_0():
    assert "-m 0" in refusal(only("SMINPUTS"), imod="auto")
    assert result(only("SMINPUTS"), imod=0)["status"] == "ok"


def test_general_yukawa_couplings_are_refused():
    assert "not of type I, II, X or Y" in refusal(thdm(0), imod="auto")


def test_imod_4_needs_slha2():
    assert "needs the SLHA2 blocks" in refusal(Spectrum(), imod=4)


@pytest.mark.parametrize("path", [SPS1AP, SPHENO, SLHA2], ids=lambda path: path.name)
def test_a_cut_never_changes_the_result_unannounced(path, tmp_path):
    text = path.read_bytes()
    whole = result(text, imod="auto")["br"]
    for size in range(0, len(text), 5):
        (tmp_path / str(size)).write_bytes(text[:size])
    names = [str(size) for size in range(0, len(text), 5)]
    for point in objects("-q", *names, status=1, cwd=tmp_path):
        if point["status"] == "ok" and point["br"] != whole:
            # Cut between two lines, it is a whole file that lacks some blocks.
            assert text[:int(point["source"])].endswith(b"\n") and point["warnings"]
