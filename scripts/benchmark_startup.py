"""What loading the addon adds to FreeCAD's start.

    scripts/freecad [--freecad VERSION] --window scripts/benchmark_startup.py

A whole start varies by more than the addon takes. So FreeCAD starts with a copy of the addon whose Init.py and
InitGui.py time themselves, imports included.
"""

import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import FreeCAD

CHECKOUT = Path(__file__).resolve().parents[1]
TARGET_MS = 50
STARTS = 7

TIMED = """\
import time
started = time.perf_counter()
{text}
FreeCAD.__dict__.setdefault("belt_seconds", []).append(time.perf_counter() - started)
"""
REPORT = """\
import json, os, pathlib, FreeCAD, FreeCADGui
loaded = "BeltWorkbench" in FreeCADGui.listWorkbenches()
pathlib.Path(__file__).with_suffix(".json").write_text(json.dumps(FreeCAD.belt_seconds if loaded else []))
os._exit(0)
"""


def install_timed_copy(profile: Path) -> None:
    addon = profile / "Mod" / "BeltWorkbench"
    for folder in ("BeltWorkbench", "icons"):
        shutil.copytree(CHECKOUT / folder, addon / folder, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(CHECKOUT / "package.xml", addon)
    for name in ("Init.py", "InitGui.py"):
        (addon / name).write_text(TIMED.format(text=(CHECKOUT / name).read_text()))
    shutil.copy(CHECKOUT / "scripts" / "lib" / "user.cfg", profile)
    (profile / "report_startup.py").write_text(REPORT)


def milliseconds_of_one_start(profile: Path) -> float:
    environment = {**os.environ, "FREECAD_USER_HOME": str(profile), "FREECAD_USER_DATA": str(profile)}
    # A user's FreeCAD keeps the byte code of its first start.
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    start = subprocess.run(
        ["freecad", profile / "report_startup.py"], env=environment, capture_output=True, text=True, timeout=120
    )
    seconds = json.loads((profile / "report_startup.json").read_text())
    if start.returncode or len(seconds) != 2:
        sys.exit(f"The workbench did not load:\n{start.stdout}{start.stderr}")
    return 1000 * sum(seconds)


def main() -> None:
    if not FreeCAD.GuiUp:
        sys.exit("This benchmark needs a screen: add --window.")
    with tempfile.TemporaryDirectory() as folder:
        install_timed_copy(Path(folder))
        first, *later = (milliseconds_of_one_start(Path(folder)) for _ in range(1 + STARTS))
    median = statistics.median(later)
    print(
        f"FreeCAD {'.'.join(FreeCAD.Version()[:3])}: the addon adds {median:.1f} ms to the start "
        f"(median of {STARTS}; {first:.1f} ms at the first start; target under {TARGET_MS} ms)"
    )
    if median >= TARGET_MS:
        sys.exit("The target is missed.")


if __name__ == "__main__":
    main()
