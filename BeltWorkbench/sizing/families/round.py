"""Round belts: polyurethane cord, welded to length and stretched onto the pulleys."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...catalog import ratings
from ...catalog.library import Catalog
from ...catalog.sections import RoundSection
from ...errors import BeltError
from ...mechanics.arrays import Number, between, functions
from ...text import tr
from ..drive import Rim
from ..request import Request
from ..sheet import Scratch, Sheet
from .base import Belt, Contact, Material

_GROOVE_PITCH = 1.6  # in cord diameters


class RoundBelt(Belt):
    section: RoundSection
    amount_name = "count"
    options = ("count", "friction", "stretch", "slip_factor")
    twists = drives_from_back = wrap_in_rating = True
    usual_count = 2
    reluctance = 0.3

    def __init__(self, section: RoundSection, request: Request, catalog: Catalog) -> None:
        super().__init__(section, request, catalog)
        self.thickness, self.back_offset = section.cord, section.cord / 2
        self._loads = loads = ratings.curve("load at stretch", self.profile)
        if request.stretch and request.pretension:
            raise BeltError(tr("The stretch sets the pretension: give one of them."))
        if request.stretch and (loads is None or request.stretch > loads.x[-1]):
            message = tr("The tension of {profile} at a stretch of {stretch:g} % is not known. Give the pretension.")
            raise BeltError(message.format(profile=self.profile, stretch=request.stretch))
        if request.layout != "open" and (request.count or 1) > 1:
            raise BeltError(tr("The {layout} layout has one belt: count must be 1.").format(layout=request.layout))

    def mass(self, amount: Number) -> Number:
        return self.section.mass * amount

    def area(self, amount: float) -> float:
        return math.pi / 4 * self.section.cord**2 * amount

    def belt_width(self, amount: float) -> float:
        return ((amount - 1) * _GROOVE_PITCH + 1) * self.section.cord

    def face_width(self, amount: float) -> float:
        return ((amount - 1) * _GROOVE_PITCH + 2) * self.section.cord

    def rim_offsets(self) -> tuple[float, float]:
        return 2 * self.section.groove_depth - self.section.cord, -self.section.cord

    def rim(self, diameter: float, amount: float) -> Rim:
        (outside, root), face = (diameter + offset for offset in self.rim_offsets()), self.face_width(amount)
        return Rim(
            self.section,
            diameter,
            diameter,
            outside,
            root,
            None,
            None,
            round(amount),
            self.belt_width(amount),
            face,
            face,
            0.0,
            False,
        )

    def takes_roller(self, side: str, idler: bool, by_diameter: bool) -> bool:
        return False

    def designation(self, length: float, amount: float) -> str:
        return (f"{amount:g} × " if amount > 1 else "") + f"{self.profile}, {length:g} mm " + tr("as fitted")

    def lengths(self, length: float) -> tuple[tuple[str, float], ...]:
        return (("pitch", length),)

    def awkwardness(self, amount: Number) -> Number:
        return 0.3 * (amount - 1)

    def separate_belts(self, amount: float) -> int:
        return round(amount)

    def stock_amounts(self) -> Sequence[float]:
        return range(1, 5 if self.request.layout == "open" else 2)

    def friction(self, belt_speed: Number, groove_angle: float | None, sheet: Scratch) -> Number:
        return sheet.put("mu", self.request.friction or self.section.friction, "", tr("Friction coefficient"))

    def design_ratio(self, wrap: float, friction: float | None) -> tuple[float, str]:
        return math.exp((friction or 0.0) * math.radians(wrap)), "exp(mu*beta_m*pi/180)"

    def set_pretension(self, amount: float) -> float | None:
        stretch = self.request.stretch
        return self._load(stretch) * amount if stretch else self.request.pretension

    def material(self, sheet: Scratch) -> Material:
        """One modulus for both: the secant at the first tabled stretch."""
        modulus = 100 * self._loads.y[1] / (self._loads.x[1] * self.area(1)) if self._loads else None
        return Material(modulus, modulus)

    def stretch(self, pretension: float, amount: float, sheet: Scratch) -> tuple[float | None, str]:
        stretch = between(pretension / amount, self._loads.y, self._loads.x) if self._loads else math.nan
        return (stretch if stretch == stretch else None), ""

    def travel(self, length: float, stretch: float | None, sheet: Scratch) -> tuple[float, float]:
        return 0.0, 0.0

    def has_table(self) -> bool:
        return self._loads is not None

    def tabled_power(self, contact: Contact, amount: Number, sheet: Scratch) -> tuple[Number, str, str]:
        """The maker takes the tight side as twice the pull; where the friction gives less, that counts."""
        assert self._loads
        section, speed = self.section, contact.belt_speed
        sheet.cite(self._loads, tr("{profile}: rating").format(profile=self.profile))
        stretch = self.request.stretch or ((section.min_stretch or 0.0) + (section.max_stretch or 0.0)) / 2
        sheet.put("epsilon_r", stretch, "%", tr("Stretch at which the belt is rated"))
        tight = sheet.put("F_a", self._load(stretch), "N", tr("Allowable tension of one belt"))
        friction = self.request.friction or section.friction
        exponent = -friction * contact.wrap * (math.pi / 180)
        fn, wrap = functions(exponent), "180" if self.request.wrap_factor else "beta"
        use = sheet.put(
            "k_r",
            fn.minimum(1 - fn.exp(exponent), 0.5),
            "",
            tr("Utilisation"),
            f"min(1 - exp(-{friction:g}*{wrap}*pi/180), 0.5)",
        )
        spare = tight * amount - (self.request.mass or self.mass(amount)) * speed**2
        return functions(spare).maximum(spare, 0.0) * use * speed / 1000, "max(F_a*z - q*v**2, 0)*k_r*v/1000", ""

    def own_checks(self, sheet: Sheet, contact: Contact, amount: float, design_pull: float, tight: float) -> None:
        if self._loads:
            mean = tight - design_pull / self.service_factor / 2
            advice = tr("The cord is stretched beyond its maker's table. Take a thicker one or less pretension.")
            sheet.at_most(
                "mean_tension",
                tr("Mean tension of the spans"),
                mean,
                "N",
                advice,
                self._loads.y[-1] * amount * (1 + 1e-9),
            )

    def _load(self, stretch: float) -> float:
        assert self._loads
        return between(stretch, self._loads.x, self._loads.y)
