"""The words that a scanner may have made a string of, however many letters it spoiled."""

from .._kernel import COMPOUND, LISTED_WORDS, WHOLE_WORDS, ZIPF_OFFSET, Origin, Query, Word, decode_all
from .edits import EDIT, MAYBE_RIGHT, NEAR_WORDS, Edits, Found, Reach, distant_words
from .source import Draft, Proposal, Source
from .splits import SPLIT

_ONE_MISREADING = Reach(7.0, (4.0,))
_WIDTH, _WIDTH_IF_EASY, _NARROW_WIDTH = 170, 50, 12
_EASY = 11.5  # a bound that leaves room for one or two edits
_LOOKED_AT, _MOST_WORDS, _MOST_PHRASES = 16, 8, 3
_BEYOND_NEAR, _BEYOND_BEST = 2.0, 3.0  # how much dearer a reading may be than one with one edit, or any
_DEAREST, _DEARER_PER_LETTER = 7.5, 1.4
_RARE_ZIPF, _TWO_MISREADINGS = 3.0, 5.2
_FIRST_MISREADING = 3.0


class Misreadings(Edits):
    origins = (EDIT, SPLIT)
    spares_names = False
    least_odds_for_unknown = -5.0

    def search(self, drafts: list[Draft]) -> list[Found]:
        found = super().search(drafts)
        garbled = [index for index, draft in enumerate(drafts) if draft.word.level < COMPOUND]
        further = with_far_readings(self, [(drafts[index].spelling, found[index]) for index in garbled])
        for index, readings in zip(garbled, further, strict=True):
            found[index] = readings
        return found

    def reach(self, word: Word) -> Reach:
        return _ONE_MISREADING if word.level < COMPOUND else MAYBE_RIGHT

    def proposals(self, draft: Draft, found: Found) -> list[Proposal]:
        return [one for one in as_proposals(self, found, EDIT) if one[0].replace(" ", "") != draft.spelling]

    def near(self, draft: Draft) -> Query:
        """A rare word may be what two misreadings made of a common one."""
        if draft.word.zipf > _RARE_ZIPF:
            return super().near(draft)
        bound = ZIPF_OFFSET - draft.word.zipf - draft.least_odds
        return Query(draft.spelling, WHOLE_WORDS, 2, _TWO_MISREADINGS, NEAR_WORDS, 1, bound)


def readings_of(source: Source, strings: list[str]) -> list[Found]:
    asked = [(string, _ONE_MISREADING, _dearest(string)) for string in strings]
    near = distant_words(source.error_model, asked, source.pack.language.suggests_compounds)
    return with_far_readings(source, list(zip(strings, near, strict=True)))


def with_far_readings(source: Source, near: list[tuple[str, Found]]) -> list[Found]:
    """Add to the words that are one edit from each string the listed words and phrases that are farther."""
    bounds = [
        (string, min([_dearest(string), *[edit + rarity + _BEYOND_NEAR for _, edit, rarity in found[:1]]]))
        for string, found in near
    ]
    far: dict[str, Found] = {}
    for is_easy, width in (True, _WIDTH_IF_EASY), (False, _WIDTH):
        some = [one for one in bounds if (one[1] < _EASY) == is_easy]
        readings = decode_all(source.error_model.edits, LISTED_WORDS, some, width, _LOOKED_AT, True)
        far.update(zip([string for string, _ in some], readings, strict=True))
    return [_merged(string, found, far[string]) for string, found in near]


def whole_words(
    source: Source, bounds: list[tuple[str, float]], count: int, width: int = _NARROW_WIDTH
) -> list[Found]:
    """Return the listed words that cost, with their edits, at most each string's bound."""
    bounds = [(string, min(bound, _dearest(string))) for string, bound in bounds]
    return decode_all(source.error_model.edits, LISTED_WORDS, bounds, width, count, False)


def as_proposals(source: Source, found: Found, origin: Origin) -> list[Proposal]:
    """What spoils one letter of a scan tends to spoil the next, so further edits cost less than the first."""
    share = source.error_model.further_misreadings
    return [
        (
            key,
            SPLIT if " " in key else origin,
            min(cost, _FIRST_MISREADING + share * (cost - _FIRST_MISREADING)),
        )
        for key, cost, _ in found
    ]


def _dearest(string: str) -> float:
    return _DEAREST + _DEARER_PER_LETTER * len(string)


def _merged(string: str, near: Found, far: Found) -> Found:
    taken = {string, *[one[0] for one in near]}
    new = [one for one in far if one[0] not in taken]
    new = [one for one in new if one[1] + one[2] <= new[0][1] + new[0][2] + _BEYOND_BEST]
    words, phrases = ([one for one in new if (" " in one[0]) == is_phrase] for is_phrase in (False, True))
    return sorted(near + words[:_MOST_WORDS], key=lambda one: one[1] + one[2]) + phrases[:_MOST_PHRASES]
