"""What the user asks for. What is given is kept; what is None is chosen."""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass
from typing import Any

from ..errors import BeltError
from ..text import mark, tr
from ..units import bounded, shown
from .options import as_tuple, choice, option, options_of, read_options

MAX_PULLEYS, MAX_TEETH, MAX_DIAMETER, MAX_DISTANCE = 50, 1000, 10_000.0, 100_000.0
_POWER, _SPEED, _RATIO = (1e-7, 1e4), (0.01, 1e5), (0.01, 100.0)
_PLACE = (-MAX_DISTANCE, MAX_DISTANCE)


@dataclass(frozen=True)
class PulleySpec:
    """One pulley of a drive with several. Give them in belt order, the driver first."""

    x: Any = option("length", mark("Position of the centre"), *_PLACE)
    y: Any = option("length", mark("Position of the centre"), *_PLACE)
    diameter: Any = option("length", mark("Diameter, in the family's ordering system"), 1, MAX_DIAMETER)
    teeth: Any = option("count", mark("Number of teeth"), 6, MAX_TEETH)
    side: str = choice(mark("The face of the belt that touches the pulley"), "inside", "back", default="inside")
    power: Any = option("power", mark("Power taken off at this pulley; 0 for an idler"), 0, _POWER[1])
    speed: Any = option("speed", mark("Wanted speed, by which the size is chosen"), *_SPEED)
    tensioner: str | None = choice(mark("The idler moves on a slide or an arm until the belt fits"), "slide", "arm")
    direction: Any = option("angle", mark("Direction of the slide from +x; square to the belt if left out"), -360, 360)
    pivot: Any = option("length", mark("Pivot of the arm: x, y"), *_PLACE, size=2)
    loading: str = choice(mark("What holds the tensioner"), "spring", "weight", "locked", default="spring")
    name: Any = option("other", mark("What messages call this pulley"))

    def __post_init__(self) -> None:
        defaults = {"side": "inside", "loading": "spring"}
        for name, value in (defaults | read_options(PULLEY_OPTIONS, vars(self))).items():
            object.__setattr__(self, name, value)
        if self.x is None or self.y is None:
            raise BeltError(tr("A pulley needs its position, x and y."))
        if self.diameter is not None and self.teeth is not None:
            raise BeltError(tr("Give a pulley its diameter or its teeth, not both."))
        if self.tensioner and self.power:
            raise BeltError(tr("A tensioner is an idler: it cannot take off power."))
        if (self.tensioner == "arm") != (self.pivot is not None):
            raise BeltError(tr('A tensioner on an arm needs both tensioner="arm" and its pivot.'))
        if self.pivot is not None and math.dist(self.pivot, (self.x, self.y)) < 1:
            raise BeltError(tr("The tensioner's pivot lies on its own axis. Move the pivot away."))
        if self.direction is not None and self.tensioner != "slide":
            raise BeltError(tr('direction belongs to tensioner="slide".'))


