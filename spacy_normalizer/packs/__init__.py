"""Private: the format of language packs, and loading them."""
