"""Reads files, and unpacks those that are compressed."""

from __future__ import annotations

import contextlib
import importlib
import io
import os
from collections.abc import Generator
from typing import IO, Any, Union

from ._library import LARGEST_SPECTRUM, Error

Path = Union[str, "os.PathLike[str]"]

_FORMATS = {b"\x1f\x8b": "gzip", b"\xfd7zXZ": "lzma", b"BZh": "bz2"}
_BLOCK = 1 << 16  # bytes or characters
LARGEST_BLOCK = 5 * _BLOCK  # bytes


def as_bytes(text: Any) -> bytes:
    return text.encode(errors="surrogateescape") if isinstance(text, str) else bytes(text)


class _Rewound(io.RawIOBase):
    """A file whose head has been read already, and which may be a pipe."""

    def __init__(self, head: bytes, file: IO[Any]) -> None:
        self._head, self._file = head, file

    def read(self, size: int = -1) -> bytes:
        if not self._head:
            return as_bytes(self._file.read(size))
        piece, self._head = self._head[:size], self._head[size:]
        return piece


def blocks_of(file: IO[Any]) -> Generator[bytes, None, None]:
    head = b""
    while len(head) < max(map(len, _FORMATS)) and (more := file.read(8)):
        head += as_bytes(more)
    module = next((name for start, name in _FORMATS.items() if head.startswith(start)), None)
    if module is None:
        yield head + as_bytes(file.read(_BLOCK))
        while block := file.read(_BLOCK):
            yield as_bytes(block)
        return
    with importlib.import_module(module).open(_Rewound(head, file)) as unpacked:
        try:
            while block := unpacked.read1(_BLOCK):
                yield block
        except MemoryError:
            raise
        except Exception as error:  # each module has its own
            raise Error(f"the compressed data is damaged or cut off: {error}") from None


def read_whole(file: IO[Any], most: int = LARGEST_SPECTRUM) -> bytes:
    """Stops just past the limit, which the library then explains."""
    pieces, size = [], 0
    with contextlib.closing(blocks_of(file)) as blocks:
        while size <= most and (piece := next(blocks, b"")):
            pieces.append(piece)
            size += len(piece)
    return b"".join(pieces)


def read_file(path: Path, most: int = LARGEST_SPECTRUM) -> bytes:
    with open(path, "rb", buffering=0) as file:
        return read_whole(file, most)


def unpacked(text: bytes) -> bytes:
    return read_whole(io.BytesIO(text)) if text.startswith(tuple(_FORMATS)) else text
