"""The pieces that the panels are put together from."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from html import escape
from typing import Any

from ..sizing.drive import FAILED, NOT_RATED, OK, WARNING
from .display import localised
from .fields import FlagField, plain_tip
from .qt import Qt, QtCore, QtWidgets

PROMPT = "prompt"
# Each is dark enough for white text, so a badge reads the same in light and dark themes.
COLOURS = {OK: "#2e7d32", WARNING: "#946200", FAILED: "#c62828", NOT_RATED: "#6a4fa3", PROMPT: "#1f5fa8"}


class Rows(QtWidgets.QWidget):
    """Fields under one another, each with its title."""

    def __init__(self, fields: Iterable[Any] = ()) -> None:
        super().__init__()
        self.grid = QtWidgets.QGridLayout(self)
        self.grid.setContentsMargins(2, 2, 2, 4)
        self.grid.setVerticalSpacing(3)
        self.grid.setColumnStretch(0, 4)
        self.grid.setColumnStretch(1, 5)
        for field in fields:
            self.add(field)

    def add(self, field: Any) -> None:
        if isinstance(field, FlagField):
            self.add_wide(field)
            return
        field.caption = text_label(field.title)
        field.caption.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Preferred)
        field.caption.setToolTip(field.toolTip())
        line = self.grid.rowCount()
        self.grid.addWidget(field.caption, line, 0)
        self.grid.addWidget(field, line, 1)

    def add_wide(self, item: Any) -> None:
        add = self.grid.addLayout if isinstance(item, QtWidgets.QLayout) else self.grid.addWidget
        add(item, self.grid.rowCount(), 0, 1, 2)


def offer_field(field: Any, offered: bool) -> None:
    """A field that does not apply is hidden, and what it holds does not count."""
    if offered != is_offered(field):
        field.is_withdrawn = not offered
        for widget in (field, getattr(field, "caption", field)):
            widget.setVisible(offered)


def is_offered(field: Any) -> bool:
    return not getattr(field, "is_withdrawn", False)


def values_of(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {name: field.value for name, field in fields.items() if is_offered(field) and field.value is not None}


def faulty(fields: Iterable[Any]) -> list[Any]:
    return [field for field in fields if is_offered(field) and field.problem]


class Fold(QtWidgets.QWidget):
    """A heading that shows and hides its content."""

    def __init__(self, name: str, title: str, content: Any, is_open: bool = False) -> None:
        super().__init__()
        self.setObjectName(name + " fold")
        self._title, self._content = title, content
        self.heading = QtWidgets.QToolButton()
        self.heading.setStyleSheet("QToolButton { border: none; background: none; font-weight: bold; padding: 1px; }")
        self.heading.setToolButtonStyle(Qt.ToolButtonTextOnly)
        self.heading.clicked.connect(lambda *_: self.set_open(content.isHidden()))
        self._note = ""
        self.setLayout(column(self.heading, content, spacing=0))
        self.set_open(is_open)

    def set_open(self, is_open: bool) -> None:
        self._content.setHidden(not is_open)
        self.set_note(self._note)

    def set_note(self, note: str) -> None:
        """What is worth knowing of the content while it is folded away."""
        self._note = note
        self.heading.setText(f"{'▸' if self._content.isHidden() else '▾'} {self._title}" + f" ({note})" * bool(note))


def reveal(field: Any) -> None:
    """Open the folds around `field`, scroll to it and give it the keyboard."""
    widget = field
    while (widget := widget.parentWidget()) is not None:
        if isinstance(widget, Fold):
            widget.set_open(True)
        elif isinstance(widget, QtWidgets.QScrollArea):
            QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.LayoutRequest)
            widget.ensureWidgetVisible(field)
            break
    field.setFocus()


class Verdict(QtWidgets.QWidget):
    """A coloured headline over a few lines. Its height is fixed, so that nothing jumps under the pointer."""

    def __init__(self, lines: int) -> None:
        super().__init__()
        self.status = ""
        self.headline = text_label()
        self.headline.setWordWrap(False)
        self.headline.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.details = QtWidgets.QTextBrowser()
        self.details.document().setDocumentMargin(3)
        self.details.setFocusPolicy(Qt.ClickFocus)
        self.details.setFixedHeight(lines * self.fontMetrics().lineSpacing() + 12)
        self.setLayout(column(self.headline, self.details, spacing=0))

    def tell(self, status: str, headline: str, lines: Iterable[str]) -> None:
        """`lines` are HTML."""
        if status != self.status:
            style = "QLabel {{ background: {}; color: white; font-weight: bold; padding: 3px; }}"
            self.headline.setStyleSheet(style.format(COLOURS[status]))
        self.status = status
        self.headline.setText(headline)
        self.details.setHtml("<br>".join(lines))

    def text(self) -> str:
        return f"{self.headline.text()}\n{self.details.toPlainText()}"


def html_of(message: object) -> str:
    return escape(localised(str(message)))


def badge(status: str, text: str) -> str:
    return f'<span style="background: {COLOURS[status]}; color: white">&nbsp;{escape(text)}&nbsp;</span>'


def text_label(text: str = "", is_html: bool = False) -> Any:
    label = QtWidgets.QLabel(text)
    label.setTextFormat(Qt.RichText if is_html else Qt.PlainText)
    label.setWordWrap(True)
    return label


def button(name: str, text: str, tip: str, action: Callable[[], Any], kind: Any = QtWidgets.QPushButton) -> Any:
    widget = kind()
    widget.setObjectName(name)
    widget.setText(text)
    widget.setToolTip(plain_tip(tip))
    if kind is QtWidgets.QPushButton:
        widget.setAutoDefault(False)  # Enter belongs to OK
        widget.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
    widget.clicked.connect(lambda *_: action())
    return widget


def column(*items: Any, spacing: int = 4) -> Any:
    layout = QtWidgets.QVBoxLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    for item in items:
        (layout.addLayout if isinstance(item, QtWidgets.QLayout) else layout.addWidget)(item)
    return layout


class Remainder(QtWidgets.QScrollArea):
    """Fills what is left of the task view's height, so that what stands above it never scrolls away."""

    def __init__(self, *folds: Any) -> None:
        super().__init__()
        content = QtWidgets.QWidget()
        content.setLayout(column(*folds, spacing=1))
        content.layout().addStretch()
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QtWidgets.QFrame.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.NoFocus)
        self._outer: Any = None
        self._later = QtCore.QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._fill)

    def showEvent(self, event: Any) -> None:
        outer = self.parentWidget()
        while outer is not None and not outer.inherits("QScrollArea"):
            outer = outer.parentWidget()
        if outer is not None and self._outer is None:
            self._outer = outer
            outer.installEventFilter(self)
        self._later.start()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.Resize and watched is getattr(self, "_outer", None):
            self._later.start()
        return bool(super().eventFilter(watched, event))

    def _fill(self) -> None:
        if self._outer is not None:
            content = self._outer.widget()
            above = self.mapTo(content, QtCore.QPoint()).y()
            self.setFixedHeight(max(self._outer.viewport().height() - above - _BELOW, _LEAST_HEIGHT))


_BELOW, _LEAST_HEIGHT = 24, 160  # pixels: the margins of FreeCAD's task box, and what is still worth scrolling in
