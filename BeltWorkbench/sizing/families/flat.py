"""Flat belts: rated by allowable stress, by useful stress, by nominal pull or by allowable tension."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ...catalog import ratings
from ...catalog.library import Catalog
from ...catalog.ratings import Series, common_curve, common_series
from ...catalog.records import ESTIMATED, RECALLED, citation
from ...catalog.sections import FlatSection
from ...errors import BeltError
from ...mechanics.arrays import Number, between, functions, only, stepped
from ...text import tr
from ..drive import WARNING, Rim
from ..request import Request
from ..sheet import SCRATCH, Scratch, Sheet
from .base import Belt, Contact, Limit, Material

_JOINT_STRENGTH = 0.8  # the lower end of the textbook's 80 to 90 %
_EDGE_STRAIN = Limit(3.0, 1.0)  # per cent: the most, and about the least, at which flat belts are fitted
_BEST_BEND = 35  # diameter over thickness, near which leather and fabric carry most
_RELUCTANCE = {"multi-ply LL": 0.1, "multi-ply L": 0.1, "plastic": 0.1, "leather": 0.3, "textile": 0.3}


class FlatBelt(Belt):
    section: FlatSection
    thickness: float
    amount_name = "width"
    options = ("width", "thickness", "friction", "slip_factor")
    methods = ("standard", "useful-stress")
    twists = True
    usual_ratio = 6.0

    def __init__(
        self, section: FlatSection, request: Request, catalog: Catalog, thickness: float, bends: tuple[float, float]
    ) -> None:
        super().__init__(section, request, catalog)
        self.thickness, self._bends = thickness, bends
        self.offset = self.back_offset = thickness / 2
        self.drives_from_back = section.group not in ("multi-ply LT", "multi-ply L")
        self._by_useful_stress = request.method == "useful-stress"
        if self._by_useful_stress and section.useful_stress is None:
            raise BeltError(
                tr("There is no useful stress for {profile}. Use the standard method.").format(profile=self.profile)
            )
        self._by_stress = section.allowable_stress is not None and not self._by_useful_stress
        self.wrap_in_rating = self._by_stress or section.allowable_tension is not None
        self.reluctance = 0.3 + _RELUCTANCE.get(section.group, 0.0) + 0.8 * (section.confidence == RECALLED)

    @classmethod
    def variants(cls, section: FlatSection, request: Request, catalog: Catalog) -> list[Belt]:
        """The thickness follows from the smallest pulley alone, so that more power can only widen the belt."""
        low, high, given = section.min_thickness, section.max_thickness, request.thickness
        if given is not None and not low - 0.01 <= given <= high + 0.01:
            message = tr("{profile} is made {low:g} to {high:g} mm thick, not {value:g} mm.")
            if low == high:
                message = tr("{profile} is {low:g} mm thick, not {value:g} mm.")
            raise BeltError(message.format(profile=section.profile, low=low, high=high, value=given))
        steps = [given] if given else [low, *(step for step in (1, 2, 3, 5, 8, 12) if 1.3 * low <= step <= high)]
        bend = max(_BEST_BEND, 1 / (section.max_thickness_ratio or 1))
        starts = [0.0, *(step * bend for step in steps[1:]), math.inf]
        return [cls(section, request, catalog, step, (starts[at], starts[at + 1])) for at, step in enumerate(steps)]

    def suits(self, bend: Number) -> Any:
        return (bend >= self._bends[0]) & (bend < self._bends[1])

    def mass(self, amount: Number) -> Number:
        return self.section.density * amount * self.thickness * 1e-3

    def area(self, amount: float) -> float:
        return amount * self.thickness

    def face_width(self, amount: float) -> float:
        rims = common_curve("flat rim width")
        return between(amount, rims.x, rims.y, amount * rims.y[0] / rims.x[0], amount * rims.y[-1] / rims.x[-1])

    def rim(self, diameter: float, amount: float) -> Rim:
        face = self.face_width(amount)
        crowns = common_curve("crown", "narrow" if face <= 250 else "wide")
        crown = stepped(diameter, crowns.x, crowns.y, crowns.y[0] * diameter / crowns.x[0])
        pitch = self.pitch_diameter(diameter)
        return Rim(
            self.section,
            diameter,
            pitch,
            diameter,
            diameter - 2 * crown,
            None,
            None,
            1,
            amount,
            face,
            face,
            crown,
            False,
        )

    def designation(self, length: float, amount: float) -> str:
        return f"{self.profile} {amount:g} × {self.thickness:g} × {length:g} Li"

    def lengths(self, length: float) -> tuple[tuple[str, float], ...]:
        turn = math.pi * self.thickness
        return ("inside", length), ("pitch", length + turn), ("outside", length + 2 * turn)

    def stock_amounts(self) -> Sequence[float]:
        own = (row["width"] for row in self.catalog.own("widths", self.profile))
        return sorted({*common_series("widths", "flat").values, *own})

    def stock_diameters(self) -> Sequence[float]:
        return common_series("diameters", "flat").values

    def oddness(self, diameter: Number) -> Number:
        return 0.0

    def awkwardness(self, amount: Number) -> Number:
        """A belt under ten times as wide as it is thick tracks badly on a crown."""
        fn = functions(amount)
        return 0.8 * fn.log(fn.maximum(10 * self.thickness / amount, 1.0))

    def shipped_lengths(self) -> tuple[Series | None, Sequence[float]]:
        found = common_series("lengths", "flat")
        return found, found.values

    def small_pulleys(self) -> tuple[float, float]:
        least = max(self.least_diameter(0.0)[0], self.section.rated_diameter or 0.0, self._bends[0])
        return least, math.inf if self.request.pulleys else self._bends[1]

    def first_diameter(self) -> float | None:
        shaft = (self.request.shaft_diameters or (None,))[0]
        return 6.6 * (shaft - 4) if shaft and 40 <= 6.6 * (shaft - 4) <= 560 else None

    def least_diameter(self, speed: Number) -> tuple[Number, Number]:
        ratio = self.section.max_thickness_ratio
        return self.section.min_diameter or (self.thickness / ratio if ratio else 0.0), 0.0

    def friction(self, belt_speed: Number, groove_angle: float | None, sheet: Scratch) -> Number:
        """The surroundings that widen the belt also ask for more pretension."""
        if self.request.environment == "dry":
            return self._dry_friction(belt_speed, "mu", sheet)
        factor = sheet.put(
            "C_mu",
            ratings.environment_factor(self.request.environment).factor,
            "",
            tr("Friction factor of the surroundings"),
        )
        return sheet.put(
            "mu",
            self._dry_friction(belt_speed, "mu_0", sheet) / factor,
            "",
            tr("Friction coefficient in these surroundings"),
            "mu_0/C_mu",
        )

    def _dry_friction(self, belt_speed: Number, symbol: str, sheet: Scratch) -> Number:
        section, given = self.section, self.request.friction
        formula = (
            f"{section.friction:g} + {section.friction_per_speed:g}*v"
            if section.friction_per_speed and not given
            else ""
        )
        value = given or section.friction + section.friction_per_speed * belt_speed
        return sheet.put(symbol, value, "", tr("Friction coefficient"), formula)

    def design_ratio(self, wrap: float, friction: float | None) -> tuple[float, str]:
        return math.exp((friction or 0.0) * math.radians(wrap)), "exp(mu*beta_m*pi/180)"

    def material(self, sheet: Scratch) -> Material:
        section = self.section
        if section.fatigue_strength and not self.request.fatigue_strength:
            sheet.admit(tr("{profile}: fatigue strength").format(profile=self.profile), citation("USUAL"), RECALLED)
        return Material(section.bending_modulus, section.tensile_modulus, section.fatigue_strength)

    def stretch(self, pretension: float, amount: float, sheet: Scratch) -> tuple[float | None, str]:
        modulus = self.section.tensile_modulus
        if not modulus:
            return None, ""
        sheet.put("E_z", modulus, "MPa", tr("Tensile modulus"))
        return 100 * pretension / (self.area(amount) * modulus), "100*F_p/(A*E_z)"

    def travel(self, length: float, stretch: float | None, sheet: Scratch) -> tuple[float, float]:
        """A flat belt slides onto its pulleys; the shaft then moves by half the belt's stretch."""
        if not self.section.max_stretch:
            sheet.admit(
                tr("{profile}: stretch, for the travel").format(profile=self.profile), citation("OWN"), ESTIMATED
            )
        stretch = max(self.section.max_stretch or 1.0, stretch or 0.0)
        sheet.put("epsilon_0", stretch, "%", tr("Largest stretch to provide for"))
        sheet.note(
            tr(
                "The centre distance is that of the unstretched belt. Tensioning moves the shaft by half the "
                "elongation."
            )
        )
        return 0.0, sheet.put(
            "s_t", stretch * length / 200, "mm", tr("Travel to take the belt up"), "epsilon_0*L/200", "37.31"
        )

    def has_table(self) -> bool:
        section = self.section
        return bool(section.allowable_stress or section.allowable_tension or section.nominal_pull)

    def tabled_power(self, contact: Contact, amount: Number, sheet: Scratch) -> tuple[Number, str, str]:
        section, speed = self.section, contact.belt_speed
        if self._by_useful_stress:
            return self._by_useful(contact, amount, sheet)
        if section.nominal_pull and not self._by_stress:
            sheet.put("F_tN", section.nominal_pull, "N/mm", tr("Nominal pull"))
            power = only(contact.bend >= (section.rated_diameter or 0.0), section.nominal_pull * speed / 1000) * amount
            return power, "F_tN*b*v/1000", "37.33"
        friction = self._dry_friction(speed, "mu_r", sheet)
        exponent = -friction * contact.wrap * (math.pi / 180)
        wrap = "180" if self.request.wrap_factor else "beta"
        use = sheet.put(
            "k_r",
            1 - functions(exponent).exp(exponent),
            "",
            tr("Utilisation"),
            f"1 - exp(-mu_r*{wrap}*pi/180)",
            "37.13",
        )
        mass = self.request.mass or self.mass(amount)
        if not self._by_stress:
            tight = self._allowable_tension(contact, sheet) * amount
            power = (tight - mass * speed**2) * (use * speed / 1000)
            return functions(power).maximum(power, 0.0), "max((F_a*c_p*b - q*v**2)*k_r*v/1000, 0)", ""
        allowed = sheet.put("sigma_doz", section.allowable_stress, "MPa", tr("Allowable stress"))
        sheet.put("rho", section.density, "kg/dm³", tr("Density"))
        bending = (
            sheet.put("E_s", section.bending_modulus or 0.0, "MPa", tr("Bending modulus"))
            * self.thickness
            / contact.bend
        )
        sheet.put(
            "sigma_s",
            bending,
            "MPa",
            tr("Bending stress on the smallest pulley"),
            "E_s*s/d_min",
            "37.22",
        )
        best = 1000 * (allowed - bending) / (3 * section.density)
        sheet.put(
            "v_opt",
            functions(best).sqrt(best) if sheet is not SCRATCH else 0.0,
            "m/s",
            tr("Optimum speed"),
            "sqrt(1000*(sigma_doz - sigma_s)/(3*rho))",
            "37.29",
        )
        spare = (
            allowed - bending - section.density * 1e-3 * speed**2
            if not self.request.mass
            else allowed - bending - mass * speed**2 / self.area(amount)
        )
        twist = ""
        if self.request.layout != "open":
            spare, twist = spare - self.twist_stress(contact, amount), " - sigma_z"
        formula = f"max(sigma_doz - q*v**2/A - sigma_s{twist}, 0)*k_r"
        useful = sheet.put(
            "sigma_k", functions(spare).maximum(spare, 0.0) * use, "MPa", tr("Useful stress"), formula, "37.27"
        )
        specific = sheet.put(
            "P_n", useful * (self.thickness * speed / 1000), "kW/mm", tr("Specific power"), "sigma_k*s*v/1000", "37.28"
        )
        return specific * amount, "P_n*b", "37.30"

    def twist_stress(self, contact: Contact, amount: Number) -> Number:
        return (self.section.tensile_modulus or 0.0) * _edge_strain(contact, amount)

    def capacity(self, contact: Contact, amount: Number) -> Number:
        rating = self.rating(contact, amount)
        return (
            rating
            if self.request.layout == "open"
            else rating * (100 * _edge_strain(contact, amount) <= _EDGE_STRAIN.hard)
        )

    def wrap_factor(self, contact: Contact, sheet: Scratch) -> Number:
        wrap = functions(contact.wrap).minimum(contact.wrap, 180.0)
        factor = only(wrap >= 110, 1 - 0.003 * (180 - wrap))
        return sheet.put("c_beta", factor, "", tr("Wrap factor"), "1 - 0.003*(180 - min(beta, 180))")

    def other_factors(self, contact: Contact, tabled: bool, sheet: Scratch) -> dict[str, Number]:
        request, factors = self.request, {}
        if request.environment != "dry":
            row = ratings.environment_factor(request.environment)
            sheet.cite(row, tr("Friction factor of the surroundings"))
            sheet.put("C_mu", row.factor, "", tr("Friction factor of the surroundings"))
            factors["c_mu"] = sheet.put(
                "c_mu", 1 / row.factor, "", tr("Factor for the surroundings"), "1/C_mu", "37.30"
            )
        twist_counted = tabled and self._by_stress and self.section.tensile_modulus
        if self._by_useful_stress or (request.layout != "open" and not twist_counted):
            table = common_curve("layout factor", "quarter-turn" if request.spatial else request.layout)
            sheet.cite(table, tr("Layout factor"))
            incline = contact.incline if self._by_useful_stress else 0.0
            factors["xi_delta"] = sheet.put(
                "xi_delta", table.y[(incline > 60) + (incline > 80)], "", tr("Layout factor")
            )
        if request.open_ended:
            factors["c_j"] = sheet.put("c_j", _JOINT_STRENGTH, "", tr("Strength of the joint"))
        return factors

    def table_range(self, contact: Contact) -> str:
        section, factors = self.section, ratings.curve("pulley factor", self.profile)
        least = section.rated_diameter or (factors.x[0] if factors else 0.0)
        if self._by_useful_stress:
            least = (section.useful_ratio or 0.0) * self.thickness
        if contact.bend < least:
            return tr("{profile} is rated on pulleys of {least:g} mm and more.").format(
                profile=self.profile, least=least
            )
        return tr("This rating needs a wrap of 110° or more; the useful-stress method also a speed of 30 m/s or less.")

    def own_checks(self, sheet: Sheet, contact: Contact, amount: float, design_pull: float, tight: float) -> None:
        if self.section.allowable_tension and not self.request.rating:
            limit = self._allowable_tension(contact, SCRATCH) * amount
            advice = tr("The tight span is overloaded. Take a wider belt or less pretension.")
            sheet.at_most(
                "tight_span", tr("Tension of the tight span"), tight, "N", advice, limit if limit == limit else None
            )
        if self.request.layout != "open":
            sheet.admit(tr("Limits of a twisted belt's edge strain"), citation("OWN"), ESTIMATED)
            advice = tr(
                "The belt is too wide for so short a twisted span. Move the shafts apart, or take a narrower, "
                "stronger belt."
            )
            sheet.at_most(
                "edge_strain",
                tr("Strain of the edges from the twist"),
                100 * _edge_strain(contact, amount),
                "%",
                advice,
                *_EDGE_STRAIN,
            )
        if self.request.layout != "open" and not self.section.tensile_modulus:
            advice = tr("{profile} has no tensile modulus here, so its twist stress is unknown. Ask the maker.").format(
                profile=self.profile
            )
            sheet.check("twist", tr("Twist stress"), None, None, "MPa", WARNING, advice)

    def allowable_stress(self) -> float | None:
        return self.section.allowable_stress if self._by_stress and not self.request.rating else None

    def cite_section(self, sheet: Sheet) -> None:
        super().cite_section(sheet)
        sheet.cite(common_series("widths", "flat"), tr("Standard widths, rim widths and crowns"))

    def _allowable_tension(self, contact: Contact, sheet: Scratch) -> Number:
        factors = common_curve("pulley factor", self.profile)
        sheet.put("F_a", self.section.allowable_tension, "N/mm", tr("Allowable tension"))
        return self.section.allowable_tension * sheet.put(
            "c_p", stepped(contact.bend, factors.x, factors.y), "", tr("Pulley factor")
        )

    def _by_useful(self, contact: Contact, amount: Number, sheet: Scratch) -> tuple[Number, str, str]:
        section, speed = self.section, contact.belt_speed
        sheet.admit(tr("{profile}: useful stress").format(profile=self.profile), citation("USUAL"), RECALLED)
        bend = contact.bend / self.thickness
        basic = only(
            bend >= (section.useful_ratio or 0.0), section.useful_stress - (section.useful_slope or 0.0) / bend
        )
        sheet.put(
            "sigma_kd0",
            basic,
            "MPa",
            tr("Basic useful stress"),
            f"{section.useful_stress:g} - {section.useful_slope:g}*s/d_min",
        )
        factor = sheet.put(
            "xi_v", only(speed <= 30, 1.04 - 0.0004 * speed**2), "", tr("Speed factor"), "1.04 - 0.0004*v**2"
        )
        return basic * factor * speed / 1000 * self.area(amount), "sigma_kd0*xi_v*A*v/1000", ""


def _edge_strain(contact: Contact, width: Number) -> Number:
    linear, square = contact.twist[0] * width, contact.twist[1] * width**2
    return functions(linear).maximum(linear, square)
