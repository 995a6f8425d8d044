"""PROFILE.screen.bin.gz: each common word's replacements, by which the kernel rules most suspects out.

For each listed word, `counts` has its number of rows, and `is_fixed` whether its proposals hold whatever its
capitals and the settings. A row is one word of a proposal, in `tokens`, `priors` and `offsets`. Each proposal
has a row of `changes`, its `letters`, and in `cost_indices` its place in the header's `costs`. An older
screen has only the counts and rows, and no `origins` in its header.
"""

from .._kernel import Screen
from .ngrams import TRIGRAMS
from .pack import RIVALS, Pack


def screen_file(profile: str) -> str:
    return f"{profile}.screen.bin.gz"


def screen_inputs(pack: Pack, profile: str) -> dict[str, int | None]:
    """Return the checksums of the files from which a screen follows."""
    tables = "morphology", "tags", f"{profile}.errors", f"{profile}.ranker"
    names = "language.json", "lexicon.bin", TRIGRAMS, RIVALS, *(f"{table}.bin.gz" for table in tables)
    return {name: pack.checksums.get(name) for name in names}


def read_screen(pack: Pack, profile: str) -> Screen | None:
    """A screen only saves time, so one that is out of date is passed over."""
    if screen_file(profile) not in pack.files or pack.lower.table is None:
        return None
    header, arrays = pack.table(screen_file(profile))
    if header["inputs"] != screen_inputs(pack, profile):
        return None
    return Screen(pack.lower.table, arrays, header.get("origins"), header.get("costs", ()))
