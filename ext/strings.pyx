"""Edit distance and skeleton keys."""

include "codepoints.pxi"
include "skeleton.pxi"


def distance(str first not None, str second not None, Py_ssize_t bound):
    """Return the Damerau-Levenshtein distance, or bound + 1 if it is larger than the bound."""
    if bound < 0:
        raise ValueError("the bound must not be negative")
    cdef vector[uint32_t] a = code_points(first), b = code_points(second)
    cdef Py_ssize_t n = a.size(), m = b.size(), found
    if abs(n - m) > bound:
        return bound + 1
    bound = min(bound, max(n, m))
    # A transposition within the bound reaches back at most bound + 1 rows.
    cdef vector[Py_ssize_t] rows = vector[Py_ssize_t]((bound + 3) * (m + 1), bound + 1)
    cdef vector[Py_ssize_t] matched_row = vector[Py_ssize_t](m + 1, 0)
    with nogil:
        found = banded(a.data(), n, b.data(), m, bound, rows.data(), matched_row.data())
    return found


cdef Py_ssize_t banded(
    const uint32_t* a, Py_ssize_t n, const uint32_t* b, Py_ssize_t m,
    Py_ssize_t bound, Py_ssize_t* rows, Py_ssize_t* matched_row,
) noexcept nogil:
    cdef Py_ssize_t ring = bound + 3, width = m + 1, over = bound + 1
    cdef Py_ssize_t i, j, k, matched_column, low, high, best, least
    cdef Py_ssize_t* row
    cdef Py_ssize_t* above
    for j in range(min(m, bound) + 1):
        rows[j] = j
    for i in range(1, n + 1):
        row, above = rows + i % ring * width, rows + (i - 1) % ring * width
        low, high = max(1, i - over), min(m, i + over)
        row[low - 1] = least = min(i, over) if low == 1 else over
        matched_column = 0
        for j in range(low, high + 1):
            best = min(above[j - 1] + (a[i - 1] != b[j - 1]), above[j] + 1, row[j - 1] + 1, over)
            k = matched_row[j]
            if k and matched_column and i - k <= bound and -bound <= k - matched_column <= bound:
                best = min(
                    best, rows[(k - 1) % ring * width + matched_column - 1] + i - k + j - matched_column - 1
                )
            if a[i - 1] == b[j - 1]:
                matched_column, matched_row[j] = j, i
            row[j] = best
            least = min(least, best)
        if least > bound:
            return over
    return rows[n % ring * width + m]


def shorten_runs(str word not None, size_t longest):
    """Return the word with no letter more than `longest` times in a row."""
    cdef vector[uint32_t] kept
    cdef size_t run = 0
    cdef Py_UCS4 letter
    for letter in word:
        run = run + 1 if kept.size() and kept.back() == <uint32_t>letter else 1
        if run <= longest:
            kept.push_back(letter)
    return word if kept.size() == <size_t>len(word) else as_text(kept.data(), kept.size())


def skeleton(str word not None, str vowels not None):
    """Return the first letter, then the other consonants, then the vowels, each once."""
    if not word:
        return ""
    cdef vector[uint32_t] points = code_points(word), vowel_points = code_points(vowels), key
    key.reserve(points.size())
    with nogil:
        fill_skeleton(points, vowel_points, key)
    return as_text(key.data(), key.size())
