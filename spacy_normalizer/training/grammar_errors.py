"""Put one error of grammar into right text. Each kind is made from the pack's tags and paradigms."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable
from functools import cached_property
from os.path import commonprefix

from .._kernel import COMPOUND, LISTED, LOWER, WORD, Passage, Word
from ..evaluation.examples import Example
from ..packs.pack import Pack
from ..text.casing import cased_like
from ..text.clauses import VERBS, features_of, number_shown, verb_after
from ..text.inflection import can_have, paradigm_of
from ..text.passage import make_reader
from ..text.subjects import subject_of
from ..text.words import Vocabulary

_WORDS_AROUND = 2  # of the error, from which rows are made
_PARADIGMS = 20_000  # the commonest words show what is regular
_USUAL_WORDS = 5  # of a closed class
_AGREEING = ("Number", "Gender", "Person")

Spoiler = Callable[[Passage, int], list[str]]  # what a learner might write for the word at a place


class GrammarErrors:
    def __init__(self, pack: Pack, rng: random.Random) -> None:
        self._pack, self._language, self._rng = pack, pack.language, rng
        self._vocabulary = Vocabulary(pack)
        self._reader = make_reader(self._vocabulary)
        self.kinds: dict[str, Spoiler] = {
            "agreement": self._disagreeing,
            "subject": self._against_subject,
            "auxiliary": self._after_auxiliary,
            "verb_form": self._other_verb_form,
            "regularised": self._regularised,
            "alternative": lambda passage, place: self._language.alternatives.get(passage[place].key, []),
            "word_class": self._classmates,
            "missing": self._missing,
            "extra": self._extra,
            "uncontracted": self._uncontracted,
        }

    def example(self, gold: str, kind: str) -> Example | None:
        """Return the text with one error, or None if no word takes one of this kind."""
        (passage,) = self._reader.read([gold])
        places = [
            place for place, word in enumerate(passage.words) if word.kind == WORD and word.level >= LISTED
        ]
        for place in self._rng.sample(places, len(places)):
            is_plain = passage[place].shape == LOWER or passage.is_initial(place)
            if is_plain and (wrong := self.kinds[kind](passage, place)):
                typed = cased_like(passage[place].surface, self._rng.choice(wrong))
                start, end = passage.starts[place], passage.ends[place] + (not typed)
                text = gold[:start] + typed + gold[end:]
                before = passage.starts[max(0, place - _WORDS_AROUND)]
                after = passage.ends[place + _WORDS_AROUND] + len(text) - len(gold)
                return Example(text, gold, [(0, before), (after, len(text))])
        return None

    def _forms(self, word: Word) -> list[tuple[str, dict[str, str]]]:
        """Return the commoner other forms, with their likeliest features."""
        assert self._pack.tags
        forms = [
            self._vocabulary[self._pack.lexicon.word(number)] for number in paradigm_of(self._pack, word)[:12]
        ]
        return [(form.key, self._pack.tags.features[form.tag]) for form in forms if "'" not in form.key]

    def _disagreeing(self, passage: Passage, place: int) -> list[str]:
        """A noun's number is an error only beside a word that shows the other."""
        right = features_of(passage, place)
        plain = self._language.plain_verb
        if plain and plain.items() <= right.items() and subject_of(passage, place):
            right = right | {"VerbForm": "Fin", "Tense": "Pres", "Number": "Plur"}
        if right["Pos"] == "NOUN" and not number_shown(passage, place):
            return []
        if (
            right["Pos"] not in ("NOUN", "ADJ", "DET", *VERBS)
            or "Number" not in right
            and "Gender" not in right
        ):
            return []
        return [
            form
            for form, features in self._forms(passage[place])
            if _differ_in_agreement(right, features, plain)
        ]

    def _against_subject(self, passage: Passage, place: int) -> list[str]:
        """Where the subject is plain, a wrong person shows too."""
        right = features_of(passage, place)
        if right["Pos"] not in VERBS or not subject_of(passage, place):
            return []
        alike = [
            form
            for form, features in self._forms(passage[place])
            if "Person" in features
            and features != right
            and all(features.get(name) == right.get(name) for name in ("VerbForm", "Tense"))
        ]
        return self._disagreeing(passage, place) if self._language.plain_verb else alike

    def _after_auxiliary(self, passage: Passage, place: int) -> list[str]:
        for auxiliary in range(max(2, place - 4), place):
            wanted = self._language.auxiliaries.get(passage[auxiliary].key)
            if (
                wanted
                and verb_after(passage, auxiliary) == place
                and can_have(self._pack, passage[place].number, wanted)
            ):
                forms = [form for form, features in self._forms(passage[place]) if features["Pos"] != "ADJ"]
                return [
                    form
                    for form in forms[:5]
                    if not can_have(self._pack, self._vocabulary[form].number, wanted)
                ]
        return []

    def _other_verb_form(self, passage: Passage, place: int) -> list[str]:
        """Another tense is seldom an error, so one of the two forms is not finite."""
        right = features_of(passage, place)
        if right["Pos"] not in VERBS or right.get("VerbForm", "Fin") == "Fin":
            return []
        forms = self._forms(passage[place])[:5]
        return [form for form, features in forms if features["Pos"] in VERBS and features != right]

    def _regularised(self, passage: Passage, place: int) -> list[str]:
        word, found = passage[place], []
        for head in self._pack.morphology.heads_of(word.number):
            lemma = self._pack.lexicon.word(head)
            if head != word.number and (rule := self._regular.get((word.tag, lemma[-2:]))):
                found.append(lemma[: len(lemma) - rule[0]] + rule[1])
        return [form for form in found if form and self._vocabulary[form].level <= COMPOUND]

    @cached_property
    def _regular(self) -> dict[tuple[int, str], tuple[int, str]]:
        """By a tag and a lemma's ending: how many letters most such lemmas lose, and what they gain."""
        lexicon, counts = self._pack.lexicon, defaultdict[tuple[int, str], Counter[tuple[int, str]]](Counter)
        for number in lexicon.by_frequency()[:_PARADIGMS]:
            form = self._vocabulary[lexicon.word(number)]
            for lemma in map(lexicon.word, self._pack.morphology.heads_of(number)):
                if lemma != form.key and (shared := len(commonprefix([lemma, form.key]))) >= max(
                    2, len(lemma) - 2
                ):
                    counts[form.tag, lemma[-2:]][len(lemma) - shared, form.key[shared:]] += 1
        return {key: rules.most_common(1)[0][0] for key, rules in counts.items()}

    def _classmates(self, passage: Passage, place: int) -> list[str]:
        key = passage[place].key
        return [other for other in self._language.classmates.get(key, [])[: 2 * _USUAL_WORDS] if other != key]

    def _missing(self, passage: Passage, place: int) -> list[str]:
        is_small = passage[place].key in self._language.classmates and features_of(passage, place)["Pos"] in (
            "DET",
            "ADP",
            "PART",
        )
        return (
            [""]
            if is_small and passage[place].shape == LOWER and passage.gap_before(place + 1) == " "
            else []
        )

    def _extra(self, passage: Passage, place: int) -> list[str]:
        """An article before a bare noun, or a preposition after a verb."""
        pos, before = features_of(passage, place)["Pos"], features_of(passage, place - 1)["Pos"]
        if passage[place].shape != LOWER:
            return []
        if pos == "NOUN" and before in ("ADP", *VERBS):
            name = "article"
        elif before in VERBS and pos != "ADP":
            name = "preposition"
        else:
            return []
        words = self._language.word_classes.get(name, [])[:_USUAL_WORDS]
        return [f"{word} {passage[place].key}" for word in words]

    def _uncontracted(self, passage: Passage, place: int) -> list[str]:
        return [
            words
            for words, contraction in self._language.contractions.items()
            if contraction == passage[place].key
        ]


def _differ_in_agreement(right: dict[str, str], other: dict[str, str], plain: dict[str, str]) -> bool:
    """Where a verb has a plain form, subjects are written out, and so a wrong person is an error too."""
    if plain and plain.items() <= other.items():
        return right.get("VerbForm") == "Fin" and right.get("Tense") == "Pres"
    is_alike = all(right.get(name) == other.get(name) for name in ("VerbForm", "Tense"))
    changed = [name for name in _AGREEING if name in right and other.get(name, right[name]) != right[name]]
    return is_alike and len(changed) == 1 and (changed != ["Person"] or bool(plain))
