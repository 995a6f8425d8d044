"""Decide which strings are words. Dictionaries, term lists and edited texts attest one; counts never do."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy

from .._kernel import (
    ALWAYS_RIGHT,
    IN_DICTIONARY,
    IN_DICTIONARY_AS_NAME,
    IN_RARE_WORDS,
    ZIPF_OFFSET,
    Automaton,
    Builder,
    EditCosts,
    search,
)
from ..packs.language import Language
from .sources import Sources
from .word_counts import WordCount

_NEVER_SEEN = WordCount()
_SEVERAL = 2
# Editors miss the same misspellings. A word this much rarer (in Zipf units) than one that sounds the
# same, or than one a single edit away, needs many witnesses.
_SOUND_ALIKE_LEAD, _ONE_EDIT_LEAD = 0.7, 2.0
_MANY = 9
_OBSCURE_LEAD = 3.0


class Entry(NamedTuple):
    """A word to be listed; a kernel Listing is the same, read back."""

    zipf: float
    flags: int
    capital_share: float
    upper_share: float


class Attested(NamedTuple):
    flags: dict[str, int]  # which word lists have each string
    listed: dict[str, Entry]
    misspelt: dict[str, float]  # as the lexicon's section of that name


def attest(sources: Sources, zipfs: dict[str, float], counts: dict[str, WordCount]) -> Attested:
    flags = _flags(sources, zipfs, counts)
    language, misspelt = Language(sources.language), {}
    # Term lists are picked from text, and hold a few of its misspellings.
    terms = [word for word in sources.terms - sources.rare_words if flags.get(word) == IN_RARE_WORDS]
    in_dictionary = [word for word, flag in flags.items() if flag & IN_DICTIONARY and zipfs[word] > 2]
    flags |= dict.fromkeys(_sound_alike_slips(terms, in_dictionary, zipfs, language), 0)
    for word in sorted(sources.misspellings):
        flag = flags.get(word, 0)
        is_in_use = flag & IN_DICTIONARY and counts.get(word, _NEVER_SEEN).lower_witnesses >= _SEVERAL
        if not is_in_use and not flag & ALWAYS_RIGHT and word not in sources.terms:
            misspelt[word], flags[word] = float(bool(flag)), 0
    wanted = {word: zipf for word, zipf in zipfs.items() if word not in misspelt}
    listed = _choose_listed(sources, language, wanted, flags, counts)
    # The largest word lists have dead words, which today are only ever slips for living ones.
    obscure = [
        word
        for word in sources.rare_words - sources.terms - listed.keys()
        if flags.get(word) == IN_RARE_WORDS and not counts.get(word, _NEVER_SEEN).lower_witnesses
    ]
    if sources.frequencies:  # a user's own list is always believed
        flags |= dict.fromkeys(_one_edit_slips(obscure, in_dictionary, zipfs, _OBSCURE_LEAD), 0)
    return Attested(flags, listed, misspelt)


def _flags(sources: Sources, zipfs: dict[str, float], counts: dict[str, WordCount]) -> dict[str, int]:
    accepts = sources.accepts or (
        lambda word: counts.get(word, _NEVER_SEEN).lowers >= 5 and word not in slips
    )
    slips = set() if sources.accepts else _one_edit_slips(zipfs, zipfs, zipfs, lead=2.5)
    flags = {}
    for word in zipfs:
        flag = 0
        if accepts(word):
            flag = IN_DICTIONARY
        elif accepts(word.capitalize()) or len(word) < 7 and accepts(word.upper()):
            flag = IN_DICTIONARY_AS_NAME
        is_rare_word = word in sources.terms or word in sources.rare_words and word not in sources.typos
        flags[word] = flag | IN_RARE_WORDS * is_rare_word | ALWAYS_RIGHT * (word in sources.always_right)
    return flags


def _choose_listed(
    sources: Sources,
    language: Language,
    zipfs: dict[str, float],
    flags: dict[str, int],
    counts: dict[str, WordCount],
) -> dict[str, Entry]:
    listed, doubtful = {}, []
    for word, zipf in zipfs.items():
        count, flag = counts.get(word, _NEVER_SEEN), flags[word]
        is_frequent = zipf >= sources.sizes.least_zipf
        if flag and (is_frequent or count.uses >= 2) or flag & ALWAYS_RIGHT:
            pass
        elif flag or not count.witnesses or count.witnesses + (word in sources.entries) < _SEVERAL:
            continue
        elif count.lowers * 2 < count.uses:
            if not is_frequent:  # a rare name is left alone anyway
                continue
        elif count.lower_witnesses < _MANY:
            if word in sources.typos:
                continue
            doubtful.append(word)
        # One imagined use, in the case that the dictionary or the other uses suggest.
        capital = not flag & IN_DICTIONARY and (
            bool(flag & IN_DICTIONARY_AS_NAME) or count.lowers < count.uses / 2
        )
        shares = (count.capitals + capital) / (count.inside + 1), count.uppers / (count.inside + 0.3)
        listed[word] = Entry(zipf, flag, *shares)
    trusted = [word for word in listed if flags[word]]
    slips = _one_edit_slips(doubtful, trusted, zipfs, _ONE_EDIT_LEAD)
    slips |= _sound_alike_slips(doubtful, trusted, zipfs, language)
    return {word: entry for word, entry in listed.items() if word not in slips}


def _one_edit_slips(
    doubtful: Iterable[str], trusted: Iterable[str], zipfs: dict[str, float], lead: float
) -> set[str]:
    alphabet = "".join(sorted(set("".join(zipfs))))
    builder = Builder(alphabet)
    root = builder.add((word, ZIPF_OFFSET - zipfs[word]) for word in sorted(trusted))
    automaton = Automaton(
        numpy.frombuffer(builder.to_bytes(), numpy.uint64), alphabet, [(root, True, True, 0)]
    )
    edits = EditCosts(automaton, 1, 1, 1, 1)
    return {
        word
        for word in doubtful
        if search(edits, word, 1, 1, 1, 1, bound=1 + ZIPF_OFFSET - zipfs[word] - lead)
    }


def _sound_alike_slips(
    doubtful: Iterable[str], trusted: Iterable[str], zipfs: dict[str, float], language: Language
) -> set[str]:
    commonest = {language.pronounced(word): zipfs[word] for word in sorted(trusted, key=zipfs.__getitem__)}
    return {
        word
        for word in doubtful
        if commonest.get(language.pronounced(word), -ZIPF_OFFSET) >= zipfs[word] + _SOUND_ALIKE_LEAD
    }
