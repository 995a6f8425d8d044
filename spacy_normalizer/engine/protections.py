"""What looks like a misspelt word but is not prose, or is spelt so on purpose. No profile changes it.

Few words get a correction, so the surroundings of those are read afterwards, and not of every word.
"""

import re
from bisect import bisect_left
from collections.abc import Callable
from string import digits
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from .._kernel import ATTESTED, ENDINGS, LISTED, MISSPELT, NEARBY, WHOLE_WORDS, Passage
from ..detect.shields import is_amid_capitals
from ..packs.pack import Pack
from ..records import Correction
from ..rules.rule import Scene
from ..text.medium import Medium
from ..text.spelling import key_of
from ..text.units import UNIT
from .deliberate import deliberate_spelling

_REACH, _SENTENCE = 160, 60
_DIGITS_LIKE_NO_LETTER = "2479"
_TAG = r"</?[A-Za-z][^<>]{0,100}>"
_ENTITY = r"&(?:\#\d+|\#x[\da-fA-F]+|[A-Za-z]\w+);"
_FIELD = r"%(?:\(\w+\)|\d+\$)?[-#\d.]*[sdif]|\$?\{\w*\}"
_INSIDE = re.compile(
    rf"""
      \{{\{{.{{0,80}}?\}}\}} | \{{%.{{0,120}}?%\}} | \{{[\w.:!-]+\}} | %\(\w+\)\S?   # placeholders
    | \[\[[^\]]{{1,60}}\]\]
    | <(code|kbd|tt|pre|samp|var)\b[^<>]*>[^<]{{0,150}} | </?[a-z][a-z\d]*(?:\s+[\w:-]+=[^<>]{{0,120}})?\s*/?>
    | {_ENTITY} | <[?!][A-Za-z][^<>]{{0,150}}> | \{{\\\w[^{{}}]{{0,60}}\}}     # declarations, subtitle styles
    | (?<![\w$])\$[^\s$][^$\n]{{0,60}}?[\\^_=][^$\n]{{0,60}}(?<!\s)\$(?!\w)     # formulas
    | \b[A-Z]{{1,3}}&[A-Z]{{1,3}}\b
    """,
    re.VERBOSE,
)
_MAY_BE_INSIDE = re.compile(r"[{%<&$[]")
# The rest of a word that a tag, an entity, a placeholder or an odd apostrophe interrupts.
_INTERRUPTION = rf"(?:{_TAG})+|{_ENTITY}|{_FIELD}|''|[′‛‘]|â€™"
_INTERRUPTED_BEFORE = re.compile(rf"(?:\w(?:{_INTERRUPTION})|{_ENTITY}|{_FIELD})\Z")
_INTERRUPTED_AFTER = re.compile(
    rf"(?:{_INTERRUPTION})\w|&(?!(?:nbsp|quot|[lr]dquo|[mn]dash|hellip|lt|gt);)\#?\w+;|{_FIELD}"
)
_SIC = re.compile(r"""(?:(?:\s+\w+)?|[^"“”«»\n]{0,60}["”»][.,]?)\W{0,3}[\[(]\s*sic\b""", re.IGNORECASE)
_QUOTES = {'"': '"', "“": "”", "«": "»", "‘": "’", "'": "'", "”": "”", "»": "»"}
_OPEN_SINGLE_QUOTE = re.compile(r"(?<!\w)['‘]\w(?:[^'‘’]|(?<=\w)['’](?=\w))*\Z")
_CLOSING_SINGLE_QUOTE = re.compile(r"(?:[^'‘’]|(?<=\w)['’](?=\w))*\S['’](?!\w)")
_DROPPED_G = re.compile(r"\w\win['’]\W?\Z")
_BROKEN_OFF = re.compile(r"""(?:—|–|--?)(?:["”»’']|\s*\Z)|-[\s,)]""")
_PAUSE = re.compile(r"—|--|…|\.\.\.")
_REPEATED_AFTER = re.compile(r"[-–—…]\s?(\w+)")
_HYPHENS = "-\u00ad‐"
_HYPHEN_BEFORE, _HYPHEN_AFTER = re.compile(rf"(\w+)[{_HYPHENS}]\s*\Z"), re.compile(rf"[{_HYPHENS}]\s*(\w+)")
_MASKED = re.compile(r"[^\W\d]+(?:[*!@#$%]+[^\W\d]+|\*{2,}|[*!@#$%]{3,})|[@$][^\W\d]+")
_LABEL = re.compile(r"[A-Z](?:\.[A-Z]){2,}|[B-DF-HJ-NP-TV-XZ]{2,4}\d")
_ACRONYM = re.compile(r"[^\W\d_][^\W_]{1,4}")
_KNOW_CAPITALS = ("abbreviation", "slang", "confusion", "laughter", "stretch", "il_confusion", "own_word")
_SELDOM_IN_CAPITALS = 0.012
_LETTERS_PER_MISREADING = 4
_RARE_ZIPF, _COMMON_ZIPF = 2.5, 5.5
_CODE = re.compile(
    r"""
      (?<![\w.])[A-Za-z_][\w-]+(?:\.[a-z][a-z\d]+)+(?![\w.-]*[A-Z])          # file.txt, module.name
    | (?<!\w)_{0,2}[A-Za-z][A-Za-z\d]+(?:_[A-Za-z\d]{2,})+                 # snake_case
    | (?<![^\W\d])(?:~|\.{1,2}|[A-Z]:)?[/\\][\w.-]{2,}[/\\]\S+                # a path
    | %[sd] | (?<![\w%])%(?:\(\w+\)|\d+\$)?[-#\d.]*[sdifrx](?!\w) | \$\{\w+\} | \$[A-Z][A-Z_]{2,}\b
    | (?<![\w-])--[a-z][a-z-]+=\S* | \w{2,}\(\)
    """,
    re.VERBOSE,
)
_MATHEMATICS = re.compile(r"\w ?[=<>+×^≤≥] ?[\w(]")
_LONE_LETTER = re.compile(r"(?<= )[a-z](?=[ ,;]|\Z)|\A[a-z](?= )")
_CHUNK = re.compile(r"\S*")
_PER = re.compile(r"(?<![^\W\d])([^\W\d]{1,5})[²³23]?/\d*([^\W\d]{1,5})(?![^\W\d])")


