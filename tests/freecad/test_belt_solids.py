"""Belts in the kernel: valid, of the calculated length, on their pulleys and clear of themselves."""

import math

import FreeCAD
import Part
import pytest

import BeltWorkbench as belts
from BeltWorkbench import profiles
from BeltWorkbench.outlines import PulleyOptions, flange_sides, plan_belt, plan_pulley, pulley_frames
from BeltWorkbench.sizing.rims import lone_rim
from BeltWorkbench.solids.freecad import belt_solid, placement, pulley_solid
from support.outlines import DRIVES, SHAPED, design, named_drive, random_drives


def placed_pulleys(drive):
    for pulley, frame, side in zip(drive.pulleys, pulley_frames(drive), flange_sides(drive), strict=True):
        solid = pulley_solid(plan_pulley(pulley.rim, PulleyOptions(flanges=side, body="solid")))
        solid.Placement = placement(frame)
        yield solid


def swept_volume(drive, plan):
    """Pappus: the section's area times the path of its centroid."""
    volume = 0.0
    for section in plan.sections:
        corners = [FreeCAD.Vector(x, y, 0) for x, y, _ in section]
        if drive.family == "round":
            size, height = math.pi * drive.section.cord**2 / 4, 0.0
        else:
            face = Part.Face(Part.makePolygon([*corners, corners[0]]))
            size, height = face.Area, face.CenterOfMass.x
        radii = [p.pitch_diameter / 2 + (-height if p.side == "back" else height) for p in drive.pulleys]
        arcs = [radius * math.radians(p.wrap_angle) for radius, p in zip(radii, drive.pulleys, strict=True)]
        volume += size * (sum(drive.span_lengths) + sum(arcs))
    return volume


@pytest.mark.parametrize("name", DRIVES)
def test_belt_and_pulleys_do_not_overlap(name):
    drive = named_drive(name)
    belt = belt_solid(plan_belt(drive))
    assert belt.isValid()
    assert len(belt.Solids) == (2 if name in ("V set", "round") else 1)
    assert belt.common(list(placed_pulleys(drive))).Volume < 0.002 * belt.Volume


def test_an_own_trapezoidal_profile_meshes(tmp_path):
    (tmp_path / "own.csv").write_text(
        "profile,pitch,pitch_offset,min_teeth,thickness,tooth_height,tooth_angle\nMy4,4,0.4,14,2.1,1.1,40"
    )
    drive = belts.design("My4", power=0.01, speed=1000, teeth=(20, 30), length=200, catalog=tmp_path)
    plan = plan_belt(drive)
    belt = belt_solid(plan)
    assert plan.toothed and belt.isValid()
    assert belt.common(list(placed_pulleys(drive))).Volume < 0.002 * belt.Volume


def test_a_pulley_out_of_phase_does_overlap():
    drive = named_drive("timing")
    belt, pulleys = belt_solid(plan_belt(drive)), list(placed_pulleys(drive))
    pulleys[0].rotate(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), 3)
    assert belt.common(pulleys).Volume > 0.002 * belt.Volume


@pytest.mark.parametrize("name", ["flat", "quarter-turn", "angular", "round", "V set"])
def test_each_pulley_touches_the_belt(name):
    drive = named_drive(name)
    belt = belt_solid(plan_belt(drive)).Solids[0]
    for pulley, solid in zip(drive.pulleys, placed_pulleys(drive), strict=True):
        entry, center = FreeCAD.Vector(*pulley.entry), FreeCAD.Vector(*pulley.center)
        turn = FreeCAD.Rotation(FreeCAD.Vector(*pulley.axis), pulley.wrap_angle / 2)
        outward = turn.multVec(entry - center).normalize()
        # On the rim, in the middle of the wrap: the flank at the datum line, the groove's floor or the crown.
        radius, aside = {"V set": (pulley.diameter / 2, -2), "round": (pulley.diameter / 2 - 3, -4.8)}.get(
            name, (pulley.diameter / 2, 0)
        )
        contact = center + outward * radius + FreeCAD.Vector(0, 0, aside)
        for shape in (solid, belt):
            assert shape.Shells[0].distToShape(Part.Vertex(contact))[0] < 1e-5


def test_v_belt_on_equal_pulleys():
    """Each arc is exactly half a turn, on which a sweep fails."""
    drive = design("A", diameters=(100, 100), center_distance=300, count=1)
    belt = belt_solid(plan_belt(drive))
    assert belt.ShapeType == "Solid" and belt.isValid()
    assert drive.path_length == pytest.approx(914.159, abs=5e-4)
    top, bottom = (11 + 2 * height * math.tan(math.radians(17)) for height in (3.3, -4.7))
    centroid = 3.3 - 8 * (top + 2 * bottom) / (3 * (top + bottom))
    assert belt.Volume == pytest.approx(8 * (top + bottom) / 2 * (600 + math.tau * (50 + centroid)))


