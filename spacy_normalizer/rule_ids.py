"""The ids of rules. An id has parts with dots between them, and its first parts name a family of rules."""

import re
from collections.abc import Iterable

from .records import KINDS, Correction

# The first parts of all ids, but for those that begin with a language's code.
FAMILIES = frozenset(
    """
    abbreviation accent case clipping confusion date dialect digits document doubled edit encoding euphony
    halves historical homophone hyphen_spacing hyphenation il_confusion join laughter layout ligature line_end
    long_s number_spacing own_word punctuation replacements scan segments skeleton slang sound speck split
    stretch unknown_word unlikely_word unusual_pair variant
    """.split()
)
_ID = re.compile(r"(\w+)(?:\.\w+)*\.?")
_LANGUAGE_CODE = re.compile(r"[a-z]{2,3}")


def is_skipped(correction: Correction, skip: Iterable[str]) -> bool:
    rule = f"{correction.rule}."
    return any(name == correction.kind or rule.startswith(f"{name.rstrip('.')}.") for name in skip)


def check_skip(skip: Iterable[str]) -> None:
    for name in skip:
        family = parts[1] if (parts := _ID.fullmatch(name)) else ""
        if name not in KINDS and family not in FAMILIES and not _LANGUAGE_CODE.fullmatch(family):
            raise ValueError(
                f"{name!r} in `skip` is no kind, rule or first part of a rule's id. Choose from "
                f"{', '.join(sorted({*KINDS, *FAMILIES}))}, or give a correction's `rule`."
            )
