"""Private: the gate that decides which corrections are applied."""
