"""The running face of a friction pulley, as a chain of (radius, z) from its back to its front."""

from __future__ import annotations

import math

from ..catalog.sections import RibbedSection, RoundSection, VSection
from ..errors import BeltError
from ..sizing.drive import Rim
from ..text import tr
from .curves import Node, rounded
from .remarks import Remarks

CORD_PITCH = 1.6  # between round-belt grooves, in cord diameters
_CORD_SEAT, _CORD_FLARE = 0.52, math.radians(15)  # the groove's radius in cord diameters; each wall's lean
_BROKEN_EDGE = 0.04  # radius, as a share of the groove's width

Corner = tuple[float, float, float]


def running_face(rim: Rim, remarks: Remarks) -> list[Node]:
    section, outside, edge = rim.section, rim.outside_diameter / 2, rim.face_width / 2
    if not rim.plain and isinstance(section, VSection):
        corners = _v_grooves(rim, section)
    elif not rim.plain and isinstance(section, RibbedSection):
        corners = _ribs(rim, section)
    elif not rim.plain and isinstance(section, RoundSection):
        corners = _cord_grooves(rim, section)
        remarks.estimated(tr("Groove for a round belt"))
    else:
        return [(outside - rim.crown, -edge, 4 * math.atan(rim.crown / edge)), (outside - rim.crown, edge, 0.0)]
    nodes = rounded([(outside, -edge, 0.0), *corners, (outside, edge, 0.0)])
    if any(following[1] - node[1] < 1e-4 for node, following in zip(nodes, nodes[1:], strict=False)):
        message = tr("The grooves of {profile} cannot be drawn: check their width, depth, angle, pitch and edge.")
        raise BeltError(message.format(profile=section.profile))
    return nodes


def places(count: int, pitch: float) -> list[float]:
    """The middles of `count` grooves, about z = 0."""
    return [(index - (count - 1) / 2) * pitch for index in range(count)]


def rib_peak(section: RibbedSection) -> float:
    """How far above the effective line the flanks of two grooves would meet."""
    return section.tip_radius * (1 / math.sin(math.radians(section.groove_angle / 2)) - 1)


def _v_grooves(rim: Rim, section: VSection) -> list[Corner]:
    outside, root = rim.outside_diameter / 2, rim.root_diameter / 2
    slope = math.tan(math.radians((rim.groove_angle or 0.0) / 2))
    mouth = section.groove_width / 2 + slope * section.groove_above
    floor = mouth - slope * (outside - root)
    land = min(section.groove_edge, section.groove_pitch / 2 if rim.count > 1 else math.inf) - mouth
    radius = max(0.0, min(_BROKEN_EDGE * section.groove_width, land, floor))
    groove = ((outside, -mouth), (root, -floor), (root, floor), (outside, mouth))
    return [(r, middle + z, radius) for middle in places(rim.count, section.groove_pitch) for r, z in groove]


def _ribs(rim: Rim, section: RibbedSection) -> list[Corner]:
    outside, slope = rim.outside_diameter / 2, math.tan(math.radians(section.groove_angle / 2))
    peak, half = outside + rib_peak(section), section.rib_pitch / 2
    corners = []
    for middle in places(rim.count, section.rib_pitch):
        corners += [(peak - half / slope, middle, section.root_radius), (peak, middle + half, section.tip_radius)]
    end = rim.count * half - slope * (peak - outside)
    return [(outside, -end, section.tip_radius), *corners[:-1], (outside, end, section.tip_radius)]


def _cord_grooves(rim: Rim, section: RoundSection) -> list[Corner]:
    outside, seat = rim.outside_diameter / 2, _CORD_SEAT * section.cord
    apex = rim.root_diameter / 2 + seat - seat / math.sin(_CORD_FLARE)
    mouth, radius = (outside - apex) * math.tan(_CORD_FLARE), 2 * _BROKEN_EDGE * section.cord
    groove = ((outside, -mouth, radius), (apex, 0.0, seat), (outside, mouth, radius))
    return [(r, middle + z, size) for middle in places(rim.count, CORD_PITCH * section.cord) for r, z, size in groove]
