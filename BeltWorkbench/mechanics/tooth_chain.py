"""A timing belt on one pulley as a chain of springs, and its equilibrium while the pulley turns.

After Gerbert (1978) and Karolev and Gold (1995); equation numbers are those of Stojanović (2005). Units: N and mm.

Teeth and lands alternate, half a pitch apart, in slots counted from where the belt runs on. Positions are those
of the belt against the pulley, positive in the direction of travel. Seen so, driver and driven pulley differ
only in which end is tight. Tensions here are without the centrifugal force, which presses on nothing.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ..errors import BeltError
from ..text import tr

NEWTON_STEPS = 12
Piece = tuple[float, float, float]  # tension after a slot = [0] * tension before it + [1] * position + [2]
FREE: Piece = (1.0, 0.0, 0.0)


@dataclass(frozen=True)
class Chain:
    """Stiffnesses in N/mm, lengths in mm, `pitch_angle` in radians, `centrifugal_force` in N."""

    teeth: int
    cord_stiffness: float
    tooth_stiffness: float
    land_stiffness: float
    pitch_difference: float
    backlash: float
    friction: float
    pitch_angle: float
    centrifugal_force: float
    driver: bool

    @cached_property
    def grip(self) -> float:
        """The largest ratio of the tensions on the two sides of a land, equation (11)."""
        return math.exp(self.friction * self.pitch_angle)

    @property
    def compliance(self) -> float:
        """Stretch of half a pitch of cord in mm/N, equation (7)."""
        return 0.5 / self.cord_stiffness

    @property
    def shortfall(self) -> float:
        """How much shorter than half a pulley pitch the belt is, stretched by the centrifugal force alone."""
        return self.pitch_difference / 2 - self.centrifugal_force * self.compliance

    def span_ends(self, slack: float, tight: float) -> tuple[float, float]:
        """Return the tensions where the belt runs on and off, without the centrifugal force."""
        slack, tight = slack - self.centrifugal_force, tight - self.centrifugal_force
        return (tight, slack) if self.driver else (slack, tight)

    def tolerance(self, run_on: float, run_off: float) -> float:
        """Return the force in N that may stay unbalanced: far below the load, and above the rounding error."""
        travel = self.backlash + self.teeth * (abs(self.shortfall) + max(run_on, run_off) * self.compliance)
        stiffest = max(self.tooth_stiffness, self.land_stiffness)
        return 1e-11 * max(run_on, run_off) + 1e-13 * stiffest * travel

    def piece(self, position: float, tension: float, anchor: float | None) -> Piece:
        """Return the straight piece of a slot's force law that holds here. A tooth has no `anchor`."""
        if anchor is None:  # (9a-c): the tooth is free between 0 and the backlash
            if position <= 0.0:
                return 1.0, self.tooth_stiffness, 0.0
            if position >= self.backlash:
                return 1.0, self.tooth_stiffness, -self.tooth_stiffness * self.backlash
            return FREE
        if tension <= 0.0:  # the land is not pressed on
            return FREE
        stuck = tension + self.land_stiffness * (position - anchor)  # (10)
        if stuck >= tension * self.grip:  # (11), sliding forward
            return self.grip, 0.0, 0.0
        if stuck * self.grip <= tension:  # (11), sliding back
            return 1.0 / self.grip, 0.0, 0.0
        return 1.0, self.land_stiffness, -self.land_stiffness * anchor


class State(NamedTuple):
    """The chain in equilibrium."""

    positions: list[float]
    tensions: list[float]  # before each slot, and after the last
    anchors: list[float | None]  # where a land's friction spring would be relaxed; None in a tooth's slot


def no_convergence() -> BeltError:
    return BeltError(
        tr("The tooth-load model does not converge. Check the stiffnesses, or try a lower land stiffness.")
    )


def put_on(chain: Chain, run_on: float, run_off: float) -> State:
    """Return the belt laid on the pulley with a tooth in the first slot, before any friction has built up."""
    slots = 2 * chain.teeth
    guess = State([0.0] * slots, [run_on] * slots + [run_off], [None, 0.0] * chain.teeth)
    return _balance(replace(chain, friction=0.0), guess)


def turn(chain: Chain, state: State, run_on: float, run_off: float) -> State:
    """Turn the pulley by half a pitch, to these span tensions: one tooth or land runs on, and one runs off."""
    arrival = state.positions[0] - state.tensions[0] * chain.compliance + chain.shortfall
    anchor = arrival if state.anchors[0] is None else None  # a land touches down relaxed
    guess = State(
        [arrival, *state.positions[:-1]], [run_on, *state.tensions[:-2], run_off], [anchor, *state.anchors[:-1]]
    )
    return _balance(chain, guess)


