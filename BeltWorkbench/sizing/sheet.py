"""The record that a calculation keeps as it goes: steps, checks, sources and notes."""

from __future__ import annotations

import copy

from ..catalog.records import Record, Source
from ..mechanics.arrays import Number
from .drive import FAILED, OK, WARNING, Check, Step


class Scratch:
    """Keeps nothing: for the search, whose values are arrays."""

    def put(self, symbol: str, value: Number, unit: str, title: str, formula: str = "", reference: str = "") -> Number:
        return value

    def cite(self, record: Record, subject: str) -> None:
        pass

    def admit(self, subject: str, basis: str, confidence: str) -> None:
        pass

    def note(self, text: str) -> None:
        pass


class Sheet(Scratch):
    def __init__(self) -> None:
        self.topic = ""
        self.steps: list[Step] = []
        self._known: dict[str, float] = {}
        self.checks: list[Check] = []
        self.sources: dict[Source, None] = {}
        self.notes: dict[str, None] = {}

    def branch(self, topic: str) -> Sheet:
        """A sheet whose steps are kept apart, for a topic that is needed early but shown later."""
        other = copy.copy(self)
        other.topic, other.steps = topic, []
        return other

    def put(self, symbol: str, value: Number, unit: str, title: str, formula: str = "", reference: str = "") -> Number:
        # NaN is "not rated". A figure that two topics need stands in the first.
        if value == value and self._known.get(symbol) != value:
            self._known[symbol] = value
            self.steps.append(Step(symbol, float(value), unit, title, formula, reference, self.topic))
        return value

    def cite(self, record: Record, subject: str) -> None:
        self.sources[record.cite(subject)] = None

    def admit(self, subject: str, basis: str, confidence: str) -> None:
        """Name a figure that is in no table."""
        self.sources[Source(subject, basis, confidence)] = None

    def note(self, text: str) -> None:
        self.notes[text] = None

    def check(
        self, name: str, title: str, value: float | None, limit: float | None, unit: str, status: str, message: str
    ) -> None:
        self.checks.append(Check(name, value, limit, status, message, title, unit))

    def at_most(
        self,
        name: str,
        title: str,
        value: float,
        unit: str,
        advice: str,
        hard: float | None = None,
        soft: float | None = None,
    ) -> None:
        """Above `hard` fails, above `soft` warns. No check is made without a limit."""
        self._limit(name, title, value, unit, advice, hard, soft, 1)

    def at_least(
        self,
        name: str,
        title: str,
        value: float,
        unit: str,
        advice: str,
        hard: float | None = None,
        soft: float | None = None,
    ) -> None:
        self._limit(name, title, value, unit, advice, hard, soft, -1)

    def _limit(
        self,
        name: str,
        title: str,
        value: float,
        unit: str,
        advice: str,
        hard: float | None,
        soft: float | None,
        sign: int,
    ) -> None:
        limits = [(limit, status) for limit, status in ((hard, FAILED), (soft, WARNING)) if limit is not None]
        for limit, status in limits:
            if sign * (value - limit) > 1e-9 * abs(limit):
                return self.check(name, title, value, limit, unit, status, advice)
        if limits:
            self.check(name, title, value, sign * min(sign * limit for limit, _ in limits), unit, OK, "")


SCRATCH = Scratch()
