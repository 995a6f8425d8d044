"""The true form of an irregular word that was inflected as a regular one, as "went" for "goed"."""

from .._kernel import COMPOUND, LOWER, Origin, Word, distance
from ..text.inflection import forms_with, paradigm_of
from .source import Draft, WordSource

IRREGULAR = Origin("irregular", "grammar", bonus=3.0)
_COST = 1.5
_STEM = 3
_MOST = 2  # for each tag that the ending allows
_MARKED = ("VerbForm", "Tense", "Number", "Gender", "Person")
_INFLECTING = ("VERB", "NOUN", "ADJ")


class IrregularForms(WordSource):
    origins = (IRREGULAR,)

    def for_words(self, drafts: list[Draft]) -> None:
        tags = self.pack.tags
        for draft in drafts:
            word = draft.word
            if tags and word.level <= COMPOUND and word.shape == LOWER:
                for features in tags.by_ending(word.key):
                    wanted = {name: features[name] for name in _MARKED if name in features}
                    forms = self._forms(word, wanted) if wanted and features["Pos"] in _INFLECTING else []
                    # One that is a slip away is a matter of spelling.
                    draft.proposals += [
                        (form, IRREGULAR, _COST) for form in forms[:_MOST] if distance(word.key, form, 1) > 1
                    ]

    def _forms(self, word: Word, wanted: dict[str, str]) -> list[str]:
        """A form that no treebank has is tagged by its ending, and so wrongly. Its changed stem shows it."""
        if (forms := forms_with(self.pack, word, wanted)) or "Tense" not in wanted:
            return forms
        paradigm = map(self.pack.lexicon.word, paradigm_of(self.pack, word))
        return [form for form in paradigm if form[0] == word.key[0] and form[:_STEM] != word.key[:_STEM]]
