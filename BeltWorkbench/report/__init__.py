"""The calculation report: one HTML file that needs no other. See docs/report.md."""

from .page import write_report

__all__ = ["write_report"]
