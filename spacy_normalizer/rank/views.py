"""How well words fit between their neighbours under each view, over a five-word window."""

from ..packs.ngrams import VIEWS
from ..packs.tags import Tags
from ..text.words import Vocabulary, Word

VIEW_NAMES = (*VIEWS, "tags")


class Window:
    """A place in a sentence. A fit is log10 of the window's probability, less the words' own frequencies."""

    def __init__(
        self, vocabulary: Vocabulary, tags: Tags | None, left: list[Word], right: list[Word]
    ) -> None:
        self._views = vocabulary.views
        columns = zip(
            vocabulary.pack.views, *[vocabulary.views(word)[0] for word in left + right], strict=True
        )
        self._lower, *self._others = [
            (view and view.model, f"{a} {b} ", f" {c} {d}") for view, a, b, c, d in columns
        ]
        self._lattice = tags.lattice if tags else None
        self._left, self._right = [word.reading for word in left], [word.reading for word in right]
        self._next_unigram = right[0].unigram

    def fits(self, words: list[Word]) -> tuple[list[float], tuple[float, float, int, int]]:
        """Return the fit in each of VIEW_NAMES, 0 where the pack lacks the view, and details of the first.

        The details are the fit to the left and to the right, and the length of the n-gram found for each.
        """
        tokens, unigrams = self._views(words[0])
        for word in words[1:]:
            more_tokens, more_unigrams = self._views(word)
            tokens = tuple([f"{one} {other}" for one, other in zip(tokens, more_tokens, strict=True)])
            unigrams = tuple([one + other for one, other in zip(unigrams, more_unigrams, strict=True)])
        model, left, right = self._lower
        scores = list(model.full_scores(left + tokens[0] + right, False, False))  # type: ignore[union-attr]
        fits = [sum([score[0] for score in scores]) - unigrams[0]]
        for view, (model, left, right) in enumerate(self._others, 1):
            fits.append(
                0.0
                if model is None
                else model.score(left + tokens[view] + right, False, False) - unigrams[view]
            )
        lattice = self._lattice
        fits.append(
            lattice.score(self._left + [word.reading for word in words] + self._right) if lattice else 0.0
        )
        return fits, (
            scores[2][0] - words[0].unigram,
            scores[-2][0] - self._next_unigram,
            scores[2][1],
            scores[-2][1],
        )
