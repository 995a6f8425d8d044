"""Punctuation in informal text: repeated marks, missing spaces and opening marks."""

import re
from collections.abc import Iterator

from .._kernel import BOUNDARY, LISTED, MARK, PROTECTED, TITLE, WORD, Passage
from ..records import Correction
from ..text.reports import by_rule
from .rule import Scene

_REPEATED = re.compile(r"[!?]{2,}|[¡¿]{2,}|,{2,}|\.{4,}")
_DOTTED = re.compile(r"([^\W\d_]{2,})\.([^\W\d_]{2,})")
_STOPS = frozenset((".", "!", "?", "...", "…", ":", ";"))
_LONGEST_SENTENCE = 60
_MESSAGES = {
    "space": "A space is missing.",
    "opening_mark": "The opening mark is missing.",
    "repeat": "Once is enough.",
}


def repunctuate(scene: Scene) -> Iterator[Correction]:
    passage, vocabulary, shielded = scene.passage, scene.vocabulary, scene.shielded
    text, words, opening_marks = passage.text, passage.words, vocabulary.pack.language.opening_marks

    def correction(start: int, end: int, replacement: str, confidence: float, name: str) -> Correction:
        rule, message = f"punctuation.{name}", _MESSAGES[name]
        return by_rule(rule, text, start, end, replacement, "punctuation", confidence, message)

    run_end = 0
    for place, word in enumerate(words):
        start, end = passage.starts[place], passage.ends[place]
        if place in shielded or start < run_end:
            continue
        if word.kind == PROTECTED and (dotted := _DOTTED.fullmatch(text, start, end)):
            first, second = vocabulary[dotted[1]], vocabulary[dotted[2]]
            if first.level == second.level == LISTED and second.shape == TITLE and second.capital_share < 0.3:
                yield correction(dotted.end(1), dotted.start(2), ". ", 0.8, "space")
        if word.kind != MARK:
            continue
        if word.key in opening_marks and (opening := _unopened(passage, place, opening_marks)):
            at = passage.starts[opening]
            yield correction(at, at, opening_marks[word.key], 0.8, "opening_mark")
        marks, last = text[start:end], place
        if run := _REPEATED.match(text, start):
            marks, end = "..." if marks[0] == "." else "".join(dict.fromkeys(run[0])), run.end()
            run_end = end
            while passage.ends[last] < end:
                last += 1
        if marks[-1] in ",;!?" and _lacks_space(passage, place, last):
            yield correction(start, end, marks + " ", 0.9, "space")
        elif marks != text[start:end]:
            yield correction(start, end, marks, 0.95, "repeat")


def _lacks_space(passage: Passage, first: int, last: int) -> bool:
    before, after = passage.words[first - 1], passage.words[last + 1]
    between_words = before.kind == after.kind == WORD and len(before.key + after.key) > 2
    return between_words and passage.is_glued(first) and passage.is_glued(last + 1)


def _unopened(passage: Passage, closing: int, opening_marks: dict[str, str]) -> int | None:
    """Return the first word of the sentence that the mark closes, unless it has an opening mark."""
    first = None
    for place in range(closing - 1, max(0, closing - _LONGEST_SENTENCE), -1):
        word = passage.words[place]
        if word.key in opening_marks.values():
            return None
        if word.kind == BOUNDARY or word.key in _STOPS or "\n" in passage.gap_before(place + 1):
            return first
        if word.kind != MARK and (word.kind != PROTECTED or word.key[0].isalnum()):
            first = place
    return None
