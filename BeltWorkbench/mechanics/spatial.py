"""Paths between shafts that are not parallel. Lengths in mm; each axis is the unit vector its pulley turns about.

A flat belt stays on a pulley only if it runs onto it in that pulley's mid plane. Both paths are built on that rule.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..errors import BeltError
from ..text import tr
from .path import Arc, Path
from .vectors import Vector, cross, dot, minus, plus, scaled, square_to, turn_about, unit


class Disc(NamedTuple):
    center: Vector
    axis: Vector
    radius: float


def quarter_turn(first: Disc, second: Disc) -> Path:
    """Slide both pulleys along their axes until each one's leaving point lies in the other's mid plane."""
    discs = [first, second]
    towards = unit(cross(first.axis, second.axis))
    towards = scaled(towards, math.copysign(1.0, dot(minus(second.center, first.center), towards)))
    leaving = [towards, scaled(towards, -1.0)]
    cosine = dot(first.axis, second.axis)
    for _ in range(200):
        # A span leaves where it is tangent to the rim's cylinder, though it runs off at an angle.
        radial = [scaled(unit(cross(way, disc.axis)), disc.radius) for way, disc in zip(leaving, discs, strict=True)]
        gaps = [
            dot(minus(plus(discs[1 - at].center, radial[1 - at]), discs[at].center), discs[at].axis) for at in (0, 1)
        ]
        slides = [(gaps[at] + cosine * gaps[1 - at]) / (1 - cosine**2) for at in (0, 1)]
        discs = [
            disc._replace(center=plus(disc.center, disc.axis, slide)) for disc, slide in zip(discs, slides, strict=True)
        ]
        exits = [plus(disc.center, arm) for disc, arm in zip(discs, radial, strict=True)]
        entries = [_tangent_point(discs[at], exits[1 - at], arriving=True) for at in (0, 1)]
        previous, leaving = leaving, [unit(minus(entries[1 - at], exits[at])) for at in (0, 1)]
        if all(math.dist(old, new) < 1e-12 for old, new in zip(previous, leaving, strict=True)):
            return _joined(discs, entries, exits)
    raise _too_close()


def guided(first: Disc, second: Disc, guide_radius: float) -> Path:
    """Lead both spans over a guide each, on the line where the two mid planes meet. It runs either way.

    The second pulley turns whichever way keeps the spans from crossing.
    """
    along = unit(cross(first.axis, second.axis))
    feet, sideways = [], []
    for disc, other in ((first, second), (second, first)):
        way = cross(along, disc.axis)
        reach = dot(minus(other.center, disc.center), other.axis) / dot(way, other.axis)
        if abs(reach) <= disc.radius:
            raise BeltError(
                tr(
                    "The mid plane of one pulley cuts the other pulley, which leaves no place for the guides. Move a "
                    "pulley along its shaft."
                )
            )
        feet.append(plus(disc.center, way, reach))
        sideways.append(scaled(cross(way, disc.axis), math.copysign(1.0, reach)))
    if dot(sideways[0], sideways[1]) > 0:
        second = second._replace(axis=scaled(second.axis, -1.0))
    middle = scaled(plus(feet[0], feet[1]), 0.5)
    out, back = (plus(middle, sideways[0], sign * (first.radius + second.radius) / 2) for sign in (1, -1))
    first_exit, second_entry = _tangent_point(first, out, arriving=False), _tangent_point(second, out, arriving=True)
    second_exit, first_entry = _tangent_point(second, back, arriving=False), _tangent_point(first, back, arriving=True)
    outward, homeward = (
        _guide(first_exit, out, second_entry, guide_radius),
        _guide(second_exit, back, first_entry, guide_radius),
    )
    entries, exits = (
        (first_entry, outward[1], second_entry, homeward[1]),
        (first_exit, outward[2], second_exit, homeward[2]),
    )
    return _joined((first, outward[0], second, homeward[0]), entries, exits)


def run_off_angle(arc: Arc) -> float:
    """How far the leaving span is out of its pulley's mid plane, in degrees."""
    return math.degrees(math.asin(min(1.0, abs(dot(arc.direction, arc.axis)))))


def collision(path: Path, radii: Sequence[float], widths: Sequence[float]) -> tuple[int, int] | None:
    """A pulley that another one, or the span after that one, runs into: (the other, the pulley)."""
    for index, arc in enumerate(path):
        across = unit(minus(arc.entry, arc.center))
        upward = cross(arc.axis, across)
        rim = [
            plus(
                plus(plus(arc.center, across, radii[index] * math.cos(turn)), upward, radii[index] * math.sin(turn)),
                arc.axis,
                side,
            )
            for turn in (step * math.tau / 24 for step in range(24))
            for side in (-widths[index] / 2, 0.0, widths[index] / 2)
        ]
        span = [plus(arc.exit, arc.direction, arc.span * step / 24) for step in range(25)]
        for other, (center, axis, *_) in enumerate(path):
            points = [] if other == index else rim if other == (index + 1) % len(path) else rim + span
            for point in points:
                offset = minus(point, center)
                if abs(dot(offset, axis)) < widths[other] / 2 and math.hypot(*square_to(offset, axis)) < radii[other]:
                    return index, other
    return None


def _tangent_point(disc: Disc, point: Vector, arriving: bool) -> Vector:
    """Where a belt from `point` meets the pulley, or leaves it for `point`, which lies in its mid plane."""
    offset = square_to(minus(point, disc.center), disc.axis)
    distance = math.hypot(*offset)
    if distance <= disc.radius:
        raise _too_close()
    cosine = disc.radius / distance
    sine = math.sqrt(1 - cosine**2) * (1 if arriving else -1)
    return plus(plus(disc.center, offset, cosine * cosine), cross(disc.axis, offset), sine * cosine)


def _guide(start: Vector, corner: Vector, end: Vector, radius: float) -> tuple[Disc, Vector, Vector]:
    arriving, leaving = unit(minus(corner, start)), unit(minus(end, corner))
    wrap = math.acos(max(-1.0, min(1.0, dot(arriving, leaving))))
    setback = radius * math.tan(wrap / 2)
    if wrap < 1e-6 or setback >= min(math.dist(start, corner), math.dist(corner, end)):
        raise BeltError(
            tr(
                "There is no room for the guide pulleys. Move the pulleys apart along their shafts, or take smaller "
                "guides."
            )
        )
    center = plus(corner, unit(minus(leaving, arriving)), radius / math.cos(wrap / 2))
    return (
        Disc(center, unit(cross(arriving, leaving)), radius),
        plus(corner, arriving, -setback),
        plus(corner, leaving, setback),
    )


def _joined(discs: Sequence[Disc], entries: Sequence[Vector], exits: Sequence[Vector]) -> Path:
    arcs = []
    for index, (center, axis, radius) in enumerate(discs):
        span = minus(entries[(index + 1) % len(discs)], exits[index])
        wrap = turn_about(axis, minus(entries[index], center), minus(exits[index], center))
        arcs.append(Arc(center, axis, entries[index], exits[index], radius, wrap, unit(span), math.hypot(*span)))
    return tuple(arcs)


def _too_close() -> BeltError:
    return BeltError(tr("The shafts are too close for pulleys of this size. Move them apart, or take smaller pulleys."))
