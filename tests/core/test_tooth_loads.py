"""The spring model against closed forms, and against the paper's equations written out a second time."""

from __future__ import annotations

import math
import random
from itertools import accumulate, pairwise

import pytest

from BeltWorkbench.errors import BeltError
from BeltWorkbench.mechanics import tooth_chain, tooth_cycle
from BeltWorkbench.sizing.tooth_loads import tooth_loads

BELT = {"slack": 125, "tight": 625, "teeth": 15, "cord_stiffness": 45000, "tooth_stiffness": 1500}
ROLES = ("driver", "driven")

# c_Z / c_R, the tension at which the pitches match, and the flank loads between 100 N and 600 N.
CHECK_VALUES = [
    (0.01, 350, [84.709, 83.056, 82.234, 82.234, 83.056, 84.709]),
    (0.1, 350, [96.041, 80.645, 73.314, 73.314, 80.645, 96.041]),
    (0.1, 0, [-10.628, -1.69, 7.078, 16.554, 27.685, 41.585, 59.644, 83.666, 116.056, 160.051]),
    (0.1, 350, [74.711, 57.183, 45.372, 38.099, 34.635, 34.635, 38.099, 45.372, 57.183, 74.711]),
    (0.5, 0, [-49.121, -23.682, -10.083, -1.527, 6.267, 17.194, 36.717, 74.6, 149.782, 299.854]),
]


def random_case(seed):
    """Belts over the catalogue's range and beyond, from a light load to a strain of some per cent."""
    rng = random.Random(seed)

    def spread(low, high):
        return math.exp(rng.uniform(math.log(low), math.log(high)))

    teeth, cord = int(spread(1, 80)), spread(3e3, 4e5)
    tooth, pull = cord * spread(0.003, 0.2), cord * spread(1e-4, 5e-2)
    centrifugal = rng.choice([0, pull * spread(0.01, 1)])
    slack = centrifugal + pull * spread(0.05, 3)
    match = rng.choice([0, slack, slack + pull / 2, slack + pull, rng.uniform(0, 2) * (slack + pull)])
    return {
        "slack": slack,
        "tight": slack + pull,
        "teeth": teeth,
        "cord_stiffness": cord,
        "tooth_stiffness": tooth,
        "land_stiffness": tooth * spread(0.1, 10),
        "pitch_difference": match / cord,
        "backlash": rng.choice([0, spread(0.05, 2), spread(0.05, 2)]),
        "friction": rng.uniform(0.05, 0.8),
        "pulley_teeth": math.ceil(teeth * rng.uniform(1.4, 4)),
        "centrifugal_force": centrifugal,
        "role": rng.choice(ROLES),
    }


def lands_of(case, step, number, slack, tight):
    """Assert equilibrium, (7), (9) and (11) for a step. Return each land's position, friction and limits."""
    margin = 1e-6 * case["tight"]
    tooth_first = (number % 2 == 0) == (case["role"] == "driven")
    ends = list(accumulate(step.share, initial=slack))
    assert ends[-1] == pytest.approx(tight, abs=margin)

    def half_pitch(tension):
        return (tension / case["cord_stiffness"] - case["pitch_difference"]) / 2

    lands = []
    for i, (flank, friction, share, tension, u) in enumerate(zip(*step, strict=True)):
        assert abs(flank + friction - share) <= margin
        assert abs(flank - case["tooth_stiffness"] * (max(u, 0) + min(u + case["backlash"], 0))) <= margin
        before_land = ends[i] + flank if tooth_first else ends[i]
        assert abs(tension - (before_land if tooth_first else ends[i + 1])) <= margin
        if i + 1 < case["teeth"]:
            stretch = half_pitch(tension) + half_pitch(step.tension[i + 1] - step.flank[i + 1])
            assert abs(step.displacement[i + 1] - u - stretch) * case["tooth_stiffness"] <= margin
        pressing = max(before_land - case["centrifugal_force"], 0)
        low, high = (
            pressing * math.expm1(way * case["friction"] * 2 * math.pi / case["pulley_teeth"]) for way in (-1, 1)
        )
        assert low - margin <= friction <= high + margin
        position = u + half_pitch(tension) if tooth_first else u - half_pitch(tension - flank)
        lands.append((position, friction, low, high))
    return lands


