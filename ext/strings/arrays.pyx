"""Read NumPy's arrays in place. Typed memoryviews would add their large runtime to every extension."""

from cpython.memoryview cimport PyMemoryView_FromObject, PyMemoryView_GET_BUFFER

cdef dict _ITEM_KINDS = {**dict.fromkeys("BHILQ", "u"), **dict.fromkeys("bhilq", "i"), "f": "f"}


cdef Array borrow(list keeper, array, str item_type, int dimensions=1) except *:
    """`item_type` is as "u4". The data lasts as long as `keeper`."""
    view = PyMemoryView_FromObject(array)
    cdef const Py_buffer* buffer = PyMemoryView_GET_BUFFER(view)
    cdef Array found
    cdef int axis
    actual = f"{_ITEM_KINDS.get(view.format.lstrip('@=<'), '?')}{buffer.itemsize}"
    if actual != item_type or buffer.ndim != dimensions or not view.c_contiguous:
        raise ValueError(f"an array is not a contiguous one of {item_type} in {dimensions} dimensions")
    keeper.append(view)
    found.data = buffer.buf
    for axis in range(dimensions):
        found.shape[axis] = buffer.shape[axis]
    return found
