"""How soon an edit shows in the drive panel.

    scripts/freecad [--freecad VERSION] --window scripts/benchmark_panel.py

Each edit is a new power with every part automatic, so the whole family is searched. It is timed from the key press
until the verdict, the fields and the lines of the preview are set and the panel is painted. The frame that FreeCAD
then draws in the 3D view depends on the graphics card, and is left out.
"""

import statistics
import sys
import time
from pathlib import Path

import FreeCAD

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from support import user  # noqa: E402
from support.shafts import picks_at  # noqa: E402

TARGET_MS = 100
EDITS = 21
POWERS = {"Flat": 5.0, "V": 7.5, "Timing": 1.5, "Ribbed": 3.0, "Round": 0.05}  # kW


def milliseconds_of_one_edit(panel, power: float) -> tuple[float, float]:
    """By the clock, and of the processor: on a busy machine the second tells what an idle one would take."""
    field, text = panel.inputs.fields["power"], f"{power:.5f}"
    field.setText(text[:-1])
    start, busy = time.perf_counter(), time.thread_time()
    user.key(field, user.Qt.Key_unknown, text[-1])
    panel.update()
    panel.form.repaint()
    elapsed = 1000 * (time.perf_counter() - start), 1000 * (time.thread_time() - busy)
    if panel.drive is None or panel.drive.power != float(text):
        sys.exit(f"The edit gave no drive: {panel.verdict.text()}")
    return elapsed


def main() -> None:
    picks = picks_at(FreeCAD.newDocument(), (0, 0), (600, 0))
    print(f"FreeCAD {'.'.join(FreeCAD.Version()[:3])}, {EDITS} edits each; target under {TARGET_MS} ms")
    medians = []
    for family, power in POWERS.items():
        panel = user.start_drive(f"Belt_{family}Drive", picks, power=power, speed=1450, ratio=2.5)
        edits = [milliseconds_of_one_edit(panel, power * (1 + step / 50)) for step in range(1, 1 + EDITS)]
        times, busy = zip(*edits, strict=True)
        medians.append(statistics.median(times))
        start = time.perf_counter()
        user.pause()
        settled = time.perf_counter() - start
        print(
            f"{family:8} median {medians[-1]:5.1f} ms (processor {statistics.median(busy):5.1f} ms), "
            f"slowest {max(times):5.1f} ms; "
            f"alternatives and solids after {settled:.1f} s, with the pause"
        )
        user.cancel()
    if max(medians) >= TARGET_MS:
        sys.exit("The target is missed.")


if __name__ == "__main__":
    main()
