"""Capitals, and the spaces around marks. What differs between languages is in their patterns."""

import re
from bisect import bisect_left
from collections.abc import Iterator

from .._kernel import IN_DICTIONARY, IN_DICTIONARY_AS_NAME, LISTED, LOWER, MARK, TITLE, WORD, Word
from ..records import Correction
from ..rules.punctuation import repunctuate
from ..rules.rule import Scene
from ..text.casing import capitalized
from ..text.reports import by_rule
from .sentences import first_word, is_joined, sentences

_CONFIDENCE = 0.9
_SHORTEST_SENTENCE = 3  # tokens
_STOPS = (".", "?", "!")
_ALWAYS_NAME, _HARDLY_A_WORD, _SELDOM_UPPER = 0.9, 0.98, 0.3  # shares of a word's uses
_KNOWN_NAME = 3.5  # Zipf


def mend_orthography(scene: Scene, tight_marks: str) -> list[Iterator[Correction]]:
    """`tight_marks` follow a word without a space."""
    marks = (one for one in repunctuate(scene) if one.rule != "punctuation.repeat")
    return [_spaces_before_marks(scene, tight_marks), marks, _capitals(scene)]


def _capitals(scene: Scene) -> Iterator[Correction]:
    passage = scene.passage
    words, found = passage.words, {}
    for token in [
        at for at, word in enumerate(words) if word.capital_share > _ALWAYS_NAME and word.shape == LOWER
    ]:
        if _is_name(scene, words[token]):
            found[token] = "case.name", "A name takes a capital."
    for sentence in sentences(passage):
        first = first_word(passage, sentence)
        if words[first].shape == LOWER and _is_whole(scene, sentence, first):
            found[first] = "case.sentence", "A sentence begins with a capital."
    for token, (rule, message) in found.items():
        if token not in scene.shielded and not is_joined(passage, token):
            start, end = passage.starts[token], passage.ends[token]
            text = capitalized(passage.text[start:end])
            yield by_rule(rule, passage.text, start, end, text, "case", _CONFIDENCE, message)


def _is_name(scene: Scene, word: Word) -> bool:
    """A dictionary must have it as a name, and edited text all but never in lower case."""
    listing = scene.pack.lexicon.listing(word.key)
    if not listing or not listing.flags & IN_DICTIONARY_AS_NAME:
        return False
    is_only_name = not listing.flags & IN_DICTIONARY or word.capital_share > _HARDLY_A_WORD
    return is_only_name and word.upper_share < _SELDOM_UPPER and word.zipf > _KNOWN_NAME and len(word.key) > 3


def _is_whole(scene: Scene, sentence: range, first: int) -> bool:
    """An item of a list, a heading, or the end of a sentence that code or a formula interrupts is not."""
    passage = scene.passage
    words, opening_marks = passage.words, scene.pack.language.opening_marks.values()
    before = next(
        (word for word in reversed(words[max(0, sentence.start - 3) : sentence.start]) if word.key[0] != "<"),
        None,
    )
    return (
        words[first].kind == WORD
        and words[first].level == LISTED
        and len(sentence) >= _SHORTEST_SENTENCE
        and words[sentence[-1]].key in _STOPS
        and all(word.key in opening_marks for word in words[sentence.start : first])
        and (before is None or before.key in _STOPS)
    )


def _spaces_before_marks(scene: Scene, marks: str) -> Iterator[Correction]:
    passage = scene.passage
    for match in re.finditer(rf"(?<=[^\W\d_]) ([{re.escape(marks)}])(?=\s|$|[^\W\d_])", passage.text):
        token = bisect_left(passage.starts, match.start(1))
        before, mark, after = passage.words[token - 1 : token + 2]
        is_glued = passage.is_glued(token + 1)
        # A dot before a word may begin the name of a file or a product. Two dots are an ellipsis.
        is_mark = (
            mark.kind == MARK
            and after.key != "."
            and (not is_glued or mark.key == "," or after.shape == TITLE)
        )
        if is_mark and before.kind == WORD and scene.shielded.isdisjoint((token - 1, token)):
            text, message = mark.key + " " * is_glued, "No space stands before this mark."
            yield by_rule(
                "punctuation.space_before",
                passage.text,
                *match.span(),
                text,
                "punctuation",
                _CONFIDENCE,
                message,
            )
