"""Many points: threads hand pieces of the grid to the library, which fills the columns in place."""

from __future__ import annotations

import contextlib
import itertools
import math
import operator
import os
from collections.abc import Iterator, Mapping
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._axis import MISSING, Axis
from ._library import BAD_SPECTRUM, COLUMNS, Error, Evaluator, string_at, warning_names_at
from ._request import (Config, Request, Settings, Spectrum, evaluator_for, flatten, make_request,
                       word)

Table = dict[str, NDArray[Any]]

_LARGEST_PIECE = 8192  # points; bounds the memory beside the results
_MOST_JOBS = 1024
_POLL = 0.05  # seconds; a signal that reaches another thread does not end a wait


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
        types = {"status": "U5", "message": "O", "warning_names": "O"}
        self.columns = {name: np.empty(self.size, types.get(name, "d")) for name in COLUMNS}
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
        statuses, messages = np.empty(count), np.empty(count, np.uintp)
        outputs = {**{name: column[part] for name, column in self.columns.items()},
                   "status": statuses}
        evaluator.scan(
            count, [axis.key for axis in self.axes],
            numbers=[cells.ctypes.data if numeric else None for numeric, cells in inputs],
            words=[None if numeric else cells.ctypes.data for numeric, cells in inputs],
            columns=[None if outputs[name].dtype == object else outputs[name].ctypes.data
                     for name in COLUMNS],
            messages=messages.ctypes.data)
        np.take(np.array(["ok", "error"]), statuses != 0, out=self.columns["status"][part],
                mode="clip")
        self.statuses.update(np.unique(statuses).tolist())
        distinct, index = np.unique(messages, return_inverse=True)
        for name, read in ("message", string_at), ("warning_names", warning_names_at):
            self.columns[name][part] = self._shared(map(read, distinct.tolist()))[index]

    def _shared(self, texts: Iterator[str]) -> NDArray[Any]:
        """Equal messages become one str."""
        return np.array([self._messages.setdefault(text, text) for text in texts], object)

    def table(self, source: str) -> Table:
        def spread(values: ArrayLike) -> NDArray[Any]:
            return np.broadcast_to(values, self.shape)

        return {"point": np.arange(1, self.size + 1).reshape(self.shape),
                "source": spread(np.array(source, object)),
                "spectrum": spread(1),
                **{axis.key: spread(axis.values) for axis in self.axes if axis.key != "imod"},
                **{name: column.reshape(self.shape) for name, column in self.columns.items()}}


def _count_threads(jobs: int | Literal["auto"]) -> int:
    if jobs == "auto":
        has_affinity = hasattr(os, "sched_getaffinity")
        return len(os.sched_getaffinity(0)) if has_affinity else os.cpu_count() or 1
    if isinstance(jobs, str) or not 1 <= operator.index(jobs) <= _MOST_JOBS:
        raise Error(f"jobs cannot be {jobs!r}; give 1 to {_MOST_JOBS}, or 'auto'")
    return operator.index(jobs)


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
    if grid.size == 0 or 0 in grid.statuses or request.slha is None:
        return
    has_bad_input = all(100 <= status < 200 for status in grid.statuses)
    if BAD_SPECTRUM in grid.statuses or (has_bad_input and " at line " in messages[0]
                                         and len(set(messages)) == 1):
        reason = next((text for text in messages if "is out of range" not in text), messages[0])
        is_name = b"\n" not in request.slha and request.source is None
        raise Error(reason + ("; a str is SLHA text, and a file a pathlib.Path" if is_name else ""),
                    request.source)


def _run(request: Request, grid: _Grid, jobs: int) -> None:
    """The calling thread only waits, so that it is free to take Ctrl-C."""
    pieces = grid.pieces(jobs)

    def work(evaluator: Evaluator, shared: Iterator[slice]) -> None:
        for part in shared:
            grid.fill(evaluator, part)

    with contextlib.ExitStack() as stack:
        evaluators = [stack.enter_context(evaluator_for(request)) for _ in pieces[:jobs]]
        pool = stack.enter_context(ThreadPoolExecutor(jobs, "susybsg"))
        try:
            queue = iter(pieces)
            running = {pool.submit(work, evaluator, queue) for evaluator in evaluators}
            while running:
                done, running = wait(running, _POLL, FIRST_EXCEPTION)
                for future in done:
                    future.result()
        except BaseException:
            for evaluator in evaluators:
                evaluator.interrupt()
            raise


def scan(grid: Mapping[str, ArrayLike], spectrum: Spectrum = None, config: Config = None,
         settings: Settings | None = None, jobs: int | Literal["auto"] = 1) -> Table:
    """Evaluates many points. Returns the program's CSV columns by name, as arrays.

    grid: arrays of values by key. They are broadcast together, and each column has that shape.
    spectrum, config, settings: as for evaluate. The grid goes on top of them.
    jobs: the number of threads, or "auto" for one a core.

    A failed point has NaN, the `status` "error" and its `message`; so has one with a number that
    is NaN, masked or out of range. What no point can survive raises Error: an unknown key or word,
    a missing parameter, or a spectrum that cannot be used.
    """
    threads = _count_threads(jobs)
    request = make_request(spectrum, config, settings)
    axes = [Axis(key, values) for key, values in flatten(grid)]
    _check(request, axes)
    points = _Grid(axes)
    _run(request, points, threads)
    _check_spectrum(request, points)
    return points.table(request.source or ("settings" if request.slha is None else "stdin"))
