"""One row of numbers for each shortlisted candidate. Models name their columns, so new ones may be added."""

from itertools import accumulate

from ..detect.protection import foreignness
from ..grammar.anchors import AGREEMENT_FEATURES, Anchors
from ..packs.habits import Habits
from ..packs.tags import Tags
from ..text.casing import LOWER
from ..text.chunks import BOUNDARY, WORD
from ..text.passage import Passage
from ..text.words import Vocabulary, Word
from .context import Context, Scored
from .pair_features import PAIR_FEATURES, PairFeatures
from .views import VIEW_NAMES, Window

WORD_FEATURES = (
    "length", "level", "zipf", "foreign_zipf", "shape", "capital_share", "letters_mean", "letters_worst",
    "times_typed", "error_rate", "repeats", "initial", "touches_previous", "touches_next", "previous_kind",
    "next_kind", "previous_shape", "next_shape", "previous_zipf", "next_zipf", "previous_level", "next_level",
    "foreign_neighbours", "words_nearby", "stray_share", "accent_share", "capital_share_nearby", "sloppy_starts", "rare_share",
    "rivals",
)  # fmt: skip
GAIN_FEATURES = tuple(f"{view}_gain" for view in VIEW_NAMES)
CONTEXT_FEATURES = (
    "odds", "rank", "new_repeats", "left_fit", "right_fit", "left_order", "right_order", "new_left_fit",
    "new_right_fit", "new_left_order", "new_right_order", "ending_nearby", "new_ending_nearby", "previous_times_typed", "next_times_typed", "word_nearby",
)  # fmt: skip
TAG_FEATURES = (
    "tag_nearby",
    "new_tag_nearby",
    "has_tags",
    "previous_tag",
    "tag",
    "next_tag",
    "new_tag",
    *AGREEMENT_FEATURES,
)
RIVALLED = ("mix", "odds", "likelihood", "lower_gain", "new_zipf", "similarity")
# The mix of the views and the leads over rivals are filled in for whole groups at once.
GROUP_FEATURES = ("mix", *(f"{name}_lead" for name in RIVALLED))
FEATURES = (*WORD_FEATURES, *PAIR_FEATURES, *GAIN_FEATURES, *CONTEXT_FEATURES, *TAG_FEATURES, *GROUP_FEATURES)
COLUMN = {name: column for column, name in enumerate(FEATURES)}

_NEARBY = 40
_ECHO = 15
_NO_AGREEMENT = [0.0] * len(AGREEMENT_FEATURES)
_NO_TAGS = [0.0] * len(TAG_FEATURES)
_UNFILLED = [0.0] * len(GROUP_FEATURES)


class Surroundings:
    """How carefully the text near a word is written, which tells how readily to doubt the word."""

    def __init__(self, passage: Passage) -> None:
        words = passage.words
        self._size = len(words)
        self._words = [0, *accumulate([word.kind == WORD for word in words])]
        self._strays = [0, *accumulate([word.is_stray for word in words])]
        self._accents = [0, *accumulate([word.kind == WORD and not word.key.isascii() for word in words])]
        self._capitals = [0, *accumulate([word.shape != LOWER for word in words])]
        # A sentence that begins in lower case, or a lower-case word that always has a capital.
        sloppy = [
            word.shape == LOWER
            and word.kind == WORD
            and (before.kind == BOUNDARY or word.capital_share > 0.95)
            for before, word in zip([words[0], *words], words, strict=False)
        ]
        self._rare = [0, *accumulate([word.zipf < 4 for word in words])]
        self._sloppy = [0, *accumulate(sloppy)]

    def features(self, place: int, word: Word) -> tuple[float, ...]:
        start, end = max(0, place - _NEARBY), min(self._size, place + _NEARBY + 1)
        count = self._words[end] - self._words[start]
        return (
            min(count, 30),
            (self._strays[end] - self._strays[start] - word.is_stray) / (count + 4),
            (self._accents[end] - self._accents[start] - (not word.key.isascii())) / (count + 4),
            (self._capitals[end] - self._capitals[start]) / (count + 4),
            min(self._sloppy[end] - self._sloppy[start], 2),
            (self._rare[end] - self._rare[start] - (word.zipf < 4)) / (count + 4),
        )


