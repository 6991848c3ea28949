"""SLHA in, SLHA out."""

import math
import re
import xml.etree.ElementTree as ElementTree

import pytest
from program import (EXAMPLES, SPHENO, SPS1AP, THDM, block, blocks, commented, edited, flav, notes,
                     point, run, tachyonic, without_mu)

OURS = ["FCINFO", "FLAV", "FOBS", "FOBSSM", "FOBSERR", "FWCOEF"]
IDS = {"C1": "03040405 6161", "C2": "03040405 4141", "C3": "03050707 4133", "C4": "03050707 6153",
       "C5": "03050707 4536", "C6": "03050707 6556", "C7": "0305 4422", "C8": "0305 6421",
       "C7'": "0305 4322", "C8'": "0305 6321"}
FOREIGN = b"""Block FOBS   # another program's
     5   1   9.0E-04   0   2   3   22   # the same quantity
   531   1   3.0E-09   0   2  13  -13
Block FOBSERR
     5   1   1.0E-05   2.0E-05   0   2   3   22
Block FWCOEF Q= 1.6E+02
     0305 4422   00   0   -1.9E-01
 03051111 4133   00   0    1.6E+00
Block IMFWCOEF Q= 1.6E+02
     0305 6421   00   2    1.0E-02
"""


def filtered(slha, *arguments, status=0):
    return run(*arguments, stdin=slha, status=status).stdout


def letters(message):
    return re.sub(r"\W", "", message)


def coefficients(slha):
    return {(f"{fields} {operator}", order, int(part)): float(value)
            for fields, operator, order, part, value in block(slha, "FWCOEF")}


def test_the_input_comes_out_unchanged_and_the_new_blocks_follow():
    spectrum = SPS1AP.read_bytes()
    result = run(stdin=spectrum)
    assert result.stdout.startswith(spectrum) and result.stderr == ""
    assert [name for name, _ in blocks(result.stdout[len(spectrum):])] == OURS


def test_a_file_a_dash_and_standard_input_are_alike():
    spectrum = SPS1AP.read_bytes()
    assert filtered(spectrum) == filtered(spectrum, "-") == filtered(b"", SPS1AP)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_filtering_twice_gives_the_same_bytes_as_once(path):
    once = filtered(path.read_bytes())
    assert filtered(once) == once


@pytest.mark.parametrize("respell", [
    lambda text: text.replace(b"\n", b"\r\n"),
    lambda text: text.replace(b"\n", b"\r"),
    lambda text: text.decode().encode("utf-16"),
    lambda text: text.rstrip(),
    lambda text: text + b"# a last comment",
], ids=["crlf", "cr", "utf16", "unfinished", "comment"])
@pytest.mark.parametrize("extra", [b"", FOREIGN], ids=["alone", "foreign"])
def test_twice_is_once_in_every_spelling(respell, extra):
    once = filtered(respell(SPS1AP.read_bytes() + extra))
    assert filtered(once) == once


def test_new_lines_take_the_inputs_line_ends_and_encoding():
    def as_on_windows(text):
        return text.replace(b"\n", b"\r\n").decode().encode("utf-16")

    spectrum = SPS1AP.read_bytes()
    assert filtered(as_on_windows(spectrum)) == as_on_windows(filtered(spectrum))


def test_earlier_results_leave_no_trace():
    spectrum = SPS1AP.read_bytes()
    assert filtered(filtered(spectrum, "-m", 1, "-s", "E0=1.8")) == filtered(spectrum)


def test_an_error_removes_earlier_results():
    again = filtered(filtered(SPS1AP.read_bytes()), "-s", "susy.At=1e5", status=1)
    assert not set(OURS[1:]) & dict(blocks(again)).keys()


def test_what_was_added_after_earlier_results_stays():
    later = b"# decays\nDECAY 6 1.4\n 1.0 2 5 24\n"
    spectrum = SPS1AP.read_bytes()
    assert filtered(filtered(spectrum) + later) == filtered(spectrum + later)