class Spot(NamedTuple):
    """A correction in its surroundings."""

    pack: Pack
    medium: Medium
    passage: Passage
    correction: Correction
    before: str
    word: str
    after: str

    @property
    def chunk(self) -> tuple[str, int]:
        """The run of non-space around the word, and where in it the word begins."""
        head, tail = _CHUNK.match(self.before[:-41:-1]), _CHUNK.match(self.after)
        assert head and tail
        return head[0][::-1] + self.word + tail[0], len(head[0])

    def is_in(self, match: re.Match[str], start: int) -> bool:
        return match.start() < start + max(1, len(self.word)) and start < match.end()


def protection_of(scene: Scene, correction: Correction) -> str:
    """Return a sentence on why the corrected text is protected, or nothing if it is not."""
    text, start, end = scene.passage.text, correction.start_char, correction.end_char
    before, after = text[max(0, start - _REACH) : start], text[end : end + _REACH]
    spot = Spot(scene.pack, scene.medium, scene.passage, correction, before, correction.original, after)
    stands_free = spot.word.isalpha() and before[-1:] in " \n" and after[:1] in " \n,." and after[:2] != ".."
    protections = (_ANYWHERE if stands_free else PROTECTIONS).values()
    found = next((one for one in protections if one.holds(spot)), None) or deliberate_spelling(
        scene, correction
    )
    return found.note if found else ""


def _is_markup(spot: Spot) -> bool:
    around = spot.before + spot.word + spot.after
    return bool(_MAY_BE_INSIDE.search(around)) and any(
        spot.is_in(match, len(spot.before)) for match in _INSIDE.finditer(around)
    )


def _is_marked_sic(spot: Spot) -> bool:
    return "sic" in spot.after.lower() and bool(_SIC.match(spot.after))


def _is_variable(spot: Spot) -> bool:
    """A lone letter is a variable or a label, unless its text is a chat or is full of errors."""
    letter = spot.word
    if len(letter) != 1 or not letter.isalpha():
        return False
    if _MATHEMATICS.search(spot.before[-30:] + letter + spot.after[:30]):
        return True
    if spot.correction.kind == "grammar" or spot.correction.rule.startswith(f"{spot.pack.lang}."):
        return False  # it is a word, such as "a"
    if spot.medium == Medium.CHAT or spot.medium == Medium.SCAN and letter in "lIT":
        return False
    place = bisect_left(spot.passage.starts, spot.correction.start_char)
    non_words = sum(
        [word.is_non_word for word in spot.passage.words[max(0, place - NEARBY) : place + NEARBY]]
    )
    is_word = letter.lower() in spot.pack.language.classmates
    return not is_word and non_words < (1 if spot.medium == Medium.SCAN else 2)


def _joins_variable(spot: Spot) -> bool:
    """A lone letter is no broken-off piece of a word where its sentence has other such letters."""
    if spot.correction.kind != "join" or spot.medium != Medium.TYPED:
        return False
    joined, around = (
        set(_LONE_LETTER.findall(text)) - spot.pack.language.classmates.keys()
        for text in (spot.word, f"{spot.before[-_SENTENCE:]}_{spot.after[:_SENTENCE]}")
    )
    return bool(joined and around)


