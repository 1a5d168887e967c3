"""The cross-sections of belts, as counter-clockwise loops: x from the pitch line towards the back, y across."""

from __future__ import annotations

import math

from ..catalog.sections import RibbedSection, RoundSection, TimingSection, VSection
from ..errors import BeltError
from ..sizing.drive import Drive, Rim
from ..text import tr
from .curves import Node, circle, rounded
from .remarks import Remarks
from .rims import CORD_PITCH, places, rib_peak

Loop = tuple[Node, ...]


def belt_sections(drive: Drive, remarks: Remarks) -> tuple[Loop, ...]:
    """One loop for each separate belt. A timing belt's is its back, without the teeth."""
    section, rims = drive.section, [pulley.rim for pulley in drive.pulleys if not pulley.rim.plain]
    if isinstance(section, VSection):
        return _v_belts(section, rims)
    if isinstance(section, RibbedSection):
        remarks.estimated(tr("Height and tip of the belt's ribs"))
        return (_ribbed(section, rims[0].count),)
    if isinstance(section, RoundSection):
        return tuple(circle(0.0, y, section.cord / 2) for y in places(rims[0].count, CORD_PITCH * section.cord))
    if isinstance(section, TimingSection):
        low, high = -section.pitch_offset, _timing_back(section, drive.double_sided, remarks)
    else:
        high = (drive.thickness or 0.0) / 2
        low = -high
    edge = drive.width / 2
    return (((high, -edge, 0.0), (high, edge, 0.0), (low, edge, 0.0), (low, -edge, 0.0)),)


def _timing_back(section: TimingSection, double_sided: bool, remarks: Remarks) -> float:
    if double_sided:
        return section.pitch_offset
    if section.thickness and section.tooth_height:
        return section.thickness - section.tooth_height - section.pitch_offset
    message = tr("The thickness of the {profile} belt is not in the catalogue; it is drawn thinner than it is.")
    remarks.notes.append(message.format(profile=section.profile))
    return section.pitch_offset


def _v_belts(section: VSection, rims: list[Rim]) -> tuple[Loop, ...]:
    """The belt as it is seated: as wide as the grooves on the reference line, and nowhere wider than any of them."""
    slopes = [math.tan(math.radians((rim.groove_angle or 0.0) / 2)) for rim in rims]
    line, half = (rims[0].diameter - rims[0].pitch_diameter) / 2, section.groove_width / 2
    above, below = section.top_to_datum, section.height - section.top_to_datum
    upward = -max(slopes) if section.group == "hexagonal" else min(slopes)
    reach = section.groove_above if section.group == "banded" else above
    flank = [(line + reach, half + upward * reach), (line, half), (line - below, half - max(slopes) * below)]
    if not reach or upward == max(slopes):
        del flank[1]
    if flank[-1][1] <= 0:
        message = tr("The {profile} belt cannot be drawn: it is too high for the width and angle of its groove.")
        raise BeltError(message.format(profile=section.profile))
    rib = flank + [(x, -y) for x, y in reversed(flank)]
    ribs = [tuple((x, middle + y, 0.0) for x, y in rib) for middle in places(rims[0].count, section.groove_pitch)]
    if reach == above:
        return tuple(ribs)
    edge = ribs[-1][0][1]
    return (((line + above, -edge, 0.0), (line + above, edge, 0.0), *(node for rib in ribs[::-1] for node in rib)),)


def _ribbed(section: RibbedSection, count: int) -> Loop:
    """The flanks lie on the pulley's. Tips and valleys are rounded so that they stay clear of it."""
    angle, half = math.radians(section.groove_angle / 2), section.rib_pitch / 2
    peak = rib_peak(section) - section.pitch_offset
    apex, tip = peak - half / math.tan(angle), -section.pitch_offset - section.rib_height
    back, radius = tip + section.height, (tip - apex) / (1 / math.sin(angle) - 1)
    if back <= peak or not 0 < radius * math.cos(angle) < half - section.tip_radius / 2:
        message = tr("The ribs of {profile} cannot be drawn: check their pitch, angle, radii and height.")
        raise BeltError(message.format(profile=section.profile))
    corners = [(peak, count * half, 0.0)]
    for middle in reversed(places(count, section.rib_pitch)):
        corners += [(apex, middle, radius), (peak, middle - half, section.tip_radius / 2)]
    return ((back, -count * half, 0.0), (back, count * half, 0.0), *rounded(corners))
