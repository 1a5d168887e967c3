"""Where the icons and the translations are."""

from __future__ import annotations

import os

_HERE = os.path.dirname(os.path.abspath(__file__))
ICONS = os.path.normpath(os.path.join(_HERE, "..", "..", "icons"))
TRANSLATIONS = os.path.join(_HERE, "translations")


def icon_path(name: str) -> str:
    return os.path.join(ICONS, name + ".svg")
