"""Many points: threads hand pieces of the grid to the library, which fills the columns in place."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._axis import MISSING, Axis
from ._columns import Receiver, Table, empty_columns
from ._library import BAD_SPECTRUM, Error, Evaluator
from ._request import (Config, Request, Settings, Spectrum, evaluator_for, flatten, make_request,
                       word)
from ._threads import Jobs, count_threads, in_order

_LARGEST_PIECE = 8192  # points; bounds the memory beside the results


class _Grid:
    """The axes, and the flat columns that the threads fill."""

    def __init__(self, axes: list[Axis]) -> None:
        self.axes = axes
        try:
            self.shape = np.broadcast_shapes(*(axis.values.shape for axis in axes))
        except ValueError:
            shapes = ", ".join(f"{axis.key} {axis.values.shape}" for axis in axes)
            raise Error(f"the shapes do not broadcast: {shapes}; for all combinations, use "
                        "numpy.meshgrid or x[:, None]") from None
        self.size = math.prod(self.shape)
        self.columns = empty_columns(self.size)
        self._messages: dict[str, str] = {}
        self.statuses: set[float] = set()

    def pieces(self, jobs: int) -> list[slice]:
        """They shrink towards the end, so that the threads finish together."""
        pieces, start, smallest = [], 0, 1 + self.size // (100 * jobs)
        while start < self.size:
            left = self.size - start
            size = min(left, _LARGEST_PIECE, max(smallest, left // (2 * jobs - 1)))
            pieces.append(slice(start, start + size))
            start += size
        return pieces

    def fill(self, evaluator: Evaluator, part: slice) -> None:
        count = part.stop - part.start
        inputs = [(axis.is_numeric, axis.piece(self.shape, part)) for axis in self.axes]
        receiver = Receiver({name: column[part] for name, column in self.columns.items()})
        evaluator.scan(
            count, [axis.key for axis in self.axes],
            numbers=[cells.ctypes.data if numeric else None for numeric, cells in inputs],
            words=[None if numeric else cells.ctypes.data for numeric, cells in inputs],
            columns=receiver.addresses, messages=receiver.messages)
        receiver.finish(self._messages)
        self.statuses.update(np.unique(receiver.statuses).tolist())

    def table(self, source: str) -> Table:
        def spread(values: ArrayLike) -> NDArray[Any]:
            return np.broadcast_to(values, self.shape)

        return {"point": np.arange(1, self.size + 1).reshape(self.shape),
                "source": spread(np.array(source, object)),
                "spectrum": spread(1),
                **{axis.key: spread(axis.values) for axis in self.axes if axis.key != "imod"},
                **{name: column.reshape(self.shape) for name, column in self.columns.items()}}


def _models(axes: list[Axis]) -> list[tuple[tuple[str, str], ...]]:
    """Each combination of the scanned imods and Yukawa types, which decide what else is needed."""
    return list(itertools.product(*(
        [(axis.key, text) for text in axis.words or [str(x) for x in np.unique(axis.values)]
         if text not in (MISSING, "nan")] for axis in axes)))


def _check(request: Request, axes: list[Axis]) -> None:
    """Raises for a mistake in the call, as opposed to a number that fails its point."""
    words = tuple((axis.key, text) for axis in axes for text in axis.words if text != MISSING)
    if any(axis.values.size > 1 for axis in axes):
        words += tuple((axis.key, word(axis.key, axis.values)) for axis in axes
                       if axis.values.ndim == 0 and axis.is_numeric)
    if words:
        with evaluator_for(request._replace(words=words)):
            pass
    with evaluator_for(request) as evaluator:
        evaluator.scan(0, [axis.key for axis in axes], [], [], [], None)
    choices = [axis for axis in axes if axis.key.lower() in ("imod", "thdm_type")]
    refusal = None
    for model in _models(choices) if choices and request.slha is None else []:
        chosen = tuple((key, text.removesuffix(".0")) for key, text in model)
        try:
            with evaluator_for(request._replace(words=request.words + chosen)) as evaluator:
                evaluator.scan(0, [axis.key for axis in axes if axis not in choices], [], [], [],
                               None)
            return
        except Error as error:
            refusal = refusal or error
    if refusal is not None:
        raise refusal


def _check_spectrum(request: Request, grid: _Grid) -> None:
    """Raises if it was the spectrum, and not the grid, that failed every point."""
    messages = grid.columns["message"]
    if (grid.size == 0 or 0 in grid.statuses or request.slha is None
            or any(grid.columns["warning_names"])):
        return
    has_bad_input = all(100 <= status < 200 for status in grid.statuses)
    if BAD_SPECTRUM in grid.statuses or (has_bad_input and " at line " in messages[0]
                                         and len(set(messages)) == 1):
        reason = next((text for text in messages if "is out of range" not in text), messages[0])
        is_name = b"\n" not in request.slha and request.source is None
        raise Error(reason + ("; a str is SLHA text, and a file a pathlib.Path" if is_name else ""),
                    request.source)


def scan(grid: Mapping[str, ArrayLike], spectrum: Spectrum = None, config: Config = None,
         settings: Settings | None = None, jobs: Jobs = 1, *, strict: bool = False) -> Table:
    """Evaluates many points. Returns the program's CSV columns by name, as arrays.

    grid: arrays of values by key, or a DataFrame. They are broadcast together, and each column
        has that shape.
    spectrum, config, settings, strict: as for evaluate. The grid goes on top of them.
    jobs: the number of threads, or "auto" for one a core.

    A failed point has NaN, the `status` "error" and its `message`; so has one with a number that
    is NaN, masked, missing or out of range. What no point can survive raises Error: an unknown
    key or word, a missing parameter, or a spectrum that cannot be used.
    """
    threads = count_threads(jobs)
    request = make_request(spectrum, config, settings, strict)
    axes = [Axis(key, values) for key, values in flatten(grid)]
    _check(request, axes)
    points = _Grid(axes)
    for _ in in_order(points.fill, points.pieces(threads), request, threads):
        pass
    _check_spectrum(request, points)
    return points.table(request.source or ("settings" if request.slha is None else "stdin"))
