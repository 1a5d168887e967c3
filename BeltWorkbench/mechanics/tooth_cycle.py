"""The steady cycle of the spring chain: the two half-pitch steps that repeat under constant torque.

Plain turning gets there, but a belt may creep through its backlash for thousands of pitches first. So both steps
are solved together, in strides of many pitches that grow until nothing changes. Plain turning then proves the result.
"""

from __future__ import annotations

from .tooth_chain import NEWTON_STEPS, Chain, Piece, State, no_convergence, put_on, settled, turn

Cycle = tuple[State, State]  # with a tooth, then a land, in the first slot
Linear = tuple[float, float, float]  # [0] * land's position + [1] * tooth's position + [2], within one slot

MAX_STRIDES = 400


def steady_cycle(chain: Chain, run_on: float, run_off: float) -> Cycle:
    """Return the cycle for these span tensions in N, or raise `BeltError` if none is found."""
    first = put_on(chain, run_on, run_off)
    cycle = first, turn(chain, first, run_on, run_off)
    if chain.grip == 1.0:  # without friction there is no history
        return cycle
    stride = 4.0
    for _ in range(MAX_STRIDES):
        ahead = _advance(chain, cycle, 1.0 / stride) if stride > 1.0 else None
        stride = stride * 3 if ahead or stride <= 1.0 else stride / 5
        if ahead and _alike(chain, cycle, ahead, 1e7):
            ahead = _advance(chain, ahead, 0.0) or ahead
        before = ahead or cycle
        first = turn(chain, before[1], run_on, run_off)
        cycle = first, turn(chain, first, run_on, run_off)
        if _alike(chain, before, cycle, 10):
            return cycle
        cycle = _skip_creep(chain, cycle, forward=cycle[0].positions[0] > before[0].positions[0])
    raise no_convergence()


def _skip_creep(chain: Chain, cycle: Cycle, forward: bool) -> Cycle:
    """If no tooth touches, move the belt on until one does: no force changes on the way."""
    teeth = cycle[0].positions[::2] + cycle[1].positions[1::2]
    if min(teeth) <= 0.0 or max(teeth) >= chain.backlash:
        return cycle
    shift = chain.backlash - max(teeth) if forward else -min(teeth)
    first, second = (
        settled(chain, [position + shift for position in positions], tensions, anchors)
        for positions, tensions, anchors in cycle
    )
    return first, second


def _alike(chain: Chain, one: Cycle, other: Cycle, tolerances: float) -> bool:
    """Compare positions rather than forces, which stand still while the belt creeps through its backlash."""
    tensions = one[0].tensions
    limit = tolerances * chain.tolerance(tensions[0], tensions[-1]) / min(chain.tooth_stiffness, chain.land_stiffness)
    return all(
        abs(old - new) <= limit
        for before, after in zip(one, other, strict=True)
        for old, new in zip(before.positions, after.positions, strict=True)
    )


def _advance(chain: Chain, start: Cycle, memory: float) -> Cycle | None:
    """Take one implicit stride of about 1 / `memory` steps, by Newton's method. None if that fails.

    Each land's anchor is a blend: `memory` of the one it had in `start`, and the rest of the one it brings along
    in the cycle sought. With no memory that cycle is the steady one.
    """
    tolerance = chain.tolerance(start[0].tensions[0], start[0].tensions[-1])
    remembered = [memory * anchor for anchor in _brought_anchors(chain, start)]
    cycle = start
    pieces: list[list[Piece]] = []
    for attempt in range(NEWTON_STEPS):
        tried, pieces, balanced = pieces, [], attempt > 0
        for slot, brought in enumerate(_brought_anchors(chain, cycle)):
            land, tooth = cycle[1 - slot % 2], cycle[slot % 2]
            pair = []
            for state, anchor in ((land, remembered[slot] + (1.0 - memory) * brought), (tooth, None)):
                position, before = state.positions[slot], state.tensions[slot]
                gain, spring, offset = piece = chain.piece(position, before, anchor)
                balanced = balanced and (
                    abs(gain * before + spring * position + offset - state.tensions[slot + 1]) <= tolerance
                )
                pair.append(piece)
            # Make a land stick before it slides the other way, or a stiff one jumps to and fro for ever.
            if tried and (tried[slot][0][0] - 1.0) * (pair[0][0] - 1.0) < 0.0:
                pair[0] = (1.0, chain.land_stiffness, 0.0)
            pieces.append(pair)
        if balanced:
            return settled(chain, *cycle[0]), settled(chain, *cycle[1])
        solution = _solve_linear(chain, start, pieces, remembered, 1.0 - memory)
        if solution is None:
            return None
        cycle = solution
    return None