class Featurizer:
    def __init__(self, vocabulary: Vocabulary, habits: Habits, tags: Tags | None, grammar: bool) -> None:
        self._vocabulary, self._habits, self._tags, self._grammar = vocabulary, habits, tags, grammar
        self._pairs = PairFeatures(vocabulary, habits)
        self.letters = self._pairs.letters

    def extend(
        self,
        values: list[float],
        context: Context,
        surroundings: Surroundings,
        place: int,
        shortlist: list[Scored],
    ) -> None:
        """Append a row for each candidate to `values`."""
        passage, tags = context.passage, self._tags
        word, counts = passage.words[place], passage.counts
        shared = self._of_word(passage, surroundings, place, len(shortlist))
        anchors = Anchors(tags, passage.words, place) if tags and self._grammar else None
        # Tense and person tend to hold over a sentence, beyond the reach of any n-gram.
        near = passage.words[max(0, place - _ECHO) : place] + passage.words[place + 1 : place + _ECHO + 1]
        endings = [other.key[-1] for other in near if len(other.key) > 2]
        near_tags = [tags.likeliest[other.reading] for other in near] if tags else []
        # How often a word was typed all but names it, so the trees can learn about the commonest neighbours.
        times_typed = self._habits.times_typed
        familiarity = [times_typed.get(passage.words[place + step].key, 0) for step in (-1, 1)]
        familiarity.append(sum([other.key == word.key for other in near]))
        windows = {}
        for rank, (odds, candidate) in enumerate(shortlist):
            first, last = place - candidate.before, place + candidate.after
            replaced = passage.words[first : last + 1]
            if (first, last) not in windows:
                left, right = context.around(first, last)
                window = Window(self._vocabulary, tags, left, right)
                windows[first, last] = window, left[1], right[0], *window.fits(replaced)
            window, previous, following, kept_fits, kept_details = windows[first, last]
            fits, details = window.fits(candidate.words)
            if candidate.features is None:
                candidate.features = self._pairs.of(candidate)
            values += shared
            values += candidate.features
            values += [new - old for new, old in zip(fits, kept_fits, strict=True)]
            values += odds, rank, min(counts.get(candidate.words[0].key, 0), 5), *kept_details, *details
            new = candidate.words[0]
            values += endings.count(word.key[-1]), endings.count(new.key[-1]), *familiarity
            if tags:
                tag = tags.likeliest
                values += near_tags.count(tag[word.reading]), near_tags.count(tag[new.reading]), 1
                values += tag[previous.reading], tag[word.reading], tag[following.reading], tag[new.reading]
                values += anchors.features(new) if anchors else _NO_AGREEMENT
            else:
                values += _NO_TAGS
            values += _UNFILLED

    def _of_word(
        self, passage: Passage, surroundings: Surroundings, place: int, rivals: int
    ) -> tuple[float, ...]:
        previous, word, following = passage.words[place - 1 : place + 2]
        letters, key = self.letters(word.key), word.key
        return (
            len(key),
            word.level,
            word.zipf,
            word.foreign_zipf,
            word.shape,
            word.capital_share,
            letters.mean,
            letters.worst,
            self._habits.times_typed.get(key, 0),
            self._habits.rate(key),
            min(passage.counts.get(key, 0), 3) if word.zipf < 4 else 0,
            passage.is_initial(place),
            passage.is_glued(place) * (1 + (previous.key == "-")),
            passage.is_glued(place + 1) * (1 + (following.key == "-") + 2 * (following.key == ".")),
            previous.kind,
            following.kind,
            previous.shape,
            following.shape,
            previous.zipf,
            following.zipf,
            previous.level,
            following.level,
            max(foreignness(previous), foreignness(following)),
            *surroundings.features(place, word),
            rivals,
        )
