"""The pitch difference and the pretension that spread a pulley's load most evenly over its teeth."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from .tooth_chain import Chain
from .tooth_cycle import steady_cycle
from .tooth_results import is_compressed, peak_over_mean

SCAN_INTERVALS, HALVINGS = 20, 9


class Optimum(NamedTuple):
    value: float
    peak_over_mean: float
    at_limit: bool  # the value is an end of the range searched, so no true optimum


def best_pitch_difference(chain: Chain, slack: float, tight: float) -> Optimum:
    """Search, in mm, the pitch differences that match at up to two effective pulls beyond either span's tension."""
    margin = 2 * (tight - slack)
    return _minimise(
        lambda difference: _unevenness(replace(chain, pitch_difference=difference), slack, tight),
        (slack - margin) / chain.cord_stiffness,
        (tight + margin) / chain.cord_stiffness,
        chain.pitch_difference,
    )


def best_pretension(
    chain: Chain, slack: float, tight: float, pretension: float, lowest: float, highest: float
) -> Optimum:
    """Search from `lowest` to `highest` in N. Both spans, as given at `pretension`, rise and fall with it."""
    return _minimise(
        lambda other: _unevenness(chain, slack + other - pretension, tight + other - pretension),
        lowest,
        highest,
        pretension,
    )


def _unevenness(chain: Chain, slack: float, tight: float) -> float:
    cycle = steady_cycle(chain, *chain.span_ends(slack, tight))
    return math.inf if is_compressed(chain, cycle) else peak_over_mean(chain, cycle)


def _minimise(function: Callable[[float], float], low: float, high: float, present: float) -> Optimum:
    """Scan first, since friction can give several dips; then close in on each. The `present` value wins a tie."""
    low, high = min(low, present), max(high, present)
    spacing = (high - low) / SCAN_INTERVALS
    scan = [low + index * spacing for index in range(SCAN_INTERVALS)] + [high]
    found = {value: function(value) for value in (present, *scan)}
    for index, best in enumerate(scan):
        neighbours = [found[value] for value in scan[max(index - 1, 0) : index + 2]]
        if found[best] > min(neighbours) or found[best] >= max(neighbours) - 1e-9:
            continue
        for halving in range(1, HALVINGS + 1):
            near = [value for side in (-1, 1) if low <= (value := best + side * spacing / 2**halving) <= high]
            found.update((value, function(value)) for value in near)
            best = min(best, *near, key=found.__getitem__)
    best = min(found, key=found.__getitem__)
    if found[present] <= found[best] + 1e-9:
        return Optimum(present, found[present], False)
    return Optimum(best, found[best], best in (low, high))
