"""What a pack knows about one written word, looked up once and cached."""

from collections.abc import Iterable

from ..kernel.cache import Cache
from ..kernel.words import Word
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
_RECURRING_ZIPF = 3.8
_RAREST_ZIPF = -3.0


def _new_word(written: str, kind: int) -> Word:
    surface = composed(written)
    key = surface.lower()
    return Word(surface, key, kind, LOWER if key == surface else shape_of(surface), LISTED)


class Vocabulary:
    """Makes Words from a pack and the user's own words."""

    def __init__(self, pack: Pack, own_words: Iterable[str] = ()) -> None:
        self.pack = pack
        self.own = {key_of(part): composed(part) for word in own_words for part in _parts(word)}
        self.words: Cache[str, Word] = Cache(self._look_up)
        self.sketches: Cache[str, tuple[tuple[str, ...], float, float]] = Cache(self._sketch)
        self._others: Cache[tuple[str, int], Word] = Cache(lambda piece: self._other(*piece))
        self.boundary = (self._other(END, BOUNDARY), self._other(START, BOUNDARY))

    def get(self, surface: str, kind: int) -> Word:
        return self.words[surface] if kind == WORD else self._others[surface, kind]

    def usual_form(self, key: str) -> str:
        return self.own.get(key) or self.pack.lexicon.usual_form(key)

    def views(self, word: Word) -> tuple[tuple[str, ...], tuple[float, ...]]:
        """Return the word's token in each view and their log probabilities. Few words need them."""
        if word.views is None:
            pack, fallback = self.pack, stand_in(word.key, word.kind, word.shape)
            wanted = [word.token] * len(pack.views)
            if word.kind == WORD:
                cluster = pack.morphology.clusters[word.number] if word.number >= 0 else 0
                is_name = word.shape != LOWER and (word.number < 0 or word.capital_share > 0.5)
                wanted = view_tokens(word.surface, word.key, word.lemma, cluster, is_name)
            tokens, unigrams = [word.token], [word.unigram]
            for view, token in zip(pack.views[1:], wanted[1:], strict=True):
                unigram = view.unigram_if_listed[token] if view else 0.0
                if view and unigram is None:
                    token, unigram = fallback, view.unigram[fallback]
                tokens.append(token)
                unigrams.append(unigram or 0.0)
            word.views = tuple(tokens), tuple(unigrams)
        return word.views

    def _other(self, surface: str, kind: int) -> Word:
        word, pack = _new_word(surface, kind), self.pack
        fallback = stand_in(word.key, kind, word.shape)
        # Control characters and lone surrogates cannot be handed to KenLM.
        is_own_token = (
            kind == BOUNDARY or kind == MARK and word.key.isprintable() and word.key in pack.lower.model
        )
        word.token = word.key if is_own_token else fallback
        word.unigram = pack.lower.unigram[word.token]
        word.zipf = ZIPF_OFFSET + word.unigram
        if tags := pack.tags:
            word.reading = tags.of_token(START if kind == BOUNDARY else word.token, fallback)
            word.tag = tags.likeliest[word.reading]
        return word

    def _look_up(self, surface: str) -> Word:
        word = _new_word(surface, WORD)
        pack, key = self.pack, word.key
        if not key.isascii() and any(map(str.isalpha, set(key) - pack.lexicon.alphabet)):
            return self._other(surface, PROTECTED)
        self._set_level(word)
        if key in pack.lower.model:
            # A Kneser-Ney unigram counts contexts, not uses, so it is no measure of frequency.
            word.unigram = word.zipf - ZIPF_OFFSET
        else:
            word.token = stand_in(key, WORD, word.shape)
            word.unigram = pack.lower.unigram[word.token]
        if word.number >= 0:
            word.lemma = pack.morphology.lemmas[word.number]
        if tags := pack.tags:
            word.reading = (
                tags.of_listed(word.number) if word.number >= 0 else tags.guess(key, word.shape != LOWER)
            )
            word.tag = tags.likeliest[word.reading]
        return word

    def _sketch(self, keys: str) -> tuple[tuple[str, ...], float, float]:
        """Return words' lower-case tokens, what to add to their score, and the words' log frequency."""
        pack = self.pack
        if keys not in self.own and (found := pack.lexicon.listing(keys)):
            frequency = found.zipf - ZIPF_OFFSET
            if keys in pack.lower.model:
                return (keys,), 0.0, frequency
            if found.capital_share < 0.5:
                token = stand_in(keys, WORD, LOWER)
                return (token,), frequency - pack.lower.unigram[token], frequency
        words = [self.words[self.usual_form(key)] for key in keys.split(" ")]
        frequency = sum([word.zipf - ZIPF_OFFSET for word in words])
        return (
            tuple([word.token for word in words]),
            frequency - sum([word.unigram for word in words]),
            frequency,
        )

    def _set_level(self, word: Word) -> None:
        lexicon, key = self.pack.lexicon, word.key
        word.foreign_zipf = lexicon.zipf_in(sections.FOREIGN, key) or 0.0
        if listing := lexicon.listing(key):
            word.number, word.zipf, flags = listing.number, listing.zipf, listing.flags
            word.capital_share, word.upper_share = listing.capital_share, listing.upper_share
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
        # The dictionary has refused every seen string, whatever parts it may seem to have.
        if (zipf := lexicon.zipf_in(sections.SEEN, key)) is not None:
            return SEEN, zipf
        if (zipf := lexicon.zipf_as_compound(key)) is not None:
            return COMPOUND, max(zipf, _RAREST_ZIPF)
        spelt = self.pack.letters.model.score(" ".join(key))
        return UNKNOWN, min(1.0, max(_RAREST_ZIPF, 4 + spelt / 2))

    def _inflects_own_word(self, key: str) -> bool:
        cuts = (cut for cut in range(2, len(key)) if key[:cut] in self.own)
        if any(self.pack.lexicon.automaton.find(sections.ENDINGS, key[cut:]) for cut in cuts):
            return True
        return any(lemma in self.own for lemma in self.pack.morphology.possible_lemmas(key))


class TrustingVocabulary(Vocabulary):
    """Takes every word for a listed one, as befits the words that a document keeps using."""

    def _set_level(self, word: Word) -> None:
        super()._set_level(word)
        word.level, word.zipf, word.is_stray = max(word.level, LISTED), max(word.zipf, _RECURRING_ZIPF), False


def _parts(own_word: str) -> list[str]:
    """Cut a phrase or hyphenated term as a text would be cut."""
    return [
        part.strip(".,") for part in own_word.replace("-", " ").replace("/", " ").split() if part.strip(".,")
    ]
