"""The profiles. Each switches candidate sources on; its error costs and ranker are in the pack."""

from typing import NamedTuple


class Profile(NamedTuple):
    name: str
    informal: bool = False
    scanned: bool = False
    grammar: bool = False


PROFILES = {
    profile.name: profile
    for profile in (
        Profile("typing"),
        Profile("social", informal=True),
        Profile("ocr", scanned=True),
        Profile("learner", grammar=True),
    )
}
