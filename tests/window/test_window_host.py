"""The window host that scripts/test provides."""

import FreeCADGui
from PySide import QtCore


def test_the_window_fills_a_small_laptop_screen():
    window = FreeCADGui.getMainWindow()
    assert window.isVisible()
    assert (window.width(), window.height()) == (1366, 768)


def test_tests_run_inside_the_event_loop():
    assert QtCore.QThread.currentThread().loopLevel() > 0
