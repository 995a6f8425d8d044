"""The features that compare a candidate with the others for its word."""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int32_t

from .automata cimport Array, borrow
from .containers cimport Vector

cdef float UNOPPOSED = 9.0  # the lead of a lone candidate


@cython.final
cdef class Margins:
    """Writes each row's weighted sum to column `mix`, then its lead over the best other row of its group.

    The lead in column compared[k] goes to column first_lead + k.
    """

    cdef Vector[float] weights
    cdef Vector[int32_t] weighted, compared
    cdef Py_ssize_t width, mix, first_lead

    def __cinit__(self, weights, Py_ssize_t mix, compared, Py_ssize_t first_lead):
        self.width, self.mix, self.first_lead = len(weights), mix, first_lead
        for column in [mix, first_lead, first_lead + len(compared) - 1, *compared]:
            if not 0 <= column < self.width:
                raise ValueError(f"there is no column {column}")
        for column in compared:
            self.compared.push_back(column)
        for column, weight in enumerate(weights):
            self.weights.push_back(weight)
            if self.weights.back():
                self.weighted.push_back(column)

    def fill(self, array, sizes):
        """Groups are consecutive rows, of these sizes."""
        cdef list keeper = []
        cdef Array rows = borrow(keeper, array, "f4", 2)
        cdef Py_ssize_t size, start = 0
        if keeper[0].readonly:
            raise ValueError("the rows cannot be written to")
        if rows.shape[1] != self.width:
            raise ValueError(f"a row has {self.width} features")
        if sum(sizes) != rows.shape[0] or min(sizes, default=1) < 1:
            raise ValueError("the groups do not add up to the rows")
        for size in sizes:
            self.compare(<float*>rows.data + start * self.width, size)
            start += size

    cdef void compare(self, float* rows, Py_ssize_t size) noexcept nogil:
        cdef Py_ssize_t width = self.width, i, k, leader
        cdef float best, second, value
        for i in range(size):
            value = 0
            for k in self.weighted:
                value += self.weights[k] * rows[i * width + k]
            rows[i * width + self.mix] = value
        for k in range(<Py_ssize_t>self.compared.size()):
            best, second, leader = -INFINITY, -INFINITY, 0
            for i in range(size):
                value = rows[i * width + self.compared[k]]
                if value > best:
                    best, second, leader = value, best, i
                elif value > second:
                    second = value
            for i in range(size):
                value = rows[i * width + self.compared[k]] - (second if i == leader else best)
                rows[i * width + self.first_lead + k] = UNOPPOSED if size == 1 else value
