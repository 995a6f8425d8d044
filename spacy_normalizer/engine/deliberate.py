"""Tell whether a word is spelt as it is on purpose, by the pack's list of such spellings."""

from bisect import bisect_left

from .._kernel import FOREIGN, FORM, LISTED, WORD, Passage, Word
from ..packs.deliberate import SURE, DeliberateSpelling
from ..records import Correction
from ..rules.rule import Scene

_WINDOW = 25  # tokens to either side


def deliberate_spelling(scene: Scene, correction: Correction) -> DeliberateSpelling | None:
    if not scene.pack.deliberate or not correction.original.isalpha():
        return None
    passage = scene.passage
    token = bisect_left(passage.ends, correction.start_char + 1)
    for spelling in scene.pack.deliberate:
        if scene.medium.name.lower() in spelling.text_types and _is_shown(passage, token, spelling):
            return spelling
    return None


def _is_shown(passage: Passage, token: int, spelling: DeliberateSpelling) -> bool:
    word = passage[token]
    own = _weight(passage, word, spelling)
    # A valid word that the rules explain is no sign, but is left alone where others are.
    if not own and (spelling.is_foreign or not _by_rules(passage, word, spelling)):
        return False
    others = {*passage.words[max(0, token - _WINDOW) : token + _WINDOW + 1]} - {word}
    return own >= SURE or own + sum(_weight(passage, other, spelling) for other in others) >= SURE


def _weight(passage: Passage, word: Word, spelling: DeliberateSpelling) -> int:
    if word.kind != WORD:
        return 0
    if word.key in spelling.words or word.level >= LISTED:
        return spelling.words.get(word.key, 0)
    weight = _by_rules(passage, word, spelling)
    return weight if weight == SURE or word.level < FORM else 0


def _by_rules(passage: Passage, word: Word, spelling: DeliberateSpelling) -> int:
    vocabulary = passage.vocabulary
    if spelling.is_foreign:
        return spelling.weight(
            word.key, lambda key: vocabulary.pack.lexicon.zipf_in(FOREIGN, key) is not None
        )
    return spelling.weight(word.key, lambda key: vocabulary[key].level >= FORM)
