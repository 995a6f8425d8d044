"""What the tagger reads of a word, and what it may put in its place. Training and correcting share this."""

from os.path import commonprefix
from typing import Any

from .._kernel import COMPOUND, FORM, LOWER, TITLE, WORD, Embedding, Vocabulary, Word
from ..packs.pack import Pack

# The edits that any word may get. No word is spelt like these.
OTHER, DELETE, SWAP = WORDLESS = "<other>", "<delete>", "<swap>"
COMMA = ","  # the only mark whose edits are learned
MOST_EDITS = 48
LONGEST_ENDING = 5
_LEAST_ZIPF = 2.0  # of a replacement
_LEAST_STEM = 3
_MOSTLY_NAME = 0.5


def features_of(pack: Pack, word: Word) -> dict[str, str]:
    """Return the features of the word's likeliest tag."""
    return pack.tags.features[word.tag] if pack.tags else {"Pos": ""}


def tag_name(features: dict[str, str]) -> str:
    return "|".join(features.values())


def uncased(vocabulary: Vocabulary, word: Word) -> Word:
    """Return a sentence's first word as it would be written later in the sentence."""
    is_name = word.level < FORM or word.capital_share > _MOSTLY_NAME
    return vocabulary[word.key] if word.kind == WORD and word.shape == TITLE and not is_name else word


def ending_change(typed: str, meant: str) -> tuple[str, str] | None:
    shared = len(commonprefix([typed, meant]))
    is_ending = shared >= 2 and max(len(typed), len(meant)) - shared <= LONGEST_ENDING
    return (typed[shared:], meant[shared:]) if is_ending else None


def input_traits(pack: Pack, word: Word, is_known: bool = True) -> list[str]:
    """Return the word's likeliest two tags, and its kind, case and frequency."""
    possible = [features_of(pack, word)]
    if pack.tags and word.kind == WORD:
        if is_known and word.number >= 0:
            possible = pack.tags.possible(word.number) or possible
        elif word.shape == LOWER:
            possible = pack.tags.by_ending(word.key) or possible
    zipf = int(max(word.zipf, 1)) if is_known and word.kind == WORD else 1
    first, second = tag_name(possible[0]), tag_name(possible[:2][-1])
    return [f"tag {first}", f"or {second}", f"shape {word.kind} {word.shape} {zipf}"]


def edit_traits(vocabulary: Vocabulary, typed: str, meant: str) -> list[str]:
    """Return what the tagger knows a replacement by: the change of ending, and the new tag and word."""
    change, last_word = ending_change(typed, meant), vocabulary[meant.rpartition(" ")[2]]
    return [
        f"ending {change[0]}>{change[1]}" if change else f"pair {typed}>{meant}",
        f"tag {tag_name(features_of(vocabulary.pack, last_word))}",
        f"word {meant}" if last_word.zipf >= 5 else f"zipf {int(2 * last_word.zipf)}",
    ]


class Inputs:
    """The rows of the tagger's table that add up to a word: three for its letters, three for its traits."""

    def __init__(self, header: dict[str, Any]) -> None:
        self._embedding = Embedding(header["words"], header["stems"], header["endings"])
        self._no_trait = self._embedding.size
        self._traits = {trait: row for row, trait in enumerate(header["input_traits"], self._no_trait + 1)}
        self.size = self._no_trait + 1 + len(self._traits)

    def rows(self, pack: Pack, word: Word, is_known: bool = True) -> list[int]:
        is_known = is_known and (word.number >= 0 or word.level >= FORM)
        traits = [self._traits.get(trait, self._no_trait) for trait in input_traits(pack, word, is_known)]
        return [*self._embedding.rows(word.key, word.kind, word.shape, is_known), *traits]


class ConfusionSets:
    """A word's replacements: the words that it is written for, its other forms, and its other endings."""

    def __init__(self, pack: Pack, pairs: dict[str, list[str]], endings: dict[str, list[str]]) -> None:
        self._pack, self.pairs, self.endings = pack, pairs, endings

    def of(self, vocabulary: Vocabulary, word: Word) -> list[str]:
        if word.kind != WORD:
            return []
        key, found = word.key, list(self.pairs.get(word.key, ()))
        for cut in range(max(_LEAST_STEM, len(key) - LONGEST_ENDING), len(key) + 1):
            others = (key[:cut] + ending for ending in self.endings.get(key[cut:], ()))
            found += [other for other in others if self._is_usual(vocabulary, other)]
        found += self.forms(word)
        return [other for other in dict.fromkeys(found) if other != key][: MOST_EDITS - len(WORDLESS)]

    def forms(self, word: Word) -> list[str]:
        """Return the other forms of the word's lemmas, the commonest first."""
        lexicon, morphology = self._pack.lexicon, self._pack.morphology
        numbers = {
            number for head in morphology.heads_of(word.number) for number in morphology.forms_of(head)
        }
        ranked = sorted(numbers - {word.number}, key=lambda number: (-lexicon.zipf_steps[number], number))
        forms = map(lexicon.word, ranked[:MOST_EDITS])
        variants = self._pack.language.respellings(word.key)
        return [form for form in forms if len(form) > 1 and self._is_listed(form) and form not in variants]

    def _is_usual(self, vocabulary: Vocabulary, key: str) -> bool:
        return vocabulary[key].level >= COMPOUND if "'" in key else self._is_listed(key)

    def _is_listed(self, key: str) -> bool:
        listing = self._pack.lexicon.listing(key)
        return bool(listing and listing.flags and listing.zipf >= _LEAST_ZIPF and listing.capital_share < 0.9)
