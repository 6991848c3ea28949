"""The package as it is installed, its wheel, its examples and its page."""

import importlib.util
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import program
import pytest
from installation import installed, sanitizer_environment
from program import SOURCE, SPS1AP, point

EXAMPLES = SOURCE / "examples" / "python"
PROBE = ("import pathlib, susybsg, sys; print(susybsg.evaluate(pathlib.Path(sys.argv[1])).br,"
         "susybsg.scan({'E0': [1.6]})['status'][0], *{line.split()[-1] for line in "
         "open('/proc/self/maps') if 'libsusybsg' in line})")


def python(*arguments):
    folder = next(installed().root.rglob("py.typed")).parents[1]
    path = os.pathsep.join([str(folder), *filter(None, [os.environ.get("PYTHONPATH")])])
    return installed().run(sys.executable, *arguments, PYTHONPATH=path, LD_LIBRARY_PATH="",
                           MPLBACKEND="agg", **sanitizer_environment()).stdout


def check_probe(printed, folder):
    br, status, library = printed.split()
    assert (float(br), status) == (point(SPS1AP)["br"], "ok")
    assert Path(library).is_relative_to(folder.resolve())


def test_the_installed_package_finds_its_library():
    check_probe(python("-c", PROBE, SPS1AP), installed().lib)


def test_evaluate_needs_no_numpy():
    script = "import sys; sys.modules['numpy'] = None; import susybsg; print(susybsg.evaluate().br)"
    assert float(python("-c", script)) == point("-n")["br"]


@pytest.mark.parametrize("prefix", ["/usr", "/usr/local", Path.home() / ".local"])
def test_debians_python_looks_where_the_package_goes(prefix):
    if not Path("/etc/debian_version").exists():
        pytest.skip("not Debian")
    folder = subprocess.check_output(
        ["/usr/bin/python3", SOURCE / "src/python/site_folder.py", prefix], text=True).strip()
    assert folder == {"/usr": "lib/python3/dist-packages"}.get(prefix) or re.fullmatch(
        r"lib/python3\.\d+/" + ("dist" if prefix == "/usr/local" else "site") + "-packages", folder)


@pytest.mark.skipif(not sanitizer_environment(), reason="they run by themselves")
def test_the_other_tests_under_the_sanitizer():
    others = [path for path in Path(__file__).parent.glob("test_*.py") if path != Path(__file__)]
    result = subprocess.run([sys.executable, "-m", "pytest", "-qs", *others], text=True,
                            env=os.environ | sanitizer_environment(), capture_output=True)
    assert result.returncode == 0 and "skipped" not in result.stdout, result.stdout + result.stderr


def test_the_page_runs():
    shutil.copy(SPS1AP, installed().root / "spectrum.slha")
    shutil.copytree(SPS1AP.parent, installed().root / "spectra", dirs_exist_ok=True,
                    ignore=shutil.ignore_patterns("*.tsv"))
    blocks = re.findall(r"(?s)```python\n(.*?)```", (SOURCE / "docs" / "python.md").read_text())
    assert float(python("-c", "".join(blocks)).split()[0]) == point("-c", "modern", SPS1AP)["br"]


@pytest.mark.parametrize("name", ["contour.py", "insertion.py", "coefficients.py"])
def test_an_example_draws_its_allowed_region(name):
    pytest.importorskip("matplotlib")
    assert len((EXAMPLES / name).read_text().splitlines()) < 30
    python(EXAMPLES / name, SPS1AP, "contour.svg")
    picture = (installed().root / "contour.svg").read_text()
    assert "fill: #98fb98" in picture and "fill: #d3d3d3" in picture  # allowed and excluded


@pytest.mark.skipif(importlib.util.find_spec("flavio") is None, reason="flavio is missing")
def test_flavio_finds_our_ratio_from_our_coefficients():
    printed = python(EXAMPLES / "with_flavio.py", SPS1AP)
    ours, theirs = map(float, re.findall(r"BR\(B->Xsgamma\) / SM = (\S+)", printed))
    assert theirs == pytest.approx(ours, rel=0.03) and ours < 0.9


@pytest.mark.long
def test_the_sdist_and_its_wheel_work_in_a_fresh_venv(tmp_path):
    env = {"PATH": os.environ["PATH"], "HOME": str(tmp_path)}

    def run(*command):
        return subprocess.check_output(command, cwd=tmp_path, env=env, text=True)

    run(sys.executable, "-m", "build", "--sdist", "--outdir", ".", SOURCE)
    (sdist,) = tmp_path.glob("*.tar.gz")
    assert sdist.name == f"susybsg-{point('-n')['version']}.tar.gz"
    run(sys.executable, "-m", "pip", "wheel", "--no-index", "--no-deps", sdist)
    run(sys.executable, "-m", "venv", "--system-site-packages", "venv")
    run("venv/bin/pip", "install", "--no-index", *tmp_path.glob("susybsg-*.whl"))
    check_probe(run("venv/bin/python", "-c", PROBE, SPS1AP), tmp_path / "venv")
    assert list((tmp_path / "venv").rglob("susybsg/py.typed"))
    assert run("venv/bin/susybsg-slha", SPS1AP).encode() == program.run(SPS1AP).stdout
    described = next((tmp_path / "venv").rglob("susybsg-*/METADATA")).read_text()
    assert described.endswith((SOURCE / "README.md").read_text()) and "License" not in described


def test_the_table_of_limits_is_the_scripts():
    table = python(EXAMPLES / "limits.py")
    assert table in (SOURCE / "docs" / "nnlo.md").read_text()
    limits = [list(map(int, row)) for row in re.findall(r"\| (\d+) \| (\d+) \|", table)]
    assert [limits[0][0], limits[2][1], limits[3][1]] == pytest.approx([480, 800, 670], rel=0.03)


def test_the_examples_that_the_docs_name_are_installed():
    folder = next(installed().root.rglob("NEWS")).parent
    for path in (SOURCE / "examples").glob("*/*.*"):
        assert (folder / path.relative_to(SOURCE)).exists()
    assert os.access(folder / "examples" / "plot" / "plot.sh", os.X_OK)
