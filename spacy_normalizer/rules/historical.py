"""Spellings that are the printer's and not the scanner's, and which a transcription therefore keeps."""

from collections.abc import Iterator

from .._kernel import ATTESTED, FORM, WORD, Candidate, Word, unaccented
from ..records import Correction
from ..text.casing import cased_like
from ..text.halves import LINE_JOINS
from ..text.reports import by_rule
from ..text.words import has_implausible_letters
from .rule import Scene, guard
from .scan_evidence import evidence_of

_CONFIDENCE = 0.9
_WORD_ZIPF = 2.5


def report_old_spellings(scene: Scene) -> Iterator[Correction]:
    evidence = evidence_of(scene)
    for token, modern in evidence.old_spellings.items() if evidence.is_old else ():
        yield _old_spelling(scene, token, modern[0])


def keep_printed_spelling(
    scene: Scene, token: int, candidate: Candidate, correction: Correction
) -> Correction:
    """Give the kind `historical` to a change that no misreading explains."""
    if candidate.origin.name in LINE_JOINS:
        return correction
    evidence, typed = evidence_of(scene), candidate.replaced
    is_sure = correction.confidence >= scene.settings.threshold
    if len(typed) == 1 and (modern := evidence.modern_forms(token, candidate.key if is_sure else "")):
        if candidate.key in modern:
            return _old_spelling(scene, token, candidate.key)
        is_misreading = is_sure and evidence.is_misread_elsewhere(token) and evidence.explains(candidate)
        if not is_misreading and (is_sure or evidence.is_old):
            return _old_spelling(scene, token, modern[0])
    rule = _reason_to_keep(scene, token, candidate, correction.kind) if is_sure else None
    return _as_historical(correction, rule) if rule else correction


def _reason_to_keep(scene: Scene, token: int, candidate: Candidate, kind: str) -> str | None:
    evidence, typed = evidence_of(scene), candidate.replaced
    if len(typed) == 3 and typed[1].key == "-" and typed[0].key + typed[2].key == candidate.key:
        return "compound" if _are_words(typed[::2]) else None  # as "to-day"
    if not all(word.kind == WORD and word.key.replace("'", "").isalpha() for word in typed):
        return None
    is_misread = evidence.is_misread_elsewhere(token)
    if evidence.is_old and len(typed) == 1 and unaccented(typed[0].key) == unaccented(candidate.key):
        return "accent"
    if evidence.is_old and not is_misread and kind in ("split", "join") and _are_words(typed[:-1]):
        return "compound"
    if len(typed) > 1 or kind != "ocr" or is_misread and not evidence.is_old:
        return None
    if evidence.is_old and not is_misread and typed[0].level >= ATTESTED:
        return "unexplained"  # the models know little of old grammar
    is_garbled = is_misread and has_implausible_letters(scene.vocabulary, typed[0].key)
    return None if is_garbled or evidence.explains(candidate) else "unexplained"


@guard("no_misreading", "No misreading explains it, and the text shows no others.")
def is_unexplained(scene: Scene, token: int, candidate: Candidate, correction: Correction) -> bool:
    if correction.kind == "historical" or correction.confidence < scene.settings.threshold:
        return False
    evidence = evidence_of(scene)
    return not evidence.is_misread_elsewhere(token) and not evidence.explains(candidate)


def _are_words(words: list[Word]) -> bool:
    return all(word.level >= FORM and word.zipf > _WORD_ZIPF for word in words)


def _old_spelling(scene: Scene, token: int, key: str) -> Correction:
    passage = scene.passage
    text = cased_like(passage[token].surface, scene.vocabulary.usual_form(key))
    span, message = (passage.starts[token], passage.ends[token]), f"An old spelling of “{text}”."
    return by_rule("historical.spelling", passage.text, *span, text, "historical", _CONFIDENCE, message)


def _as_historical(correction: Correction, rule: str) -> Correction:
    message = f"Today's spelling is “{correction.replacement}”, but this may be what was printed."
    return correction._replace(kind="historical", rule=f"historical.{rule}", message=message)
