"""Where sentences begin and end, also in a text that leaves out their capitals or their last stops."""

import re
from bisect import bisect_left

from .._kernel import ATTESTED, END, LOWER, MARK, OWN, START, TITLE, WORD, KeySet, Passage
from .tags import uncased

_EDGES = KeySet([END, "."])
_LINE_BREAK = re.compile("\n")
_LONGEST = 120  # tokens; the tagger reads a longer sentence in parts
_ENDS_SENTENCES = -0.12  # log10 of the least share of a word's full stops that end one
_LEAST_ZIPF = 3.0
_JOINERS = ("-", "/", "–", "‐", "'", "’")


def sentences(passage: Passage) -> list[range]:
    """Return the token indices of each, without its boundaries."""
    words, cuts = passage.words, set()
    for token in passage.places_of(_EDGES):
        if words[token].key == END:
            cuts |= {token, token + 2}
        elif _is_full_stop(passage, token):
            cuts.add(token + 1)
    for line_break in _LINE_BREAK.finditer(passage.text):  # before a heading's text, or an item of a list
        word = words[token := bisect_left(passage.starts, line_break.end())]
        if word.kind == MARK or uncased(passage.vocabulary, word) is not word:
            cuts.add(token)
    edges = sorted(cuts)
    return [
        range(first, min(first + _LONGEST, stop))
        for start, stop in zip(edges, edges[1:], strict=False)
        if words[start].key not in (START, END)
        for first in range(start, stop, _LONGEST)
    ]


def first_word(passage: Passage, sentence: range) -> int:
    words = passage.words
    return next((token for token in sentence if words[token].kind != MARK), sentence.start)


def is_plain(passage: Passage, token: int, is_first: bool) -> bool:
    """Tell whether a word stands by itself, and has no capital but its own or the sentence's."""
    word = passage.words[token]
    is_usual = word.shape == LOWER or word.shape == TITLE and (is_first or is_always_capital(passage, token))
    return word.kind == WORD and word.level != OWN and is_usual and not is_joined(passage, token)


def is_always_capital(passage: Passage, token: int) -> bool:
    return passage.words[token].capital_share > 0.95


def is_joined(passage: Passage, token: int) -> bool:
    return (
        passage.is_glued(token) and passage[token - 1].key in _JOINERS
        or passage.is_glued(token + 1) and passage[token + 1].key in _JOINERS
    )  # fmt: skip


def _is_full_stop(passage: Passage, token: int) -> bool:
    """Tell whether a dot before a word ends a sentence. The trigram knows which words are abbreviations."""
    before, after = passage[token - 1], passage[token + 1]
    is_between = (
        after.kind == before.kind == WORD and passage.is_glued(token) and not passage.is_glued(token + 1)
    )
    if not is_between or before.level < ATTESTED or before.zipf < _LEAST_ZIPF or len(before.key) < 2:
        return False
    return bool(passage.vocabulary.pack.lower.predictions(f"{before.token} . {END}")[-1][0] > _ENDS_SENTENCES)
