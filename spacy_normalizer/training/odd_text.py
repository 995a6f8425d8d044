"""Make correct text that looks faulty to a language model, so that a ranker learns to keep it.

The models know running prose. Titles, notes and queries leave out its small words, every field has words
that the models do not expect, and technical writers coin names from ordinary words.
"""

import random
import re
from collections.abc import Callable

from .._kernel import ATTESTED, FORM, LISTED_WORDS, LOWER, MISSPELT, RARE_FORMS, Word, search
from ..evaluation.examples import Example
from ..packs.pack import Pack
from ..text.casing import cased_like
from ..text.words import Vocabulary
from .noise import WORD

FRAGMENT = "fragment"
_FUNCTION_ZIPF, _CONTENT_ZIPF = 6.2, 5.5  # above the one a note drops a word, and below the other keeps it
_IN_FRAGMENTS = 0.65  # the share of the odd words that stand in a fragment
_FOR_FUNCTION_WORDS = 0.1  # an odd word where one of those is due is mostly a slip
_USED_ZIPF = 2.4  # of an abbreviation that many people write
_TRIES = 6


class OddText:
    def __init__(self, pack: Pack, rng: random.Random) -> None:
        self._pack, self._rng, self._words = pack, rng, Vocabulary(pack)
        # For each kind: what stands for a word, given the word after it, and whether it takes that in too.
        self._kinds: dict[str, Callable[[Word, Word], tuple[str, bool]]] = {
            "unexpected": lambda word, _: (self._similar_word(word), False),
            "abbreviation": lambda word, _: (self._abbreviation(word), False),
            "coined_name": lambda word, _: (self._coined_name(word), False),
            "compound": lambda word, after: (self._compound(word, after), True),
        }

    def example(self, text: str, kind: str) -> Example | None:
        """Return a fragment of the text, or the text with one odd word, which alone is to be read."""
        if kind == FRAGMENT or self._rng.random() < _IN_FRAGMENTS:
            text = self._fragment(text)
        if kind == FRAGMENT:
            return Example(text, text) if text else None
        matches = list(WORD.finditer(text))
        for index in self._rng.sample(range(len(matches)), min(len(matches), _TRIES)):
            match, after = matches[index], matches[min(index + 1, len(matches) - 1)]
            is_next = text[match.end() : after.start()] == " "
            odd, takes_next = self._kinds[kind](
                self._words[match[0]], self._words[after[0] if is_next else "."]
            )
            if odd:
                head, odd = text[: match.start()], cased_like(match[0], odd)
                text = head + odd + text[(after if takes_next else match).end() :]
                return Example(text, text, [(0, len(head)), (len(head + odd), len(text))])
        return None

    def _fragment(self, text: str) -> str:
        """Return a few of the words as a title, a note, a query, or just as they are."""
        rng, words = self._rng, text.split()
        style = rng.choice(("title", "title", "note", "note", "query", "phrase"))
        if style in ("note", "query"):
            most, dropped = (_FUNCTION_ZIPF, 0.6) if style == "note" else (_CONTENT_ZIPF, 1.0)
            words = [word for word in words if self._words[word].zipf < most or rng.random() > dropped]
        size = rng.randint(3, 12) if style == "note" else rng.randint(2, 6)
        start = rng.randrange(max(1, len(words) - size + 1))
        words = words[start : start + size]
        while words and self._words[words[-1]].zipf > _FUNCTION_ZIPF:
            words.pop()
        text = re.sub(r"^\W+|\W+$", "", " ".join(words))
        if style == "title":
            return WORD.sub(lambda match: in_heading(match[0], not match.start()), text)
        if style == "query":
            return text.lower()
        return text[:1].upper() + text[1:] if rng.random() < 0.6 else text

    def _similar_word(self, word: Word) -> str:
        """Return a valid content word that is one edit away. A commoner one is chosen more often."""
        if word.level < FORM or word.zipf > _CONTENT_ZIPF and self._rng.random() > _FOR_FUNCTION_WORDS:
            return ""
        sections = 1 << LISTED_WORDS | 1 << RARE_FORMS
        near = [
            self._words[key]
            for key, _, _ in search(self._pack.lexicon.plain_edits, word.key, sections, 1, 1, 30)
        ]
        near = [one for one in near if self._may_replace(word, one)]
        chances = [10 ** ((max(one.zipf, 2.0) - _CONTENT_ZIPF) / 3) for one in near]
        return self._rng.choices(near, chances)[0].key if self._rng.random() < sum(chances) else ""

    def _may_replace(self, word: Word, other: Word) -> bool:
        is_other_form = other.lemma == word.lemma != 0 or other.key in self._pack.rivals and "'" in word.key
        return (
            other.level >= FORM
            and other.zipf < min(word.zipf, _CONTENT_ZIPF - 0.3)
            and len(other.key) > 2
            and other.key.isalpha()
            and not is_other_form
            and not self._is_misspelling(other.key)
        )

    def _abbreviation(self, word: Word) -> str:
        """Return the word's start, or its consonants, if people often write that."""
        key, vowels = word.key, self._pack.language.vowels
        if len(key) < 4 or word.zipf > _FUNCTION_ZIPF or not key.isalpha():
            return ""
        consonants = key[0] + "".join(letter for letter in key[1:] if letter not in vowels)
        shorts = {consonants, *(key[:size] for size in (3, 4) if size < len(key) - 1)} - {key}
        used = [
            short
            for short in sorted(shorts)
            if 2 < len(short) < 6
            and self._words[short].zipf > _USED_ZIPF
            and self._words[short].level < FORM
            and not self._is_misspelling(short)
        ]
        return self._rng.choice(used) if used else ""

    def _coined_name(self, word: Word) -> str:
        """Return a noun with a letter before it, as programs are named."""
        if not self._is_noun(word):
            return ""
        name = self._rng.choice(self._pack.language.letters) + word.key
        is_slip = name[0] == name[1] or name[:2] in self._pack.language.keyboard
        return "" if is_slip or self._words[name].level >= ATTESTED or self._is_misspelling(name) else name

    def _compound(self, first: Word, second: Word) -> str:
        """Return two nouns as one word, as technical writers close them up."""
        are_nouns = self._is_noun(first) and self._is_noun(second) and not self._is_plural(first)
        return first.key + second.key if are_nouns and len(first.key + second.key) < 15 else ""

    def _is_noun(self, word: Word) -> bool:
        tags = self._pack.tags
        is_plain = word.shape == LOWER and word.key.isalpha() and len(word.key) > 2 and word.level >= FORM
        return is_plain and (tags.features[word.tag]["Pos"] == "NOUN" if tags else word.zipf < _CONTENT_ZIPF)

    def _is_plural(self, word: Word) -> bool:
        return bool(self._pack.tags and self._pack.tags.features[word.tag].get("Number") == "Plur")

    def _is_misspelling(self, key: str) -> bool:
        return self._pack.lexicon.zipf_in(MISSPELT, key) is not None


def in_heading(word: str, is_first: bool) -> str:
    return word[0].upper() + word[1:] if is_first or len(word) > 3 else word
