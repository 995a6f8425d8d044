cdef struct Array:
    void* data
    Py_ssize_t shape[3]


cdef Array borrow(list keeper, array, str item_type, int dimensions=*) except *
