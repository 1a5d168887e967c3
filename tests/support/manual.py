"""The examples in the README and the manual."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def needs_cadquery(block):
    return bool(re.search(r"belts\.(assembly|export)\(", block))


def pages_with(language):
    return [page for page in PAGES if blocks(page, language)]


def run_blocks(page, wanted):
    """A page's blocks follow on from each other."""
    namespace = {}
    for block in filter(wanted, blocks(page, "python")):
        exec(compile(block, str(page), "exec"), namespace)
    return namespace
