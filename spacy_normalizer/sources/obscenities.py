"""Short forms of obscenities. Their usual meaning must not be offered, so any other would be wrong."""

from .._kernel import Word
from .confusions import meanings
from .offer import spells_out_obscenity
from .source import Draft, Tools, WordSource
from .word_lists import OWN_WORD

_USUALLY = 0.5


class WithheldObscenities(WordSource):
    """It takes back the proposals of the sources before it."""

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._is_wanted = tools.expands_obscenities

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            if self.error_model.rate(draft.word.key) >= _USUALLY and self._is_withheld(draft.word):
                draft.proposals = [proposal for proposal in draft.proposals if proposal[1] is OWN_WORD]

    def is_fixed(self, word: Word) -> bool:
        return self.error_model.rate(word.key) < _USUALLY

    def _is_withheld(self, word: Word) -> bool:
        return any(
            spells_out_obscenity(self.pack.language, meant, [word], self._is_wanted)
            for meant, _ in meanings(self.error_model, word.key)[:1]
        )
