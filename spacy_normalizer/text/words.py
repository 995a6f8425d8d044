"""What a pack knows about one written word, looked up once and cached."""

from collections.abc import Iterable

from ..cache import Cache
from ..packs import lexicon as sections
from ..packs.lexicon import ZIPF_OFFSET
from ..packs.ngrams import END, START, stand_in, view_tokens
from ..packs.pack import Pack
from .casing import LOWER, shape_of
from .chunks import BOUNDARY, MARK, PROTECTED, WORD
from .spelling import composed, key_of

# How well a word is known, from not at all to the user's own and others that are never doubted.
UNKNOWN, SEEN, COMPOUND, ATTESTED, FORM, LISTED, OWN = range(7)

_OWN_WORD_ZIPF = 4.8
_RAREST_ZIPF = -3.0


class Word:
    """A word, number, mark or sentence boundary, apart from any place in a text."""

    __slots__ = (
        "surface", "key", "kind", "shape", "level", "number", "zipf", "capital_share", "upper_share",
        "foreign_zipf", "tokens", "unigrams", "token", "unigram", "reading", "lemma", "is_stray",
    )  # fmt: skip

    def __init__(self, surface: str, kind: int) -> None:
        self.surface = composed(surface)
        self.key = self.surface.lower()
        self.kind = kind
        self.shape = shape_of(self.surface)
        self.level = LISTED
        self.number = -1
        self.zipf = 0.0
        self.capital_share = self.upper_share = 0.0
        self.foreign_zipf = 0.0
        # Its token in each n-gram view, and their log probabilities; `token` and `unigram` are the first.
        self.tokens: tuple[str, ...] = ()
        self.unigrams: tuple[float, ...] = ()
        self.token = ""
        self.unigram = 0.0
        self.reading = 0
        self.lemma = 0
        self.is_stray = False  # in lower case and in no word list: most likely an error


class Vocabulary:
    """Makes Words from a pack and the user's own words."""

    def __init__(self, pack: Pack, own_words: Iterable[str] = ()) -> None:
        self.pack = pack
        self.own = {key_of(part): composed(part) for word in own_words for part in _parts(word)}
        self.words: Cache[str, Word] = Cache(lambda surface: self._look_up(surface, WORD))
        self._others: Cache[tuple[str, int], Word] = Cache(lambda piece: self._look_up(*piece))
        self.boundary = (self._boundary(END), self._boundary(START))

    def get(self, surface: str, kind: int) -> Word:
        return self.words[surface] if kind == WORD else self._others[surface, kind]

    def usual_form(self, key: str) -> str:
        return self.own.get(key) or self.pack.lexicon.usual_form(key)

    def _boundary(self, token: str) -> Word:
        word = Word(token, BOUNDARY)
        self._set_tokens(word, [token] * len(self.pack.views), token)
        word.zipf = ZIPF_OFFSET + word.unigram
        word.reading = self.pack.tags.of_token(START, START) if self.pack.tags else 0
        return word

    def _look_up(self, surface: str, kind: int) -> Word:
        word = Word(surface, kind)
        pack, key = self.pack, word.key
        if kind == WORD and not pack.lexicon.alphabet.issuperset(filter(str.isalpha, key)):
            kind = word.kind = PROTECTED
        fallback = stand_in(key, kind, word.shape)
        if kind != WORD:
            # Control characters and lone surrogates cannot be handed to KenLM.
            token = key if kind == MARK and key.isprintable() and " " not in key else fallback
            self._set_tokens(word, [token] * len(pack.views), fallback)
            word.zipf = ZIPF_OFFSET + word.unigram
            word.reading = pack.tags.of_token(token, fallback) if pack.tags else 0
            return word
        self._set_level(word)
        cluster = 0
        if word.number >= 0:
            word.lemma, cluster = pack.morphology.lemmas[word.number], pack.morphology.clusters[word.number]
        is_name = word.shape != LOWER and (word.number < 0 or word.capital_share > 0.5)
        self._set_tokens(word, view_tokens(word.surface, key, word.lemma, cluster, is_name), fallback)
        if word.token == key:
            # A Kneser-Ney unigram counts contexts, not uses, so it is no measure of frequency.
            word.unigram = word.zipf - ZIPF_OFFSET
        if pack.tags:
            listed = word.number >= 0
            word.reading = (
                pack.tags.of_listed(word.number) if listed else pack.tags.guess(key, word.shape != LOWER)
            )
        return word

    def _set_tokens(self, word: Word, wanted: list[str], fallback: str) -> None:
        tokens, unigrams = [], []
        for view, token in zip(self.pack.views, wanted, strict=True):
            if view is not None and token not in view.model:
                token = fallback
            tokens.append(token)
            unigrams.append(0.0 if view is None else view.unigram[token])
        word.tokens, word.unigrams = tuple(tokens), tuple(unigrams)
        word.token, word.unigram = tokens[0], unigrams[0]

    def _set_level(self, word: Word) -> None:
        lexicon, key = self.pack.lexicon, word.key
        word.foreign_zipf = lexicon.zipf_in(sections.FOREIGN, key) or 0.0
        if listing := lexicon.listing(key):
            word.number, word.zipf, flags, word.capital_share, word.upper_share = listing
            as_name = flags & sections.IN_DICTIONARY_AS_NAME and word.shape != LOWER
            if flags & sections.ALWAYS_RIGHT:
                word.level = OWN
            elif flags & sections.IN_DICTIONARY or as_name:
                word.level = LISTED
            elif flags & sections.IN_RARE_WORDS:
                word.level = FORM
            else:
                word.level = (
                    SEEN if word.shape == LOWER and word.capital_share > 0.9 and not flags else ATTESTED
                )
        else:
            word.level, word.zipf = self._rate_unlisted(key)
        if self.own and (key in self.own or word.level < FORM and self._inflects_own_word(key)):
            word.level, word.zipf = OWN, max(word.zipf, _OWN_WORD_ZIPF)
        word.is_stray = word.level <= SEEN and word.shape == LOWER

    def _rate_unlisted(self, key: str) -> tuple[int, float]:
        lexicon = self.pack.lexicon
        if (zipf := lexicon.zipf_in(sections.FORMS, key)) is not None:
            return FORM, zipf
        seen, compound = lexicon.zipf_in(sections.SEEN, key), lexicon.zipf_as_compound(key)
        if compound is not None:
            return COMPOUND, max(compound, seen or _RAREST_ZIPF)
        if seen is not None:
            return SEEN, seen
        spelt = self.pack.letters.model.score(" ".join(key))
        return UNKNOWN, min(1.0, max(_RAREST_ZIPF, 4 + spelt / 2))

    def _inflects_own_word(self, key: str) -> bool:
        return any(lemma in self.own for lemma in self.pack.morphology.possible_lemmas(key))


def _parts(own_word: str) -> list[str]:
    """Cut a phrase or hyphenated term as a text would be cut."""
    return [
        part.strip(".,") for part in own_word.replace("-", " ").replace("/", " ").split() if part.strip(".,")
    ]
