"""A line on the terminal that says how far a long call has got."""

from __future__ import annotations

import sys
import time

_DELAY, _PAUSE = 1.0, 0.2  # seconds before the first line, and between two


class Progress:
    """With `wanted` None, it shows only where standard error is a terminal."""

    def __init__(self, wanted: bool | None, total: int | None) -> None:
        is_terminal = hasattr(sys.stderr, "isatty") and sys.stderr.isatty()
        self._shows = is_terminal if wanted is None else wanted
        self._total, self._width = total, 0
        self._start = time.monotonic()
        self._due = self._start + (0 if wanted else _DELAY)

    def _write(self, line: str, end: str = "") -> None:
        print(f"\r{line:{self._width}}", end=end, file=sys.stderr, flush=True)
        self._width = len(line)

    def show(self, done: int, bad: int) -> None:
        now = time.monotonic()
        if self._shows and now >= self._due:
            self._due = now + _PAUSE
            of_total = "" if self._total is None else f" of {self._total}"
            rate = done / max(now - self._start, 1e-6)
            self._write(f"susybsg: {done}{of_total} points, {bad} failed, {rate:.0f} a second")

    def close(self) -> None:
        if self._width > 0:
            self._write("", end="\r")
