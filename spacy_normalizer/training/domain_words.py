"""Read a domain's text with the pack that is to be adapted, and tell its new words from its typos."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from .._kernel import FORM, MISSPELT, WHOLE_WORDS, WORD, Passage, search, unaccented
from ..corrector import Text
from ..correctors import Correctors
from ..engine.gate import pass_others
from ..limits import LONGEST_WORD
from ..packs.pack import Pack
from ..records import OTHER_LANGUAGE, Correction, Unread
from ..settings import Settings
from ..text.edits import apply
from ..text.encoding_repairs import find_repairs
from .word_counts import WordCount

_BATCH = 200  # lines
_SAMPLES, _WINDOW = 5, 15  # the uses of a word that are judged, and the tokens on either side of each
# Thresholds for the pack's mean confidence in correcting a word.
_DOUBTED, _LIKELY, _SURE, _CERTAIN = 0.25, 0.5, 0.9, 0.98
_RARE, _FREQUENT = 2, 5  # uses


class Opinion(NamedTuple):
    """What the pack would make of a word that it does not know."""

    correction: str = ""
    confidence: float = 0.0

    @property
    def likely_correction(self) -> str:
        return self.correction if self.confidence >= _LIKELY else ""


class _Line(Text):
    def __init__(self, text: str, word_start: int = 0) -> None:
        self.text, self.word_start, self.foreign = text, word_start, list[Unread]()

    def leave_unread(self, part: Unread) -> None:
        if part.reason == OTHER_LANGUAGE:
            self.foreign.append(part)


class DomainReader:
    def __init__(self, pack: Pack) -> None:
        self._pack, self._settings, self._correctors = pack, Settings(), Correctors(pack, "typing")
        self._samples: defaultdict[str, list[_Line]] = defaultdict(list)
        self.foreign_words = 0

    def read(self, texts: Iterable[str]) -> Iterator[str]:
        """Yield the text that is in the pack's language, and note some uses of each unknown word in it."""
        lines = (_Line(self._repaired(text)) for text in texts if text.strip())
        while batch := list(islice(lines, _BATCH)):
            with self._correctors.borrow() as corrector:
                for line, suspects in zip(batch, corrector.detect(batch), strict=True):
                    self._note_unknown(line, suspects.passage)
            for line in batch:
                done = 0
                for start, end, *_ in line.foreign:
                    yield from filter(str.strip, [line.text[done:start]])
                    self.foreign_words += len(line.text[start:end].split())
                    done = end
                yield from filter(str.strip, [line.text[done:]])

    def opinions(self) -> dict[str, Opinion]:
        """Judge each use apart from its text, since the pack trusts a word that a text repeats."""
        found = {}
        for word, samples in self._samples.items():
            with self._correctors.borrow() as corrector:
                corrected = corrector.correct(samples, self._settings)
            totals = Counter[str]()
            for sample, corrections in zip(samples, corrected, strict=True):
                totals.update(_votes(word, sample.word_start, corrections))
            found[word] = (
                Opinion(totals.most_common(1)[0][0], totals.total() / len(samples)) if totals else Opinion()
            )
        return found

    def _repaired(self, text: str) -> str:
        return apply(text, pass_others(text, find_repairs(text, self._pack), self._settings))

    def _note_unknown(self, line: _Line, passage: Passage) -> None:
        unknown = [at for at, word in enumerate(passage.words) if word.level < FORM and word.kind == WORD]
        starts, ends = (passage.starts, passage.ends) if unknown else ([], [])
        for token in unknown:
            if any(start <= starts[token] < end for start, end, *_ in line.foreign):
                continue
            if len(samples := self._samples[passage[token].key]) < _SAMPLES:
                start, end = starts[max(0, token - _WINDOW)], ends[min(token + _WINDOW, len(passage) - 1)]
                samples.append(_Line(line.text[start:end], starts[token] - start))


def _votes(word: str, start: int, corrections: list[Correction]) -> dict[str, float]:
    """Return the confidence in another spelling of the word, unless a guard has stopped that."""
    return {
        one.replacement.lower(): one.confidence
        for one in corrections
        if one.start_char <= start < one.end_char
        and one.reason in ("", "below_threshold")
        and word not in one.replacement.lower().split()
    }


def is_typo(pack: Pack, word: str, opinion: Opinion, counts: Mapping[str, WordCount]) -> bool:
    """Tell whether an unknown word is likelier a typo than a term. Frequency alone does not make a term."""
    count, (meant, confidence) = counts[word], opinion
    if confidence >= _DOUBTED and pack.lexicon.zipf_in(MISSPELT, word) is not None:
        return True
    if confidence < _LIKELY:
        return False
    if count.uses <= _RARE or unaccented(meant).replace("'", "") == unaccented(word):
        return True
    if count.capitals > count.inside / 2:  # a name is often an odd spelling of a word
        return False
    is_outnumbered = meant in counts and counts[meant].uses >= count.uses
    sounds_the_same = pack.language.pronounced(word) == pack.language.pronounced(meant)
    if confidence >= _SURE:
        return confidence >= _CERTAIN or is_outnumbered or sounds_the_same
    return is_outnumbered and (sounds_the_same or count.uses < _FREQUENT)


def is_too_rare(pack: Pack, word: str, counts: Mapping[str, WordCount]) -> bool:
    """Tell whether an unlisted word is one edit from a known one, and used too little to be trusted."""
    uses, listing = counts[word].uses, pack.lexicon.listing(word)
    if uses >= _FREQUENT or listing and listing.flags or len(word) > LONGEST_WORD:
        return False
    near = search(pack.lexicon.plain_edits, word, WHOLE_WORDS, 1, 1, 10)
    return any(uses == 1 or other in counts and counts[other].uses > 10 * uses for other, _, _ in near)
