"""What rules know of a word in its clause: its likeliest tag."""

from .._kernel import Passage

VERBS = ("VERB", "AUX")


def features_of(passage: Passage, place: int) -> dict[str, str]:
    features: dict[str, str] = passage.vocabulary.pack.tags.features[passage[place].tag]
    return features
