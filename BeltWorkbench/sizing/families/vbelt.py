"""V-belts: classical, narrow, cogged, banded, hexagonal and wide variable-speed ones."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence

from ...catalog import ratings
from ...catalog.library import Catalog
from ...catalog.ratings import Series, VRating, common_curve
from ...catalog.records import RECALLED, citation
from ...catalog.sections import VSection
from ...errors import BeltError
from ...mechanics.arrays import NAN, Number, between, functions, only, stepped
from ...text import tr
from ..drive import Rim
from ..request import Request
from ..sheet import Scratch, Sheet
from .base import Belt, Contact, Limit, Material
from .wedges import FATIGUE_EXPONENT, bending_modulus, borrowed_wrap_factor, rma_power, tabled_x, wedge_friction

MOST_BELTS = 16
_RATIO_BANDS = (1.005, 1.055, 1.265, 1.575)
_RELUCTANCE = {
    "narrow": 0.0,
    "narrow cogged": 0.25,
    "classical": 0.05,
    "classical cogged": 0.3,
    "narrow US": 0.3,
    "banded": 0.4,
    "hexagonal": 0.8,
    "variable-speed": 0.9,
}
_LBF = 4.44822
_FASTEST_TABLED = 48.0  # m/s


class VBelt(Belt):
    section: VSection
    amount_name = "count"
    options = ("count", "groove_angle", "friction", "slip_factor")
    methods = ("standard", "conservative")
    usual_count = 5
    shaft_load_estimates = ((1.5, "37.40"), (2.0, "37.40"))
    slowest = 2.0

    def __init__(self, section: VSection, request: Request, catalog: Catalog) -> None:
        super().__init__(section, request, catalog)
        self._rated_as = section.rated_as or self.profile
        self._table = ratings.v_rating(self._rated_as, request.method)
        if request.method == "conservative" and self._table is None:
            message = tr("The conservative rating covers the sections A to E, not {profile}.")
            raise BeltError(message.format(profile=self.profile))
        self.thickness = section.height
        self.offset = -(section.datum_offset or 0.0) / math.tau
        self.back_offset = section.top_to_datum - self.offset
        self.drives_from_back = self.wrap_in_rating = section.group == "hexagonal"
        self.reluctance = _RELUCTANCE.get(section.group, 0.0)
        self._narrow = "narrow" in section.group or section.max_flex == 100
        self._variable = section.group == "variable-speed"
        angle = request.groove_angle
        if angle and angle not in section.groove_angles and (self._variable or not 32 <= angle <= 38):
            message = tr("groove_angle must be between 32 and 38°, not {value:g}°.")
            if self._variable:
                message = tr("{profile} runs in a groove of {angle:g}°, not {value:g}°.")
            raise BeltError(message.format(value=angle, profile=self.profile, angle=section.groove_angles[0]))
        if self._variable and (request.count or 1) > 1:
            raise BeltError(tr("A variable-speed belt runs alone: count must be 1."))

    def mass(self, amount: Number) -> Number:
        return self.section.mass * amount

    def area(self, amount: float) -> float:
        section = self.section
        band = section.top_to_datum - section.groove_above if section.group == "banded" else 0.0
        return (
            (section.top_width + section.bottom_width) / 2 * (section.height - band) + band * section.groove_pitch
        ) * amount

    def belt_width(self, amount: float) -> float:
        return (amount - 1) * self.section.groove_pitch + self.section.top_width

    def face_width(self, amount: float) -> float:
        return (amount - 1) * self.section.groove_pitch + 2 * self.section.groove_edge

    def rim_offsets(self) -> tuple[float, float]:
        return 2 * self.section.groove_above, 2 * (self.section.groove_above - self.section.groove_depth)

    def rim(self, diameter: float, amount: float) -> Rim:
        section, face = self.section, self.face_width(amount)
        angle = self.request.groove_angle or section.groove_angles[bisect_left(section.angle_limits, diameter)]
        outside, root = (diameter + offset for offset in self.rim_offsets())
        pitch = self.pitch_diameter(diameter)
        return Rim(
            section,
            diameter,
            pitch,
            outside,
            root,
            None,
            angle,
            round(amount),
            self.belt_width(amount),
            face,
            face,
            0.0,
            False,
        )

    def takes_roller(self, side: str, idler: bool, by_diameter: bool) -> bool:
        return side == "back" and not self.drives_from_back

    def designation(self, length: float, amount: float) -> str:
        system = "Ld" if self.section.system == "datum" else "Le" if self.drives_from_back else "La"
        belt = f"{self.profile} {length:g} {system}"
        if self.section.group == "banded":
            return f"{amount:g}/{belt}"
        return f"{amount:g} × {belt}" if amount > 1 else belt

    def lengths(self, length: float) -> tuple[tuple[str, float], ...]:
        section = self.section
        if self.drives_from_back:
            return (("effective", length),)
        offsets = {section.system: 0.0, "datum": section.datum_offset, "inside": section.inside_offset}
        found = {name: length - offset for name, offset in offsets.items() if offset is not None}
        if section.outside_offset is not None:
            found["outside"] = length + section.outside_offset
        return tuple(({section.system: length} | found).items())

    def separate_belts(self, amount: float) -> int:
        return 1 if self.section.group == "banded" else round(amount)

    def awkwardness(self, amount: Number) -> Number:
        """Two belts on smaller pulleys are more usual than one on large ones."""
        return super().awkwardness(amount) + 0.06 * (amount == 1)

    def stock_amounts(self) -> Sequence[float]:
        return (1,) if self._variable else range(1 + (self.section.group == "banded"), MOST_BELTS + 1)

    def shipped_lengths(self) -> tuple[Series | None, Sequence[float]]:
        found = ratings.series("lengths", self.section.lengths_as or self.profile)
        return found, found.values if found else ()

    def small_pulleys(self) -> tuple[float, float]:
        # Variable-speed belts have no tabled least diameter; eight heights keep the bending moderate.
        least = self.section.min_diameter or 8 * self.section.height
        table = None if self.request.rating or self.catalog.own("ratings", self.profile) else self._table
        return (max(least, table.min_diameter), table.max_diameter) if table else (least, math.inf)

    def speed_limit(self) -> Limit:
        return Limit(self.section.max_speed, 40.0 if self._narrow else 30.0)

    def flex_limit(self) -> Limit:
        return Limit(self.section.max_flex, 60.0 if self._narrow else 30.0)

    def own_checks(self, sheet: Sheet, contact: Contact, amount: float, design_pull: float, tight: float) -> None:
        advice = tr("Many belts share the load unevenly. Take a larger section or larger pulleys.")
        sheet.at_most("count", tr("Number of belts"), amount, "", advice, MOST_BELTS, self.usual_count)

    def friction(self, belt_speed: Number, groove_angle: float | None, sheet: Scratch) -> Number:
        return wedge_friction(self.request.friction, groove_angle, sheet)

    def material(self, sheet: Scratch) -> Material:
        """The fatigue constants are those of the classical fabric belt; a narrow belt's cords bear far more."""
        classical = self.section.group == "classical"
        if classical and not self.request.fatigue_strength:
            sheet.admit(tr("{profile}: fatigue strength").format(profile=self.profile), citation("USUAL"), RECALLED)
        if self._table and self.request.method == "standard":
            sheet.note(tr("The maker's rating stands for a life of about 25 000 hours."))
            if classical and not self.request.fatigue_strength:
                sheet.note(
                    tr(
                        "The textbook's fatigue constants are for older fabric belts, and give a far shorter life "
                        "than the maker does. Use that life only to compare drives."
                    )
                )
        return Material(bending_modulus(sheet), None, 9.0 if classical else None, FATIGUE_EXPONENT)

    def travel(self, length: float, stretch: float | None, sheet: Scratch) -> tuple[float, float]:
        travel = super().travel(length, stretch, sheet)
        fitting = ratings.curve("fitting travel", self.profile)
        if fitting:
            tables = (
                ("s_f0", fitting, tr("Least travel to fit, by the maker")),
                ("s_t0", common_curve("take-up travel"), tr("Least travel to take up, by the maker")),
            )
            for symbol, table, title in tables:
                band = bisect_left(table.x, length)
                sheet.put(symbol, table.y[band] if band < len(table.y) else NAN, "mm", title)
        return travel

    def has_table(self) -> bool:
        return bool(self._table or ratings.rma_rating(self.profile) or ratings.hexagonal_rating(self.profile))

    def tabled_power(self, contact: Contact, amount: Number, sheet: Scratch) -> tuple[Number, str, str]:
        if self._table:
            power = self._fitted_power(self._table, contact, sheet)
        elif self.drives_from_back:
            power = self._hexagonal_power(contact, sheet)
        else:
            power = only(contact.belt_speed <= 30, rma_power(self.profile, contact, sheet))
        return power * amount, "P_N*z", "37.38"

    def wrap_factor(self, contact: Contact, sheet: Scratch) -> Number:
        if self._variable:
            borrowed_wrap_factor(self.profile, sheet)
        return super().wrap_factor(contact, sheet)

    def length_factor(self, contact: Contact, sheet: Scratch) -> Number:
        """A belt longer than the table gets the factor of its longest one, which is on the safe side."""
        table = self._table
        if table is None:
            return None
        fn = functions(contact.length)
        length = only(contact.length >= table.min_length, fn.minimum(contact.length, table.max_length))
        if isinstance(length, float) and contact.length > table.max_length:
            sheet.note(tr("The belt is longer than the table of length factors reaches; its last factor is used."))
        if table.reference_length is None:
            factors = common_curve("conservative length factor", self._rated_as)
            return sheet.put("c_L", between(length, factors.x, factors.y), "", tr("Length factor"))
        factor = 1 + table.length_slope * fn.log10(length / table.reference_length)
        formula = f"1 + {table.length_slope:g}*log10(min(L, {table.max_length:g})/{table.reference_length:g})"
        return sheet.put("c_L", factor, "", tr("Length factor"), formula, "37.38")

    def other_factors(self, contact: Contact, tabled: bool, sheet: Scratch) -> dict[str, Number]:
        if not contact.extra_pulleys:
            return {}
        table = common_curve("idler factor")
        sheet.cite(table, tr("Factor for further pulleys"))
        if contact.extra_pulleys > table.x[-1]:
            sheet.note(
                tr("The factor for further pulleys is tabled up to three; its last step is continued. Ask the maker.")
            )
        factor = between(
            contact.extra_pulleys,
            table.x,
            table.y,
            above=table.y[-1] * (table.y[-1] / table.y[-2]) ** (contact.extra_pulleys - table.x[-1]),
        )
        return {"c_x": sheet.put("c_x", factor, "", tr("Factor for further pulleys"))}

    def table_range(self, contact: Contact) -> str:
        table = self._table
        if table is None:
            return super().table_range(contact)
        if contact.belt_speed > _FASTEST_TABLED:
            return tr("{profile} is rated up to {speed:g} m/s.").format(profile=self.profile, speed=_FASTEST_TABLED)
        message = tr(
            "{profile} is rated on small pulleys of {low:g} to {high:g} mm, up to {speed:g} rpm, from {length:g} mm "
            "of length and 70° of wrap."
        )
        return message.format(
            profile=self.profile,
            low=table.min_diameter,
            high=table.max_diameter,
            speed=table.max_rpm,
            length=table.min_length,
        )

    def _fitted_power(self, table: VRating, contact: Contact, sheet: Scratch) -> Number:
        diameter, speed = contact.diameter, contact.speed
        sheet.cite(table, tr("{profile}: rating").format(profile=self.profile))
        x = tabled_x(diameter, "d_s", contact, table.min_rpm, sheet)
        fn = functions(x)
        covered = (diameter >= table.min_diameter) & (diameter <= table.max_diameter) & (speed <= table.max_rpm)
        if not self.section.max_speed:
            covered = covered & (contact.belt_speed <= _FASTEST_TABLED)
        basic = only(
            covered,
            diameter * speed / 1000 * (table.c1 - table.c2 / diameter - table.c3 * x**2 - table.c4 * fn.log10(x)),
        )
        formula = f"d_s*n_s/1000*({table.c1:g} - {table.c2:g}/d_s - {table.c3:g}*x**2 - {table.c4:g}*log10(x))"
        sheet.put("P_b", basic, "kW", tr("Basic rating of one belt"), formula)
        if table.ratio_additions:
            step = sheet.put(
                "k_u",
                stepped(contact.ratio, _RATIO_BANDS, table.ratio_additions, 0.0),
                "kW",
                tr("Addition for the ratio, per 1000 rpm"),
            )
            power, formula = basic + step * speed / 1000, "P_b + k_u*n_s/1000"
        else:
            factors = common_curve("conservative ratio factor")
            factor = sheet.put(
                "c_u", between(contact.ratio, factors.x, factors.y, 1.0, factors.y[-1]), "", tr("Ratio factor")
            )
            power, formula = basic * factor, "P_b*c_u"
        return sheet.put("P_N", fn.maximum(power, 0.0), "kW", tr("Rating of one belt"), f"max({formula}, 0)")

    def _hexagonal_power(self, contact: Contact, sheet: Scratch) -> Number:
        table = ratings.hexagonal_rating(self.profile)
        assert table
        sheet.cite(table, tr("{profile}: rating").format(profile=self.profile))
        speed = functions(contact.belt_speed).maximum(contact.belt_speed / 5.08, 0.2)
        sheet.put("S", speed, "", tr("Belt speed in 1000 ft/min, at least the slowest tabled"), "max(v/5.08, 0.2)")
        tight = _LBF * (
            table.k1 - 25.4 * table.k2 / contact.bend - table.k3 * speed**2 - table.k4 * functions(speed).log10(speed)
        )
        formula = f"max({_LBF}*({table.k1:g} - 25.4*{table.k2:g}/d_min - {table.k3:g}*S**2 - {table.k4:g}*log10(S)), 0)"
        tight = sheet.put(
            "F_a", functions(tight).maximum(tight, 0.0), "N", tr("Allowable tension of one belt"), formula
        )
        power = tight * (1 - 5 ** (-contact.wrap / 180)) * contact.belt_speed / 1000
        wrap = "180" if self.request.wrap_factor else "beta"
        return sheet.put("P_N", power, "kW", tr("Rating of one belt"), f"F_a*(1 - 5**(-{wrap}/180))*v/1000")
