"""The manual's examples that need CadQuery."""

import shlex
import subprocess
import sys

from support.manual import PAGES, ROOT, blocks, needs_cadquery, run_blocks


def test_python_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for page in PAGES:
        run_blocks(page, needs_cadquery)
    assert list(tmp_path.glob("*.step"))


def test_export_examples(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    for line in "".join(block for page in PAGES for block in blocks(page, "console")).splitlines():
        if line.startswith("$ python -m"):
            subprocess.run([sys.executable, *shlex.split(line)[2:]], cwd=tmp_path, check=True)
    assert list(tmp_path.glob("*.step"))