def settled(chain: Chain, positions: list[float], tensions: list[float], anchors: list[float | None]) -> State:
    """Return the state with the anchor of each sliding land dragged along."""
    dragged = [
        None if anchor is None else position - (after - before) / chain.land_stiffness
        for anchor, position, before, after in zip(anchors, positions, tensions, tensions[1:], strict=False)
    ]
    return State(positions, tensions, dragged)


def _balance(chain: Chain, guess: State) -> State:
    """Return the equilibrium for the anchors and the two end tensions of `guess`. Its forces are unique."""
    state = _newton(chain, guess) or _newton(chain, _shoot(chain, guess), solved=True)
    if state is None:
        raise no_convergence()
    return settled(chain, *state)


def _newton(chain: Chain, guess: State, solved: bool = False) -> State | None:
    """Solve the linear chain for the pieces that hold at the guess, until they hold at the solution too."""
    positions, tensions, anchors = guess
    run_on, run_off = tensions[0], tensions[-1]
    compliance, shortfall, tolerance = chain.compliance, chain.shortfall, chain.tolerance(run_on, run_off)
    for _ in range(NEWTON_STEPS):
        pieces = list(map(chain.piece, positions, tensions, anchors))
        if solved and all(
            abs(gain * before + spring * position + offset - after) <= tolerance
            for (gain, spring, offset), position, before, after in zip(
                pieces, positions, tensions, tensions[1:], strict=False
            )
        ):
            return State(positions, tensions, anchors)
        # Eliminate slot by slot, keeping tension = slope * position + rest. Unlike marching, this is stable.
        slope, rest, lines = 0.0, run_on, []
        for gain, spring, offset in pieces:
            slope, rest = gain * slope + spring, gain * rest + offset
            lines.append((slope, rest))
            slope /= 1.0 + compliance * slope
            rest += slope * (shortfall - compliance * rest)
        slope, rest = lines.pop()
        if slope == 0.0:  # nothing holds the belt
            return None
        position = (run_off - rest) / slope
        positions, tensions = [position], [run_off]
        for slope, rest in reversed(lines):
            position = (position + shortfall - compliance * rest) / (1.0 + compliance * slope)
            positions.append(position)
            tensions.append(slope * position + rest)
        positions, tensions, solved = positions[::-1], [run_on, *reversed(tensions)], True
    return None


def _shoot(chain: Chain, guess: State) -> State:
    """Bisect on the first position, with which the last tension never falls. Slower than Newton, but sure.

    A march magnifies its rounding error. So it is kept only as far as the two bracketing marches agree,
    and the bisection starts again from there.
    """
    run_on, run_off = guess.tensions[0], guess.tensions[-1]
    compliance, shortfall, tolerance = chain.compliance, chain.shortfall, chain.tolerance(run_on, run_off) / 4

    def march(position: float, tension: float, anchors: list[float | None]) -> list[tuple[float, float]]:
        path = [(position, tension)]
        for anchor in anchors:
            gain, spring, offset = chain.piece(position, tension, anchor)
            tension = gain * tension + spring * position + offset
            position += tension * compliance - shortfall
            path.append((position, tension))
            if abs(tension) > 1e6 * (run_on + run_off + abs(shortfall) / compliance):  # it only grows from here
                break
        return path

    reach = tolerance / chain.tooth_stiffness
    start = guess.positions[0]
    low = high = [(start, run_on)]
    for _ in range(40):
        low, high = (march(start + side * reach, run_on, guess.anchors) for side in (-1, 1))
        if low[-1][1] <= run_off <= high[-1][1]:
            break
        reach *= 16
    kept: list[tuple[float, float]] = []
    while True:
        anchors = guess.anchors[len(kept) :]
        for _ in range(120):
            middle = ((low[0][0] + high[0][0]) / 2, (low[0][1] + high[0][1]) / 2)
            if middle in (low[0], high[0]) or high[-1][1] - low[-1][1] <= tolerance:
                break
            path = march(*middle, anchors)
            low, high = (path, high) if path[-1][1] < run_off else (low, path)
        agreed = sum(abs(one[1] - other[1]) <= tolerance for one, other in zip(low, high, strict=False))
        if agreed > len(anchors):
            positions, tensions = zip(*kept, *low, strict=True)
            return State(list(positions[:-1]), [*tensions[:-1], run_off], guess.anchors)
        step = max(agreed - 1, 1)
        if step >= min(len(low), len(high)):
            raise no_convergence()
        kept += low[:step]
        low, high = low[step:], high[step:]
