"""The hysteresis loop of one tooth and its land, as in figure 4 of Stojanović (2005)."""

from __future__ import annotations

from .tooth_chain import Chain

_BEYOND_SLIDING = 1.5


def hysteresis_loop(chain: Chain, peak: float, tension: float) -> tuple[tuple[float, float], ...]:
    """Return the corners (displacement in mm, share in N) of loading to `peak`, unloading to 0, and loading again.

    The cord is taken as rigid, and the `tension` in N on the land's tight side as constant. The slope is
    c_G + c_Z while the land sticks, and c_Z while it slides. Under a small `peak` it only sticks, and the loop is
    a line. So the load goes on until it slides both ways, but not beyond the `tension`.
    """
    tooth, land = chain.tooth_stiffness, chain.land_stiffness
    pressed = max(tension, 0.0)
    holding, resisting = pressed * (1.0 - 1.0 / chain.grip), pressed * (1.0 - chain.grip)  # (11), both ways
    peak = max(peak, min(_BEYOND_SLIDING * (holding - resisting) * (tooth + land) / land, pressed))
    displacement = friction = share = 0.0
    corners = [(0.0, 0.0)]
    for target, limit in ((peak, holding), (0.0, resisting), (peak, holding)):
        to_slide, to_target = (limit - friction) / land, (target - share) / (tooth + land)
        if abs(to_slide) < abs(to_target) * (1.0 - 1e-9):
            if to_slide:
                corners.append((displacement + to_slide, share + to_slide * (tooth + land)))
            displacement, friction = (target - limit) / tooth, limit
        else:
            displacement, friction = displacement + to_target, friction + to_target * land
        share = target
        corners.append((displacement, share))
    return tuple(corners)
