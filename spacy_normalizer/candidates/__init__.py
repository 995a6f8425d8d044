"""Private: the sources of replacements."""
