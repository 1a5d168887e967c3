"""Where each pulley's solid stands in the drive's frame."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..catalog.sections import TimingSection
from ..mechanics.vectors import Vector, cross, scaled, square_to, unit
from ..sizing.drive import Drive, Pulley
from .course import bends_of
from .meshing import Track, groove_bearings, tooth_spacing

_UP = (0.0, 0.0, 1.0)


class Frame(NamedTuple):
    origin: Vector
    x: Vector
    z: Vector

    @property
    def y(self) -> Vector:
        return cross(self.z, self.x)


def pulley_frames(drive: Drive) -> tuple[Frame, ...]:
    """Timing pulleys are turned so that their grooves take the belt's teeth. Parallel pulleys all face +z."""
    if not isinstance(drive.section, TimingSection):
        return tuple(map(_frame, drive.pulleys))
    track = Track(bends_of(drive))
    bearings = groove_bearings(drive, track, tooth_spacing(drive, track, drive.section.pitch))
    return tuple(
        Frame(pulley.center, (math.cos(bearing), math.sin(bearing), 0.0), _UP)
        for pulley, bearing in zip(drive.pulleys, bearings, strict=True)
    )


def _frame(pulley: Pulley) -> Frame:
    z = scaled(pulley.axis, -1.0) if pulley.axis[2] < -1e-9 else pulley.axis
    return Frame(pulley.center, unit(square_to((1.0, 0.0, 0.0) if abs(z[0]) < 0.9 else _UP, z)), z)
