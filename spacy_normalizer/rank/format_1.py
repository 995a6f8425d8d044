"""What older rankers need. The features that only they name are in ext/retired_features.pyx."""

# Their headers do not list the sources that they were fitted with.
SOURCES = (
    "edit", "keyboard", "accent", "apostrophe", "skeleton", "sound", "confusion", "split", "join",
    "own_word", "document", "stretch", "laughter", "slang", "abbreviation", "scan", "hyphenation",
    "inflection", "word_class", "insertion", "deletion", "contraction", "speck", "agreement",
)  # fmt: skip
RENAMED_FEATURES = {"stray_share": "non_word_share", "strangers_beside": "foreign_words_beside"}