def assert_obeys_the_model(case, steps, spans):
    """Follow each land from step to step: it obeys (10), or slides at its limit and so loses energy."""
    margin, driven = 1e-5 * case["tight"], case["role"] == "driven"
    lands = [lands_of(case, step, number, *spans[number]) for number, step in enumerate(steps)]
    if not driven:
        lands = [row[::-1] for row in lands]  # in the order of travel
    for number, (before, after) in enumerate(pairwise(lands)):
        if number % 2 == 0:  # a land touches down, half a pitch of the span behind the newest tooth
            lag = (spans[number][0 if driven else 1] / case["cord_stiffness"] - case["pitch_difference"]) / 2
            arrival = steps[number].displacement[0] - lag if driven else steps[number].displacement[-1] + lag
            before = [(arrival, 0.0), *before[:-1]]
        for (was_at, was, *_), (position, friction, low, high) in zip(before, after, strict=True):
            stuck = was + case["land_stiffness"] * (position - was_at)
            assert abs(friction - min(max(stuck, low), high)) <= margin
            assert friction * (stuck - friction) >= -margin * (abs(friction) + abs(stuck))  # friction times slip


@pytest.mark.parametrize("role", ROLES)
@pytest.mark.parametrize(("ratio", "match", "expected"), CHECK_VALUES)
def test_check_values(ratio, match, expected, role):
    loads = tooth_loads(100, 600, len(expected), 20000, 20000 * ratio, match / 20000, role=role)
    assert loads.flank == pytest.approx(expected, abs=6e-4)
    assert loads.tension == pytest.approx(list(accumulate(expected, initial=100))[1:], abs=3e-3)
    assert loads.peak_over_mean == pytest.approx(max(expected) * len(expected) / 500, abs=1e-4)
    assert loads.peak_flank == pytest.approx(max(expected), abs=6e-4)
    assert any("opposite flank" in note for note in loads.notes) == (min(expected) < 0)
    assert "not validated by measurement" in loads.notes[0]


@pytest.mark.parametrize("teeth", [1, 2, 7, 60, 200])
@pytest.mark.parametrize("ratio", [1e-5, 0.03, 1, 5])
@pytest.mark.parametrize("match", [0, 300, 900])
def test_closed_form_without_friction_and_backlash(teeth, ratio, match):
    rate = math.acosh(1 + ratio / 2)
    tensions = [
        match
        + ((100 - match) * math.sinh(rate * (teeth - i)) + (600 - match) * math.sinh(rate * i))
        / math.sinh(rate * teeth)
        for i in range(teeth + 1)
    ]
    loads = tooth_loads(100, 600, teeth, 1e4, 1e4 * ratio, match / 1e4)
    assert loads.flank == pytest.approx([after - before for before, after in pairwise(tensions)], abs=1e-6)


def test_backlash_frees_the_teeth_that_would_push_back():
    """With k = 1, only the last two touch. By hand: Q_3 - Q_2 = F_2 = 100 + Q_2, and Q_2 + Q_3 = 250."""
    loads = tooth_loads(100, 350, 3, 1000, 1000, backlash=1)
    assert loads.flank == pytest.approx([0, 50, 200])
    assert loads.displacement == pytest.approx([-0.05, 0.05, 0.2])


@pytest.mark.parametrize("seed", range(250))
def test_steady_cycle_obeys_the_model_and_repeats(seed):
    case = random_case(seed)
    steps = tooth_loads(**case).steps
    assert len(steps) == 2
    assert_obeys_the_model(case, [*steps, steps[0]], [(case["slack"], case["tight"])] * 3)


@pytest.mark.parametrize("seed", range(40))
def test_torque_history_with_reversals_obeys_the_model(seed):
    case = random_case(seed)
    middle, swing = (case["tight"] + case["slack"]) / 2, (case["tight"] - case["slack"]) / 2
    history = [(middle - swing * math.cos(step / 5), middle + swing * math.cos(step / 5)) for step in range(40)]
    history[20] = (middle, middle)
    steady = tooth_loads(**case).steps
    loads = tooth_loads(**case, history=history)
    assert_obeys_the_model(case, [*steady, *loads.steps], [(case["slack"], case["tight"])] * 2 + history)
    peak = max(abs(share) for step in loads.steps for share in step.share)
    assert max(map(abs, loads.share)) == peak
    assert loads.peak_over_mean == pytest.approx(peak * case["teeth"] / (2 * swing))


