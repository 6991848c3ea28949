"""One point."""

from __future__ import annotations

import codecs
import html
import json
from collections.abc import Iterator, Mapping
from typing import Any

from ._advice import for_python
from ._library import Error
from ._request import Config, Request, Settings, Spectrum, evaluator_for, make_request


def _output(request: Request, format: str) -> bytes:
    with evaluator_for(request) as evaluator:
        try:
            evaluator.evaluate(request.source)
            return evaluator.output(format)
        except Error as error:  # which leaves the evaluator fit for the next point
            refusal = error
    raise refusal


class Result(Mapping[str, Any]):
    """The members of the program's JSON output, as attributes and as a read-only mapping. They
    include every column of a table.

    Those that only some points have, such as `br_d` and `pull`, are absent from the others.
    """

    # For type checkers and editors. Other members are found all the same.
    imod: int
    br: float
    br_error: float
    br_sm: float
    br_sm_error: float
    ratio: float
    br_anchored: float
    br_anchored_error: float
    pull: float
    br_d: float
    br_d_error: float
    acp: float
    acp_error: float
    r_gamma: float
    r_gamma_error: float
    acp_total: float
    acp_total_error: float
    delta_acp: float
    delta_acp_error: float
    br_alignment: float
    c7_np: float
    c8_np: float
    warnings: list[str]
    warning_names: list[str]
    coefficients: dict[str, dict[str, Any]]
    settings: dict[str, Any]

    def __init__(self, request: Request) -> None:
        self._request = request
        self._members: dict[str, Any] = json.loads(_output(request, "json"))
        self._members["warnings"] = list(map(for_python, self.warnings))

    def output(self, format: str) -> bytes:
        """What the program writes with -f slha, csv, json, wcxf or report; or with "config", what
        --print-config writes. The point is evaluated anew, from the same bytes."""
        return _output(self._request, format)

    @property
    def message(self) -> str:
        """The warnings, as in a table's column."""
        return " | ".join(self.warnings)

    @property
    def slha(self) -> str:
        """The spectrum with the results added, as the filter writes it."""
        written = self.output("slha")
        if written.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return written.decode("utf-16", errors="replace")
        return written.decode(errors="surrogateescape")

    @property
    def wcxf(self) -> dict[str, Any]:
        """The new-physics coefficients, as a WCxf document in flavio's basis."""
        return dict(json.loads(self.output("wcxf")))

    @property
    def report(self) -> str:
        """One screen for a person."""
        return for_python(self.output("report").decode())

    def __getitem__(self, name: str) -> Any:
        return self.message if name == "message" else self._members[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._members)

    def __len__(self) -> int:
        return len(self._members)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._members:
            raise AttributeError(f"this result has no {name!r}, only {', '.join(self._members)}")
        return self._members[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._members]

    def __repr__(self) -> str:
        return (f"<susybsg.Result imod={self.imod} br={self.br:.4e} br_error={self.br_error:.2e} "
                f"warnings={len(self.warnings)}>")

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self.report.rstrip())

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self.report)}</pre>"


def evaluate(spectrum: Spectrum = None, config: Config = None,
             settings: Settings | None = None, *, strict: bool = False) -> Result:
    """Evaluates one point, or raises Error.

    spectrum: SLHA or WCxf text as str or bytes, a pathlib.Path, or None for settings alone.
    config: a preset such as "modern", a YAML file, a dict, or a list of those; the option -c.
    settings: values by key, such as {"scales.mub": 2.0}, on top of the config; the option -s.
    strict: whether a warning fails the point; the option --strict.
    """
    return Result(make_request(spectrum, config, settings, strict))
