"""Names as people type them."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Iterable

from ..text import tr

_FILLERS = re.compile(r"[\s_\-‐-―]")


def plain_name(name: str) -> str:
    """Case, spaces, hyphens and underscores do not matter in a name, nor does the decimal sign."""
    return _FILLERS.sub("", unicodedata.normalize("NFKC", name)).casefold().replace(",", ".")


def close_names(name: str, known: Iterable[str], likeness: float = 0.6) -> list[str]:
    names = {plain_name(item): item for item in known}
    return [names[key] for key in difflib.get_close_matches(plain_name(name)[:40], names, 3, likeness)]


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence to append to a message, or nothing."""
    close = close_names(name, known)
    return " " + tr("Did you mean {names}?").format(names=", ".join(close)) if close else ""
