"""Every icon draws in FreeCAD's own Qt, whose SVG support is smaller than a browser's."""

import pytest
from PySide import QtGui

from support.processes import CHECKOUT


@pytest.mark.parametrize("path", sorted((CHECKOUT / "icons").glob("*.svg")), ids=lambda path: path.stem)
def test_the_icon_shows_at_toolbar_size(path):
    image = QtGui.QIcon(str(path)).pixmap(24, 24).toImage()
    assert (image.width(), image.height()) == (24, 24)
    painted = sum(image.pixelColor(x, y).alpha() > 127 for x in range(24) for y in range(24))
    assert 0.2 < painted / 24**2 < 0.9
