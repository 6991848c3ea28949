"""The values of one scanned setting, in the form that the library takes."""

from __future__ import annotations

import ctypes
import math
import numbers
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._library import encode
from ._request import word

MISSING = "missing"  # the word for an empty cell, which no setting takes


def _mask(values: Any) -> Any:
    """Also of a list of masked arrays, which numpy.array would unmask."""
    if isinstance(values, (list, tuple)) and any(isinstance(x, np.ma.MaskedArray) for x in values):
        return np.array([np.broadcast_to(_mask(row), np.shape(row)) for row in values])
    return values.mask if isinstance(values, np.ma.MaskedArray) else False


def _is_number(value: object) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)


def _is_missing(value: object) -> bool:
    """pandas has None, NaN, NA or NaT in an empty cell."""
    return (value is None or type(value).__name__ in ("NAType", "NaTType")
            or (isinstance(value, float) and math.isnan(value)))


class Axis:
    """`values` is a copy of the caller's array. `cells` has its shape, and holds numbers, or else
    the addresses of `words`."""

    def __init__(self, key: str, values: ArrayLike) -> None:
        self.key = key
        self.values: NDArray[Any] = np.array(values)
        missing = _mask(values)
        if self.values.dtype.kind == "O":
            missing = missing | np.vectorize(_is_missing, [bool])(self.values)
            self.values[missing] = np.nan
            if all(map(_is_number, self.values.flat)):
                self.values = self.values.astype(float)
        self.is_numeric = self.values.dtype.kind in "fiu"
        if np.any(missing):
            self.values = (np.where(missing, np.nan, self.values) if self.is_numeric
                           else np.where(missing, MISSING, self.values.astype(object)))
        self.words: list[str] = []
        self.cells = self.values if self.is_numeric else self._addresses()

    def _addresses(self) -> NDArray[Any]:
        flat = self.values.ravel()
        if flat.dtype.kind not in "bSU":
            flat = np.array([word(self.key, value) for value in flat], dtype=str)
        distinct = np.unique(flat)
        self.words = [word(self.key, value) for value in distinct]
        self._strings = [ctypes.create_string_buffer(encode(text)) for text in self.words]
        addresses = np.array([ctypes.addressof(string) for string in self._strings], np.uintp)
        return addresses[np.searchsorted(distinct, flat)].reshape(self.values.shape)

    def piece(self, shape: tuple[int, ...], part: slice) -> NDArray[Any]:
        """Consecutive cells of the grid of this shape, side by side in memory."""
        cells = np.broadcast_to(self.cells, shape)
        flat = cells.reshape(-1)[part] if cells.flags.c_contiguous else cells.flat[part]
        return np.ascontiguousarray(flat, float if self.is_numeric else np.uintp)
