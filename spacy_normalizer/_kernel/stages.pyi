from collections.abc import Callable, Iterable, Sequence
from typing import Any

from numpy.typing import NDArray

from .automata import KeySet
from .models import Passage, TagLattice, Trigrams, Vocabulary, Word

def layout() -> dict[str, Any]: ...

LONGEST_ACRONYM: int

class Suspects:
    passage: Passage
    shielded: set[int]
    places: list[int]
    fits: list[float]
    def __init__(self, passage: Passage, places_and_fits: Iterable[tuple[int, float]] = ()) -> None: ...
    def non_words(self) -> list[int]: ...
    def unusual_places(self, keys: KeySet) -> list[int]: ...
    def add(self, places: Iterable[int]) -> None: ...
    def acquit(self, places: Iterable[int]) -> None: ...
    def shield(self, places: Iterable[int]) -> None: ...

class Detector:
    def __init__(
        self,
        watched: KeySet,
        rivalled: KeySet,
        lattice: TagLattice | None,
        least_fit: float,
        least_fit_if_untidy: float,
        suspects_glued: bool,
    ) -> None: ...
    def detect(self, passages: Iterable[Passage]) -> list[Suspects]: ...

class ForeignText:
    def __init__(
        self,
        vocabulary: Vocabulary,
        breaks: KeySet,  # the marks that end a stretch
        odds: dict[str, float],  # as LanguageOdds in foreign_text.pyx
        zipf_as_slip: Callable[[str], float],
        checksums: NDArray[Any],
        zipfs: NDArray[Any],
        steps: float,
        columns: Sequence[int],
    ) -> None: ...
    def stretches(self, suspects: Suspects) -> list[range]: ...

EDIT_KINDS: tuple[str, ...]

class Origin:
    name: str  # as users and rankers know the source
    kind: str  # of its corrections; if empty, that follows from the words
    drops_word: bool
    def __init__(
        self,
        name: str,
        kind: str = "",
        *,
        bonus: float = 0,  # log10 odds that are added when deciding whether a candidate is worth ranking
        phrase_bonus: float = 0,  # the same, for a candidate of several words
        trust: float = 1,  # how many times likelier its candidates are than the ranker thinks
        is_edit: bool = False,
        is_always_tried: bool = False,  # however unlikely out of context
        restores_accents: bool = False,  # so it is tried more readily where a text has none
        drops_word: bool = False,  # the suspect, of a pair
        is_attested: bool = False,  # its words count as listed ones
    ) -> None: ...

class Candidate:
    key: str  # in lower case
    origin: Origin
    source: str  # the origin's name, or the kind of edit
    cost: float
    prior: float
    replaced: list[Word]
    before: int  # how many of those stand before the suspect
    after: int
    usual: list[Word]  # the replacement with its usual capitals
    words: list[Word]  # and with those that it takes here
    text: str
    is_allowed: bool

class CandidatePool:
    def __init__(
        self,
        vocabulary: Vocabulary,
        error_model: Any,
        spell: Callable[[Candidate], str],
        # Asked only where a word is delicate, or may be a variant of the one that it replaces.
        is_allowed: Callable[[Candidate], bool],
        is_delicate: Callable[[str], bool],
    ) -> None: ...
    def __len__(self) -> int: ...

NOT_SCREENED: int

def rows_of(candidate: Candidate) -> list[tuple[int, int, int]]: ...

class Screen:
    origins: list[str] | None  # the names of those that its proposals are numbered by
    def __init__(
        self,
        model: Trigrams,
        arrays: dict[str, NDArray[Any]],
        origins: list[str] | None = None,
        costs: Iterable[float] = (),
    ) -> None: ...

LEAST_ODDS: float
MOST_PER_WORD: int
_Proposal = tuple[str, Origin, float]

class Generator:
    size: int
    def __init__(
        self,
        pool: CandidatePool,
        # Given words and the least odds that are wanted of each: its proposals, and the odds they reach to.
        propose_for_words: Callable[[list[Word], list[float]], list[tuple[list[_Proposal], float]]],
        propose_for_pair: Callable[[Word, Word, int], Iterable[_Proposal]],
        trigger: Any,  # the fields of sources/source.py's Trigger
        lattice: TagLattice | None,
        further_if_untidy: float,
        prunes: bool,  # as in sources/source.py's Tools
        screen: Screen | None,
        stored_origins: list[Origin] | None,  # the screen's, if its proposals are to be used
        floors: dict[str, dict[str, float]],  # the shortlister's
    ) -> None: ...
    def search_unknown(self, batch: list[Suspects]) -> None: ...
    def of_words(self, words: list[Word], most: int) -> list[list[Candidate]]: ...
    def generate(
        self, batch: list[Suspects], placed: list[list[tuple[int, int, int, Sequence[_Proposal]]]]
    ) -> None: ...
    def candidates(self, suspects: Suspects) -> list[tuple[int, list[Candidate]]]: ...
    def restore(
        self, suspects: Suspects, rows: dict[int, list[tuple[str, Origin, float, int, int]]]
    ) -> None: ...

class Context:
    suspects: Suspects
    passage: Passage
    unseen_words: int
    def shortlists(self) -> list[tuple[int, list[tuple[float, Candidate]]]]: ...
    def assume(self, place: int, candidate: Candidate) -> bool: ...

class Shortlister:
    def __init__(
        self,
        pool: CandidatePool,
        floors: dict[str, dict[str, float]],  # as FloorsByCare in floors.pxd
        reads_lattice: bool,  # real words and stretches of words are read together too, with the cloze model
        counts_edits: bool,
    ) -> None: ...
    def shortlist(self, batch: Iterable[Suspects]) -> list[Context]: ...

def formation(pack: Any, key: str) -> dict[str, float]: ...

class Featurizer:
    def __init__(
        self,
        pool: CandidatePool,
        sources: Iterable[str],
        wanted: Iterable[int],
        lattice: TagLattice | None,
    ) -> None: ...
    def rows(self, context: Context, place: int, shortlist: Iterable[tuple[float, Candidate]]) -> bytes: ...

class Margins:
    def __init__(
        self, weights: Sequence[float], mix: int, compared: Sequence[int], first_lead: int
    ) -> None: ...
    def fill(self, rows: NDArray[Any], sizes: Sequence[int]) -> None: ...

class Forest:
    def __init__(
        self,
        roots: NDArray[Any],
        features: NDArray[Any],
        values: NDArray[Any],
        lefts: NDArray[Any],
        width: int,
    ) -> None: ...
    def scores(self, rows: Iterable[float]) -> list[float]: ...

class Verdict:
    place: int  # of the suspect
    ranking: list[tuple[float, Candidate]]
    confidence: float
    best: Candidate
    places: range  # those that the best replaces
    def rerank(self, ranking: Sequence[tuple[float, Candidate]]) -> None: ...
    def suggestions(self, most: int) -> list[tuple[str, float, str]]: ...

class Ranker:
    def __init__(
        self,
        shortlister: Shortlister,
        featurizer: Featurizer,
        margins: Margins,
        forest: Forest,
        applies_trust: bool,
        prunes: bool,
    ) -> None: ...
    def judge(self, contexts: Iterable[Context], least: float) -> list[list[Verdict]]: ...
    def judge_again(self, verdict: Verdict) -> Verdict | None: ...