def test_every_profile_makes_a_belt():
    for profile in profiles():
        small = lone_rim(profile)
        sizes = {"teeth": (small.teeth,) * 2} if small.teeth else {"diameters": (small.diameter,) * 2}
        plan = plan_belt(design(profile, center_distance=1.5 * small.diameter, open_ended=True, **sizes))
        assert plan.toothed == (profile in SHAPED)
        assert belt_solid(plan).isValid(), profile


@pytest.mark.parametrize(
    ("profile", "size"), [("SPZ", 70), ("HA", 90), ("AA", 90), ("LT10", 100), ("PU85A-6", 50), ("T5", 26)]
)
def test_random_layouts_have_the_calculated_length(profile, size):
    for drive in random_drives(profile, size, 15):
        plan = plan_belt(drive, False)
        belt = belt_solid(plan)
        assert belt.isValid()
        assert belt.Volume == pytest.approx(swept_volume(drive, plan), rel=1e-6)


@pytest.mark.parametrize(("profile", "size"), [("T10", 40), ("PK", 50)])
def test_random_layouts_with_teeth_or_ribs(profile, size):
    for drive in random_drives(profile, size, 3):
        belt = belt_solid(plan_belt(drive))
        assert belt.isValid()
        if drive.belt_teeth:
            # Each tooth adds the same to the smooth belt. T10: a trapezoid of 5.3 by 3.48, 2.5 high.
            teeth = (belt.Volume - belt_solid(plan_belt(drive, False)).Volume) / drive.width / (1 + drive.double_sided)
            assert teeth / plan_belt(drive).teeth.spacing.teeth == pytest.approx(10.975, rel=0.03)


@pytest.mark.parametrize("name", ["crossed", "crossed round", "quarter-turn", "quarter-turn round", "angular"])
@pytest.mark.parametrize("reverse", [False, True])
def test_twisted_belts_keep_their_section_and_length(name, reverse):
    drive = named_drive(name, reverse=reverse)
    plan = plan_belt(drive)
    belt = belt_solid(plan)
    assert belt.ShapeType == "Solid" and belt.isValid()
    assert belt.Volume == pytest.approx(swept_volume(drive, plan), rel=0.003)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("crossed", {}),
        ("crossed", {"width": 125, "center_distance": 1000}),
        ("crossed", {"diameters": (400, 80), "center_distance": 2000, "reverse": True}),
        ("crossed", {"diameters": (250, 500), "center_distance": 450, "width": 25}),
        ("crossed round", {}),
    ],
)
def test_crossed_spans_pass_each_other(name, changes):
    plan = plan_belt(named_drive(name, **changes))
    twisted = [face for face in belt_solid(plan).Faces if isinstance(face.Surface, Part.BSplineSurface)]
    out, back = (Part.makeCompound(faces) for faces in (twisted[: len(twisted) // 2], twisted[len(twisted) // 2 :]))
    assert out.distToShape(back)[0] > 0.05


def test_a_crossed_belt_wider_than_its_pulley_stays_out_of_it():
    drive = named_drive("crossed", diameters=(66, 150), center_distance=525, width=80)
    plan = plan_belt(drive)
    belt = belt_solid(plan)
    assert belt.common(next(placed_pulleys(drive))).Volume < 0.002 * belt.Volume
    assert not plan.notes


def test_a_crossed_belt_too_wide_to_pass_says_so():
    plan = plan_belt(named_drive("crossed", width=200, center_distance=220))
    assert "may cut a pulley or each other" in plan.notes[0]
    assert belt_solid(plan).isValid()


def test_crossed_spans_twist_half_a_turn():
    """An edge that leaves the driver at the front arrives at the back, and the belt lies flat where they cross."""
    drive = named_drive("crossed")
    belt = belt_solid(plan_belt(drive))
    rails = [edge for edge in belt.Edges if isinstance(edge.Curve, Part.BSplineCurve)]
    assert len(rails) == 8
    for rail in rails:
        assert sorted(vertex.Z for vertex in rail.Vertexes) == pytest.approx([-20, 20])
    crossing = 900 * drive.pulleys[0].pitch_diameter / sum(pulley.pitch_diameter for pulley in drive.pulleys)
    heights = [0, drive.thickness, -drive.thickness, 10]
    assert [belt.isInside(FreeCAD.Vector(crossing, 0, z), 1e-6, True) for z in heights] == [False, True, True, False]
