"""A bounded memo whose hits cost one dictionary look-up."""

from ..limits import CACHE_SIZE


cdef class Cache(dict):
    """Computes missing values, and starts afresh when full. Threads may share it."""

    cdef object compute
    cdef Py_ssize_t size

    def __init__(self, compute, Py_ssize_t size=CACHE_SIZE):
        self.compute, self.size = compute, size

    def __missing__(self, key):
        if len(self) >= self.size:
            self.clear()
        value = self[key] = self.compute(key)
        return value
