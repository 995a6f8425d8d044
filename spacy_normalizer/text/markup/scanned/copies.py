"""Keep the texts that repeat a page's words in step with them."""

import re
from collections.abc import Iterator
from itertools import accumulate, groupby

from rapidfuzz.distance import Indel

from .cells import edits_to, text_of
from .elements import Edit, edited
from .scan import Copy

_TOKEN = re.compile(r"\w+|.", re.DOTALL)


def edits_in_step(source: str, copy: Copy, corrected: str) -> Iterator[Edit]:
    """Make in a copy each change of its words. Where it already differs from them, it stays."""
    old, own = _TOKEN.findall(copy.words), _TOKEN.findall(text_of(copy.runs))
    offsets = [0, *accumulate(map(len, own))]
    matches = {
        block.a + step: block.b + step
        for block in Indel.opcodes(old, own).as_matching_blocks()
        for step in range(block.size)
    }
    for first, end, wanted in _changes(copy.words, corrected):
        at = matches.get(first)
        if at is None or any(matches.get(index) != at + index - first for index in range(first, end)):
            continue
        is_made = len(wanted) > end - first and own[at : at + len(wanted)] == wanted
        edits = edits_to(copy.runs, "".join(wanted), offsets[at], offsets[at + end - first])
        if edits and not is_made:
            start, stop = edits[0].start, edits[-1].end
            yield Edit(start, stop, edited(source, start, stop, edits))


def _changes(text: str, corrected: str) -> Iterator[tuple[int, int, list[str]]]:
    """Yield the start and end of each run of changed tokens, and the new ones. No run leaves its line."""
    done = 0
    for old_line, new_line in zip(text.split("\n"), corrected.split("\n"), strict=False):
        old, new = _TOKEN.findall(old_line), _TOKEN.findall(new_line)
        for is_kept, run in groupby(Indel.opcodes(old, new).as_list(), lambda opcode: opcode[0] == "equal"):
            opcodes = list(run)
            (_, first, _, new_first, _), (_, _, end, _, new_end) = opcodes[0], opcodes[-1]
            if first == end > 0:  # what is added goes with the token beside it
                first, new_first = first - 1, new_first - 1
            elif first == end:
                end, new_end = end + 1, new_end + 1
            if not is_kept:
                yield done + first, done + end, new[new_first:new_end]
        done += len(old) + 1
