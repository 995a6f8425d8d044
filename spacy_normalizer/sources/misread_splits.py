"""Two words that a scanner ran together and also misread, or between which it saw a speck."""

from collections.abc import Iterator

from .._kernel.candidates import Origin
from .._kernel.constants import COMPOUND, ZIPF_OFFSET
from .._kernel.lexicon import LISTED_WORDS
from .._kernel.search import Query, search_all
from ..packs.error_model import ErrorModel
from ..packs.pack import Pack
from .confusions import meanings
from .source import Draft, Proposal, WordSource

MISREAD_SPLIT = Origin("misread_split", "split", bonus=1.0)
_SPACE_COST = 3.0
_LETTER_COST = 2.5  # of a letter that stands for the space; a speck costs nothing more
_SHORTEST, _LONGEST_ANCHOR = 5, 5
_ANCHOR_ZIPF, _COMMON_ZIPF = 5.3, 3.5
_DEAREST_REST = 9.5  # its edit and its rarity together
_OFTEN_MISREAD = 0.3
_MOST = 3


class MisreadSplits(WordSource):
    origins = (MISREAD_SPLIT,)

    def for_words(self, drafts: list[Draft]) -> None:
        asked = [
            one
            for one in drafts
            if one.word.level <= COMPOUND and not one.is_settled and len(one.spelling) >= _SHORTEST
        ]
        found = misread_splits(self.pack, self.error_model, [draft.spelling for draft in asked])
        for draft, proposals in zip(asked, found, strict=True):
            draft.proposals += proposals


def misread_splits(pack: Pack, error_model: ErrorModel, strings: list[str]) -> list[list[Proposal]]:
    """One of the two words, the anchor, is a common one at either end. The rest may need an edit."""
    cuts = [(index, *cut) for index, typed in enumerate(strings) for cut in _cuts(pack, error_model, typed)]
    queries = [
        Query(rest, 1 << LISTED_WORDS, 1, _DEAREST_REST, 2, 1, _DEAREST_REST, with_typed=True)
        for _, _, rest, *_ in cuts
    ]
    found: list[list[tuple[float, str, float]]] = [[] for _ in strings]
    for (index, template, _, cost, rarity), words in zip(
        cuts, search_all(error_model.edits, queries), strict=True
    ):
        found[index] += [
            (cost + rarity + edit + weight, template.format(word), cost + edit)
            for word, edit, weight in words
        ]
    return [[(key, MISREAD_SPLIT, cost) for _, key, cost in sorted(readings)[:_MOST]] for readings in found]


def _cuts(pack: Pack, error_model: ErrorModel, typed: str) -> Iterator[tuple[str, str, float, float]]:
    """Yield the phrase with {} for the rest, the rest as typed, the cost so far, and the anchor's rarity."""
    for size in range(2, len(typed) - 2):
        for is_first, edge, rest in (True, typed[:size], typed[size:]), (False, typed[-size:], typed[:-size]):
            inner, shorter = (rest[0], rest[1:]) if is_first else (rest[-1], rest[:-1])
            if inner.isalpha() and size > _LONGEST_ANCHOR:
                continue
            anchor, cost = meanings(error_model, edge)[0] if _is_misread(error_model, edge) else (edge, 0.0)
            zipf = pack.lexicon.zipf_in(LISTED_WORDS, anchor) or 0
            if zipf >= (_ANCHOR_ZIPF if inner.isalpha() else _COMMON_ZIPF):
                template, rarity = f"{anchor} {{}}" if is_first else f"{{}} {anchor}", ZIPF_OFFSET - zipf
                if inner.isalpha():
                    yield template, rest, _SPACE_COST + cost, rarity
                if len(shorter) > 1 and (not inner.isalpha() or len(shorter) > 3):
                    yield template, shorter, _SPACE_COST + cost + _LETTER_COST * inner.isalpha(), rarity


def _is_misread(error_model: ErrorModel, key: str) -> bool:
    return error_model.rate(key) > _OFTEN_MISREAD and bool(meanings(error_model, key))
