"""Word documents, which need the `docx` extra: the archive, its text, and changes to that text."""
