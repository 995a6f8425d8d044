"""Where the tokens that a candidate replaces stand on a scanned page, and what they are made of."""

from .constants cimport BOUNDARY, WORD
from .structs cimport LINE_BREAK, CandidateC, PassageC, Phrase, WordC, end_place, first_place, is_mark

cdef enum:
    MARGIN_REACH = 3  # tokens
    PAIR_REACH = 400
    MOST_PAIR_REPEATS = 3


cdef void describe_span(
    const PassageC* passage, Py_ssize_t place, const CandidateC* candidate, SpanFeatures* row
) noexcept nogil:
    cdef Py_ssize_t first = first_place(candidate, place), end = end_place(candidate, place), near
    cdef const WordC* last = passage.words[end - 1]
    row.line_breaks = row.marks_replaced = row.hyphens_replaced = 0
    for near in range(first, end):
        row.line_breaks += near > first and passage.spacing[near] == LINE_BREAK
        row.marks_replaced += passage.words[near].kind != WORD
        row.hyphens_replaced += is_mark(passage.words[near], ord("-"))
    row.from_line_start, row.to_line_end = _to_margin(passage, first, -1), _to_margin(passage, end, 1)
    row.first_zipf, row.first_length = passage.words[first].zipf, passage.words[first].letters.length
    row.last_zipf, row.last_length, row.last_shape = last.zipf, last.letters.length, last.shape
    row.pair_repeats = _pair_repeats(passage, first, end, candidate.replaced)
    row.new_pair_repeats = _pair_repeats(passage, first, end, candidate.offered)


cdef int _to_margin(const PassageC* passage, Py_ssize_t place, int step) noexcept nogil:
    """Count the tokens between the gap before a place and the nearest line break in one direction."""
    cdef int count = 0
    while count < MARGIN_REACH and 0 < place < <Py_ssize_t>passage.words.size():
        if passage.spacing[place] == LINE_BREAK:
            return count
        count += passage.words[place - (step < 0)].kind != BOUNDARY
        place += step
    return MARGIN_REACH


cdef int _pair_repeats(
    const PassageC* passage, Py_ssize_t first, Py_ssize_t end, Phrase words
) noexcept nogil:
    """Count how often the text around has the words beside the same word as here."""
    cdef const WordC* before = passage.words[first - 1]
    cdef const WordC* after = passage.words[end]
    cdef Py_ssize_t near, last = passage.words.size() - 1
    cdef int count = 0
    for near in range(max(1, first - PAIR_REACH), min(last, end + PAIR_REACH)):
        if passage.words[near].key == words.words[0].key and not first <= near < end:
            count += before.kind == WORD and passage.words[near - 1].key == before.key
            count += after.kind == WORD and words.size == 1 and passage.words[near + 1].key == after.key
    return min(count, <int>MOST_PAIR_REPEATS)
