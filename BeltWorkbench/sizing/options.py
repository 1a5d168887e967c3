"""How an option is declared and read. The command line, the properties and the panel are built from these."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..catalog.names import plain_name, suggestion
from ..errors import BeltError
from ..text import tr
from ..units import bounded, shown, whole


class Option(NamedTuple):
    """`kind` is a key of `units.KINDS`, or count, flag, choice or other. `size` > 0 asks for that many values."""

    kind: str
    help: str  # untranslated
    low: float = 0.0
    high: float = 0.0
    choices: tuple[str, ...] = ()
    size: int = 0
    gaps: bool = False  # one of the values may be None: left to choose


def option(kind: str, help: str, low: float = 0.0, high: float = 0.0, *, default: Any = None, **more: Any) -> Any:
    return dataclasses.field(default=default, metadata={"option": Option(kind, help, low, high, **more)})


def choice(help: str, *choices: str, default: str | None = None) -> Any:
    return option("choice", help, default=default, choices=choices)


def options_of(record: type) -> dict[str, Option]:
    return {item.name: item.metadata["option"] for item in dataclasses.fields(record) if item.metadata}


def read_options(known: Mapping[str, Option], given: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    """Return the `given` values in base units, without those that are None."""
    for name in given.keys() - known.keys():
        raise BeltError(tr("There is no option {name}.").format(name=shown(name)) + suggestion(name, known))
    return {name: read(known[name], value, prefix + name) for name, value in given.items() if value is not None}


def read(spec: Option, value: Any, name: str) -> Any:
    if not spec.size:
        return _read_one(spec, value, name)
    values = as_tuple(value)
    if values is None or len(values) != spec.size:
        message = tr("{name} takes {count} values, not {value}.")
        raise BeltError(message.format(name=name, count=spec.size, value=shown(value)))
    return tuple(None if item is None and spec.gaps else _read_one(spec, item, name) for item in values)


def as_tuple(value: Any) -> tuple[Any, ...] | None:
    """The items of a list, a tuple, an array or a FreeCAD vector; None for anything else."""
    if isinstance(value, str | bytes | Mapping) or not hasattr(value, "__getitem__"):
        return None
    try:
        return tuple(value[index] for index in range(min(len(value), 1000)))
    except TypeError:
        return None


def _read_one(spec: Option, value: Any, name: str) -> Any:
    if spec.kind == "other":
        return value
    if spec.kind == "choice":
        return _read_choice(spec.choices, value, name)
    if spec.kind == "flag":
        if not isinstance(value, int) and type(value).__name__ not in ("bool", "bool_") or value not in (0, 1):
            raise BeltError(tr("{name} is True or False, not {value}.").format(name=name, value=shown(value)))
        return bool(value)
    if spec.kind == "count":
        return whole(value, name, spec.low, spec.high)
    return bounded(value, spec.kind, name, spec.low, spec.high)


def _read_choice(choices: Sequence[str], value: Any, name: str) -> str:
    for item in choices:
        if isinstance(value, str) and plain_name(value) == plain_name(item):
            return item
    message = tr("{name} is one of {choices}; not {value}.")
    raise BeltError(message.format(name=name, choices=", ".join(choices), value=shown(value)))
