"""The section of the report that states what was asked for."""

from __future__ import annotations

import dataclasses

from ..sizing.drive import Drive
from ..sizing.request import OPTIONS, Request
from ..text import mark, tr
from ..units import KINDS
from .markup import MISSING, Html, amount, facts, number, section
from .words import word

# Shown only where they are set. The sizes of belt and pulleys are in the parts list, given or chosen.
_FURTHER = {
    "environment": mark("Surroundings"),
    "open_ended": mark("Joined to length"),
    "shaft_angle": mark("Angle between the shafts"),
    "shaft_diameters": mark("Shaft diameters"),
    "motor_mass": mark("Mass of the motor"),
    "gravity": mark("Direction of gravity from +x"),
    "pretension": mark("Pretension, as given"),
    "stretch": mark("Installation stretch, as given"),
    "method": mark("Rating method"),
    "rating": mark("Rating, as given"),
    "friction": mark("Friction coefficient, as given"),
    "slip_factor": mark("Slip factor, as given"),
    "wrap_factor": mark("Wrap factor, as given"),
    "length_factor": mark("Length factor, as given"),
    "mass": mark("Mass per metre, as given"),
    "fatigue_strength": mark("Fatigue strength, as given"),
    "load_variation": mark("Life factor for part load"),
    "adjustment": mark("Adjustment of the centres"),
    "max_diameter": mark("Largest pulley diameter allowed"),
    "max_width": mark("Largest pulley width allowed"),
    "ratio_tolerance": mark("Tolerance of the ratio"),
}
_DEFAULTS = {field.name: field.default for field in dataclasses.fields(Request)}


def inputs(drive: Drive) -> Html:
    request: Request = drive._basis.belt.request
    driver = drive.pulleys[0]
    rows = [
        (tr("Power"), amount(drive.power, "kW")),
        (tr("Driver speed"), amount(driver.speed, "rpm")),
        (tr("Driver torque"), amount(driver.torque, "N·m")),
        (tr("Wanted ratio"), amount(request.ratio)),
        (tr("Wanted driven speed"), amount(request.driven_speed, "rpm")),
        *_service(request),
        (tr("Service factor"), amount(drive.service_factor)),
        (word(drive.family), drive.profile),
        (tr("Layout"), word(drive.layout)),
        (tr("Driver turns, seen from +z"), tr("clockwise") if request.reverse else tr("counter-clockwise")),
        (
            tr("Centre distance"),
            None if request.pulleys and request.pulleys[2:] else amount(drive.center_distance, "mm"),
        ),
        (tr("Tensioning"), word(drive.tensioning.kind)),
    ]
    rows += [
        (tr(title), _value(name, getattr(request, name)))
        for name, title in _FURTHER.items()
        if getattr(request, name) != _DEFAULTS[name]
    ]
    return section(tr("Inputs"), facts(rows))


def _service(request: Request) -> list[tuple[str, str]]:
    if request.service_factor:
        return []
    return [
        (tr("Load class"), word(request.load_class)),
        (tr("Starting torque"), word(request.start)),
        (tr("Hours a day"), number(request.hours)),
    ]


def _value(name: str, value: object) -> str:
    kind = OPTIONS[name].kind
    if isinstance(value, tuple):
        return "; ".join(_value(name, item) for item in value) if any(value) else MISSING
    if kind == "flag":
        return tr("yes")
    if isinstance(value, str):
        return word(value)
    return amount(value, KINDS[kind].unit) if isinstance(value, int | float) else MISSING
