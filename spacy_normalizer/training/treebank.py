"""Read CoNLL-U files as sentences of whole words, with tags rich in gender, number and case."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..text.files import read_lines
from ..text.spelling import composed

MOST_TAGS = 130
# Where a tag is too rare, its features are given up from the end.
_FEATURES = ("Case", "VerbForm", "Number", "Gender", "Person", "PronType", "Poss", "Degree", "Mood", "Tense")
# What the positions of an EAGLES tag mean, by its first letter.
_EAGLES_POSITIONS = {
    "a": {3: "Gender", 4: "Number"},
    "d": {1: "PronType", 3: "Gender", 4: "Number"},
    "n": {2: "Gender", 3: "Number"},
    "p": {1: "PronType", 2: "Person", 3: "Gender", 4: "Number"},
    "s": {3: "Gender", 4: "Number"},
    "v": {2: "VerbForm", 3: "Tense", 4: "Person", 5: "Number", 6: "Gender"},
}
_EAGLES_VALUES = {
    "Gender": {"m": "Masc", "f": "Fem"},
    "Number": {"s": "Sing", "p": "Plur"},
    "Tense": {"p": "Pres", "i": "Imp", "s": "Past", "f": "Fut", "c": "Cnd"},
    "Person": {"1": "1", "2": "2", "3": "3"},
    "VerbForm": {"i": "Fin", "s": "Sub", "m": "Imp", "n": "Inf", "g": "Ger", "p": "Part"},
    "PronType": {"a": "Art", "d": "Dem", "i": "Ind", "p": "Prs", "r": "Rel", "t": "Int", "n": "Num"},
}


class Tagged(NamedTuple):
    surface: str
    lemma: str
    tag: str


def read_treebanks(paths: Iterable[Path]) -> list[list[Tagged]]:
    sentences = _split_multiwords([sentence for path in paths for sentence in _sentences(path)])
    coarser = _coarsen(Counter(word.tag for sentence in sentences for word in sentence))
    return [[word._replace(tag=coarser[word.tag]) for word in sentence] for sentence in sentences]


def _sentences(path: Path) -> Iterator[list[Tagged]]:
    sentence: list[Tagged] = []
    contraction, last_part, parts = "", "", list[list[str]]()
    for number, line in enumerate([*read_lines(path), ""], 1):
        fields = line.split("\t")
        if not line.strip():
            if sentence:
                yield sentence
            sentence = []
        elif line.startswith("#"):
            continue
        elif len(fields) != 10:
            raise ValueError(f"{path}:{number}: a CoNLL-U line has 10 columns, not {len(fields)}")
        elif "-" in fields[0]:
            contraction, last_part, parts = composed(fields[1]), fields[0].split("-")[1], []
        elif contraction:
            parts.append(fields)
            if fields[0] == last_part:
                tag = "+".join(part[3] for part in parts) + "".join(_tag(parts[0]).partition("|")[1:])
                sentence.append(Tagged(contraction, contraction.lower(), tag))
                contraction = ""
        elif "." not in fields[0] and fields[1] != "_":
            sentence.append(Tagged(composed(fields[1]), fields[2].lower(), _tag(fields)))


def _tag(fields: list[str]) -> str:
    if fields[3] == "PUNCT":
        return f"PUNCT|Form={fields[1]}" if fields[1] in tuple(',.-("?¿:') else "PUNCT"
    features = dict(part.split("=", 1) for part in fields[5].split("|") if "=" in part)
    if not features and fields[4].islower():
        for position, name in _EAGLES_POSITIONS.get(fields[4][0], {}).items():
            if value := _EAGLES_VALUES[name].get(fields[4][position : position + 1]):
                features[name] = value
    return "|".join([fields[3], *(f"{name}={features[name]}" for name in _FEATURES if name in features)])


def _split_multiwords(sentences: list[list[Tagged]]) -> list[list[Tagged]]:
    """Give each part of a word joined with "_" the tag that it mostly has alone."""
    alone: dict[str, Counter[Tagged]] = defaultdict(Counter)
    for word in (word for sentence in sentences for word in sentence):
        alone[word.surface.lower()][word] += 1

    def parts(word: Tagged) -> Iterator[Tagged]:
        for part in filter(None, word.surface.split("_")):
            if part == word.surface:
                yield word
            elif part.lower() in alone and (part.islower() or word.tag != "PROPN"):
                yield alone[part.lower()].most_common(1)[0][0]._replace(surface=part)
            else:
                yield Tagged(part, part.lower(), "PROPN" if part[0].isupper() else "X")

    return [[part for word in sentence for part in parts(word)] for sentence in sentences]


def _coarsen(counts: Counter[str]) -> dict[str, str]:
    """Map each tag to one of at most MOST_TAGS, by dropping features from the rarest."""
    coarser = {tag: tag for tag in counts}
    while len(counts) > MOST_TAGS:
        rarest = min(
            (tag for tag in counts if tag != "X"),
            key=lambda tag: (counts[tag] * (1 if "|" in tag else 20), tag),
        )
        merged = rarest.rpartition("|")[0] or "X"
        counts[merged] += counts.pop(rarest)
        coarser = {tag: merged if current == rarest else current for tag, current in coarser.items()}
    return coarser
