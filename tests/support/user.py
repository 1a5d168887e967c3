"""A user at FreeCAD's window: all goes through the toolbar, the selection, and mouse and key events."""

import time

import FreeCAD
import FreeCADGui

from BeltWorkbench.gui.panel import open_panel
from BeltWorkbench.gui.qt import Qt, QtCore, QtGui, QtWidgets


def window():
    return FreeCADGui.getMainWindow()


def shaft(doc, name, x=0.0, y=0.0, diameter=28.0, length=160.0, axis=(0, 0, 1), z=0.0):
    """A cylinder whose middle is at x, y, z."""
    obj = doc.addObject("Part::Cylinder", name)
    obj.Radius, obj.Height = diameter / 2, length
    way = FreeCAD.Vector(*axis).normalize()
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), way)
    obj.Placement = FreeCAD.Placement(FreeCAD.Vector(x, y, z) - way * (length / 2), turn)
    doc.recompute()
    return obj


def wait(seconds=0.0):
    end = time.perf_counter() + seconds
    while True:
        QtWidgets.QApplication.processEvents()
        QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        if time.perf_counter() >= end:
            return
        time.sleep(0.002)


def until(condition, seconds=60):
    end = time.perf_counter() + seconds
    while not condition():
        assert time.perf_counter() < end, "waited in vain"
        wait(0.004)


def pause():
    """Until the open panel has nothing left to do."""
    wait()
    until(lambda: open_panel() is None or not open_panel().is_busy)


def select(*picks):
    """Each is an object, or an object and a sub-name."""
    FreeCADGui.Selection.clearSelection()
    for pick in picks:
        click_on(pick)


def click_on(pick):
    obj, sub = pick if isinstance(pick, tuple) else (pick, "")
    FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, sub)
    wait()


def toolbar_action(command):
    FreeCADGui.activateWorkbench("BeltWorkbench")
    toolbar = window().findChild(QtWidgets.QToolBar, "Belt")
    return next(action for action in toolbar.actions() if action.objectName() == command)


def press(command):
    """Return the panel that the toolbar's button has opened, if any."""
    action = toolbar_action(command)
    until(lambda: FreeCADGui.Command.update() or action.isEnabled(), 5)
    action.trigger()
    wait()
    return open_panel()


def key(widget, code, text="", modifiers=Qt.NoModifier):
    for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
        QtWidgets.QApplication.sendEvent(widget, QtGui.QKeyEvent(kind, code, modifiers, text))


def type_into(field, text):
    """Replace what the field holds, letter by letter."""
    assert field.isEnabled() and not field.isHidden(), f"{field.objectName()} is not offered"
    field.setFocus()
    field.selectAll()
    key(field, Qt.Key_Delete)
    for letter in text:
        key(field, Qt.Key_unknown, letter)
    wait()


def fill(fields, **texts):
    for name, text in texts.items():
        (choose if isinstance(fields[name], QtWidgets.QComboBox) else type_into)(fields[name], str(text))


def choose(box, data):
    index = box.findData(data)
    assert index >= 0 and not box.isHidden(), f"{data} is not offered"
    box.setCurrentIndex(index)
    box.activated.emit(index)
    wait()


def click(widget, point=None):
    point = QtCore.QPointF(widget.rect().center() if point is None else point)
    for kind, held in ((QtCore.QEvent.MouseButtonPress, Qt.LeftButton), (QtCore.QEvent.MouseButtonRelease, Qt.NoButton)):
        on_screen = QtCore.QPointF(widget.mapToGlobal(point.toPoint()))
        event = QtGui.QMouseEvent(kind, point, on_screen, Qt.LeftButton, held, Qt.NoModifier)
        QtWidgets.QApplication.sendEvent(widget, event)
    wait()


def click_button(parent, name):
    click(parent.findChild(QtWidgets.QAbstractButton, name))


def click_row(table, row):
    index = table.model().index(row, 1)
    table.scrollTo(index)
    click(table.viewport(), table.visualRect(index).center())


def _finish(standard_button):
    view = open_panel().form
    while not view.inherits("Gui::TaskView::TaskView"):
        view = view.parentWidget()
    view.findChild(QtWidgets.QDialogButtonBox).button(standard_button).click()
    wait()


def ok():
    _finish(QtWidgets.QDialogButtonBox.Ok)


def cancel():
    _finish(QtWidgets.QDialogButtonBox.Cancel)


def start_drive(command, picks, **texts):
    select(*((obj, "Face1") for obj in picks))
    panel = press(command)
    fill(panel.inputs.fields, **texts)
    return panel


def drives(doc):
    return [obj for obj in doc.Objects if hasattr(obj, "Pulleys")]


def double_click(obj):
    obj.ViewObject.doubleClicked()
    wait()
    return open_panel()


def screenshot():
    wait(0.2)
    return window().screen().grabWindow(window().winId()).toImage()
