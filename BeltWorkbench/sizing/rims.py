"""The rim of a pulley that belongs to no drive."""

from __future__ import annotations

import math
from typing import Any

from ..catalog.library import catalog_for, family_named
from ..catalog.names import plain_name
from ..catalog.records import ESTIMATED
from ..catalog.sections import TimingSection
from ..errors import BeltError
from ..text import tr
from ..units import bounded
from .drive import Rim
from .families import belts_of
from .families.base import Belt
from .options import read_options
from .request import OPTIONS, PULLEY_OPTIONS, Request

CUSTOM = "custom"
_USUAL_PROFILES = {"flat": "LT10", "v": "SPA", "timing": "T5", "ribbed": "PJ", "round": "PU85A-6"}


def lone_rim(
    profile: str,
    diameter: Any = None,
    teeth: Any = None,
    width: Any = None,
    count: Any = None,
    groove_angle: Any = None,
    module: Any = None,
    tooth_depth: Any = None,
    tooth_angle: Any = None,
    catalog: Any = None,
) -> Rim:
    """The rim for a profile, a family's usual profile, or "custom": a trapezoidal tooth from `module`.

    `width` is the belt's. What is left out gets a usual size.
    """
    size = read_options(PULLEY_OPTIONS, {"diameter": diameter, "teeth": teeth})
    if len(size) > 1:
        raise BeltError(tr("Give a pulley its diameter or its teeth, not both."))
    request = Request(**read_options(OPTIONS, {"width": width, "count": count, "groove_angle": groove_angle}))
    library, family = catalog_for(catalog), family_named(profile)
    named_custom = isinstance(profile, str) and plain_name(profile) == CUSTOM
    if named_custom or (family == "timing" and module is not None):
        section: Any = _custom_section(module, tooth_depth, tooth_angle)
    elif (module, tooth_depth, tooth_angle) != (None, None, None):
        raise BeltError(tr('module, tooth_depth and tooth_angle belong to the profile "custom".'))
    else:
        section = library.section(_USUAL_PROFILES.get(family or "", profile))
    belts = belts_of(section, request, library)
    chosen = belts[0].diameter_for(size.get("diameter"), size.get("teeth")) or _usual_diameter(belts[0])
    belt = next(belt for belt in belts if belt.suits(chosen))
    amounts = belt.amounts()
    return checked(belt.rim(chosen, amounts[min(len(amounts) - 1, belt.amount_name == "width")]))


def checked(rim: Rim) -> Rim:
    if rim.root_diameter < 0.2 * rim.diameter:
        message = tr("A pulley of {diameter:g} mm is too small for the grooves of {profile}. Take a larger one.")
        raise BeltError(message.format(diameter=rim.diameter, profile=rim.section.profile))
    return rim


def _usual_diameter(belt: Belt) -> float:
    sizes, wanted = belt.stock_diameters(), 1.25 * belt.small_pulleys()[0]
    return next((size for size in sizes if size >= wanted and not belt.oddness(size)), wanted)


def _custom_section(module: Any, depth: Any, angle: Any) -> TimingSection:
    """The proportions are those of the T profiles: a tooth a quarter of the pitch deep, on a back of a fifth."""
    if module is None:
        raise BeltError(tr("A custom tooth needs its module."))
    pitch = math.pi * bounded(module, "length", "module", 0.2, 30)
    height = pitch / 4 if depth is None else bounded(depth, "length", "tooth_depth", pitch / 50, 0.6 * pitch)
    return TimingSection(
        profile=CUSTOM,
        pitch=pitch,
        pitch_offset=0.085 * pitch,
        thickness=height + pitch / 5,
        tooth_height=height,
        tooth_angle=40.0 if angle is None else bounded(angle, "angle", "tooth_angle", 10, 90),
        min_teeth=16,
        estimated="pitch line offset",
        source="OWN",
        confidence=ESTIMATED,
    )
