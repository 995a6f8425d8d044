"""Private: corrections that follow from a convention, and need no ranking."""
