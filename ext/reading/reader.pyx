"""Cut texts into words. A chunk is a run of characters without a space; each is cut up only once."""

cimport cython
from libc.stdint cimport uint16_t, uint32_t, uint64_t, uint8_t

from .automata cimport PyUnicode_DATA, PyUnicode_KIND, PyUnicode_READ, as_str, letters_of, mixed, part_of
from .constants cimport BOUNDARY, MARK, WORD
from .containers cimport FlatMap, Vector, prepare_to_throw
from .structs cimport GLUED, LINE_BREAK, ONE_SPACE, OTHER_SPACE, Letters, PassageC, WordC


cdef extern from "Python.h":
    bint Py_UNICODE_ISLOWER(uint32_t point)
    bint Py_UNICODE_ISUPPER(uint32_t point)
    bint Py_UNICODE_ISSPACE(uint32_t point) nogil


cdef enum:
    SHORTEST_BEFORE_STOP = 4  # letters; a shorter word may be an abbreviation


cdef struct Piece:
    int start
    int end
    WordC* word


cdef struct Chunk:
    uint32_t first_piece
    uint16_t pieces
    uint8_t may_begin_sentence
    uint8_t ends_sentence


cdef struct Run:
    # A chunk at its place in a text.
    Py_ssize_t start
    Py_ssize_t end
    uint64_t key
    Chunk chunk  # with no pieces until it is known
    uint8_t spacing
    bint begins_paragraph


cdef struct Scan:
    int kind
    const void* data
    Py_ssize_t size
    PassageC* passage
    Vector[Run] runs