def test_flav_and_the_observables_agree():
    out = filtered(SPS1AP.read_bytes())
    entry = flav(out)
    assert list(entry) == [*range(1, 11), *range(101, 113)]
    assert entry[3] == pytest.approx(entry[1] / entry[2], rel=1e-7)
    assert (entry[5], entry[6]) == (3, 1.6)
    assert entry[2] == flav(run("-m", 0, SPS1AP).stdout)[1]
    for name, values in [("FOBS", [1]), ("FOBSSM", [2]), ("FOBSERR", [4, 4])]:
        (line,) = block(out, name)
        assert [float(x) for x in line] == [5, 1, *(entry[i] for i in values), 0, 2, 3, 22]
    version = run("-V").stdout.decode().split()[1]
    assert block(out, "FCINFO") == [["1", "susybsg-slha"], ["2", version]]


def test_equal_masses_are_flagged():
    apart, equal = (flav(run(*THDM, "-s", f"susy.mHp={mass}").stdout) for mass in (500, 80.5))
    assert [i for i in (7, *range(101, 113)) if apart[i]] == []
    assert [i for i in (7, *range(101, 113)) if equal[i]] == [7, 102, 104]


def test_fwcoef_has_every_coefficient_order_and_part():
    c = coefficients(filtered(SPS1AP.read_bytes()))
    assert c.keys() == {(i, order, part) for i in IDS.values() for order in ("00", "01")
                        for part in range(3)}
    for i, order, _ in c:
        assert c[i, order, 2] == pytest.approx(c[i, order, 0] + c[i, order, 1], abs=1e-7)
    assert c[IDS["C2"], "00", 0] == 1
    assert c[IDS["C1"], "01", 0] == pytest.approx(15 + 6 * math.log(4))
    assert c[IDS["C7'"], "00", 2] == c[IDS["C8'"], "00", 2] == 0


def test_fwcoef_holds_the_inami_lim_functions():
    out, result = run("-n").stdout, point("-n")
    x = (result["masses"][0] / result["masses"][1]) ** 2
    c7 = x * (7 - 5 * x - 8 * x**2) / (24 * (x - 1)**3) + (
        x**2 * (3 * x - 2) / (4 * (x - 1)**4) * math.log(x))
    c8 = x * (2 + 5 * x - x**2) / (8 * (x - 1)**3) - 3 * x**2 / (4 * (x - 1)**4) * math.log(x)
    assert coefficients(out)[IDS["C7"], "00", 0] == pytest.approx(c7)
    assert coefficients(out)[IDS["C8"], "00", 0] == pytest.approx(c8)
    assert b"Block FWCOEF Q= 1.60806000E+02 " in out


def test_the_layout_suits_pyslha_and_superiso():
    out = run(*THDM, "-s", "E0=1.8").stdout
    assert blocks(out)[-1][0] == "FWCOEF"
    for line in out.decode().splitlines():
        assert re.match(r"Block \w+ (Q= \S+ )? *#|#| +\d+ +[^\s#]", line), line


def test_another_programs_lines_for_our_quantities_become_comments():
    out = filtered(SPS1AP.read_bytes() + FOREIGN, "-s", "scales.mut=160")
    kept = [line for line in out.splitlines() if b"susybsg-slha" not in line]
    start = kept.index(FOREIGN.splitlines()[0])
    superseded = (1, 4, 6, 9)
    assert kept[start:start + 10] == [commented(line, i in superseded)
                                      for i, line in enumerate(FOREIGN.splitlines())]
    names = [name for name, _ in blocks(out)]
    assert [names.count(name) for name in OURS] == [1, 1, 1, 1, 1, 2] and names[-1] == "FWCOEF"
    assert [(line[0], float(line[2])) for line in block(out, "FOBS")] == [
        ("531", 3e-9), ("5", flav(out)[1])]


@pytest.mark.parametrize("arguments, rival", [
    ([], False), (["-s", "scales.muout=160"], True),
    (["-s", "scales.mut=160", "-s", "scales.muout=5"], False)])
def test_coefficients_at_another_scale_stay_in_force(arguments, rival):
    line = b"     0305 4422   00   0   -1.9E-01"
    out = filtered(SPS1AP.read_bytes() + FOREIGN, *arguments)
    assert commented(line, rival) in out.splitlines()
    assert filtered(out, *arguments) == out


