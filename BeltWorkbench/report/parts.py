"""The report's parts list."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..sizing.drive import Drive, Pulley
from ..text import tr
from .markup import Html, amount, number, section, table, tag
from .words import word

if TYPE_CHECKING:
    from ..outlines import PulleyPlan


def parts_list(drive: Drive, names: Sequence[Html], plans: Sequence[PulleyPlan | None]) -> Html:
    rows = [(word(drive.family), tag("b", drive.designation), _belt(drive))]
    for name, pulley, plan in zip(names, drive.pulleys, plans or [None] * len(names), strict=True):
        rows.append((name, tag("b", pulley.designation), ", ".join(_rim(pulley) + (_body(plan) if plan else []))))
    return section(tr("Parts list"), table((tr("Part"), tr("Order as"), tr("Details")), rows), style="parts")


def _belt(drive: Drive) -> str:
    details = [
        tr("{system} length {length}").format(system=word(system), length=amount(length, "mm"))
        for system, length in drive.lengths
    ]
    width = tr("width of the set {width}") if drive.count > 1 and drive.family != "ribbed" else tr("width {width}")
    details.append(width.format(width=amount(drive.width, "mm")))
    if drive.thickness:
        details.append(tr("thickness {thickness}").format(thickness=amount(drive.thickness, "mm")))
    if drive.belt_teeth:
        details.append(tr("{teeth} teeth").format(teeth=drive.belt_teeth))
    return ", ".join(details)


def _rim(pulley: Pulley) -> list[str]:
    details = [
        tr("pitch Ø {diameter}").format(diameter=amount(pulley.pitch_diameter, "mm")),
        tr("outside Ø {diameter}").format(diameter=amount(pulley.outside_diameter, "mm")),
        tr("face width {width}").format(width=amount(pulley.rim.face_width, "mm")),
    ]
    if pulley.groove_angle and not pulley.rim.plain:
        details.append(tr("groove angle {angle}").format(angle=amount(pulley.groove_angle, "°")))
    if pulley.rim.crown:
        details.append(tr("crown {height}").format(height=amount(pulley.rim.crown, "mm")))
    return details


def _body(plan: PulleyPlan) -> list[str]:
    return [
        word(plan.body),
        tr("bore {bore}").format(bore=amount(plan.bore, "mm")),
        f"{number(plan.mass, 3)}\u00a0kg",
    ]
