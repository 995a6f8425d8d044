"""Which of HTML's elements hold no prose, by their name or their attributes."""

import re

from ...language_tags import names_other_language
from ...records import OTHER_LANGUAGE

CODE = "code"
ATTRIBUTE = re.compile(r"""([^\s=/"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?""")

INLINE = frozenset(
    """a b bdi bdo big cite data del dfn em font i ins mark nobr q s small span strike strong time u
    wbr""".split()
)
INLINE_CODE = frozenset("abbr acronym code kbd math rp rt samp sub sup svg tt var".split())
RAW_TEXT = frozenset("script style textarea xmp".split())
BLOCK_CODE = frozenset("address listing plaintext pre".split())
VOID = frozenset("area base br col embed hr img input link meta param source track wbr".split())
END_IS_OPTIONAL = frozenset("dd dt li option p rp rt td th tr".split())
_ENDS_A_PARAGRAPH = frozenset(
    "article blockquote div dl footer h1 h2 h3 h4 h5 h6 hr li ol p pre section table td tr ul".split()
)

# The classes that documentation generators give to code, signatures and formulas.
_CODE_CLASS = re.compile(
    r"notranslate|hljs|code|sourceCode|programlisting|(?:func)?synopsis|sig|(?:tex|\w*_|\w*[a-z](?=M))?[mM]ath"
    r"|katex|MathJax|arithmatex|mermaid"
)
# These are everyday words too, and mean code only on the elements that the generators put them on.
_CLASSES_OF_LISTINGS = frozenset("highlight screen signature".split())
_LISTINGS = frozenset("div dt figure table td".split())
_CLASSES_OF_NAMES = frozenset("command filename function literal option parameter type".split())
_NAMES = INLINE | {"dt", "td"}
_PROSE_FOLLOWS = re.compile(r"\s*<(?:p|h[1-6]|header|main|nav|article|section)[\s>]", re.I)


def why_no_prose(name: str, attributes: str, lang: str, text: str, end: int) -> str | None:
    """Return CODE or OTHER_LANGUAGE for an element to pass over. Its start tag ends at `text[end]`."""
    if name in INLINE_CODE or name in BLOCK_CODE or name in RAW_TEXT:
        return CODE
    if name in ("html", "body"):  # what a whole page says of itself is too often its template's
        return None
    for attribute in ATTRIBUTE.finditer(attributes):
        key, value = attribute[1].lower(), attribute[attribute.lastindex or 1]
        if key in ("lang", "xml:lang") and attribute.lastindex != 1 and names_other_language(value, lang):
            return OTHER_LANGUAGE
        is_marked = (key, value.lower()) == ("translate", "no") or (
            key in ("class", "classname") and any(_is_class_of_code(one, name) for one in value.split())
        )
        if is_marked and not _PROSE_FOLLOWS.match(text, end):
            return CODE
    return None


def _is_class_of_code(one: str, element: str) -> bool:
    return bool(
        _CODE_CLASS.fullmatch(one)
        or (one in _CLASSES_OF_LISTINGS and element in _LISTINGS)
        or (one in _CLASSES_OF_NAMES and element in _NAMES)
    )


def is_inline(name: str) -> bool:
    return name in INLINE or name in INLINE_CODE


def is_ended_by(name: str, other: str) -> bool:
    """Tell whether an element that was left open ends at the start tag of another, as in a browser."""
    if name == "p":
        return other in _ENDS_A_PARAGRAPH
    if name in END_IS_OPTIONAL:
        return other == name or {name, other} in ({"dt", "dd"}, {"td", "th"}, {"rp", "rt"})
    return other in END_IS_OPTIONAL and is_inline(name) and name != "svg"
