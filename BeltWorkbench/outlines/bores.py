"""The bore of a pulley, with what fastens it to the shaft."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..catalog import shapes
from ..catalog.records import RECALLED, Source, citation
from ..catalog.shapes import SetScrew
from ..errors import BeltError
from ..text import tr
from .curves import Pattern
from .options import PulleyOptions
from .remarks import Remarks

_SHAFTS = (1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 25, 30, 35, 40, 50, 60, 70, 80, 100, 120, 140, 160, 180, 200)
_FLAT_DEPTH = 0.1  # of the shaft's diameter, as on the 5 mm shaft of a stepper motor
_BUSH_SLOPE = math.tan(math.radians(4))


class Bore(NamedTuple):
    """A keyway, a flat or a set screw lies on +y."""

    shaft: float  # diameter
    radius: float  # with the clearance; at a taper bush's large end
    reach: float  # of the farthest corner from the axis
    outline: Pattern | None = None  # None for a round one
    screw: SetScrew | None = None
    bush_length: float = 0.0
    slope: float = 0.0


def least_wall(shaft: float) -> float:
    return max(0.4, 0.05 * shaft)


def plan_bore(options: PulleyOptions, root_radius: float, width: float, remarks: Remarks) -> Bore:
    shaft = options.bore or _usual_shaft(2 * root_radius, options.fastening)
    radius = shaft / 2 + options.clearance
    if options.fastening == "keyway":
        bore = _keyed(shaft, radius, options.clearance, remarks)
    elif options.fastening == "D-flat":
        flat = radius - _FLAT_DEPTH * shaft
        message = tr("The D-flat measures {size:.4g} mm across. Shafts differ: check yours.")
        remarks.notes.append(message.format(size=radius + flat))
        bore = Bore(shaft, radius, radius, _cut_circle(radius, math.sqrt(radius**2 - flat**2), ()))
    elif options.fastening == "set screw":
        screw = next((row for row in shapes.set_screws() if shaft <= row.bore_up_to), shapes.set_screws()[-1])
        remarks.sources.append(screw.cite(tr("Size of the set screw")))
        message = tr("The hole for the {name} set screw is drawn at its tap drill, {drill:g} mm.")
        remarks.notes.append(message.format(name=screw.name, drill=screw.tap_drill))
        if screw.tap_drill > 0.9 * shaft:
            raise BeltError(tr("A bore of {bore:g} mm is too small for a set screw.").format(bore=shaft))
        bore = Bore(shaft, radius, radius, screw=screw)
    elif options.fastening == "taper bush":
        bore = _bushed(shaft, root_radius, options.hub_length or width, options.clearance, remarks)
    else:
        bore = Bore(shaft, radius, radius)
    if bore.reach + least_wall(shaft) > root_radius:
        message = tr(
            "A bore of {bore:g} mm leaves no wall: it needs {needed:.4g} mm under the belt or the grooves, and the "
            "pulley has {root:.4g} mm. Take a smaller bore, another fastening or a larger pulley."
        )
        raise BeltError(message.format(bore=shaft, needed=2 * (bore.reach + least_wall(shaft)), root=2 * root_radius))
    return bore


def _usual_shaft(root: float, fastening: str) -> float:
    least = {"keyway": 6, "set screw": 2, "taper bush": 10}.get(fastening, min(1, root / 4))
    return float(max([least, *(size for size in _SHAFTS if size <= min(0.47 * root, 2.3 * math.sqrt(root)))]))


def _cut_circle(radius: float, half_width: float, corners: tuple[tuple[float, float], ...]) -> Pattern:
    """A circle whose top, over twice `half_width`, is replaced by lines through `corners`."""
    angle = math.asin(half_width / radius)
    y = radius * math.cos(angle)
    return Pattern(((-half_width, y, math.tau - 2 * angle), (half_width, y, 0.0), *((*at, 0.0) for at in corners)))


def _keyed(shaft: float, radius: float, clearance: float, remarks: Remarks) -> Bore:
    rows = shapes.keyways()
    if not rows[0].shaft_over <= shaft <= rows[-1].shaft_up_to:
        message = tr("DIN 6885 keyways are tabled for a bore of {least:g} to {most:g} mm, not {bore:g} mm.")
        raise BeltError(message.format(least=rows[0].shaft_over, most=rows[-1].shaft_up_to, bore=shaft))
    key = next(row for row in rows if shaft <= row.shaft_up_to)
    remarks.sources.append(key.cite(tr("Keyway")))
    side, top = key.width / 2 + clearance, radius + key.hub_depth
    return Bore(shaft, radius, math.hypot(side, top), _cut_circle(radius, side, ((side, top), (-side, top))))


def _bushed(shaft: float, root_radius: float, length: float, clearance: float, remarks: Remarks) -> Bore:
    rows = [row for row in shapes.taper_bushes() if row.min_bore <= shaft <= row.max_bore]
    if not rows:
        message = tr("Taper bushes are tabled for a bore of {least:g} to {most:g} mm, not {bore:g} mm.")
        least, most = shapes.taper_bushes()[0].min_bore, shapes.taper_bushes()[-1].max_bore
        raise BeltError(message.format(least=least, most=most, bore=shaft))
    # Of the bushes that leave a sound hub, the one nearest to the pulley's width.
    sound = [row for row in rows if 0.75 * row.large_end <= root_radius] or rows[:1]
    bush = min(sound, key=lambda row: abs(row.length - length))
    remarks.sources.append(bush.cite(tr("Taper bush {name}").format(name=bush.name)))
    remarks.sources.append(Source(tr("Taper of the bush, 8°"), citation("USUAL"), RECALLED))
    message = tr("The seat is for taper bush {name}. Its screw holes are not drawn: take them from the maker.")
    remarks.notes.append(message.format(name=bush.name))
    radius = bush.large_end / 2 + clearance
    return Bore(shaft, radius, radius, bush_length=bush.length, slope=_BUSH_SLOPE)
