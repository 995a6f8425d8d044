"""How well words fit between their neighbours under each view, over a five-word window."""

from ..packs.ngrams import VIEWS
from ..packs.pack import Pack
from ..packs.tags import Tags
from ..text.words import Word

VIEW_NAMES = (*VIEWS, "tags")


class Window:
    """A place in a sentence. A fit is log10 of the window's probability, less the words' own frequencies."""

    def __init__(self, pack: Pack, tags: Tags | None, left: list[Word], right: list[Word]) -> None:
        (a, b), (c, d) = left, right
        self._frames = [
            (view.model, f"{a.tokens[i]} {b.tokens[i]} ", f" {c.tokens[i]} {d.tokens[i]}") if view else None
            for i, view in enumerate(pack.views)
        ]
        self._lattice = tags.lattice if tags else None
        self._readings = [a.reading, b.reading], [c.reading, d.reading]
        self._next_unigram = c.unigram

    def fits(self, words: list[Word]) -> tuple[list[float], tuple[float, float, int, int]]:
        """Return the fit in each of VIEW_NAMES, 0 where the pack lacks the view, and details of the first.

        The details are the fit to the left and to the right, and the length of the n-gram found for each.
        """
        word = words[0]
        if len(words) == 1:
            tokens, unigrams, unigram = word.tokens, word.unigrams, word.unigram
        else:
            tokens = tuple(map(" ".join, zip(*[w.tokens for w in words], strict=True)))
            unigrams = tuple(map(sum, zip(*[w.unigrams for w in words], strict=True)))
            unigram = sum([w.unigram for w in words])
        frames = self._frames
        model, left, right = frames[0]  # type: ignore[misc]
        scores = list(model.full_scores(left + tokens[0] + right, False, False))
        fits = [sum([score[0] for score in scores]) - unigram]
        for view in range(1, len(frames)):
            frame = frames[view]
            fits.append(
                frame[0].score(frame[1] + tokens[view] + frame[2], False, False) - unigrams[view]
                if frame
                else 0.0
            )
        if self._lattice:
            fits.append(
                self._lattice.score(self._readings[0] + [w.reading for w in words] + self._readings[1])
            )
        else:
            fits.append(0.0)
        return fits, (
            scores[2][0] - word.unigram,
            scores[-2][0] - self._next_unigram,
            scores[2][1],
            scores[-2][1],
        )
