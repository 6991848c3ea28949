"""What a file says twice must agree, with room for loops."""

import lzma
import re
import subprocess

import pytest
from editing import CLEAN, PMSSM, Spectrum, result, warned
from program import EXAMPLES, SLHA2, SPECTRA, SPHENO, SPS1AP, command, objects, point, run

DISAGREEMENTS = {"masses_disagree", "mixing_disagrees"}
SQUARKS = [side + flavour for side in (1000000, 2000000) for flavour in range(1, 7)]


@pytest.mark.parametrize("path", [SPS1AP, SLHA2], ids=lambda path: path.name)
@pytest.mark.parametrize("factor", [0.6, 1.6])
def test_every_edited_mass_is_named(path, factor, tmp_path):
    codes = [*SQUARKS, 1000021, 1000024, 1000037, 37]
    for code in codes:
        spectrum = Spectrum(path)
        spectrum["MASS"][code] *= factor
        (tmp_path / str(code)).write_bytes(bytes(spectrum))
    for code, found in zip(codes, objects("-q", *codes, cwd=tmp_path)):
        (warning,) = found["warnings"]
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
    points = objects(*EXAMPLES) + objects("-q", "--stream", "-m", 2, "-s", "resum=true", "-s",
                                          "susy.tanb=10", stdin=lzma.decompress(PMSSM.read_bytes()))
    assert [p["point"] for p in points if DISAGREEMENTS & set(p["warning_names"])] == []


def edit(spectrum, block, key, factor):
    spectrum[block][key] *= factor
    return spectrum


@pytest.mark.parametrize("path", [SPS1AP, SPHENO, SPECTRA / "tanb50.slha", SPECTRA / "heavy.slha"],
                         ids=lambda path: path.stem)
@pytest.mark.parametrize("block, key, factor, name", [
    ("HMIX", 1, -1, "mu"), ("MSOFT", 2, -1, "M2"), ("AU", (3, 3), 0.2, "At"),
    ("AU", (3, 3), -1, "At"), ("AU", (3, 3), 2, "At")])
def test_an_edit_of_the_running_blocks_is_named_and_used(path, block, key, factor, name):
    spectrum = edit(Spectrum(path), block, key, factor)
    found = result(spectrum, "-c", "modern", imod=3)
    assert f"imply {name} = " in " ".join(found["warnings"])
    running = result(spectrum, "-c", "modern", "-s", "parameters=running", imod=3)
    assert found["br"] == running["br"] and "mixing_disagrees" not in running["warning_names"]


def test_most_pmssm_spectra_show_an_edit():
    """Loops and rounding hide the edit of a small At; that count is a regression value."""
    text = lzma.decompress(PMSSM.read_bytes()).decode()
    for comment, factor, least in ((r"mu\(Q\)", -1, 400), (r"M_2\(Q\)", -1, 400),
                                   (r"At\(Q\)", 0.2, 340)):
        edited, count = re.subn(rf"(\S+)( +# {comment})",
                                lambda m: f"{factor * float(m[1]):.8e}{m[2]}", text)
        done = subprocess.run(command("-q", "--stream", "-c", "modern", "-f", "csv"),
                              input=edited.encode(), capture_output=True)
        assert count == 400 and done.stdout.count(b"mixing_disagrees") >= least, comment


@pytest.mark.parametrize("mixing", [True, False])
def test_a_partial_matrix_hides_no_edit(mixing):
    spectrum = Spectrum(SLHA2 if mixing else CLEAN)
    for name, key in ("MSQ2", 41), ("MSU2", 44), ("MSD2", 47):
        if mixing:
            whole = spectrum[name]
            spectrum.without(name).add(name, {k: whole[k] for k in [(2, 2), (3, 3)]}, whole.scale)
            for i in range(3):
                spectrum["MSOFT"].pop(key + i, None)
        else:
            soft = spectrum["MSOFT"]
            spectrum.add(name, {(i + 1, i + 1): soft.pop(key + i) ** 2 for i in range(3)
                                if key + i in soft}, soft.scale)
    assert "far from" not in warned(spectrum)
    stop = 1000002 if mixing else 1000006
    assert f"MASS {stop} = 215" in warned(spectrum.set("MASS", stop, 215))


@pytest.mark.parametrize("key", ["At", "msq3", "mstr", "msbr", "msql"])
def test_a_setting_that_changes_the_scheme_says_so(key):
    plain = point("-c", "modern", SPS1AP)
    given = ["-c", "modern", "-s", f"susy.{key}={plain['settings']['susy.' + key]!r}", SPS1AP]
    found = point(*given)
    assert found["warning_names"] == ["scheme"]
    running, poles = (point(*given, *advice.split()) for advice in
                      re.findall(r"-s parameters=\w+", found["warnings"][0]))
    assert running["br"] == found["br"] and poles["br"] == pytest.approx(plain["br"], rel=1e-8)
    assert running["warnings"] == poles["warnings"] == []


def test_the_report_says_which_parameters_were_used():
    assert b"from the pole masses, on-shell" in run("-c", "modern", "-f", "report", SPS1AP).stdout
    assert b"from the running blocks, running" in run("-f", "report", SPS1AP).stdout
