"""What an object cannot do from its own recompute: notice that it was skipped, copied, deleted or carried along."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD

from ..text import tr
from .base import failure_of, has_failed, is_newer, kind_of
from .following import has_moved, relink
from .members import members_of, remove_members
from .membership import lacks_members, match_members
from .transactions import undo_step
from .versions import is_replaying


@cache
def install() -> None:
    FreeCAD.addDocumentObserver(_Observer())


class _Observer:
    def slotBeforeRecomputeDocument(self, doc: Any) -> None:
        for obj in _followers(doc):
            relink(obj)
            if has_moved(obj):
                obj.touch()

    def slotRecomputedDocument(self, doc: Any) -> None:
        for obj in _followers(doc):
            if not failure_of(obj) and "Touched" not in obj.State:
                _catch_up(obj)
        # FreeCAD skips what depends on a failed object or expression, and would leave old solids and loads standing.
        for obj in _ours(doc):
            if reason := failure_of(obj):
                obj.Proxy.invalidate(obj, reason)
                obj.touch()

    def slotDeletedObject(self, obj: Any) -> None:
        if kind_of(obj) == "drive" and not is_replaying(obj):
            remove_members(members_of(obj))


def _ours(doc: Any) -> list[Any]:
    found = doc.findObjects("App::FeaturePython") + doc.findObjects("Part::FeaturePython")
    return [obj for obj in found if kind_of(obj) in ("drive", "pulley", "belt", "load") and not is_newer(obj)]


def _followers(doc: Any) -> list[Any]:
    return [obj for obj in _ours(doc) if obj.Proxy.pick_names(obj)]


def _catch_up(obj: Any) -> None:
    if has_moved(obj):
        _recompute_from(obj)
    if kind_of(obj) == "drive" and not has_failed(obj) and lacks_members(obj):
        with undo_step(obj.Document, tr("Complete belt drive")):
            match_members(obj)
            _recompute_from(obj)


def _recompute_from(obj: Any) -> None:
    """One by one, because the document's own recompute has not returned yet."""
    dependents = [item for item in obj.InListRecursive if item.Document is obj.Document]
    for item in [obj, *sorted(dependents, key=lambda item: len(item.OutListRecursive))]:
        if any(map(has_failed, item.OutListRecursive)):
            item.touch()
        elif item.recompute():
            item.purgeTouched()
