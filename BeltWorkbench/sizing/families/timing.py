"""Timing belts: T and AT by tooth strength, inch profiles by allowable tension, HTD and GT by torque tables."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache

from ...catalog import ratings
from ...catalog.library import Catalog
from ...catalog.ratings import Curve, InchRating, Series, common_curve
from ...catalog.records import ESTIMATED, RECALLED, citation
from ...catalog.sections import TimingSection
from ...catalog.shapes import belt_tooth, grooves
from ...catalog.tooth_springs import spring_figure
from ...errors import BeltError
from ...mechanics.arrays import Grid, Number, between, functions, only, stepped
from ...text import tr
from ..drive import WARNING, Rim
from ..request import MAX_TEETH, Request
from ..sheet import SCRATCH, Scratch, Sheet
from .base import Belt, Contact, Limit

MOST_IN_MESH, MOST_IN_MESH_WELDED = 12, 6
_LARGEST_STOCK_PULLEY, _LARGEST_SMALL_PULLEY = 240, 80
_GUESSED_PULL = 3.0  # N per mm of width and of pitch, for a first guess at an unrated belt's width


class TimingBelt(Belt):
    section: TimingSection
    amount_name = "width"
    options = ("width", "teeth")
    usual_centers = (0.5, 2.0)
    shaft_load_estimates = ((1.5, "37.51"),)
    drives_from_back = True

    def __init__(self, section: TimingSection, request: Request, catalog: Catalog) -> None:
        super().__init__(section, request, catalog)
        self.slip, self.thickness, self.module = 1.0, section.thickness, section.pitch / math.pi
        self._tooth = section.tooth_height or 0.4 * section.pitch
        self.back_offset = (
            max(0.0, section.thickness - self._tooth - section.pitch_offset)
            if section.thickness
            else section.pitch_offset
        )
        if any(
            spec.side == "back" and (spec.teeth or spec.power or spec.speed or not at)
            for at, spec in enumerate(request.pulleys or ())
        ):
            self.back_offset = section.pitch_offset + self._tooth  # double-sided: a roller rides on teeth there too
        bent_back = any(spec.side == "back" for spec in request.pulleys or ())
        self._least_teeth = max(section.min_teeth, bent_back * (section.back_bent_teeth or 0))
        self._strength = self._curve("tooth strength")
        self.wrap_in_rating = bool(self._strength or ratings.inch_rating(self.profile))
        recalled = bool(self._strength and self._strength.confidence == RECALLED)
        # A profile whose pulleys cannot be drawn is chosen only where it is far better.
        self.reluctance = (
            0.4
            + 0.4 * recalled
            + 0.15 * (section.group == "inch")
            + 0.7 * (not (grooves(section) or belt_tooth(section) or section.tooth_angle))
        )

    def mass(self, amount: Number) -> Number:
        return (self.section.mass or 0.0) * amount / 1000

    def area(self, amount: float) -> float | None:
        """Of the back, between the teeth."""
        section = self.section
        return (
            (section.thickness - section.tooth_height) * amount if section.thickness and section.tooth_height else None
        )

    def face_width(self, amount: float) -> float:
        return self._face("open face", amount, 0.8)

    def rim_offsets(self) -> tuple[float, float]:
        return -2 * self.section.pitch_offset, -2 * (self.section.pitch_offset + self._tooth)

    def rim(self, diameter: float, amount: float) -> Rim:
        outside, root = (diameter + offset for offset in self.rim_offsets())
        face, flanged = self.face_width(amount), self._face("flanged face", amount, 0.3)
        return Rim(
            self.section,
            diameter,
            diameter,
            outside,
            root,
            round(diameter / self.module),
            None,
            1,
            amount,
            face,
            flanged,
            0.0,
            False,
        )

    def pitch_diameter(self, diameter: Number, side: str = "inside", plain: bool = False) -> Number:
        if not plain:
            return diameter
        return diameter + 2 * (self.back_offset if side == "back" else self.section.pitch_offset + self._tooth)

    def takes_roller(self, side: str, idler: bool, by_diameter: bool) -> bool:
        return idler and by_diameter

    def diameter_for(self, diameter: float | None, teeth: int | None) -> float | None:
        if diameter is not None:
            exact = diameter / self.module
            teeth = min(max(round(exact), 6), MAX_TEETH)
            if abs(diameter - teeth * self.module) > 0.06:
                message = tr(
                    "A pitch diameter of {diameter:g} mm is {exact:.2f} teeth of {profile}. Give the teeth: {teeth} "
                    "make {near:.2f} mm."
                )
                raise BeltError(
                    message.format(
                        diameter=diameter, exact=exact, profile=self.profile, teeth=teeth, near=teeth * self.module
                    )
                )
        return None if teeth is None else teeth * self.module

    def teeth_of(self, diameter: Number) -> Number:
        return functions(diameter).floor(diameter / self.module + 0.5)

    def check_length(self, length: float) -> float:
        whole = self.cut_to(length)
        if abs(length - whole) > 0.1 * self.section.pitch:
            message = tr(
                "A length of {length:g} mm is not a whole number of {profile} teeth. The nearest is {near:g} mm."
            )
            raise BeltError(message.format(length=length, profile=self.profile, near=whole))
        return whole

    def cut_to(self, length: Number) -> Number:
        return functions(length).floor(length / self.section.pitch + 0.5) * self.section.pitch

    def designation(self, length: float, amount: float) -> str:
        group = self.section.group
        if group in ("T", "AT"):
            return f"{amount:g} {self.profile}/{length:g}"
        if group == "inch" and self.profile != "MXL":
            return f"{length / 2.54:.0f} {self.profile} {amount / 0.254:03.0f}"
        return f"{length:g}-{self.profile}-{amount:g}"

    def lengths(self, length: float) -> tuple[tuple[str, float], ...]:
        return (("pitch", length),)

    def stock_amounts(self) -> Sequence[float]:
        """Without a list, whole millimetres from two pitches up."""
        shipped = ratings.series("widths", self.profile)
        widths = {
            *(shipped.values if shipped else ()),
            *(row["width"] for row in self.catalog.own("widths", self.profile)),
        }
        return sorted(widths) or range(math.ceil(2 * self.section.pitch), math.ceil(12 * self.section.pitch))

    def stock_diameters(self) -> Sequence[float]:
        return _diameters(self.module)

    def oddness(self, diameter: Number) -> Number:
        teeth = self.teeth_of(diameter)
        odd = 1.0 * ((teeth % 4 != 0) & (teeth % 5 != 0) & (teeth % 6 != 0)) + 1.0 * ((teeth % 2 != 0) & (teeth > 30))
        return odd + 2.0 * ((teeth > 48) & (teeth % 8 != 0) & (teeth % 30 != 0)) + 2.0 * (teeth > 120)

    def shipped_lengths(self) -> tuple[Series | None, Sequence[float]]:
        found = ratings.series("belt teeth", self.profile)
        return found, _lengths(found.values, self.section.pitch) if found else ()

    def small_pulleys(self) -> tuple[float, float]:
        return self._least_teeth * self.module, _LARGEST_SMALL_PULLEY * self.module

    def least_diameter(self, speed: Number) -> tuple[Number, Number]:
        """The textbook asks for 30 % more teeth above 3000 rpm; the makers' tables by speed are recommendations."""
        least, fn = self._least_teeth, functions(speed)
        hard, soft = fn.where(speed > 3000, math.ceil(1.3 * least - 1e-9), least), 0.0
        if table := self._curve("least teeth"):
            soft = fn.take(table.y, fn.searchsorted(table.x, speed), mode="clip")
        return hard * self.module, soft * self.module

    def least_idler(self, side: str, plain: bool, small_pulley: float) -> Limit:
        section = self.section
        if not plain:
            return Limit(
                min(section.idler_teeth or section.min_teeth, section.min_teeth) * self.module,
                (section.idler_teeth or 0) * self.module,
            )
        least = section.back_idler if side == "back" else section.inside_roller
        return Limit(least) if least else Limit(None, small_pulley)

    def own_checks(self, sheet: Sheet, contact: Contact, amount: float, design_pull: float, tight: float) -> None:
        section = self.section
        advice = tr("Too fast for {profile}. Take a smaller pitch.").format(profile=self.profile)
        sheet.at_most("pulley_speed", tr("Speed of the small pulley"), contact.speed, "rpm", advice, section.max_rpm)
        advice = tr("More than {profile} is made for. Take a larger pitch.").format(profile=self.profile)
        sheet.at_most(
            "power_limit", tr("Power limit of the profile"), self.request.power, "kW", advice, section.max_power
        )
        self._check_cords(sheet, amount, design_pull, tight)
        if not (section.mass or self.request.mass):
            advice = tr(
                "The mass of {profile} is not known, so the centrifugal force is left out. Enter it as mass."
            ).format(profile=self.profile)
            sheet.check("mass", tr("Mass of the belt"), None, None, "kg/m", WARNING, advice)

    def friction(self, belt_speed: Number, groove_angle: float | None, sheet: Scratch) -> Number:
        return None

    def design_ratio(self, wrap: float, friction: float | None) -> tuple[float, str]:
        """Five gives F_p = F_c + 0.75·C_A·F_t, and so (37.51) at 180°."""
        return 5.0, ""

    def least_pretension(self, amount: float, sheet: Scratch) -> float:
        table = self._curve("least pretension")
        if table is None:
            return 0.0
        sheet.cite(table, tr("{profile}: least pretension").format(profile=self.profile))
        return sheet.put("F_pmin", _by_width(table, amount), "N", tr("The maker's least pretension"))

    def stretch(self, pretension: float, amount: float, sheet: Scratch) -> tuple[float | None, str]:
        stiffness = spring_figure(self.section, "cord_stiffness")
        if stiffness is None:
            return None, ""
        sheet.cite(stiffness, tr("{profile}: cord stiffness, for the stretch").format(profile=self.profile))
        sheet.put("c_sp", stiffness.value, "N/mm", tr("Stiffness of the cords, EA for 1 mm of width"))
        return 100 * pretension / (stiffness.value * amount), "100*F_p/(c_sp*b)"

    def deflection_constant(self, amount: float, sheet: Scratch) -> float | None:
        table = self._curve("deflection constant")
        if table:
            sheet.admit(tr("Formula of the test force"), citation("USUAL"), RECALLED)
        return _by_width(table, amount) if table else None

    def travel(self, length: float, stretch: float | None, sheet: Scratch) -> tuple[float, float]:
        travel = sheet.put("s_t", 0.01 * length, "mm", tr("Travel either way, to fit and to take up"), "0.01*L")
        return travel, travel

    def has_table(self) -> bool:
        return bool(self.wrap_in_rating or ratings.torque_rows(self.profile))

    def tabled_power(self, contact: Contact, amount: Number, sheet: Scratch) -> tuple[Number, str, str]:
        subject = tr("{profile}: rating").format(profile=self.profile)
        if inch := ratings.inch_rating(self.profile):
            sheet.cite(inch, subject)
            return self._inch_power(inch, contact, amount, sheet)
        if self._strength:
            sheet.cite(self._strength, subject)
            strength = sheet.put(
                "F_spec", between(contact.speed, self._strength.x, self._strength.y), "N/cm", tr("Specific tooth force")
            )
            fn, most = functions(contact.mesh), MOST_IN_MESH_WELDED if self.request.open_ended else MOST_IN_MESH
            teeth = fn.minimum(fn.floor(contact.mesh + 1e-9), most)
            sheet.put(
                "z_e",
                teeth,
                "",
                tr("Teeth that carry"),
                "" if self.request.wrap_factor else f"min(floor(z_0), {most})",
            )
            return strength * teeth * contact.belt_speed / 10_000 * amount, "F_spec*z_e*(b/10)*v/1000", "37.50"
        sheet.cite(ratings.torque_rows(self.profile)[0], subject)
        table, widths = _torques(self.profile), common_curve("width factor", self.profile)
        # The torque rises as the speed falls, so the slowest tabled one holds below it.
        speed = functions(contact.speed).maximum(contact.speed, table.ys[0])
        torque = sheet.put("T_r", table(self.teeth_of(contact.diameter), speed), "N·m", tr("Tabled torque"))
        factor = sheet.put("c_b", between(amount, widths.x, widths.y), "", tr("Width factor"))
        return torque * contact.speed * (math.pi / 30_000) * factor, "T_r*c_b*n_s*pi/30000", ""

    def wrap_factor(self, contact: Contact, sheet: Scratch) -> Number:
        return sheet.put("c_beta", _mesh_factor(contact.mesh), "", tr("Factor for the teeth in mesh"))

    def length_factor(self, contact: Contact, sheet: Scratch) -> Number:
        """A belt longer than the table gets the factor of its longest one, which is on the safe side."""
        table = self._curve("length factor")
        if table is None:
            return None
        ends, teeth = math.isnan(table.y[-1]), contact.length / self.section.pitch + 1e-6
        if ends and isinstance(teeth, float) and teeth > table.x[-1]:
            sheet.note(tr("The belt is longer than the table of length factors reaches; its last factor is used."))
        bands = len(table.x) - ends
        return sheet.put("c_L", stepped(teeth, table.x[:bands], table.y[:bands]), "", tr("Length factor"))

    def capacity(self, contact: Contact, amount: Number) -> Number:
        section, rating = self.section, self.rating(contact, amount)
        if self.request.power > (section.max_power or math.inf):
            return rating * 0.0
        rating = only(contact.speed <= section.max_rpm, rating) if section.max_rpm else rating
        if self._curve("cord tension"):
            # The cords bear the tight span, which is 0.75·C_A + 0.5 times the pull.
            share = min(1.0, 1 / (0.75 + 0.5 / self.service_factor))
            return functions(rating).minimum(rating, share * self.rough_capacity(contact, amount))
        return rating

    def rough_capacity(self, contact: Contact, amount: Number) -> Number:
        allowed = self._cord_tension(amount, SCRATCH)
        return (_GUESSED_PULL * self.section.pitch * amount if allowed is None else allowed) * contact.belt_speed / 1000

    def table_range(self, contact: Contact) -> str:
        rows, lengths = ratings.torque_rows(self.profile), self._curve("length factor")
        if ratings.inch_rating(self.profile):
            return tr("{profile} is rated up to its widest stock belt, and from 2 teeth in mesh.").format(
                profile=self.profile
            )
        if not (rows and lengths):
            return super().table_range(contact)
        widths = common_curve("width factor", self.profile)
        message = tr(
            "{profile} is rated for {low} to {high} teeth on the small pulley, widths of {narrow:g} to {wide:g} mm, "
            "belts from {belt:g} teeth and 2 teeth in mesh, up to a speed that falls with the pulley's size."
        )
        return message.format(
            profile=self.profile,
            low=rows[0].teeth,
            high=rows[-1].teeth,
            narrow=widths.x[0],
            wide=widths.x[-1],
            belt=lengths.x[0],
        )

    def cite_section(self, sheet: Sheet) -> None:
        super().cite_section(sheet)
        subject = tr("{profile}: face width of the pulleys").format(profile=self.profile)
        if faces := self._curve("open face"):
            sheet.cite(faces, subject)
        else:
            sheet.admit(subject, citation("OWN"), ESTIMATED)
        if least := self._curve("least teeth"):
            sheet.cite(least, tr("{profile}: least teeth by speed").format(profile=self.profile))
        if widths := ratings.series("widths", self.profile):
            sheet.cite(widths, tr("{profile}: stock widths").format(profile=self.profile))

    def _curve(self, name: str) -> Curve | None:
        return ratings.curve(name, self.profile)

    def _face(self, name: str, width: float, pitches: float) -> float:
        table = self._curve(name)
        if table is None:
            return width + pitches * self.section.pitch
        return between(width, table.x, table.y, width + table.y[0] - table.x[0], width + table.y[-1] - table.x[-1])

    def _check_cords(self, sheet: Sheet, amount: float, design_pull: float, tight: float) -> None:
        allowed, title, table = self._cord_tension(amount, sheet), tr("Cord tension"), self._curve("cord tension")
        advice = tr("The cords are overloaded. Take a wider belt, larger pulleys or less pretension.")
        if table:
            sheet.at_most("cord_tension", title, max(design_pull, tight), "N", advice, allowed)
            if not table.x[0] <= amount <= table.x[-1]:
                sheet.note(
                    tr("The cord tension is not tabled for this width. It is taken in proportion to the nearest.")
                )
        elif self.is_rated:
            advice = tr(
                "Above a general guide to the working tension, though the rating decides. A wider belt is safer."
            )
            sheet.at_most("cord_tension", title, design_pull, "N", advice, None, allowed)
        else:
            sheet.at_most("cord_tension", title, design_pull, "N", advice, allowed)

    def _cord_tension(self, amount: Number, sheet: Scratch) -> Number:
        """F_N·b of (37.52)."""
        table, per_width = self._curve("cord tension"), self.section.working_tension
        if table:
            sheet.cite(table, tr("{profile}: cord tension").format(profile=self.profile))
        elif per_width is None:
            return None
        share = 1.0
        if self.request.open_ended:
            sheet.admit(tr("A welded belt's cords bear half the tension"), citation("USUAL"), RECALLED)
            share = 0.5
        return sheet.put(
            "F_doz",
            share * (_by_width(table, amount) if table else per_width * amount),
            "N",
            tr("Allowable cord tension"),
            "",
            "37.52",
        )

    def _inch_power(
        self, table: InchRating, contact: Contact, amount: Number, sheet: Scratch
    ) -> tuple[Number, str, str]:
        widths = ratings.series("widths", self.profile)
        widest = max(table.base_width, widths.values[-1] if widths else 0.0)
        share = sheet.put(
            "c_b",
            only(amount <= widest * 1.001, amount / table.base_width),
            "",
            tr("Share of the base width"),
            f"b/{table.base_width:g}",
        )
        mesh = sheet.put("K_z", _mesh_factor(contact.mesh), "", tr("Factor for the teeth in mesh"))
        speed = contact.belt_speed
        power = (mesh * table.tension * share**table.exponent - share * (table.mass * speed**2)) * (speed / 1000)
        formula = f"max((K_z*c_b**{table.exponent:g}*{table.tension:g} - c_b*{table.mass:g}*v**2)*v/1000, 0)"
        return functions(power).maximum(power, 0.0), formula, ""


def _mesh_factor(teeth: Number) -> Number:
    table = common_curve("mesh factor")
    return stepped(teeth + 1e-9, table.x, table.y)


def _by_width(table: Curve, width: Number) -> Number:
    """Beyond the tabled widths, in proportion to the nearest one."""
    fn = functions(width)
    inside = fn.minimum(fn.maximum(width, table.x[0]), table.x[-1])
    return between(inside, table.x, table.y) * width / inside


@cache
def _torques(profile: str) -> Grid:
    return Grid({row.teeth: (row.speeds, row.torques) for row in ratings.torque_rows(profile)})


@cache
def _diameters(module: float) -> tuple[float, ...]:
    return tuple(teeth * module for teeth in range(10, _LARGEST_STOCK_PULLEY + 1))


@cache
def _lengths(teeth: tuple[float, ...], pitch: float) -> tuple[float, ...]:
    return tuple(count * pitch for count in teeth)
