"""`python -m pytest` for a Python that is embedded in FreeCAD."""

import sys

import pytest

sys.exit(pytest.main(sys.argv[1:]))
