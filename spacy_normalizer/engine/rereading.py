"""Read a text again as it has been corrected so far, for its capitals and its grammar."""

from .._kernel import Passage, Suspects
from ..grammar.checker import GrammarChecker, proposals
from ..grammar.orthography import mend_orthography
from ..records import Correction
from ..rules.rule import Scene
from ..text.edits import compose, extents, inverted
from ..text.spelling import Style, key_of
from .gate import pass_words
from .settling import corrected_passage, tokens_in

_MOST_PASSES = 4
_APART = 30  # characters between two edits of one pass; nearer ones may be two ways to correct one error


def reread(first: Scene, found: list[Correction], checker: GrammarChecker) -> list[Correction]:
    """Return the corrections of the first scene's text, with those of the further passes."""
    text, scene = first.passage.text, _corrected_scene(first, found, checker)
    if latest := pass_words(scene, mend_orthography(scene, checker.grammar.tight_marks), ()):
        found = compose(text, found, latest)
        scene = _corrected_scene(first, found, checker)
    style, changed = Style(text), None
    for passes_left in reversed(range(_MOST_PASSES)):
        passage, latest = scene.passage, []
        for groups in proposals(
            checker.tagging, passage, *_changed_tokens(passage, found), scene.shielded, changed
        ):
            ranked = checker.corrections(passage, style, scene.settings, groups)
            latest += _of_one_pass(pass_words(scene, [[one] for one in ranked], ()), is_last=not passes_left)
        found = compose(text, found, latest) if latest else found
        if not (made := inverted(latest)) or not passes_left:
            break
        scene = _corrected_scene(first, found, checker)
        changed = tokens_in(scene.passage, extents(made))
    checker.tagging.known.clear()
    return found


def _corrected_scene(first: Scene, found: list[Correction], checker: GrammarChecker) -> Scene:
    if first.vocabulary is checker.vocabulary and not any(one.applied for one in found):
        return first
    passage, shielded = corrected_passage(checker.reader, first.suspects, found)
    suspects = Suspects(passage)
    suspects.shield(shielded)
    return Scene(suspects, first.settings, first.medium, first.error_model, [])


def _changed_tokens(passage: Passage, found: list[Correction]) -> tuple[list[int], set[int]]:
    """Return a token of each correction so far, and the words that those of grammar have written."""
    corrected, settled = [], set()
    for undo in inverted(found):
        tokens = sorted(tokens_in(passage, [undo[:2]]))
        corrected += tokens[:1]
        if undo.kind == "grammar":
            settled |= {
                token for token in tokens if passage[token].key not in key_of(undo.replacement).split()
            }
    return corrected, settled


def _of_one_pass(passed: list[Correction], is_last: bool) -> list[Correction]:
    """Choose among a sentence's corrections. If it changes, the next pass sees which others hold."""
    chosen: list[Correction] = []
    for one in sorted(passed, key=lambda one: -one.confidence):
        if one.applied and all(abs(one.start_char - other.start_char) > _APART for other in chosen):
            chosen.append(one)
    if chosen and not is_last:
        return sorted(chosen)
    return [one.withheld("conflict") if one.applied and one not in chosen else one for one in passed]
