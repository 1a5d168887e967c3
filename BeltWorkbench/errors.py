"""The one exception that users of the package need to catch."""


class BeltError(ValueError):
    """An impossible or meaningless input. The message names the cause and the way out."""
