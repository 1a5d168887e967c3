import faulthandler
import os

import pytest

from support import processes

SECONDS_PER_TEST = float(os.environ.get("BELT_TEST_TIMEOUT", 300))
TERMINAL = pytest.StashKey[int]()


def pytest_configure(config):
    # Copied now, because pytest captures the descriptor while a test runs.
    config.stash[TERMINAL] = os.dup(2)


@pytest.fixture(autouse=True)
def _end_the_run_on_a_hang(request):
    """A modal dialog or a loop in FreeCAD's C++ cannot be interrupted from Python: show where it is, and exit."""
    faulthandler.dump_traceback_later(SECONDS_PER_TEST, exit=True, file=request.config.stash[TERMINAL])
    yield
    faulthandler.cancel_dump_traceback_later()


@pytest.fixture
def doc():
    """A new document. It is closed afterwards, with any other that the test opened."""
    import FreeCAD

    before = set(FreeCAD.listDocuments())
    yield FreeCAD.newDocument("Test")
    for name in set(FreeCAD.listDocuments()) - before:
        FreeCAD.closeDocument(name)


@pytest.fixture
def run_freecad():
    """`run_freecad(script_text)` gives the output of a new freecadcmd of the same version and profile."""
    return processes.run_freecad
