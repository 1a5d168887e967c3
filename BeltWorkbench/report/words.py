"""What the report calls the fixed keys of a `Drive`."""

from __future__ import annotations

from ..text import mark, tr

_WORDS = {
    "flat": mark("Flat belt"),
    "v": mark("V-belt"),
    "timing": mark("Timing belt"),
    "ribbed": mark("Ribbed belt"),
    "round": mark("Round belt"),
    "open": mark("open"),
    "crossed": mark("crossed"),
    "quarter-turn": mark("quarter-turn"),
    "angular": mark("angular"),
    "driver": mark("driver"),
    "driven": mark("driven"),
    "idler": mark("idler"),
    "guide": mark("guide"),
    "inside": mark("inside"),
    "back": mark("back"),
    "outside": mark("outside"),
    "datum": mark("datum"),
    "pitch": mark("pitch"),
    "effective": mark("effective"),
    "ok": mark("passed"),
    "warning": mark("warning"),
    "failed": mark("failed"),
    "not rated": mark("not rated"),
    "slide": mark("motor on a slide"),
    "sag": mark("the belt's own weight"),
    "weight": mark("the pivoted motor's weight"),
    "reaction": mark("the pivoted motor's reaction"),
    "slide tensioner": mark("tensioner on a slide"),
    "arm tensioner": mark("tensioner on an arm"),
    "two sources": mark("two sources"),
    "one source": mark("one source"),
    "derived": mark("derived"),
    "own catalogue": mark("own catalogue"),
    "estimated": mark("estimated"),
    "recalled": mark("recalled"),
}


def word(key: str) -> str:
    return tr(_WORDS.get(key, key))
