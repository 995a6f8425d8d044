from .features cimport LatticeFeatures
from .structs cimport ContextC, Scored


cdef void find_best_paths(ContextC* context) noexcept nogil
cdef void describe_paths(
    const ContextC* context, Py_ssize_t place, Scored scored, LatticeFeatures* row
) noexcept nogil
