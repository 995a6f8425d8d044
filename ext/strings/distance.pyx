"""The Damerau-Levenshtein distance, computed in a band around the diagonal."""

from libc.stdint cimport uint32_t

from .containers cimport Vector
from .structs cimport Letters


cpdef int distance(str first, str second, int bound) except -1:
    """Return the distance, or bound + 1 if it is larger than the bound."""
    cdef Vector[uint32_t] a, b
    if bound < 0:
        raise ValueError("the bound must not be negative")
    read_points(<str?>first, a)
    read_points(<str?>second, b)
    return bounded_distance(letters_of(a), letters_of(b), bound)


cdef int bounded_distance(Letters first, Letters second, int bound) except -1 nogil:
    cdef const uint32_t* a = first.points
    cdef const uint32_t* b = second.points
    cdef int n = first.length, m = second.length
    if abs(n - m) > bound:
        return bound + 1
    # What the two share at either end costs nothing.
    while n and m and a[0] == b[0]:
        a, b, n, m = a + 1, b + 1, n - 1, m - 1
    while n and m and a[n - 1] == b[m - 1]:
        n, m = n - 1, m - 1
    if not n or not m or n == m == 1:
        return min(max(n, m), bound + 1)
    bound = min(bound, max(n, m))
    # A transposition within the bound reaches back at most bound + 1 rows.
    cdef Vector[int] rows
    cdef int j
    rows.assign((bound + 4) * (m + 1), bound + 1)
    for j in range(m + 1):
        rows[j] = 0
    return _banded(a, n, b, m, bound, rows.data() + m + 1, rows.data())


cdef int _banded(
    const uint32_t* a, int n, const uint32_t* b, int m,
    int bound, int* rows, int* matched_row,
) noexcept nogil:
    cdef int ring = bound + 3, width = m + 1, over = bound + 1
    cdef int i, j, k, matched_column, low, high, best, least
    cdef int* row
    cdef int* above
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
