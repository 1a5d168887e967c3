"""Solving f(x) = 0 where f rises with x, and may not exist everywhere."""

from __future__ import annotations

import math
from collections.abc import Callable

from ..errors import BeltError


def rising_root(
    f: Callable[[float], float], start: float, slope: float, longest_step: float, tolerance: float = 1e-8
) -> float | None:
    """The root nearest to `start`, by secants from a first `slope`. None where `f` ends (raises) or turns before it."""
    x, value = start, f(start)
    low, high = -math.inf, math.inf
    for _ in range(80):
        if abs(value) <= tolerance:
            return x
        low, high = (x, high) if value < 0 else (low, x)
        step = max(
            -longest_step, min(longest_step, -value / slope if slope > 0 else -math.copysign(longest_step, value))
        )
        trial = x + step if low < x + step < high else (low + high) / 2
        if high - low < 1e-7 * longest_step and abs(value) > 1e4 * tolerance or trial == x:
            return None
        try:
            found = f(trial)
        except BeltError:
            low, high = (low, trial) if value < 0 else (trial, high)
            continue
        slope, x, value = (found - value) / (trial - x), trial, found
    return None
