"""Build the table by which all packs recognise text in another language."""

from pathlib import Path

import numpy
import wordfreq

from ..packs.arrays import write_arrays
from ..packs.lexicon import Lexicon
from ..packs.other_languages import FILE, STEPS, checksum

# Those of wordfreq that are written in the Latin script. Text in another script is told by its letters.
_LANGUAGES = "ca cs da de en es fi fil fr hu id is it lt lv nb nl pl pt ro sh sk sl sv tr vi".split()
_WORDS, _COMMONEST = 5000, 50


def build_other_languages(packs: Path) -> None:
    """A built-in pack's lexicon serves for a language that wordfreq lacks."""
    lists = {
        lang: {word: wordfreq.zipf_frequency(word, lang) for word in _commonest(lang)} for lang in _LANGUAGES
    }
    for path in sorted(packs.glob("*/lexicon.bin")):
        if path.parent.name not in lists:
            lexicon = Lexicon(path)
            words = [word for word in map(lexicon.word, lexicon.by_frequency()[:_WORDS]) if word.isalpha()]
            lists[path.parent.name] = {word: one.zipf for word in words if (one := lexicon.listing(word))}
    checksums = sorted({checksum(word) for words in lists.values() for word in words})
    rows = {value: row for row, value in enumerate(checksums)}
    zipfs = numpy.zeros((len(rows), len(lists)), numpy.uint8)
    for column, frequencies in enumerate(lists.values()):
        for word, zipf in frequencies.items():
            zipfs[rows[checksum(word)], column] = round(zipf * STEPS)
    commonest = {
        lang: {word: round(zipf, 1) for word, zipf in list(frequencies.items())[:_COMMONEST]}
        for lang, frequencies in lists.items()
    }
    header = {"format": 1, "commonest": commonest}
    write_arrays(packs / FILE, header, {"checksums": numpy.array(checksums, numpy.uint32), "zipfs": zipfs})


def _commonest(lang: str) -> list[str]:
    return [word for word in wordfreq.top_n_list(lang, _WORDS, "small") if word.replace("'", "").isalpha()]