def _is_numbered(spot: Spot) -> bool:
    """A whole word with digits at one end is a label, or has a footnote, as "user2"."""
    stem, replacement = spot.word.strip(digits), spot.correction.replacement
    if spot.medium != Medium.SCAN or stem == spot.word:
        return False
    return stem == replacement or stem.isalpha() and len(stem) > 1 and spot.word[-1] in _DIGITS_LIKE_NO_LETTER


def _is_label(spot: Spot) -> bool:
    """A scan protects no code, but capitals with dots or a last digit are an acronym or a label there too."""
    return spot.medium == Medium.SCAN and bool(_LABEL.fullmatch(spot.word))


def _is_acronym(spot: Spot) -> bool:
    """A few capitals amid lower case. Typed text has its acronyms shielded before any search."""
    correction, word = spot.correction, spot.word
    if spot.medium == Medium.TYPED or not word.isupper() or not _ACRONYM.fullmatch(word):
        return False
    passage = spot.passage
    token = bisect_left(passage.ends, correction.start_char + 1)
    if is_amid_capitals(passage, token) or correction.rule in _KNOW_CAPITALS:
        return False
    if correction.kind == "case":
        return passage[token].upper_share > _SELDOM_IN_CAPITALS
    return spot.medium == Medium.CHAT or not _shows_misreading(spot, token)


def _shows_misreading(spot: Spot, token: int) -> bool:
    """Print often has a paragraph's first word in capitals, and a scanner makes two strokes of one letter."""
    typed, meant = spot.passage[token], spot.passage.vocabulary[spot.correction.replacement]
    is_telling = spot.passage.is_initial(token) or len(meant.key) < len(typed.key)
    return typed.level < ATTESTED and typed.zipf < _RARE_ZIPF and meant.zipf > _COMMON_ZIPF and is_telling


def _is_code(spot: Spot) -> bool:
    """A scanner makes symbols of letters, but seldom so that they spell well-formed code."""
    if spot.medium != Medium.SCAN:
        return False
    chunk, start = spot.chunk
    return any(spot.is_in(match, start) for match in _CODE.finditer(chunk)) and not _is_specked(spot)


def _is_specked(spot: Spot) -> bool:
    """A speck or a broken letter leaves one word nearly whole, in pieces that are not all words."""
    typed, meant = key_of(spot.word), key_of(spot.correction.replacement)
    pieces = re.split(r"[._]", typed)
    return (
        len(pieces) == 2
        and " " not in meant
        and spot.passage.vocabulary[meant].level >= ATTESTED
        and Levenshtein.distance(typed, meant) <= len(typed) // _LETTERS_PER_MISREADING
        and any(spot.passage.vocabulary[piece].level < LISTED for piece in pieces)
    )


def _is_unit(spot: Spot) -> bool:
    """Such as mg/dl, and abbreviations such as s/n."""
    if "/" not in spot.before[-40:] + spot.word + spot.after:
        return False
    chunk, start = spot.chunk
    return any(
        spot.is_in(match, start) and (any(map(UNIT.fullmatch, match.groups())) or len(match[0]) < 5)
        for match in _PER.finditer(chunk)
    )


def _is_interrupted(spot: Spot) -> bool:
    may_be_before = spot.before[-1:].strip()
    return bool(
        may_be_before
        and _INTERRUPTED_BEFORE.search(spot.before[-60:])
        or _INTERRUPTED_AFTER.match(spot.after)
    )


def _is_mentioned(spot: Spot) -> bool:
    """A word alone between quotation marks is talked about. In a scan or a chat it is just quoted."""
    closing = _QUOTES.get(spot.before[-1:])
    is_alone = closing is not None and spot.after.lstrip(".,")[:1] == closing
    return is_alone and spot.medium == Medium.TYPED


def _has_dropped_letters(spot: Spot) -> bool:
    if spot.medium == Medium.CHAT:
        return False  # it spells such words out
    if spot.medium == Medium.SCAN:  # a speck looks the same, so only the commonest kind counts
        return bool(_DROPPED_G.search(spot.word + spot.after[:1]))
    start, elision, end = key_of(spot.word).partition("'")
    if elision and end != "s":  # as in "ev'ry"
        letters = f"{re.escape(start)}[^\\W\\d]{{1,2}}{re.escape(end)}"
        if re.fullmatch(letters, key_of(spot.correction.replacement)):
            return True
    if spot.after[:1] in ("'", "’"):
        is_clipped = spot.correction.replacement.startswith(spot.word)
        return is_clipped or not _OPEN_SINGLE_QUOTE.search(spot.before)
    if spot.before[-1:] in ("'", "’", "‘"):
        is_clipped = spot.correction.replacement.lower().endswith(spot.word.lower())
        return is_clipped or not _CLOSING_SINGLE_QUOTE.match(spot.word + spot.after)
    return False


