"""What the sources share that find words by a key, however many edits away they are."""

from .._kernel import COMPOUND, LOWER
from .source import Draft, Proposal, WordSource


class FarWords(WordSource):
    def similar(self, keys: list[str]) -> list[list[str]]:
        raise NotImplementedError

    def for_words(self, drafts: list[Draft]) -> None:
        far = [
            draft
            for draft in drafts
            if not (draft.is_real or draft.is_settled)
            and (draft.word.shape == LOWER or draft.word.level < COMPOUND)
        ]
        for draft, found in zip(far, self.similar([draft.spelling for draft in far]), strict=True):
            if found:
                taken = {draft.spelling, *[proposal[0] for proposal in draft.proposals]}
                draft.proposals += self.proposals(draft.spelling, [key for key in found if key not in taken])

    def proposals(self, typed: str, keys: list[str]) -> list[Proposal]:
        return self.priced(typed, self.origins[0], keys)
