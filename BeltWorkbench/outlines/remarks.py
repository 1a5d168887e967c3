"""What a plan tells its user besides the shape."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..catalog.records import ESTIMATED, Source, citation


@dataclass
class Remarks:
    sources: list[Source] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def estimated(self, subject: str) -> None:
        """`subject` has proportions of our own, with no table behind them."""
        self.sources.append(Source(subject, citation("OWN"), ESTIMATED))