def _is_unfinished(spot: Spot) -> bool:
    """A stutter, a word broken off, or the first part of a compound that a later word completes."""
    word, repeated = spot.word.lower(), _REPEATED_AFTER.match(spot.after)
    if repeated and repeated[1].lower().startswith(word):
        return True
    if spot.medium != Medium.TYPED:
        return False
    is_start = spot.correction.replacement.lower().startswith(word)
    return bool(_BROKEN_OFF.match(spot.after) or is_start and _PAUSE.match(spot.after))


def _is_hyphenated(spot: Spot) -> bool:
    """Half of a word that was broken at the end of a line. Only the `ocr` profile joins those."""
    if spot.medium == Medium.SCAN:
        return False
    head = _HYPHEN_BEFORE.search(spot.before[-50:]) if spot.before.rstrip()[-1:] in _HYPHENS else None
    tail = _HYPHEN_AFTER.match(spot.after)
    if not head and not tail:
        return False
    halves = [(head[1], spot.word)] if head else []
    halves += [(spot.word, tail[1])] if tail else []
    has_joined = spot.pack.lexicon.automaton.has_joined
    return any(has_joined(WHOLE_WORDS, *map(key_of, pair)) for pair in halves)


def _is_ending(spot: Spot) -> bool:
    """An ending attached to a name or an abbreviation by a mark, as in Basque "Linux-ekin"."""
    key = key_of(spot.word)
    is_attached = spot.before[-1:] in ("-", ":", ")", "”", '"', "»") and spot.before[-2:-1].strip()
    return (
        bool(is_attached)
        and spot.medium != Medium.SCAN
        and (key in spot.pack.language.loan_endings or spot.pack.lexicon.zipf_in(ENDINGS, key) is not None)
    )


def _is_censored(spot: Spot) -> bool:
    chunk, start = spot.chunk
    masked = next((match[0] for match in _MASKED.finditer(chunk) if spot.is_in(match, start)), None)
    if masked is None or "**" in masked:
        return masked is not None
    # A scanner makes such marks out of letters, and a typist may leave out the space after one.
    language = spot.pack.language
    return any(language.is_offensive(re.sub(r"\W", letter, masked.lower())) for letter in language.letters)


def _is_called(spot: Spot) -> bool:
    """The name of a function or an array."""
    return (
        spot.medium != Medium.SCAN
        and bool(re.match(r"[(\[][\w\"')\]]", spot.after))
        and (spot.pack.lexicon.zipf_in(MISSPELT, key_of(spot.word)) is None)
    )


def _is_beside_damage(spot: Spot) -> bool:
    """Only its neighbours show that a valid word is wrong, and one of them cannot be read."""
    if "\ufffd" not in spot.before + spot.after or spot.passage.vocabulary[spot.word].level < LISTED:
        return False
    return any("\ufffd" in chunk for chunk in spot.before.split()[-1:] + spot.after.split()[:1])


class Protection(NamedTuple):
    holds: Callable[[Spot], bool]
    note: str


_ANYWHERE = {
    "markup": Protection(_is_markup, "It is in a tag, a placeholder or a formula."),
    "marked_sic": Protection(_is_marked_sic, "It is marked [sic]."),
    "variable": Protection(_is_variable, "The letter may be a variable or a label."),
    "hyphenated": Protection(_is_hyphenated, "It is half of a hyphenated word."),
    "beside_damage": Protection(_is_beside_damage, "The word beside it is damaged."),
    "acronym": Protection(_is_acronym, "It may be an acronym."),
}
# These hold only for a word that touches something, or is more than letters.
PROTECTIONS = _ANYWHERE | {
    "unit": Protection(_is_unit, "It is a unit."),
    "interrupted": Protection(_is_interrupted, "It is part of a word that markup interrupts."),
    "mentioned": Protection(_is_mentioned, "The word is only mentioned."),
    "dropped_letters": Protection(_has_dropped_letters, "Its letters are dropped on purpose."),
    "unfinished": Protection(_is_unfinished, "The word is broken off."),
    "ending": Protection(_is_ending, "It is an ending."),
    "censored": Protection(_is_censored, "The word is censored."),
    "called": Protection(_is_called, "It is the name of a function or an array."),
    "numbered": Protection(_is_numbered, "It is a label, or has a footnote."),
    "label": Protection(_is_label, "It is a label."),
    "code": Protection(_is_code, "It is a file name, an identifier or a placeholder."),
    "joins_variable": Protection(_joins_variable, "The letter may be a variable."),
}
