"""Qt 5 or Qt 6, through FreeCAD's own PySide wrapper."""

from __future__ import annotations

from PySide import QtCore, QtGui, QtSvg

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 has the widgets in QtGui
    QtWidgets = QtGui

Qt = QtCore.Qt

__all__ = ["Qt", "QtCore", "QtGui", "QtSvg", "QtWidgets"]
