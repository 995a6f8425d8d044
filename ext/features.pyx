"""Tells Python the layout of a row, so that the features' names are stated only in features.pxd."""


def layout():
    """Return the structs as nested dictionaries, with each field's column, or list of columns."""
    cdef Row row
    cdef size_t column
    for column in range(sizeof(Row) // sizeof(float)):
        (<float*>&row)[column] = column
    return row
