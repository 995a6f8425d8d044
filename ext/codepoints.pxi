from libc.stdint cimport uint8_t, uint32_t, uint64_t
from libcpp.vector cimport vector


cdef inline vector[uint32_t] code_points(str text):
    cdef vector[uint32_t] points
    cdef Py_UCS4 letter
    points.reserve(len(text))
    for letter in text:
        points.push_back(letter)
    return points


cdef extern from "Python.h":
    object PyUnicode_FromKindAndData(int kind, const void* buffer, Py_ssize_t size)


cdef inline str as_text(const uint32_t* points, Py_ssize_t size):
    return PyUnicode_FromKindAndData(4, points, size) if size else ""
