"""Measuring outlines as dense polygons, without the product's own curve functions; and drives to measure."""

import cmath
import math
import random

import numpy as np

import BeltWorkbench as belts
from BeltWorkbench import PulleySpec

SHAPED = [name for name in belts.profiles("timing") if name not in ("GT8", "GT14")]


def _pair(profile, **options):
    return {"belt": profile, **options}


DRIVES = {
    "timing": _pair("T5", teeth=(15, 24), center_distance=60, width=10),
    "V set": _pair("SPA", diameters=(100, 400), center_distance=500, count=2),
    "banded": _pair("HB", diameters=(140, 250), center_distance=400, count=2),
    "ribbed": _pair("PK", diameters=(60, 120), center_distance=200, count=3),
    "round": _pair("PU85A-6", diameters=(60, 120), center_distance=200, count=2),
    "flat": _pair("LT10", diameters=(100, 250), center_distance=500, width=40),
    "crossed": _pair("LT10", diameters=(100, 250), center_distance=900, width=40, layout="crossed"),
    "crossed round": _pair("PU85A-6", diameters=(60, 120), center_distance=250, layout="crossed"),
    "quarter-turn": _pair("LT10", diameters=(125, 200), center_distance=900, width=40, layout="quarter-turn"),
    "quarter-turn round": _pair("PU85A-6", diameters=(60, 90), center_distance=350, layout="quarter-turn"),
    "angular": _pair("LT10", diameters=(125, 200), center_distance=1200, width=40, layout="angular", shaft_angle=60),
    "hexagonal": {
        "belt": "BB",
        "count": 1,
        "pulleys": [PulleySpec(0, 0, 140), PulleySpec(600, 0, 250), PulleySpec(280, 130, 140, side="back", power=0.01)],
    },
    "double-sided": {
        "belt": "T10",
        "width": 16,
        "pulleys": [
            PulleySpec(0, 0, teeth=16),
            PulleySpec(150, 0, teeth=20),
            PulleySpec(75, 38, teeth=16, side="back", power=0.01),
        ],
    },
    "rollers": {
        "belt": "HTD5M",
        "width": 9,
        "pulleys": [
            PulleySpec(0, 0, teeth=20),
            PulleySpec(45, -25, 40, power=0),
            PulleySpec(100, 0, teeth=28),
            PulleySpec(45, 27, 32, side="back"),
        ],
    },
}


def design(belt, **options):
    return belts.design(belt, **{"power": 0.05, "speed": 1000, **options})


def named_drive(name, **changes):
    return design(**DRIVES[name] | changes)


def random_drives(profile, size, count, **options):
    """Seeded layouts of two to six pulleys of about `size` mm, in either order, some of them on the belt's back."""
    rng, drives = random.Random(profile), []
    pitch = getattr(belts.catalog.library.current_catalog().section(profile), "pitch", None)
    for _ in range(100 * count):
        number, order, specs = rng.randint(2, 6), rng.choice((1, -1)), []
        for index in range(number):
            on_back = index > 1 and rng.random() < 0.35
            place = cmath.rect(size * (1 if on_back else 4) * rng.uniform(1, 1.5), order * math.tau * index / number)
            diameter = size * rng.uniform(1, 2)
            roller = index > 1 and rng.random() < 0.5
            amount = {"teeth": round(math.pi * diameter / pitch)} if pitch and not roller else {"diameter": diameter}
            side = "back" if on_back else "inside"
            specs.append(PulleySpec(place.real, place.imag, side=side, power=0 if index > 1 else None, **amount))
        try:
            drives.append(design(profile, pulleys=specs, reverse=rng.random() < 0.5, **options))
        except belts.BeltError:  # no belt can lie so
            continue
        if len(drives) == count:
            return drives
    raise AssertionError(f"Only {len(drives)} layouts of {profile} could be calculated.")


def polygon(nodes, steps=16, closed=True):
    points = []
    for (x0, y0, sweep), (x1, y1, _) in zip(nodes, [*nodes[1:], *nodes[:closed]], strict=False):
        start, chord, shares = complex(x0, y0), complex(x1 - x0, y1 - y0), np.arange(steps) / steps
        if sweep:
            fine = steps * math.ceil(abs(sweep) * 2 / math.pi + 1e-9) if closed else steps
            fine = max(fine, math.ceil(abs(chord) / 2) * 2) if closed else fine
            shares = np.expm1(1j * sweep * np.arange(fine) / fine) / np.expm1(1j * sweep)
        points.append(start + chord * shares)
    points = np.concatenate([*points, *([] if closed else [[complex(*nodes[-1][:2])]])])
    return np.column_stack([points.real, points.imag])


def area(points):
    (x, y), (next_x, next_y) = points.T, np.roll(points, -1, axis=0).T
    return float(np.sum(x * next_y - y * next_x) / 2)


def kinks(nodes):
    """The change of direction at each inner node, in radians."""
    chords = [math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in zip(nodes, nodes[1:], strict=False)]
    return [
        abs(math.remainder(chords[at + 1] - nodes[at + 1][2] / 2 - chords[at] - nodes[at][2] / 2, math.tau))
        for at in range(len(chords) - 1)
    ]


def gaps(points, chain):
    """The distance of each point from the chain."""
    starts, ways = chain[:-1], np.diff(chain, axis=0)
    offsets = points[:, None] - starts
    along = np.clip((offsets * ways).sum(axis=2) / (ways**2).sum(axis=1), 0, 1)
    return np.linalg.norm(offsets - along[..., None] * ways, axis=2).min(axis=1)


def common_area(first, second, lines=300):
    """Of two regions, each a list of polygons, by scanning `second` line by line."""
    low, high = second[0][:, 1].min(), second[0][:, 1].max()
    regions = [np.concatenate([np.hstack([p, np.roll(p, -1, axis=0)]) for p in region]).T for region in (first, second)]
    total = 0.0
    for y in low + (np.arange(lines) + 0.5) * (high - low) / lines:
        spans = []
        for region in regions:
            x0, y0, x1, y1 = region[:, (region[1] > y) != (region[3] > y)]
            spans.append(np.sort(x0 + (y - y0) * (x1 - x0) / (y1 - y0)).reshape(-1, 2))
        shared = np.minimum.outer(spans[0][:, 1], spans[1][:, 1]) - np.maximum.outer(spans[0][:, 0], spans[1][:, 0])
        total += shared.clip(0).sum()
    return total * (high - low) / lines
