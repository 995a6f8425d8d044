"""The form of a verb that its auxiliary calls for, as in "did buy" and "have eaten"."""

from collections.abc import Iterator

from .._kernel import FORM, LOWER, KeySet, Origin, Suspects, Word
from ..text.clauses import verb_after
from ..text.inflection import can_have, forms_with
from .source import OfWords, PassageSource, Placed, Tools

_COST = 2.0


class VerbsAfterAuxiliaries(PassageSource):
    origins = (Origin("auxiliary", "grammar", bonus=6.0),)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._wanted = self.pack.language.auxiliaries
        self._auxiliaries = KeySet(self._wanted if tools.tags else ())

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage = suspects.passage
        for auxiliary in passage.places_of(self._auxiliaries):
            place, wanted = verb_after(passage, auxiliary), self._wanted[passage[auxiliary].key]
            if place and passage[place].shape == LOWER and passage[place].level >= FORM:
                forms = self._due(passage[place], wanted)
                yield place, place, place, [(form, self.origins[0], _COST) for form in forms]

    def _due(self, verb: Word, wanted: dict[str, str]) -> list[str]:
        if not can_have(self.pack, verb.number, wanted):
            return forms_with(self.pack, verb, wanted)[:1]
        # Then only a form that is nothing else is better.
        forms = [] if self._is_mostly(verb, wanted) else forms_with(self.pack, verb, wanted)
        return [form for form in forms if self._is_mostly(self.vocabulary[form], wanted)][:1]

    def _is_mostly(self, verb: Word, wanted: dict[str, str]) -> bool:
        return bool(wanted.items() <= self.pack.tags.features[verb.tag].items())
