"""A missing or an extra article, preposition or pronoun."""

from .._kernel import FORM, Origin, Word
from ..text.inflection import can_have
from .source import GRAMMAR_BONUS, Draft, PairSource, Proposal, Tools, Trigger, WordSource

_TRIED = 9
_OFTEN_EXTRA = 4
# Any added word makes a sentence less probable, and any dropped word more; these even that out.
_INSERTION_COST = 1.2
_DELETION_COST = 3.8


class Insertions(WordSource):
    origins = (Origin("insertion", "grammar", bonus=GRAMMAR_BONUS, adds_word=True),)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        closed = self.pack.language.classmates
        missing = sorted(self.error_model.pairs.get("", {}).items(), key=lambda item: (-item[1], item[0]))
        # Without learners' errors to go by, the first words of the closed classes are tried.
        self._missing = ([word for word, _ in missing if word in closed] or list(closed))[:_TRIED]

    def for_words(self, drafts: list[Draft]) -> None:
        (origin,) = self.origins
        for draft in drafts:
            if draft.word.level >= FORM:
                draft.proposals += [
                    (f"{word} {draft.word.key}", origin, _INSERTION_COST) for word in self._missing
                ]


class Deletions(PairSource):
    origins = (Origin("deletion", "grammar", bonus=GRAMMAR_BONUS, drops_word=True),)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        seen = {
            word for word, meanings in self.error_model.pairs.items() if meanings.get("", 0) >= _OFTEN_EXTRA
        }
        self.trigger = Trigger(
            doubled=True, leading=seen or set(list(self.pack.language.classmates)[:_TRIED])
        )

    def for_pair(self, first: Word, second: Word, suspect: int) -> list[Proposal]:
        is_extra = (
            first.key in self.trigger.leading and not self._disagree(first, second) or first.key == second.key
        )
        return [(second.key, self.origins[0], _DELETION_COST)] if is_extra and not suspect else []

    def _disagree(self, subject: Word, verb: Word) -> bool:
        """To drop a pronoun would hide that its verb has the wrong person."""
        wanted = self.pack.language.subject_words.get(subject.key)
        is_finite = (
            self.pack.tags
            and "Person" in self.pack.tags.features[verb.tag]
            and can_have(self.pack, verb.number, {"VerbForm": "Fin"})
        )
        return bool(wanted and is_finite and not can_have(self.pack, verb.number, wanted))
