"""How a misread word is written anew: with its capital, and in its halves if joins are not wanted."""

import re

from .._kernel import FORM, LISTED, TITLE, WORD, Candidate
from ..records import Correction, Suggestion
from ..rule_ids import is_skipped
from ..text.casing import capitalized
from ..text.chunks import ends_sentence
from ..text.halves import LINE_JOINS, halves
from .rule import Scene, guard

_LAST_CHUNK = re.compile(r"(\S*)(\s*)[\"“‘«¿¡(]*\Z")
_REACH = 40
_SHORTEST_SPACED, _SHORTEST_PART = 4, 4  # letters


def capitalise_opening(scene: Scene, token: int, candidate: Candidate, correction: Correction) -> Correction:
    """Where the first letter of a sentence is misread, its case is lost with it."""
    typed, meant = correction.original[0], correction.replacement[0]
    if not meant.islower() or typed.lower() == meant or candidate.origin.drops_word:
        return correction
    start = correction.start_char
    before = _LAST_CHUNK.search(scene.passage.text[max(0, start - _REACH) : start])
    assert before
    is_opening = bool(before[2]) and len(before[1]) > 3 and ends_sentence(before[1]) and before[1].islower()
    # A page may begin in the middle of a sentence, but a tall stroke is no small i.
    is_stroke = (
        meant == "i"
        and typed in "l1|[]!"
        and (not before[1] or ends_sentence(before[1]) or before[2].count("\n") > 1)
    )
    if not is_opening and not is_stroke:
        return correction
    suggestions = tuple(one._replace(text=capitalized(one.text)) for one in correction.suggestions)
    message = correction.message.replace(f"“{candidate.text}”", f"“{capitalized(candidate.text)}”")
    return correction._replace(
        replacement=capitalized(correction.replacement), suggestions=suggestions, message=message
    )


def correct_halves(scene: Scene, token: int, candidate: Candidate, correction: Correction) -> Correction:
    """Where joins are turned off, a broken word stays broken, and only its letters are corrected."""
    settings, passage = scene.settings, scene.passage
    if correction.kind != "join" or "join" in settings.kinds and not is_skipped(correction, settings.skip):
        return correction
    first, last = token - candidate.before, token + candidate.after
    letters = [one for one in range(first, last + 1) if passage[one].kind == WORD]
    tail = next((one for one in reversed(range(first + 1, last + 1)) if not passage.is_glued(one)), None)
    if tail is None or not (ends := [one for one in letters if one < tail]):
        return correction
    if len(ends) > 1 and not passage.is_glued(ends[-1]) and passage[ends[-1] - 1].kind != WORD:
        ends.pop()  # a speck after the hyphen
    start, end = passage.starts[first], passage.ends[last]
    new_head, new_tail = halves(passage.source(first, ends[-1]), passage.source(tail, last), candidate.text)
    text = new_head[:-1] + passage.text[passage.ends[ends[-1]] : passage.starts[tail]] + new_tail
    if text == passage.text[start:end]:
        return correction
    suggestions = (Suggestion(text, correction.confidence, candidate.source),)
    message = f"Misreading of “{candidate.text}”."
    return Correction(
        start,
        end,
        passage.text[start:end],
        text,
        "ocr",
        correction.confidence,
        False,
        suggestions,
        message,
        "halves",
    )


@guard("letter_spaced", "It is part of a letter-spaced heading.")
def is_letter_spaced(scene: Scene, token: int, candidate: Candidate, correction: Correction) -> bool:
    passage = scene.passage

    def count(step: int) -> int:
        near = token
        while (
            abs(near - token) < _SHORTEST_SPACED
            and len(passage[near].key) == 1
            and passage[near].kind == WORD
        ):
            near += step
        return abs(near - token)

    return count(-1) + count(1) > _SHORTEST_SPACED


@guard("real_hyphen", "The hyphen may be part of the word.")
def keeps_hyphen(scene: Scene, token: int, candidate: Candidate, correction: Correction) -> bool:
    """A compound may break at its own hyphen. Its parts are then names or whole words, and make no word."""
    if candidate.origin.name not in LINE_JOINS or len(candidate.replaced) != 3:
        return False
    head, hyphen, tail = candidate.replaced
    if hyphen.key != "-" or candidate.key != head.key + tail.key or candidate.words[0].level >= FORM:
        return False
    if TITLE in (head.shape, tail.shape) or scene.pack.language.suggests_compounds:
        return tail.shape == TITLE
    return all(part.level == LISTED and len(part.key) >= _SHORTEST_PART for part in (head, tail))
