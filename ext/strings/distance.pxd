from .structs cimport Letters


cdef int bounded_distance(Letters first, Letters second, int bound) except -1 nogil
cpdef int distance(str first, str second, int bound) except -1
