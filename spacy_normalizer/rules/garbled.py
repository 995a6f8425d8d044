"""Non-words whose letters are implausible. They are reported even if no word is near them."""

from ..records import Correction
from ..text.reports import unknown_word
from ..text.words import has_implausible_letters
from .rule import Scene


def report_garbled_words(scene: Scene) -> list[Correction]:
    return [
        unknown_word(scene.passage, place)
        for place in scene.suspects.non_words()
        if has_implausible_letters(scene.vocabulary, scene.passage[place].key)
    ]