@pytest.mark.parametrize("role", ROLES)
def test_an_overload_is_remembered_and_then_forgotten(role):
    case = BELT | {"friction": 0.4, "backlash": 0.2, "pitch_difference": 0.008, "role": role}
    steady = tooth_loads(**case).steps[0].friction
    steps = tooth_loads(**case, history=[(25, 725)] * 2 + [(125, 625)] * 600).steps
    assert steps[2].friction != pytest.approx(steady, abs=0.5)
    assert steps[-2].friction == pytest.approx(steady, abs=1e-4)


def test_friction_changes_direction_where_the_pitches_match():
    """Section 4 of the paper. On a driver, the stretched belt near the tight span runs ahead of the pulley."""
    loads = tooth_loads(**BELT, pitch_difference=500 / 45000, friction=0.1, land_stiffness=150000)
    away = [(friction, tension) for friction, tension in zip(loads.friction, loads.tension, strict=True)][:-1]
    assert {friction > 0 for friction, tension in away if tension < 400} == {True}
    assert {friction > 0 for friction, tension in away if tension > 530} == {False}


@pytest.mark.parametrize(("role", "match"), [("driven", 0), ("driver", 600)])
def test_lands_alone_tend_to_euler_eytelwein(role, match):
    tight = 100 * math.exp(0.4 * math.pi)
    case = {"backlash": 2, "friction": 0.4, "role": role}
    runs = [
        tooth_loads(100, tight, 20, 1e4, 100, match / 1e4, **case, land_stiffness=stiffness)
        for stiffness in (1e2, 1e4, 1e6)
    ]
    assert runs[0].peak_flank > 1
    # Only the land that has just touched down cannot be sliding yet: at most its part is left to the teeth.
    pitch_grip = math.exp(0.4 * math.pi / 20)
    assert runs[-1].peak_flank <= tight * (pitch_grip - 1)
    sliding = runs[-1].steps[0]
    expected = [100 * pitch_grip**i * (pitch_grip - 1) for i in range(20)]
    assert sliding.friction == pytest.approx(expected, rel=1e-6)
    assert sliding.flank == pytest.approx([0] * 20, abs=1e-4)


def test_a_lightly_loaded_belt_creeps_through_its_backlash():
    """Friction could hold this load alone, but the belt moves on for thousands of pitches until a tooth stops it."""
    loads = tooth_loads(29.5, 49.6, 31, 118000, 7210, backlash=1, friction=0.33, role="driven")
    assert min(min(step.displacement) for step in loads.steps) < -1


def test_hysteresis_loop_has_both_slopes_and_closes():
    """One tooth takes all 400 N, and the friction limits follow from the 500 N beside it."""
    loads = tooth_loads(100, 500, 1, 1e4, 1000, friction=0.3, land_stiffness=4000, pulley_teeth=20)
    loop = loads.hysteresis
    slopes = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in pairwise(loop)]
    assert slopes == pytest.approx([5000, 1000] * 3)
    holding, resisting = (500 * (1 - math.exp(way * 0.3 * math.pi / 10)) for way in (-1, 1))
    assert loop[2] == loop[-1] == pytest.approx(((400 - holding) / 1000, 400))
    assert loop[4] == pytest.approx((-resisting / 1000, 0))
    work = sum((a[1] + b[1]) / 2 * (b[0] - a[0]) for a, b in pairwise(loop[2:]))
    slip = loop[2][0] - loop[4][0] - (holding - resisting) / 4000
    assert work == pytest.approx((holding - resisting) * slip)


def test_a_small_share_is_raised_until_the_loop_shows_both_slopes():
    loop = tooth_loads(490, 500, 1, 1e4, 1000, friction=0.3, land_stiffness=4000, pulley_teeth=20).hysteresis
    assert [(b[1] - a[1]) / (b[0] - a[0]) for a, b in pairwise(loop)] == pytest.approx([5000, 1000] * 3)


