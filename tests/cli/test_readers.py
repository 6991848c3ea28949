"""What other programs need of the output. The rules are theirs, applied here by a few lines."""

import re

import pytest
from program import EXAMPLES, SPS1AP, block, flav, objects, run

SPECTRA = [path.read_bytes() for path in EXAMPLES]


def joined(opening, closing):
    return b"".join(opening + text + closing for text in SPECTRA)


@pytest.mark.parametrize("newline", [b"\n", b"\r\n"])
@pytest.mark.parametrize("opening, closing, separator", [
    (b"", b"ENDOFPARAMETERPOINT\n", b"ENDOFPARAMETERPOINT"),
    (b"", b"\n EndOfParameterFile \n\n", b"EndOfParameterFile"),
    (b"==> a b.slha <==\n", b"\n", b"==> a b.slha <=="),
    (b"==> a <==\n", b"ENDOFPARAMETERPOINT\n\n", b"ENDOFPARAMETERPOINT")])
def test_a_reader_that_splits_at_marks_finds_each_points_own_rate(opening, closing, separator,
                                                                  newline):
    stream = joined(opening, closing).replace(b"\n", newline)
    out = run("--stream", stdin=stream).stdout
    pieces = [piece for piece in out.split(separator) if piece.strip()]
    assert [flav(piece)[1] for piece in pieces] == [p["br"] for p in objects(*EXAMPLES)]
    assert run("--stream", stdin=out).stdout == out


@pytest.mark.parametrize("mark", [b"ENDOFPARAMETERPOINT\n", b"ENDOFPARAMETERPOINT"])
def test_one_spectrum_keeps_its_mark_last(mark):
    out = run(stdin=SPS1AP.read_bytes() + mark).stdout
    assert out == run(SPS1AP).stdout + mark == run(stdin=out).stdout


@pytest.mark.parametrize("mark", [b"ENDOFPARAMETERPOINT\n", b"==> name <==\n"])
def test_an_empty_point_keeps_its_place(mark):
    text = SPS1AP.read_bytes()
    found = objects("--stream", stdin=text + mark + mark + text, status=1)
    assert [p["status"] for p in found] == ["ok", "error", "ok"]


def test_pyslha_finds_the_rate_of_b_to_s():
    """It keys a line by the integers before the first real number, and the last line wins."""
    out = run("-c", "modern", SPS1AP).stdout
    for name, entry in ("FOBS", 1), ("FOBSSM", 2), ("FOBSERR", 4):
        assert {tuple(x[:2]): float(x[2]) for x in block(out, name)}["5", "1"] == flav(out)[entry]


def test_pylha_finds_a_comment_on_each_line_of_fcinfo():
    out = run("-n", "-s", "E0=1.7").stdout.decode()
    lines = re.findall(r"(?m)^ .*", out.partition("Block FLAV")[0])
    assert len(lines) == 3 and all(re.fullmatch(r" +\d +[^#]+# \w+", line) for line in lines)


def test_a_superseded_line_keeps_its_columns():
    theirs = b"Block FOBS\n     5     1   3.17e-04   0   2   3   22   # BR(b->s gamma)\n"
    out = run(stdin=SPS1AP.read_bytes() + theirs).stdout
    assert [line.split()[2] for line in out.splitlines() if b"b->s gamma" in line] == [b"3.17e-04"]