@dataclass(frozen=True)
class Request:
    """The options of `design` and `alternatives`, in base units."""

    power: float = option("power", mark("Power at the driver"), *_POWER)
    torque: float = option("torque", mark("Torque at the driver"), 1e-6, 1e7)
    speed: float = option("speed", mark("Speed of the driver"), *_SPEED)
    ratio: float | None = option("ratio", mark("Wanted ratio n1/n2; below 1 for a speed-up drive"), *_RATIO)
    driven_speed: float | None = option("speed", mark("Wanted speed of the driven shaft"), *_SPEED)
    center_distance: float | None = option("length", mark("Distance between the shafts"), 1, MAX_DISTANCE)

    service_factor: float | None = option(
        "number", mark("Service factor C_A; else from load class, start and hours"), 0.5, 10
    )
    load_class: str = choice(
        mark("How hard the driven machine works"), "light", "medium", "heavy", "very heavy", default="medium"
    )
    start: str = choice(mark("The driver's starting torque"), "normal", "high", default="normal")
    hours: float = option("hours", mark("Hours of work a day"), 0.01, 24, default=8.0)
    environment: str = choice(mark("Surroundings of a flat belt"), "dry", "dusty", "oily", "wet", default="dry")

    diameters: tuple[float | None, ...] | None = option(
        "length", mark("Diameters of the driver and the driven pulley"), 1, MAX_DIAMETER, size=2, gaps=True
    )
    teeth: tuple[int | None, ...] | None = option(
        "count", mark("Teeth of the driver and the driven pulley"), 6, MAX_TEETH, size=2, gaps=True
    )
    length: float | None = option("length", mark("Belt length, in the family's ordering system"), 10, 5 * MAX_DISTANCE)
    width: float | None = option("length", mark("Width of a flat or timing belt"), 1, 5000)
    count: int | None = option("count", mark("Number of V-belts, ribs or round belts"), 1, 100)
    thickness: float | None = option("length", mark("Thickness of a flat belt"), 0.1, 50)
    groove_angle: float | None = option(
        "angle", mark("Groove angle of V pulleys, 32 to 38 degrees; else by diameter"), 1, 179
    )
    open_ended: bool = option(
        "flag", mark("The belt is joined to length: any length or whole tooth count"), default=False
    )

    layout: str = choice(mark("How the belt runs"), "open", "crossed", "quarter-turn", "angular", default="open")
    reverse: bool = option("flag", mark("The driver turns clockwise"), default=False)
    pulleys: tuple[PulleySpec, ...] | None = option("other", mark("All pulleys in belt order, the driver first"))
    shaft_angle: float | None = option(
        "angle", mark("Angle between the shafts of a quarter-turn or angular drive"), -180, 180
    )
    driven_position: tuple[float, ...] | None = option(
        "length", mark("A point of the driven axis, where its pulley should sit: x, y, z"), *_PLACE, size=3
    )
    driven_axis: tuple[float, ...] | None = option(
        "number", mark("Direction about which the driven pulley turns as the driver does about z"), -1e6, 1e6, size=3
    )
    guide_diameter: float | None = option(
        "length", mark("Diameter of an angular drive's guide pulleys"), 1, MAX_DIAMETER
    )
    shaft_diameters: tuple[float | None, ...] | None = option(
        "length",
        mark("Diameters of the two shafts, which the pulleys must have room for"),
        0.1,
        2000,
        size=2,
        gaps=True,
    )

    tensioning: str = choice(
        mark("How the belt is tensioned, without a tensioner pulley"),
        "slide",
        "sag",
        "weight",
        "reaction",
        default="slide",
    )
    pivot: tuple[float, ...] | None = option("length", mark("Pivot of the motor from its axis: x, y"), *_PLACE, size=2)
    motor_mass: float | None = option("mass", mark("Mass of the pivoted motor"), 1e-3, 1e5)
    gravity: float = option(
        "angle", mark("Direction of gravity in the belt's plane, from +x"), -360, 360, default=-90.0
    )
    pretension: float | None = option(
        "force", mark("Tension of each span at rest, for the whole set of belts"), 1e-3, 1e7
    )
    stretch: float | None = option("percent", mark("Installation stretch of a round belt"), 0.1, 30)

    method: str = choice(
        mark("Rating method: conservative is for classical V-belts, useful-stress for flat belts"),
        "standard",
        "conservative",
        "useful-stress",
        default="standard",
    )
    rating: float | None = option(
        "power",
        mark("The maker's rating on the small pulley at 180°: per belt, per rib or per 10 mm of width"),
        *_POWER,
    )
    friction: float | None = option("number", mark("Friction coefficient of the belt on a flat surface"), 0.01, 2)
    slip_factor: float | None = option("number", mark("Slip factor; 0.985 unless set, and 1 for timing belts"), 0.8, 1)
    wrap_factor: float | None = option(
        "number", mark("Wrap or mesh factor on the rating, in place of the tabled one"), 0.05, 1.5
    )
    length_factor: float | None = option(
        "number", mark("Length factor on the rating, in place of the tabled one"), 0.05, 2
    )
    mass: float | None = option("linear mass", mark("Mass per metre of the whole set of belts"), 1e-5, 1e3)
    fatigue_strength: float | None = option("stress", mark("Stress that the belt bears for 10 million bends"), 0.1, 1e3)
    load_variation: float = option(
        "number", mark("Life factor for part load: 1 at constant load, up to 2"), 1, 2, default=1.0
    )

    adjustment: float | None = option(
        "length", mark("How far a shaft may be moved to fit the belt; else 2 % of its length"), 0, MAX_DISTANCE
    )
    max_diameter: float | None = option("length", mark("Largest outside diameter of a pulley"), 1, 2 * MAX_DIAMETER)
    max_width: float | None = option("length", mark("Largest face width of a pulley"), 1, 10_000)
    ratio_tolerance: float = option(
        "percent", mark("How far the ratio may be from the wanted one"), 0, 100, default=5.0
    )
    rank: str = choice(
        mark("What the best drive is best at"), "balanced", "compact", "shaft load", "fit", default="balanced"
    )
    catalog: Any = option("other", mark("A folder of own catalogues, in place of the one in FreeCAD's user folder"))

    @property
    def spatial(self) -> bool:
        return self.layout in ("quarter-turn", "angular")


PULLEY_OPTIONS = options_of(PulleySpec)
OPTIONS = options_of(Request)


def read_request(given: dict[str, Any]) -> Request:
    """Check the options and complete the duty: power, torque, speed and, where one is wanted, the ratio."""
    values = read_options(OPTIONS, given)
    pulleys = _pulley_list(values["pulleys"]) if "pulleys" in values else ()
    if pulleys and not values.keys() & {"power", "torque"} and all(item.power is not None for item in pulleys[1:]):
        values["power"] = bounded(sum(item.power for item in pulleys[1:]), "power", "power", *_POWER)
    _complete_duty(values)
    if pulleys:
        values["pulleys"] = _from_driver(pulleys, values)
        if len(pulleys) == 2 and pulleys[1].side == "back" and values.get("layout", "open") in ("open", "crossed"):
            values.update(layout="crossed", pulleys=(values["pulleys"][0], _inside(values["pulleys"][1])))
    request = Request(**values)
    _check_layout(request)
    return request


