"""Vectors as tuples of three floats."""

from __future__ import annotations

import math

Vector = tuple[float, float, float]


def plus(a: Vector, b: Vector, times: float = 1.0) -> Vector:
    return a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]


def minus(a: Vector, b: Vector) -> Vector:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def scaled(a: Vector, times: float) -> Vector:
    return times * a[0], times * a[1], times * a[2]


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def unit(a: Vector) -> Vector:
    return scaled(a, 1 / math.hypot(*a))


def square_to(a: Vector, axis: Vector) -> Vector:
    """The part of `a` that is square to the unit vector `axis`."""
    return plus(a, axis, -dot(a, axis))


def turn_about(axis: Vector, start: Vector, end: Vector) -> float:
    """The counter-clockwise angle from `start` to `end`, both square to `axis`: 0 to 2π rad."""
    return math.atan2(dot(cross(start, end), axis), dot(start, end)) % math.tau
