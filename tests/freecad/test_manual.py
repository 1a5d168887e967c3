"""The manual's examples run, its links lead somewhere, and it names all there is."""

import re
import runpy
import shlex
import subprocess

import pytest

import BeltWorkbench as belts
from BeltWorkbench.sizing.request import OPTIONS, PULLEY_OPTIONS
from support.manual import PAGES, ROOT, blocks, needs_cadquery, pages_with, run_blocks


@pytest.mark.parametrize("page", pages_with("python"), ids=lambda page: page.name)
def test_python_examples(page, doc, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "belts" in run_blocks(page, lambda block: not needs_cadquery(block))


@pytest.mark.parametrize("page", pages_with("sh"), ids=lambda page: page.name)
def test_command_line_examples(page, tmp_path):
    lines = "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines()
    commands = [shlex.split(line, comments=True) for line in lines if line.startswith("python -m")]
    assert commands
    for _, *words in commands:
        done = subprocess.run(
            ["/usr/bin/env", f"PYTHONPATH={ROOT}", "python3", *words], cwd=tmp_path, capture_output=True, text=True
        )
        assert done.returncode == 0, (words, done.stdout, done.stderr)


def test_the_readmes_example_drive(doc, tmp_path, monkeypatch):
    monkeypatch.setenv("BELT_EXAMPLE_FILE", str(tmp_path / "fan.FCStd"))
    drive = runpy.run_path(str(ROOT / "examples" / "fan_drive.py"))["drive"]
    assert belts.result_of(drive).ok and drive.Belt.Shape.isValid()
    assert (tmp_path / "fan.FCStd").stat().st_size > 10_000


def test_links_and_pictures():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            if anchor:
                headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings], (
                    page.name,
                    anchor,
                )


def test_every_name_and_option_is_described():
    text = "".join((ROOT / "docs" / name).read_text(encoding="utf-8") for name in ("python.md", "layouts.md"))
    drive = belts.design("SPA", power=1, speed=1000, ratio=2)
    assert {*belts.__all__, *OPTIONS, *PULLEY_OPTIONS, *drive.fitting._fields} <= set(re.findall(r"`(\w+)", text))
