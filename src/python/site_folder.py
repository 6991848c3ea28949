"""Prints the folder below a prefix in which this Python looks for packages; for configure."""

import site
import sys
from pathlib import Path


def site_folder(prefix: Path) -> Path:
    searched = [*site.getsitepackages(), site.getusersitepackages()]
    for folder in map(Path, searched):
        if folder.is_relative_to(prefix / "lib") or folder.is_relative_to(prefix / "lib64"):
            return folder.relative_to(prefix)
    return Path("lib", "python{}.{}".format(*sys.version_info), "site-packages")


if __name__ == "__main__":
    print(site_folder(Path(sys.argv[1])))
