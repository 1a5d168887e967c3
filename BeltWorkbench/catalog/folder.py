"""Where the user's own catalogues are. Apart from `library`, so that FreeCAD's start need not load that."""

from __future__ import annotations

import os
from pathlib import Path

_user_folder: Path | None = None


def set_user_folder(path: str | os.PathLike[str] | None) -> None:
    global _user_folder
    _user_folder = None if path is None else Path(path)


def user_folder() -> Path | None:
    return _user_folder
