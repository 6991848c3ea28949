"""Keeps the README in step with the program and with docs/."""

import os
import re
import subprocess
from pathlib import Path

import pytest
from program import PROGRAM, SLHA2, SOURCE, SPS1AP, br

README = (SOURCE / "README.md").read_text()


@pytest.mark.parametrize("line", re.findall(r"^susybsg-slha [^#\n]*[^#\s]", README, re.M))
def test_the_commands_run(tmp_path, line):
    (tmp_path / "examples").symlink_to(SOURCE / "examples")
    path = f"{Path(PROGRAM).parent}:{os.environ['PATH']}"
    subprocess.run(line, shell=True, cwd=tmp_path, env=os.environ | {"PATH": path}, check=True)


def test_the_table_of_models_is_current():
    table = re.findall(r"^\| (\d) \| [^|]+ \| ([\d.]+) \| ([\d.]+)", README, re.M)
    assert table == [(str(i), *(f"{br('-m', i, '-c', preset, SLHA2 if i == 4 else SPS1AP):.2f}"
                                for preset in ("modern", "paper"))) for i in range(5)]


def test_every_page_is_linked():
    linked = set(re.findall(r"\]\(docs/([^)#]+\.md)", README))
    assert linked == {path.name for path in (SOURCE / "docs").glob("*.md")}
