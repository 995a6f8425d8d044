"""The stages that need no trained ranker, wired together for one profile."""

from collections.abc import Collection, Iterable, Sequence

from ._kernel import EDIT_KINDS, Context, Featurizer, Shortlister
from .detect.detector import Detector
from .profiles import Profile
from .rank.features import COLUMN, EDIT_FEATURES, FEATURES, LATTICE_FEATURES, SCAN_FEATURES
from .sources.generator import Generator
from .sources.source import Tools
from .text.medium import Medium
from .text.passage import make_reader

# The least odds at which a real word's replacement is worth the ranker's time: by the trigram alone, and
# then by it and the cloze model together.
_FLOORS_WITHOUT_CLOZE = (-1.0, 0.0)
_FLOORS = (-1.4, -0.6)
_FLOORS_IN_DOUBTFUL_TEXT = (-2.3, -1.4)
_FLOORS_IN_BAD_SCANS = (-3.4, -2.3)
_PHRASE_PENALTY = 0.5  # in place of the cloze model's opinion


class Stages:
    """Private. Training and correcting share it, so that a ranker sees the same rows in both.

    It keeps what it learns of each word, and so only grows, and serves one thread at a time.
    A trained ranker gives the names of the `sources` that it knows, and the `columns` that it reads.
    """

    def __init__(
        self,
        profile: Profile,
        tools: Tools,
        sources: Sequence[str] | None = None,
        columns: Collection[int] | None = None,
    ) -> None:
        vocabulary, pack, tags = tools.vocabulary, tools.vocabulary.pack, tools.tags
        names = sources or source_names(profile)
        known = [
            source for source in profile.sources if all(origin.name in names for origin in source.origins)
        ]
        if columns is None:
            unused = () if profile.medium == Medium.SCAN else SCAN_FEATURES
            columns = [COLUMN[name] for name in FEATURES if name not in unused]
        floors = _floors(profile, pack.cloze is not None)
        self.vocabulary, self.reader = vocabulary, make_reader(vocabulary, profile.medium)
        self.error_model = tools.error_model
        self.detector = Detector(pack, tools.error_model, tags, profile.medium)
        self.generator = Generator(tools, known, floors)
        reads_lattice, counts_edits = (
            any(COLUMN[name] in columns for name in features)
            for features in (LATTICE_FEATURES, EDIT_FEATURES)
        )
        self.shortlister = Shortlister(self.generator.pool, floors, reads_lattice, counts_edits)
        self.featurizer = Featurizer(self.generator.pool, names, columns, tags.lattice if tags else None)

    @property
    def size(self) -> int:
        """How many things it has kept, a word counting for several."""
        return 4 * self.vocabulary.size + self.reader.size + self.generator.size

    def shortlist(self, texts: Iterable[str]) -> list[Context]:
        batch = self.detector.detect(self.reader.read(texts))
        self.generator.generate(batch)
        return self.shortlister.shortlist(batch)


def _floors(profile: Profile, has_cloze: bool) -> dict[str, dict[str, float]]:
    usual, doubtful = (
        _FLOORS,
        _FLOORS_IN_BAD_SCANS if profile.medium == Medium.SCAN else _FLOORS_IN_DOUBTFUL_TEXT,
    )
    if not has_cloze:
        usual = doubtful = _FLOORS_WITHOUT_CLOZE
    return {
        care: {
            "by_ngrams": by_ngrams,
            "with_cloze": with_cloze,
            "of_phrases": max(by_ngrams, with_cloze + _PHRASE_PENALTY) if has_cloze else by_ngrams,
        }
        for care, (by_ngrams, with_cloze) in (("usual", usual), ("doubtful", doubtful))
    }


def source_names(profile: Profile) -> list[str]:
    names = [origin.name for source in profile.sources for origin in source.origins]
    at = names.index("edit") + 1 if "edit" in names else 0
    return list(dict.fromkeys([*names[:at], *EDIT_KINDS, *names[at:]]))
