"""Other forms of a word."""

from collections.abc import Iterator
from itertools import compress

from .._kernel import FORM, MOST_PER_WORD, Origin, Suspects
from ..text.inflection import other_forms
from .source import GRAMMAR_BONUS, Draft, OfWords, PassageSource, Placed, Tools, WordSource
from .word_classes import WORD_CLASS

_INFLECTION = Origin("inflection", "grammar", bonus=GRAMMAR_BONUS)
_COST = 2.5


class Inflections(WordSource):
    origins = (_INFLECTION,)
    of_real_words = True

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            if (draft.word.level >= FORM) == self.of_real_words:
                draft.proposals += [(form, _INFLECTION, _COST) for form in other_forms(self.pack, draft.word)]


class GuessedInflections(Inflections):
    """For an unknown word, the forms of any lemma that its ending suggests."""

    of_real_words = False


class AgreeingForms(PassageSource):
    """The forms that would mend a clash of gender or number, however the trigram likes them."""

    origins = (Origin("agreement", "grammar", bonus=3.0),)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._agreement = tools.tags.agreement if tools.tags else None

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage, agreement = suspects.passage, self._agreement
        if agreement is None:
            return
        places = [
            place
            for place in agreement.clashing_places(passage, suspects.places)
            if passage[place].level >= FORM
        ]
        found = of_words([passage[place] for place in places], MOST_PER_WORD)
        for place, candidates in zip(places, found, strict=True):
            forms = [one for one in candidates if one.origin in (_INFLECTION, WORD_CLASS)]
            mends = agreement.menders(passage, place, [form.usual[0] for form in forms])
            yield (
                place,
                place,
                place,
                [(one.key, self.origins[0], one.cost) for one in compress(forms, mends)],
            )
