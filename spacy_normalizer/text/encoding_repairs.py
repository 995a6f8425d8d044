"""Find what a wrong encoding or a stray character has done to a text. All else reads the repaired text."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from .._kernel import ENDINGS, RARE_FORMS
from ..packs.pack import Pack
from ..records import Correction
from .edits import layered, merged, outside
from .reports import by_rule
from .spelling import Style, key_of

_CONFIDENCE = 0.99
_MESSAGES = {
    "mojibake": "Text that was decoded with the wrong encoding.",
    "invisible": "An invisible character inside the word.",
    "look_alike": "A letter of another script inside the word.",
    "apostrophe": "An acute accent in place of an apostrophe.",
    "lost": "A character was lost when this text was decoded.",
}
_LETTER = r"[^\W\d_]"
_INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
# Cyrillic and Greek letters that most typefaces print just like Latin ones.
_LOOK_ALIKES = dict(
    zip("аеорсухіјѕԁАВЕКМНОРСТХІЈЅοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "aeopcyxijsdABEKMHOPCTXIJSoABEZHIKMNOPTYX", strict=True)
)
_TO_LATIN = str.maketrans(_LOOK_ALIKES)
# In UTF-8 that was read as another encoding, one character outside ASCII follows another. Or it was a space.
_MOJIBAKE = (
    r"[\xc2-\xf4\u0102-\u017e\u0392-\u044f√‚¬][\x80-\xbf\u0152-\u02dd\u2013-\u2122√≠∞±≤≥∂∑∏π∫Ω]"
    r"|[√‚][^\0-\x7f]|[ÂÃ] |[\x80-\x84\x86-\x9f]"
)
_LOOK_ALIKE = rf"[{''.join(_LOOK_ALIKES)}](?:(?<=[A-Za-z].)|(?=[A-Za-z]))"
# It begins with a class, so that the search passes quickly over ASCII.
_SIGN = re.compile(rf"[^\0-\x7f](?<=(?={_MOJIBAKE}|{_LOOK_ALIKE}|[{_INVISIBLE}´\ufffd]).)")
_HAS_MOJIBAKE = re.compile(_MOJIBAKE).search
_REACH = 100
_CHUNK_SO_FAR, _REST_OF_CHUNK = re.compile(r"[^\0- ]*\Z"), re.compile(r"[^\0- ]*(?:(?<=[ÂÃ]) [^\0- ]*)*")
_ASCII = re.compile(r"([!-~]+)")
_WORD = re.compile(rf"{_LETTER}(?:[{_INVISIBLE}´'’]*(?:{_LETTER}|[\u0300-\u036f]))*")
_LOST = re.compile(r"[\w'’]*\ufffd[\w'’\ufffd]*")
_ADDRESS = re.compile(r"://|www\.|\w@\w+\.|\w[/\\]\w+[/\\]|\w_\w")
_CODE_SPAN = re.compile(r"```[^`]{1,5000}```|(?<!\w)`[^`\n]{1,200}`")
_LIGATURE_BREAK = re.compile("(?<=f)\u200c(?=[fil])")
_LATIN = re.compile(r"[A-Za-z\xc0-\u024f\u0300-\u036f'’]+").fullmatch


def find_repairs(text: str, pack: Pack) -> list[Correction]:
    """Return sorted, disjoint repairs, not yet applied. What cannot be repaired is its own replacement."""
    if text.isascii() or not (chunks := list(_damaged_chunks(text))):
        return []
    style, found = Style(text), []
    for start, end in chunks:
        if not _ADDRESS.search(text, start, end):
            found += [
                by_rule(
                    f"encoding.{name}",
                    text,
                    start + first,
                    start + last,
                    new,
                    "encoding",
                    _CONFIDENCE,
                    _MESSAGES[name],
                )
                for first, last, new, name in _repairs(text[start:end], pack, style)
            ]
    return outside(layered([found]), merged(code.span() for code in _CODE_SPAN.finditer(text)))


def _damaged_chunks(text: str) -> Iterator[tuple[int, int]]:
    end = 0
    while sign := _SIGN.search(text, end):
        head = _CHUNK_SO_FAR.search(text, max(end, sign.start() - _REACH), sign.start())
        tail = _REST_OF_CHUNK.match(text, sign.start(), sign.start() + _REACH)
        assert head and tail
        end = max(tail.end(), sign.start() + 1)
        yield head.start(), end


def _repairs(chunk: str, pack: Pack, style: Style) -> Iterator[tuple[int, int, str, str]]:
    if "\ufffd" in chunk:
        yield from ((*word.span(), word[0], "lost") for word in _LOST.finditer(chunk))
    elif _HAS_MOJIBAKE(chunk) and (decoded := _decoded(chunk, pack.language.letters)) != chunk:
        if decoded is None:
            yield 0, len(chunk), chunk, "lost"
        else:
            yield from ((*change, "mojibake") for change in _differences(chunk, decoded))
    else:
        for word in _WORD.finditer(chunk):
            if repair := _repaired_word(word[0], pack, style):
                yield *word.span(), *repair


@lru_cache(maxsize=4096)
def _decoded(chunk: str, letters: str) -> str | None:
    """Return the text that was meant, or None if it is plainly mojibake but some of its bytes are gone."""
    import ftfy  # it is slow to import, and few texts need it

    decoded = ftfy.fix_encoding(chunk, replace_lossy_sequences=False)
    if "â€" in decoded:
        return None
    if decoded == chunk:
        return _decoded_to_letters(chunk, letters)
    is_sound = not any(unicodedata.category(character) in ("Cc", "Cn", "Co", "Cs") for character in decoded)
    return decoded if is_sound else chunk


def _decoded_to_letters(chunk: str, letters: str) -> str:
    """ftfy leaves what some language might write. That is mojibake still if it gives this one's letters."""
    for encoding in "cp1252", "mac_roman":
        with suppress(UnicodeError):
            decoded = chunk.encode(encoding).decode()
            if all(character.isascii() or character in letters for character in decoded.lower()):
                return decoded
    return chunk


