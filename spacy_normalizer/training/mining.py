"""Find real misspellings that nobody has labelled, among frequent strings that a dictionary refuses."""

from .._kernel import FOREIGN, IN_DICTIONARY, LISTED_WORDS, SEEN_STRINGS, search
from ..packs.language import Language
from ..packs.lexicon import Lexicon
from .error_pairs import Pair

_SHORTEST = 7  # a shorter string is as likely a name or another word
_LEAD = 1.0


def mine_misspellings(lexicon: Lexicon, language: Language) -> list[Pair]:
    """Return model-labelled pairs: long strings one edit from one far commoner word."""
    found = []
    for typed, cost in lexicon.automaton.words(SEEN_STRINGS):
        if len(typed) < _SHORTEST or lexicon.zipf_in(FOREIGN, typed):
            continue
        near = search(lexicon.plain_edits, typed, 1 << LISTED_WORDS, 1, 1, 2, bound=1 + cost - _LEAD + 1)
        if not near or cost - near[0][2] < _LEAD or near[1:] and near[1][2] - near[0][2] < 1:
            continue
        meant, listing = near[0][0], lexicon.listing(near[0][0])
        sounds_alike = language.pronounced(typed) == language.pronounced(meant)
        lacks_inner_letter = (
            _SHORTEST + 1 < len(typed) < len(meant) and typed[0] + typed[-1] == meant[0] + meant[-1]
        )
        if listing and listing.flags & IN_DICTIONARY and (sounds_alike or lacks_inner_letter):
            found.append((typed, meant))
    return found
