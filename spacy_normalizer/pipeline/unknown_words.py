"""The words of a text that neither the pack nor the user's `words` has."""

from spacy.tokens import Doc

from .._kernel import SEEN, WORD
from ..records import Correction
from .component import Component


def unknown_words(component: Component, doc: Doc) -> list[Correction]:
    """Return each as a doubt, with the word as it reads without markup for its `replacement`."""
    view = component.view(doc, begins_pass=True)
    with component.correctors.borrow() as corrector:
        (suspects,) = corrector.detect([view])
    passage, shielded = suspects.passage, suspects.shielded
    found = []
    for place, word in enumerate(passage.words):
        if word.kind == WORD and word.level <= SEEN and place not in shielded:
            start, end = view.source_span(passage.starts[place], passage.ends[place])
            found.append(
                Correction(start, end, view.source[start:end], word.surface, "spelling", 0.0, False, (), "")
            )
    return found