def _complete_duty(values: dict[str, Any]) -> None:
    power, torque, speed = (values.get(name) for name in ("power", "torque", "speed"))
    ratio, driven_speed = values.get("ratio"), values.get("driven_speed")
    if speed is None and not (power and torque) and ratio and driven_speed:
        speed = ratio * driven_speed
    per_torque_and_speed = math.pi / 30_000
    if power and torque:
        implied = power / (torque * per_torque_and_speed)
        if speed and not math.isclose(speed, implied, rel_tol=0.01):
            message = tr(
                "Power, torque and speed disagree: {power:g} kW and {torque:g} N·m mean {speed:.5g} rpm. Give two of "
                "them."
            )
            raise BeltError(message.format(power=power, torque=torque, speed=implied))
        speed = speed or bounded(implied, "speed", tr("The speed from power and torque"), *_SPEED)
    elif torque and speed:
        power = bounded(torque * speed * per_torque_and_speed, "power", tr("The power from torque and speed"), *_POWER)
    if not (power and speed):
        raise BeltError(tr("Give two of power, torque and speed."))
    if driven_speed:
        if ratio and not math.isclose(ratio, speed / driven_speed, rel_tol=0.01):
            message = tr("ratio and driven_speed disagree: the speeds mean a ratio of {ratio:.4g}. Give one of them.")
            raise BeltError(message.format(ratio=speed / driven_speed))
        values["ratio"] = bounded(speed / driven_speed, "ratio", tr("The ratio of the two speeds"), *_RATIO)
    values.update(power=power, speed=speed, torque=power / (speed * per_torque_and_speed))


def _pulley_list(given: Any) -> tuple[PulleySpec, ...]:
    pulleys = as_tuple(given)
    if pulleys is None or not all(isinstance(item, PulleySpec) for item in pulleys):
        raise BeltError(tr("pulleys is a list of PulleySpec, not {value}.").format(value=shown(given)))
    if not 2 <= len(pulleys) <= MAX_PULLEYS:
        raise BeltError(
            tr("A drive has 2 to {most} pulleys, not {count}.").format(most=MAX_PULLEYS, count=len(pulleys))
        )
    return pulleys


def _inside(spec: PulleySpec) -> PulleySpec:
    """A crossed belt is twisted, so that the same face touches both pulleys."""
    return dataclasses.replace(spec, side="inside")


def _from_driver(pulleys: tuple[PulleySpec, ...], values: dict[str, Any]) -> tuple[PulleySpec, ...]:
    """The pulleys in the drive's frame, which has the driver at the origin."""
    for name in ("center_distance", "diameters", "teeth"):
        if name in values:
            raise BeltError(
                tr("With pulleys, each PulleySpec holds its place and size: leave out {name}.").format(name=name)
            )
    if sum(bool(item.tensioner) for item in pulleys) > 1:
        raise BeltError(tr("A belt can have one tensioner. Make the others fixed idlers."))
    driver = pulleys[0]
    if driver.tensioner or (driver.power is not None and not math.isclose(driver.power, values["power"], rel_tol=0.01)):
        raise BeltError(tr("The first pulley is the driver: it is no tensioner, and its power is the duty's."))
    if driver.x or driver.y:
        return tuple(_moved(item, -driver.x, -driver.y) for item in pulleys)
    return pulleys


def _moved(spec: PulleySpec, by_x: float, by_y: float) -> PulleySpec:
    pivot = spec.pivot and (spec.pivot[0] + by_x, spec.pivot[1] + by_y)
    return dataclasses.replace(spec, x=spec.x + by_x, y=spec.y + by_y, pivot=pivot)


def _check_layout(request: Request) -> None:
    if request.diameters and request.teeth:
        raise BeltError(tr("Give diameters or teeth, not both."))
    if request.pulleys and (request.spatial or (request.layout == "crossed" and len(request.pulleys) > 2)):
        message = tr(
            "The {layout} layout has two shafts and no idlers. Leave out the further pulleys, or use the open layout."
        )
        raise BeltError(message.format(layout=request.layout))
    for name in ("shaft_angle", "driven_position", "driven_axis"):
        if getattr(request, name) is not None and not request.spatial:
            raise BeltError(tr("{name} belongs to the quarter-turn and angular layouts.").format(name=name))
    if (request.driven_position is None) != (request.driven_axis is None):
        raise BeltError(tr("Give driven_position and driven_axis together."))
    if request.driven_position and (request.center_distance or request.shaft_angle is not None):
        raise BeltError(
            tr("driven_position and driven_axis place the shaft: leave out center_distance and shaft_angle.")
        )
    has_tensioner = any(item.tensioner for item in request.pulleys or ())
    if request.tensioning != "slide" and (has_tensioner or request.spatial):
        message = tr("Tensioning by {kind} is for a drive in one plane without a tensioner pulley.")
        raise BeltError(message.format(kind=request.tensioning))