def _differences(old: str, new: str) -> Iterator[tuple[int, int, str]]:
    """Yield what changed, widened to whole words. Decoding leaves ASCII as it is, which aligns the two."""
    old_parts, new_parts = _ASCII.split(old), _ASCII.split(new)
    if old_parts[1::2] != new_parts[1::2]:
        yield 0, len(old), new
        return
    # For each offset in the new text that is not inside a change, the same offset in the old.
    to_old, changes, old_at, new_at = {0: 0}, [], 0, 0
    for before, after in zip(old_parts, new_parts, strict=True):
        if before == after:
            to_old |= {new_at + step: old_at + step for step in range(len(after))}
        else:
            changes.append((new_at, new_at + len(after)))
        old_at, new_at = old_at + len(before), new_at + len(after)
        to_old[new_at] = old_at
    words = [word.span() for word in _WORD.finditer(new)]
    touched = [
        (start, end) for start, end in words if any(start < last and first < end for first, last in changes)
    ]
    for start, end in merged(changes + touched):
        yield to_old[start], to_old[end], new[start:end]


def _repaired_word(word: str, pack: Pack, style: Style) -> tuple[str, str] | None:
    """Joiners and look-alikes have their uses in other scripts, so only a Latin word is repaired."""
    if word.isascii() or _LIGATURE_BREAK.search(word):
        return None
    parts = re.split(f"[{_INVISIBLE}]+", word)
    visible = "".join(parts)
    latin = visible.translate(_TO_LATIN)
    repaired = latin.replace("´", style.write("'", word))
    if repaired == word or not _LATIN(repaired):
        return None
    if not _is_word(pack, repaired):
        # An unknown word may be a name, but not two words with a hint for breaking the line between them.
        is_name = repaired == visible and not all(_is_word(pack, part) for part in parts)
        return (repaired, "invisible") if is_name else None
    if latin != visible:
        return (repaired, "look_alike") if re.search("[A-Za-z]", word) else None
    return repaired, "invisible" if len(parts) > 1 else "apostrophe"


def _is_word(pack: Pack, word: str) -> bool:
    lexicon, key = pack.lexicon, key_of(word)
    _, apostrophe, ending = key.rpartition("'")
    return (
        lexicon.listing(key) is not None
        or lexicon.zipf_in(RARE_FORMS, key) is not None
        or bool(apostrophe) and lexicon.zipf_in(ENDINGS, apostrophe + ending) is not None
    )  # fmt: skip
