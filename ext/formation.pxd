from .features cimport FormationFeatures


cpdef FormationFeatures formation(pack, str key) except *
