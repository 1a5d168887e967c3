"""FreeCAD starts a recorded macro with `import NAME`, after the file that registered the command. Hence this name."""

from __future__ import annotations

from typing import Any

import FreeCADGui


def add_command(name: str, command: Any) -> None:
    FreeCADGui.addCommand(name, command)