@pytest.mark.parametrize("rate", ["nlo", "nnlo"])
def test_a_foreign_asymmetry_yields_only_to_ours(rate):
    line = b"   5  3   1.7911E-02  0   2    3   22 # ACP"
    out = filtered(SPS1AP.read_bytes() + b"Block FOBS\n" + line + b"\n", "-s", f"rate={rate}")
    assert commented(line, rate == "nnlo") in out.splitlines()
    assert filtered(out, "-s", f"rate={rate}") == out
    assert "BR(B -> Xd" not in filtered(out).decode()


def test_sphenos_file_keeps_every_line():
    out = iter(filtered(SPHENO.read_bytes()).splitlines())
    for line in SPHENO.read_bytes().splitlines():
        assert any(candidate in (line, b"#" + line) for candidate in out)


def test_new_blocks_go_inside_the_slha_element_of_an_event_file():
    head = b'<LesHouchesEvents version="3.0">\n<header>\n<slha>\n' + SPS1AP.read_bytes()
    tail = b"</slha>\n</header>\n<event>\n 1 2 3\n</event>\n</LesHouchesEvents>\n"
    arguments = ["-s", "reference.sm_source=</slha> <a> & -- ]]>"]
    out = filtered(head + tail, *arguments)
    assert out.startswith(head) and out.endswith(tail) and filtered(out, *arguments) == out
    inside = ElementTree.fromstring(out).find("header/slha").text.encode()
    assert flav(inside) == flav(filtered(SPS1AP.read_bytes()))


@pytest.mark.parametrize("spectrum, cause", [
    (tachyonic(), "tachyonic"), (without_mu(), "HMIX"), (b"", "empty"), (b"hello\n", "block"),
], ids=["tachyon", "nan", "empty", "prose"])
def test_a_bad_point_comes_out_whole_with_its_reason(spectrum, cause):
    result = run(stdin=spectrum, status=1)
    assert result.stdout.startswith(spectrum)
    assert [name for name, _ in blocks(result.stdout[len(spectrum):])] == ["FCINFO"]
    (reason,) = notes(result.stdout, 4)
    assert cause.lower() in reason.lower() and letters(reason) in letters(result.stderr)
    assert filtered(result.stdout, status=1) == result.stdout


def test_a_message_gives_file_line_and_cause(tmp_path):
    (tmp_path / "bad.slha").write_bytes(without_mu())
    line = without_mu().partition(b"NaN")[0].count(b"\n") + 1
    message = run("bad.slha", cwd=tmp_path, status=1).stderr
    assert re.fullmatch(f"susybsg-slha: bad.slha:{line}: error: .*HMIX.*\n", message)


def test_a_warning_is_on_standard_error_and_in_fcinfo():
    spectrum = edited(b"     6    1.70900000e+02", b"#")
    loud, quiet = (run(*option, stdin=spectrum) for option in ([], ["-q"]))
    (warning,) = notes(loud.stdout, 3)
    assert letters(re.fullmatch(r"susybsg-slha: stdin(:\d+)?: warning: (.*)\n",
                                loud.stderr)[2]) == letters(warning)
    assert (quiet.stdout, quiet.stderr) == (loud.stdout, "")
    strict = filtered(spectrum, "--strict", status=1)
    assert notes(strict, 4) == [warning] and b"FLAV" not in strict


def test_no_word_of_a_message_spells_a_block():
    """SuperIso would read the numbers after it as that block's data."""
    spectrum = edited(b"Block MODSEL", b"     3   SMINPUTS 3 3 top mass  gauge\nBlock MODSEL")
    (warning,) = notes(filtered(spectrum), 3)
    assert warning.endswith(" 'SMINPUTS' 3 3 top-mass 'gauge'")


def test_the_settings_in_the_output_reproduce_it_without_the_spectrum(tmp_path):
    out = filtered(SPS1AP.read_bytes(), "-c", "modern", "-s", "scales.mub=3")
    used = tmp_path / "used.yaml"
    used.write_bytes(b"\n".join(re.findall(rb"^#\| (.*)", out, re.M)))
    assert out.endswith(run("-n", "-c", used).stdout)
