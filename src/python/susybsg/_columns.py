"""The columns of a table, as the library fills them."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._library import COLUMNS, message_at, warning_names_at

Table = dict[str, NDArray[Any]]

_TYPES = {"status": "U5", "message": "O", "warning_names": "O"}
_MOST_SHARED = 4096


def empty_columns(size: int) -> Table:
    return {name: np.empty(size, _TYPES.get(name, "d")) for name in COLUMNS}


class Receiver:
    """The arrays for one call of the library, which writes the numbers straight into `columns`."""

    def __init__(self, columns: Table) -> None:
        self._columns = columns
        self.statuses = np.empty(len(columns["status"]))
        self._messages = np.empty(len(self.statuses), np.uintp)
        self.messages: int = self._messages.ctypes.data
        self.addresses = [self.statuses.ctypes.data if name == "status" else
                          None if name in _TYPES else columns[name].ctypes.data for name in COLUMNS]

    def finish(self, shared: dict[str, str]) -> None:
        """Before the evaluator is used again. Through `shared`, equal messages become one str."""
        np.take(np.array(["ok", "error"]), self.statuses != 0, out=self._columns["status"],
                mode="clip")
        if len(shared) > _MOST_SHARED:
            shared.clear()
        distinct, index = np.unique(self._messages, return_inverse=True)
        for name, read in ("message", message_at), ("warning_names", warning_names_at):
            texts = [shared.setdefault(text, text) for text in map(read, distinct.tolist())]
            self._columns[name][:] = np.array(texts, object)[index]