def test_hysteresis_loop_is_a_line_where_even_the_whole_tension_makes_nothing_slide():
    assert {round(y / x) for x, y in tooth_loads(**BELT).hysteresis if y} == {1500}
    stuck = tooth_loads(1000, 1010, 1, 1e4, 1000, friction=0.5).hysteresis
    assert [value for point in stuck for value in point] == pytest.approx([0, 0, 0.505, 1010] * 2)


@pytest.mark.parametrize("seed", range(20))
def test_bisection_alone_solves_a_step(seed):
    """Newton's method rarely leaves a step to it, so it is tried here, on chains too long for a single march."""
    rng = random.Random(seed)
    chain = tooth_chain.Chain(60, 1e4, rng.uniform(100, 2e4), 5000, 0.03, 0.1, 0.4, 0.05, 0, driver=False)
    anchors = [anchor for _ in range(60) for anchor in (None, rng.uniform(0, 0.1))]
    positions, tensions, _ = tooth_chain._shoot(chain, tooth_chain.State([0.0] * 120, [100.0] * 120 + [600.0], anchors))
    for x, anchor, before, after in zip(positions, anchors, tensions, tensions[1:], strict=False):
        if anchor is None:
            load = chain.tooth_stiffness * (min(x, 0) + max(x - 0.1, 0))
        else:
            load = min(max(5000 * (x - anchor), before * math.expm1(-0.02)), before * math.expm1(0.02))
        assert after - before == pytest.approx(load, abs=1e-6)
    gaps = [after - before for before, after in pairwise(positions)]
    assert gaps == pytest.approx([tension / 2e4 - 0.015 for tension in tensions[1:-1]], abs=1e-10)


def test_no_convergence_is_an_error(monkeypatch):
    monkeypatch.setattr(tooth_cycle, "MAX_STRIDES", 1)
    with pytest.raises(BeltError, match="does not converge"):
        tooth_loads(**BELT, friction=0.4, backlash=0.2)


def test_a_compressed_cord_is_an_error_and_a_lifting_belt_is_noted():
    with pytest.raises(BeltError, match="compressed"):
        tooth_loads(100, 600, 40, 1e4, 1000, pitch_difference=-0.02)
    assert any("lift" in note for note in tooth_loads(100, 600, 40, 1e4, 1000, centrifugal_force=50).notes)
    assert not any("lift" in note for note in tooth_loads(100, 600, 40, 1e4, 1000).notes)


def test_strings_carry_units():
    loads = tooth_loads("0.1 kN", "600 N", 6, "20000 N/mm", "200 N/mm", "0,0175 mm")
    assert loads.flank == pytest.approx(CHECK_VALUES[0][2], abs=6e-4)


POSITIVE = [*BELT, "land_stiffness", "pulley_teeth"]
NOT_NEGATIVE = ["backlash", "friction", "centrifugal_force"]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(
            (name, value)
            for name in [*POSITIVE, *NOT_NEGATIVE, "pitch_difference"]
            for value in (math.nan, math.inf, 1e30, -1e30, True, "many", "3 kW", [1])
        ),
        *((name, value) for name in POSITIVE for value in (0, -1, 1e-30)),
        *((name, -0.1) for name in NOT_NEGATIVE),
        ("teeth", 6.5),
        ("teeth", 201),
        ("pulley_teeth", 14),
        ("role", "idler"),
        *(("history", value) for value in ([], 5, "12", ["12"], [(1, 2, 3)], [(0, 5)], [(math.nan, 5)], [1, 2])),
        ("history", iter(lambda: (1, 2), None)),
    ],
)
def test_bad_input_is_refused_by_name(name, value):
    with pytest.raises(BeltError, match=name):
        tooth_loads(**BELT | {name: value})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"slack": 625}, "must be above the slack"),
        ({"slack": 700}, "must be above the slack"),
        ({"slack": 625 - 1e-9}, "too small"),
        ({"history": [(300, 300)]}, "too small"),
        ({"centrifugal_force": 125}, "above the centrifugal force"),
    ],
)
def test_meaningless_tensions_are_refused(change, message):
    with pytest.raises(BeltError, match=message):
        tooth_loads(**BELT | change)
