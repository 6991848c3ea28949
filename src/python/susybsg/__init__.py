"""BR(B -> Xs gamma) from SLHA spectra, from a model's parameters, or from Wilson coefficients.

    result = susybsg.evaluate(pathlib.Path("spectrum.slha"), config="modern")
    result.br, result.br_error, result.warnings

    table = susybsg.evaluate_many("folder", config="modern", jobs=2)
    table = susybsg.scan({"susy.mHp": masses, "susy.tanb": 10}, config="modern", jobs=2)
    table["br"], table["status"]

The settings and the results are those of the program; see list_settings() and `man susybsg-slha`.
"""

import importlib
from typing import TYPE_CHECKING

from ._library import Error, version
from ._request import Config, Settings, Spectrum
from ._result import Result, evaluate
from ._settings import Setting, list_settings

__all__ = ["Config", "Error", "Result", "Setting", "Settings", "Spectrum", "Table", "evaluate",
           "evaluate_many", "list_settings", "scan"]
__version__ = version()

Error.__module__ = Result.__module__ = Setting.__module__ = __name__

# Only tables need numpy, so evaluate works without it.
if TYPE_CHECKING:
    from ._columns import Table
    from ._many import evaluate_many
    from ._scan import scan
else:
    def __getattr__(name):
        module = {"Table": "._columns", "evaluate_many": "._many", "scan": "._scan"}.get(name)
        if module is None:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module(module, __name__), name)

    def __dir__():
        return [*__all__, "__version__"]
