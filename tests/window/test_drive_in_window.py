"""What a drive needs the window for: FreeCAD's own Paste and Delete, TechDraw's worker thread, and being seen."""

import shutil

import FreeCAD
import FreeCADGui
import pytest

import BeltWorkbench as belts
from support import user
from support.processes import CHECKOUT
from support.shafts import broken, drive_a, part_with, picks_at, shaft


def test_the_selection_itself_serves_as_picks(doc):
    part = part_with(doc, shaft(doc))
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = part
    link.Placement.Base.x = 500
    doc.recompute()
    for top in (part, link):
        FreeCADGui.Selection.addSelection(doc.Name, top.Name, "Shaft.Face1")
    assert drive_a(doc, FreeCADGui.Selection.getSelectionEx("", 0)).CenterDistance.Value == pytest.approx(500)


def test_deleting_a_drive_together_with_its_members_is_one_step(doc):
    drive = drive_a(doc, picks_at(doc))
    user.select(drive, *drive.Pulleys, drive.Belt, *drive.Loads)
    FreeCADGui.runCommand("Std_Delete")
    assert len(doc.Objects) == 2
    doc.undo()
    doc.recompute()
    assert len(doc.Objects) == 8 and doc.BeltDrive.Loads[1].Valid and not broken(doc)


@pytest.mark.parametrize("alone", [True, False])
def test_techdraw_draws_a_pulley(doc, alone):
    pulley = belts.make_pulley("SPZ", diameter=100, bore=20, document=doc) if alone else drive_a(doc).Pulleys[0]
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    view = doc.addObject("TechDraw::DrawViewPart", "View")
    page.addView(view)
    view.Source, view.Direction = [pulley], FreeCAD.Vector(0, 0, 1)
    doc.recompute()
    user.until(view.getVisibleEdges)
    diameters = {round(2 * edge.Curve.Radius, 3) for edge in view.getVisibleEdges()}
    assert {20, pulley.OutsideDiameter.Value} <= diameters
    user.wait(0.5)  # its faces are found in a second thread, which must end before the document closes


def test_a_file_that_freecadcmd_saved_opens_with_its_drive_and_shafts_in_view(doc, tmp_path):
    opened = FreeCAD.openDocument(str(shutil.copy(CHECKOUT / "tests/stored/format-1/v-open.FCStd", tmp_path)))
    drive = opened.BeltDrive
    assert all(
        obj.ViewObject.isVisible() for obj in (opened.Part, opened.Shaft, *drive.Pulleys, drive.Belt, *drive.Loads)
    )

    drive.Belt.ViewObject.Visibility = False
    opened.saveCopy(str(tmp_path / "again.FCStd"))
    assert not FreeCAD.openDocument(str(tmp_path / "again.FCStd")).Belt.ViewObject.isVisible()


def test_without_the_addon_the_window_still_draws_the_solids(doc, run_freecad, tmp_path):
    drive_a(doc)
    doc.saveAs(str(tmp_path / "drive.FCStd"))
    profile = tmp_path / "empty"
    profile.mkdir()
    (profile / "user.cfg").write_bytes((CHECKOUT / "scripts" / "lib" / "user.cfg").read_bytes())
    script = f"""
import importlib.util, FreeCAD, FreeCADGui
from pivy import coin
assert importlib.util.find_spec("BeltWorkbench") is None
doc = FreeCAD.openDocument({doc.FileName!r})
FreeCADGui.updateGui()
for obj in (doc.Pulley, doc.Pulley001, doc.Belt):
    action = coin.SoGetBoundingBoxAction(coin.SbViewportRegion(100, 100))
    action.apply(obj.ViewObject.RootNode)
    box = action.getBoundingBox()
    print("DRAWN", box.getMax()[0] - box.getMin()[0] > 100)
"""
    assert run_freecad(script, window=True, profile=profile).count("DRAWN True") == 3
