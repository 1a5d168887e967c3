"""The working tree as a published repository, for the tests that install it."""

import shutil
import subprocess
from pathlib import Path

from support.processes import CHECKOUT

BRANCH = "main"


def git(repository: Path, *arguments: str) -> None:
    settings = ["user.name=Test", "user.email=test@example.org", "commit.gpgsign=false"]
    options = [word for setting in settings for word in ("-c", setting)]
    subprocess.run(["git", *options, *arguments], cwd=repository, check=True)


def publish(folder: Path) -> Path:
    """Commit a copy of the working tree to a new repository in `folder`, so that uncommitted work is tested too."""
    repository = folder / "BeltWorkbench"
    shutil.copytree(CHECKOUT, repository, ignore=shutil.ignore_patterns(".git", ".*_cache", ".venv", "__pycache__"))
    git(repository, "init", "--quiet", f"--initial-branch={BRANCH}")
    git(repository, "add", "--all")
    git(repository, "commit", "--quiet", "--no-verify", "--message=Publish")
    return repository
