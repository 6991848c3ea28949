"""Turns the program's advice into Python's."""

from __future__ import annotations

import functools
import re

_WORD = r"[\w.+-]*\w"
_OPTION = re.compile(rf"-m\s+({_WORD})|-s\s+({_WORD})=({_WORD})")
_OPTIONS = re.compile(rf"(?<!\S)(?:{_OPTION.pattern})(?:\s+(?:{_OPTION.pattern}))*")
_PHRASES = [(re.compile(old.replace(" ", r"\s+")), new) for old, new in [
    (r"add with -s or -c\b", "add to settings or config"),
    (r"leave out -n\b", "give a spectrum"),
    (r"give each its own -c\b", "give config a list of files"),
    (r"use --stream\b", "give it to evaluate_many as one stream"),
    (r"(?<!\S)-c (\w+)", r'config="\1"')]]


def _literal(word: str) -> str:
    if word in ("true", "false"):
        return word.capitalize()
    return word if word.isdigit() else f'"{word}"'


def _settings(options: re.Match[str]) -> str:
    pairs = (f'"{key or "imod"}": {_literal(imod or value)}'
             for imod, key, value in _OPTION.findall(options[0]))
    return "settings={" + ", ".join(pairs) + "}"


@functools.lru_cache(maxsize=256)
def for_python(message: str) -> str:
    if " -" not in message:
        return message
    for phrase, replacement in _PHRASES:
        message = phrase.sub(replacement, message)
    return _OPTIONS.sub(_settings, message)
