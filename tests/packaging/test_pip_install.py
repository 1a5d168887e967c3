"""pip installs the package, tables included, and its command line runs outside the checkout."""

import json
import subprocess
import sys
import zipfile

import pytest

from support.repository import publish

DUTY = ["SPA", "--power", "7.5", "--speed", "1450", "--ratio", "2.5", "--center-distance", "600", "--json"]


def run(*command, cwd):
    process = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8")
    assert process.returncode == 0, process.stdout + process.stderr
    return process.stdout


def design_with(requirement, folder):
    """Install into a new environment, which has nothing but the declared dependencies, and run the command line."""
    run(sys.executable, "-m", "venv", "venv", cwd=folder)
    python = folder / "venv" / "bin" / "python"
    run(python, "-m", "pip", "install", requirement, cwd=folder)
    return json.loads(run(python, "-m", "BeltWorkbench", *DUTY, cwd=folder))


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    return publish(tmp_path_factory.mktemp("published"))


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", repository, cwd=folder)
    (path,) = folder.glob("*.whl")
    return path


def test_the_wheel_holds_every_file_of_the_package_and_no_other(repository, wheel):
    tracked = run("git", "ls-files", "BeltWorkbench", cwd=repository).splitlines()
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == set(tracked)


def test_the_command_line_runs_from_a_wheel(wheel, tmp_path):
    drive = design_with(wheel, tmp_path)
    assert (drive["profile"], drive["ok"]) == ("SPA", True)


def test_the_command_line_runs_from_a_git_url(repository, tmp_path):
    drive = design_with(f"git+{repository.as_uri()}", tmp_path)
    assert (drive["profile"], drive["ok"]) == ("SPA", True)
