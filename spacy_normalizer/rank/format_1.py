"""What older rankers need. The features that only they name are in ext/features/retired_features.pyx."""

import re

# Their headers do not list the sources that they were fitted with.
SOURCES = (
    "edit", "keyboard", "accent", "apostrophe", "skeleton", "sound", "confusion", "split", "join",
    "own_word", "document", "stretch", "laughter", "slang", "abbreviation", "scan", "hyphenation",
    "inflection", "word_class", "insertion", "deletion", "contraction", "speck", "agreement",
)  # fmt: skip
_RENAMED_FEATURES = {"stray_share": "non_word_share", "strangers_beside": "foreign_words_beside"}
# Every ranker named these, though only that of `learner` was given them.
_OF_AGREEMENT = re.compile(
    r"(?:agrees|agreement_gain)_\w+|subject_distance|changed_features|phrase_clashes(?:_gain)?|gender_nearby"
    r"|new_gender|new_number|(?:\w+_)?role"
)


def current_name(feature: str) -> str:
    return "zero" if _OF_AGREEMENT.fullmatch(feature) else _RENAMED_FEATURES.get(feature, feature)
