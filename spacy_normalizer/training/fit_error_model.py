"""Learn what edits cost from real errors (Brill and Moore), on top of what a language's facts suggest."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from math import log10, sqrt
from typing import Any

from rapidfuzz.distance import Levenshtein

from .._kernel import unaccented
from ..limits import LONGEST_WORD
from ..packs.error_model import GAP
from ..packs.language import Language
from ..profiles import Profile
from ..text.medium import Medium
from .error_pairs import Pair

Edit = tuple[str, str, str, str]  # left, typed, right, meant

# -log10 of the chance of replacing, omitting, adding and swapping letters that no rule covers.
_TYPED_COSTS = (4.2, 3.1, 4.1, 3.3)
_SCANNED_COSTS = (4.65, 4.2, 4.3, 6.0)
_SPECKS = '0123456789!"$%&()*+,./:;<=>?@[\\]^_{|}~£«»¡¿'
_LIGATURES = ("ff", "fi", "fl", "ffi", "ffl")
_WORDS_IN_ERROR, _WORDS_MISREAD = 0.12, 0.3
_FURTHER_MISREADINGS = 0.5
_LISTED_MISREADING, _DEAREST_MISREADING = 2.6, 3.1
_ENOUGH_MISREADINGS = 500  # different words, after which a misreading that none of them shows is unlikely
_LONGEST_EDIT = 3
_DEAREST_RULE = 4.8
_DEAREST_RULE_ANYWHERE = 3.7  # a rule that needs no particular letter is tried at every step of a search


def fit_error_model(
    language: Language,
    profile: Profile,
    pairs: Sequence[Pair],
    times_typed: Mapping[str, int],
    unsure: Sequence[Pair] = (),
    misreadings: Mapping[str, Sequence[str]] | None = None,
) -> dict[str, Any]:
    """Return what `ErrorModel` reads. Unsure pairs count towards edit costs only."""
    counts = Counter(pair for pair in pairs if max(map(len, pair)) <= LONGEST_WORD)
    plain = _SCANNED_COSTS if profile.medium == Medium.SCAN else _TYPED_COSTS
    rules = _counted_rules(counts + Counter(unsure), plain, profile.medium == Medium.SCAN)
    listed = [
        (("", old, "", new), _LISTED_MISREADING) for new, olds in (misreadings or {}).items() for old in olds
    ]
    for edit, cost in *_given_rules(language, profile), *listed:
        rules[edit] = min(cost, rules.get(edit, cost))
    table: dict[str, dict[str, int]] = defaultdict(dict)
    for (typed, meant), count in sorted(counts.items()):
        if _is_worth_listing(typed, meant, count, profile):
            table[typed][meant] = count
    of_scans = {"further_misreadings": _FURTHER_MISREADINGS} if profile.medium == Medium.SCAN else {}
    if of_scans and len(counts) >= _ENOUGH_MISREADINGS:
        of_scans["dearest_misreading"] = _DEAREST_MISREADING
    return {
        **of_scans,
        "plain_costs": plain,
        "rules": [[*edit, round(cost, 2)] for edit, cost in sorted(rules.items())],
        "pairs": dict(table),
        "times_typed": {
            word: count for word, count in sorted(times_typed.items()) if word.replace("'", "").isalnum()
        },
    }


def _is_worth_listing(typed: str, meant: str, count: int, profile: Profile) -> bool:
    if not typed or not meant:
        return profile.medium == Medium.SCAN and 0 < len(typed) <= 2
    if not meant.replace("'", "").replace(" ", "").isalpha():
        return False
    return (
        profile.medium == Medium.CHAT
        or count > 1
        or Levenshtein.distance(typed, meant) <= max(1, len(meant) // 2)
    )


def _counted_rules(counts: Counter[Pair], plain: Sequence[float], scanned: bool) -> dict[Edit, float]:
    edits: dict[Edit, float] = defaultdict(float)
    chances: dict[str, float] = defaultdict(float)
    for (typed, meant), count in counts.items():
        most_edits = min(6, (2 * len(meant) + 2) // 3) if scanned else min(3, (len(meant) + 1) // 2)
        if scanned and meant.isalpha():
            typed = typed.replace(" ", GAP)
        if " " in typed + meant or not typed or not 0 < Levenshtein.distance(typed, meant) <= most_edits:
            continue
        weight = sqrt(count)  # one word misspelt often says little about other words
        for left, old, right, new in _edits(typed, meant, scanned):
            for before, after in ("", ""), (left, ""), ("", right), (left, right):
                edits[before, old, after, new] += weight
        padded = f" {meant} "
        chances[""] += weight * (len(meant) + 1)
        for start in range(len(padded)):
            for end in range(start + 1, min(start + _LONGEST_EDIT + 2, len(padded)) + 1):
                chances[padded[start:end]] += weight
    costs = {
        (left, old, right, new): -log10(
            (_WORDS_MISREAD if scanned else _WORDS_IN_ERROR)
            * min(1, (count - 0.7) / (chances[left + new + right] + 12))
        )
        for (left, old, right, new), count in edits.items()
        if count >= (1.7 if left or right or len(old + new) > (5 if scanned else 2) else 1)
    }
    by_lengths = {(1, 1): plain[0], (0, 1): plain[1], (1, 0): plain[2]}

    def is_useful(left: str, old: str, right: str, new: str) -> bool:
        if not left + old + right and len(new) > 1 and costs[left, old, right, new] > _DEAREST_RULE_ANYWHERE:
            return False
        vaguer = {("", old, "", new), (left, old, "", new), ("", old, right, new)} - {(left, old, right, new)}
        rival = min(
            [by_lengths.get((len(old), len(new)), _DEAREST_RULE), *(costs.get(edit, 9) for edit in vaguer)]
        )
        return costs[left, old, right, new] < rival - 0.12

    return {edit: cost for edit, cost in costs.items() if is_useful(*edit)}


def _edits(typed: str, meant: str, by_letter: bool) -> Iterator[Edit]:
    """Yield each run of changed letters with its neighbours; a moved letter is one edit.

    A scanner misreads neighbouring letters one by one too, so `by_letter` adds those of a run.
    """
    spans: list[list[int]] = []
    for tag, start, end, new_start, new_end in Levenshtein.opcodes(typed, meant).as_list():
        if tag == "equal":
            continue
        if spans and (
            spans[-1][1] == start
            or start - spans[-1][1] == 1
            and sorted(typed[spans[-1][0] : end]) == sorted(meant[spans[-1][2] : new_end])
        ):
            spans[-1][1], spans[-1][3] = end, new_end
        else:
            spans.append([start, end, new_start, new_end])
    padded = f" {typed} "
    for start, end, new_start, new_end in spans:
        if max(end - start, new_end - new_start) <= _LONGEST_EDIT:
            yield padded[start], typed[start:end], padded[end + 1], meant[new_start:new_end]
        if by_letter and end - start == new_end - new_start > 1:
            for at, letter in enumerate(meant[new_start:new_end], start):
                if typed[at] != letter:
                    yield padded[at], typed[at], padded[at + 2], letter


def _given_rules(language: Language, profile: Profile) -> Iterator[tuple[Edit, float]]:
    for letter in language.letters:
        if (bare := unaccented(letter)) != letter and len(bare) == 1:
            yield ("", bare, "", letter), 2.6 if profile.medium == Medium.SCAN else 1.9
            yield ("", letter, "", bare), 2.7
    if profile.medium == Medium.SCAN:
        for ligature in _LIGATURES:  # text copied from a PDF loses them, whole or after the first letter
            yield ("", "", "", ligature), 3.2
            yield ("", GAP, "", ligature), 3.0
            yield ("f", "", "", ligature[1:]), 2.2
        yield ("", GAP, "", ""), 3.2
        for speck in _SPECKS:  # inside a word, it can only be a misread letter or dirt
            yield ("", speck, "", ""), 2.6
            yield from ((("", speck, "", letter), 3.0) for letter in language.letters)
        return
    yield ("", "", "", "'"), 1.6
    for keys in sorted(language.keyboard):
        yield ("", keys[0], "", keys[1]), 3.6
    doubles = language.facts.get("doubles_letters", False)
    for letter in language.letters:
        yield (letter, "", "", letter), 1.9 if doubles else 2.5
        yield (letter, letter, "", ""), 1.9 if profile.medium == Medium.CHAT else 2.6 if doubles else 3.1
    if profile.medium == Medium.CHAT:
        for left, typed, right, meant in language.informal_rules:
            yield (left, typed, right, meant), 2.0
        for vowel in language.vowels:
            yield ("", "", "", vowel), 2.3
