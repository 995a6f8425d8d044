"""The errors that users may catch."""


class PackError(ValueError):
    """A language pack is missing, damaged, too new, or lacks what was asked of it."""
