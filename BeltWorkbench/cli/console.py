"""Writing to a console that may lack our symbols, or may have gone away."""

from __future__ import annotations

import os
import sys
import unicodedata
from typing import TextIO

from ..errors import BeltError
from ..text import tr

_SPELLINGS = {"°": " deg", "·": "*", "×": "x", "Ø": "D", "−": "-", "–": "-", "±": "+-", "≤": "<=", "≥": ">=", "→": "->"}


def say(text: str) -> None:
    """Print to standard output. A reader that has stopped reading, as `head` does, is no error."""
    try:
        _write(sys.stdout, text)
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        if not isinstance(error, BrokenPipeError) and not (os.name == "nt" and error.errno == 22):
            raise BeltError(tr("The output cannot be written: {cause}.").format(cause=error.strerror)) from None


def complain(text: str) -> None:
    try:
        _write(sys.stderr, text)
    except OSError:
        return


def _write(stream: TextIO | None, text: str) -> None:
    if stream is None:  # started with the stream closed
        return
    encoding = getattr(stream, "encoding", None) or "utf-8"
    try:
        stream.write("".join(_encodable(letter, encoding) for letter in text) + "\n")
        stream.flush()
    except OSError:
        # Python flushes again on exit, and would print a traceback and change the exit code.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        raise


def _encodable(letter: str, encoding: str) -> str:
    try:
        letter.encode(encoding)
    except UnicodeEncodeError:
        decomposed = unicodedata.normalize("NFKD", letter)
        name = unicodedata.name(decomposed[0], "")
        greek = name.split()[-1].lower() if name.startswith("GREEK") else ""
        return _SPELLINGS.get(letter) or greek or decomposed.encode("ascii", "ignore").decode() or "?"
    return letter
