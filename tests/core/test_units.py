import math
import random

import pytest
from pytest import approx

from BeltWorkbench import BeltError
from BeltWorkbench.units import KINDS, quantity


@pytest.mark.parametrize(
    "text, kind, value",
    [
        ("7,5 kW", "power", 7.5),
        ("7500W", "power", 7.5),
        ("10 HP", "power", 7.457),
        ("10 KS", "power", 7.355),
        ("1/2 hp", "power", 0.37285),
        ("2 MW", "power", 2000),
        ("2 mW", "power", 2e-6),
        ("1450 o/min", "speed", 1450),
        ("1450 min^-1", "speed", 1450),
        ("1450 min⁻¹", "speed", 1450),
        ("1 450 rpm", "speed", 1450),
        ("1450 1/min", "speed", 1450),
        ("6.2832 rad/s", "speed", 60),
        ('24"', "length", 609.6),
        ('1 1/2"', "length", 38.1),
        ("1½ in", "length", 38.1),
        ("0,6 m", "length", 600),
        ("1.234,5 mm", "length", 1234.5),
        ("1,234.5", "length", 1234.5),
        ("1.250 m", "length", 1250),
        ("−5", "length", -5),
        ("50 N·m", "torque", 50),
        ("10 lbf-ft", "torque", 13.558),
        ("40 Ncm", "torque", 0.4),
        ("2 kN", "force", 2000),
        ("10 kp", "force", 98.0665),
        ("34°", "angle", 34),
        ("5:2", "ratio", 2.5),
    ],
)
def test_as_people_type_it(text, kind, value):
    assert quantity(text, kind, "it") == approx(value, rel=1e-4)


@pytest.mark.parametrize(
    "text, kind",
    [
        ("1,450 rpm", "speed"),
        ("1.450", "speed"),
        ("1,250 m", "length"),
        ("14501/min", "speed"),
        ("5 kW", "length"),
        ("5 N", "torque"),
        ("1 2", "length"),
        ("1.2.3", "length"),
        ("10²", "length"),
        ("nan", "power"),
        ("1e999", "power"),
        ("2*3", "length"),
        ("__import__('os')", "number"),
        ("1:0", "ratio"),
        (True, "number"),
        ("1/0 in", "length"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_refused_by_name(text, kind):
    with pytest.raises(BeltError, match="^the_name"):
        quantity(text, kind, "the_name")


def test_a_written_number_is_read_back():
    rng = random.Random(7)
    for _ in range(2000):
        kind = rng.choice([name for name, known in KINDS.items() if known.factors])
        spelling, factor = rng.choice(list(KINDS[kind].factors.items()))
        digits = f"{10 ** rng.uniform(-2, 5):.{rng.choice((0, 1, 2, 4))}f}"
        text = f" {digits.replace('.', rng.choice('.,'))} {rng.choice((spelling, spelling.upper()))} "
        assert quantity(text, kind, "it") == approx(float(digits) * factor), text


def test_any_text_gives_a_finite_number_or_a_belt_error():
    rng, read = random.Random(8), 0
    pieces = [*"0123456789" * 3, *".,-+/:eE '\"°½²\0\n", "mm", "kW", "min", "٣", "1e308"]
    for _ in range(5000):
        try:
            read += (
                math.isfinite(
                    quantity("".join(rng.choices(pieces, k=rng.randint(0, 7))), rng.choice(list(KINDS)), "it")
                )
                or math.nan
            )
        except BeltError:
            continue
    assert read > 500
