"""What a drive says about itself in words."""

from __future__ import annotations

import FreeCAD

from ..outlines import flange_sides, guidance_warning
from ..sizing.drive import FAILED, NOT_RATED, WARNING, Drive
from ..text import mark, tr
from .solution import Solved

_VERDICTS = {
    FAILED: mark("Failed: {message}"),
    NOT_RATED: mark("Not rated: {message}"),
    WARNING: mark("Warning: {message}"),
}


def status_of(drive: Drive) -> str:
    """OK or not, and then the checks that are not passed, the worst first."""
    lines = [
        tr(verdict).format(message=check.message)
        for status, verdict in _VERDICTS.items()
        for check in drive.checks
        if check.status == status
    ]
    return "\n".join([tr("OK"), *lines] if drive.ok else lines)


def notes_of(solved: Solved) -> list[str]:
    drive, inputs = solved.drive, solved.inputs
    notes = [*drive.notes, guidance_warning(drive, flange_sides(drive, inputs.flanges))]
    for number, pulley in zip(solved.solution.numbers, drive.pulleys, strict=True):
        axis = solved.geometry.axes.get(number)
        if axis and axis.reach:
            center = solved.geometry.frame.multVec(FreeCAD.Vector(*pulley.center))
            beyond = abs((center - axis.point).dot(axis.direction)) - axis.reach
            if beyond > 1e-6:
                message = tr("The middle of pulley {number} lies {distance:.4g} mm beyond the end of {pick}.")
                notes.append(message.format(number=number, distance=beyond, pick=axis.title))
    by_weight = inputs.options.get("tensioning", "slide") != "slide"
    if by_weight and solved.geometry.is_level and "gravity" not in inputs.options:
        notes.append(
            tr("The shafts stand along the global Z, so gravity is taken along the drive's -y. Check Gravity.")
        )
    return [note for note in notes if note]
