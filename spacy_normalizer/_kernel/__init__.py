"""Private: what is compiled from ext/. The rest of the package imports it from here."""

from .agreement import CONTROLLER_NAMES, Agreement
from .automaton import Automaton
from .beam import decode_all
from .builder import Builder
from .candidates import EDIT_KINDS, Candidate, CandidatePool, Origin
from .cloze import ClozeModel, instruction_sets
from .constants import (
    ATTESTED,
    BOUNDARY,
    COMPOUND,
    FORM,
    LISTED,
    LOWER,
    MARK,
    MIXED,
    NEARBY,
    NGRAM_REACH,
    NUMBER,
    OWN,
    PROTECTED,
    SEEN,
    TITLE,
    TRUECASE_VIEW,
    UPPER,
    WORD,
    ZIPF_OFFSET,
)
from .context import Context
from .detector import LONGEST_ACRONYM, Detector, Suspects
from .distance import distance
from .edit_costs import EditCosts
from .embedding import Embedding
from .endings import Endings
from .features import layout
from .featurizer import Featurizer
from .forest import Forest
from .formation import formation
from .generator import LEAST_ODDS, MOST_PER_WORD, Generator
from .kenlm_scorer import KenlmScorer
from .lexicon import (
    ALL_WORDS,
    ALWAYS_RIGHT,
    ENDINGS,
    FOREIGN,
    IN_DICTIONARY,
    IN_DICTIONARY_AS_NAME,
    IN_RARE_WORDS,
    LISTED_WORDS,
    MISSPELT,
    MODIFIERS,
    RARE_FORMS,
    SEEN_STRINGS,
    WHOLE_WORDS,
    ZIPF_STEPS,
    Lexicon,
)
from .margins import Margins
from .ngrams import END, START, UNKNOWN_TOKEN, Scorer, stand_in, view_tokens
from .passage import Passage
from .ranker import Ranker, Verdict
from .reader import Reader
from .screen import NOT_SCREENED, Screen, rows_of
from .search import Query, search, search_all
from .segments import segmentations
from .shortlister import Shortlister
from .skeletons import with_skeleton
from .strings import KeySet, shape_of, shorten_runs, skeleton, unaccented
from .tags import COST_UNIT, TAGS_PER_WORD, TagLattice
from .token_texts import TokenTexts
from .trigrams import BACKOFF_BITS, LOG_BITS, SCATTER, Trigrams
from .views import fits
from .vocabulary import Vocabulary, Word

__all__ = [
    "ALL_WORDS", "ALWAYS_RIGHT", "ATTESTED", "Agreement", "Automaton", "BACKOFF_BITS", "BOUNDARY",
    "Builder", "COMPOUND", "CONTROLLER_NAMES", "COST_UNIT", "Candidate", "CandidatePool", "ClozeModel",
    "Context", "Detector", "EDIT_KINDS", "END", "ENDINGS", "EditCosts", "Embedding", "Endings", "FOREIGN",
    "FORM", "Featurizer", "Forest", "Generator", "IN_DICTIONARY", "IN_DICTIONARY_AS_NAME",
    "IN_RARE_WORDS", "KenlmScorer", "KeySet", "LEAST_ODDS", "LISTED", "LISTED_WORDS", "LOG_BITS",
    "LONGEST_ACRONYM", "LOWER", "Lexicon", "MARK", "MISSPELT", "MIXED", "MODIFIERS", "MOST_PER_WORD",
    "Margins", "NEARBY", "NGRAM_REACH", "NOT_SCREENED", "NUMBER", "OWN", "Origin", "PROTECTED", "Passage",
    "Query", "RARE_FORMS", "Ranker", "Reader", "SCATTER", "SEEN", "SEEN_STRINGS", "START", "Scorer",
    "Screen", "Shortlister", "Suspects", "TAGS_PER_WORD", "TITLE", "TRUECASE_VIEW", "TagLattice",
    "TokenTexts", "Trigrams", "UNKNOWN_TOKEN", "UPPER", "Verdict", "Vocabulary", "WHOLE_WORDS", "WORD",
    "Word", "ZIPF_OFFSET", "ZIPF_STEPS", "decode_all", "distance", "fits", "formation",
    "instruction_sets", "layout", "rows_of", "search", "search_all", "segmentations", "shape_of",
    "shorten_runs", "skeleton", "stand_in", "unaccented", "view_tokens", "with_skeleton",
]  # fmt: skip
