"""What a profile learns from, and how much each kind of text counts."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..evaluation.examples import Example
from .corpus import Unseen
from .error_pairs import Pair

# Right text makes two datasets, one by its known words and one by its unknown ones.
RIGHT, UNFAMILIAR = "right", "unfamiliar"


class Tuning(NamedTuple):
    trees: int = 400
    learning_rate: float = 0.1
    l2: float = 20.0
    # Text that passes for right has errors too: this share of all the errors in the rows is not labelled.
    unlabelled: float = 0.1
    bagging: float = 1.0  # the share of the rows that each tree sees


@dataclass
class TrainingData:
    right_text: list[Unseen]  # for each fold of the models
    styles: dict[str, float]  # the share of each style of careless text
    careless_words: int
    right_words: int = 10_000_000  # at most, of held-out text; and twice as many of unlisted text
    lone_errors: dict[str, int] = field(default_factory=dict)  # how many of each kind
    odd_text: dict[str, int] = field(default_factory=dict)  # the same, of correct text that looks faulty
    coinages: float = 0.0  # the share of longer words to replace by made-up slang, where real text has much
    labelled: dict[str, list[Example]] = field(default_factory=dict)
    # Of RIGHT, UNFAMILIAR and each style, kind and labelled set; 1 if not named. They set the rate of errors.
    weights: dict[str, float] = field(default_factory=dict)
    joined: tuple[int, ...] = (1,)  # so many neighbouring labelled texts are read as one, each count as often
    edited: tuple[str, ...] = ()  # the labelled sets that are single errors cut out of long, right texts
    pairs: list[Pair] = field(default_factory=list)
    mined_pairs: list[Pair] = field(default_factory=list)  # good enough to teach edits, but not whole words
    domain: list[list[Example]] = field(default_factory=list)  # the sets in the pack's domain view
    # For scans: what else each letter is read as, and the facts that packs/old_spellings.py reads.
    misreadings: dict[str, list[str]] = field(default_factory=dict)
    old_spellings: dict[str, Any] = field(default_factory=dict)
    jargon: tuple[float, ...] = (0.01, 0.03, 0.06)  # the shares of coined words in a technical text
    tuning: Tuning = Tuning()
    # A dictionary that knows more words than the lexicon can hold, and so finds the typos of right text.
    accepts: Callable[[str], bool] | None = None
