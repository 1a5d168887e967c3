"""Ribbed belts, PH to PM."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...catalog import ratings
from ...catalog.library import Catalog
from ...catalog.sections import RibbedSection
from ...mechanics.arrays import Number, functions
from ..drive import Rim
from ..request import Request
from ..sheet import Scratch
from .base import Belt, Contact, Material
from .wedges import FATIGUE_EXPONENT, bending_modulus, borrowed_wrap_factor, rma_power, wedge_friction


class RibbedBelt(Belt):
    section: RibbedSection
    amount_name = "count"
    options = ("count", "friction", "slip_factor")
    reluctance = 0.4
    slowest = 2.0
    shaft_load_estimates = ((1.5, "37.40"), (2.0, "37.40"))

    def __init__(self, section: RibbedSection, request: Request, catalog: Catalog) -> None:
        super().__init__(section, request, catalog)
        self.thickness, self.offset = section.height, section.pitch_offset
        self.back_offset = max(0.0, section.height - section.rib_height - section.pitch_offset)

    def mass(self, amount: Number) -> Number:
        return self.section.mass * amount

    def area(self, amount: float) -> float:
        return (self.section.height - self.section.rib_height / 2) * self.section.rib_pitch * amount

    def belt_width(self, amount: float) -> float:
        return amount * self.section.rib_pitch

    def face_width(self, amount: float) -> float:
        return (amount - 1) * self.section.rib_pitch + 2 * self.section.groove_edge

    def rim_offsets(self) -> tuple[float, float]:
        return 0.0, -2 * self.section.groove_depth

    def rim(self, diameter: float, amount: float) -> Rim:
        section, face, width = self.section, self.face_width(amount), self.belt_width(amount)
        pitch, root = self.pitch_diameter(diameter), diameter - 2 * section.groove_depth
        return Rim(
            section,
            diameter,
            pitch,
            diameter,
            root,
            None,
            section.groove_angle,
            round(amount),
            width,
            face,
            face,
            0.0,
            False,
        )

    def designation(self, length: float, amount: float) -> str:
        return f"{amount:g} {self.profile} {length:g}"

    def lengths(self, length: float) -> tuple[tuple[str, float], ...]:
        return ("effective", length), ("pitch", length + math.tau * self.offset)

    def awkwardness(self, amount: Number) -> Number:
        return 0.02 * functions(amount).maximum(amount - 12, 0.0)

    def stock_amounts(self) -> Sequence[float]:
        return range(3, 25)

    def friction(self, belt_speed: Number, groove_angle: float | None, sheet: Scratch) -> Number:
        return wedge_friction(self.request.friction, groove_angle, sheet)

    def material(self, sheet: Scratch) -> Material:
        return Material(bending_modulus(sheet), None, None, FATIGUE_EXPONENT)

    def has_table(self) -> bool:
        return ratings.rma_rating(self.profile) is not None

    def tabled_power(self, contact: Contact, amount: Number, sheet: Scratch) -> tuple[Number, str, str]:
        return rma_power(self.profile, contact, sheet, 2 * self.offset) * amount, "P_N*z", ""

    def wrap_factor(self, contact: Contact, sheet: Scratch) -> Number:
        borrowed_wrap_factor(self.profile, sheet)
        return super().wrap_factor(contact, sheet)
