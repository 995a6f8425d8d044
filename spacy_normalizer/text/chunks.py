"""Cut a run of non-space characters into words, numbers, marks and what must never be touched."""

import re

from .._kernel import MARK, NUMBER, PROTECTED, WORD
from ..limits import LONGEST_CHUNK, LONGEST_WORD
from .spelling import APOSTROPHES, INVISIBLE

Piece = tuple[int, int, int]  # start, end, kind

_LETTER = rf"(?:[^\W_]|[\u0300-\u036f{INVISIBLE}])"
_WORD = rf"[^\W_]{_LETTER}*(?:[{APOSTROPHES}]{_LETTER}+)*"
_ADDRESS = r"""
    (?:[A-Za-z][A-Za-z0-9+.-]{1,15}://|www\.|mailto:)\S+
  | (?<![\w.+-])[\w.+-]+@\w[\w-]*(?:\.\w[\w-]*)+
  | (?<!\w)[@\#]\w[\w\u0300-\u036f]*(?:[.-]\w+)*
  | (?<![\w.-])\w[\w-]*(?:\.\w[\w-]*)*\.(?:com|org|net|edu|gov|io|eus)\b(?:/\S*)?
"""
_CODE = r"""
    (?<![\w/])(?:~|\.{1,2})?/\w\S* | (?<!\w)\w+:?\\\S+ | \\\w\S*    # paths
  | (?<![\w/-])\w[\w-]*/(?:[\w.-]+/\S*|[\w-]+\.\w\S*)
  | (?<![\w-])[^\W\d][\w-]*\.[a-z0-9]{1,4}\b(?![.\w'’])               # file-name.txt
  | (?<!\w)[^\W\d]\w*(?:(?:\.|::?|=|->|&|\+|@)\w+)+                    # a.b, a::b, EU:n, key=value
  | (?<!\w)\w+(?=\(\)|=) | (?<!\w)\w*_\w*
  | (?<!\w)[^\W\d]\w*-\d[\w-]*                                        # model and part numbers
  | (?<![\w-])--?[A-Za-z][\w-]* | [$%]\{?[A-Za-z]\w* | &\#?\w+; | </?\w+/?> | \{+\w+\}+ | :\w+:
  | (?<!\w)\w*(?:\[\w{1,4}\]\w+|\w[\[(]\w{1,4}[\])]\w*)                  # [t]hey, friend(s)
  | (?<!\w)\w+\*+\w+                                                  # a word masked on purpose
"""
_EMOTICON = r"(?<!\w)(?:[:;=]['-]?[DPpOoSsvV3]+|[xX][dD]+|</?3+|[oO0T][._][oO0T])(?!\w)"
_NUMBER = rf"\d+(?:[.,:/]\d+)+{_LETTER}*"


def _pattern(protected: str) -> re.Pattern[str]:
    return re.compile(f"({protected})|({_NUMBER})|({_WORD})|\\.{{3,}}|\\S", re.VERBOSE)


# A scan turns letters into symbols, so there a symbol inside a word is no sign of code.
_PATTERNS = {False: _pattern(f"{_ADDRESS}|{_EMOTICON}|{_CODE}\n"), True: _pattern(_ADDRESS)}
# Letters with hyphens or apostrophes between them and punctuation around them can be nothing protected.
_IS_PROSE = re.compile(
    r"[(\"“‘¿¡«]*[^\W\d_xX][^\W\d_]+(?:[-'’][^\W\d_xX][^\W\d_]*)*[)\"”’».,;:?!]*"
).fullmatch
_PROSE = _pattern("(?!)")
_CAMEL_CASE = re.compile(r"[a-zà-ÿ][A-ZÀ-Þ]|[A-Z]{2}[a-z]{1,2}$|[A-Z]{3}[a-z]")
_FIGURE = re.compile(r"\d{3}|^\d+(?:[^\W\d]{1,2}|'s)$|[²³¹]|^[kcm]?m[23]$")
_SENTENCE_END = re.compile(r"(?:[!?…]|(?<![A-Z])(?<!\b[A-Z][a-z])(?<!\b[A-Z][a-z]{2})\.)[\"'”’»)\]]*$")
_OPENERS = "\"'“‘«([—–-"


def cut(chunk: str, digits_in_words: bool = False, scanned: bool = False) -> list[Piece]:
    if len(chunk) > LONGEST_CHUNK:
        return [(0, len(chunk), PROTECTED)]
    word = chunk[:-1] if chunk[-1] in ".,;:?!" else chunk
    if word.isalpha() and word[1:].islower() and word[0] not in "xX":  # most chunks need no pattern
        piece = 0, len(word), WORD if len(word) <= LONGEST_WORD else PROTECTED
        return [piece] if word is chunk else [piece, (len(word), len(chunk), MARK)]
    if word.isdecimal() and len(word) <= LONGEST_WORD:
        return [(0, len(word), NUMBER)] + [(len(word), len(chunk), MARK)] * (word is not chunk)
    pieces = []
    for match in (_PROSE if _IS_PROSE(chunk) else _PATTERNS[scanned]).finditer(chunk):
        if match.lastindex == 3:
            kind = _kind_of_word(match.group(), digits_in_words, scanned)
        else:
            kind = {1: PROTECTED, 2: NUMBER, None: MARK}[match.lastindex]
        pieces.append((match.start(), match.end(), kind))
    return pieces


def _kind_of_word(word: str, digits_in_words: bool, scanned: bool) -> int:
    if len(word) > LONGEST_WORD:
        return PROTECTED
    if word.isascii() and word.isalpha() and word[1:].islower():
        return WORD
    numerals = sum(map(str.isnumeric, word))
    if numerals == len(word):
        return NUMBER
    if numerals and (not digits_in_words or numerals > 2 or _FIGURE.search(word)):
        return NUMBER if word[0].isdigit() else PROTECTED
    return PROTECTED if not scanned and _CAMEL_CASE.search(word) else WORD


def ends_sentence(chunk: str) -> bool:
    return not chunk[-1].isalnum() and bool(_SENTENCE_END.search(chunk[-12:]))


def may_begin_sentence(chunk: str) -> bool:
    first = chunk[:4].lstrip(_OPENERS)[:1]
    return first.isupper() or first in ("¿", "¡")
