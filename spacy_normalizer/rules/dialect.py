"""British and American spelling: a fix follows its text, and a chosen dialect is enforced."""

from collections.abc import Iterator

from .._kernel import LOWER, OWN, UPPER, Candidate, Passage
from ..packs.pack import Pack
from ..records import Correction, Suggestion
from ..text.casing import cased_like
from ..text.reports import by_rule
from .rule import Scene

_PLAUSIBLE = 0.003  # of a suggestion that is right in both dialects, against its twin


def follow_dialect(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> Correction:
    if not scene.pack.dialects or not _has_twin(scene.pack, correction):
        return correction
    if follow_dialect not in scene.notes:
        chosen = scene.settings.dialect
        scene.notes[follow_dialect] = _dialect_of(scene.pack, scene.passage) if chosen == "auto" else chosen
    return _in_dialect(scene.pack, correction, scene.notes[follow_dialect])


def _dialect_of(pack: Pack, passage: Passage) -> str | None:
    """Return the dialect that the fewest of the text's words offend, if there is one such."""
    offences = sorted(
        (sum([word in tables["always"] for word in passage.counts]), dialect)
        for dialect, tables in pack.dialects.items()
    )
    return offences[0][1] if len(offences) > 1 and offences[0][0] < offences[1][0] else None


def _has_twin(pack: Pack, correction: Correction) -> bool:
    key = correction.replacement.lower()
    return any(key in table for tables in pack.dialects.values() for table in tables.values())


def _in_dialect(pack: Pack, correction: Correction, dialect: str | None) -> Correction:
    """Pool the chances of a replacement's two spellings, and offer the dialect's, or else the likelier."""
    best, *others = correction.suggestions
    key, text = best.text.lower(), best.text
    twins = {table.get(key) for tables in pack.dialects.values() for table in tables.values()}
    pooled = sum(other.score for other in others if other.text.lower() in twins)
    if dialect in pack.dialects:
        tables = pack.dialects[dialect]
        own = tables["always"].get(key) or (tables["sometimes"].get(key) if pooled > _PLAUSIBLE else None)
        text = cased_like(text, own) if own and own != correction.original.lower() else text
    first = Suggestion(text, min(1.0, best.score + pooled), best.source)
    rest = [other for other in others if other.text.lower() not in twins]
    message = correction.message.replace(best.text, text)
    return correction._replace(
        replacement=text, confidence=first.score, suggestions=(first, *rest), message=message
    )


def enforce_dialect(scene: Scene) -> Iterator[Correction]:
    passage, dialect, shielded = scene.passage, scene.settings.dialect, scene.shielded
    if dialect not in scene.pack.dialects:
        return
    own_spellings = scene.pack.dialects[dialect]["always"]
    for place, word in enumerate(passage.words):
        own = own_spellings.get(word.key)
        if own and place not in shielded and word.level != OWN and not _is_in_name(passage, place):
            text, start, end = cased_like(word.surface, own), passage.starts[place], passage.ends[place]
            yield by_rule(
                "dialect", passage.text, start, end, text, "spelling", 0.95, f"In {dialect} this is “{text}”."
            )


def _is_in_name(passage: Passage, place: int) -> bool:
    word, following = passage.words[place : place + 2]
    if word.shape == LOWER:
        return False
    return (
        word.shape == UPPER
        or not passage.is_initial(place)
        or following.shape != LOWER
        and len(following.key) > 1
    )
