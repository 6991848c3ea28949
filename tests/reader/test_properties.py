"""Seeded properties: any input comes out whole, and a respelt file gives the same numbers."""

import os
import random
import re
import subprocess
from decimal import Decimal

import pytest
from editing import result, thdm
from program import EXAMPLES, SPHENO, SPS1AP, command, objects, run

NUMBER = re.compile(r"(?<!\S)[-+]?\d\.\d+[eE][-+]\d+")


def respell_number(rng, text):
    number = Decimal(text)
    mantissa, exponent = f"{number:E}".split("E")
    mantissa += "" if "." in mantissa else "."
    return rng.choice([text, f"{mantissa}D{exponent}", f"{mantissa}d{int(exponent)}",
                       f"{mantissa}{int(exponent):+04d}", f"{number:+f}",
                       f"{mantissa}{'0' * 20}e{int(exponent):+04d}"])


def respell_line(rng, line):
    data, _, comment = line.partition("#")
    data = NUMBER.sub(lambda match: respell_number(rng, match[0]), data)
    data = re.sub(r"Q= *", lambda _: rng.choice(["Q=", "Q = ", "Q =", "Q=\t"]), data)
    data = "".join(field + rng.choice([" ", "\t", "   ", " \t"]) for field in data.split())
    data = rng.choice([str.upper, str.lower, str.title])(data)
    data = rng.choice(["", " ", "\t", " " * 20]) + rng.choice([data, data.rstrip()])
    return data + rng.choice(["", "#" + comment, "# Gr\xf6\xdfe Block MASS 1 2", "\n", "\n# x"])


def respell(rng, text):
    parts = [part.splitlines() for part in re.split(r"(?im)^(?=block)", text)[1:]]
    for part in parts:
        part[1:] = rng.sample(part[1:], len(part) - 1)
    parts += [["DECAY 37 1.0", " 1 2 3 4"], ["XSECTION 1 2", " 1 2 3"], ["Block X Q=?", " 37 -"]]
    rng.shuffle(parts)
    text = "\n".join(respell_line(rng, line) for part in parts for line in part) + " # end"
    text = rng.choice(["{}", "{}\n", "<LesHouchesEvents>\n<header>\n<slha>\n{}\n</slha>\n"
                       "</header>\n<init>\n 37 5\n</init>\n</LesHouchesEvents>\n"]).format(text)
    text = text.replace("\n", rng.choice(["\n", "\r\n", "\r"]))
    mark, encoding = rng.choice([("", "latin-1"), ("", "utf-8"), ("\ufeff", "utf-8"),
                                 ("\ufeff", "utf-16le"), ("\ufeff", "utf-16be"), ("", "utf-16le")])
    return (mark + text).encode(encoding)


def numbers(point):
    return {key: value for key, value in point.items() if key not in ("point", "source")}


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_a_respelt_file_gives_the_same_numbers(path, tmp_path):
    rng = random.Random(path.name)
    for i in range(40):
        (tmp_path / str(i)).write_bytes(respell(rng, path.read_text()))
    expected, *points = objects(path, *range(40), cwd=tmp_path)
    assert len(points) == 40
    for point in points:
        assert numbers(point) == numbers(expected), point["source"]


def damage(rng, text):
    for _ in range(rng.randrange(1, 6)):
        start = rng.randrange(len(text) + 1)
        end = start + rng.choice([0, 1, 10, 1000])
        piece = rng.choice([b"", rng.randbytes(4), b"\n", b"\r", b"#", b"-", b"e99", b" NaN ",
                            b"\nBlock ", b"\nDECAY ", text[start // 2:start]])
        text = text[:start] + piece + text[end:]
    return text


@pytest.mark.parametrize("seed", range(8))
def test_any_input_comes_out_whole(seed):
    rng = random.Random(seed)
    sources = [path.read_bytes() for path in EXAMPLES if path != SPHENO] + [bytes(thdm())]
    for _ in range(25):
        text = damage(rng, rng.choice(sources + [rng.randbytes(500)]))
        once = subprocess.run(command(), input=text, capture_output=True, timeout=60)
        assert once.returncode in (0, 1) and once.stdout.startswith(text)
        added = once.stdout[len(text):]
        assert b"Block FCINFO" in added and (b"Block FLAV" in added) == (once.returncode == 0)
        assert once.returncode == 1 or not re.search(rb"(?i)\b(nan|inf)\b", added)
        assert run(stdin=once.stdout, status=once.returncode).stdout == once.stdout


def test_half_a_utf16_character_is_kept():
    once = run(stdin=SPS1AP.read_text().encode("utf-16")[:-3]).stdout
    assert len(once) % 2 == 1 and run(stdin=once).stdout == once


@pytest.mark.parametrize("text", [b"\0", b"\0F", b"\0F\0", b"F\0F", b"\xff", b"\xff\xfe"])
def test_the_added_lines_do_not_change_the_encoding(text):
    once = run(stdin=text, status=1).stdout
    assert run(stdin=once, status=1).stdout == once


def test_the_locale_changes_nothing(tmp_path):
    subprocess.run(["localedef", "-i", "tr_TR", "-f", "ISO-8859-9", tmp_path / "tr_TR"], check=True)
    turkish = os.environ | {"LOCPATH": str(tmp_path), "LC_ALL": "tr_TR"}
    assert subprocess.check_output(["locale", "decimal_point"], env=turkish) == b",\n"
    assert run(SPS1AP, env=turkish).stdout == run(SPS1AP).stdout


def test_a_great_many_blocks_and_repeats_are_read():
    text = SPS1AP.read_bytes()
    scales = b"".join(b"Block MSOFT Q=%d\n 2 1\n" % scale for scale in range(1000, 101000))
    repeats = b"Block MASS\n 37 430.055687" + b"0" * 500000 + b"\n" + b" 37 430.055687\n" * 100000
    assert result(text + scales + repeats) == result(text)


def test_the_accords_format_is_rounded_correctly(tmp_path):
    rng = random.Random(0)
    texts = [f"{rng.uniform(-9, 9):.8f}{rng.choice('eE')}{rng.randrange(-9, 5):+03d}"
             for _ in range(200)]
    for i, text in enumerate(texts):
        (tmp_path / str(i)).write_bytes(SPS1AP.read_bytes().replace(b"-9.81368480e+02",
                                                                    text.encode()))
    points = objects("-q", "-m", 2, *range(len(texts)), cwd=tmp_path)
    assert [point["settings"]["susy.Ab"] for point in points] == list(map(float, texts))
