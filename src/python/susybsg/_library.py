"""libsusybsg through ctypes, which releases the GIL in every call. No structure crosses over."""

from __future__ import annotations

import ctypes
import itertools
import os
from collections.abc import Sequence
from ctypes import POINTER, byref, c_char_p, c_int, c_long, c_size_t, c_void_p
from pathlib import Path
from typing import Any

from ._advice import for_python

# A wheel holds the library under this name, and `make install` links to it.
_BESIDE = Path(__file__).with_name("libsusybsg.so")
_LIBRARY = ctypes.CDLL(str(_BESIDE) if _BESIDE.exists() else "libsusybsg.so.0")


def _function(name: str, result: Any, *arguments: Any) -> Any:
    return ctypes.CFUNCTYPE(result, *arguments)((f"susybsg_{name}", _LIBRARY))


_version = _function("version", c_char_p)
_status_message = _function("status_message", c_char_p, c_int)
_preset = _function("preset", c_char_p, c_char_p)
_column = _function("column", c_char_p, c_size_t)
_new = _function("evaluator_new", c_void_p)
_free = _function("evaluator_free", None, c_void_p)
_reset_settings = _function("reset_settings", None, c_void_p)
_configure = _function("configure", c_int, c_void_p, c_char_p)
_configure_yaml = _function("configure_yaml", c_int, c_void_p, c_char_p, c_size_t)
_set = _function("set", c_int, c_void_p, c_char_p)
_set_strict = _function("set_strict", None, c_void_p, c_int)
_load = _function("load", c_int, c_void_p, c_char_p, c_size_t, c_char_p)
_evaluate = _function("evaluate", c_int, c_void_p)
_error = _function("error", c_char_p, c_void_p, POINTER(c_long))
_output = _function("output", c_int, c_void_p, c_char_p, POINTER(c_void_p), POINTER(c_size_t))
_scan = _function("scan", c_int, c_void_p, c_size_t, c_size_t, POINTER(c_char_p),
                  POINTER(c_void_p), POINTER(c_void_p), c_size_t, POINTER(c_void_p), c_void_p)
_evaluate_many = _function("evaluate_many", c_int, c_void_p, c_size_t, c_void_p, c_void_p,
                           c_size_t, POINTER(c_void_p), c_void_p)
_splitter_new = _function("splitter_new", c_void_p)
_splitter_free = _function("splitter_free", None, c_void_p)
_split = _function("split", c_size_t, c_void_p, c_void_p, c_size_t, c_int, c_size_t, c_void_p,
                   c_void_p, POINTER(c_size_t))
_scan_warning_names = _function("scan_warning_names", c_char_p, c_void_p)
_interrupt = _function("interrupt", None, c_void_p)

_NO_MEMORY, _UNKNOWN_NAME = 9, 203  # of susybsg_status
BAD_SPECTRUM, COMPRESSED = 201, 207
PATH = c_size_t(-1).value  # SUSYBSG_PATH
LARGEST_SPECTRUM, LARGEST_CONFIG = 64 << 20, 1 << 20  # bytes

COLUMNS: list[str] = [
    name.decode() for name in itertools.takewhile(bool, map(_column, itertools.count()))]


class Error(ValueError):
    """A setting or a point that the program refuses. Its text says why, and what to do.

    `source` names the spectrum or the config at fault, or is None. `line` is the line there, or 0.
    """

    def __init__(self, message: str, source: str | None = None, line: int = 0) -> None:
        super().__init__(message)
        self.source, self.line = source, line
        if source is not None:
            self.__notes__ = [f"in {source}" + (f", line {line}" if line else "")]


def version() -> str:
    return str(_version().decode())


def encode(text: str) -> bytes:
    """As a C string."""
    if "\0" in text:
        raise Error(f"{text!r} holds a null character")
    return os.fsencode(text)


def preset(name: str) -> bytes | None:
    yaml: bytes | None = _preset(encode(name))
    return yaml


def message_at(address: int) -> str:
    return for_python(ctypes.string_at(address).decode(errors="replace"))


def warning_names_at(message: int) -> str:
    """For the address of a message that scan gave."""
    return str(_scan_warning_names(message).decode())


def _pointers(addresses: Sequence[int | None]) -> ctypes.Array[c_void_p]:
    return (c_void_p * len(addresses))(*addresses)


class Evaluator:
    """A susybsg_evaluator. Only one thread at a time may use it, but for `interrupt`."""

    def __init__(self) -> None:
        self._free = _free  # which outlives the module's globals here
        self._handle = _new()
        if self._handle is None:
            raise MemoryError

    def __del__(self) -> None:
        self._free(getattr(self, "_handle", None))

    def _check(self, status: int, source: str | None = None) -> None:
        if status == _NO_MEMORY:
            raise MemoryError
        if status != 0:
            line = c_long()
            message = _error(self._handle, byref(line)) or _status_message(status)
            raise Error(for_python(message.decode(errors="replace")), source, line.value)

    def reset_settings(self) -> None:
        _reset_settings(self._handle)

    def configure(self, name: str, yaml: bytes | None) -> None:
        """Without `yaml`, the library looks for the file itself."""
        self._check(_configure(self._handle, encode(name)) if yaml is None
                    else _configure_yaml(self._handle, yaml, len(yaml)), name)

    def set(self, key: str, word: str) -> None:
        self._check(_set(self._handle, encode(f"{key}={word}")))

    def set_strict(self, strict: bool) -> None:
        _set_strict(self._handle, strict)

    def load(self, slha: bytes | None, source: str | None) -> None:
        name = None if source is None else encode(source)
        self._check(_load(self._handle, slha, len(slha or b""), name), source)

    def evaluate(self, source: str | None) -> None:
        self._check(_evaluate(self._handle), source)

    def output(self, format: str) -> bytes:
        start, size = c_void_p(), c_size_t()
        status = _output(self._handle, encode(format), byref(start), byref(size))
        if status == _UNKNOWN_NAME:
            raise Error(f"unknown format {format!r}; give slha, csv, json, wcxf, report or config")
        self._check(status)
        return ctypes.string_at(start, size.value)

    def scan(self, points: int, keys: Sequence[str], numbers: Sequence[int | None],
             words: Sequence[int | None], columns: Sequence[int | None],
             messages: int | None) -> None:
        """susybsg_scan, with the address of each array."""
        names = (c_char_p * len(keys))(*map(encode, keys))
        self._check(_scan(self._handle, points, len(keys), names, _pointers(numbers),
                          _pointers(words), len(columns), _pointers(columns), messages))

    def evaluate_many(self, points: int, inputs: int, sizes: int, columns: Sequence[int | None],
                      messages: int) -> None:
        """susybsg_evaluate_many, likewise."""
        self._check(_evaluate_many(self._handle, points, inputs, sizes, len(columns),
                                   _pointers(columns), messages))

    def interrupt(self) -> None:
        _interrupt(self._handle)


class Splitter:
    """A susybsg_splitter."""

    def __init__(self) -> None:
        self._free = _splitter_free
        self._handle = _splitter_new()
        if self._handle is None:
            raise MemoryError

    def __del__(self) -> None:
        self._free(getattr(self, "_handle", None))

    def split(self, start: int, size: int, at_end: bool, most: int, inputs: int,
              sizes: int) -> tuple[int, int]:
        """susybsg_split, with addresses. Gives the number of spectra, and of their bytes."""
        used = c_size_t()
        count = _split(self._handle, start, size, at_end, most, inputs, sizes, byref(used))
        return count, used.value
