"""CPU time of one steady cycle of the tooth-load model with 30 teeth in mesh.

python3 scripts/benchmark_tooth_loads.py
"""

from __future__ import annotations

import itertools
import statistics
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from BeltWorkbench.sizing.tooth_loads import tooth_loads

TARGET_MS = 100
CORD, TOOTH = 45000, 1500  # N/mm: a T5 belt, 25 mm wide


def main() -> int:
    times = []
    for role, pull, match, backlash, friction, land in itertools.product(
        ("driver", "driven"), (20, 500), (0, 0.75, 1.5), (0, 0.42), (0.3, 0.6), (0.1, 1, 10)
    ):
        started = time.process_time()
        tooth_loads(
            *(0.25 * pull, 1.25 * pull, 30, CORD, TOOTH, match * pull / CORD, backlash, friction),
            land_stiffness=land * TOOTH,
            role=role,
        )
        times.append(1000 * (time.process_time() - started))
    print(
        f"Steady cycle, 30 teeth in mesh, {len(times)} cases: median {statistics.median(times):.1f} ms, "
        f"slowest {max(times):.1f} ms (target {TARGET_MS} ms)"
    )
    return int(max(times) > TARGET_MS)


if __name__ == "__main__":
    sys.exit(main())
