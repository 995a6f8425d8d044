"""The number of a verb whose subject follows it, as in Spanish "me gustan los perros"."""

from collections.abc import Iterator

from .._kernel import KeySet, Suspects
from ..text.clauses import features_of, phrase_after
from ..text.inflection import forms_with, paradigm_of
from .source import OfWords, PassageSource, Placed, Tools
from .subject_agreement import SUBJECT

_COST = 2.0


class LaterSubjects(PassageSource):
    origins = (SUBJECT,)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        lemmas = [self.vocabulary[lemma] for lemma in self.pack.language.before_subject if tools.tags]
        self._verbs = KeySet(
            self.pack.lexicon.word(form) for lemma in lemmas for form in paradigm_of(self.pack, lemma)
        )

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage = suspects.passage
        for place in passage.places_of(self._verbs):
            verb, number = features_of(passage, place), phrase_after(passage, place).get("Number")
            if (
                number
                and verb.get("Person") == "3"
                and verb.get("Number") != number
                and features_of(passage, place - 1)["Pos"] == "PRON"
            ):
                forms = forms_with(self.pack, passage[place], verb | {"Number": number})[:1]
                yield place, place, place, [(form, SUBJECT, _COST) for form in forms]
