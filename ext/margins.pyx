"""The features that compare a candidate with the others for its word."""

cimport cython
from libc.math cimport INFINITY

cdef float UNOPPOSED = 9.0  # the lead of a lone candidate


@cython.final
cdef class Margins:
    """Writes each row's weighted sum to column `mixed`, then its lead over the best other row of its group.

    The lead in column compared[k] goes to column first_lead + k.
    """

    def __cinit__(
        self, vector[float] weights, Py_ssize_t mixed, vector[int32_t] compared, Py_ssize_t first_lead
    ):
        self.weights, self.width, self.compared = weights, weights.size(), compared
        self.mixed, self.first_lead = mixed, first_lead
        for column in [mixed, first_lead, first_lead + <Py_ssize_t>compared.size() - 1] + list(compared):
            if not 0 <= column < self.width:
                raise ValueError(f"there is no column {column}")
        self.weighted = [column for column in range(self.width) if weights[column]]

    def fill(self, float[:, ::1] rows not None, sizes):
        """Groups are consecutive rows, of these sizes."""
        cdef Py_ssize_t size, start = 0
        if rows.shape[1] != self.width:
            raise ValueError(f"a row has {self.width} features")
        if sum(sizes) != rows.shape[0] or min(sizes, default=1) < 1:
            raise ValueError("the groups do not add up to the rows")
        for size in sizes:
            self.compare(&rows[start, 0], size)
            start += size

    cdef void compare(self, float* rows, Py_ssize_t size) noexcept nogil:
        cdef Py_ssize_t width = self.width, i, k, leader
        cdef float best, second, value
        for i in range(size):
            value = 0
            for k in self.weighted:
                value += self.weights[k] * rows[i * width + k]
            rows[i * width + self.mixed] = value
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
