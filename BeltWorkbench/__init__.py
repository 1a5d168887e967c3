"""Belt Workbench."""
from .errors import BeltError
