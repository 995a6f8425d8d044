"""Turn a verdict into a correction: its extent, its kind, and a message for the reader."""

import re

from ..candidates.candidate import GRAMMAR_SOURCES, Candidate
from ..grammar.messages import grammar_message
from ..packs.pack import Pack
from ..profiles import Profile
from ..records import Correction, Suggestion
from ..text.passage import Passage
from ..text.spelling import Style, unaccented
from ..text.words import FORM, Word
from .ranker import Verdict

_MESSAGES = {
    "spelling": "Misspelling of “{}”.",
    "accent": "The accents differ from those of “{}”.",
    "real_word": "A real word, but “{}” fits here.",
    "split": "Written apart: “{}”.",
    "join": "Written as one word: “{}”.",
    "informal": "Informal spelling of “{}”.",
    "abbreviation": "Short for “{}”.",
    "ocr": "Misreading of “{}”.",
}
_KIND_OF_SOURCE = {
    "split": "split",
    "join": "join",
    "hyphenation": "join",
    "abbreviation": "abbreviation",
    "stretch": "informal",
    "laughter": "informal",
    "slang": "informal",
}
_LINE_BREAK = re.compile(r"\r?\n[ \t]*")
_REST_OF_CHUNK = re.compile(r"(\S{0,40})(?![^\s])[ \t]*")


def describe(pack: Pack, profile: Profile, passage: Passage, style: Style, verdict: Verdict) -> Correction:
    """Return the correction, not yet applied."""
    confidence, best = verdict.ranking[0]
    first, last = verdict.places[0], verdict.places[-1]
    start, end, original = passage.starts[first], passage.ends[last], passage.source(first, last)
    replaced = passage.words[first : last + 1]
    kind = _kind(profile, replaced, best)
    message = (
        grammar_message(pack, replaced, best) if kind == "grammar" else _MESSAGES[kind].format(best.text)
    )
    if best.source == "speck":
        message = "A speck that was read as letters."
    tail = ""
    if best.source == "hyphenation":
        end, tail = _move_line_break(passage.text, original, end)
    suggestions = tuple(
        Suggestion(style.write(other.text, original) + tail, probability, other.origin)
        for probability, other in verdict.ranking
        if (other.before, other.after) == (best.before, best.after)
    )
    original = passage.text[start:end]
    return Correction(
        start, end, original, suggestions[0].text, kind, confidence, False, suggestions, message
    )


def _move_line_break(text: str, hyphenated: str, end: int) -> tuple[int, str]:
    """Return the new end of a word joined on its first line, and the punctuation and line break after it."""
    rest, line_break = _REST_OF_CHUNK.match(text, end), _LINE_BREAK.search(hyphenated)
    if rest is None or line_break is None:
        return end, ""
    if text[rest.end() : rest.end() + 1] in ("", "\r", "\n"):
        return end, ""  # nothing else is left on the second line
    return rest.end(), rest[1] + line_break[0]


def _kind(profile: Profile, replaced: list[Word], best: Candidate) -> str:
    word, meant = replaced[0], best.text.lower()
    if best.source in _KIND_OF_SOURCE:
        return _KIND_OF_SOURCE[best.source]
    if len(replaced) == 1 and unaccented(word.key) == unaccented(meant):
        return "accent"
    if best.source in GRAMMAR_SOURCES:
        return "grammar"
    if meant.replace(" ", "") == word.key:
        return "split"
    if profile.scanned:
        return "ocr"
    if profile.informal and meant.replace("'", "") != word.key:
        if _abbreviates(word.key, meant):
            return "abbreviation"
        if best.source in ("confusion", "sound") or len(meant) > len(word.key) + 1 or not word.key.isalpha():
            return "informal"
    if (
        profile.grammar
        and word.level >= FORM
        and (len(best.words) > 1 or word.lemma == best.words[0].lemma != 0)
    ):
        return "grammar"
    return (
        "real_word"
        if word.level >= FORM and len(word.key) > 1
        else "informal"
        if profile.informal and len(word.key) < 3
        else "spelling"
    )


def _abbreviates(typed: str, meant: str) -> bool:
    """Tell whether the typed word is the initials of several words, or the first half of a long one."""
    words = meant.split()
    if len(words) > 1:
        return len(typed) <= len(words) + 1 and len(typed) * 2 < len(meant)
    return 1 < len(typed) <= len(meant) / 2 and len(meant) > 5
