"""The number of a noun that its determiner asks for, as in "many students"."""

from collections.abc import Iterator

from .._kernel import LOWER, WORD, Origin, Suspects
from ..text.clauses import features_of, number_shown
from ..text.inflection import can_have, forms_with
from .source import OfWords, PassageSource, Placed, Tools

_COST = 2.0


class AgreeingNouns(PassageSource):
    origins = (Origin("determiner", "grammar", bonus=5.0),)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        features = tools.tags.features if tools.tags and self.pack.language.number_words else []
        self._noun_tags = {tag for tag, one in enumerate(features) if one["Pos"] == "NOUN"}

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage = suspects.passage
        for place, word in enumerate(passage.words if self._noun_tags else ()):
            if word.tag in self._noun_tags and word.shape == LOWER and word.kind == WORD:
                is_head = (
                    features_of(passage, place + 1)["Pos"] not in ("NOUN", "PROPN")
                    and passage[place + 1].key != "-"
                )
                wanted = {"Pos": "NOUN", "Number": number_shown(passage, place) or ""}
                if is_head and wanted["Number"] and not can_have(self.pack, word.number, wanted):
                    forms = [form for form in forms_with(self.pack, word, wanted) if "'" not in form][:1]
                    yield place, place, place, [(form, self.origins[0], _COST) for form in forms]
