"""What the spring chain says about each tooth, listed from the slack side. Units: N and mm."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from ..errors import BeltError
from ..text import tr
from .tooth_chain import Chain, State, turn
from .tooth_cycle import steady_cycle
from .tooth_hysteresis import hysteresis_loop


class ToothStep(NamedTuple):
    """One position of the pulley. Loads are positive where they hold the belt against the tight span."""

    flank: tuple[float, ...]  # Q_i
    friction: tuple[float, ...]  # F_Ti, on the land of the same pitch
    share: tuple[float, ...]  # S_i = Q_i + F_Ti
    tension: tuple[float, ...]  # F_i, on the tooth's tight side, with the centrifugal force
    displacement: tuple[float, ...]  # u_i, from where the working flank just touches


@dataclass(frozen=True)
class ToothLoads:
    """The lists are those of the `ToothStep` in `steps` that has the largest share."""

    flank: tuple[float, ...]
    friction: tuple[float, ...]
    share: tuple[float, ...]
    tension: tuple[float, ...]
    displacement: tuple[float, ...]
    peak_flank: float  # the largest of any step, on either flank
    peak_over_mean: float  # the largest share, over the largest effective pull divided by the teeth
    hysteresis: tuple[tuple[float, float], ...]  # (displacement, share): a polyline for the most loaded tooth
    steps: tuple[ToothStep, ...] = field(repr=False)
    notes: tuple[str, ...]


def calculate_loads(
    chain: Chain, slack: float, tight: float, history: Sequence[tuple[float, float]] = ()
) -> ToothLoads:
    """Return the loads of the steady cycle, or of the `history` of (slack, tight) that follows it."""
    states = list(steady_cycle(chain, *chain.span_ends(slack, tight)))
    for spans in history:
        states.append(turn(chain, states[-1], *chain.span_ends(*spans)))
    if history:
        states = states[2:]
    if is_compressed(chain, states):
        raise BeltError(
            tr(
                "The cord would be compressed on the pulley, where a real belt climbs out of the grooves. "
                "Raise the pretension or the pitch difference."
            )
        )
    steps = tuple(_step(chain, state) for state in states)
    worst = max(range(len(steps)), key=lambda index: max(map(abs, steps[index].share)))
    tooth = max(range(chain.teeth), key=lambda index: abs(steps[worst].share[index]))
    held = max(_from_slack_side(chain, states[worst].tensions)[2 * tooth : 2 * tooth + 3 : 2])
    return ToothLoads(
        *steps[worst],
        peak_flank=max(abs(load) for step in steps for load in step.flank),
        peak_over_mean=peak_over_mean(chain, states),
        hysteresis=hysteresis_loop(chain, abs(steps[worst].share[tooth]), held),
        steps=steps,
        notes=_notes(chain, states, steps),
    )


def peak_over_mean(chain: Chain, states: Sequence[State]) -> float:
    """Return the largest share over the largest mean share: 1 where all teeth carry alike."""
    peak = max(abs(after - before) for state in states for before, after in pairwise(state.tensions[::2]))
    return peak * chain.teeth / max(abs(state.tensions[-1] - state.tensions[0]) for state in states)


def is_compressed(chain: Chain, states: Sequence[State]) -> bool:
    return _falls_below(chain, states, -chain.centrifugal_force)


def _falls_below(chain: Chain, states: Sequence[State], tension: float) -> bool:
    return any(
        min(state.tensions) < tension - chain.tolerance(state.tensions[0], state.tensions[-1]) for state in states
    )


def _from_slack_side(chain: Chain, values: list[float]) -> list[float]:
    return values[::-1] if chain.driver else values


def _step(chain: Chain, state: State) -> ToothStep:
    tensions, positions = _from_slack_side(chain, state.tensions), _from_slack_side(chain, state.positions)
    loads = [after - before for before, after in pairwise(tensions)]
    tooth = 0 if state.anchors[-1 if chain.driver else 0] is None else 1  # the slot of the first tooth
    touching = [position <= 0.0 or position >= chain.backlash for position in positions[tooth::2]]
    flank = tuple(load if touches else 0.0 for load, touches in zip(loads[tooth::2], touching, strict=True))
    friction = tuple(loads[1 - tooth :: 2]) if chain.friction else (0.0,) * chain.teeth
    return ToothStep(
        flank=flank,
        friction=friction,
        share=tuple(map(sum, zip(flank, friction, strict=True))),
        tension=tuple(tension + chain.centrifugal_force for tension in tensions[tooth + 1 :: 2]),
        displacement=tuple(-place if chain.driver else place - chain.backlash for place in positions[tooth::2]),
    )


def _notes(chain: Chain, states: Sequence[State], steps: Sequence[ToothStep]) -> tuple[str, ...]:
    notes = [tr("This is a model estimate, not validated by measurement. It does not replace the belt's rating.")]
    if any(min(step.flank) < -1e-3 * max(map(abs, step.share)) for step in steps):
        notes.append(tr("A negative flank load acts on the opposite flank."))
    if _falls_below(chain, states, 0.0):
        notes.append(
            tr(
                "On part of the arc the tension falls below the centrifugal force. "
                "The belt would lift there, which the model does not follow."
            )
        )
    return tuple(notes)
