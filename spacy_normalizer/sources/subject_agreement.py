"""The form of a verb that agrees with its subject, where the subject is sure."""

from collections.abc import Iterator

from .._kernel import LOWER, Origin, Passage, Suspects, Word
from ..text.clauses import is_subjunctive
from ..text.inflection import forms_with
from ..text.subjects import subject_of
from .source import OfWords, PassageSource, Placed, Tools

SUBJECT = Origin("subject", "grammar", bonus=6.0)
_COST = 2.0
_THIRD_SINGULAR = {"Number": "Sing", "Person": "3"}


class AgreeingVerbs(PassageSource):
    origins = (SUBJECT,)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._tags, self._plain = tools.tags, self.pack.language.plain_verb
        self._verb_readings: dict[Word, list[dict[str, str]]] = {}

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage = suspects.passage
        for place, word in enumerate(passage.words if self._tags else ()):
            if word.shape == LOWER and self._readings(word) and (subject := subject_of(passage, place)):
                yield (
                    place,
                    place,
                    place,
                    [(form, SUBJECT, _COST) for form in self._agreeing(passage, place, subject)],
                )

    def _readings(self, word: Word) -> list[dict[str, str]]:
        """Return its readings as a verb, if it is mostly one, and one that shows its subject."""
        if word not in self._verb_readings:
            assert self._tags
            readings = [
                one for one in self._tags.possible(word.number) if one["Pos"].startswith(("VERB", "AUX"))
            ]
            is_plain = self._plain and any(
                one.get("Tense") == "Past" and one["Pos"] == "VERB" for one in readings
            )
            is_finite = any(
                "Person" in one or self._plain and self._plain.items() <= one.items() for one in readings
            )
            self._verb_readings[word] = readings if is_finite and not is_plain else []
        return self._verb_readings[word]

    def _agreeing(self, passage: Passage, place: int, subject: dict[str, str]) -> list[str]:
        word, readings = passage[place], self._readings(passage[place])
        if any(subject.items() <= one.items() for one in readings) or is_subjunctive(passage, place):
            return []
        tense = next((one["Tense"] for one in readings if "Person" in one and "Tense" in one), "Pres")
        forms = forms_with(self.pack, word, subject | {"VerbForm": "Fin", "Tense": tense})
        if self._plain and subject != _THIRD_SINGULAR:  # the tags do not tell the other persons apart
            if tense != "Pres":
                return forms[:1] if subject["Number"] == "Plur" else []
            is_marked = all(
                _THIRD_SINGULAR.items() <= one.items() or one.get("Person") == "1" for one in readings
            )
            is_marked &= any(_THIRD_SINGULAR.items() <= one.items() for one in readings)
            forms = forms + forms_with(self.pack, word, self._plain) if is_marked else []
        return forms[:1]
