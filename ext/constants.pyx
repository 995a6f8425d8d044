"""Exports the numbers of constants.pxd to Python."""