def _brought_anchors(chain: Chain, cycle: Cycle) -> list[float]:
    """Return the anchor with which a land comes into each slot, from the slot before in the other step."""
    anchors = [cycle[0].positions[0] - cycle[0].tensions[0] * chain.compliance + chain.shortfall]
    for slot in range(2 * chain.teeth - 1):
        positions, tensions, _ = cycle[1 - slot % 2]
        anchors.append(positions[slot] - (tensions[slot + 1] - tensions[slot]) / chain.land_stiffness)
    return anchors


def _solve_linear(
    chain: Chain, start: Cycle, pieces: list[list[Piece]], remembered: list[float], carried: float
) -> Cycle | None:
    """Solve both steps for fixed pieces of the force laws, by block elimination. None if nothing holds the belt.

    A slot holds a land in one step and a tooth in the other; in the next slot the two steps swap these parts.
    """
    run_on, run_off = start[0].tensions[0], start[0].tensions[-1]
    compliance, shortfall, land_stiffness = chain.compliance, chain.shortfall, chain.land_stiffness
    at_land: Linear = (0.0, 0.0, run_on)  # the tensions before the slot
    at_tooth: Linear = at_land
    anchor: Linear = (0.0, 1.0, shortfall - run_on * compliance)
    eliminated = []
    for ((gain, spring, _), (_, flank, offset)), kept in zip(pieces, remembered, strict=True):
        past_land = (
            gain * at_land[0] + spring * (1.0 - carried * anchor[0]),
            gain * at_land[1] - spring * carried * anchor[1],
            gain * at_land[2] - spring * (carried * anchor[2] + kept),
        )
        past_tooth = (at_tooth[0], at_tooth[1] + flank, at_tooth[2] + offset)
        dragged = (
            1.0 - (past_land[0] - at_land[0]) / land_stiffness,
            (at_land[1] - past_land[1]) / land_stiffness,
            (at_land[2] - past_land[2]) / land_stiffness,
        )
        here = _invert(  # the next slot's land and tooth lie half a stretched pitch on from this tooth and land
            (compliance * past_tooth[0], 1.0 + compliance * past_tooth[1], compliance * past_tooth[2] - shortfall),
            (1.0 + compliance * past_land[0], compliance * past_land[1], compliance * past_land[2] - shortfall),
        )
        if here is None:
            return None
        at_land, at_tooth, anchor = _insert(past_tooth, here), _insert(past_land, here), _insert(dragged, here)
        eliminated.append((here, past_land, past_tooth))

    last = _invert(*eliminated[-1][1:])
    if last is None:
        return None
    land, tooth = ((form[0] + form[1]) * run_off + form[2] for form in last)
    slots = len(pieces)
    first, second = (State([0.0] * slots, [run_on] * slots + [run_off], state.anchors) for state in start)
    first.positions[-1], second.positions[-1] = land, tooth
    for slot in range(slots - 2, -1, -1):
        (to_land, to_tooth), past_land, past_tooth = eliminated[slot]
        land, tooth = (
            to_land[0] * land + to_land[1] * tooth + to_land[2],
            to_tooth[0] * land + to_tooth[1] * tooth + to_tooth[2],
        )
        with_land, with_tooth = (first, second) if slot % 2 else (second, first)
        with_land.positions[slot], with_tooth.positions[slot] = land, tooth
        with_land.tensions[slot + 1] = past_land[0] * land + past_land[1] * tooth + past_land[2]
        with_tooth.tensions[slot + 1] = past_tooth[0] * land + past_tooth[1] * tooth + past_tooth[2]
    return first, second


def _invert(one: Linear, other: Linear) -> tuple[Linear, Linear] | None:
    """Return the two positions in terms of the values of two linear forms. None if they do not fix them."""
    a, b, e = one
    c, d, f = other
    determinant = a * d - b * c
    if not abs(determinant) > 1e-11 * (abs(a * d) + abs(b * c)):
        return None
    a, b, c, d = d / determinant, -b / determinant, -c / determinant, a / determinant
    return (a, b, -a * e - b * f), (c, d, -c * e - d * f)


def _insert(form: Linear, positions: tuple[Linear, Linear]) -> Linear:
    a, b, rest = form
    land, tooth = positions
    return a * land[0] + b * tooth[0], a * land[1] + b * tooth[1], a * land[2] + b * tooth[2] + rest
