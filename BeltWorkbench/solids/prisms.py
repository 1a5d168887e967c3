"""Walls and flat faces along z. Every tooth passes through here, so each number is turned into text only once."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..outlines.curves import Node, arc_center, segments
from .brep import Brep, reverse


def wall(brep: Brep, outline: Sequence[Node], low: float, high: float, outward: bool) -> tuple[list[int], list[int]]:
    """Extrude a closed outline, and return its lower and upper loop. `outward`: the solid is on the outline's left."""
    z0, z1, height = repr(low), repr(high), repr(high - low)
    places = [f"{x!r} {y!r}" for x, y, _ in outline]
    corners = []
    for place in places:
        below, above = brep.vertex(f"{place} {z0}"), brep.vertex(f"{place} {z1}")
        corners.append((below, above, brep.edge(below, above, f"1 {place} {z0} 0 0 1", height)))
    lower, upper = [], []
    for (node, following), place, start, end in zip(
        segments(outline), places, corners, [*corners[1:], corners[0]], strict=True
    ):
        x, y, sweep = node
        if sweep:
            center_x, center_y = arc_center(node, following)
            radius = math.hypot(x - center_x, y - center_y)
            cos, sin = repr((x - center_x) / radius), repr((y - center_y) / radius)
            place, length = f"2 {center_x!r} {center_y!r}", repr(abs(sweep))
            axes = f"1 {cos} {sin} 0 {_negated(sin)} {cos}" if sweep > 0 else f"-1 {cos} {sin} 0 {sin} {_negated(cos)}"
            rest = f"0 0 {axes} 0 {radius!r}"
        else:
            size = math.hypot(following[0] - x, following[1] - y)
            cos, sin = repr((following[0] - x) / size), repr((following[1] - y) / size)
            place, length, rest = f"1 {place}", repr(size), f"{cos} {sin} 0"
        curve = f"{place} {z0} {rest}"
        bottom = brep.edge(start[0], end[0], curve, length)
        top = brep.edge(start[1], end[1], f"{place} {z1} {rest}", length)
        if sweep:  # a cylinder's record is that of its circle
            brep.patch(curve, (bottom, top, start[2], end[2]), outward, rising=sweep > 0)
        else:
            plane = f"{place} {z0} {sin} {_negated(cos)} 0 {rest} 0 0 1"
            brep.face(plane, ((bottom, end[2], -top, -start[2]),), outward)
        lower.append(bottom)
        upper.append(top)
    return lower, upper


def cap(brep: Brep, z: float, outer: Sequence[int], holes: Sequence[Sequence[int]], facing_up: bool) -> None:
    """A flat face. All loops are given counter-clockwise."""
    brep.face(f"1 0 0 {z!r} 0 0 1 1 0 0 0 1 0", [outer, *map(reverse, holes)], facing_up)


def _negated(number: str) -> str:
    return number[1:] if number[0] == "-" else "-" + number
