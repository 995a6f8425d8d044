"""A capital I that was read as a bar or a bracket, or as a letter that ran into the next word."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from operator import attrgetter

from .._kernel import ATTESTED, LISTED, NGRAM_REACH, WORD, Passage, Word
from ..records import Correction
from ..text.reports import by_rule
from ..text.trigram_scores import log_probability
from .rule import Scene

_MISREAD = re.compile(
    r"""(?<![^\s"“‘(—]) (?:
        (?P<bar>[|\[\]]) (?=[ \r\n] | [.,?!;][\s"”] | [.?!]\Z)
      | [Tl1|] (?P<word>[a-z]{2,})\b
    )""",
    re.VERBOSE,
)
_CELL = re.compile(r"^[ \t]*\|.*\|[ \t\r]*$|\|[ \t]*:?--|--:?[ \t]*\|")
_PARTNERS = {"[": "]", "]": "["}
_REACH = 200
_COMMON_ZIPF, _LIKELY = 6.0, 0.7
# How much less likely, in log10, the words may be with the letter than without it.
_MARGIN, _MARGIN_AT_EDGE = 1.4, 0.6


def mend_bars(scene: Scene) -> Iterator[Correction]:
    passage, letter = scene.passage, scene.vocabulary["I"]
    if letter.zipf < _COMMON_ZIPF or letter.capital_share < 0.5:
        return  # it is no word of this language
    for match in _MISREAD.finditer(passage.text):
        first = bisect_left(passage.ends, match.start() + 1)
        end = bisect_left(passage.ends, match.end()) + 1
        if not scene.shielded.isdisjoint(range(first, end)) or passage.ends[end - 1] != match.end():
            continue
        if match["bar"]:
            rest, is_wanted = [], not _is_layout(passage.text, match)
        else:
            rest = [scene.vocabulary[match["word"]]]
            is_wanted = rest[0].level >= LISTED and (end - first > 1 or passage[first].level < ATTESTED)
            is_wanted &= scene.vocabulary["I" + match["word"]].level < LISTED
            is_wanted = is_wanted and not _has_other_reading(scene, first, rest[0])
        if is_wanted and _gain(passage, first, end, letter, rest) > -_margin(passage, first, end, bool(rest)):
            text = " ".join(word.surface for word in (letter, *rest))
            yield by_rule(
                "il_confusion.bar", passage.text, *match.span(), text, "ocr", 0.85, f"Misreading of “{text}”."
            )


def _has_other_reading(scene: Scene, token: int, rest: Word) -> bool:
    """Tell whether the ranker takes it for one word, and not merely for the rest with a stray letter."""
    index = bisect_left(scene.verdicts, token, key=attrgetter("place"))
    return any(
        token in verdict.places and verdict.confidence > _LIKELY and verdict.best.key.split()[-1] != rest.key
        for verdict in scene.verdicts[index : index + 1]
    )


def _is_layout(text: str, match: re.Match[str]) -> bool:
    """A bar may divide the cells of a table, and a bracket may have its partner."""
    before, after = (
        text[max(0, match.start() - _REACH) : match.start()],
        text[match.end() : match.end() + _REACH],
    )
    if match[0] == "|":
        return bool(_CELL.search(before.rpartition("\n")[2] + "|" + after.partition("\n")[0]))
    return _PARTNERS[match[0]] in (after if match[0] == "[" else before)


def _margin(passage: Passage, first: int, end: int, has_word: bool) -> float:
    """The rule between two columns leaves bars at the edges of lines."""
    is_at_edge = not has_word and "\n" in passage.gap_before(first) + passage.gap_before(end)
    return _MARGIN_AT_EDGE if is_at_edge else _MARGIN


def _gain(passage: Passage, first: int, end: int, letter: Word, rest: list[Word]) -> float:
    before, after = passage.words[first - NGRAM_REACH : first], passage.words[end : end + NGRAM_REACH]
    if before[-1].kind != WORD and not rest and after[0].kind != WORD:
        return -99
    pack = passage.vocabulary.pack
    return log_probability(pack, [*before, letter, *rest, *after]) - log_probability(
        pack, [*before, *rest, *after]
    )
