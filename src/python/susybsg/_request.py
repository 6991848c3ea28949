"""Turns the arguments `spectrum`, `config` and `settings` into an evaluator that is ready."""

from __future__ import annotations

import contextlib
import json
import numbers
import os
from collections.abc import Iterator, Mapping, Sequence, Sized
from typing import Any, NamedTuple, Union

from ._files import read_file, unpacked
from ._library import LARGEST_CONFIG, LARGEST_SPECTRUM, Error, Evaluator, preset

Spectrum = Union[str, bytes, bytearray, memoryview, "os.PathLike[str]", None]
Settings = Mapping[str, Any]
_Layer = Union[str, "os.PathLike[str]", Settings]
Config = Union[_Layer, Sequence[_Layer], None]


def word(key: str, value: Any) -> str:
    """A value as it is written after KEY=."""
    if getattr(value, "ndim", None) == 0:  # one of numpy's
        value = value.item()
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, numbers.Real):
        return repr(float(value)).removesuffix(".0")
    if isinstance(value, (str, bytes)):
        return os.fsdecode(value)
    if key.lower() == "warnings.ignore" and isinstance(value, (list, tuple, set, frozenset)):
        return ",".join(word(key, name) for name in value)
    advice = "; scan takes arrays" if isinstance(value, Sized) else ""
    raise TypeError(
        f"{key} needs a real number, a bool or a str, not {type(value).__name__}{advice}")


def flatten(settings: Settings, section: str = "") -> Iterator[tuple[str, Any]]:
    """Joins the keys of nested mappings with dots. pandas' tables and rows have items too."""
    if not hasattr(settings, "items"):
        raise TypeError(f"settings come in a dict, not in {type(settings).__name__}")
    for key, value in settings.items():
        if isinstance(value, Mapping):
            yield from flatten(value, f"{section}{key}.")
        else:
            yield f"{section}{key}", value


def _words(settings: Settings) -> tuple[tuple[str, str], ...]:
    return tuple((key, word(key, value)) for key, value in flatten(settings))


def _layer(config: _Layer) -> tuple[str, bytes | None]:
    """A name and its YAML. That is None for an unreadable file, which the library will explain."""
    if isinstance(config, Mapping):
        lines = (": ".join(json.dumps(text, ensure_ascii=False) for text in pair) + "\n"
                 for pair in _words(config))
        return "config", "".join(lines).encode()
    if not isinstance(config, (str, os.PathLike)):
        raise TypeError("config is a preset's name, a path, a dict or a list of those, "
                        f"not {type(config).__name__}")
    name = os.fspath(config)
    if preset(name) is not None:
        if isinstance(config, str):
            return name, preset(name)
        name = os.path.join(os.curdir, name)
    try:
        return name, read_file(name, LARGEST_CONFIG)
    except OSError:
        return name, None


def _text(spectrum: Spectrum) -> tuple[bytes | None, str | None]:
    """The bytes, and the file's name."""
    if spectrum is None:
        return None, None
    if isinstance(spectrum, str):
        return spectrum[:LARGEST_SPECTRUM + 1].encode(errors="surrogateescape"), None
    if isinstance(spectrum, (bytes, bytearray, memoryview)):
        return unpacked(bytes(spectrum[:LARGEST_SPECTRUM + 1])), None
    if isinstance(spectrum, os.PathLike):
        return read_file(spectrum), os.fspath(spectrum)
    raise TypeError(f"spectrum is SLHA text, a pathlib.Path or None, not {type(spectrum).__name__}")


class Request(NamedTuple):
    """All that a result depends on, with the files read."""

    slha: bytes | None
    source: str | None
    layers: tuple[tuple[str, bytes | None], ...]
    words: tuple[tuple[str, str], ...]
    strict: bool = False


def make_request(spectrum: Spectrum, config: Config, settings: Settings | None,
                 strict: bool = False) -> Request:
    layers: Sequence[Any] = (
        () if config is None else config if isinstance(config, (list, tuple)) else [config])
    slha, source = _text(spectrum)
    if isinstance(spectrum, str) and "\n" not in spectrum and os.path.isfile(spectrum):
        raise TypeError(f"a str is SLHA text; to read the file, give pathlib.Path({spectrum!r})")
    if isinstance(spectrum, str) and spectrum.isidentifier() and preset(spectrum) is not None:
        raise Error(f"{spectrum!r} is a preset, and no spectrum; give config={spectrum!r}")
    return Request(slha, source, tuple(map(_layer, layers)),
                   _words({} if settings is None else settings), bool(strict))


# Evaluators are kept, each with the request that it holds, since they remember the parts of the
# rate that do not depend on the spectrum. pop and append are atomic, so no lock can be held at a
# fork.
_idle: list[tuple[Evaluator, Request | None]] = []


@contextlib.contextmanager
def evaluator_for(request: Request) -> Iterator[Evaluator]:
    """Lends an evaluator. One that an exception leaves in an unknown state is dropped."""
    try:
        evaluator, held = _idle.pop()
    except IndexError:
        evaluator, held = Evaluator(), None
    if held is None or (held.layers, held.words) != (request.layers, request.words):
        evaluator.reset_settings()
        for name, yaml in request.layers:
            evaluator.configure(name, yaml)
        for key, value in request.words:
            evaluator.set(key, value)
    if held is None or (held.slha, held.source) != (request.slha, request.source):
        evaluator.load(request.slha, request.source)
    evaluator.set_strict(request.strict)
    yield evaluator
    _idle.append((evaluator, request))
