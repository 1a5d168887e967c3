"""The path's closed form for two pulleys, which the search applies to many pairs at once. Lengths in mm."""

from __future__ import annotations

import math

from .arrays import Number, functions


def span_angle(distance: Number, small: Number, large: Number, crossed: bool) -> Number:
    """α in radians (37.1, 37.6), from the diameters; NaN where there is no tangent."""
    sine = (large + small if crossed else large - small) / (2 * distance)
    return functions(sine).arcsin(sine)


def belt_length(distance: Number, small: Number, large: Number, crossed: bool) -> Number:
    """The exact length (37.3, 37.8)."""
    step = large + small if crossed else large - small
    spans = 4 * distance**2 - step**2
    return (
        functions(spans).sqrt(spans)
        + math.pi / 2 * (small + large)
        + span_angle(distance, small, large, crossed) * step
    )


def rough_distance(length: Number, small: Number, large: Number, crossed: bool) -> Number:
    """The centre distance by (37.4) and (37.9): a little too long, and NaN where the belt is far too short."""
    free = length - math.pi / 2 * (small + large)
    square = free**2 - 2 * (large + small if crossed else large - small) ** 2
    return (free + functions(square).sqrt(square)) / 4
