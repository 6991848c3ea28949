"""Cuts the argument `spectra` into pieces for the library."""

from __future__ import annotations

import contextlib
import io
import itertools
import os
import weakref
from collections.abc import Iterable, Iterator
from typing import IO, Any, NamedTuple, Union

import numpy as np
from numpy.typing import NDArray

from ._files import LARGEST_BLOCK, Path, as_bytes, blocks_of, read_whole
from ._library import LARGEST_SPECTRUM, PATH, Splitter
from ._request import Spectrum

Spectra = Union[Iterable[Union[Spectrum, IO[Any]]], Path, bytes, IO[Any]]

_MOST_POINTS = 1024
_MOST_BYTES = 1 << 21


class Piece(NamedTuple):
    """The arrays `inputs` and `sizes` of susybsg_evaluate_many, and their columns."""

    text: bytes | memoryview  # into which `inputs` points
    inputs: NDArray[Any]
    sizes: NDArray[Any]
    sources: list[str]
    numbers: Any  # of the spectra within their files
    faults: dict[int, str]  # why a row could not be read


def address_of(text: Any) -> int:
    return int(np.frombuffer(text, np.uint8).ctypes.data)


def cannot_read(error: Exception) -> str:
    return f"cannot read: {getattr(error, 'strerror', None) or error}"


def _is_path(spectrum: object) -> bool:
    """No spectrum is one line of text, but JSON may be."""
    if isinstance(spectrum, str):
        return "\n" not in spectrum and "\r" not in spectrum and spectrum.lstrip()[:1] not in "{"
    return isinstance(spectrum, os.PathLike)


def _name_of(file: IO[Any]) -> str:
    name = getattr(file, "name", None)
    return os.fsdecode(name) if name and isinstance(name, (str, bytes, os.PathLike)) else "stdin"


class Items:
    """Gathers single spectra into a piece."""

    def __init__(self) -> None:
        self.parts: list[bytes] = []
        self.sources: list[str] = []
        self.bytes = 0
        self._paths: list[int] = []
        self._absent: list[int] = []
        self._faults: dict[int, str] = {}

    def add(self, spectrum: Any) -> None:
        row, source, part = len(self.parts), "stdin", b""
        if _is_path(spectrum):
            source = os.fsdecode(spectrum)
            self._paths.append(row)
            if "\0" in source:
                self._faults[row] = "cannot read: the path holds a null character"
            else:
                part = os.fsencode(source)
        elif isinstance(spectrum, (str, bytes, bytearray, memoryview)):
            part = as_bytes(spectrum[:LARGEST_SPECTRUM + 1])
        elif spectrum is None:
            source = "settings"
            self._absent.append(row)
        elif hasattr(spectrum, "read"):
            source = _name_of(spectrum)
            try:
                part = read_whole(spectrum)
            except (OSError, ValueError) as error:
                self._faults[row] = cannot_read(error)
        else:
            raise TypeError("a spectrum is SLHA text, a path or an open file, "
                            f"not {type(spectrum).__name__}")
        self.parts.append(part)
        self.sources.append(source)
        self.bytes += len(part)

    def piece(self) -> Piece:
        text = b"\0".join([*self.parts, b""])
        sizes = np.fromiter(map(len, self.parts), np.uintp, len(self.parts))
        inputs = np.cumsum(sizes + np.uintp(1)) - sizes + np.uintp(address_of(text) - 1)
        sizes[self._paths] = PATH
        inputs[self._absent] = 0
        return Piece(text, inputs, sizes, self.sources, 1, self._faults)


def _pieces_of_items(spectra: Iterable[Any]) -> Iterator[Piece]:
    """The first pieces are small, so that a short list still has one for each thread."""
    items, most = Items(), 16
    for spectrum in spectra:
        items.add(spectrum)
        if len(items.parts) == most or items.bytes >= _MOST_BYTES:
            yield items.piece()
            items, most = Items(), min(_MOST_POINTS, most + most // 2)
    if items.parts:
        yield items.piece()


def _next_text(rest: bytes, blocks: Iterator[bytes],
               spare: list[bytearray]) -> tuple[memoryview, bool]:
    """The rest with enough of the stream added, and whether that has ended. Fresh memory is slow,
    so a buffer goes back to `spare` once no piece holds its text."""
    enough = max(_MOST_BYTES, 2 * len(rest))
    buffer = spare.pop() if spare else bytearray()
    if len(buffer) < enough + LARGEST_BLOCK:
        buffer = bytearray(enough + LARGEST_BLOCK)
    text, size, at_end = memoryview(buffer), 0, True
    for block in itertools.chain([rest], blocks):
        text[size:size + len(block)] = block
        size += len(block)
        if size >= enough:
            at_end = False
            break
    text = text[:size]
    weakref.finalize(text, spare.append, buffer)
    return text, at_end


def _pieces_of_stream(file: IO[Any], source: str) -> Iterator[Piece]:
    """As in the program, a fault in reading or a spectrum over the limit is the last row."""
    splitter, done, rest, at_end = Splitter(), 0, b"", False
    faults: dict[int, str] = {}

    def blocks() -> Iterator[bytes]:
        try:
            yield from blocks_of(file)
        except (OSError, EOFError, ValueError) as error:
            faults[0] = cannot_read(error)

    arriving = blocks()
    spare: list[bytearray] = []
    while not at_end and len(rest) <= LARGEST_SPECTRUM:
        text, at_end = _next_text(rest, arriving, spare)
        start, count = 0, _MOST_POINTS
        while count == _MOST_POINTS:
            inputs, sizes = np.empty((2, _MOST_POINTS), np.uintp)
            count, used = splitter.split(address_of(text) + start, len(text) - start,
                                         at_end and not faults, _MOST_POINTS, inputs.ctypes.data,
                                         sizes.ctypes.data)
            if count > 0:
                yield Piece(text, inputs[:count], sizes[:count], [source] * count,
                            np.arange(done + 1, done + count + 1), {})
            start, done = start + used, done + count
        rest = bytes(text[start:])
    if rest or faults or done == 0:
        last = Items()
        last.add(rest)
        yield last.piece()._replace(sources=[source], numbers=done + 1, faults=faults)


def _files_in(folder: Path) -> list[str]:
    with os.scandir(folder) as entries:
        return sorted(entry.path for entry in entries
                      if not entry.name.startswith(".") and not entry.is_dir())


@contextlib.contextmanager
def pieces_of(spectra: Any) -> Iterator[tuple[Iterator[Piece], int | None]]:
    """The pieces, and the number of spectra if that is known."""
    if _is_path(spectra) and os.path.isdir(spectra):
        spectra = _files_in(spectra)
    if _is_path(spectra):
        with open(spectra, "rb", buffering=0) as file:
            yield _pieces_of_stream(file, os.fsdecode(spectra)), None
    elif isinstance(spectra, (str, bytes, bytearray, memoryview)):
        yield _pieces_of_stream(io.BytesIO(as_bytes(spectra)), "stdin"), None
    elif hasattr(spectra, "read"):
        yield _pieces_of_stream(spectra, _name_of(spectra)), None
    else:
        yield _pieces_of_items(spectra), len(spectra) if hasattr(spectra, "__len__") else None
