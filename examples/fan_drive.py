"""A 7.5 kW motor drives a fan through V-belts. Run it as a macro, in freecadcmd, or with scripts/example."""

import os
import tempfile

import FreeCAD
from FreeCAD import Placement, Rotation, Vector

import BeltWorkbench as belts

doc = FreeCAD.newDocument("FanDrive")


def add_shaft(name, diameter, x, z):
    shaft = doc.addObject("Part::Cylinder", name)
    shaft.Radius, shaft.Height = diameter / 2, 240
    shaft.Placement = Placement(Vector(x, 0, z), Rotation(Vector(1, 0, 0), -90))
    return shaft


motor, fan = add_shaft("MotorShaft", 38, 0, 0), add_shaft("FanShaft", 45, 560, 220)
doc.recompute()

drive = belts.make_drive(
    [(motor, "Face1"), (fan, "Face1")],
    "v",
    power="7.5 kW",
    speed=1450,
    driven_speed=580,
    hours=16,
    offset=-60,
    pulley_options={"fastening": "keyway", "material": "cast iron"},
    label="Fan drive",
)
belts.move_shaft_to_fit(drive)  # belts come in stock lengths
print(belts.result_of(drive))

if FreeCAD.GuiUp:
    import FreeCADGui

    FreeCADGui.activateWorkbench("BeltWorkbench")
    view = FreeCADGui.getDocument(doc.Name).ActiveView
    view.setCameraOrientation(Rotation(Vector(0, 0, 1), 25).multiply(Rotation(Vector(1, 0, 0), 70)).Q)
    view.fitAll()

doc.saveAs(os.environ.get("BELT_EXAMPLE_FILE") or os.path.join(tempfile.gettempdir(), "fan_drive.FCStd"))
print(f"Saved {doc.FileName}")
