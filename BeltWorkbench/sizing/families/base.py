"""What the calculation and the search need to know of a belt.

Diameters and lengths are in the family's ordering system. An `amount` is a width or a count. Methods that take a
`Number` work on floats and on arrays alike.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from ...catalog import ratings
from ...catalog.library import Catalog
from ...catalog.own_rows import OWN
from ...catalog.ratings import Series, common_series
from ...catalog.records import ESTIMATED, RECALLED, citation
from ...errors import BeltError
from ...mechanics.arrays import NAN, Grid, Number, functions, only
from ...text import tr
from ..drive import Rim
from ..request import Request
from ..sheet import SCRATCH, Scratch, Sheet


class Contact(NamedTuple):
    """What a rating depends on. `diameter` and `speed` are those of the smallest pulley that passes power."""

    diameter: Number
    speed: Number
    belt_speed: Number
    wrap: Number  # degrees, on the pulley that is being rated
    mesh: Number  # teeth in mesh there
    ratio: Number  # at least 1
    length: Number
    bend: Number  # the smallest diameter of all, idlers included
    twist: tuple[Number, Number]  # a twisted span's edge strain is the larger of twist[0]·b and twist[1]·b²
    extra_pulleys: int  # beyond two
    incline: float  # of the line of centres, in degrees from the horizontal


class Limit(NamedTuple):
    """Passing `hard`, the maker's, fails; passing `soft`, the textbook's or a recommended one, warns."""

    hard: float | None = None
    soft: float | None = None


class Material(NamedTuple):
    """Moduli and strength in MPa; None where the data has no figure."""

    bending_modulus: float | None = None
    tensile_modulus: float | None = None
    fatigue_strength: float | None = None
    fatigue_exponent: float = 5.0


class Belt(ABC):
    amount_name: ClassVar[str]  # the option that sets the amount
    options: ClassVar[tuple[str, ...]]  # those of _FAMILY_OPTIONS that apply
    methods: ClassVar[tuple[str, ...]] = ("standard",)
    twists: ClassVar[bool] = False
    usual_centers: ClassVar[tuple[float, float]] = (0.7, 2.0)  # times the sum of the diameters (37.5, 37.35)
    usual_ratio: ClassVar[float] = 10.0
    usual_count: ClassVar[int | None] = None
    shaft_load_estimates: ClassVar[tuple[tuple[float, str], ...]] = ()  # times C_A·F_t, with the equation

    thickness: float | None
    offset = 0.0  # from the line on which diameters and lengths are taken, out to the pitch line
    back_offset = 0.0  # from the pitch line out to the belt's back
    drives_from_back = False
    wrap_in_rating = False  # the tabled rating takes the wrap itself, and needs no factor for it
    reluctance = 0.0  # what the search adds to the score of a belt that few would pick first
    slowest = 0.0  # m/s: a slower belt is not recommended

    def __init__(self, section: Any, request: Request, catalog: Catalog) -> None:
        self.section, self.request, self.catalog = section, request, catalog
        self.profile: str = section.profile
        self.slip = request.slip_factor or 0.985
        self.amount: float | None = getattr(request, self.amount_name)
        self._refuse_what_does_not_apply()

    @classmethod
    def variants(cls, section: Any, request: Request, catalog: Catalog) -> list[Belt]:
        return [cls(section, request, catalog)]

    # The belt and its pulleys

    @abstractmethod
    def mass(self, amount: Number) -> Number:
        """kg/m of the whole set."""

    @abstractmethod
    def area(self, amount: float) -> float | None: ...

    @abstractmethod
    def face_width(self, amount: float) -> float: ...

    @abstractmethod
    def rim(self, diameter: float, amount: float) -> Rim: ...

    @abstractmethod
    def designation(self, length: float, amount: float) -> str: ...

    @abstractmethod
    def lengths(self, length: float) -> tuple[tuple[str, float], ...]:
        """The same belt in each measuring system, the family's own first."""

    def roller(self, diameter: float, amount: float, side: str) -> Rim:
        """A plain cylinder."""
        width, face = self.belt_width(amount), self.face_width(amount)
        pitch = self.pitch_diameter(diameter, side, plain=True)
        return Rim(self.section, diameter, pitch, diameter, diameter, None, None, 1, width, face, face, 0.0, True)

    def belt_width(self, amount: float) -> float:
        return amount

    def pitch_diameter(self, diameter: Number, side: str = "inside", plain: bool = False) -> Number:
        return diameter + 2 * (self.back_offset if plain else self.offset)

    def rim_offsets(self) -> tuple[float, float]:
        """From a pulley's diameter to its outside diameter and to its root diameter."""
        return 0.0, 0.0

    def takes_roller(self, side: str, idler: bool, by_diameter: bool) -> bool:
        """Whether a pulley that is asked for in this way is a plain cylinder."""
        return side == "back" and not (self.drives_from_back and not idler)

    def diameter_for(self, diameter: float | None, teeth: int | None) -> float | None:
        if teeth is not None:
            raise BeltError(tr("{profile} has no teeth: give the diameter.").format(profile=self.profile))
        return diameter

    def teeth_of(self, diameter: Number) -> Number:
        return diameter * 0.0

    def check_length(self, length: float) -> float:
        """The belt that a given length stands for."""
        return length

    def cut_to(self, length: Number) -> Number:
        """The nearest length that can be made to measure."""
        return functions(length).floor(length * 10 + 0.5) / 10

    def separate_belts(self, amount: float) -> int:
        return 1

    # What can be bought

    @abstractmethod
    def stock_amounts(self) -> Sequence[float]: ...

    def stock_diameters(self) -> Sequence[float]:
        return common_series("diameters", "v").values

    def oddness(self, diameter: Number) -> Number:
        """1 for a pulley size that is made but not preferred, else 0."""
        preferred, fn = common_series("preferred diameters", "v").values, functions(diameter)
        return 1.0 * (fn.take(preferred, fn.searchsorted(preferred, diameter), mode="clip") != diameter)

    def awkwardness(self, amount: Number) -> Number:
        """What the search adds to the score for this width or count."""
        usual = self.usual_count
        return 0.08 * functions(amount).maximum(amount - usual + 2, 0.0) + 0.3 * (amount > usual) if usual else 0.0

    def shipped_lengths(self) -> tuple[Series | None, Sequence[float]]:
        found = ratings.series("lengths", self.profile)
        return found, found.values if found else ()

    @cached_property
    def stock_lengths(self) -> Sequence[float]:
        """Empty where the belt is made to measure."""
        if self.request.open_ended:
            return ()
        shipped = self.shipped_lengths()[1]
        own = [self.check_length(row["length"]) for row in self.catalog.own("lengths", self.profile)]
        return sorted({*shipped, *own}) if own else shipped

    def amounts(self) -> Sequence[float]:
        return self.stock_amounts() if self.amount is None else (self.amount,)

    def small_pulleys(self) -> tuple[float, float]:
        """The range in which the search looks for the smaller pulley."""
        return self.section.min_diameter or 0.0, math.inf

    def suits(self, bend: Number) -> Any:
        """Whether this is the variant of its profile for a smallest pulley of `bend`."""
        return True

    def first_diameter(self) -> float | None:
        """A rule of thumb for the driver, where the texts have one."""
        return None

    # Limits

    def least_diameter(self, speed: Number) -> tuple[Number, Number]:
        """The hard and the soft limit for a pulley that passes power; 0 for none."""
        return self.section.min_diameter or 0.0, 0.0

    def least_idler(self, side: str, plain: bool, small_pulley: float) -> Limit:
        return Limit(self.section.min_diameter, small_pulley)

    def speed_limit(self) -> Limit:
        return Limit(self.section.max_speed)

    def flex_limit(self) -> Limit:
        return Limit(self.section.max_flex)

    def own_checks(self, sheet: Sheet, contact: Contact, amount: float, design_pull: float, tight: float) -> None:  # noqa: B027
        """Checks that only this family has. `tight` is the highest span tension."""

    # Forces and stresses

    @cached_property
    def service_factor(self) -> float:
        request = self.request
        row = ratings.service_factors(request.load_class, request.start)
        factors = row.timing_belts if self.section.family == "timing" else row.friction_belts
        return request.service_factor or factors[(request.hours >= 10) + (request.hours > 16)]

    @abstractmethod
    def friction(self, belt_speed: Number, groove_angle: float | None, sheet: Scratch) -> Number:
        """The coefficient that counts in Euler-Eytelwein's formula, as mu; None for a timing belt."""

    def design_ratio(self, wrap: float, friction: float | None) -> tuple[float, str]:
        """m, the tension ratio that the pretension is set for, and its formula."""
        return 5 ** (wrap / 180), "5**(beta_m/180)"

    def usual_stretch(self) -> tuple[float | None, float | None]:
        """The least and the most, in per cent, at which such a belt is fitted."""
        return getattr(self.section, "min_stretch", None), getattr(self.section, "max_stretch", None)

    def least_pretension(self, amount: float, sheet: Scratch) -> float:
        return 0.0

    def set_pretension(self, amount: float) -> float | None:
        return self.request.pretension

    def material(self, sheet: Scratch) -> Material:
        return Material()

    def twist_stress(self, contact: Contact, amount: Number) -> Number:
        return 0.0

    def allowable_stress(self) -> float | None:
        return None

    def stretch(self, pretension: float, amount: float, sheet: Scratch) -> tuple[float | None, str]:
        """The stretch in per cent that gives `pretension`, and its formula."""
        return None, ""

    def deflection_constant(self, amount: float, sheet: Scratch) -> float | None:
        return None

    def travel(self, length: float, stretch: float | None, sheet: Scratch) -> tuple[float, float]:
        """How far a shaft must move to fit the belt, and to take it up."""
        return (
            sheet.put("s_f", 0.015 * length, "mm", tr("Travel to fit the belt"), "0.015*L"),
            sheet.put("s_t", 0.03 * length, "mm", tr("Travel to take the belt up"), "0.03*L"),
        )

    # Rating

    @abstractmethod
    def has_table(self) -> bool: ...

    @abstractmethod
    def tabled_power(self, contact: Contact, amount: Number, sheet: Scratch) -> tuple[Number, str, str]:
        """kW of the whole set before the factors, NaN outside the table; with its formula and equation number."""

    def table_range(self, contact: Contact) -> str:
        """Why the table does not reach this drive."""
        return tr("The rating of {profile} does not cover this pulley, speed, wrap or length.").format(
            profile=self.profile
        )

    @cached_property
    def is_rated(self) -> bool:
        return bool(self.request.rating or self._own_table or self.has_table())

    def rating(self, contact: Contact, amount: Number, sheet: Scratch = SCRATCH) -> Number:
        """The power in kW that the whole set may carry, with every factor in it; NaN where it is not rated."""
        if not self.is_rated:
            return contact.belt_speed * amount * NAN
        request, given = self.request, self._given_power(contact, sheet)
        factors: dict[str, Number] = {}
        if given is None:
            straight = (
                contact._replace(wrap=180.0, mesh=self.teeth_of(contact.diameter) / 2)
                if request.wrap_factor
                else contact
            )
            power, formula, reference = self.tabled_power(straight, amount, sheet)
        elif self.amount_name == "width":
            power, formula, reference = given * amount / 10, "P_N*b/10", ""
        else:
            power, formula, reference = given * amount, "P_N*z", ""
        sheet.put("P_0", power, "kW", tr("Rating before the factors"), formula, reference)
        if request.wrap_factor:
            factors["c_beta"] = sheet.put("c_beta", request.wrap_factor, "", tr("Wrap factor, as given"))
        elif given is not None or not self.wrap_in_rating:
            factors["c_beta"] = self.wrap_factor(contact, sheet)
        if request.length_factor:
            factors["c_L"] = sheet.put("c_L", request.length_factor, "", tr("Length factor, as given"))
        elif (length_factor := self.length_factor(contact, sheet)) is not None:
            factors["c_L"] = length_factor
        factors |= self.other_factors(contact, given is None, sheet)
        return sheet.put(
            "P_r", power * math.prod(factors.values()), "kW", tr("Rated power"), "*".join(["P_0", *factors])
        )

    def capacity(self, contact: Contact, amount: Number) -> Number:
        """The design power that the search may count on: the rating, and any other strength limit."""
        return self.rating(contact, amount)

    def rough_capacity(self, contact: Contact, amount: Number) -> Number:
        """What guides the first guess at a size where there is no rating. It is never shown, and checks nothing."""
        return _GUESSED_STRESS * (self.area(1) or 1.0) * amount * contact.belt_speed / 1000

    def why_unrated(self, contact: Contact) -> str:
        if self._own_table and not self.request.rating:
            cause = tr("Your own rating of {profile} does not cover this pulley, speed, wrap or length.").format(
                profile=self.profile
            )
        elif self.is_rated:
            cause = self.table_range(contact)
        else:
            cause = tr(
                "There is no rating for {profile} here, so sizes that you left out are only a first guess."
            ).format(profile=self.profile)
        return cause + " " + tr("Enter the maker's figures as rating, wrap_factor or length_factor.")

    def wrap_factor(self, contact: Contact, sheet: Scratch) -> Number:
        """For 70° and more. Beyond 180° nothing is gained."""
        wrap = functions(contact.wrap).minimum(contact.wrap, 180.0)
        factor = only(wrap >= 70, 1.25 * (1 - 5 ** (-wrap / 180)))
        return sheet.put("c_beta", factor, "", tr("Wrap factor"), "1.25*(1 - 5**(-min(beta, 180)/180))", "37.38")

    def length_factor(self, contact: Contact, sheet: Scratch) -> Number:
        return None

    def other_factors(self, contact: Contact, tabled: bool, sheet: Scratch) -> dict[str, Number]:
        return {}

    def cite_section(self, sheet: Sheet) -> None:
        section = self.section
        sheet.cite(section, tr("{profile}: section").format(profile=self.profile))
        if section.recalled:
            sheet.admit(f"{self.profile}: {section.recalled}", citation("USUAL"), RECALLED)
        if section.estimated:
            sheet.admit(f"{self.profile}: {section.estimated}", citation("OWN"), ESTIMATED)

    @cached_property
    def _own_table(self) -> Grid | None:
        points: dict[float, dict[float, float]] = {}
        for row in self.catalog.own("ratings", self.profile):
            size = self.diameter_for(row.get("diameter"), row.get("teeth")) or 0.0
            points.setdefault(size, {})[row["speed"]] = row["power"]
        rows = {size: (sorted(row), [row[speed] for speed in sorted(row)]) for size, row in points.items()}
        return Grid(dict(rows)) if rows else None

    def _given_power(self, contact: Contact, sheet: Scratch) -> Number:
        if self.request.rating:
            sheet.note(
                tr(
                    "Your rating is taken to hold for this small pulley at its speed. Check it again when either "
                    "changes."
                )
            )
            return sheet.put("P_N", self.request.rating + 0 * contact.belt_speed, "kW", tr("Rating, as given"))
        if self._own_table is None:
            return None
        source = self.catalog.own("ratings", self.profile)[0].get("source", tr("Your own catalogue"))
        sheet.admit(tr("{profile}: rating").format(profile=self.profile), source, OWN)
        return sheet.put(
            "P_N", self._own_table(contact.diameter, contact.speed), "kW", tr("Rating from your own catalogue")
        )

    def _refuse_what_does_not_apply(self) -> None:
        request = self.request
        for name in _FAMILY_OPTIONS:
            value = getattr(request, name)
            if (
                value is not None
                and name not in self.options
                and (name, value) not in (("count", 1), ("slip_factor", 1))
            ):
                raise BeltError(
                    tr("{name} does not apply to {profile}. Leave it out.").format(name=name, profile=self.profile)
                )
        if request.method not in self.methods:
            raise BeltError(
                tr("The {method} method does not apply to {profile}.").format(
                    method=request.method, profile=self.profile
                )
            )
        if request.layout != "open" and not self.twists:
            message = tr("{profile} cannot twist in its spans: the {layout} layout needs a flat or a round belt.")
            raise BeltError(message.format(profile=self.profile, layout=request.layout))
        if request.tensioning == "sag" and self.section.family != "flat":
            raise BeltError(tr("Only a flat belt can be tensioned by its own weight."))


_GUESSED_STRESS = 4.0  # MPa of pull on the whole section, about what the rated rubber belts carry
_FAMILY_OPTIONS = ("width", "count", "thickness", "groove_angle", "teeth", "friction", "stretch", "slip_factor")
