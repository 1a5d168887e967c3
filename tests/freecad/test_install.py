"""FreeCAD's own Addon Manager installs the addon into an empty profile, and the next FreeCAD can use it."""

import re

import FreeCAD
import pytest

from support.processes import CHECKOUT
from support.repository import publish

INSTALL = """
import importlib.util, pathlib, sys
assert importlib.util.find_spec("BeltWorkbench") is None, "the profile is not empty"
sys.path.append({tests!r})
from support import addon_manager
addon_manager.install_from_{source}(pathlib.Path({repository!r}))
"""

BUILD_A_DRIVE = """
import pathlib
import FreeCAD
import BeltWorkbench as belts

doc = FreeCAD.newDocument()
a, b = (doc.addObject("Part::Cylinder") for _ in range(2))
a.Radius = b.Radius = 12
a.Height = b.Height = 80
b.Placement.Base.x = 500
doc.recompute()
obj = belts.make_drive([(a, "Face1"), (b, "Face1")], "v", power=3, speed=1450, ratio=2)
doc.recompute()
assert belts.result_of(obj).ok
assert obj.Belt.Shape.Volume > 0
print(pathlib.Path(belts.__file__))
"""


@pytest.mark.parametrize("source", ["git", "zip"])
def test_the_installed_addon_builds_a_drive_after_a_restart(source, tmp_path, run_freecad):
    repository = publish(tmp_path)
    profile = tmp_path / "profile"
    profile.mkdir()
    addon = profile / "Mod" / "BeltWorkbench"

    script = INSTALL.format(tests=str(CHECKOUT / "tests"), source=source, repository=str(repository))
    run_freecad(script, profile=profile)
    assert (addon / ".git").exists() == (source == "git")

    assert str(addon / "BeltWorkbench" / "__init__.py") in run_freecad(BUILD_A_DRIVE, profile=profile)


def test_the_manifest_names_files_that_exist_and_the_version_of_the_wheel():
    manifest = FreeCAD.Metadata(str(CHECKOUT / "package.xml"))
    assert (CHECKOUT / manifest.Icon).is_file()
    assert (CHECKOUT / manifest.License[0]["file"]).is_file()
    assert manifest.Version == re.search(r'^version = "(.*)"', (CHECKOUT / "pyproject.toml").read_text(), re.M)[1]
