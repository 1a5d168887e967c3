"""Installs the addon into the running FreeCAD's profile, with the installer of that FreeCAD's Addon Manager."""

from importlib.util import find_spec
from pathlib import Path

import FreeCAD
from Addon import Addon

from support.repository import BRANCH, git

NAME = "BeltWorkbench"
# 0.20 has no installer class yet, only the worker thread behind its Install button.
HAS_INSTALLER = find_spec("addonmanager_installer") is not None


def install_from_git(repository: Path) -> None:
    addon = _addon(repository.as_uri())
    if HAS_INSTALLER:
        # 1.1 uses git only for the addons named here.
        FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Addons").SetString("force_git_in_repos", NAME)
        _run_installer(addon, "GIT")
    else:
        _worker(addon).run()
    assert addon.contains_workbench(), "the Addon Manager found no workbench in package.xml"


def install_from_zip(repository: Path) -> None:
    archive = repository.with_suffix(".zip")
    addon = _addon(str(archive))
    if HAS_INSTALLER:
        git(repository, "archive", f"--output={archive}", BRANCH)
        _run_installer(addon, "ZIP")
    else:
        # 0.20 downloads zips from a few known hosts only. This is its step after the download, on a zip like theirs.
        git(repository, "archive", f"--output={archive}", f"--prefix={NAME}-{BRANCH}/", BRANCH)
        worker = _worker(addon)
        worker.zipdir, worker.bakdir = str(Path(FreeCAD.getUserAppDataDir(), "Mod", NAME)), None
        worker.finish_zip(0, 200, archive)
    assert addon.contains_workbench(), "the Addon Manager found no workbench in package.xml"


def _addon(url: str) -> Addon:
    addon = Addon(NAME, url, Addon.Status.NOT_INSTALLED, BRANCH)
    # Only reading the installed package.xml can make it a workbench again.
    addon.repo_type = Addon.Kind.PACKAGE
    return addon


def _run_installer(addon: Addon, method: str) -> None:
    from addonmanager_installer import AddonInstaller, InstallationMethod

    # Without a list of allowed Python packages, the installer would download one.
    assert AddonInstaller(addon, allow_list=[]).run(InstallationMethod[method]), "the installer reported a failure"


def _worker(addon: Addon):
    from addonmanager_workers import InstallWorkbenchWorker

    return InstallWorkbenchWorker(addon)
