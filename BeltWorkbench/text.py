"""Translation of user-facing text, without Qt: the window installs its translator here."""

from __future__ import annotations

from collections.abc import Callable

_translator: Callable[[str], str] | None = None


def tr(text: str) -> str:
    """Return `text` in the user's language. Pass a literal, and `.format` by name afterwards."""
    return _translator(text) if _translator else text


def mark(text: str) -> str:
    """Mark a literal for translation where it is defined at import; `tr` it where it is shown."""
    return text


def set_translator(translator: Callable[[str], str] | None) -> None:
    global _translator
    _translator = translator
