"""What a file says twice must agree, with room for loops."""

import lzma

import pytest
from editing import PMSSM, Spectrum, warned
from program import EXAMPLES, SLHA2, SPS1AP, objects

SQUARKS = [side + flavour for side in (1000000, 2000000) for flavour in range(1, 7)]


@pytest.mark.parametrize("path", [SPS1AP, SLHA2], ids=lambda path: path.name)
@pytest.mark.parametrize("factor", [0.6, 1.6])
def test_every_edited_mass_is_named(path, factor, tmp_path):
    codes = [*SQUARKS, 1000021, 1000024, 1000037, 37]
    for code in codes:
        spectrum = Spectrum(path)
        spectrum["MASS"][code] *= factor
        (tmp_path / str(code)).write_bytes(bytes(spectrum))
    for code, point in zip(codes, objects("-q", *codes, cwd=tmp_path)):
        (warning,) = point["warnings"]
        assert " is far from" in warning
        # Where the order is by mass, an edited squark may pass for another.
        assert warning.startswith(f"MASS {code} = ") or (path == SLHA2 and code in SQUARKS)


def test_an_edited_soft_term_shows_too():
    assert "MASS 2000006" in warned(Spectrum().set("MSOFT", 46, 1500))
    assert "MASS 1000037" in warned(Spectrum().set("HMIX", 1, 900))


def test_the_warning_says_which_side_is_used():
    spectrum = Spectrum().set("MASS", 1000037, 900)
    assert "the soft terms are used" in warned(spectrum)
    assert "MASS is used" in warned(spectrum, "-s", "parameters=best")
    assert warned(spectrum, "-s", "parameters=poles") == ""


@pytest.mark.parametrize("setting",
                         ["mu=1500", "At=300", "msq3=900", "tanb=40", "mg=300", "mHp=200"])
def test_a_setting_is_no_contradiction(setting):
    assert "far from" not in warned(Spectrum(), "-s", "susy." + setting)


def test_extpar_25_takes_the_place_of_minpar_3():
    spectrum = Spectrum().set("MINPAR", 3, 30)
    assert "MINPAR 3 = 30" in warned(spectrum)
    assert warned(spectrum.set("EXTPAR", 0, 445).set("EXTPAR", 25, 9.8)) == ""
    assert "EXTPAR 25 = 15" in warned(spectrum.set("EXTPAR", 25, 15))


def test_unedited_spectra_pass():
    """In the one that does not, loops take the left sbottom from 431 to 1044 GeV."""
    assert not any("far from" in w for point in objects(*EXAMPLES) for w in point["warnings"])
    points = objects("-q", "--stream", "-m", 2, "-s", "resum=true", "-s", "susy.tanb=10",
                     stdin=lzma.decompress(PMSSM.read_bytes()))
    assert [p["point"] for p in points if any("far from" in w for w in p["warnings"])] == [298]
