"""Runs a script inside FreeCAD as Python would: as __main__, with arguments, a traceback and an exit status.

FreeCAD itself imports a script as a module, takes its arguments for files to open, and exits with 0 after an error.
So the script and its arguments come in BELT_LAUNCH, separated by the ASCII unit separator.
"""

import faulthandler
import os
import sys
import traceback
from pathlib import Path

import FreeCAD

# Taken out of the environment, so that a FreeCAD which the script starts does not inherit them.
ARGUMENTS = os.environ.pop("BELT_LAUNCH").split("\x1f")
FINISHED = Path(os.environ.pop("BELT_LAUNCH_FINISHED"))
STAY_OPEN = bool(os.environ.pop("BELT_LAUNCH_STAY_OPEN", ""))


def run_script() -> int:
    sys.argv = ARGUMENTS
    script = Path(ARGUMENTS[0]).resolve()
    sys.path.insert(0, str(script.parent))
    try:
        # Not runpy: it replaces the module __main__, where FreeCAD's own commands look for App and Gui.
        exec(compile(script.read_bytes(), script, "exec"), {"__name__": "__main__", "__file__": str(script)})
    except SystemExit as stop:
        if stop.code is None or isinstance(stop.code, int):
            return int(stop.code or 0)
        print(stop.code, file=sys.stderr)
        return 1
    except BaseException:
        traceback.print_exc()
        return 1
    return 0


def main() -> None:
    # The window sends Python's output to its report view, and freecadcmd may have opened it as ASCII.
    own_streams = sys.stdout, sys.stderr
    with (
        open(1, "w", buffering=1, encoding="utf-8", closefd=False) as sys.stdout,
        open(2, "w", buffering=1, encoding="utf-8", errors="backslashreplace", closefd=False) as sys.stderr,
    ):
        faulthandler.enable(2)
        status = run_script()
    sys.stdout, sys.stderr = own_streams
    FINISHED.touch()
    if status or not STAY_OPEN:
        # An orderly exit would ask about unsaved documents, and would lose the status.
        os._exit(status)


def fill_the_screen() -> None:
    """Xvfb has no window manager to maximise the window."""
    window = FreeCADGui.getMainWindow()
    window.setGeometry(window.screen().geometry())


if FreeCAD.GuiUp:
    import FreeCADGui
    from PySide import QtCore

    if not STAY_OPEN:
        QtCore.QTimer.singleShot(0, fill_the_screen)
    # FreeCAD finishes its own start in timers, which must come first.
    QtCore.QTimer.singleShot(300, main)
else:
    main()
