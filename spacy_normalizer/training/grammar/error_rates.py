"""Which words are written for which, and how often: from real corrections, and else from the pack alone."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from ..._kernel import FORM, IN_DICTIONARY, WORD, Word, unaccented
from ...grammar.tags import DELETE, SWAP, WORDLESS, ConfusionSets, ending_change, features_of
from ...text.words import Vocabulary
from .alignment import KEEP, UNLABELLED, Token

SMALL_WORDS = 48  # that can be found missing
_FUNCTION_WORDS = ("DET", "ADP", "AUX", "PART", "PRON", "SCONJ", "CCONJ")
_SLIPPED_WORDS, _SLIPS_PER_WORD = 7000, 5
_LEAST_PAIRS, _LEAST_ENDINGS = 3, 8  # different words, for an ending
_SMOOTHING = 30  # right uses that are added to every count
# The share of a word's uses that get each kind of error, even if the corrections have none of it.
FLOORS = {"form": 0.05, "class": 0.04, "sound": 0.03, "slip": 0.008}
_LEAST_SMALL_RATE = 0.02
_REAL_DENSITY, _BOOSTS = 0.06, (1.2, 3.0)  # real rates are raised to this share of tokens, within bounds
_MOST_WRONG = 0.3


class ErrorRates:
    """`uses` counts the words of the clean text. `confused` has groups of words that learners mix up."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        corrections: Iterable[Sequence[Token]],
        uses: Mapping[Word, float],
        confused: Iterable[Sequence[str]],
        floors: Mapping[str, float],
    ) -> None:
        self._floor_of = floors
        self._vocabulary, self._pack = vocabulary, vocabulary.pack
        self._replaced, self._meant = Counter[tuple[str, str]](), Counter[str]()
        self._missing, self._extra = Counter[str](), Counter[str]()
        # By the parts of speech on either side.
        self.gaps, self.swaps = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
        self.extra_between = Counter[tuple[str, str, str]]()
        for sentence in corrections:
            self._count(sentence)
        errors = self._replaced.total() + self._missing.total() + self._extra.total()
        self._boost = min(max(_REAL_DENSITY * self.gaps.total() / (errors + 1), _BOOSTS[0]), _BOOSTS[1])
        common = sorted(uses, key=uses.__getitem__, reverse=True)
        self._origins = self._listed_pairs(common[:_SLIPPED_WORDS], confused)
        self.confusion_sets = ConfusionSets(self._pack, self._pairs(), self._endings())
        small = [word for word in common[:400] if word.key in self._missing or self._is_function_word(word)]
        small.sort(key=lambda word: -uses[word] * (self.of_missing(word) + self.of_extra(word)))
        self.small_words = small[:SMALL_WORDS]

    def pos(self, word: Word) -> str:
        return features_of(self._pack, word)["Pos"]

    def of_missing(self, word: Word) -> float:
        return self._small_rate(word, self._missing)

    def of_extra(self, word: Word) -> float:
        return 0 if word.key in self._pack.language.optional_words else self._small_rate(word, self._extra)

    def of_replacements(self, typed_for: Mapping[Word, Sequence[Word]]) -> dict[Word, list[float]]:
        """Given the words that may be typed for each, return the chance of each of those errors."""
        errors, chances = Counter[object](), Counter[object]()
        for meant, typed_words in typed_for.items():
            for typed in typed_words if self._meant[meant.key] else ():
                for kind in self._kinds(typed, meant):
                    errors[kind] += self._replaced.get((typed.key, meant.key), 0)
                    chances[kind] += self._meant[meant.key]
        found = {}
        for meant, typed_words in typed_for.items():
            rates = []
            for typed, floor in zip(typed_words, self._floors(meant, typed_words), strict=True):
                kinds = self._kinds(typed, meant)
                usual = sum(errors[kind] / (chances[kind] + _SMOOTHING) for kind in kinds) / len(kinds)
                seen = self._replaced.get((typed.key, meant.key), 0)
                real = (seen + _SMOOTHING * usual) / (self._meant[meant.key] + _SMOOTHING)
                rates.append(floor + self._boost * real)
            found[meant] = (
                [rate * min(1, _MOST_WRONG / sum(rates)) for rate in rates] if any(rates) else rates
            )
        return found

    def _count(self, sentence: Sequence[Token]) -> None:
        for last, (word, edit, before), following in zip(sentence, sentence[1:], sentence[2:], strict=False):
            self.gaps[self.pos(last.word), self.pos(word)] += 1
            if before not in (KEEP, UNLABELLED, *WORDLESS):
                self._missing[before] += 1
                self._meant[before] += 1
            if edit == DELETE:
                self._extra[word.key] += 1
                self.extra_between[self.pos(last.word), self.pos(following.word), word.key] += 1
            elif edit == SWAP:
                self.swaps[self.pos(following.word), self.pos(word)] += 1
            elif edit not in (UNLABELLED, *WORDLESS):
                self._meant[edit or word.key] += 1
                if edit:
                    self._replaced[word.key, edit] += 1

    def _is_function_word(self, word: Word) -> bool:
        return self.pos(word) in _FUNCTION_WORDS

    def _small_rate(self, word: Word, errors: Counter[str]) -> float:
        real = errors[word.key] / (self._meant[word.key] + 10 * _SMOOTHING)
        return min(_MOST_WRONG, self._boost * real + _LEAST_SMALL_RATE * self._is_function_word(word))

    def _listed_pairs(
        self, common: list[Word], confused: Iterable[Sequence[str]]
    ) -> dict[tuple[str, str], str]:
        """Return the kind of each pair of typed and meant that follows from the pack."""
        origins = {}
        words = [word for word in common if word.kind == WORD and self._is_in_dictionary(word.key)]
        alike = defaultdict(list)
        for word in words:
            for short in _shortened(word.key):
                alike[short].append(word)
        for word in words:
            near = {other.key: other.zipf for short in _shortened(word.key) for other in alike[short]}
            near = {key: zipf for key, zipf in near.items() if key != word.key and zipf > word.zipf - 2}
            for key in sorted(near, key=lambda key: (-near[key], key))[:_SLIPS_PER_WORD]:
                origins[word.key, key] = "sound" if unaccented(key) == word.key else "slip"
        for typed, rivals in self._pack.rivals.items():
            origins |= {(typed, meant): "sound" for meant in rivals if " " not in typed + meant}
        for group in confused:
            origins |= {(typed, meant): "class" for typed in group for meant in group if typed != meant}
        return {pair: origin for pair, origin in origins.items() if self._may_correct(*pair)}

    def _is_in_dictionary(self, key: str) -> bool:
        listing = self._pack.lexicon.listing(key)
        return bool(listing and listing.flags & IN_DICTIONARY and (len(key) > 1 or listing.zipf > 6))

    def _may_correct(self, typed: str, meant: str) -> bool:
        language = self._pack.language
        return (
            self._vocabulary[typed].level >= FORM
            and not language.is_offensive(meant)
            and not language.are_variants(typed, meant)
        )

    def _pairs(self) -> dict[str, list[str]]:
        real = [pair for pair, count in self._replaced.most_common() if count >= _LEAST_PAIRS]
        pairs = defaultdict(list)
        for typed, meant in dict.fromkeys(
            [pair for pair in real if self._may_correct(*pair)] + [*self._origins]
        ):
            pairs[typed].append(meant)
        return dict(sorted(pairs.items()))

    def _endings(self) -> dict[str, list[str]]:
        words = [pair for pair in self._replaced if " " not in pair[1] and self._may_correct(*pair)]
        endings = defaultdict(list)
        for change, count in Counter(ending_change(*pair) for pair in words).most_common():
            if change and count >= _LEAST_ENDINGS:
                endings[change[0]].append(change[1])
        return dict(endings)

    def _kinds(self, typed: Word, meant: Word) -> list[object]:
        """Errors of one kind are taken to have one rate."""
        change, is_form = ending_change(typed.key, meant.key), typed.lemma == meant.lemma != 0
        by_tags = typed.tag, meant.tag, is_form, change is None
        return [by_tags, (change, meant.tag, is_form)] if change else [by_tags]

    def _floors(self, meant: Word, typed_words: Sequence[Word]) -> list[float]:
        """Share out each kind's floor, most of it to common words and to forms that differ in one feature."""
        forms, wanted = set(self.confusion_sets.forms(meant)), features_of(self._pack, meant)
        shares, totals = [], defaultdict[str, float](float)
        for typed in typed_words:
            origin = self._origins.get((typed.key, meant.key), "")
            weight = 10 ** (0.35 * (typed.zipf - meant.zipf))
            if typed.key in forms and origin in ("", "slip"):
                features = features_of(self._pack, typed)
                differences = sum(wanted.get(name, value) != value for name, value in features.items())
                is_other_tense = features.get("Tense", "") != wanted.get("Tense", "") and (
                    features.get("VerbForm") == wanted.get("VerbForm")
                )
                origin, weight = "form", weight / max(1, differences + is_other_tense) ** 2
            shares.append((origin, weight))
            totals[origin] += weight
        return [
            self._floor_of.get(origin, 0) * weight / max(totals[origin], 0.5) for origin, weight in shares
        ]


def _shortened(key: str) -> list[str]:
    """Two words that share one of these are about one slip apart."""
    return list(dict.fromkeys([key, *(key[:at] + key[at + 1 :] for at in range(len(key)))]))
