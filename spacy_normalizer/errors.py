"""The errors and warnings that users may catch."""


class PackError(ValueError):
    """A language pack is missing, damaged, too new, or lacks what was asked of it."""


class UnreadWarning(UserWarning):
    """Part of a text was not checked. `doc._.unread` says which part, and why."""
