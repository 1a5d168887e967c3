"""Seeded random requests, and what must hold for any drive."""

import math

import BeltWorkbench as belts
from BeltWorkbench import PulleySpec


def check_named(drive, name):
    return next(check for check in drive.checks if check.name == name)


def steps_of(drive):
    return {step.symbol: step.value for step in drive.steps}


def spread(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def ring_of_pulleys(rng, count, size, radius=700):
    """Places round a circle, either way. `size(rng)` gives the keywords for one pulley's size."""
    way, start = rng.choice((1, -1)), rng.uniform(0, math.tau)
    angles = [start + way * math.tau * (at + rng.uniform(-0.2, 0.2)) / count for at in range(count)]
    return [PulleySpec(radius * math.cos(angle), radius * math.sin(angle), **size(rng)) for angle in angles]


def random_request(rng):
    """A belt and options, sensible or not."""
    belt = (
        rng.choice(belts.profiles()) if rng.random() < 0.85 else rng.choice(("v", "timing", "flat", "round", "ribbed"))
    )
    timing = belt == "timing" or belt in belts.profiles("timing")
    options = {"power": spread(rng, 1e-3, 100), "speed": spread(rng, 30, 12000), "ratio": spread(rng, 0.2, 8)}
    distance = spread(rng, 60, 4000)

    def size(rng):
        if rng.random() < 0.25:
            return {}
        return {"teeth": rng.randint(8, 90)} if timing else {"diameter": round(spread(rng, 15, 500))}

    kind = rng.random()
    if kind < 0.25:
        options["pulleys"] = ring_of_pulleys(rng, rng.randint(2, 6), size, distance)
        if rng.random() < 0.6:
            last, first = options["pulleys"][-1], options["pulleys"][0]
            x, y = (last.x + first.x) / 2 + rng.uniform(-30, 30), (last.y + first.y) / 2 + rng.uniform(-30, 30)
            means = rng.choice(
                (
                    {},
                    {"tensioner": "slide"},
                    {"tensioner": "arm", "pivot": (x + rng.uniform(-150, 150), y + rng.uniform(-150, 150))},
                )
            )
            loading = rng.choice(("spring", "weight", "locked"))
            options["pulleys"].append(
                PulleySpec(x, y, side=rng.choice(("inside", "back")), power=0, loading=loading, **means, **size(rng))
            )
    else:
        if rng.random() < 0.85:
            options["center_distance"] = distance
        if rng.random() < 0.6:
            options["teeth" if timing else "diameters"] = [next(iter(size(rng).values()), None) for _ in range(2)]
        if kind < 0.45 and (
            belt in ("flat", "round") or belt in belts.profiles("flat") + belts.profiles("round") or kind < 0.26
        ):
            options["layout"] = rng.choice(("crossed", "quarter-turn", "angular"))
            if options["layout"] != "crossed" and rng.random() < 0.5:
                options["shaft_angle"] = rng.uniform(-170, 170)
    extras = {
        "length": lambda: 10 * round(distance * rng.uniform(0.2, 0.5)),
        "width": lambda: round(spread(rng, 3, 200)),
        "count": lambda: rng.randint(1, 20),
        "pretension": lambda: spread(rng, 0.1, 1e5),
        "rating": lambda: spread(rng, 0.01, 30),
        "reverse": lambda: True,
        "open_ended": lambda: True,
        "friction": lambda: rng.uniform(0.05, 1.5),
        "service_factor": lambda: rng.uniform(0.5, 3),
        "tensioning": lambda: rng.choice(("sag", "weight", "reaction")),
        "pivot": lambda: (rng.uniform(-300, 300), rng.uniform(-300, 300)),
        "motor_mass": lambda: spread(rng, 1, 500),
        "method": lambda: rng.choice(("conservative", "useful-stress")),
        "environment": lambda: "wet",
        "wrap_factor": lambda: rng.uniform(0.5, 1),
        "length_factor": lambda: rng.uniform(0.8, 1.2),
        "mass": lambda: spread(rng, 0.01, 3),
        "fatigue_strength": lambda: spread(rng, 1, 30),
        "max_diameter": lambda: spread(rng, 50, 900),
        "max_width": lambda: spread(rng, 10, 200),
        "adjustment": lambda: rng.uniform(0, 30),
        "rank": lambda: rng.choice(("compact", "shaft load", "fit")),
        "shaft_diameters": lambda: (spread(rng, 5, 80), spread(rng, 5, 80)),
    }
    return belt, options | {name: make() for name, make in extras.items() if rng.random() < 0.05}


def numbers_in(value):
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        return [number for item in value for number in numbers_in(item)]
    return [value] if isinstance(value, float) else []


def unbalance(drive, case):
    """The larger of the sum of all forces and that of all moments, relative to the drive's tension and size."""
    force, moment = [0.0] * 3, [0.0] * 3
    for pulley in drive.pulleys:
        load, own, place = getattr(pulley, f"{case}_force"), getattr(pulley, f"{case}_moment"), pulley.center
        for axis in range(3):
            ahead, behind = (axis + 1) % 3, (axis + 2) % 3
            force[axis] += load[axis]
            moment[axis] += 1000 * own[axis] + place[ahead] * load[behind] - place[behind] * load[ahead]
    scale = max(*drive.span_tensions, drive.pretension)
    return max(math.hypot(*force) / scale, math.hypot(*moment) / (scale * drive.length))


_IN_DEGREES = {
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "asin": lambda sine: math.degrees(math.asin(sine)),
    **{name: getattr(math, name) for name in ("pi", "sqrt", "exp", "log", "log10", "floor")},
}


def wrong_steps(drive):
    """The lines of the calculation sheet whose formula, on the lines above, does not give their value."""
    known, wrong = dict(_IN_DEGREES), []
    for step in drive.steps:
        if step.formula and not math.isclose(eval(step.formula, known), step.value, rel_tol=2e-4, abs_tol=1e-7):
            wrong.append(step)
        known[step.symbol] = step.value
    return wrong
