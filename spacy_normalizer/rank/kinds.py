"""Name the kind of a correction."""

from .._kernel import FORM, Candidate, unaccented
from ..packs.language import Language
from ..text.medium import Medium


def kind_of(language: Language, medium: Medium, candidate: Candidate) -> str:
    replaced, meant, origin = candidate.replaced, candidate.key, candidate.origin
    word = replaced[0]
    if origin.kind in ("", "grammar") and len(replaced) == 1 and unaccented(word.key) == unaccented(meant):
        return "accent"
    if origin.kind:
        return origin.kind
    if " " in meant and (meant.replace(" ", "") == word.key or origin.name == "homophone"):
        return "split"
    if medium == Medium.SCAN:
        return "ocr"
    if medium == Medium.CHAT and meant.replace("'", "") != word.key:
        if _abbreviates(word.key, meant):
            return "abbreviation"
        if _is_respelling(language, word.key, meant):
            return "informal"
    if word.level < FORM or len(word.key) == 1:
        return "spelling"
    return "real_word"


def _abbreviates(typed: str, meant: str) -> bool:
    """Tell whether the typed word is the initials of several words, or at most half of a long one."""
    words = meant.split()
    if len(words) > 1:
        return len(typed) <= len(words) + 1 and len(typed) * 2 < len(meant)
    return 1 < len(typed) <= len(meant) / 2 and len(meant) > 5


def _is_respelling(language: Language, typed: str, meant: str) -> bool:
    """Tell whether the word was written so on purpose: much shortened, or by a rule of informal spelling."""
    if len(typed) < 3 or len(meant) > len(typed) + 1 or not typed.isalpha():
        return True
    typed, meant = f" {typed} ", f" {meant} "
    return any(
        meant.count(left + full + right) > typed.count(left + full + right) and left + short + right in typed
        for left, short, right, full in language.informal_rules
        if short
    )
