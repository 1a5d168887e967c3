"""The pretension and the span tensions that each way of tensioning gives."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..catalog.records import ESTIMATED, citation
from ..errors import BeltError
from ..mechanics.path import Path
from ..mechanics.tensions import GRAVITY, level_to_grip, moment_about, sag, shaft_load, span_offsets, stretching
from ..text import tr
from .drive import FAILED, OK, WARNING, Rim, Tensioning
from .duty import belt_speed, incline
from .families.base import Belt
from .lengths import SAG_DISTANCE, Fit
from .sheet import SCRATCH, Sheet

_OVERTENSION, _RUINOUS = 2.0, 3.0


class Forces(NamedTuple):
    pull: float
    centrifugal: float
    pretension: float
    level: float
    offsets: list[float]
    running: list[float]  # of each span, without the centrifugal force
    frictions: dict[int, float | None]  # of the pulleys that pass power
    tensioning: Tensioning


def span_forces(
    belt: Belt, fit: Fit, rims: list[Rim], amount: float, mass: float, rated: float | None, sheet: Sheet
) -> Forces:
    request, course, setting = belt.request, fit.course, fit.setting
    stations, path, speed = course.stations, course.path, belt_speed(belt, course)
    pull = sheet.put("F_t", 1000 * request.power / speed, "N", tr("Effective pull"), "1000*P/v", "37.10")
    centrifugal = sheet.put("F_c", mass * speed**2, "N", tr("Centrifugal force"), "q*v**2", "37.14")
    spec = stations[setting.pulley].spec if setting else None
    held = setting.pulley if setting and spec and spec.loading != "locked" else None
    weights = stretching(path) if held is None else [float(at == held) for at in range(len(path))]
    offsets = span_offsets([1000 * station.power / speed for station in stations], course.in_order, weights)
    frictions = {
        at: belt.friction(speed, rims[at].groove_angle, SCRATCH) for at, item in enumerate(stations) if item.power
    }
    grip, formula = _grip(belt, fit, rims, offsets, frictions, sheet)

    pivoted = request.tensioning in ("weight", "reaction")
    # A spring or a weight gives way as the belt lifts; fixed centres lose the centrifugal force from their grip.
    lost = 0.0 if held is not None or pivoted else centrifugal
    given, least = belt.set_pretension(amount), belt.least_pretension(amount, sheet)
    pretension = given or max(lost + grip, least)
    level, tensioning = pretension - lost, Tensioning(request.tensioning)
    if pivoted:
        level, pretension, tensioning = _pivoted_motor(belt, path, offsets, max(grip, least), given, sheet)
        sheet.put("F_p", pretension, "N", tr("Pretension, from the motor's weight"))
    elif given:
        sheet.put("F_p", given, "N", tr("Pretension, as given"))
    else:
        formula = f"F_c + {formula}" if held is None else formula
        sheet.put("F_p", pretension, "N", tr("Pretension"), f"max({formula}, F_pmin)" if least else formula, "37.15")
    at_rating = rated and max(lost + grip * max(1.0, rated / (belt.service_factor * request.power)), least)
    _check_pretension(belt, level + lost, max(lost + grip, least), at_rating, sheet)

    # A span cannot push: once the slack one hangs loose, the tight one carries the whole pull.
    running = [max(level, -min(offsets)) + offset for offset in offsets]
    if level + min(offsets) <= 0:
        sheet.check(
            "slack_span",
            tr("Tension of the slack span"),
            level + min(offsets),
            0.0,
            "N",
            FAILED,
            tr("The slack span hangs loose. Tension the belt more."),
        )
    evenly = held is None and not pivoted and min(running) > 0 and math.isclose(max(offsets), pull / 2)
    sheet.put(
        "F_1",
        max(running) + centrifugal,
        "N",
        tr("Tight span, with the centrifugal force"),
        "F_p + F_t/2" * evenly,
    )
    sheet.put(
        "F_2", min(running) + centrifugal, "N", tr("Slack span, with the centrifugal force"), "F_1 - F_t", "37.10"
    )
    if setting:
        tensioning = _tensioner(belt, fit, running, pretension, sheet)
    elif request.tensioning == "sag":
        tensioning = _own_weight(belt, fit, running, mass, pretension, sheet)
    return Forces(pull, centrifugal, pretension, level, offsets, running, frictions, tensioning)


def _grip(
    belt: Belt, fit: Fit, rims: list[Rim], offsets: list[float], frictions: dict[int, float | None], sheet: Sheet
) -> tuple[float, str]:
    """The level that the design load needs on the pulley nearest to slipping, and its formula."""
    course = fit.course
    ratios = {at: belt.design_ratio(math.degrees(course.path[at].wrap), friction) for at, friction in frictions.items()}
    worst = max(ratios, key=lambda at: level_to_grip(offsets, at, ratios[at][0]))
    level = belt.service_factor * level_to_grip(offsets, worst, ratios[worst][0])
    if belt.friction(belt_speed(belt, course), rims[worst].groove_angle, sheet) is not None:
        sheet.put("beta_m", math.degrees(course.path[worst].wrap), "°", tr("Wrap on the pulley nearest to slipping"))
    sheet.put("m", ratios[worst][0], "", tr("Tension ratio that the pretension is set for"), ratios[worst][1], "37.11")
    low, high = sorted((offsets[worst - 1], offsets[worst]))
    if math.isclose(high, -low) and math.isclose(high, max(offsets)):
        return level, "C_A*F_t/2*(m + 1)/(m - 1)"
    sheet.put("D_1", high, "N", tr("What the load adds to the tighter span there"))
    sheet.put("D_2", low, "N", tr("What the load adds to the slacker span there"))
    return level, "C_A*(D_1 - m*D_2)/(m - 1)"


def _check_pretension(belt: Belt, tension: float, needed: float, at_rating: float | None, sheet: Sheet) -> None:
    """Too much is judged by what the belt would need at its rated power. Too little shows as slip, but for teeth."""
    title = tr("Pretension")
    most = at_rating or needed
    # A round belt is fitted by its maker's stretch, whatever the load, and has its own limit.
    if tension > _OVERTENSION * most and belt.section.family != "round":
        advice = tr("Far more than the load needs, {needed:.4g} N. It shortens the life of the belt and the bearings.")
        sheet.at_most(
            "pretension",
            title,
            tension,
            "N",
            advice.format(needed=needed),
            _RUINOUS * at_rating if at_rating else None,
            _OVERTENSION * most,
        )
        sheet.admit(tr("Limits of the pretension"), citation("OWN"), ESTIMATED)
    elif belt.section.family == "timing":
        advice = tr("Less than the load or the maker asks for: teeth may jump. Tension the belt more.")
        sheet.at_least("pretension", title, tension, "N", advice, None, needed)


def _down(belt: Belt) -> tuple[float, float]:
    angle = math.radians(belt.request.gravity)
    return math.cos(angle), math.sin(angle)


def _tensioner(belt: Belt, fit: Fit, running: list[float], pretension: float, sheet: Sheet) -> Tensioning:
    assert fit.setting
    (index, way, travel), path = fit.setting, fit.course.path
    spec = fit.course.stations[index].spec
    assert spec
    # A locked tensioner is set with the drive at rest.
    load = shaft_load(path, index, [pretension] * len(path))[0]
    force = -(load[0] * way[0] + load[1] * way[1])
    if force < 0.05 * math.hypot(*load):
        raise BeltError(tr("The tensioner moves along the belt, not into it. Turn its slide, or move its pivot."))
    sheet.put("F_s", force, "N", tr("Force on the tensioner, in the direction in which it moves"))
    moment = mass = None
    if spec.pivot:
        arm = sheet.put("l_s", math.dist(spec.pivot, (spec.x, spec.y)), "mm", tr("Length of the arm"))
        moment = sheet.put("M_s", force * arm / 1000, "N·m", tr("Moment on the arm"), "F_s*l_s/1000")
    if spec.loading == "weight":
        lean = sum(down * along for down, along in zip(_down(belt), way, strict=True))
        if lean > 0.2:
            sheet.note(tr("The weight is taken at the tensioner's axis, and includes its pulley."))
        else:
            sheet.note(
                tr(
                    "The tensioner's own weight does not tighten the belt: the weight pulls it by a cable, in the "
                    "direction in which it moves."
                )
            )
        mass = sheet.put("m_s", force / (GRAVITY * (lean if lean > 0.2 else 1.0)), "kg", tr("Weight on the tensioner"))
    if travel is None:
        advice = tr(
            "The tensioner cannot move through 1 % of the belt's length each way. Move it, or take another belt."
        )
        sheet.check("tensioner_travel", tr("Travel of the tensioner"), None, None, "mm", WARNING, advice)
    else:
        sheet.put("s_s", travel, "mm", tr("Travel of the tensioner, for 1 % of the belt's length each way"))
    if spec.loading != "locked":
        slack = running[index] <= min(running) + 1e-9 * max(running)
        advice = (
            ""
            if slack
            else tr(
                "The tensioner is not in the slack span, where it would need less force. Move it there, or reverse "
                "the drive."
            )
        )
        sheet.check(
            "tensioner_span",
            tr("Tension at the tensioner"),
            running[index],
            min(running),
            "N",
            OK if slack else WARNING,
            advice,
        )
    return Tensioning(f"{spec.tensioner} tensioner", force, moment, mass, travel, pivot=spec.pivot)


def _own_weight(belt: Belt, fit: Fit, running: list[float], mass: float, pretension: float, sheet: Sheet) -> Tensioning:
    course, path = fit.course, fit.course.path
    span = sheet.put("l_g", max(arc.span for arc in path), "mm", tr("Longest span"))
    slope = sheet.put("delta", incline(belt, course), "°", tr("Slope of the line of centres"))
    depth = sag(mass, span, pretension) * math.cos(math.radians(slope))
    sheet.put(
        "f_g", depth, "mm", tr("Sag at rest that gives the pretension"), f"q*{GRAVITY}*l_g**2*cos(delta)/(8000*F_p)"
    )
    advice = tr("A belt's own weight tensions it only between shafts that are 5 m or more apart.")
    sheet.at_least(
        "sag_distance", tr("Centre distance for a sagging belt"), course.distance, "mm", advice, None, SAG_DISTANCE
    )
    advice = tr("The drive is too steep for the belt's weight to tension it. Use a slide or a tensioner.")
    sheet.at_most("sag_slope", tr("Slope of the line of centres"), slope, "°", advice, 75.0, 45.0)
    down = _down(belt)
    heights = [
        -sum((2 * arc.exit[axis] + arc.span * arc.direction[axis]) * down[axis] for axis in (0, 1)) for arc in path
    ]
    if heights[running.index(max(running))] > heights[running.index(min(running))]:
        sheet.note(tr("The tight span is on top. With it below, the sagging slack span would add to the wrap."))
    sheet.note(tr("The sag is for setting the belt. Length, wrap and loads are those of straight spans."))
    return Tensioning("sag", sag=depth)


def _pivoted_motor(
    belt: Belt, path: Path, offsets: list[float], needed: float, given: float | None, sheet: Sheet
) -> tuple[float, float, Tensioning]:
    """The running and the resting level, from the moments on the motor about its pivot."""
    request = belt.request
    pivot, mass = request.pivot, request.motor_mass
    if given and (mass or request.tensioning == "reaction"):
        raise BeltError(tr("The pivoted motor sets the pretension: leave it out."))
    if pivot is None:
        if request.tensioning == "weight":
            raise BeltError(tr("A motor that tensions by its weight needs its pivot."))
        # On the line along which the wanted span tensions act together, they have no moment.
        (x, y, _), (_, _, torque) = shaft_load(path, 0, [needed + offset for offset in offsets])
        pivot = 1000 * torque * y / (x * x + y * y), -1000 * torque * x / (x * x + y * y)
    per_level, of_load = moment_about(path, 0, [1.0] * len(path), pivot), moment_about(path, 0, offsets, pivot)
    down = _down(belt)
    per_kilogram = GRAVITY * (pivot[1] * down[0] - pivot[0] * down[1]) / 1000
    if abs(per_level) < 1e-5 * path[0].radius:
        raise BeltError(
            tr(
                "The pivot lies in line with the belt's pull, so swinging the motor does not tension it. Move the "
                "pivot."
            )
        )
    if request.tensioning == "weight":
        if per_kilogram * per_level >= -1e-12:
            raise BeltError(
                tr("About this pivot the motor's weight does not tighten the belt. Move the pivot to the other side.")
            )
        mass = mass or -(given * per_level if given else needed * per_level + of_load) / per_kilogram
        if mass <= 0:
            raise BeltError(
                tr(
                    "About this pivot the reaction torque alone tensions the belt. Give motor_mass, or use "
                    'tensioning="reaction".'
                )
            )
    resting = -(mass or 0.0) * per_kilogram / per_level
    level = resting - of_load / per_level
    if level <= 0:
        raise BeltError(
            tr(
                "About this pivot the reaction torque slackens the belt. Move the pivot to the other side, or reverse"
                " the drive."
            )
        )
    if resting <= 0:
        sheet.note(
            tr(
                "At rest the pivoted motor does not tension the belt. It needs a light spring to start, and runs one "
                "way only."
            )
        )
    sheet.put("x_p", pivot[0], "mm", tr("Pivot of the motor: x"))
    sheet.put("y_p", pivot[1], "mm", tr("Pivot of the motor: y"))
    if mass:
        sheet.put("m_M", mass, "kg", tr("Mass of the pivoted motor"))
    moment = abs((mass or 0.0) * per_kilogram) if request.tensioning == "weight" else abs(of_load)
    return (
        level,
        max(resting, 0.0),
        Tensioning(request.tensioning, moment=moment, mass=mass, pivot=(pivot[0], pivot[1])),
    )
