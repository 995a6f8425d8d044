"""How a text came to be, which decides what in it may be an error."""

from enum import Enum, auto


class Medium(Enum):
    TYPED = auto()
    CHAT = auto()  # digits stand for sounds, and words are shortened or shouted on purpose
    SCAN = auto()  # any digit or symbol may be a misread letter
