"""What the user may choose about a pulley, besides its rim."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Real

from ..errors import BeltError
from ..text import mark, tr

BODIES = ("auto", "solid", "web", "spokes")
HUB_SIDES = ("auto", "front", "back", "both")
FASTENINGS = ("none", "keyway", "D-flat", "set screw", "taper bush")
FLANGES = ("none", "front", "back", "both")
GROOVE_FORMS = ("auto", "SE", "N")
MATERIALS = ("steel", "cast iron", "aluminium", "brass", "POM", "nylon", "PLA", "PETG", "ABS")
FLANGE_ARRANGEMENTS = ("auto", "small", "alternate", "both", "none")
BELT_TEETH = ("auto", "toothed", "smooth")

MAX_SIZE = 10_000.0
MIN_SIZE = 0.1
MAX_CLEARANCE = 2.0
MAX_HOLES = 24


@dataclass(frozen=True)
class PulleyOptions:
    """Sizes in mm; 0 or "auto" means chosen by size. The front of a pulley is its +z side."""

    bore: float = 0.0
    body: str = "auto"
    holes: int = 0  # lightening holes in a web, where 0 is none; the number of spokes, where 0 is by size
    hub_length: float = 0.0  # of the whole bore
    hub_diameter: float = 0.0
    hub_side: str = "auto"  # where a hub that is longer than the rim stands out
    fastening: str = "none"
    flanges: str = "none"  # timing pulleys only
    clearance: float = 0.0  # taken off the flanks and floor of each timing groove, and off the wall of the bore
    material: str = "steel"
    groove_form: str = "auto"  # T profiles only

    def __post_init__(self) -> None:
        for name, title, choices in (
            ("body", mark("The body"), BODIES),
            ("hub_side", mark("The hub side"), HUB_SIDES),
            ("fastening", mark("The fastening"), FASTENINGS),
            ("flanges", mark("The choice of flanges"), FLANGES),
            ("material", mark("The material"), MATERIALS),
            ("groove_form", mark("The groove form"), GROOVE_FORMS),
        ):
            object.__setattr__(self, name, choose(getattr(self, name), choices, title))
        for name, title, least, most in (
            ("bore", mark("The bore in mm"), MIN_SIZE, MAX_SIZE),
            ("hub_length", mark("The hub length in mm"), MIN_SIZE, MAX_SIZE),
            ("hub_diameter", mark("The hub diameter in mm"), MIN_SIZE, MAX_SIZE),
            ("clearance", mark("The clearance in mm"), 0.001, MAX_CLEARANCE),
            ("holes", mark("The number of holes or spokes"), 2, MAX_HOLES),
        ):
            object.__setattr__(self, name, _number(getattr(self, name), title, least, most))
        if self.holes != int(self.holes):
            raise BeltError(tr("The number of holes or spokes must be whole, not {value:g}.").format(value=self.holes))
        object.__setattr__(self, "holes", int(self.holes))


def choose(value: object, choices: tuple[str, ...], title: str) -> str:
    """Return the choice that `value` spells, whatever its case, spaces and hyphens."""
    for choice in choices:
        if _letters(choice) == _letters(str(value)):
            return choice
    raise BeltError(
        tr("{what} must be one of {choices}, not {value!r}.").format(
            what=tr(title), choices=", ".join(choices), value=value
        )
    )


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


def _number(value: object, title: str, least: float, most: float) -> float:
    if value is None or (isinstance(value, str) and _letters(value) == "auto"):
        return 0.0
    try:
        number = float(value) if isinstance(value, Real) and not isinstance(value, bool) else math.nan
    except OverflowError:
        number = math.inf
    if number != 0 and not least <= number <= most:
        raise BeltError(
            tr("{what} must be 0, or a number from {least:g} to {most:g}, not {value!r}.").format(
                what=tr(title), least=least, most=most, value=value
            )
        )
    return abs(number)
