from libc.stdint cimport uint64_t


cdef extern from "flat_map.h" nogil:
    cdef cppclass FlatMap[Value]:
        size_t size()
        Value* find(uint64_t key)  # NULL if it is absent; the pointer holds until the next `put`
        void put(uint64_t key, const Value& value)
