"""Private: words from text, casing, and applying edits."""