@cython.final
cdef class Reader:
    """`cut(chunk)` gives (start, end, kind) pieces, whether it may begin a sentence, and whether it ends one.

    A run longer than `longest_chunk` is one piece, known by its beginning.
    """

    cdef Vocabulary vocabulary
    cdef object cut, lacks_accents
    cdef Py_ssize_t longest_word, longest_chunk
    cdef WordC* boundary[2]
    cdef FlatMap[Chunk] chunks
    cdef Vector[Piece] pieces

    def __cinit__(
        self, Vocabulary vocabulary not None, cut, Py_ssize_t longest_word, Py_ssize_t longest_chunk
    ):
        self.vocabulary, self.cut = vocabulary, cut
        self.lacks_accents = vocabulary.pack.language.lacks_accents
        self.longest_word, self.longest_chunk = longest_word, longest_chunk
        self.boundary[0] = vocabulary.find_text(END, BOUNDARY)
        self.boundary[1] = vocabulary.find_text(START, BOUNDARY)

    @property
    def size(self):
        return self.chunks.size()

    def read(self, texts):
        """Return a Passage for each text."""
        prepare_to_throw()  # each thread's work begins here
        cdef list passages = [self.begin(text) for text in texts]
        cdef Vector[Scan] scans
        cdef Passage passage
        cdef Scan* scan
        cdef size_t i
        for passage in passages:
            scan = scans.add()
            scan.kind, scan.data = PyUnicode_KIND(passage.text), PyUnicode_DATA(passage.text)
            scan.size, scan.passage = len(passage.text), &passage.c
        with nogil:
            for i in range(scans.size()):
                self.find_runs(&scans[i])
        for i in range(scans.size()):
            self.learn_chunks(&scans[i])
        with nogil:
            for i in range(scans.size()):
                self.assemble(&scans[i])
        return passages

    cdef Passage begin(self, str text):
        cdef Passage passage = Passage.__new__(Passage)
        passage.text, passage.vocabulary = <str?>text, self.vocabulary
        passage.c.lacks_accents = self.lacks_accents(text)
        return passage

    cdef int find_runs(self, Scan* scan) except -1 nogil:
        cdef Py_ssize_t at = 0, gap, breaks
        cdef uint32_t point = 0, previous
        cdef const Chunk* known
        cdef Run run
        while True:
            gap, breaks, previous, run.spacing = at, 0, 0, OTHER_SPACE
            while at < scan.size:
                point = PyUnicode_READ(scan.kind, scan.data, at)
                if not Py_UNICODE_ISSPACE(point):
                    break
                breaks += point == ord("\r") or point == ord("\n") and previous != ord("\r")
                if point == ord("\n"):
                    run.spacing = LINE_BREAK
                previous, at = point, at + 1
            if at == scan.size:
                return 0
            if at == gap + 1 and previous == ord(" "):
                run.spacing = ONE_SPACE
            run.start, run.key, run.begins_paragraph = at, 0, breaks > 1 and not scan.runs.empty()
            while at < scan.size:
                point = PyUnicode_READ(scan.kind, scan.data, at)
                if Py_UNICODE_ISSPACE(point):
                    break
                if at - run.start <= self.longest_chunk:
                    run.key = mixed(run.key, point)
                at += 1
            known, run.end = self.chunks.find(run.key), at
            run.chunk = Chunk(0, 0, False, False) if known == NULL else known[0]
            scan.runs.push_back(run)

    cdef int learn_chunks(self, Scan* scan) except -1:
        cdef Vector[uint32_t] points
        cdef Run* run
        cdef Chunk chunk
        cdef size_t i, k
        for i in range(scan.runs.size()):
            run = &scan.runs[i]
            if not run.chunk.pieces:
                if self.chunks.find(run.key) == NULL:
                    points.resize(min(run.end - run.start, self.longest_chunk + 1))
                    for k in range(points.size()):
                        points[k] = PyUnicode_READ(scan.kind, scan.data, run.start + k)
                    chunk = self.learn(letters_of(points))
                    self.chunks.put(run.key, chunk)
                run.chunk = self.chunks.find(run.key)[0]
        return 0

    cdef Chunk learn(self, Letters text) except *:
        cdef Chunk chunk = Chunk(self.pieces.size(), 0, False, False)
        cdef Py_UCS4 last = text.points[text.length - 1]
        cdef int size = text.length, letters = size - (last in ",;:"), start, end
        if size > SHORTEST_BEFORE_STOP and last in ".!?":
            letters, chunk.ends_sentence = size - 1, True
        cdef WordC* word
        if letters <= self.longest_word and _is_plain_word(text, letters):  # most chunks need no pattern
            word = self.vocabulary.find(part_of(text, 0, letters), WORD)
            chunk.may_begin_sentence = Py_UNICODE_ISUPPER(text.points[0])
            self.pieces.push_back(Piece(0, letters, word))
            if letters < size:
                word = self.vocabulary.find(part_of(text, letters, size), MARK)
                self.pieces.push_back(Piece(letters, size, word))
        else:
            pieces, chunk.may_begin_sentence, chunk.ends_sentence = self.cut(as_str(text.points, size))
            for start, end, kind in pieces:
                if not 0 <= start < end <= size:
                    raise ValueError("a piece lies outside its chunk")
                word = self.vocabulary.find(part_of(text, start, end), kind)
                self.pieces.push_back(Piece(start, end, word))
        chunk.pieces = self.pieces.size() - chunk.first_piece
        return chunk

    cdef int assemble(self, Scan* scan) except -1 nogil:
        cdef const Run* run
        cdef const Piece* piece
        cdef bint after_stop = False
        cdef size_t i, k, room = scan.runs.size() + scan.runs.size() // 2 + 4
        scan.passage.words.reserve(room)
        scan.passage.starts.reserve(room)
        scan.passage.ends.reserve(room)
        scan.passage.spacing.reserve(room)
        self.add_boundary(scan.passage, 0)
        for i in range(scan.runs.size()):
            run = &scan.runs[i]
            if after_stop and run.chunk.may_begin_sentence or run.begins_paragraph:
                self.add_boundary(scan.passage, run.start)
            for k in range(run.chunk.pieces):
                piece = &self.pieces[run.chunk.first_piece + k]
                _add(
                    scan.passage, piece.word, run.start + piece.start,
                    run.start + piece.end if piece.end <= self.longest_chunk else run.end,
                    <uint8_t>GLUED if k else run.spacing,
                )
            after_stop = run.chunk.ends_sentence
        self.add_boundary(scan.passage, scan.size)
        survey(scan.passage)
        return 0

    cdef int add_boundary(self, PassageC* passage, Py_ssize_t offset) except -1 nogil:
        _add(passage, self.boundary[0], offset, offset, OTHER_SPACE)
        _add(passage, self.boundary[1], offset, offset, OTHER_SPACE)
        return 0


cdef inline int _add(
    PassageC* passage, WordC* word, Py_ssize_t start, Py_ssize_t end, uint8_t spacing
) except -1 nogil:
    passage.words.push_back(word)
    passage.starts.push_back(start)
    passage.ends.push_back(end)
    passage.spacing.push_back(spacing)
    return 0


cdef bint _is_plain_word(Letters text, int letters) noexcept:
    """Tell whether a chunk begins with so many letters, in lower case but for the first. "xd" is a face."""
    cdef Py_UCS4 letter
    cdef int i
    for i in range(letters):
        letter = text.points[i]
        if "a" <= letter <= "z" and i:
            continue
        if not letter.isalpha() or (not Py_UNICODE_ISLOWER(letter) if i else letter in "xX"):
            return False
    return letters > 0
