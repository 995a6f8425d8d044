"""What the sources share that find words by a key, however many edits away they are."""

from .._kernel import COMPOUND, LOWER
from .source import Draft, Proposal, WordSource


class FarWords(WordSource):
    def similar(self, key: str) -> list[str]:
        raise NotImplementedError

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            word = draft.word
            if not (draft.is_real or draft.is_settled) and (word.shape == LOWER or word.level < COMPOUND):
                taken = {draft.spelling, *[proposal[0] for proposal in draft.proposals]}
                keys = [key for key in self.similar(draft.spelling) if key not in taken]
                draft.proposals += self.proposals(draft.spelling, keys)

    def proposals(self, typed: str, keys: list[str]) -> list[Proposal]:
        return self.priced(typed, self.origins[0], keys)
