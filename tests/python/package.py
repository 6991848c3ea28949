"""The package of the build. Under AddressSanitizer, test_packaging.py runs the tests that need it
in a Python that has the sanitizer loaded."""

import os
import sys

import pytest
from installation import BUILD, sanitizer_environment

if sanitizer_environment() and "libasan" not in os.environ.get("LD_PRELOAD", ""):
    pytest.skip("this Python cannot load the library", allow_module_level=True)
FOLDER = BUILD / "python"
if not FOLDER.exists():
    pytest.skip("the package was not built", allow_module_level=True)
sys.path.insert(0, str(FOLDER))

import susybsg  # noqa: E402

__all__ = ["FOLDER", "susybsg"]
