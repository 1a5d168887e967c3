"""A force and a moment, shared among patches of surface that each take an evenly spread force."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from FreeCAD import Vector


class Patch(NamedTuple):
    """Faces as FreeCAD's writer sees them: it loads the mesh's facets with the force over the true area."""

    area: float  # mm², true
    mesh_area: float
    center: Vector  # of the facets


def sector_forces(patches: Sequence[Patch], position: Vector, force: Vector, moment: Vector) -> list[Vector]:
    """Return one force per patch (N), to act beside `force` spread over all of them.

    The nodal loads then sum to `force` (N), and to `moment` (N·mm) about `position` (mm). The tractions are those of a
    rigid hub on even springs, a + b × r. It takes three patches whose centres are not in line.
    """
    import numpy

    area, mesh_area = sum(patch.area for patch in patches), sum(patch.mesh_area for patch in patches)
    center = sum((patch.center * patch.mesh_area for patch in patches), Vector()) / mesh_area
    arms = [numpy.array(tuple(patch.center - center)) for patch in patches]
    inertia = sum(
        patch.mesh_area * (arm @ arm * numpy.eye(3) - numpy.outer(arm, arm))
        for patch, arm in zip(patches, arms, strict=True)
    )
    turn = Vector(*numpy.linalg.solve(inertia, tuple(moment + (position - center).cross(force))).tolist())
    shortfall = force * (1 / mesh_area - 1 / area)
    return [(shortfall + turn.cross(patch.center - center)) * patch.area for patch in patches]
