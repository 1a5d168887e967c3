"""The calculation report: one HTML file that needs no other. See docs/report.md."""
