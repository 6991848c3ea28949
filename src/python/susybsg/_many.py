"""Many spectra, as one table."""

from __future__ import annotations

import contextlib
import functools

import numpy as np

from ._columns import Receiver, Table, empty_columns
from ._files import read_file, unpacked
from ._inputs import Items, Piece, Spectra, address_of, cannot_read, pieces_of
from ._library import COMPRESSED, PATH, Error, Evaluator
from ._progress import Progress
from ._request import Config, Settings, evaluator_for, make_request
from ._threads import Jobs, count_threads, in_order


def _evaluate(evaluator: Evaluator, piece: Piece, columns: Table,
              shared: dict[str, str]) -> list[int]:
    """Gives the rows that are compressed."""
    receiver = Receiver(columns)
    evaluator.evaluate_many(len(piece.sizes), piece.inputs.ctypes.data, piece.sizes.ctypes.data,
                            receiver.addresses, receiver.messages)
    receiver.finish(shared)
    return list(np.flatnonzero(receiver.statuses == COMPRESSED))


def _unpack(piece: Piece, row: int) -> bytes:
    if piece.sizes[row] == PATH:
        return read_file(piece.sources[row])
    start = int(piece.inputs[row]) - address_of(piece.text)
    return unpacked(bytes(piece.text[start:start + int(piece.sizes[row])]))


def _rows_of(evaluator: Evaluator, piece: Piece, shared: dict[str, str]) -> Table:
    """The library reads the files itself, and leaves only the compressed ones to Python."""
    columns, faults = empty_columns(len(piece.sizes)), dict(piece.faults)
    for row in _evaluate(evaluator, piece, columns, shared):
        items = Items()
        try:
            items.add(_unpack(piece, row))
        except (OSError, Error) as error:
            faults[row] = cannot_read(error)
            continue
        _evaluate(evaluator, items.piece(),
                  {name: column[row:row + 1] for name, column in columns.items()}, shared)
    for row, reason in faults.items():
        for name, column in columns.items():
            column[row] = {"status": "error", "message": reason, "warning_names": ""}.get(
                name, np.nan)
    return {"source": np.array(piece.sources, object), "spectrum": piece.numbers, **columns}


def evaluate_many(spectra: Spectra, config: Config = None, settings: Settings | None = None,
                  jobs: Jobs = 1, *, strict: bool = False, progress: bool | None = None) -> Table:
    """Evaluates many spectra. Returns the program's CSV columns by name, with a row for each.

    spectra: a folder; or a list or generator of paths, texts or open files, with one spectrum each;
        or one path, text or open file that holds a stream. Any may be gzip, xz or bzip2.
    config, settings, strict: as for evaluate.
    jobs: the number of threads, or "auto" for one a core.
    progress: whether to show a line on standard error; None for a long run on a terminal.

    A spectrum that cannot be read or evaluated has NaN, the `status` "error" and its `message`.
    """
    threads = count_threads(jobs)
    request = make_request(None, config, settings, strict)
    with evaluator_for(request):  # a bad setting raises, even without spectra
        pass
    table = {"source": np.empty(0, object), "spectrum": np.empty(0, int), **empty_columns(0)}
    work = functools.partial(_rows_of, shared={})
    size = bad = 0
    with pieces_of(spectra) as (pieces, total), \
            contextlib.closing(Progress(progress, total)) as line, \
            contextlib.closing(in_order(work, pieces, request, threads)) as results:
        for rows in results:
            start, size = size, size + len(rows["source"])
            for name, column in table.items():
                if size > len(column):  # in place, so that no column exists twice
                    column.resize(max(size + size // 8 * (total is None), total or 0),
                                  refcheck=False)
                column[start:size] = rows[name]
            bad += np.count_nonzero(np.isnan(rows["br"]))
            line.show(size, bad)
    for column in table.values():
        column.resize(size, refcheck=False)
    return {"point": np.arange(1, size + 1), **table}
