"""From two shafts to the stress in the driven one. Needs Gmsh and CalculiX.

Run it in FreeCAD as a macro, or with `scripts/freecad examples/shaft_stress.py`.
"""

import FreeCAD
import ObjectsFem
import Part
from femtools.ccxtools import FemToolsCcx
from FreeCAD import Vector

import BeltWorkbench as belts

doc = FreeCAD.newDocument("ShaftStress")

# Diameter and length of each step, along Y: body, bearing journal, pulley end.
STEPS = [(38, 200), (30, 20), (25, 80)]


def stepped_shaft(name, x, steps):
    outline, y = [Vector(x, 0, 0)], 0
    for diameter, length in steps:
        outline += [Vector(x, y, diameter / 2), Vector(x, y + length, diameter / 2)]
        y += length
    section = Part.Face(Part.makePolygon([*outline, Vector(x, y, 0), outline[0]]))
    shaft = doc.addObject("Part::Feature", name)
    shaft.Shape = section.revolve(Vector(x, 0, 0), Vector(0, 1, 0))
    return shaft


def round_face(shaft, y):
    """The face that has its middle at `y`."""
    return next((shaft, f"Face{n}") for n, face in enumerate(shaft.Shape.Faces, 1) if abs(face.CenterOfMass.y - y) < 1)


def circle(shaft, y, diameter):
    for number, edge in enumerate(shaft.Shape.Edges, 1):
        if edge.Closed and abs(edge.CenterOfMass.y - y) < 1 and abs(2 * edge.Curve.Radius - diameter) < 0.1:
            return shaft, f"Edge{number}"


def hold(name, reference, axes):
    constraint = ObjectsFem.makeConstraintDisplacement(doc, name)
    constraint.References = [reference]
    for axis in axes:
        setattr(constraint, axis + "Free", False)
    analysis.addObject(constraint)


motor = stepped_shaft("Motor", 0, [(40, 220), (38, 80)])
fan = stepped_shaft("Fan", 600, STEPS)
drive = belts.make_drive([round_face(motor, 260), round_face(fan, 260)], "SPA", power=7.5, speed=1450, ratio=2.5)
analysis = belts.add_to_analysis(drive.Loads[1])

# Circles as supports let the shaft tilt. In the journal's cylindrical system x is radial, so it can turn there too.
journal = ObjectsFem.makeConstraintTransform(doc, "Journal")
journal.TransformType = "Cylindrical"
journal.References = [round_face(fan, 210)]
analysis.addObject(journal)
hold("NearBearing", circle(fan, 200, 30), "x")
hold("FarBearing", circle(fan, 0, 38), "xz")  # takes the torque as well
hold("Collar", (fan, "Vertex1"), "y")
doc.recompute()

solver = FemToolsCcx(analysis)
solver.run()
result = next(member for member in analysis.Group if member.isDerivedFrom("Fem::FemResultObject"))

load = drive.Loads[1]
print(f"F_v = {load.Force.Length:.0f} N, torque = {load.Torque.Length:.1f} N·m")
print(f"Largest von Mises stress {max(result.vonMises):.0f} MPa, deflection {max(result.DisplacementLengths):.3f} mm")

if FreeCAD.GuiUp:
    import FreeCADGui

    for obj in doc.Objects:
        obj.Visibility = False
    result.Mesh.Visibility = True
    result.Mesh.ViewObject.setNodeColorByScalars(result.NodeNumbers, result.vonMises)
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
