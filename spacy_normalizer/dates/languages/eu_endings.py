"""Basque case endings of numbers and place names."""

import re

ABSOLUTIVE, INESSIVE = "", "n"

# Whatever vowels were put between the number and its case, rightly or not, come first.
_ENDING = re.compile(
    r"(?:re)??[ae]{0,2}?(n|(?:ko|tik|ra|ren)[a-z]{0,9}|ri|rekin|(?<=a))",
)
_LOCAL_CASES = ("ko", "tik", "ra")


def read_case(ending: str) -> str | None:
    """The case that an ending was meant for ("n", "ko", "tik"...), or None if it is unknown."""
    match = _ENDING.fullmatch(ending.lower())
    return match[1] if match else None


def number_ending(number: int, case: str) -> str:
    """The ending that the number takes as it is spoken; Basque counts in twenties."""
    last = number % 100 % 20
    if last == 11 or number % 1000 == 0:  # hamaika, mila
        return case
    after_consonant = last in (1, 5, 10, 15) or number % 100 == 0  # bat, bost, hamar, hamabost, ehun
    link = "e" if after_consonant else ""
    if case == INESSIVE:
        return link + "an"
    return link + case if case.startswith(_LOCAL_CASES) else "a" + case


def place_inessive(name: str) -> str:
    if name[-1] in "aeiou":
        return name + "n"
    return name + ("ren" if name.endswith("r") else "en")
