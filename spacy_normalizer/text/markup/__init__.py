"""Private: the prose of a marked-up text, and the way back from it. A file per format."""

from importlib import import_module

from .prose import Prose


def read_prose(source: str, markup: str, lang: str) -> Prose:
    """Return what a reader of the rendered text would read. Whatever cannot be parsed is in its `unread`."""
    name, *options = markup.split(":", 1)
    if options == ["notebook"]:
        name, options = "notebook", ["code"]
    prose: Prose = import_module(f".{name}", __package__).read(source, lang, *options)
    return prose
