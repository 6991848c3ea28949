"""BR(B -> Xs gamma) in the SM, the two-Higgs-doublet model and the MSSM, from SLHA spectra.

    result = susybsg.evaluate(pathlib.Path("spectrum.slha"), config="modern")
    result.br, result.br_error, result.warnings

    table = susybsg.scan({"susy.mHp": masses, "susy.tanb": 10}, config="modern", jobs=2)
    table["br"], table["status"]

The settings and the results are those of the program; see `man susybsg-slha`.
"""

from typing import TYPE_CHECKING

from ._library import Error, version
from ._request import Config, Settings, Spectrum
from ._result import Result, evaluate

__all__ = ["Config", "Error", "Result", "Settings", "Spectrum", "Table", "evaluate", "scan"]
__version__ = version()

Error.__module__ = Result.__module__ = __name__

# Only scan needs numpy, so evaluate works without it.
if TYPE_CHECKING:
    from ._scan import Table, scan
else:
    def __getattr__(name):
        if name not in ("Table", "scan"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from . import _scan
        return getattr(_scan, name)

    def __dir__():
        return [*__all__, "__version__"]
