"""Write each listed word's lemma, cluster and sound, the paradigms, and the regular endings."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from os.path import commonprefix
from pathlib import Path

import numpy

from .._kernel import IN_DICTIONARY, LISTED_WORDS, ZIPF_STEPS
from ..packs.arrays import Arrays, write_arrays
from ..packs.language import Language
from ..packs.lexicon import Lexicon
from ..packs.sounds import sound_hash
from .sources import Sources
from .treebank import Tagged

_LEMMAS = 12_000
_WORDS_WITH_OWN_CLASS = 250
_ENDINGS = 5_000
_WORDS_BY_SOUND = 50_000


def build_morphology(folder: Path, sources: Sources, sentences: list[list[Tagged]], lexicon: Lexicon) -> None:
    words = [word for word, _ in lexicon.automaton.words(LISTED_WORDS)]
    numbers = {word: number for number, word in enumerate(words)}
    tagged = Counter((word.surface.lower(), word.lemma) for sentence in sentences for word in sentence)
    # The tables give a form one lemma, not always its usual one, so the treebank's commonest wins.
    lemma_of = dict(sources.lemmas) | dict(pair for pair, _ in reversed(tagged.most_common()))
    uses = Counter(form for form, _ in tagged.elements())
    pairs = {*sources.lemmas, *(pair for pair, count in tagged.items() if count * 10 >= uses[pair[0]])}
    in_dictionary = (lexicon.attributes[:, 1] & IN_DICTIONARY).tolist()
    paradigms = {
        (numbers[lemma], numbers[member])
        for form, lemma in pairs
        if form != lemma and form in numbers and lemma in numbers and in_dictionary[numbers[form]]
        for member in (form, lemma)
    }
    heads, forms = numpy.array(sorted(paradigms), numpy.int32).reshape(-1, 2).T
    arrays: Arrays = {
        "lemmas": numpy.array(_lemma_numbers(words, lemma_of, lexicon), numpy.uint16),
        "clusters": numpy.array(_cluster_numbers(words, sources.clusters, lexicon), numpy.uint16),
        "head_steps": numpy.diff(heads, prepend=0).astype(numpy.int32),
        "form_steps": forms - heads,
    }
    endings = regular_endings(pair for pair in (*pairs, *sources.inflections) if pair[0] in numbers)
    write_arrays(folder / "morphology.bin.gz", {"endings": endings}, arrays)


def _lemma_numbers(words: list[str], lemma_of: dict[str, str], lexicon: Lexicon) -> list[int]:
    if not lemma_of:
        return [0] * len(words)
    uses: dict[str, float] = defaultdict(float)
    for word, steps in zip(words, lexicon.attributes[:, 0].tolist(), strict=True):
        uses[lemma_of.get(word, word)] += 10 ** (steps / ZIPF_STEPS)
    commonest = sorted(sorted(uses, key=lambda lemma: -uses[lemma])[:_LEMMAS])
    numbers = {lemma: number for number, lemma in enumerate(commonest, 1)}
    return [numbers.get(lemma_of.get(word, word), 0) for word in words]


def _cluster_numbers(words: list[str], clusters: dict[str, int], lexicon: Lexicon) -> list[int]:
    numbers = {cluster: number for number, cluster in enumerate(sorted({0, *clusters.values()}))}
    found = []
    for word, capital_share in zip(words, lexicon.attributes[:, 2].tolist(), strict=True):
        usual = word.capitalize() if capital_share > 127 else word
        found.append(numbers[clusters.get(usual) or clusters.get(word, 0)])
    for rank, number in enumerate(lexicon.by_frequency()[:_WORDS_WITH_OWN_CLASS]):
        found[number] = len(numbers) + rank
    return found


def regular_endings(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Map a form's ending to the lemma endings that it often replaces, both from one shared letter on."""
    counts: Counter[tuple[str, str]] = Counter()
    for form, lemma in pairs:
        shared = len(commonprefix([form, lemma]))
        if shared >= 2 and form != lemma and len(lemma) - shared <= 3 and lemma.isalpha():
            counts[form[shared - 1 :], lemma[shared - 1 :]] += 1
    endings = defaultdict(list)
    for (ending, base), count in sorted(counts.items(), key=lambda item: (-item[1], item[0]))[:_ENDINGS]:
        if count >= 4:
            endings[ending].append(base)
    return {ending: " ".join(bases) for ending, bases in endings.items()}


def build_sounds(folder: Path, language: Language, lexicon: Lexicon) -> None:
    numbers = [number for number in lexicon.by_frequency() if lexicon.attributes[number, 1]][:_WORDS_BY_SOUND]
    keys = [language.sound_key(language.pronounced(lexicon.word(number))) for number in numbers]
    hashes = numpy.array([sound_hash(key) for key in keys], numpy.uint32)
    order = hashes.argsort(kind="stable")
    arrays = {"hashes": hashes[order], "numbers": numpy.array(numbers, numpy.uint32)[order]}
    write_arrays(folder / "sounds.bin.gz", {}, arrays)
