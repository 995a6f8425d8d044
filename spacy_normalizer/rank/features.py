"""One row of numbers for each shortlisted candidate. Models name their columns, so new ones may be added."""

from operator import sub

from ..detect.protection import foreignness
from ..grammar.anchors import AGREEMENT_FEATURES, Anchors
from ..kernel.words import echoes, surroundings
from ..packs.habits import Habits
from ..packs.tags import Tags
from ..text.passage import NEARBY, Passage
from ..text.words import Vocabulary
from .context import Context, Scored
from .pair_features import PAIR_FEATURES, PairFeatures
from .views import VIEW_NAMES, Window

WORD_FEATURES = (
    "length", "level", "zipf", "foreign_zipf", "shape", "capital_share", "letters_mean", "letters_worst",
    "times_typed", "error_rate", "repeats", "initial", "touches_previous", "touches_next", "previous_kind",
    "next_kind", "previous_shape", "next_shape", "previous_zipf", "next_zipf", "previous_level", "next_level",
    "foreign_neighbours", "words_nearby", "stray_share", "accent_share", "capital_share_nearby",
    "sloppy_starts", "rare_share", "previous_times_typed", "next_times_typed", "edited_text_lead",
    "is_governed",
)  # fmt: skip
GAIN_FEATURES = tuple(f"{view}_gain" for view in VIEW_NAMES)
CONTEXT_FEATURES = (
    "odds", "rank", "rivals", "new_repeats", "left_fit", "right_fit", "left_order", "right_order",
    "new_left_fit", "new_right_fit", "new_left_order", "new_right_order", "ending_nearby",
    "new_ending_nearby", "word_nearby",
)  # fmt: skip
TAG_FEATURES = (
    "tag_nearby", "new_tag_nearby", "has_tags", "previous_tag", "tag", "next_tag", "new_tag",
    *AGREEMENT_FEATURES,
)  # fmt: skip
RIVALLED = ("mix", "odds", "likelihood", "lower_gain", "new_zipf", "similarity")
# The mix of the views and the leads over rivals are filled in for whole groups at once.
GROUP_FEATURES = ("mix", *(f"{name}_lead" for name in RIVALLED))
FEATURES = (*WORD_FEATURES, *PAIR_FEATURES, *GAIN_FEATURES, *CONTEXT_FEATURES, *TAG_FEATURES, *GROUP_FEATURES)
COLUMN = {name: column for column, name in enumerate(FEATURES)}

_ECHO = 15
_CLAUSE = 6
_NO_AGREEMENT = [0.0] * len(AGREEMENT_FEATURES)
_NO_TAGS = [0.0] * len(TAG_FEATURES)
_UNFILLED = [0.0] * len(GROUP_FEATURES)


class Featurizer:
    def __init__(self, vocabulary: Vocabulary, habits: Habits, tags: Tags | None, grammar: bool) -> None:
        self._vocabulary, self._habits, self._tags, self._grammar = vocabulary, habits, tags, grammar
        self._pairs = PairFeatures(vocabulary, habits)
        self.letters = self._pairs.letters

    def extend(self, values: list[float], context: Context, place: int, shortlist: list[Scored]) -> None:
        """Append a row for each candidate to `values`."""
        passage, tags = context.passage, self._tags
        words, counts, shared = passage.words, passage.counts, self._of_word(passage, place)
        word = words[place]
        anchors = Anchors(tags, words, place) if tags and self._grammar else None
        # Tense and person tend to hold over a sentence, beyond the reach of any n-gram.
        endings, same_tags, same_words = echoes(words, place, _ECHO, word)
        windows = {}
        for rank, (odds, candidate) in enumerate(shortlist):
            span = place - candidate.before, place + candidate.after
            if span not in windows:
                left, right = context.around(*span)
                window = Window(self._vocabulary, tags, left, right)
                windows[span] = window, left[1], right[0], *window.fits(candidate.replaced)
            window, previous, following, kept_fits, kept_details = windows[span]
            fits, details = window.fits(candidate.words)
            if candidate.features is None:
                candidate.features = self._pairs.of(candidate)
            new = candidate.words[0]
            new_endings, new_tags, _ = echoes(words, place, _ECHO, new)
            values += shared
            values += candidate.features
            values += map(sub, fits, kept_fits)
            values += odds, rank, len(shortlist), min(counts.get(new.key, 0), 5), *kept_details, *details
            values += endings, new_endings, same_words
            if tags:
                values += same_tags, new_tags, 1, previous.tag, word.tag, following.tag, new.tag
                values += anchors.features(new) if anchors else _NO_AGREEMENT
            else:
                values += _NO_TAGS
            values += _UNFILLED

    def _of_word(self, passage: Passage, place: int) -> tuple[float, ...]:
        previous, word, following = passage.words[place - 1 : place + 2]
        letters, key, times_typed = self.letters(word.key), word.key, self._habits.times_typed
        governors = self._vocabulary.pack.language.governors
        # How carefully the text around it is written tells how readily to doubt the word.
        count, strays, accents, capitals, sloppy, rare = surroundings(passage.words, place, NEARBY)
        return (
            len(key),
            word.level,
            word.zipf,
            word.foreign_zipf,
            word.shape,
            word.capital_share,
            letters.mean,
            letters.worst,
            times_typed.get(key, 0),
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
            min(count, 30),
            strays / (count + 4),
            accents / (count + 4),
            capitals / (count + 4),
            min(sloppy, 2),
            rare / (count + 4),
            # How often a word was typed all but names it, so trees can learn about the commonest neighbours.
            times_typed.get(previous.key, 0),
            times_typed.get(following.key, 0),
            # A word that is far rarer in edited text than in the frequency lists is mostly a misspelling.
            self._vocabulary.pack.lower.unigram[key] - word.unigram if word.token == key else -word.zipf,
            bool(governors)
            and any(near.key in governors for near in passage.words[max(0, place - _CLAUSE) : place]),
        )
