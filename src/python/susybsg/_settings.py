"""The list of settings, from the library's table."""

from __future__ import annotations

from typing import NamedTuple

from ._library import Evaluator


class Setting(NamedTuple):
    """A row of `susybsg-slha --list-settings`. `low` and `high` are None but for a number."""

    key: str
    default: str
    range: str
    meaning: str
    low: float | None
    high: float | None


def _setting(line: str) -> Setting:
    key, default, values, meaning = line.split("\t")
    low, is_number, high = values.partition(",")[0].partition(" to ")
    return Setting(key, default, values, meaning, float(low) if is_number else None,
                   float(high) if is_number else None)


def list_settings() -> dict[str, Setting]:
    """Every setting by its key, with its default, range and meaning."""
    lines = Evaluator().output("settings").decode().splitlines()[1:]
    return {setting.key: setting for setting in map(_setting, lines)}
