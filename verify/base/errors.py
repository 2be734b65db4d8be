"""The one exception that callers need to catch."""


class Error(Exception):
    """The work could not be done. The text says why, and what to do about it."""
