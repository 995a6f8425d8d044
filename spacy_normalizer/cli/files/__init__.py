"""Reading files as people save them, and writing them back in the same form."""
