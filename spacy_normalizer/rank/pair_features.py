"""The features of a candidate that need no context: how it differs from what was typed."""

from rapidfuzz.distance import JaroWinkler, LCSseq, Postfix, Prefix

from ..cache import Cache
from ..candidates.candidate import SOURCES, Candidate
from ..detect.letters import LetterScore, score_letters
from ..kernel.strings import distance, skeleton
from ..packs.habits import Habits
from ..packs.pack import Pack
from ..text.spelling import unaccented, without_repeats
from ..text.words import Vocabulary

PAIR_FEATURES = (
    "likelihood", "frequency_gain", "source", "distance", "plain_distance", "sound_distance", "length_gain",
    "similarity", "letters_lost", "shared_start", "shared_end", "same_skeleton", "same_but_repeats",
    "same_letters", "accents_gain", "apostrophes_gain", "new_zipf", "new_level", "new_capital_share",
    "new_words", "shortest_part", "replaced_words", "replaced_level", "same_lemma", "pair_count",
    "pair_rate", "times_meant", "letter_gain", "new_letters_worst", "new_times_typed",
    "domain_frequency_gain",
)  # fmt: skip
_SOURCE_NUMBERS = {source: number for number, source in enumerate(SOURCES)}
_FARTHEST = 6


class _Spelling:
    """What the features need to know about one string."""

    __slots__ = ("plain", "sound", "skeleton", "single", "letters", "accents")

    def __init__(self, pack: Pack, key: str) -> None:
        self.plain = unaccented(key).replace("'", "").replace(" ", "")
        self.sound = pack.language.pronounced(key.replace(" ", ""))
        self.skeleton = skeleton(self.plain, pack.language.vowels)
        self.single = without_repeats(self.plain)
        self.letters = score_letters(pack.letters, key)
        self.accents = len(key) - len(key.encode("ascii", "ignore"))


class PairFeatures:
    def __init__(self, vocabulary: Vocabulary, habits: Habits) -> None:
        pack, self._views = vocabulary.pack, vocabulary.views
        self._habits = habits
        self._spellings: Cache[str, _Spelling] = Cache(lambda key: _Spelling(pack, key))

    def letters(self, key: str) -> LetterScore:
        return self._spellings[key].letters

    def of(self, candidate: Candidate) -> tuple[float, ...]:
        habits, words, source, replaced = self._habits, candidate.words, candidate.source, candidate.replaced
        typed, meant = "".join([word.key for word in replaced]), candidate.key
        old, new = self._spellings[typed], self._spellings[meant]
        seen_typed, seen_meant = (
            typed if len(replaced) == 1 else " ".join([word.key for word in replaced]),
            meant,
        )
        if source in ("deletion", "speck"):
            seen_typed, seen_meant = replaced[candidate.before].key, ""
        elif source == "insertion":
            seen_typed, seen_meant = "", words[0].key
        views = self._views
        rarest = words[0] if len(words) == 1 else min(words, key=lambda word: word.zipf)
        return (
            -candidate.cost,
            candidate.prior + candidate.cost,
            _SOURCE_NUMBERS[candidate.origin],
            distance(typed, meant, _FARTHEST),
            distance(old.plain, new.plain, _FARTHEST),
            distance(old.sound, new.sound, _FARTHEST),
            len(meant) - len(typed),
            JaroWinkler.similarity(old.plain, new.plain),
            len(old.single) - LCSseq.similarity(old.single, new.plain),
            Prefix.similarity(typed, meant),
            Postfix.similarity(typed, meant),
            old.skeleton == new.skeleton,
            old.single == new.single,
            sorted(typed) == sorted(meant),
            new.accents - old.accents,
            meant.count("'") - typed.count("'"),
            rarest.zipf,
            rarest.level,
            rarest.capital_share,
            len(words),
            min([len(word.key) for word in words + replaced]),
            len(replaced),
            min([word.level for word in replaced]),
            words[0].lemma == replaced[0].lemma != 0,
            habits.pairs.get(seen_typed, {}).get(seen_meant, 0),
            habits.rate(seen_typed, seen_meant),
            habits.times_meant.get(seen_meant, 0),
            new.letters.total - old.letters.total,
            new.letters.worst,
            habits.times_typed.get(meant, 0),
            sum([views(word)[1][-1] for word in words]) - sum([views(word)[1][-1] for word in replaced]),
        )
